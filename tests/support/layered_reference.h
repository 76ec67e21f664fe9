/* The rules of docs/fibre.md on free slots and crosstalk, written as plainly as possible. Every
 * lightpath's crosstalk is worked out afresh, in dB, whenever it is wanted. */
#pragma once

#include "layered_study.h"

typedef struct {
    plain_path path;
    int band, modulation, first_slot, slots;
    int cores[RANDOM_MOST_NODES];
    bool is_violated;
    double gbps, arrival, departure;
} layered_lightpath;

typedef enum {
    SLOT_FREE,
    SLOT_LIT,
    SLOT_GUARD,
    SLOT_UNUSABLE,
} slot_state;

typedef struct {
    const layered_study *study;
    eon_arena *arena;
    uint8_t slots[MOST_LAYERED_FIBRES][MOST_BANDS][MOST_CORES]
                 [MOST_BAND_SLOTS]; /* each a slot_state */
    layered_lightpath *live;
    size_t live_count, live_capacity;
} layered_reference;

layered_reference *layered_reference_create(const layered_study *study, eon_arena *arena);

void layered_establish(layered_reference *self, const layered_lightpath *lightpath);
void layered_release(layered_reference *self, size_t index);

/* Whether its block is free in that core or, with core switching, in some core on each hop. Sets
 * its cores. */
bool layered_fits(const layered_reference *self, layered_lightpath *lightpath, int core);

/* Minus infinity if no neighbour is lit. */
double layered_crosstalk_db(const layered_reference *self, const layered_lightpath *lightpath,
                            bool in_the_worst_case);

bool layered_is_within_threshold(const layered_reference *self, const layered_lightpath *lightpath,
                                 bool in_the_worst_case);

/* Whether the crosstalk check admits one that fits. */
bool layered_admits(layered_reference *self, const layered_lightpath *lightpath);

/* In all bands and cores of a fibre. */
int layered_count(const layered_reference *self, int fibre, slot_state state);
