/* A figure as data: panels of series of points with intervals, taken from the summary. */
#pragma once

#include "base/warnings.h"
#include "report/figures/gnuplot_script.h"
#include "report/tables/metric.h"
#include "store/series.h"

enum {
    EON_MAX_PANELS = 12,
    EON_MAX_SERIES = 24, /* in a panel */
    EON_MAX_WORDS = 12,  /* along an axis */
};

typedef struct {
    double x;
    double y;
    double half_width; /* NaN if unknown; the upper bound if `unseen` */
    bool unseen;       /* nothing was blocked */
} eon_figure_point;

typedef struct {
    const char *name;
    int style;                /* the same in every panel for the same name */
    bool is_scatter;          /* no line joins its points */
    eon_figure_point *points; /* by x */
    size_t count, capacity;
} eon_series;

typedef struct {
    const char *title;
    eon_series series[EON_MAX_SERIES];
    int count;
} eon_panel;

typedef struct {
    const eon_metric *metric;
    const char *x_title;
    const char *x_words[EON_MAX_WORDS + 1]; /* if there are any, x is a place among them */
    bool is_against_load;
    eon_panel panels[EON_MAX_PANELS];
    int count;
    eon_look look;
} eon_figure;

/* With no panel yet; NULL if memory ran out. */
eon_figure *eon_figure_create(const eon_metric *metric, const char *x_title, eon_arena *arena,
                              eon_error *error);

/* From a row that has the metric and its interval. */
eon_figure_point eon_figure_point_of(const eon_table *rows, int row, const eon_metric *metric,
                                     double x, eon_arena *arena);

/* The panel's series of that name, which is added if it is new. Rejects one too many. */
eon_series *eon_figure_series(const eon_figure *figure, eon_panel *panel, const char *name,
                              eon_error *error);

bool eon_figure_add_point(const eon_figure *figure, eon_panel *panel, const char *name,
                          eon_figure_point point, eon_arena *arena, eon_error *error);

/* Each of these rejects a figure too full to read. This one has a panel for each scenario. */
eon_figure *eon_figure_against_load(const eon_table *summary, const eon_metric *metric,
                                    eon_arena *arena, eon_error *error);

/* This one for each scenario and load. Against time the metric is rbp, bbp or utilization, and
 * against hops rbp. */
eon_figure *eon_figure_of_series(eon_database *database, const eon_table *summary,
                                 const eon_metric *metric, eon_series_axis axis, eon_arena *arena,
                                 eon_error *error);

/* The slots needed against intersecting probability, with a series for each row of
 * eon_results_conflicts. */
eon_figure *eon_figure_of_trials(eon_database *database, const eon_table *conflicts,
                                 eon_arena *arena, eon_error *error);
