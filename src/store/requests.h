/* Copies a run's spool into the requests table, a slice at a time so that the caller's event loop
 * stays awake. Rows that the table already has are left as they are. */
#pragma once

#include "store/database.h"
#include "store/spool.h"

typedef struct eon_request_writer eon_request_writer;

/* NULL if memory ran out. It must not be used after the database closes. */
eon_request_writer *eon_request_writer_create(eon_database *database, eon_arena *arena);

/* Writes the spool's next `count` entries in the open transaction. */
bool eon_request_writer_copy(eon_request_writer *writer, int64_t run_id, const eon_network *network,
                             eon_spool *spool, int count, eon_error *error);
