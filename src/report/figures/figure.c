#include "report/figures/figure.h"

#include "base/statistics.h"
#include "base/words.h"
#include "input/config/keys.h"
#include "report/tables/plan_tables.h"
#include "store/columns.h"
#include "store/conflicts.h"

#include <stdlib.h>
#include <string.h>

static int style_for(const eon_figure *figure, const char *name) {
    int unused = 0;
    for (const eon_panel *panel = figure->panels; panel < figure->panels + figure->count; panel++) {
        for (int i = 0; i < panel->count; i++) {
            if (strcmp(panel->series[i].name, name) == 0) {
                return panel->series[i].style;
            }
            unused = EON_MAX(unused, panel->series[i].style + 1);
        }
    }
    return unused;
}

eon_series *eon_figure_series(const eon_figure *figure, eon_panel *panel, const char *name,
                              eon_error *error) {
    eon_series *series = panel->series;
    while (series < panel->series + panel->count && strcmp(series->name, name) != 0) {
        series++;
    }
    if (series == panel->series + EON_MAX_SERIES) {
        (void)eon_reject(
            error, EON_NO_ORIGIN,
            "the figure would have more than %d curves; choose some with --strategy or --scenario",
            EON_MAX_SERIES);
        return NULL;
    }
    if (series == panel->series + panel->count) {
        *series = (eon_series){.name = name, .style = style_for(figure, name)};
        panel->count++;
    }
    return series;
}

bool eon_figure_add_point(const eon_figure *figure, eon_panel *panel, const char *name,
                          eon_figure_point point, eon_arena *arena, eon_error *error) {
    eon_series *series = eon_figure_series(figure, panel, name, error);
    if (!series) {
        return false;
    }
    if (!EON_RESERVE(arena, series->points, series->capacity, series->count + 1)) {
        return eon_out_of_memory(error);
    }
    size_t place = series->count++;
    for (; place > 0 && series->points[place - 1].x > point.x; place--) {
        series->points[place] = series->points[place - 1];
    }
    series->points[place] = point;
    return true;
}

/* To the last panel. */
static bool add_point(eon_figure *figure, const char *name, eon_figure_point point,
                      eon_arena *arena, eon_error *error) {
    return eon_figure_add_point(figure, &figure->panels[figure->count - 1], name, point, arena,
                                error);
}

static eon_figure_point point_of(const eon_table *rows, int row, const eon_metric *metric, double x,
                                 eon_arena *arena) {
    return (eon_figure_point){x, eon_table_number(rows, row, metric->name),
                              eon_table_number(rows, row, eon_interval_column(metric->name, arena)),
                              metric->is_blocking && eon_table_number(rows, row, "blocked") == 0};
}

static bool add_panel(eon_figure *figure, const eon_table *rows, eon_arena *arena,
                      eon_error *error) {
    if (figure->count == EON_MAX_PANELS) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "there are more than %d scenarios; choose some with --scenario, or plot "
                          "against the swept setting with --x",
                          EON_MAX_PANELS);
    }
    figure->panels[figure->count++].title = eon_table_text(rows, 0, "scenario");
    bool added = true;
    for (int row = 0; added && row < rows->row_count; row++) {
        const eon_point_key key = eon_point_of_row(rows, row);
        added = add_point(figure, key.strategy,
                          point_of(rows, row, figure->metric, key.load, arena), arena, error);
    }
    return added;
}

static eon_figure *create_figure(const eon_metric *metric, const char *x_title, eon_arena *arena,
                                 eon_error *error) {
    eon_figure *figure = EON_NEW(arena, eon_figure, 1);
    if (!figure) {
        (void)eon_out_of_memory(error);
        return NULL;
    }
    figure->metric = metric;
    figure->x_title = x_title;
    return figure;
}

eon_figure *eon_figure_of_trials(eon_database *database, const eon_table *conflicts,
                                 eon_arena *arena, eon_error *error) {
    static const eon_metric MUFI = {.name = "mufi", .title = "Slots needed"};
    eon_figure *figure =
        create_figure(&MUFI, "Chance that two requests share a fibre", arena, error);
    if (!figure) {
        return NULL;
    }
    figure->panels[figure->count++].title = "trials";
    for (int i = 0; i < conflicts->row_count; i++) {
        const char *scenario = eon_table_text(conflicts, i, "scenario");
        const eon_table trials = eon_results_trials(database, scenario, arena);
        for (int row = 0; row < trials.row_count; row++) {
            if (!add_point(figure, scenario,
                           point_of(&trials, row, &MUFI, eon_table_number(&trials, row, "p_theory"),
                                    arena),
                           arena, error)) {
                return NULL;
            }
        }
    }
    for (int i = 0; i < figure->panels->count; i++) {
        figure->panels->series[i].is_scatter = true;
    }
    return figure->panels->count > 0 ||
                   eon_reject(error, EON_NO_ORIGIN,
                              "there are no trials to draw; make some with 'eonsim conflicts'")
               ? figure
               : NULL;
}

