#include "base/files.h"
#include "cli/activity.h"
#include "cli/common.h"
#include "input/sections/planning.h"
#include "milp/export.h"
#include "plan/solve.h"
#include "report/tables/plan_tables.h"
#include "report/tables/print.h"
#include "store/catalogue.h"
#include "store/plans.h"

static const char *const MODEL_ENDINGS[] = {".lp", ".mps", NULL};

typedef struct {
    eon_jobs jobs;
    eon_plan_job job;
    eon_buffer warnings;
    eon_plan_options options;
    eon_database *database;
    const char *model_path;
    bool as_json;
    bool in_detail;
    eon_table plans;     /* the heads of all so far */
    int short_of_fibers; /* how many of them */
} planner;

static void show_start(const eon_plan_job *job, const char *method) {
    eon_activity_show("%s, for up to %g s", method, job->time_limit_s);
}

static bool read_study(planner *self, const eon_invocation *invocation, eon_error *error) {
    const eon_study_source source = eon_source_of(invocation, NULL);
    self->warnings = (eon_buffer){.arena = invocation->arena};
    if (self->model_path && eon_find_word(eon_file_ending(self->model_path), MODEL_ENDINGS) < 0) {
        return eon_reject(
            error, EON_NO_ORIGIN,
            "--export-model needs to know the format; name a file that ends in .lp or .mps");
    }
    if (!eon_jobs_open(&self->jobs, &source, eon_read_plan_job, &self->job, &self->warnings,
                       error)) {
        return false;
    }
    if (self->model_path && self->jobs.count > 1) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "--export-model writes one model, and the config has %d scenarios; "
                          "choose one with --set",
                          self->jobs.count);
    }
    bool feasible = true;
    for (int i = 0; feasible && i < self->jobs.count; i++) {
        if (!eon_jobs_select(&self->jobs, i, error)) {
            return false;
        }
        feasible = eon_check_job(&self->job, &self->options, error);
    }
    eon_print_warnings(&self->warnings);
    return feasible;
}

static void print_as_json(const eon_plan_record *record, bool is_first) {
    fputs(is_first ? "\n  {" : ",\n  {", stdout);
    eon_print_json_members(stdout, &record->head, 0);
    for (int part = 0; part < EON_PART_COUNT; part++) {
        if (record->parts[part].column_count > 0 && part != EON_PART_FIBRES) {
            eon_print_json_list(stdout, eon_part_names[part], &record->parts[part]);
        }
    }
    fputc('}', stdout);
}

static void print_details(const eon_plan_record *record, eon_arena *arena) {
    static const eon_part PARTS[] = {EON_PART_LIGHTPATHS, EON_PART_DEMANDS};
    for (int i = 0; i < EON_COUNT(PARTS) && record->parts[PARTS[i]].row_count > 0; i++) {
        const eon_table table = eon_readable_part(&record->parts[PARTS[i]], arena);
        printf("%s: the %s of %s\n\n", eon_table_text(&record->head, 0, "scenario"),
               eon_part_names[PARTS[i]], eon_plan_name(&record->head, 0, arena));
        eon_print_aligned(stdout, &table);
        putchar('\n');
    }
}

static void warn_if_too_large(const eon_plan_job *job, const char *scenario, const eon_table *head,
                              const char *method) {
    if (job->fibre_slots > 0 && eon_table_number(head, 0, "max_slot") > job->fibre_slots) {
        fprintf(stderr,
                "eonsim: warning: %s: the plan of %s needs more than the %d slots of a fibre\n",
                scenario, method, job->fibre_slots);
    }
}

