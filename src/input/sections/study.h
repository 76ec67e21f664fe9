/* From a config file to a study, and from its outlines to experiments. */
#pragma once

#include "input/config/loader.h"
#include "sim/study.h"

enum {
    EON_MAX_RUNS = 10000000
};

/* Every check on the input happens here, before anything is run or written. The study lives in the
 * arena of the warnings, but after a success it must be freed first. */
bool eon_study_load(eon_study *study, const eon_study_source *source, eon_buffer *warnings,
                    eon_error *error);
void eon_study_free(eon_study *study);

/* Builds a combination's experiment, ready to run. It reads no file again, so it is the one that
 * was checked. These two belong to the thread that loaded the study. */
eon_experiment *eon_study_open(const eon_study *study, int combination, eon_error *error);
void eon_study_close(eon_experiment *experiment);