eon_figure *eon_figure_against_load(const eon_table *summary, const eon_metric *metric,
                                    eon_arena *arena, eon_error *error) {
    eon_figure *figure = create_figure(metric, "Offered load (Erlang)", arena, error);
    for (int first = 0; figure && first < summary->row_count;) {
        const eon_table rows = eon_table_group(summary, first, "scenario");
        figure->is_against_load = true;
        figure = add_panel(figure, &rows, arena, error) ? figure : NULL;
        first += rows.row_count;
    }
    return figure;
}

/* The mean of the runs at one place. */
static eon_figure_point mean_point(const eon_table *runs, const eon_metric *metric) {
    eon_sample x = {0};
    eon_sample y = {0};
    for (int row = 0; row < runs->row_count; row++) {
        const double value = eon_table_number(runs, row, metric->name);
        eon_sample_add(&x, eon_table_number(runs, row, "x"));
        if (!isnan(value)) {
            eon_sample_add(&y, value);
        }
    }
    return (eon_figure_point){x.mean, y.count > 0 ? y.mean : NAN, eon_sample_ci95(&y), false};
}

static bool add_series(eon_figure *figure, eon_database *database, eon_point_key point,
                       eon_series_axis axis, eon_arena *arena, eon_error *error) {
    const eon_table all = eon_series_of(database, point, axis, arena);
    bool added =
        all.row_count > 0 ||
        eon_reject(
            error, EON_NO_ORIGIN, "'%s' has no %s", point.scenario,
            axis == EON_AGAINST_TIME
                ? "timeline; run it with output.timeline = 24, and choose it with --scenario"
                : "blocking by hops, as it is from an earlier release or has over 1,024 nodes");
    for (int first = 0; added && first < all.row_count;) {
        const eon_table runs = eon_table_group(&all, first, "place");
        const eon_figure_point mean = mean_point(&runs, figure->metric);
        added = isnan(mean.y) || add_point(figure, point.strategy, mean, arena, error);
        first += runs.row_count;
    }
    return added;
}

eon_figure *eon_figure_of_series(eon_database *database, const eon_table *summary,
                                 const eon_metric *metric, eon_series_axis axis, eon_arena *arena,
                                 eon_error *error) {
    const bool is_time = axis == EON_AGAINST_TIME;
    eon_metric *linear = EON_COPY(arena, metric, 1);
    eon_figure *figure =
        create_figure(linear, is_time ? "Time" : "Fewest hops between the pair", arena, error);
    bool added =
        figure && linear &&
        (eon_find_word(metric->name,
                       is_time ? EON_WORDS("rbp", "bbp", "utilization") : EON_WORDS("rbp")) >= 0 ||
         eon_reject(error, EON_NO_ORIGIN, "%s is not kept by %s; use --metric rbp%s", metric->name,
                    is_time ? "time" : "hops", is_time ? ", bbp or utilization" : ""));
    for (int row = 0; added && row < summary->row_count; row++) {
        const eon_point_key point = eon_point_of_row(summary, row);
        const char *title = eon_arena_print(arena, "%s, %g Erlang", point.scenario, point.load);
        linear->logarithmic = false; /* Quiet hours and near pairs often block nothing. */
        if (row == 0 || strcmp(title, figure->panels[figure->count - 1].title) != 0) {
            if (figure->count == EON_MAX_PANELS) {
                (void)eon_reject(
                    error, EON_NO_ORIGIN,
                    "there are more than %d loads and scenarios; choose some with --scenario",
                    EON_MAX_PANELS);
                return NULL;
            }
            figure->panels[figure->count++].title = title;
        }
        added = add_series(figure, database, point, axis, arena, error);
    }
    return added ? figure : NULL;
}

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
    eon_figure *figure =
        create_figure(of_ports ? &PORTS : &MAX_SLOT,
                      of_ports ? "Mean demand (lightpaths)" : "Mean demand (Gb/s)", arena, error);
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
        if (!add_point(figure, name, point_of(plans, row, figure->metric, size, arena), arena,
                       error)) {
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
    eon_figure *figure = create_figure(metric, key, arena, error);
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
        if (!add_point(figure, name, point_of(summary, row, metric, x, arena), arena, error)) {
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
