/* The labels that SFPS has yet to expand, taken by least estimate, then least length, then their
 * nodes in order. With a consistent estimate, the labels of one node so leave in order of rank.
 *
 * A queue usually holds a dozen labels, and at that size a scan without branches beats a heap. So
 * labels gather in a short unsorted list, which is emptied into a heap only when it fills. */
#pragma once

#include "strategy/search/search.h"

enum {
    EON_SHORT_LIST = 48
};

typedef struct {
    eon_cost estimate;
    int label;
} eon_queued;

typedef struct {
    int listed;
    eon_cost estimates[EON_SHORT_LIST];
    int labels[EON_SHORT_LIST];
    eon_queued *heap; /* the owner keeps room for every label */
    size_t heap_count, heap_capacity;
} eon_label_queue;

/* Moves the list to the heap. */
#define eon_label_queue_spill EON_KERNEL(eon_label_queue_spill)
void eon_label_queue_spill(eon_label_queue *queue, const eon_search *search);

/* The place of the first listed label, given the first place that has its estimate. */
#define eon_label_queue_break_tie EON_KERNEL(eon_label_queue_break_tie)
int eon_label_queue_break_tie(const eon_label_queue *queue, const eon_search *search, int place);

/* eon_label_queue_pop, once the heap is in use. */
#define eon_label_queue_pop_heap EON_KERNEL(eon_label_queue_pop_heap)
int eon_label_queue_pop_heap(eon_label_queue *queue, const eon_search *search);

EON_INLINE void eon_label_queue_clear(eon_label_queue *queue) {
    queue->listed = 0;
    queue->heap_count = 0;
}

/* Adds the label only if it is `wanted`, without a branch on that. */
EON_INLINE void eon_label_queue_push(eon_label_queue *queue, const eon_search *search,
                                     eon_queued entry, bool wanted) {
    queue->estimates[queue->listed] = entry.estimate;
    queue->labels[queue->listed] = entry.label;
    queue->listed += wanted;
    if (EON_UNLIKELY(queue->listed == EON_SHORT_LIST)) {
        eon_label_queue_spill(queue, search);
    }
}

/* Removes the first label, or returns -1. */
EON_INLINE int eon_label_queue_pop(eon_label_queue *queue, const eon_search *search) {
    if (EON_UNLIKELY(queue->heap_count > 0)) {
        return eon_label_queue_pop_heap(queue, search);
    }
    if (queue->listed == 0) {
        return -1;
    }
    eon_cost least = UINT64_MAX;
    eon_cost second = UINT64_MAX;
    int place = 0;
    for (int i = 0; i < queue->listed; i++) {
        const eon_cost estimate = queue->estimates[i];
        const eon_cost greater = EON_MAX(least, estimate);
        place = estimate < least ? i : place;
        least = EON_MIN(least, estimate);
        second = EON_MIN(second, greater);
    }
    if (EON_UNLIKELY(least == second)) {
        place = eon_label_queue_break_tie(queue, search, place);
    }
    const int label = queue->labels[place];
    queue->listed--;
    queue->estimates[place] = queue->estimates[queue->listed];
    queue->labels[place] = queue->labels[queue->listed];
    return label;
}
