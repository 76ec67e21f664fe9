#include "store/merge.h"
#include "base/files.h"
#include "cli/command.h"
#include "cli/interruption.h"
#include "report/tables/format.h"
#include "report/tables/print.h"
#include "store/results.h"

#include <inttypes.h>

/* Checks every input before anything is written, and lists those that have something to give. */
static bool check_inputs(const eon_strings *operands, eon_strings *inputs, eon_error *error) {
    for (int i = 1; i < operands->count; i++) {
        const char *path = operands->items[i];
        if (eon_database_is_blank(path, true)) {
            fprintf(stderr, "eonsim: warning: %s is empty\n", path);
            continue;
        }
        eon_database *input = eon_database_open(path, error);
        if (!input) {
            return false;
        }
        eon_database_close(input);
        if (!eon_same_file(path, operands->items[0])) {
            inputs->items[inputs->count++] = path;
        }
    }
    return true;
}

static void print_missing(eon_table missing, eon_arena *arena) {
    if (missing.row_count == 0) {
        puts("No runs are missing.");
        return;
    }
    puts("These replications are missing; run their shards again, and merge again:\n");
    for (int row = 0; row < missing.row_count; row++) {
        eon_cell *replications = &eon_table_row(&missing, row)[missing.column_count - 1];
        *replications = eon_string(replications->type == EON_CELL_NULL
                                       ? "more, for precision"
                                       : eon_format_ranges(replications->text, arena));
    }
    eon_print_aligned(stdout, &missing);
    fprintf(stderr, "eonsim: warning: runs are missing at %s\n",
            eon_format_count(missing.row_count, "point", "points", arena));
}

static bool merge(eon_invocation *invocation, eon_error *error) {
    eon_watch_for_interruption();
    eon_arena *arena = invocation->arena;
    eon_strings inputs = {EON_NEW(arena, const char *, invocation->operands.count), 0};
    if (!(inputs.items || eon_out_of_memory(error)) ||
        !check_inputs(&invocation->operands, &inputs, error)) {
        return false;
    }
    eon_database *output = eon_database_open_to_write(invocation->operands.items[0], error);
    eon_merge_counts counts = {0};
    bool merged = output != NULL;
    for (int i = 0; merged && i < inputs.count; i++) {
        merged = eon_merge(output, inputs.items[i], &counts, error);
    }
    const eon_table missing = merged ? eon_results_missing(output, NULL, arena) : (eon_table){0};
    merged = merged && eon_database_check(output, error);
    eon_database_close(output);
    if (merged) {
        printf("Added %s to %s, and skipped %s.\n",
               eon_format_count((double)counts.added, "run", "runs", arena),
               invocation->operands.items[0],
               eon_format_count((double)counts.duplicates, "duplicate", "duplicates", arena));
        if (counts.plans > 0) {
            printf("Took %s.\n", eon_format_count((double)counts.plans, "plan", "plans", arena));
        }
        print_missing(missing, arena);
    }
    return merged && (counts.conflicts == 0 ||
                      eon_fail(error,
                               "%" PRId64 " duplicates have the same settings but other results, "
                               "and the first of each was kept; was a database edited?",
                               counts.conflicts));
}

const eon_command eon_merge_command = {
    .name = "merge",
    .operands = "OUT IN...",
    .fewest_operands = 2,
    .most_operands = INT32_MAX,
    .summary = "join results databases, such as those of shards",
    .description =
        "Adds the runs of every IN to OUT, which is created if need be. Skips runs that OUT\n"
        "already has, and names those that were asked for and are still missing.",
    .run = merge,
};
