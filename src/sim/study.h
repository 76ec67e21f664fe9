/* A study: all the runs that one config asks for, with the description that is stored beside
 * their results.
 *
 * A scenario can take memory in the square of its nodes, so a study keeps only an outline of each.
 * The experiment itself is built when its runs come, and freed after them. */
#pragma once

#include "base/buffer.h"
#include "base/description.h"
#include "sim/scenario.h"

/* Part of every scenario's fingerprint. Raising it gives every study new runs, so a correction that
 * changes only some studies adds a setting to just their descriptions instead. */
#define EON_MODEL_REVISION 1

/* How many runs each strategy gets at each load. */
typedef struct {
    int least;
    double precision; /* BBP's half-width over its mean, to add runs until; 0 for no more */
    int most;
} eon_replications;

/* One scenario, and the runs wanted of it: each strategy at each load, several times. */
typedef struct {
    eon_scenario scenario;
    eon_description description;
    eon_description *strategy_descriptions;

    const double *loads;
    int load_count;
    eon_replications replications;
    int64_t log_requests; /* at most the measured requests */
} eon_experiment;

typedef struct {
    eon_description description;
    double typical_ns; /* for a request, roughly */
} eon_strategy_outline;

/* What it takes to list, share out and record an experiment's runs. */
typedef struct {
    int combination; /* of the sweep */
    eon_description description;
    const eon_strategy_outline *strategies;
    int strategy_count;
    int first_strategy; /* its place among the experiment's */

    const double *loads;
    int load_count;
    eon_replications replications;
    int64_t log_requests;

    /* As the scenario has them. */
    int64_t requests, warmup;
    eon_holding_law holding;
    bool has_trace;
    int nodes, links, slots, narrowest_block;
    int cores;         /* 0 without layers */
    const char *bands; /* each with its slots, as in "C 320, L 400"; or NULL */
    int64_t combinations, left_out;
    double bbp_weight, bitrate_weight; /* the heaviest request's, over the mean */
    const char *caveat;                /* on unreachable traffic, or "" */
} eon_outline;

/* It shares only the topology's text with the experiment. A failure shows in the arena. */
eon_outline eon_outline_of(const eon_experiment *experiment, int combination, eon_arena *arena);

/* The requests of a run at that load, warm-up included. */
int64_t eon_outline_requests(const eon_outline *outline, double load);

typedef struct {
    eon_provenance provenance;
    eon_outline *outlines;
    int outline_count;
    struct eon_study_reader *reader; /* builds the experiments */
} eon_study;
