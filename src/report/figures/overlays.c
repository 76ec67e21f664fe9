#include "report/figures/overlays.h"

#include "base/words.h"
#include "input/equipment/table.h"
#include "input/text/file.h"
#include "report/tables/bound_tables.h"
#include "store/bounds.h"

#include <string.h>

/* A bound much further down would squash the strategies' curves. */
static double lowest_to_show(const eon_panel *panel) {
    double lowest = 1;
    for (const eon_series *series = panel->series; series < panel->series + panel->count;
         series++) {
        for (const eon_figure_point *at = series->points; at < series->points + series->count;
             at++) {
            lowest = fmin(lowest, at->unseen ? at->half_width : at->y);
        }
    }
    return fmin(lowest / 10, 1e-5);
}

static bool add_method(eon_figure *figure, eon_panel *panel, const eon_table *rows,
                       const char *method, double lowest, eon_arena *arena, eon_error *error) {
    const char *label = NULL;
    bool is_shown = false;
    for (int row = 0; row < rows->row_count; row++) {
        if (strcmp(eon_table_text(rows, row, "method"), method) != 0 ||
            strcmp(eon_table_text(rows, row, "metric"), figure->metric->name) != 0) {
            continue;
        }
        const eon_figure_point point = {eon_table_number(rows, row, "load"),
                                        eon_table_number(rows, row, "value"),
                                        eon_table_number(rows, row, "ci95"), false};
        label = eon_bound_label(rows, row, arena);
        if (point.y >= lowest && !eon_figure_add_point(figure, panel, label, point, arena, error)) {
            return false;
        }
        is_shown = is_shown || point.y >= lowest;
    }
    return is_shown || !label ||
           eon_figure_series(figure, panel, eon_arena_print(arena, "%s: off scale", label), error);
}

bool eon_figure_add_bounds(eon_figure *figure, const eon_table *bounds, eon_arena *arena,
                           eon_error *error) {
    bool added = true;
    for (eon_panel *panel = figure->panels; panel < figure->panels + figure->count; panel++) {
        const int first = eon_table_find(bounds, "scenario", panel->title);
        const eon_table rows =
            first < 0 ? (eon_table){0} : eon_table_group(bounds, first, "scenario");
        const double lowest = lowest_to_show(panel);
        for (int method = 0; added && method < EON_BOUND_METHODS && panel->count < EON_MAX_SERIES;
             method++) {
            added = add_method(figure, panel, &rows, eon_bound_method_names[method], lowest, arena,
                               error);
        }
    }
    return added;
}

enum {
    SERIES,
    LOAD,
    VALUE,
    METRIC,
    SCENARIO,
};

/* A scenario that has become "name #2" is still that one. */
static bool is_of_scenario(const eon_panel *panel, const char *scenario) {
    const size_t length = strlen(scenario);
    return length == 0 ||
           (strncmp(panel->title, scenario, length) == 0 &&
            (panel->title[length] == '\0' || strncmp(panel->title + length, " #", 2) == 0));
}

static bool add_row(eon_figure *figure, const eon_named_table *table, const eon_row *row,
                    int *shown, eon_buffer *warnings) {
    const char *name = eon_table_field(table, row, SERIES);
    const char *metric = eon_table_field(table, row, METRIC);
    eon_figure_point point = {.half_width = NAN};
    if (!eon_table_real(table, row, LOAD, 0, 1e12, &point.x) ||
        !eon_table_real(table, row, VALUE, -1e30, 1e30, &point.y)) {
        return false;
    }
    if (!*name) {
        return eon_reject(table->error, row->origin, "the series has no name; give it one");
    }
    if (*metric && strcasecmp(metric, figure->metric->name) != 0 && !eon_metric_named(metric)) {
        eon_warn(warnings, row->origin, "eonsim has no metric '%.60s', so this row is not drawn",
                 metric);
    }
    if (*metric && strcasecmp(metric, figure->metric->name) != 0) {
        return true;
    }
    if (figure->metric->is_blocking && (point.y <= 0 || point.y > 1)) {
        return eon_reject(
            table->error, row->origin,
            "blocking of %g cannot be drawn; give a probability above 0, and not a percentage",
            point.y);
    }
    for (eon_panel *panel = figure->panels; panel < figure->panels + figure->count; panel++) {
        if (is_of_scenario(panel, eon_table_field(table, row, SCENARIO))) {
            const int known = panel->count;
            if (!eon_figure_add_point(figure, panel, name, point, warnings->arena, table->error)) {
                return false;
            }
            panel->series[panel->count - 1].is_scatter |= panel->count > known;
            if (!eon_figure_series(figure, panel, name, table->error)->is_scatter) {
                return eon_reject(
                    table->error, row->origin,
                    "the figure has a curve '%.200s' already; give the series another name", name);
            }
            (*shown)++;
        }
    }
    return true;
}

bool eon_figure_add_points(eon_figure *figure, const char *path, eon_buffer *warnings,
                           eon_error *error) {
    const eon_column_form forms[] = {
        {"series", EON_WORDS("series", "label", "method", "strategy"), NULL, false},
        {"load", EON_WORDS("load", "erlang"), NULL, false},
        {"value", EON_WORDS("value", "blocking"), EON_WORDS("percent"), false},
        {"metric", EON_WORDS("metric"), .is_optional = true},
        {"scenario", EON_WORDS("scenario"), .is_optional = true},
        {0},
    };
    eon_text text = {0};
    eon_named_table table;
    bool added = eon_read_input(&text, path, (eon_origin){"--points", 0}, warnings, error) &&
                 eon_named_table_read(&table, forms, &text, warnings, error);
    int shown = 0;
    for (const eon_row *row = added ? table.rows : NULL; added && row < table.end; row++) {
        added = add_row(figure, &table, row, &shown, warnings);
    }
    if (added && shown == 0) {
        eon_warn(warnings, (eon_origin){path, 0},
                 "no point is of this figure's scenarios and of %s", figure->metric->name);
    }
    return added;
}
