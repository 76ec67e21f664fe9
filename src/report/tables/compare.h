/* Paired comparison of strategies. A replication gives every strategy the same traffic, so most of
 * the noise cancels in the difference, whose interval is Student's t across replications. */
#pragma once

#include "base/statistics.h"
#include "report/tables/metric.h"
#include "report/tables/printer.h"

/* With fewer blocked requests than this, a difference is too far from normal for its interval. */
enum {
    EON_FEW_BLOCKED = 20
};

typedef struct {
    int pairs;
    double value; /* means over the paired replications */
    double baseline;
    double difference; /* value - baseline */
    double difference_ci95;
    bool significant;
} eon_comparison;

/* Whether the mean of paired differences is not 0, at 95%. */
bool eon_is_significant(const eon_sample *differences);

eon_comparison eon_compare_point(eon_database *database, eon_point_key point, const char *baseline,
                                 const eon_metric *metric, eon_arena *arena);

/* Every strategy of those rows of the summary against the baseline, in the scenarios that have it.
 * A NULL baseline is each scenario's first strategy among the rows. docs/studies.md lists the
 * columns. */
eon_table eon_compare(eon_database *database, const eon_table *summary, const char *baseline,
                      const eon_metric *metric, eon_arena *arena);

/* The same for a user, who must name a baseline that is there, and have something to compare. The
 * result may replace the summary, whose arena it uses. */
bool eon_compare_or_reject(eon_table *comparison, eon_database *database, const eon_table *summary,
                           const char *baseline, const eon_metric *metric, eon_error *error);

/* One scenario's rows of that, rounded for people. */
eon_table eon_readable_comparison(const eon_table *comparison, const eon_metric *metric,
                                  eon_arena *arena);

/* For each scenario of the summary, with its notes and what could not be compared. */
void eon_print_comparison(eon_printer printer, eon_database *database, const eon_table *summary,
                          const char *baseline, const eon_metric *metric);
