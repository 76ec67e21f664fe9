/* How the spectrum changed over a run's first logged requests, for the report to play again.
 *
 * It compares the spectrum with its last look, and so misses nothing, whatever took or freed the
 * slots. docs/database.md has the form of its text. */
#pragma once

#include "base/buffer.h"
#include "sim/engine_host.h"

typedef struct {
    int64_t requests; /* that are still to be recorded; 0 for a run without a replay */
    int fibres, words;
    uint64_t *seen; /* [layer][fibre][word]: the free slots */
    eon_buffer text;
} eon_replay;

/* For a run that logs that many requests. A failure shows in the host's arena. */
eon_replay eon_replay_create(eon_engine_host *host, int64_t logged);

/* While `requests` is above 0, call these as a measured request arrives, and once it is served. */
void eon_replay_arrive(eon_replay *replay, const eon_engine_host *host);
void eon_replay_serve(eon_replay *replay, const eon_engine_host *host);

/* NULL if nothing was recorded. */
const char *eon_replay_text(const eon_replay *replay, eon_arena *arena);
