/* Tables and the sentences around them: aligned for a terminal, or for LaTeX with the sentences as
 * comments. */
#pragma once

#include "base/table.h"

#include <stdio.h>

typedef struct {
    FILE *out;
    bool is_latex;
    eon_arena *arena;
} eon_printer;

static inline eon_printer eon_terminal(eon_arena *arena) {
    return (eon_printer){stdout, false, arena};
}

/* Whole lines. */
void eon_print_text(eon_printer printer, const char *lines);

void eon_print_table(eon_printer printer, const eon_table *table);
