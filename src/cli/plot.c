#include "base/files.h"
#include "base/words.h"
#include "cli/common.h"
#include "cli/look.h"
#include "cli/stored.h"
#include "report/figures/across_scenarios.h"
#include "report/figures/choice.h"
#include "report/figures/curves.h"
#include "report/figures/gnuplot.h"
#include "report/figures/overlays.h"
#include "report/figures/spectrum_chart.h"
#include "report/figures/sweeps.h"
#include "report/tables/notes.h"

#include <unistd.h>

/* The user did not name these files, so one that eonsim did not write is left alone. */
static bool write_beside(const char *image_path, const char *ending, const char *header,
                         const eon_buffer *text, eon_error *error) {
    const char *path = eon_arena_print(
        text->arena, "%.*s%s", (int)(eon_file_ending(image_path) - image_path), image_path, ending);
    if (access(path, F_OK) == 0 && !eon_file_starts_with(path, header)) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "'%s' exists, and eonsim did not write it; give the figure another name",
                          path);
    }
    return eon_write_file(path, text, error);
}

static bool write_script(const eon_chart *chart, eon_image_format format, const char *path,
                         eon_arena *arena, eon_error *error) {
    const char *stem = eon_file_stem(path, arena);

    eon_buffer script = {.arena = arena};
    eon_gnuplot_script(&script, chart, format, eon_arena_print(arena, "%s.dat", stem),
                       eon_arena_print(arena, "%s%s", stem, eon_file_ending(path)));

    return write_beside(path, ".dat", EON_GNUPLOT_DATA_HEADER, &chart->data, error) &&
           write_beside(path, ".gp", EON_GNUPLOT_SCRIPT_HEADER, &script, error);
}

static bool add_overlays(eon_figure *figure, const eon_invocation *invocation,
                         const eon_table *bounds, eon_buffer *warnings, eon_error *error) {
    const char *points = eon_option_value(invocation, "points");
    if (!figure->is_against_load) {
        return !points ||
               eon_reject(error, EON_NO_ORIGIN, "--points are drawn against load; leave out --x");
    }
    return (eon_option_value(invocation, "no-bounds") ||
            eon_figure_add_bounds(figure, bounds, invocation->arena, error)) &&
           (!points || eon_figure_add_points(figure, points, warnings, error));
}

static void suggest_axis(const eon_figure *figure, eon_database *database, const eon_table *rows,
                         eon_buffer *warnings) {
    eon_swept_key sweeps[EON_MAX_SWEPT_KEYS];
    if (figure->is_against_load && eon_table_group(rows, 0, "load").row_count == rows->row_count &&
        eon_find_swept_keys(sweeps, database, rows, warnings->arena) > 0) {
        eon_warn(warnings, EON_NO_ORIGIN, "there is one load; for curves, add --x %s", sweeps->key);
    }
}

static eon_figure *figure_of_runs(const eon_invocation *invocation, eon_database *database,
                                  const eon_stored_results *results, eon_error *error) {
    eon_table rows = results->summary;
    eon_buffer warnings = {.arena = invocation->arena};
    eon_figure *figure = eon_figure_of_runs(database, &rows, eon_option_value(invocation, "metric"),
                                            eon_option_value(invocation, "x"), &warnings, error);
    if (figure && !add_overlays(figure, invocation, &results->bounds, &warnings, error)) {
        figure = NULL;
    }
    if (figure) {
        eon_warn_of_left_out(&warnings, database, &rows);
        suggest_axis(figure, database, &rows, &warnings);
    }
    eon_print_warnings(&warnings);
    return figure;
}

