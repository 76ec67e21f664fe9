#include "report/figures/sweeps.h"

#include "report/figures/across_scenarios.h"

#include <string.h>

/* The blank before "key=" in the name, or NULL. */
static const char *find_key(const char *scenario, const char *key, eon_arena *arena) {
    return strstr(scenario, eon_arena_print(arena, " %s=", key));
}

/* A value may be a list, with blanks. It ends at the next key, or at a " #2". */
static const char *end_of_value(const char *value) {
    const char *end = value + strcspn(value, " ");
    while (*end && end[1] != '#' && end[1 + strcspn(end + 1, " =")] != '=') {
        end += 1 + strcspn(end + 1, " ");
    }
    return end;
}

const char *eon_swept_value(const char *scenario, const char *key, eon_arena *arena) {
    const char *at = find_key(scenario, key, arena);
    const char *value = at ? at + strlen(key) + 2 : "";
    return eon_arena_print(arena, "%.*s", (int)(end_of_value(value) - value), value);
}

static void add_scenario(eon_swept_key *sweep, const eon_table *rows, eon_arena *arena) {
    const char *scenario = eon_table_text(rows, 0, "scenario");
    const char *at = find_key(scenario, sweep->key, arena);
    if (!at) {
        return;
    }
    const char *name =
        eon_arena_print(arena, "%.*s%s", (int)(at - scenario), scenario, end_of_value(at + 1));
    eon_family *family = sweep->families;
    while (family < sweep->families + sweep->count && strcmp(family->name, name) != 0) {
        family++;
    }
    if (family == sweep->families + EON_MAX_FAMILIES) {
        sweep->has_more = true;
        return;
    }
    if (family == sweep->families + sweep->count) {
        *family = (eon_family){name, eon_table_create(rows->columns, arena), 0};
        sweep->count++;
    }
    family->scenarios++;
    for (int row = 0; row < rows->row_count; row++) {
        eon_table_add(&family->rows, eon_table_row(rows, row), rows->column_count);
    }
}

static void gather(eon_swept_key *sweep, eon_database *database, const eon_table *summary,
                   eon_arena *arena) {
    for (int first = 0; first < summary->row_count;) {
        const eon_table rows = eon_table_group(summary, first, "scenario");
        /* A search has loads of its own in each. */
        if (!*eon_results_setting(database, eon_table_text(&rows, 0, "scenario"), "purpose",
                                  arena)) {
            add_scenario(sweep, &rows, arena);
        }
        first += rows.row_count;
    }
    int kept = 0;
    for (int i = 0; i < sweep->count; i++) {
        sweep->families[kept] = sweep->families[i];
        kept += sweep->families[i].scenarios > 1;
    }
    sweep->count = kept;
}

int eon_find_swept_keys(eon_swept_key sweeps[EON_MAX_SWEPT_KEYS], eon_database *database,
                        const eon_table *summary, eon_arena *arena) {
    static const char *const COLUMNS[] = {"key", NULL};
    eon_table tried = eon_table_create(COLUMNS, arena);
    int count = 0;
    for (int first = 0; first < summary->row_count;
         first += eon_table_group(summary, first, "scenario").row_count) {
        const char *scenario = eon_table_text(summary, first, "scenario");
        for (const char *at = scenario; count < EON_MAX_SWEPT_KEYS && (at = strchr(at, ' '));) {
            const size_t length = strcspn(++at, " =");
            const char *key = eon_arena_print(arena, "%.*s", (int)length, at);
            if (at[length] == '=' && eon_table_find(&tried, "key", key) < 0 &&
                *eon_text_of_setting(database, scenario, key, arena)) {
                eon_table_add(&tried, EON_CELLS(eon_string(key)));
                sweeps[count] = (eon_swept_key){.key = key};
                gather(&sweeps[count], database, summary, arena);
                count += sweeps[count].count > 0;
            }
        }
    }
    return count;
}
