/* From a config file to a study. Every check on the input happens here, before anything is run or
 * written. */
#pragma once

#include "base/error.h"
#include "sim/study.h"

enum {
    EON_MAX_RUNS = 10000000
};

typedef struct {
    const char *path;
    const char *const *overrides; /* each SECTION.KEY=VALUE */
    int override_count;

    /* For a command that chooses its own loads: a word that sets its scenarios apart. The config
     * then need give no loads. */
    const char *purpose;
} eon_study_source;

/* The study lives in the arena of the warnings. */
bool eon_study_load(eon_study *study, const eon_study_source *source, eon_buffer *warnings,
                    eon_error *error);
