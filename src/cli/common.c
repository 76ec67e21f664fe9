#include "cli/common.h"

#include "base/files.h"
#include "base/words.h"
#include "report/print.h"
#include "store/results.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void eon_print_warnings(const eon_buffer *warnings) {
    for (const char *line = eon_buffer_text(warnings); *line; line = strchr(line, '\n') + 1) {
        fprintf(stderr, "eonsim: warning: %.*s\n", (int)strcspn(line, "\n"), line);
    }
}

static bool read_sweep_options(const eon_invocation *invocation, eon_sweep_options *options,
                               eon_error *error) {
    *options = (eon_sweep_options){
        .threads = eon_usable_processors(), .stops_on_signals = true, .cpu = eon_cpu_best()};
    const char *cpu = getenv("EONSIM_CPU");
    if (cpu && *cpu) {
        const int limit = eon_find_word(cpu, eon_cpu_names);
        if (limit < 0) {
            return eon_reject(error, EON_NO_ORIGIN, "EONSIM_CPU cannot be '%s'; %s", cpu,
                              eon_suggest(cpu, eon_cpu_names, invocation->arena));
        }
        options->cpu = EON_MIN(options->cpu, (eon_cpu)limit);
    }
    return eon_option_integer(invocation, "jobs", 1, EON_MAX_THREADS, &options->threads, error);
}

bool eon_read_study_job(eon_study_job *job, const eon_invocation *invocation, const char *purpose,
                        eon_error *error) {
    eon_arena *arena = invocation->arena;
    const eon_strings overrides = eon_option_values(invocation, "set");
    const eon_study_source source = {invocation->operands.items[0], overrides.items,
                                     overrides.count, purpose};
    eon_buffer warnings = {.arena = arena};
    if (!read_sweep_options(invocation, &job->options, error) ||
        !eon_study_load(&job->study, &source, &warnings, error)) {
        return false;
    }
    eon_print_warnings(&warnings);
    job->database_path = eon_option_value(invocation, "output");
    if (!job->database_path) {
        job->database_path =
            eon_arena_print(arena, "results/%s.db", eon_file_stem(source.path, arena));
    }
    return true;
}

bool eon_wants_export(const eon_invocation *invocation) {
    return eon_option_value(invocation, "csv") || eon_option_value(invocation, "json");
}

bool eon_export(const eon_invocation *invocation, const eon_table *table, eon_error *error) {
    if (!eon_option_value(invocation, "csv")) {
        return eon_print_json(stdout, table) || eon_out_of_memory(error);
    }
    if (eon_option_value(invocation, "json")) {
        return eon_reject(error, EON_NO_ORIGIN, "--csv and --json exclude each other; give one");
    }
    eon_print_csv(stdout, table);
    return true;
}

/* Keeps the rows that the option of the column's name chooses, if it was given. */
static bool filter(const eon_invocation *invocation, const char *column, eon_table *summary,
                   eon_error *error) {
    const eon_strings names = eon_option_values(invocation, column);
    for (int i = 0; i < names.count; i++) {
        if (!eon_require_name(summary, column, names.items[i], invocation->arena, error)) {
            return false;
        }
    }
    eon_table kept = eon_table_create(summary->columns, invocation->arena);
    for (int row = 0; row < summary->row_count; row++) {
        bool chosen = names.count == 0;
        for (int i = 0; i < names.count; i++) {
            chosen = chosen || strcmp(names.items[i], eon_table_text(summary, row, column)) == 0;
        }
        if (chosen) {
            eon_table_add(&kept, eon_table_row(summary, row), summary->column_count);
        }
    }
    *summary = kept;
    return true;
}

bool eon_with_results(const eon_invocation *invocation, eon_results_user *use, eon_error *error) {
    eon_database *database = eon_database_open(invocation->operands.items[0], error);
    if (!database) {
        return false;
    }
    eon_table summary = eon_results_summary(database, invocation->arena);
    const bool used = eon_database_check(database, error) &&
                      filter(invocation, "scenario", &summary, error) &&
                      filter(invocation, "strategy", &summary, error) &&
                      use(invocation, database, &summary, error);
    const bool read = eon_database_check(database, error);
    eon_database_close(database);
    return used && read;
}

bool eon_require_name(const eon_table *summary, const char *column, const char *name,
                      eon_arena *arena, eon_error *error) {
    if (eon_table_find(summary, column, name) >= 0) {
        return true;
    }
    const char *names[100] = {NULL};
    for (int row = 0, count = 0; row < summary->row_count && count + 1 < EON_COUNT(names); row++) {
        const char *known = eon_table_text(summary, row, column);
        if (eon_find_word(known, names) < 0) {
            names[count++] = known;
        }
    }
    return eon_reject(error, EON_NO_ORIGIN, "there is no %s '%s' in the database; %s", column, name,
                      eon_suggest(name, names, arena));
}

bool eon_require_results(const eon_database *database, const eon_table *summary, eon_error *error) {
    return summary->row_count > 0 ||
           eon_reject(error, ((eon_origin){eon_database_path(database), 0}),
                      "the database has no finished runs; fill it with 'eonsim run'");
}
