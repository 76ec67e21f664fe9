/* eonsim_run_study, for C programs. */
#include "eonsim.h"

#include "base/plain_locale.h"
#include "input/sections/study.h"
#include "store/summary.h"
#include "sweep/sweep.h"

#include <stdio.h>

static void keep_first_failure(void *listener, const eon_error *error) {
    eon_error *first = listener;
    *first = first->kind == 0 ? *error : *first;
}

static void report_results(const eonsim_study *request, const eon_agenda *agenda,
                           eon_database *database) {
    for (int i = 0; request->on_result && i < agenda->point_count; i++) {
        const eon_point_key point = agenda->points[i].key;
        const eon_table row = eon_summary_row(database, point, agenda->arena);
        if (row.row_count > 0) {
            const eonsim_result result = {point.scenario,
                                          point.strategy,
                                          point.load,
                                          (int)eon_table_number(&row, 0, "replications"),
                                          eon_table_number(&row, 0, "bbp"),
                                          eon_table_number(&row, 0, "bbp_ci95"),
                                          eon_table_number(&row, 0, "rbp"),
                                          eon_table_number(&row, 0, "rbp_ci95"),
                                          eon_table_number(&row, 0, "sfr"),
                                          eon_table_number(&row, 0, "sfr_ci95")};
            request->on_result(request->user, &result);
        }
    }
}

static bool run_study(const eonsim_study *request, eon_buffer *warnings, eon_error *error) {
    if (request->api_version < 1 || request->api_version > EONSIM_API_VERSION || !request->config ||
        !request->database || request->threads < 0 || request->threads > EON_MAX_THREADS) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "the study is incomplete; set api_version to %d, name a config and a "
                          "database, and ask for 0 to %d threads",
                          EONSIM_API_VERSION, EON_MAX_THREADS);
    }
    eon_study_source source = {.path = request->config, .overrides = request->overrides};
    while (source.overrides && source.overrides[source.override_count]) {
        source.override_count++;
    }
    eon_error failure = {0};
    const eon_sweep_options options = {.threads = request->threads > 0 ? request->threads
                                                                       : eon_usable_processors(),
                                       .cpu = eon_cpu_best(),
                                       .on_failed_run = keep_first_failure,
                                       .listener = &failure};
    eon_study study;
    eon_agenda agenda;
    eon_sweep_outcome outcome;
    eon_database *database = eon_study_load(&study, &source, warnings, error)
                                 ? eon_database_open_to_write(request->database, error)
                                 : NULL;
    bool done =
        database &&
        eon_agenda_draw_up(&agenda, &study, EON_WHOLE_STUDY, database, warnings->arena, error) &&
        eon_sweep_run(&agenda, database, &options, &outcome, error);
    if (done) {
        report_results(request, &agenda, database);
        done = eon_database_check(database, error) &&
               (failure.kind == 0 || eon_fail(error, "%s", failure.message));
    }
    eon_database_close(database);
    eon_study_free(&study);
    return done;
}

int eonsim_run_study(const eonsim_study *study, char *message, size_t size) {
    eon_arena arena = {0};
    eon_buffer warnings = {.arena = &arena};
    eon_error error;
    const locale_t callers = eon_use_plain_locale();
    const bool done = run_study(study, &warnings, &error);
    uselocale(callers);
    if (message) {
        snprintf(message, size, "%s", done ? eon_buffer_text(&warnings) : error.message);
    }
    eon_arena_free(&arena);
    return done ? 0 : (int)error.kind;
}
