/* One strategy at one load, and how far its runs have got. */
#pragma once

#include "store/runs.h"

typedef struct {
    eon_outline *outline;
    int strategy;
    eon_point_key key; /* a name is NULL while the database does not have it */
    eon_table stored;  /* from eon_runs_stored, at the start of the round */
    bool *in_shard;    /* by replication of the first round, from 0; NULL if not sharded */
    int listed;        /* replications, up to this round */
    bool finished;     /* no later round will add to it */
    bool changed;      /* since its row of the summary was written */
} eon_point;
