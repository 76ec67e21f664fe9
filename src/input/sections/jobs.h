/* The static problems of a config, one for each combination of its sweep. Only one is held at a
 * time, so a command goes through them twice: to check them all, and then to solve them. */
#pragma once

#include "input/config/loader.h"

/* Fills in a job, in the config's arena. */
typedef bool eon_job_reader(void *job, const eon_loader *loader, eon_config *config,
                            eon_error *error);

typedef struct {
    eon_loader loader;
    int count;
    eon_job_reader *read;
    void *job;
    int held; /* its combination, or -1 */
    eon_arena arena;
    eon_buffer own_warnings;
    eon_buffer *warnings;
} eon_jobs;

/* `job` is where each will be put. Call eon_jobs_close afterwards, even on failure. */
bool eon_jobs_open(eon_jobs *jobs, const eon_study_source *source, eon_job_reader *read, void *job,
                   eon_buffer *warnings, eon_error *error);

/* Makes the job that of this combination. Every check on the input happens here. */
bool eon_jobs_select(eon_jobs *jobs, int combination, eon_error *error);

void eon_jobs_close(eon_jobs *jobs);