/* Stores the plans before it shows them. */
static bool deliver(planner *self, const eon_plan_job *job, const eon_plan_results *results,
                    eon_arena *arena, eon_error *error) {
    bool is_kept[EON_METHOD_COUNT * EON_SCHEME_COUNT] = {false};
    eon_activity_show("storing the plans");
    eon_database_begin(self->database);
    const int64_t study_id = eon_catalogue_add_study(self->database, &self->jobs.loader.provenance);
    const char *scenario = eon_catalogue_add_static(
        self->database, &job->description, eon_keys[EON_KEY_PROBLEM].words[job->problem.kind],
        job->problem.network, arena);
    for (size_t i = 0; i < results->count; i++) {
        is_kept[i] = eon_plans_add(self->database, scenario, study_id, &results->records[i], arena);
    }
    eon_database_commit(self->database);
    eon_activity_pause();
    for (size_t i = 0; i < results->count; i++) {
        eon_plan_record *record = &results->records[i];
        const char *method = eon_plan_name(&record->head, 0, arena);
        if (!is_kept[i] && eon_database_check(self->database, error)) {
            fprintf(stderr, "eonsim: %s: the database keeps a better result of %s from before\n",
                    scenario, method);
        }
        warn_if_too_large(job, scenario, &record->head, method);
        self->short_of_fibers += eon_table_number(&record->head, 0, "fibers") > job->fibers;
        eon_table_add_column(&record->head, "scenario", eon_string(scenario));
        if (self->as_json) {
            print_as_json(record, self->plans.row_count == 0);
        } else if (self->in_detail) {
            print_details(record, arena);
        }
        eon_table_append(&self->plans, &record->head);
    }
    return eon_database_check(self->database, error);
}

static bool export_model(const eon_model *model, const char *path, eon_error *error) {
    eon_buffer text = {.arena = model->arena};
    (eon_find_word(eon_file_ending(path), MODEL_ENDINGS) == 0 ? eon_model_write_lp
                                                              : eon_model_write_mps)(&text, model);
    return model->arena->failed ? eon_out_of_memory(error) : eon_write_file(path, &text, error);
}

static bool solve(planner *self, const eon_plan_job *job, eon_error *error) {
    eon_arena arena = {0};
    eon_plan_results results;
    eon_activity_begin(job->description.name);
    eon_activity_show("bounds");
    bool done = eon_solve_job(job, &self->options, &results, &arena, error);
    eon_activity_pause();
    done = (results.count == 0 || deliver(self, job, &results, &arena, error)) &&
           (results.model.variable_count == 0 ||
            export_model(&results.model, self->model_path, error)) &&
           done && (!arena.failed || eon_out_of_memory(error));
    eon_arena_free(&arena);
    return done;
}

static bool plan(eon_invocation *invocation, eon_error *error) {
    planner self = {.model_path = eon_option_value(invocation, "export-model"),
                    .as_json = eon_option_value(invocation, "json"),
                    .in_detail = eon_option_value(invocation, "details"),
                    .plans = {.arena = invocation->arena}};
    self.options = (eon_plan_options){.wants_model = self.model_path, .on_start = show_start};
    if (!read_study(&self, invocation, error) ||
        !(self.database = eon_database_open_to_write(eon_database_path_of(invocation), error))) {
        eon_jobs_close(&self.jobs);
        return false;
    }
    self.options.interruption =
        eon_activity_start(eon_option_value(invocation, "quiet"), self.as_json ? "]}\n" : "");
    fputs(self.as_json ? "{\"results\": [" : "", stdout);
    bool done = true;
    for (int i = 0; done && i < self.jobs.count && *self.options.interruption == 0; i++) {
        done = eon_jobs_select(&self.jobs, i, error) && solve(&self, &self.job, error);
    }
    eon_jobs_close(&self.jobs);
    eon_database_close(self.database);
    if (self.as_json) {
        puts("]}");
    } else if (self.plans.row_count > 0) {
        eon_print_plans(eon_terminal(invocation->arena), &self.plans);
    }
    if (self.short_of_fibers > 0) {
        fflush(stdout);
        fprintf(stderr,
                "eonsim: warning: [wavebands] fibers is too few for %d of the plans; each is shown "
                "with the fibres that it needs\n",
                self.short_of_fibers);
    }
    invocation->signal = *self.options.interruption;
    return done && (invocation->signal == 0 ||
                    eon_fail(error, "interrupted; %s",
                             self.plans.row_count > 0 ? "the best plans so far are shown and stored"
                                                      : "there was no plan yet"));
}

const eon_command eon_plan_command = {
    .name = "plan",
    .operands = "CONFIG",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "find how little spectrum a known set of demands needs",
    .description =
        "Solves the config's static problem by each of its methods, checks every plan, and\n"
        "says how far it can be from the optimum. At time_limit_s, or on Ctrl-C, a method\n"
        "returns the best plan and bound that it has.",
    .options =
        {
            EON_CONFIG_OPTIONS,
            {"details", 0, NULL,
             "also print each plan's lightpaths, and what each protected demand is assured"},
            {"json", 0, NULL, "print the plans in full, as JSON"},
            {"export-model", 0, "FILE", "also write the ILP model, as .lp or .mps"},
        },
    .run = plan,
};
