#include "cli/common.h"

#include "base/clock.h"
#include "base/files.h"
#include "base/words.h"
#include "report/tables/notes.h"
#include "report/tables/print.h"
#include "store/bounds.h"
#include "store/conflicts.h"
#include "store/plans.h"
#include "store/summary.h"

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
    *options = (eon_sweep_options){.threads = eon_usable_processors(), .stops_on_signals = true};
    return eon_cpu_allowed(&options->cpu, error) &&
           eon_option_integer(invocation, "jobs", 1, EON_MAX_THREADS, &options->threads, error);
}

eon_study_source eon_source_of(const eon_invocation *invocation, const char *purpose) {
    const eon_strings overrides = eon_option_values(invocation, "set");
    return (eon_study_source){invocation->operands.items[0], overrides.items, overrides.count,
                              .purpose = purpose};
}

const char *eon_database_path_of(const eon_invocation *invocation) {
    const char *path = eon_option_value(invocation, "output");
    return path ? path
                : eon_arena_print(invocation->arena, "results/%s.db",
                                  eon_file_stem(invocation->operands.items[0], invocation->arena));
}

/* A line after two seconds, and then each time that the wait has doubled. */
static void show_checking(int checked, int count) {
    static int64_t started_ns;
    static int64_t wait_ns;
    if (checked == 0) {
        started_ns = eon_clock_ns();
        wait_ns = 2000000000;
    } else if (eon_clock_ns() - started_ns > wait_ns) {
        wait_ns = 2 * (eon_clock_ns() - started_ns);
        fprintf(stderr, "%d of %d scenarios checked\n", checked, count);
    }
}

bool eon_read_study_job(eon_study_job *job, const eon_invocation *invocation, const char *purpose,
                        eon_error *error) {
    eon_study_source source = eon_source_of(invocation, purpose);
    source.on_scenario = eon_option_value(invocation, "quiet") ? NULL : show_checking;
    eon_buffer warnings = {.arena = invocation->arena};
    if (!read_sweep_options(invocation, &job->options, error) ||
        !eon_study_load(&job->study, &source, &warnings, error)) {
        return false;
    }
    eon_print_warnings(&warnings);
    job->database_path = eon_database_path_of(invocation);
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
    return eon_print_csv(stdout, table) || eon_out_of_memory(error);
}

static void keep_named(eon_table *table, const char *column, eon_strings names, eon_arena *arena) {
    eon_table kept = eon_table_create(table->columns, arena);
    for (int row = 0; row < table->row_count; row++) {
        bool chosen = names.count == 0;
        for (int i = 0; i < names.count; i++) {
            chosen = chosen || strcmp(names.items[i], eon_table_text(table, row, column)) == 0;
        }
        if (chosen) {
            eon_table_add(&kept, eon_table_row(table, row), table->column_count);
        }
    }
    *table = kept;
}

/* Keeps the rows that the option of the column's name chooses, if it was given. */
static bool filter(const eon_invocation *invocation, const char *column,
                   eon_stored_results *results, eon_error *error) {
    const eon_strings names = eon_option_values(invocation, column);
    const char *const columns[] = {column, NULL};
    eon_table *tables[] = {&results->summary, &results->plans, &results->conflicts,
                           &results->bounds};
    const int count =
        EON_COUNT(tables) - (strcmp(column, "scenario") != 0); /* A bound is no strategy's. */
    eon_table known = eon_table_create(columns, invocation->arena);
    for (int i = 0; names.count > 0 && i < count; i++) {
        for (int row = 0; *eon_table_text(tables[i], row, column); row++) {
            eon_table_add(&known, EON_CELLS(eon_table_cell(tables[i], row, column)));
        }
        keep_named(tables[i], column, names, invocation->arena);
    }
    for (int i = 0; i < names.count; i++) {
        if (!eon_require_name(&known, column, names.items[i], invocation->arena, error)) {
            return false;
        }
    }
    return true;
}

bool eon_with_results(const eon_invocation *invocation, eon_results_user *use, eon_error *error) {
    eon_database *database = eon_database_open(invocation->operands.items[0], error);
    if (!database) {
        return false;
    }
    eon_stored_results results = {eon_summary_all(database, invocation->arena),
                                  eon_results_plans(database, invocation->arena),
                                  eon_results_conflicts(database, invocation->arena),
                                  eon_results_bounds(database, NULL, invocation->arena)};
    const bool used =
        eon_database_check(database, error) && filter(invocation, "scenario", &results, error) &&
        filter(invocation, "strategy", &results, error) &&
        filter(invocation, "method", &results, error) && use(invocation, database, &results, error);
    if (used && eon_wants_export(invocation)) {
        eon_buffer warnings = {.arena = invocation->arena};
        eon_warn_of_left_out(&warnings, database, &results.summary);
        eon_print_warnings(&warnings);
    }
    const bool read = eon_database_check(database, error);
    eon_database_close(database);
    return used && read;
}
