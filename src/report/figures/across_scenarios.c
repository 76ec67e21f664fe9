#include "report/figures/across_scenarios.h"

#include "input/config/keys.h"
#include "report/tables/plan_tables.h"

#include <string.h>

/* A key that is newer than some stored studies is not stored at its default. "" for any other. */
static const char *unstored_default(const char *key, eon_arena *arena) {
    const char *dot = strchr(key, '.');
    const eon_key_id id =
        dot ? eon_find_key(eon_arena_print(arena, "%.*s", (int)(dot - key), key), dot + 1)
            : EON_KEY_COUNT;
    return id != EON_KEY_COUNT && eon_keys[id].flags & EON_ADDED && eon_keys[id].fallback
               ? eon_keys[id].fallback
               : "";
}

double eon_number_of_setting(eon_database *database, const char *scenario, const char *key,
                             eon_arena *arena) {
    const char *text =
        eon_results_setting(database, scenario, eon_arena_print(arena, "sweep.%s", key), arena);
    const bool swept = *text != '\0';
    text = swept ? text : eon_results_setting(database, scenario, key, arena);
    text = *text ? text : unstored_default(key, arena);
    double value = 0;
    if (strcmp(text, "none") == 0) {
        return 0;
    }
    /* The stored regenerators are names of nodes, even if they look like numbers. */
    if (strcmp(key, "network.regenerators") == 0) {
        return swept && strchr(text, '%') && eon_parse_fraction(text, &value) ? 100 * value : NAN;
    }
    return eon_parse_number(text, &value) ? value : NAN;
}

/* The keys to pass over end with NULL. */
static void list_differences(eon_buffer *text, eon_table differences, const char *const *except) {
    for (int row = 0; row < differences.row_count; row++) {
        const char *name = eon_table_text(&differences, row, "key");
        const bool is_swept = strncmp(name, "sweep.", strlen("sweep.")) == 0;
        name += is_swept ? strlen("sweep.") : 0;
        /* The launch power that was worked out follows from the rest. */
        if (eon_find_word(name, except) < 0 && strcmp(name, "auto_launch_dbm") != 0 &&
            (!is_swept || eon_table_find(&differences, "key", name) < 0)) {
            const char *value = eon_table_text(&differences, row, "value");
            eon_buffer_print(text, ", %s=%s", name,
                             *value ? value : unstored_default(name, text->arena));
        }
    }
}

/* What sets a scenario apart from the first, other than those keys. */
static const char *distinction(eon_database *database, const char *scenario, const char *first,
                               const char *const *except, eon_arena *arena) {
    eon_buffer text = {.arena = arena};
    list_differences(&text, eon_results_differences(database, scenario, "", first, "", arena),
                     except);
    if (!eon_results_same_topology(database, scenario, first)) {
        const eon_table facts = eon_results_scenario(database, scenario, arena);
        eon_buffer_print(&text, ", links %.6s",
                         eon_fingerprint_of(eon_table_text(&facts, 0, "topology")).hex);
    }
    return eon_buffer_text(&text);
}

/* The same for a row's strategy, against the first of that name. */
static const char *distinction_of_strategy(eon_database *database, const eon_table *summary,
                                           int row, const char *key, eon_arena *arena) {
    const eon_point_key point = eon_point_of_row(summary, row);
    const eon_point_key first =
        eon_point_of_row(summary, eon_table_find(summary, "strategy", point.strategy));
    const bool is_its_key = strncmp(key, "strategy.", strlen("strategy.")) == 0;
    eon_buffer text = {.arena = arena};
    list_differences(&text,
                     eon_results_differences(database, point.scenario, point.strategy,
                                             first.scenario, first.strategy, arena),
                     (const char *const[]){is_its_key ? strrchr(key, '.') + 1 : NULL, NULL});
    return eon_buffer_text(&text);
}

