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

static const char *swept_text(eon_database *database, const char *scenario, const char *key,
                              eon_arena *arena) {
    return eon_results_setting(database, scenario, eon_arena_print(arena, "sweep.%s", key), arena);
}

const char *eon_text_of_setting(eon_database *database, const char *scenario, const char *key,
                                eon_arena *arena) {
    const char *text = swept_text(database, scenario, key, arena);
    text = *text ? text : eon_results_setting(database, scenario, key, arena);
    return *text ? text : unstored_default(key, arena);
}

/* NaN if it has none. */
static double number_of_setting(eon_database *database, const char *scenario, const char *key,
                                eon_arena *arena) {
    const char *text = eon_text_of_setting(database, scenario, key, arena);
    double value = 0;
    if (strcmp(key, "traffic.hubs") == 0) { /* names of nodes */
        return NAN;
    }
    if (strcmp(text, "none") == 0) {
        return 0;
    }
    /* The stored regenerators are names of nodes, even if they look like numbers. */
    if (strcmp(key, "network.regenerators") == 0) {
        return *swept_text(database, scenario, key, arena) && strchr(text, '%') &&
                       eon_parse_fraction(text, &value)
                   ? 100 * value
                   : NAN;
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
    if (eon_find_word("network.topology", except) < 0 &&
        !eon_results_same_topology(database, scenario, first)) {
        const eon_table facts = eon_results_scenario(database, scenario, arena);
        eon_buffer_print(&text, ", links %.6s",
                         eon_fingerprint_of(eon_table_text(&facts, 0, "topology")).hex);
    }
    return eon_buffer_text(&text);
}

/* The same for a curve's name. Those like the first have what sets them apart from the next. */
static const char *label_of(eon_database *database, const char *scenario, const char *first,
                            const char *const *except, const char *usual, eon_arena *arena) {
    const char *own = distinction(database, scenario, first, except, arena);
    return *own ? own : usual;
}

static const char *usual_label(eon_database *database, const eon_table *rows, const char *first,
                               const char *const *except, eon_arena *arena) {
    const char *label = "";
    for (int row = 0; !*label && row < rows->row_count;
         row += eon_table_group(rows, row, "scenario").row_count) {
        label = distinction(database, first, eon_table_text(rows, row, "scenario"), except, arena);
    }
    return label;
}

/* The stored setting that follows from a key, and so sets nothing further apart; or NULL. */
static const char *effect_of(const char *key) {
    return eon_find_word(key, EON_WORDS("traffic.hub_share", "traffic.hubs", "traffic.matrix")) >= 0
               ? "pair_weights"
               : NULL;
}

const char *eon_distinction(eon_database *database, const char *scenario, const char *other,
                            const char *key, eon_arena *arena) {
    return distinction(database, scenario, other, EON_WORDS(key, effect_of(key)), arena);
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
    eon_table drawn = eon_table_create(plans->columns, arena);
    for (int row = 0; row < plans->row_count; row++) {
        if (eon_table_cell(plans, row, of_ports ? "ports" : "scheme").type != EON_CELL_NULL) {
            eon_table_add(&drawn, eon_table_row(plans, row), plans->column_count);
        }
    }
    panel->title = eon_table_text(&drawn, 0, "scenario");
    const char *usual = usual_label(database, &drawn, panel->title, OF_THE_DEMAND, arena);
    for (int row = 0; row < drawn.row_count; row++) {
        const char *scenario = eon_table_text(&drawn, row, "scenario");
        const char *name = eon_arena_print(
            arena, "%s%s", eon_plan_name(&drawn, row, arena),
            label_of(database, scenario, panel->title, OF_THE_DEMAND, usual, arena));
        const double size = eon_table_number(&drawn, row, "mean_demand");
        if (!eon_figure_add_point(figure, panel, name,
                                  eon_figure_point_of(&drawn, row, figure->metric, size, arena),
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

/* Its place among the figure's words, to which it is added if it is new. NaN for "", or for one too
 * many. */
static double place_of_word(eon_figure *figure, const char *word) {
    int place = 0;
    while (figure->x_words[place] && strcmp(figure->x_words[place], word) != 0) {
        place++;
    }
    if (!*word || place == EON_MAX_WORDS) {
        return NAN;
    }
    figure->x_words[place] = word;
    return place;
}

/* The rows that have a place on the axis, with that in a last column `x`. */
static eon_table place_rows(eon_figure *figure, eon_database *database, const eon_table *summary,
                            eon_buffer *warnings) {
    eon_arena *arena = warnings->arena;
    const char *key = figure->x_title;
    bool has_numbers = false;
    for (int row = 0; !has_numbers && row < summary->row_count; row++) {
        const char *scenario = eon_table_text(summary, row, "scenario");
        has_numbers = !isnan(number_of_setting(database, scenario, key, arena)) &&
                      strcmp(eon_text_of_setting(database, scenario, key, arena), "none") != 0;
    }
    eon_table placed = eon_table_create(summary->columns, arena);
    const bool has_column = eon_table_add_empty_column(&placed, "x");
    for (int row = 0; has_column && row < summary->row_count; row++) {
        const char *scenario = eon_table_text(summary, row, "scenario");
        const double x =
            has_numbers
                ? number_of_setting(database, scenario, key, arena)
                : place_of_word(figure, eon_text_of_setting(database, scenario, key, arena));
        if (isnan(x)) {
            eon_warn(warnings, EON_NO_ORIGIN, "'%s' is left out: it has no %s for %s", scenario,
                     has_numbers ? "number" : "place on the axis", key);
            continue;
        }
        eon_table_add(&placed, eon_table_row(summary, row), summary->column_count);
        if (!arena->failed) {
            eon_table_set_last(&placed, placed.row_count - 1, eon_real(x));
        }
    }
    return placed;
}

static bool has_point(const eon_panel *panel, const char *name, double x) {
    for (const eon_series *series = panel->series; series < panel->series + panel->count;
         series++) {
        for (size_t i = 0; i < series->count; i++) {
            if (series->points[i].x == x && strcmp(series->name, name) == 0) {
                return true;
            }
        }
    }
    return false;
}

eon_figure *eon_figure_against_setting(eon_database *database, const eon_table *summary,
                                       const eon_metric *metric, const char *key,
                                       eon_buffer *warnings, eon_error *error) {
    eon_arena *arena = warnings->arena;
    eon_figure *figure = eon_figure_create(metric, key, arena, error);
    if (!figure) {
        return NULL;
    }
    const eon_table rows = place_rows(figure, database, summary, warnings);
    if (rows.row_count == 0 || (figure->x_words[0] && !figure->x_words[1])) {
        (void)eon_reject(error, EON_NO_ORIGIN,
                         "no scenario has a number for '%s', nor do any two differ in it; give a "
                         "key such as network.slots",
                         key);
        return NULL;
    }
    eon_panel *panel = &figure->panels[figure->count++];
    panel->title = eon_table_text(&rows, 0, "scenario");
    const char *const except[] = {key, effect_of(key), NULL};
    const char *usual = usual_label(database, &rows, panel->title, except, arena);
    const bool one_load = eon_table_group(&rows, 0, "load").row_count == rows.row_count;
    for (int row = 0; row < rows.row_count; row++) {
        const eon_point_key point = eon_point_of_row(&rows, row);
        const char *name =
            eon_arena_print(arena, "%s%s%s%s", point.strategy,
                            one_load ? "" : eon_arena_print(arena, ", %g Erlang", point.load),
                            label_of(database, point.scenario, panel->title, except, usual, arena),
                            distinction_of_strategy(database, &rows, row, key, arena));
        const double x = eon_table_number(&rows, row, "x");
        if (has_point(panel, name, x)) {
            eon_warn(warnings, EON_NO_ORIGIN,
                     "'%s' shares its place on the axis with another scenario; choose one with "
                     "--scenario",
                     point.scenario);
        }
        if (!eon_figure_add_point(figure, panel, name,
                                  eon_figure_point_of(&rows, row, metric, x, arena), arena,
                                  error)) {
            return NULL;
        }
    }
    for (int i = 0; figure->x_words[0] && i < panel->count; i++) {
        panel->series[i].is_scatter = true;
    }
    return figure;
}
