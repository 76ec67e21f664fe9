#include "report/tables/settings.h"

#include "input/sections/strategies.h"
#include "store/catalogue.h"
#include "strategy/registry.h"

#include <string.h>

eon_table eon_readable_settings(eon_database *database, const char *scenario, eon_arena *arena) {
    static const char *const COLUMNS[] = {"setting", "value", NULL};
    const eon_table stored = eon_results_settings(database, scenario, "", arena);
    eon_table table = eon_table_create(COLUMNS, arena);
    for (int row = 0; row < stored.row_count; row++) {
        const char *key = eon_table_text(&stored, row, "key");
        const bool is_repeated = strncmp(key, "sweep.", strlen("sweep.")) == 0;
        if (!is_repeated &&
            eon_find_word(key, EON_WORDS("model_revision", "trace_revision", EON_CAVEAT_KEY)) < 0) {
            eon_table_add(&table, eon_table_row(&stored, row), 2);
        }
    }
    return table;
}

static const char *value_of(const eon_table *settings, const char *key) {
    const int row = eon_table_find(settings, "key", key);
    return row < 0 ? "" : eon_table_text(settings, row, "value");
}

/* -1 if it is not among them. */
static int place_of(const char *name, const eon_algorithm *const *algorithms) {
    for (int i = 0; algorithms[i]; i++) {
        if (strcmp(algorithms[i]->name, name) == 0) {
            return i;
        }
    }
    return -1;
}

static bool matters(const eon_table *settings, eon_key_id id, const char *value) {
    static const double SOME_SPLIT[] = {1};
    static const int SOME_SEGMENTS[] = {1};
    const int router = place_of(value_of(settings, "routing"), eon_routers);
    const int allocator = place_of(value_of(settings, "allocator"), eon_allocators);
    const bool is_default = eon_keys[id].fallback && strcmp(eon_keys[id].fallback, value) == 0;
    const bool is_users = *value_of(settings, "plugin_contents") || *value_of(settings, "python");
    if (router < 0 || allocator < 0 || is_users) {
        /* The database does not say what a user's code heeds, but it is offered candidates. */
        return !is_default || id == EON_KEY_K || id == EON_KEY_PATH_ORDER;
    }
    const eon_strategy strategy = {
        .router = router,
        .allocator = allocator,
        .cost = strcmp(value_of(settings, "cost"), "mir") == 0 ? EON_COST_MIR : EON_COST_MHR,
        .needs_candidates =
            *value_of(settings, "protection") || *value_of(settings, "defragmentation"),
        .split = eon_routers[router]->uses_split ? SOME_SPLIT : NULL,
        .segments = eon_allocators[allocator]->uses_segments ? SOME_SEGMENTS : NULL};
    return id == EON_KEY_ALLOCATOR ? !eon_router_of(&strategy)->fixes_slots ||
                                         eon_router_of(&strategy) == eon_allocators[allocator]
           : id == EON_KEY_RETUNING ? !is_default
                                    : eon_strategy_heeds(&strategy, id);
}

/* In the order of the keys, so the router comes first; then a plug-in's own. */
static const char *list_settings(const eon_table *settings, eon_arena *arena) {
    eon_buffer list = {.arena = arena};
    for (eon_key_id id = 0; id <= EON_KEY_COUNT; id++) {
        for (int row = 0; row < settings->row_count; row++) {
            const char *key = eon_table_text(settings, row, "key");
            const char *value = eon_table_text(settings, row, "value");
            if (eon_find_key("strategy", key) == id &&
                (id == EON_KEY_COUNT || matters(settings, id, value))) {
                eon_buffer_join(&list, "; ", eon_arena_print(arena, "%s = %s", key, value));
            }
        }
    }
    return eon_buffer_text(&list);
}

eon_table eon_readable_strategies(eon_database *database, const eon_table *rows, eon_arena *arena) {
    static const char *const COLUMNS[] = {"strategy", "settings", NULL};
    eon_table table = eon_table_create(COLUMNS, arena);
    for (int row = 0; row < rows->row_count; row++) {
        const eon_point_key point = eon_point_of_row(rows, row);
        if (eon_table_find(&table, "strategy", point.strategy) < 0) {
            const eon_table settings =
                eon_results_settings(database, point.scenario, point.strategy, arena);
            eon_table_add(&table, EON_CELLS(eon_string(point.strategy),
                                            eon_string(list_settings(&settings, arena))));
        }
    }
    return table;
}