eon_figure *eon_figure_against_demand(eon_database *database, const eon_table *plans, bool of_ports,
                                      eon_arena *arena, eon_error *error) {
    static const eon_metric MAX_SLOT = {.name = "max_slot", .title = "Slots needed"};
    static const eon_metric PORTS = {.name = "ports", .title = "Ports needed"};
    static const char *const OF_THE_DEMAND[] = {"demands.uniform_slots", "demands.uniform_gbps",
                                                "demand_contents", NULL};
    eon_figure *figure = eon_figure_create(
        of_ports ? &PORTS : &MAX_SLOT, of_ports ? "Mean demand (lightpaths)" : "Mean demand (Gb/s)",
        arena, error);
    if (!figure) {
        return NULL;
    }
    eon_panel *panel = &figure->panels[figure->count++];
    for (int row = 0; row < plans->row_count; row++) {
        const char *scenario = eon_table_text(plans, row, "scenario");
        if (eon_table_cell(plans, row, of_ports ? "ports" : "scheme").type == EON_CELL_NULL) {
            continue;
        }
        panel->title = panel->title ? panel->title : scenario;
        const char *name =
            eon_arena_print(arena, "%s%s", eon_plan_name(plans, row, arena),
                            distinction(database, scenario, panel->title, OF_THE_DEMAND, arena));
        const double size = eon_table_number(plans, row, "mean_demand");
        if (!eon_figure_add_point(figure, panel, name,
                                  eon_figure_point_of(plans, row, figure->metric, size, arena),
                                  arena, error)) {
            return NULL;
        }
    }
    return panel->count > 0 ||
                   eon_reject(error, EON_NO_ORIGIN,
                              "there are no such plans to draw; make some with 'eonsim plan'")
               ? figure
               : NULL;
}

eon_figure *eon_figure_against_setting(eon_database *database, const eon_table *summary,
                                       const eon_metric *metric, const char *key,
                                       eon_buffer *warnings, eon_error *error) {
    eon_arena *arena = warnings->arena;
    eon_figure *figure = eon_figure_create(metric, key, arena, error);
    if (!figure) {
        return NULL;
    }
    eon_panel *panel = &figure->panels[figure->count++];
    const char *const except[] = {
        key, strcmp(key, "traffic.hub_share") == 0 ? "pair_weights" : NULL, NULL};
    const bool one_load = eon_table_group(summary, 0, "load").row_count == summary->row_count;
    for (int row = 0; row < summary->row_count; row++) {
        const eon_point_key point = eon_point_of_row(summary, row);
        const double x = eon_number_of_setting(database, point.scenario, key, arena);
        if (isnan(x)) {
            eon_warn(warnings, EON_NO_ORIGIN, "'%s' is left out: it has no number for %s",
                     point.scenario, key);
            continue;
        }
        panel->title = panel->title ? panel->title : point.scenario;

        const char *name =
            eon_arena_print(arena, "%s%s%s%s", point.strategy,
                            one_load ? "" : eon_arena_print(arena, ", %g Erlang", point.load),
                            distinction(database, point.scenario, panel->title, except, arena),
                            distinction_of_strategy(database, summary, row, key, arena));
        if (!eon_figure_add_point(figure, panel, name,
                                  eon_figure_point_of(summary, row, metric, x, arena), arena,
                                  error)) {
            return NULL;
        }
    }
    if (panel->count == 0) {
        (void)eon_reject(error, EON_NO_ORIGIN,
                         "no scenario has a number for '%s'; give a key such as network.slots",
                         key);
        return NULL;
    }
    return figure;
}

eon_figure *eon_figure_of_runs(eon_database *database, eon_table *summary, const char *metric_name,
                               const char *x, eon_buffer *warnings, eon_error *error) {
    eon_arena *arena = warnings->arena;
    const int axis = x ? eon_find_word(x, EON_WORDS("time", "hops")) : -1;
    const eon_metric *metric =
        eon_choose_metric(!metric_name && axis == EON_AGAINST_HOPS ? "rbp" : metric_name, database,
                          summary, arena, error);
    if (!metric) {
        return NULL;
    }
    if (axis >= 0) {
        return eon_figure_of_series(database, summary, metric, (eon_series_axis)axis, arena, error);
    }
    return x ? eon_figure_against_setting(database, summary, metric, x, warnings, error)
             : eon_figure_against_load(summary, metric, arena, error);
}
