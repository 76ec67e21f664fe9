#include "report/figures/choice.h"

#include "report/figures/across_scenarios.h"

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
