#include "fixture.h"

#include "input/sections/study.h"
#include "sim/metrics.h"

#include <ftw.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int fixture_set_up(void **state) {
    fixture *self = calloc(1, sizeof *self);
    *state = self;
    if (!self) {
        return -1;
    }
    const char *temporary = getenv("TMPDIR");
    self->random = 1;
    self->folder = mkdtemp(
        eon_arena_print(&self->arena, "%s/eonsim-test-XXXXXX", temporary ? temporary : "/tmp"));
    return self->folder ? 0 : -1;
}

static void release_study(fixture *self) {
    eon_study_close(self->experiment);
    self->experiment = NULL;
    eon_study_free(&self->study);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
    (void)status;
    (void)type;
    (void)place;
    return remove(path);
}

int fixture_tear_down(void **state) {
    fixture *self = *state;
    release_study(self);
    const int status = nftw(self->folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    eon_arena_free(&self->arena);
    free(self);
    return status;
}

void fixture_assert_close(double actual, double expected, double tolerance, const char *file,
                          int line) {
    if (!(fabs(actual - expected) <= tolerance)) {
        print_error("%.15g is not within %g of %.15g\n", actual, tolerance, expected);
        _fail(file, line);
    }
}

void fixture_assert_contains(const char *text, const char *part, const char *file, int line) {
    if (!strstr(text, part)) {
        print_error("\"%s\" does not contain \"%s\"\n", text, part);
        _fail(file, line);
    }
}

int fixture_random(fixture *self, int least, int most) {
    self->random = self->random * 6364136223846793005U + 1442695040888963407U;
    return least + (int)((self->random >> 33) % (uint64_t)(most - least + 1));
}

const char *fixture_write(fixture *self, const char *name, const char *text) {
    const char *path = eon_arena_print(&self->arena, "%s/%s", self->folder, name);
    FILE *file = fopen(path, "we");
    assert_true(file && fputs(text, file) >= 0 && fclose(file) == 0);
    return path;
}

bool fixture_try_load(fixture *self, const char *path, const char *const *overrides) {
    int count = 0;
    while (overrides && overrides[count]) {
        count++;
    }
    release_study(self);
    self->warnings = (eon_buffer){.arena = &self->arena};
    return eon_study_load(&self->study,
                          &(eon_study_source){path, overrides, .override_count = count},
                          &self->warnings, &self->error);
}

eon_experiment *fixture_load_file(fixture *self, const char *path, const char *const *overrides) {
    if (!fixture_try_load(self, path, overrides) ||
        !(self->experiment = eon_study_open(&self->study, 0, &self->error))) {
        fail_msg("%s", self->error.message);
    }
    return self->experiment;
}

eon_experiment *fixture_load(fixture *self, const char *text) {
    return fixture_load_file(self, fixture_write(self, "study.ini", text), NULL);
}

eon_run_settings fixture_settings(const eon_experiment *experiment, int strategy) {
    return (eon_run_settings){
        .scenario = &experiment->scenario,
        .strategy = strategy,
        .load = experiment->loads[0],
        .replication = 1,
        .cpu = eon_cpu_best(),
        .log = {.requests = experiment->log_requests},
    };
}

bool fixture_record(void *listener, const eon_log_entry *entry, eon_error *error) {
    recorded_run *run = listener;
    eon_fibre *fibres = EON_NEW(run->arena, eon_fibre, entry->path.hops);
    if (!fibres || !EON_RESERVE(run->arena, run->log, run->capacity, run->count + 1)) {
        return eon_out_of_memory(error);
    }
    for (int hop = 0; hop < entry->path.hops; hop++) {
        fibres[hop] = entry->path.fibres[hop];
    }
    run->log[run->count] = *entry;
    run->log[run->count].cores =
        entry->cores ? EON_COPY(run->arena, entry->cores, entry->path.hops) : NULL;
    const eon_placement *backup = &entry->backup;
    eon_placement *kept = &run->log[run->count].backup;
    kept->path.fibres = EON_COPY(run->arena, backup->path.fibres, backup->path.hops);
    kept->cores = backup->cores ? EON_COPY(run->arena, backup->cores, backup->path.hops) : NULL;
    run->log[run->count++].path.fibres = fibres;
    return true;
}

recorded_run fixture_run_in_steps(fixture *self, eon_run_settings settings, int64_t step) {
    recorded_run recorded = {.arena = &self->arena};
    settings.log.record = fixture_record;
    settings.log.listener = &recorded;
    eon_run *run = eon_run_start(&settings, &self->error);
    bool running = run != NULL;
    while (running && eon_run_remaining(run) > 0) {
        running = eon_run_advance(run, step, &self->error);
    }
    running = running && eon_run_finish(run, &recorded.result, &self->arena, &self->error);
    eon_run_free(run);
    if (!running) {
        fail_msg("%s", self->error.message);
    }
    return recorded;
}

recorded_run fixture_run(fixture *self, eon_run_settings settings) {
    return fixture_run_in_steps(self, settings, INT64_MAX);
}

double fixture_metric(eon_result result, const char *name) {
    return result.metrics[eon_metric_named(name) - eon_metrics];
}

void fixture_assert_same_metrics(const eon_result *a, const eon_result *b) {
    assert_memory_equal(&a->counts, &b->counts, sizeof a->counts);
    for (int i = 0; i < eon_metric_count; i++) {
        const char *unit = strrchr(eon_metrics[i].name, '_');
        if (!unit || (strcmp(unit, "_ns") != 0 && strcmp(unit, "_s") != 0)) {
            assert_memory_equal(&a->metrics[i], &b->metrics[i], sizeof(double));
        }
    }
}

void fixture_assert_same_requests(const recorded_run *a, const recorded_run *b) {
    assert_int_equal(a->count, b->count);
    for (size_t i = 0; i < a->count; i++) {
        assert_memory_equal(&a->log[i].request, &b->log[i].request, sizeof(eonsim_request));
    }
}

void fixture_assert_same_decisions(const recorded_run *a, const recorded_run *b) {
    fixture_assert_same_requests(a, b);
    for (size_t i = 0; i < a->count; i++) {
        assert_int_equal(a->log[i].outcome, b->log[i].outcome);
        assert_int_equal(a->log[i].first_slot, b->log[i].first_slot);
        assert_int_equal(a->log[i].band, b->log[i].band);
        if (a->log[i].cores && b->log[i].cores) {
            assert_memory_equal(a->log[i].cores, b->log[i].cores, (size_t)a->log[i].path.hops);
        }
        assert_int_equal(a->log[i].path.hops, b->log[i].path.hops);
        assert_memory_equal(a->log[i].path.fibres, b->log[i].path.fibres,
                            (size_t)a->log[i].path.hops * sizeof(eon_fibre));
    }
}
