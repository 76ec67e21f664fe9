#include "report/figure.h"

#include "base/words.h"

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

/* Adds to the last panel. */
static bool add_point(eon_figure *figure, const char *name, eon_figure_point point,
                      eon_arena *arena, eon_error *error) {
    eon_panel *panel = &figure->panels[figure->count - 1];
    eon_series *series = panel->series;
    while (series < panel->series + panel->count && strcmp(series->name, name) != 0) {
        series++;
    }
    if (series == panel->series + EON_MAX_SERIES) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "the figure would have more than %d curves; choose some with --strategy",
                          EON_MAX_SERIES);
    }
    if (series == panel->series + panel->count) {
        *series = (eon_series){.name = name, .style = style_for(figure, name)};
        panel->count++;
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

static eon_figure_point point_of(const eon_table *rows, int row, const eon_metric *metric, double x,
                                 eon_arena *arena) {
    return (eon_figure_point){
        x, eon_table_number(rows, row, metric->name),
        eon_table_number(rows, row, eon_arena_print(arena, "%s_ci95", metric->name)),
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

/* Adds a scenario's points at the value that it has for the key. A curve joins the scenarios whose
 * names are the same but for that value. Scenarios that did not sweep the key are passed over. */
static bool add_swept(eon_figure *figure, const eon_table *rows, const char *key, bool one_load,
                      eon_arena *arena, eon_error *error) {
    const char *scenario = eon_table_text(rows, 0, "scenario");
    const char *mark = eon_arena_print(arena, " %s=", key);
    const char *found = strcasestr(scenario, mark);
    char *rest = NULL;
    const double x = found ? strtod(found + strlen(mark), &rest) : 0;
    if (!found || rest == found + strlen(mark)) {
        return true;
    }
    rest += *rest == '%';
    const char *others = eon_arena_print(arena, "%.*s%s", (int)(found - scenario), scenario, rest);
    eon_panel *panel = figure->panels;
    panel->title = panel->title ? panel->title : others;
    bool added = true;
    for (int row = 0; added && row < rows->row_count; row++) {
        const eon_point_key point = eon_point_of_row(rows, row);
        const char *name = point.strategy;
        name = one_load ? name : eon_arena_print(arena, "%s, %g Erlang", name, point.load);
        name = strcmp(others, panel->title) == 0 ? name
                                                 : eon_arena_print(arena, "%s, %s", name, others);
        added =
            add_point(figure, name, point_of(rows, row, figure->metric, x, arena), arena, error);
    }
    return added;
}

eon_figure *eon_figure_of(const eon_table *summary, const eon_metric *metric, const char *x_key,
                          eon_arena *arena, eon_error *error) {
    eon_figure *figure = EON_NEW(arena, eon_figure, 1);
    if (!figure) {
        (void)eon_out_of_memory(error);
        return NULL;
    }
    figure->metric = metric;
    figure->x_title = x_key ? x_key : "Offered load (Erlang)";
    figure->count = x_key ? 1 : 0;
    const bool one_load = eon_table_group(summary, 0, "load").row_count == summary->row_count;
    bool built = true;
    for (int first = 0; built && first < summary->row_count;) {
        const eon_table rows = eon_table_group(summary, first, "scenario");
        built = x_key ? add_swept(figure, &rows, x_key, one_load, arena, error)
                      : add_panel(figure, &rows, arena, error);
        first += rows.row_count;
    }
    if (built && x_key && figure->panels->count == 0) {
        built = eon_reject(
            error, EON_NO_ORIGIN,
            "no scenario sweeps a number named '%s'; give a key of the config's [sweep]", x_key);
    }
    return built ? figure : NULL;
}
