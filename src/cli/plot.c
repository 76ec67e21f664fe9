#include "base/files.h"
#include "base/words.h"
#include "cli/common.h"
#include "report/gnuplot.h"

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

static bool write_script(const eon_figure *figure, eon_image_format format, const char *path,
                         eon_arena *arena, eon_error *error) {
    const char *stem = eon_file_stem(path, arena);

    eon_buffer script = {.arena = arena};
    eon_buffer data = {.arena = arena};
    eon_gnuplot_script(&script, figure, format, eon_arena_print(arena, "%s.dat", stem),
                       eon_arena_print(arena, "%s%s", stem, eon_file_ending(path)));
    eon_gnuplot_data(&data, figure, true);
    return write_beside(path, ".dat", EON_GNUPLOT_DATA_HEADER, &data, error) &&
           write_beside(path, ".gp", EON_GNUPLOT_SCRIPT_HEADER, &script, error);
}

static bool draw(const eon_invocation *invocation, eon_database *database, const eon_table *summary,
                 eon_error *error) {
    eon_arena *arena = invocation->arena;
    const char *path = eon_option_value(invocation, "output");
    const int format = path ? eon_find_word(eon_file_ending(path), eon_image_endings) : -1;
    if (format < 0) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "plot needs an image to write; give -o FILE.svg, FILE.pdf or FILE.png");
    }
    const eon_metric *metric =
        eon_find_metric(eon_option_value(invocation, "metric"), arena, error);
    if (!metric || !eon_require_results(database, summary, error)) {
        return false;
    }
    const char *x_key = eon_option_value(invocation, "x");
    eon_buffer warnings = {.arena = arena};
    const eon_figure *figure =
        x_key ? eon_figure_against_setting(database, summary, metric, x_key, &warnings, error)
              : eon_figure_against_load(summary, metric, arena, error);
    eon_print_warnings(&warnings);
    eon_buffer image = {.arena = arena};
    return figure &&
           (!eon_option_value(invocation, "script") ||
            write_script(figure, (eon_image_format)format, path, arena, error)) &&
           eon_gnuplot_draw(figure, (eon_image_format)format, &image, error) &&
           eon_write_file(path, &image, error);
}

static bool plot(eon_invocation *invocation, eon_error *error) {
    return eon_with_results(invocation, draw, error);
}

const eon_command eon_plot_command = {
    .name = "plot",
    .operands = "DB -o FILE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "draw a figure for a paper",
    .description = "Draws a metric against load, with 95% confidence intervals: a curve for each\n"
                   "strategy, and a panel for each scenario. Needs gnuplot.",
    .options =
        {
            {"output", 'o', "FILE", "the figure: .svg, .pdf or .png"},
            EON_METRIC_OPTION,
            {"x", 0, "SECTION.KEY", "plot against a setting instead of load"},
            {"script", 0, NULL, "also write the gnuplot script (.gp) and its data (.dat)"},
            EON_FILTER_OPTIONS,
        },
    .run = plot,
};
