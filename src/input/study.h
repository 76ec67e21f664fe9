/* From a config file to a study. Every check on the input happens here, before anything is run or
 * written. */
#pragma once

#include "base/error.h"
#include "sim/study.h"

enum {
    EON_MAX_RUNS = 10000000
};

/* Each override is SECTION.KEY=VALUE. The study lives in the arena of the warnings. */
bool eon_study_load(eon_study *study, const char *path, const char *const *overrides,
                    int override_count, eon_buffer *warnings, eon_error *error);