static bool make_chart(eon_chart *chart, eon_look look, const eon_invocation *invocation,
                       eon_database *database, const eon_stored_results *results,
                       eon_error *error) {
    enum {
        SPECTRUM,
        MAX_SLOT,
        PORTS,
        MUFI
    };
    static const char *const STATIC_METRICS[] = {"spectrum", "max_slot", "ports", "mufi", NULL};
    const eon_table *plans = &results->plans;
    const char *name = eon_option_value(invocation, "metric");
    int metric = name ? eon_find_word(name, STATIC_METRICS) : -1;
    if (!name && results->summary.row_count == 0 &&
        plans->row_count + results->conflicts.row_count > 0) {
        const bool is_series = !isnan(eon_table_number(plans, 0, "mean_demand")) &&
                               eon_table_group(plans, 0, "scenario").row_count < plans->row_count;
        const int against_demand = *eon_table_text(plans, 0, "scheme") ? MAX_SLOT : PORTS;
        metric = plans->row_count == 0 ? MUFI : is_series ? against_demand : SPECTRUM;
    }
    if (metric >= 0 && eon_option_value(invocation, "x")) {
        return eon_reject(error, EON_NO_ORIGIN, "--x is for simulations, not for %s; leave it out",
                          STATIC_METRICS[metric]);
    }
    eon_figure *figure = NULL;
    switch (metric) {
    case SPECTRUM:
        return eon_option_value(invocation, "label")
                   ? eon_reject(error, EON_NO_ORIGIN,
                                "--label is for curves, and a spectrum has none; use --title")
                   : eon_chart_of_spectra(chart, database, plans, look, invocation->arena, error);
    case MAX_SLOT:
    case PORTS:
        figure =
            eon_figure_against_demand(database, plans, metric == PORTS, invocation->arena, error);
        break;
    case MUFI:
        figure = eon_figure_of_trials(database, &results->conflicts, invocation->arena, error);
        break;
    default:
        figure = figure_of_runs(invocation, database, results, error);
    }
    if (!figure || !eon_relabel(figure, invocation, error)) {
        return false;
    }
    figure->look = look;
    *chart = eon_chart_of_curves(figure, invocation->arena);
    return eon_check_size(figure, error);
}

static bool draw(const eon_invocation *invocation, eon_database *database,
                 const eon_stored_results *results, eon_error *error) {
    eon_arena *arena = invocation->arena;
    const char *path = eon_option_value(invocation, "output");
    const int format = path ? eon_find_word(eon_file_ending(path), eon_image_endings) : -1;
    if (format < 0) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "plot needs an image to write; give -o FILE.svg, FILE.pdf or FILE.png");
    }
    eon_chart chart;
    eon_buffer image = {.arena = arena};
    eon_look look;
    return eon_read_look(&look, invocation, (eon_image_format)format, error) &&
           make_chart(&chart, look, invocation, database, results, error) &&
           (!eon_option_value(invocation, "script") ||
            write_script(&chart, (eon_image_format)format, path, arena, error)) &&
           eon_gnuplot_draw(&chart, (eon_image_format)format, &image, error) &&
           eon_write_file(path, &image, error);
}

static bool plot(eon_invocation *invocation, eon_error *error) {
    return eon_with_results(invocation, draw, error);
}

const eon_command eon_plot_command = {
    .name = "plot",
    .operands = EON_STORED_OPERAND " -o FILE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "draw a figure for a paper",
    .description = "Draws a metric against load, with 95% confidence intervals: a curve for each\n"
                   "strategy, and a panel for each scenario. Needs gnuplot. Without simulations,\n"
                   "it draws whichever of these metrics suits the database:\n\n"
                   "  spectrum  of each fibre in a plan\n"
                   "  max_slot  of protection schemes, against the demand\n"
                   "  ports     of waveband plans, against the demand\n"
                   "  mufi      the slots that a conflict analysis needs, against the chance of a "
                   "conflict" EON_STORED_HELP,
    .options =
        {
            {"output", 'o', "FILE", "the figure: .svg, .pdf or .png"},
            EON_METRIC_OPTION,
            {"x", 0, "SECTION.KEY", "plot against a setting, time or hops instead of load"},
            {"script", 0, NULL, "also write the gnuplot script (.gp) and its data (.dat)"},
            {"points", 0, "FILE", "also draw those of a table of series, load and value"},
            {"no-bounds", 0, NULL, "leave out any that 'eonsim bounds' has stored"},
            EON_LOOK_OPTIONS,
            EON_FILTER_OPTIONS,
        },
    .run = plot,
};
