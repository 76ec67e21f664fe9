#include "report/figures/figure.h"

#include "base/statistics.h"
#include "base/words.h"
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

eon_figure_point eon_figure_point_of(const eon_table *rows, int row, const eon_metric *metric,
                                     double x, eon_arena *arena) {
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
                          eon_figure_point_of(rows, row, figure->metric, key.load, arena), arena,
                          error);
    }
    return added;
}

eon_figure *eon_figure_create(const eon_metric *metric, const char *x_title, eon_arena *arena,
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
        eon_figure_create(&MUFI, "Chance that two requests share a fibre", arena, error);
    if (!figure) {
        return NULL;
    }
    figure->panels[figure->count++].title = "trials";
    for (int i = 0; i < conflicts->row_count; i++) {
        const char *scenario = eon_table_text(conflicts, i, "scenario");
        const eon_table trials = eon_results_trials(database, scenario, arena);
        for (int row = 0; row < trials.row_count; row++) {
            if (!add_point(figure, scenario,
                           eon_figure_point_of(&trials, row, &MUFI,
                                               eon_table_number(&trials, row, "p_theory"), arena),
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
    eon_figure *figure = eon_figure_create(metric, "Offered load (Erlang)", arena, error);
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
        eon_figure_create(linear, is_time ? "Time" : "Fewest hops between the pair", arena, error);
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
