#include "cli/stored.h"

#include "cli/common.h"
#include "input/config/value.h"
#include "report/tables/notes.h"
#include "store/bounds.h"
#include "store/conflicts.h"
#include "store/holdings.h"
#include "store/plans.h"
#include "store/summary.h"

#include <string.h>

/* Each is an option and a column. */
static const char *const FILTERS[] = {"scenario", "strategy", "method", "load"};

bool eon_has_filter(const eon_invocation *invocation) {
    bool any = false;
    for (int i = 0; i < EON_COUNT(FILTERS); i++) {
        any = any || eon_option_value(invocation, FILTERS[i]);
    }
    return any;
}

/* As text. A load has nine digits, so that one copied from a table is found. */
static const char *value_in(eon_cell cell, eon_arena *arena) {
    return cell.type == EON_CELL_REAL   ? eon_arena_print(arena, "%.9g", cell.real)
           : cell.type == EON_CELL_TEXT ? cell.text
                                        : NULL;
}

static bool add_loads(eon_table *wanted, const char *text, eon_error *error) {
    eon_arena *arena = wanted->arena;
    eon_buffer warnings = {.arena = arena};
    double one = 0; /* which for a trace may be 0 */
    eon_value loads = {.text = text,
                       .origin = {eon_arena_print(arena, "--load %.200s", text), 0},
                       .items = &one,
                       .count = 1};
    if (!eon_parse_number(text, &one)) {
        loads = (eon_value){.text = text, .origin = loads.origin};
        if (!eon_value_parse(&loads, EON_KEY_LOADS, &warnings, error)) {
            return false;
        }
    }
    for (int i = 0; i < loads.count; i++) {
        eon_table_add(wanted, EON_CELLS(eon_string(value_in(eon_real(loads.items[i]), arena))));
    }
    return true;
}

static bool read_filter(const eon_invocation *invocation, eon_table *wanted, eon_error *error) {
    const char *column = wanted->columns[0];
    const eon_strings given = eon_option_values(invocation, column);
    const char *baseline = eon_option_value(invocation, "baseline");
    for (int i = 0; i < given.count; i++) {
        if (strcmp(column, "load") != 0) {
            eon_table_add(wanted, EON_CELLS(eon_string(given.items[i])));
        } else if (!add_loads(wanted, given.items[i], error)) {
            return false;
        }
    }
    if (baseline && given.count > 0 && strcmp(column, "strategy") == 0) {
        eon_table_add(wanted, EON_CELLS(eon_string(baseline)));
    }
    return true;
}

static bool filter(const eon_invocation *invocation, const char *column, eon_table *const *tables,
                   int count, eon_error *error) {
    eon_arena *arena = invocation->arena;
    const char *const columns[] = {column, NULL};
    eon_table wanted = eon_table_create(columns, arena);
    eon_table known = eon_table_create(columns, arena);
    if (!read_filter(invocation, &wanted, error)) {
        return false;
    }
    for (int i = 0; wanted.row_count > 0 && i < count; i++) {
        eon_table kept = eon_table_create(tables[i]->columns, arena);
        for (int row = 0; row < tables[i]->row_count; row++) {
            const char *value = value_in(eon_table_cell(tables[i], row, column), arena);
            if (value) {
                eon_table_add(&known, EON_CELLS(eon_string(value)));
            }
            if (value && eon_table_find(&wanted, column, value) >= 0) {
                eon_table_add(&kept, eon_table_row(tables[i], row), kept.column_count);
            }
        }
        *tables[i] = kept;
    }
    for (int row = 0; row < wanted.row_count; row++) {
        if (!eon_require_name(&known, column, eon_table_text(&wanted, row, column), arena, error)) {
            return false;
        }
    }
    return true;
}

bool eon_filter_rows(const eon_invocation *invocation, eon_table *rows, eon_error *error) {
    bool valid = true;
    for (int i = 0; valid && i < EON_COUNT(FILTERS); i++) {
        valid = filter(invocation, FILTERS[i], &rows, 1, error);
    }
    return valid;
}

static bool filter_results(const eon_invocation *invocation, eon_stored_results *results,
                           eon_error *error) {
    eon_table *const tables[] = {&results->summary, &results->plans, &results->conflicts,
                                 &results->bounds};
    bool valid = true;
    for (int i = 0; valid && i < EON_COUNT(FILTERS); i++) {
        /* Bounds hold for every strategy. */
        const bool has_bounds = eon_find_word(FILTERS[i], EON_WORDS("scenario", "load")) >= 0;
        valid = filter(invocation, FILTERS[i], tables, EON_COUNT(tables) - !has_bounds, error);
    }
    if (!valid && eon_names_config(invocation)) {
        eon_error_prefix(error, "among what the config asks for");
    }
    return valid;
}

/* Without any " #2". */
static size_t length_of_stem(const char *name) {
    const char *mark = strrchr(name, '#');
    return mark && mark > name && mark[-1] == ' ' &&
                   mark[1 + strspn(mark + 1, "0123456789")] == '\0'
               ? (size_t)(mark - 1 - name)
               : strlen(name);
}

/* Whoever asks for `mine` may well mean its latest build, which is stored as `mine #2`. */
static void warn_of_namesakes(const eon_invocation *invocation, const char *column,
                              const eon_table *summary) {
    const eon_strings given = eon_option_values(invocation, column);
    for (int row = 0; row < summary->row_count; row++) {
        const char *name = eon_table_text(summary, row, column);
        const size_t length = length_of_stem(name);
        const char *namesake = NULL;
        bool is_given = false;
        for (int i = 0; i < given.count; i++) {
            is_given = is_given || strcmp(given.items[i], name) == 0;
            if (strlen(given.items[i]) == length && strncmp(given.items[i], name, length) == 0) {
                namesake = given.items[i];
            }
        }
        if (namesake && !is_given) {
            fprintf(stderr,
                    "eonsim: warning: there is also '%s', which is '%s' with other settings or "
                    "code; 'eonsim show' without --%s says what differs\n",
                    name, namesake, column);
            return;
        }
    }
}

static bool use_results(const eon_invocation *invocation, eon_database *database,
                        eon_results_user *use, eon_error *error) {
    const char *missing = NULL;
    if (eon_names_config(invocation)) {
        eon_holdings_open(database);
        if (!eon_mark_asked(invocation, database, &missing, error)) {
            return false;
        }
        eon_holdings_narrow(database, invocation->arena);
    }
    eon_stored_results results = {eon_summary_all(database, invocation->arena),
                                  eon_results_plans(database, invocation->arena),
                                  eon_results_conflicts(database, invocation->arena),
                                  eon_results_bounds(database, NULL, invocation->arena), missing};
    warn_of_namesakes(invocation, "scenario", &results.summary);
    warn_of_namesakes(invocation, "strategy", &results.summary);
    const bool used = eon_database_check(database, error) &&
                      filter_results(invocation, &results, error) &&
                      use(invocation, database, &results, error);
    if (used && (eon_wants_export(invocation) || eon_option_value(invocation, "latex"))) {
        eon_buffer warnings = {.arena = invocation->arena};
        eon_warn_of_left_out(&warnings, database, &results.summary);
        eon_print_warnings(&warnings);
    }
    return eon_database_check(database, error) && used;
}

bool eon_with_results(const eon_invocation *invocation, eon_results_user *use, eon_error *error) {
    const char *path = eon_find_database(invocation, error);
    eon_database *database = path ? eon_database_open(path, error) : NULL;
    const bool used = database && use_results(invocation, database, use, error);
    eon_database_close(database);
    return used;
}
