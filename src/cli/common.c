#include "cli/common.h"

#include "base/clock.h"
#include "base/files.h"
#include "base/words.h"
#include "report/tables/print.h"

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

const char *eon_default_database(const char *config_path, eon_arena *arena) {
    return eon_arena_print(arena, "results/%s.db", eon_file_stem(config_path, arena));
}

const char *eon_database_path_of(const eon_invocation *invocation) {
    const char *path = eon_option_value(invocation, "output");
    return path ? path : eon_default_database(invocation->operands.items[0], invocation->arena);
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

bool eon_choose_printer(eon_printer *printer, const eon_invocation *invocation, eon_error *error) {
    *printer = (eon_printer){stdout, eon_option_value(invocation, "latex"), invocation->arena};
    return !printer->is_latex || !eon_wants_export(invocation) ||
           eon_reject(error, EON_NO_ORIGIN,
                      "--latex, --csv and --json exclude each other; give one");
}
