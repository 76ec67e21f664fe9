#include "store/forget.h"
#include "cli/stored.h"
#include "report/tables/format.h"
#include "report/tables/plan_tables.h"
#include "report/tables/print.h"
#include "store/database.h"
#include "store/holdings.h"

#include <string.h>

static const char *subject_of(const eon_table *holdings, int row, eon_arena *arena) {
    const char *kind = eon_table_text(holdings, row, "kind");
    return strcmp(kind, "runs") == 0 ? eon_table_text(holdings, row, "strategy")
           : strcmp(kind, "conflicts") == 0
               ? "the conflict analysis"
               : eon_arena_print(arena, "the %s of %s", kind, eon_plan_name(holdings, row, arena));
}

/* A row for each strategy, bound and plan, with all its loads. */
static eon_table tabulate(const eon_table *holdings, eon_arena *arena) {
    static const char *const COLUMNS[] = {"scenario", "strategy or result", "runs", "loads", NULL};
    eon_table table = eon_table_create(COLUMNS, arena);
    for (int row = 0; row < holdings->row_count;) {
        const char *scenario = eon_table_text(holdings, row, "scenario");
        const char *subject = subject_of(holdings, row, arena);
        eon_buffer loads = {.arena = arena};
        double runs = 0;
        for (; strcmp(eon_table_text(holdings, row, "scenario"), scenario) == 0 &&
               strcmp(subject_of(holdings, row, arena), subject) == 0;
             row++) {
            eon_numeral numeral;
            eon_buffer_join(&loads, ", ",
                            eon_cell_text(eon_table_cell(holdings, row, "load"), &numeral));
            runs += eon_table_number(holdings, row, "runs");
        }
        eon_table_add(&table, EON_CELLS(eon_string(scenario), eon_string(subject), eon_real(runs),
                                        eon_string(eon_buffer_text(&loads))));
    }
    return table;
}

/* No config lists a Python strategy, so it cannot say that one is out of date. */
static void spare_hosted(eon_table *holdings) {
    eon_table kept = eon_table_create(holdings->columns, holdings->arena);
    for (int row = 0; row < holdings->row_count; row++) {
        if (eon_table_number(holdings, row, "is_hosted") != 1) {
            eon_table_add(&kept, eon_table_row(holdings, row), kept.column_count);
        }
    }
    if (kept.row_count < holdings->row_count) {
        puts("Python strategies in the config's scenarios stay, unless --strategy names them.\n");
    }
    *holdings = kept;
}

static bool choose(const eon_invocation *invocation, eon_database *database, eon_table *doomed,
                   bool *may_delete, eon_error *error) {
    const char *missing = NULL;
    eon_holdings_open(database);
    if (eon_names_config(invocation) && !eon_mark_asked(invocation, database, &missing, error)) {
        return false;
    }
    /* A forgotten --set, or an edit that has not been run, would cost the only results there are.
     */
    *may_delete = !missing || eon_has_filter(invocation);
    if (!*may_delete && eon_option_value(invocation, "yes")) {
        return eon_reject(error, ((eon_origin){invocation->operands.items[0], 0}),
                          "nothing is deleted while the config lacks results; run it first, or say "
                          "what to forget with --scenario, --strategy, --load or --method");
    }
    *doomed = eon_holdings_list(database, false, invocation->arena);
    if (!eon_option_value(invocation, "strategy")) {
        spare_hosted(doomed);
    }
    if (!eon_database_check(database, error)) {
        return false;
    }
    if (!eon_filter_rows(invocation, doomed, error)) {
        if (eon_names_config(invocation)) {
            eon_error_prefix(error, "among what the config no longer asks for");
        }
        return false;
    }
    return true;
}

static bool forget_in(const eon_invocation *invocation, eon_database *database, bool is_sure,
                      eon_error *error) {
    eon_table doomed;
    bool may_delete = false;
    if (!choose(invocation, database, &doomed, &may_delete, error)) {
        return false;
    }
    const char *path = eon_database_path(database);
    const eon_table table = tabulate(&doomed, invocation->arena);
    if (invocation->arena->failed) {
        return eon_out_of_memory(error);
    }
    if (doomed.row_count == 0) {
        printf("There is nothing to forget in %s.\n", path);
        return true;
    }
    if (is_sure) {
        eon_forget(database, &doomed, invocation->arena);
    }
    if (!eon_database_check(database, error)) {
        eon_error_prefix(error, "nothing is deleted");
        return false;
    }
    printf("%s from %s%s:\n\n", is_sure ? "Deleted" : "This would delete", path,
           eon_names_config(invocation) ? " what the config no longer asks for" : "");
    eon_print_aligned(stdout, &table);
    if (!is_sure) {
        printf("\nNothing is deleted yet. To do it, %sadd --yes.\n",
               may_delete ? "" : "run the config, or name what is to go, and ");
    }
    return true;
}

static bool forget(eon_invocation *invocation, eon_error *error) {
    const bool is_sure = eon_option_value(invocation, "yes");
    const char *path = eon_find_database(invocation, error);
    /* Opened to read first, so that a mistyped name makes no file. */
    eon_database *database = path ? eon_database_open(path, error) : NULL;
    if (database && !eon_names_config(invocation) && !eon_has_filter(invocation)) {
        eon_database_close(database);
        return eon_reject(error, EON_NO_ORIGIN,
                          "say what to forget, with --scenario, --strategy, --load or --method; "
                          "or name a config, to forget what it no longer asks for");
    }
    if (database && is_sure) {
        eon_database_close(database);
        database = eon_database_open_to_write(path, error);
    }
    const bool done = database && forget_in(invocation, database, is_sure, error);
    eon_database_close(database);
    return done;
}

const eon_command eon_forget_command = {
    .name = "forget",
    .operands = EON_STORED_OPERAND,
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "delete results that you no longer want",
    .description =
        "Lists what it would delete, and with --yes deletes it. Of a database, that is what\n"
        "the options choose. Of a config, it is whatever its database holds that the config\n"
        "no longer asks for; the options narrow that, by the names in the list.",
    .options = {{"yes", 0, NULL, "delete it, for good"}, EON_FILTER_OPTIONS},
    .run = forget,
};
