/* What a study still has to run, given what a database holds.
 *
 * Runs are listed replication by replication, so that a sweep stopped half-way has some results for
 * every point, and cheap and dear strategies mix evenly for the estimate of time left. */
#pragma once

#include "sim/study.h"
#include "store/runs.h"

/* One strategy at one load. */
typedef struct {
    eon_experiment *experiment;
    int strategy;
    eon_point_key key; /* a name is NULL while the database does not have it */
    eon_table stored;  /* from eon_runs_stored */
    bool changed;      /* since its row of the summary was written */
} eon_point;

typedef struct {
    eon_point *point;
    int replication;
    bool is_stored; /* already, but with a shorter log */
    int64_t id;     /* 0 until it has one */
} eon_task;

typedef struct {
    eon_study *study;
    eon_arena *arena;
    eon_point *points; /* by experiment, load and strategy */
    int point_count;
    eon_task *tasks;
    size_t task_count, task_capacity;
    int64_t stored_count; /* runs that need no work */
    double requests;      /* of the tasks, warm-up included */
    double rows;          /* of requests that they log */
} eon_agenda;

/* Only reads the database, which may be NULL for none. */
bool eon_agenda_draw_up(eon_agenda *agenda, eon_study *study, eon_database *database,
                        eon_arena *arena, eon_error *error);

/* Stores the scenarios and strategies that are new, in the open transaction, so that every point
 * has its names. */
void eon_agenda_register(eon_agenda *agenda, eon_database *database);
