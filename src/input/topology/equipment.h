/* The slots, bands and cores that a topology file gives a link, as it words them.
 * input/equipment/links.h makes sense of that. */
#pragma once

#include "base/error.h"
#include "base/memory.h"

typedef enum {
    EON_STATES_SLOTS, /* a number, one for each core, or either after each band's name */
    EON_STATES_BANDS,
    EON_STATES_CORES,
    EON_STATES_FIBRES,
    EON_STATES_SPATIAL_MODES,
    EON_STATEMENT_COUNT,
} eon_statement;

typedef struct {
    const char *of[EON_STATEMENT_COUNT]; /* NULL where it says nothing */
} eon_equipment_text;

/* One link of the file, in a graph. */
typedef struct {
    int tail, head;
    bool is_one_way; /* the other direction is listed too */
    eon_equipment_text equipment;
    eon_origin origin;
} eon_stated_link;

/* What an attribute or a column of that name states, or EON_STATEMENT_COUNT. `band` is set if the
 * name has one, as slots_C does, and otherwise to "". */
eon_statement eon_statement_named(const char *name, const char **band, eon_arena *arena);
