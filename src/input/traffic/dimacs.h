/* A conflict graph in the DIMACS format: "p edge N M", then "n V SLOTS" (default 1) and
 * "e U V GUARD" (default 0), with comments after "c" or "#". An edge may be listed twice, as many
 * files do, if its guard is the same.
 *
 * "p band" is bandwidth colouring: an edge gives the least distance between its ends' colours,
 * which is one more than a guard. A vertex that has a loop takes as many separate colours as its
 * "n" line says, the loop's distance apart, and so becomes that many demands. */
#pragma once

#include "base/text.h"
#include "plan/problem.h"

/* Sets the problem's demands and graph, in the arena of the warnings. */
bool eon_read_dimacs(eon_problem *problem, const eon_text *text, eon_buffer *warnings,
                     eon_error *error);
