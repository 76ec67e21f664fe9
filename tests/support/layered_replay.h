/* Every decision and figure of a study's runs against the reference. Every live lightpath's
 * crosstalk and SNR are worked out again after each event. */
#pragma once

#include "layered_study.h"

typedef struct {
    int64_t by_outcome[EON_OUTCOME_COUNT];
    int64_t switched, violated;
} layered_coverage;

/* Runs each strategy, and fails the test at the first thing that is wrong. */
void layered_check_study(fixture *test, const layered_study *study, layered_coverage *seen);
