/* What a topology file's words on a link's slots, bands and cores mean. */
#pragma once

#include "input/topology/equipment.h"
#include "network/layers.h"

typedef struct {
    const char *name; /* NULL for slots that name no band */
    int count; /* of the slots: 0 if only the band is named, 1 for all cores alike, or one for each
                */
    int slots[EON_MAX_CORES];
} eon_stated_band;

typedef struct {
    int fibres; /* in parallel */
    int cores;  /* in each; 0 if it does not say */
    eon_stated_band bands[EON_MAX_BANDS];
    int band_count; /* 0 if it does not say */
} eon_link_equipment;

/* `link_name` is for messages. */
bool eon_read_link_equipment(eon_link_equipment *equipment, const eon_stated_link *link,
                             const char *link_name, eon_arena *arena, eon_error *error);
