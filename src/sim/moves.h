/* Moving a lightpath to another first slot, with the checks, the count and the log that go with it.
 * It keeps its path, band, cores and mode. */
#pragma once

#include "sim/engine_host.h"

/* An empty set of slots, as large as a constraint or a kernel may read. NULL if memory ran out. */
uint64_t *eon_new_slot_set(eon_engine_host *host);

/* That of a request, among the first `count` that the host has listed; or NULL. */
eon_connection *eon_find_connection(const eon_engine_host *host, size_t count, int64_t sequence);

/* The starts at which its block is free, if its own slots count as free. There are none if it
 * crosses a cut link. Returns whether there are any. */
bool eon_find_move_starts(const eon_engine_host *host, const eon_connection *connection,
                          uint64_t *starts);

/* Narrows those by the constraints, as if it were not lit, at least up to the lowest that is left.
 * Returns that one, or -1. */
int eon_lowest_admissible_move(const eon_engine_host *host, eon_connection *connection,
                               uint64_t *starts);

/* For a move that is known to be legal. */
void eon_make_move(eon_engine_host *host, eon_move move);
