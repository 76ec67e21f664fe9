#include "input/sections/jobs.h"

bool eon_jobs_open(eon_jobs *jobs, const eon_study_source *source, eon_job_reader *read, void *job,
                   eon_buffer *warnings, eon_error *error) {
    *jobs = (eon_jobs){.read = read, .job = job, .held = -1, .warnings = warnings};
    const bool valid = eon_loader_open(&jobs->loader, source, warnings, error);
    jobs->count = jobs->loader.sweep.combinations;
    return valid;
}

bool eon_jobs_select(eon_jobs *jobs, int combination, eon_error *error) {
    if (combination == jobs->held) {
        return true;
    }
    eon_jobs_close(jobs);
    jobs->own_warnings = (eon_buffer){.arena = &jobs->arena};
    eon_config config;
    const bool valid =
        eon_loader_select(&jobs->loader, combination, &config, &jobs->own_warnings, error) &&
        jobs->read(jobs->job, &jobs->loader, &config, error);
    eon_pass_on_warnings(jobs->warnings, &jobs->own_warnings);
    if (jobs->arena.failed || jobs->warnings->arena->failed) {
        return eon_out_of_memory(error);
    }
    jobs->held = valid ? combination : -1;
    return valid;
}

void eon_jobs_close(eon_jobs *jobs) {
    eon_arena_free(&jobs->arena);
    jobs->held = -1;
}
