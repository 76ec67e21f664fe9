/* The table of metrics. A row gives a metric its column in `runs`, its mean and interval in the
 * summary and its exports, its part in a merge, and its place in `compare` and `plot`. */
#pragma once

#include "sim/measures.h"

typedef enum {
    EON_MEAN_STORED,     /* in the table `summary` */
    EON_MEAN_ON_READING, /* worked out from `runs`, as format 1 has no column for it */
    EON_NO_MEAN,         /* so it can be neither compared nor plotted */
} eon_mean;

typedef struct {
    const char *name; /* its column */
    int format;       /* the first format of the database that has it */
    eon_mean mean;

    /* One of these two. A gauge is averaged over arrivals, and a run that has one is slower. */
    eon_measure *measure;
    eon_gauge *gauge;

    const char *needs; /* without which a run has no value; NULL if it always has one */
    const char *note;  /* on its column in the schema; or NULL */
    bool is_count;
    bool is_timing;
    bool logarithmic;
    bool may_be_negative; /* or is in dB or near 1, so its axis need not start at 0 */
    bool replaces_sfr;    /* among the report's curves, where it has a value */

    /* If 0 means that no blocking was seen, it comes with an upper bound. That is the bound on RBP,
     * times this column of `scenarios` if there is one. */
    bool is_blocking;
    const char *weight;

    const char *brief; /* in a comparison */
    const char *title; /* on an axis */

    /* If the printed summary may have a further column for it. It does where the scenario has the
     * setting `key` or, if that is NULL, where it has a value, which must not be 0 if it always has
     * one. */
    const char *heading;
    const char *key;
} eon_metric;

/* In the order of their columns, so a new one goes last. */
extern const eon_metric eon_metrics[];
extern const int eon_metric_count;

/* NULL if there is none. */
const eon_metric *eon_metric_named(const char *name);

/* Adds a value to a metric of the strategy's own. Rejects one that is not finite, and a name that
 * could not be a column of its own. */
bool eon_record_own(eon_tally *tally, const char *name, double value, eon_error *error);

/* Gives the tally the gauges that this run has. A failure shows in the arena. */
void eon_choose_gauges(eon_tally *tally, const eonsim_context *context, eon_arena *arena);

/* Sets all but the final spectrum. A failure shows in the arena. */
void eon_measure_all(const eon_tally *tally, eon_result *result, eon_arena *arena);

/* name and value: the counts, the metrics that it has but for timings, and the strategy's own. */
eon_table eon_list_metrics(const eon_result *result, eon_arena *arena);
