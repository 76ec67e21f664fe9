#include "strategy/search/label_queue.h"

EON_INLINE bool goes_first(const eon_search *search, eon_queued a, eon_queued b) {
    if (a.estimate != b.estimate) {
        return a.estimate < b.estimate;
    }
    const eon_length a_length = search->labels[a.label].length;
    const eon_length b_length = search->labels[b.label].length;
    return a_length != b_length ? a_length < b_length
                                : eon_search_nodes_precede(search, a.label, b.label);
}

void eon_label_queue_spill(eon_label_queue *queue, const eon_search *search) {
    eon_queued *heap = queue->heap;
    for (int i = 0; i < queue->listed; i++) {
        const eon_queued entry = {queue->estimates[i], queue->labels[i]};
        size_t hole = queue->heap_count++;
        for (; hole > 0 && goes_first(search, entry, heap[(hole - 1) / 2]); hole = (hole - 1) / 2) {
            heap[hole] = heap[(hole - 1) / 2];
        }
        heap[hole] = entry;
    }
    queue->listed = 0;
}

static eon_queued listed_at(const eon_label_queue *queue, int place) {
    return (eon_queued){queue->estimates[place], queue->labels[place]};
}

int eon_label_queue_break_tie(const eon_label_queue *queue, const eon_search *search, int place) {
    for (int i = place + 1; i < queue->listed; i++) {
        if (queue->estimates[i] == queue->estimates[place] &&
            goes_first(search, listed_at(queue, i), listed_at(queue, place))) {
            place = i;
        }
    }
    return place;
}

int eon_label_queue_pop_heap(eon_label_queue *queue, const eon_search *search) {
    eon_label_queue_spill(queue, search);
    eon_queued *heap = queue->heap;
    const int label = heap[0].label;
    const size_t count = --queue->heap_count;
    const eon_queued last = heap[count];
    size_t hole = 0;
    for (size_t child = 1; child < count; child = 2 * hole + 1) {
        child += child + 1 < count && goes_first(search, heap[child + 1], heap[child]);
        if (!goes_first(search, heap[child], last)) {
            break;
        }
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = last;
    return label;
}
