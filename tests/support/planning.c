#include "planning.h"
#include "plan/solve.h"

void *planning_read(fixture *self, const char *text, eon_job_reader *read, void *job) {
    const eon_study_source source = {.path = fixture_write(self, "plan.ini", text)};
    eon_loader loader;
    eon_config config;
    self->warnings = (eon_buffer){.arena = &self->arena};
    if (!eon_loader_open(&loader, &source, &self->warnings, &self->error) ||
        !eon_loader_select(&loader, 0, &config, &self->warnings, &self->error) ||
        !read(job, &loader, &config, &self->error)) {
        fail_msg("%s", self->error.message);
    }
    return job;
}

eon_plan_job *planning_load(fixture *self, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = eon_arena_vprint(&self->arena, format, arguments);
    va_end(arguments);
    return planning_read(self, text, eon_read_plan_job, EON_NEW(&self->arena, eon_plan_job, 1));
}

eon_plan_results planning_solve(fixture *self, const eon_plan_job *job) {
    eon_plan_results results;
    if (!eon_solve_job(job, &(eon_plan_options){0}, &results, &self->arena, &self->error)) {
        fail_msg("%s", self->error.message);
    }
    return results;
}

double planning_result(const eon_plan_results *results, int plan, const char *column) {
    assert_true((size_t)plan < results->count);
    return eon_table_number(&results->records[plan].head, 0, column);
}
