#include "report/figures/channel_chart.h"

#include "report/figures/curves.h"

/* Whether a gap, as between two bands, is to break the line before that channel. */
static bool starts_anew(const eon_table *rows, int row) {
    const double before = eon_table_number(rows, row - 1, "thz");
    return row > 1 && eon_table_number(rows, row, "thz") - before >
                          1.5 * (before - eon_table_number(rows, row - 2, "thz"));
}

static void add_curves(eon_panel *panel, const eon_table *rows, eon_arena *arena) {
    static const char *const CURVES[][2] = {{"snr_db", "all noise"},
                                            {"snr_ase_db", "amplifiers alone"},
                                            {"snr_nli_db", "nonlinear alone"},
                                            {"snr_crosstalk_db", "crosstalk alone"}};
    panel->title = eon_table_text(rows, 0, "scenario");
    for (int i = 0; i < EON_COUNT(CURVES); i++) {
        eon_series series = {CURVES[i][1], i,
                             .points = EON_NEW(arena, eon_figure_point, 2 * rows->row_count)};
        for (int row = 0; series.points && row < rows->row_count; row++) {
            if (series.count > 0 && starts_anew(rows, row)) {
                series.points[series.count++] =
                    (eon_figure_point){eon_table_number(rows, row, "thz"), NAN, .half_width = NAN};
            }
            series.points[series.count] =
                (eon_figure_point){eon_table_number(rows, row, "thz"),
                                   eon_table_number(rows, row, CURVES[i][0]), .half_width = NAN};
            series.count += isnan(series.points[series.count].y) ? 0 : 1;
        }
        panel->series[panel->count] = series;
        panel->count += series.count > 0;
    }
}

bool eon_chart_of_channels(eon_chart *chart, const eon_table *rows, eon_arena *arena,
                           eon_error *error) {
    static const eon_metric SNR = {.title = "SNR (dB)", .may_be_negative = true};
    eon_figure figure = {&SNR, .x_title = "Frequency (THz)"};
    for (int first = 0; first < rows->row_count;) {
        const eon_table own = eon_table_group(rows, first, "scenario");
        if (figure.count == EON_MAX_PANELS) {
            return eon_reject(
                error, EON_NO_ORIGIN,
                "a figure holds %d scenarios; choose some of the sweep's values with --set",
                EON_MAX_PANELS);
        }
        add_curves(&figure.panels[figure.count], &own, arena);
        if (figure.panels[figure.count++].count == 0) {
            return eon_reject(error, EON_NO_ORIGIN,
                              "the path has no noise to draw; give it a length");
        }
        first += own.row_count;
    }
    *chart = eon_chart_of_curves(&figure, arena);
    return true;
}
