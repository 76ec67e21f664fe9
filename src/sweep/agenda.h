/* What a study still has to run, given what a database holds.
 *
 * Work comes in rounds. The first is the replications asked for, and each later one adds to the
 * points that lack their precision, by a rule that sees only finished rounds. Ids are given in the
 * agenda's order. So the database does not depend on threads, or on where a sweep was interrupted.
 *
 * Within a round, runs are made scenario by scenario, so that few scenarios are in memory. Within a
 * scenario they go replication by replication: a sweep stopped half-way has some results for each
 * of its points, and cheap and dear strategies mix evenly for the estimate of time left. */
#pragma once

#include "sweep/shard.h"

typedef struct {
    eon_point *point;
    int replication;
    bool is_stored; /* already, but with a shorter log */
    int64_t id;
} eon_task;

typedef struct {
    eon_study *study;
    eon_arena *arena;
    eon_point *points; /* by outline, load and strategy */
    int point_count;
    bool wants_other_runs; /* the database does not yet say that these runs are wanted */
    int64_t last_id;

    eon_task *tasks; /* of this round */
    size_t task_count, task_capacity;

    /* Up to this round. */
    int64_t run_count;
    int64_t stored_count; /* runs that need no work */
    double requests;      /* of the tasks, warm-up included */
    double rows;          /* of requests that they log */
} eon_agenda;

/* Lists the first round that has tasks. Only reads the database, which may be NULL for none. */
bool eon_agenda_draw_up(eon_agenda *agenda, eon_study *study, eon_shard shard,
                        eon_database *database, eon_arena *arena, eon_error *error);

/* Lists the next round that has tasks, once this one is written. With none, the study is done. */
bool eon_agenda_next_round(eon_agenda *agenda, eon_database *database, eon_error *error);

/* Stores the plan, with the scenarios and strategies that are new, in the open transaction. Every
 * point then has its names. */
void eon_agenda_register(eon_agenda *agenda, eon_database *database);
