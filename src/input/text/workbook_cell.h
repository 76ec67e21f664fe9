/* What a workbook's cell holds, as text. */
#pragma once

#include "input/text/workbook_part.h"

typedef enum {
    EON_SHOWN_AS_NUMBER,
    EON_SHOWN_AS_TIME,
    EON_SHOWN_AS_DATE,
} eon_cell_style;

/* What cells refer to by number. Ready for use as (eon_cell_tables){.arena = arena}. */
typedef struct {
    eon_arena *arena;
    const char **strings;
    eon_cell_style *styles;
    size_t string_count, string_capacity, style_count, style_capacity;
} eon_cell_tables;

/* These fill in the tables, from each <si> and from the <styleSheet>. A failure shows in the arena.
 */
eon_element_visitor eon_take_shared_string, eon_take_styles;

const char *eon_workbook_cell(const eon_cell_tables *tables, const xmlNode *cell, eon_arena *arena);
