/* What each router and allocator must do with a request where there are bands and cores, by listing
 * every path, combination and start. */
#pragma once

#include "layered_reference.h"

enum {
    BLANK = 0
};

typedef struct {
    layered_reference *state;
    const eon_strategy *strategy;
    const char *router, *allocator;
    int owners[MOST_BANDS][MOST_CORES]
              [MOST_BAND_SLOTS]; /* for `as`: the width whose set has the slot, or BLANK */
} layered_judge;

/* Fails the test unless the entry is right. Returns its lightpath, if it is accepted. */
layered_lightpath layered_expect(layered_judge *self, const eon_log_entry *entry);
