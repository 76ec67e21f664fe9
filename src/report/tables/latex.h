/* A table for a paper. */
#pragma once

#include "base/table.h"

#include <stdio.h>

/* A `tabular` that needs no package. Numbers are set as mathematics, and any other text comes out
 * as it reads. */
void eon_print_latex(FILE *out, const eon_table *table);

void eon_print_latex_comments(FILE *out, const char *lines);
