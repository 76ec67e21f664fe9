/* A path as people write it: node names with spaces, dashes, arrows or commas between them, or a
 * JSON array. A name may itself have such characters, and then the longest name that fits is taken.
 */
#pragma once

#include "input/text/row.h"
#include "network/network.h"

/* For the heading of its column. */
extern const char *const eon_path_words[];

/* The text in that column, or "" if it is -1. With `spills` the later fields belong to it too, as
 * happens to a last column where blanks or commas separate both. */
const char *eon_path_in_row(const eon_row *row, int column, bool spills, eon_arena *arena);

/* Rejects one that is broken, has a loop, or does not run from the source to the target. An end
 * that is -1 may be any, and is set. */
bool eon_read_path(eonsim_path *path, const char *text, const eon_network *network, int ends[2],
                   eon_origin origin, eon_arena *arena, eon_error *error);
