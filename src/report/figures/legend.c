#include "report/figures/legend.h"

#include "report/figures/gnuplot_script.h"

#include <string.h>

enum {
    MOST_MARKERS = 60 /* on one curve; more would hide it */
};

/* In points, for the widest of the three formats. */
static const double CHARACTER_WIDTH = 5.4;
static const double SAMPLE_WIDTH = 32;
static const double ROW_HEIGHT = 10;
static const double CLEARANCE = 6;

static const char ARROW_ENTRY[] = "↓ upper bound";

const char *eon_plotting_style(const eon_series *series) {
    return series->is_scatter ? "points" : series->count > MOST_MARKERS ? "lines" : "linespoints";
}

static void add_entry(eon_legend *legend, const eon_series *series) {
    int place = 0;
    while (place < legend->count && strcmp(legend->entries[place]->name, series->name) != 0) {
        place++;
    }
    if (place == legend->count) {
        legend->entries[legend->count++] = series;
    }
    for (size_t i = 0; i < series->count; i++) {
        legend->has_arrow = legend->has_arrow || series->points[i].unseen;
    }
}

void eon_lay_out_legend(eon_legend *legend, const eon_figure *figure, double width) {
    legend->count = 0;
    legend->has_arrow = false;
    for (const eon_panel *panel = figure->panels; panel < figure->panels + figure->count; panel++) {
        for (int i = 0; i < panel->count; i++) {
            add_entry(legend, &panel->series[i]);
        }
    }
    int longest = legend->has_arrow ? eon_character_count(ARROW_ENTRY) : 0;
    for (int i = 0; i < legend->count; i++) {
        longest = EON_MAX(longest, eon_character_count(legend->entries[i]->name));
    }
    const double column = SAMPLE_WIDTH + CHARACTER_WIDTH * longest;
    const int columns = EON_MAX((int)(width / column), 1);
    legend->rows = EON_MAX((legend->count + legend->has_arrow + columns - 1) / columns, 1);
    legend->width = column * columns;
    legend->height = ROW_HEIGHT * legend->rows + 2 * CLEARANCE;
}

void eon_place_legend(eon_buffer *script, const eon_legend *legend, double chart_height) {
    eon_buffer_print(script,
                     "set key at screen 0.5, %.4f center top vertical maxrows %d Left reverse "
                     "samplen 3\n",
                     (legend->height - CLEARANCE) / chart_height, legend->rows);
}

void eon_write_legend(eon_buffer *script, const eon_legend *legend) {
    for (int i = 0; i < legend->count; i++) {
        const eon_series *series = legend->entries[i];
        eon_buffer_print(script, ", \\\n  keyentry with %s ls %d title %s noenhanced",
                         eon_plotting_style(series), series->style + 1,
                         eon_gnuplot_quote(series->name, script->arena));
    }
    if (legend->has_arrow) {
        eon_buffer_print(script, ", \\\n  keyentry with labels title \"%s\"", ARROW_ENTRY);
    }
}
