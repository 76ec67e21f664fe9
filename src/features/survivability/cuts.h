/* Links that are cut and repaired, at random or as a file says.
 *
 * A cut link's free slots are taken until its repair, so no router need know of it. The random
 * stream is drawn in order of time, and so is the same whatever the strategy and the load. */
#pragma once

#include "base/heap.h"
#include "features/survivability/settings.h"
#include "sim/engine_host.h"

typedef struct {
    eon_engine_host *host;
    const eon_failures *failures;
    const eon_risks *risks;
    double next_time;
    int cut_links;
    int64_t count; /* of cuts of a link */

    size_t scripted; /* the changes that have been made */
    double start;
    eon_random random;
    eon_heap changes; /* each risk's next, by its time since the start */
    bool *has_failed; /* by risk */

    /* By link. */
    int *causes; /* that keep it cut */
    bool *is_cut;
    uint64_t **sealed; /* the slots taken, by fibre and then by layer; NULL before its first cut */
} eon_cuts;

/* A failure shows in the host's arena. */
void eon_cuts_start(eon_cuts *self, eon_engine_host *host, const eon_failures *failures,
                    const eon_risks *risks);

/* Makes all the changes that are due at `next_time`. */
void eon_cuts_advance(eon_cuts *self);

/* Takes whatever has been freed on the cut links. */
void eon_cuts_seal(eon_cuts *self);

/* For one that has just started, once all else holds its slots. */
void eon_cuts_copy(eon_cuts *self, const eon_cuts *original, const uint64_t *seed);

/* Frees all that it has taken. */
void eon_cuts_finish(eon_cuts *self);
