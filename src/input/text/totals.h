/* The row and the column of totals that a spreadsheet puts after a table. */
#pragma once

#include "input/text/sheet.h"
#include "network/graph.h"

bool eon_is_word_for_total(const char *text);

/* Drops them, with a warning, where their name and their numbers both say what they are, and warns
 * where only the numbers do. A node of the graph, which may be NULL, is no total. */
void eon_sheet_drop_totals(eon_sheet *sheet, const eon_graph *graph, eon_buffer *warnings);
