/* A figure as data: panels of series of points with intervals, taken from the summary. */
#pragma once

#include "report/metric.h"
#include "store/results.h"

enum {
    EON_MAX_PANELS = 12,
    EON_MAX_SERIES = 24, /* in a panel */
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
    eon_panel panels[EON_MAX_PANELS];
    int count;
} eon_figure;

/* Against load, with a panel for each scenario or, given a setting's key, in one panel against that
 * setting. Rejects a figure too full to read. */
eon_figure *eon_figure_of(const eon_table *summary, const eon_metric *metric, const char *x_key,
                          eon_arena *arena, eon_error *error);
