/* The paths whose placements a policy watches, and what those weigh.
 *
 * A watch is one group of consecutive widths on one path; most paths need only one. Paths come in
 * families, such as the candidates of one pair, whose members are each other's alternatives. */
#pragma once

#include "strategy/strategy.h"

/* All requests together weigh this much. */
#define EON_WHOLE_WEIGHT 0x1p30

enum {
    EON_MOST_WATCHED_WIDTHS = 7
};

/* Of each placement, by its width. */
typedef struct {
    int32_t by_width[EON_MOST_WATCHED_WIDTHS];
    uint16_t narrowest, widths;
} eon_placement_weights;

typedef struct {
    eonsim_path path; /* padded */
    eon_placement_weights weights;
    bool starts_family;
    bool ends_path;
} eon_watch;

typedef struct {
    const eonsim_context *context;
    eon_watch *each;
    size_t count, capacity;
    int32_t *weights; /* for the next path, by the network's widths */
    bool has_family;
} eon_watch_list;

/* For all of these, a failure shows in the context's arena or error. */
eon_watch_list eon_watch_list_create(const eonsim_context *context);

static inline void eon_begin_family(eon_watch_list *list) {
    list->has_family = false;
}

/* Adds a path with the list's `weights`, unless they are all 0, and clears those. */
void eon_watch_path(eon_watch_list *list, eonsim_path path);

/* The first candidates of each pair. A placement weighs as much as the chance of a request for its
 * pair and width, and `later_weight` times less on each candidate than on the one before. */
eon_watch_list eon_watch_first_candidates(const eonsim_context *context, int paths_per_pair,
                                          double later_weight);
