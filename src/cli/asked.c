#include "cli/asked.h"

#include "base/files.h"
#include "cli/common.h"
#include "input/sections/conflicts.h"
#include "input/sections/planning.h"
#include "store/holdings.h"
#include "store/runs.h"

#include <sys/stat.h>
#include <unistd.h>

bool eon_names_config(const eon_invocation *invocation) {
    const char *path = invocation->operands.items[0];
    const int ending =
        eon_find_word(eon_file_ending(path), EON_WORDS(".ini", ".db", ".sqlite", ".sqlite3"));
    struct stat status;
    return !eon_file_starts_with(path, "SQLite format 3") &&
           (ending == 0 || (ending < 0 && stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
                            status.st_size > 0));
}

const char *eon_find_database(const eon_invocation *invocation, eon_error *error) {
    const char *operand = invocation->operands.items[0];
    const char *named = eon_option_value(invocation, "db");
    if (!eon_names_config(invocation)) {
        if (named || eon_option_value(invocation, "set")) {
            (void)eon_reject(error, EON_NO_ORIGIN,
                             "--%s goes with a config, and '%s' is none; name the config instead",
                             named ? "db" : "set", operand);
            return NULL;
        }
        return operand;
    }
    const char *path = named ? named : eon_default_database(operand, invocation->arena);
    if (access(operand, F_OK) != 0) {
        return operand; /* whose opening says so */
    }
    if (!named && access(path, F_OK) != 0) {
        (void)eon_reject(error, ((eon_origin){operand, 0}),
                         "this is not an eonsim database, and as a config it has no '%s'; run it "
                         "first, or name its database with --db",
                         path);
        return NULL;
    }
    return path;
}

typedef struct {
    eon_database *database;
    eon_study_source source;
    eon_buffer warnings; /* which the command that ran the config has shown */
    int asked, missing;
    eon_buffer named; /* the first few that are missing */
} asker;

enum {
    MOST_NAMED = 5
};

/* The load is NaN for a plan. */
static void note_missing(asker *self, const char *scenario, const char *subject, double load) {
    if (self->missing++ < MOST_NAMED) {
        eon_buffer_join(&self->named, "; ", subject);
        eon_buffer_print(&self->named, " on %s", scenario);
        if (!isnan(load)) {
            eon_buffer_print(&self->named, " at %g Erlang", load);
        }
    }
}

static bool ask_for_runs(asker *self, eon_error *error) {
    static const char *const COLUMNS[] = {"scenario", "strategy", "load", NULL};
    eon_study study;
    if (!eon_study_load(&study, &self->source, &self->warnings, error)) {
        return false;
    }
    for (const eon_outline *own = study.outlines; own < study.outlines + study.outline_count;
         own++) {
        self->asked += own->load_count * own->strategy_count;
        eon_table missing = eon_table_create(COLUMNS, self->warnings.arena);
        eon_holdings_ask_for_runs(self->database, own, &missing);
        for (int row = 0; row < missing.row_count; row++) {
            const eon_point_key point = eon_point_of_row(&missing, row);
            note_missing(self, point.scenario, point.strategy, point.load);
        }
    }
    eon_study_free(&study);
    return true;
}

static void ask_for_static(asker *self, const eon_description *description, const char *method,
                           const char *scheme) {
    self->asked++;
    if (!eon_holdings_ask_for_static(self->database, description, method, scheme,
                                     self->warnings.arena)) {
        note_missing(self, description->name,
                     scheme   ? scheme
                     : method ? method
                              : "the analysis",
                     NAN);
    }
}

static void ask_for_plans(asker *self, const void *held) {
    const eon_plan_job *job = held;
    const int schemes = job->protection.scheme_count;
    for (int i = 0; i < job->method_count * EON_MAX(schemes, 1); i++) {
        ask_for_static(
            self, &job->description, eon_methods[job->methods[i % job->method_count]].name,
            schemes > 0 ? eon_scheme_names[job->protection.schemes[i / job->method_count]] : NULL);
    }
}

static void ask_for_conflicts(asker *self, const void *held) {
    ask_for_static(self, &((const eon_conflict_job *)held)->description, NULL, NULL);
}

static bool ask_for_jobs(asker *self, eon_job_reader *read, void *job,
                         void (*ask)(asker *self, const void *job), eon_error *error) {
    eon_jobs jobs;
    bool valid = eon_jobs_open(&jobs, &self->source, read, job, &self->warnings, error);
    for (int i = 0; valid && i < jobs.count; i++) {
        if ((valid = eon_jobs_select(&jobs, i, error))) {
            ask(self, job);
        }
    }
    eon_jobs_close(&jobs);
    return valid;
}

static void print_stored_names(eon_database *database, eon_arena *arena) {
    const eon_table renamed = eon_holdings_renamed(database, arena);
    eon_buffer names = {.arena = arena};
    for (int row = 0; row < EON_MIN(renamed.row_count, MOST_NAMED); row++) {
        eon_buffer_print(&names, "%s'%s' is stored as '%s'", row > 0 ? ", " : "",
                         eon_table_text(&renamed, row, "name"),
                         eon_table_text(&renamed, row, "stored"));
    }
    if (renamed.row_count > 0) {
        fprintf(stderr, "eonsim: the config's %s%s\n", eon_buffer_text(&names),
                renamed.row_count > MOST_NAMED ? ", and so on" : "");
    }
}

bool eon_mark_asked(const eon_invocation *invocation, eon_database *database, const char **missing,
                    eon_error *error) {
    eon_arena *arena = invocation->arena;
    asker self = {
        database, eon_source_of(invocation, NULL), {.arena = arena}, .named = {.arena = arena}};
    eon_loader loader;
    if (!eon_loader_open(&loader, &self.source, &self.warnings, error)) {
        return false;
    }
    /* One config may serve several commands, of which only some have been given. */
    const int scope = eon_loader_scope(&loader);
    eon_plan_job plan;
    eon_conflict_job analysis;
    const bool simulates =
        scope == EON_FOR_RUN || (scope & EON_FOR_RUN && (eon_holdings_have(database, "runs") ||
                                                         eon_holdings_have(database, "bound")));
    if ((simulates && !ask_for_runs(&self, error)) ||
        (scope & EON_FOR_PLAN && eon_holdings_have(database, "plan") &&
         !ask_for_jobs(&self, eon_read_plan_job, &plan, ask_for_plans, error)) ||
        (scope & EON_FOR_CONFLICTS && eon_holdings_have(database, "conflicts") &&
         !ask_for_jobs(&self, eon_read_conflict_job, &analysis, ask_for_conflicts, error))) {
        return false;
    }
    const bool has_any = eon_holdings_list(database, true, invocation->arena).row_count > 0;
    if (!eon_database_check(database, error)) {
        return false;
    }
    if (!has_any) {
        return eon_reject(
            error, ((eon_origin){self.source.path, 0}),
            "'%s' has no results of the config as it is now; run it again, repeat the "
            "--set that it was run with, or name the database in its place",
            eon_database_path(database));
    }
    print_stored_names(database, arena);
    *missing = NULL;
    if (self.missing > 0) {
        *missing = eon_arena_print(
            arena,
            "%d of the %d results that the config asks for are missing or unfinished: %s%s.\n",
            self.missing, self.asked, eon_buffer_text(&self.named),
            self.missing > MOST_NAMED ? "; and so on" : "");
        fprintf(stderr, "eonsim: warning: %s: %s", self.source.path, *missing);
    }
    return true;
}
