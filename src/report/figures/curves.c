#include "report/figures/curves.h"

#include "base/words.h"
#include "report/figures/label.h"
#include "report/figures/legend.h"

/* The colours are Okabe and Ito's, which stay distinct under colour blindness. */
static const char *const COLOURS[] = {"#000000", "#0072b2", "#d55e00", "#009e73",
                                      "#cc79a7", "#e69f00", "#56b4e9"};
static const int MARKERS[] = {7, 4, 9, 12, 2, 6, 5, 8, 13, 1, 14};
static const char *const DASHES[] = {"solid", "(8,4)", "(2,3)", "(10,3,2,3)", "(16,6)"};

/* In points. A panel is a little wider than a journal's column. */
static const double PANEL_WIDTH = 300;
static const double PANEL_HEIGHT = 200;
static const double TITLE_HEIGHT = 20;
static const double LEAST_PANEL_HEIGHT = 100;
static const double AXIS_ROOM = 26; /* of a panel's side, that its label cannot use */

static void write_series(eon_buffer *data, const eon_series *series, double floor) {
    for (const eon_figure_point *at = series->points; at < series->points + series->count; at++) {
        const double half_width = isnan(at->half_width) ? 0 : at->half_width;
        if (at->unseen) {
            eon_buffer_print(data, "%.10g NaN NaN NaN %.8g\n", at->x, half_width);
        } else {
            eon_buffer_print(data, "%.10g %.8g %.8g %.8g NaN\n", at->x, at->y,
                             fmax(at->y - half_width, floor), at->y + half_width);
        }
    }
    /* An empty block would not count as one. */
    eon_buffer_print(data, "%s\n\n", series->count == 0 ? "NaN NaN NaN NaN NaN\n" : "");
}

static void write_data(eon_buffer *data, const eon_figure *figure) {
    eon_buffer_print(data, EON_GNUPLOT_DATA_HEADER
                     "mean, 95%% low, 95%% high, upper bound if nothing was blocked\n");
    for (const eon_panel *panel = figure->panels; panel < figure->panels + figure->count; panel++) {
        for (int i = 0; i < panel->count; i++) {
            eon_buffer_print(data, "# %s %s\n", eon_gnuplot_quote(panel->title, data->arena),
                             eon_gnuplot_quote(panel->series[i].name, data->arena));
            write_series(data, &panel->series[i], figure->metric->may_be_negative ? -INFINITY : 0);
        }
    }
}

typedef struct {
    double least;
    double most;
} range;

static range widen(range extent, double value) {
    return (range){fmin(extent.least, value), fmax(extent.most, value)};
}

/* The extent of a panel's x, and of its y added to what is there. */
static range measure(const eon_panel *panel, bool may_be_negative, range *y) {
    range x = {INFINITY, -INFINITY};
    for (const eon_series *series = panel->series; series < panel->series + panel->count;
         series++) {
        for (const eon_figure_point *at = series->points; at < series->points + series->count;
             at++) {
            x = widen(x, at->x);
            /* Room below a bound for its arrow. A bar that goes far lower runs off the axis. */
            *y = widen(*y, at->unseen        ? at->half_width / 3
                           : may_be_negative ? at->y - at->half_width
                                             : fmax(at->y - at->half_width, at->y / 3));
            *y = widen(widen(*y, at->y + at->half_width), at->unseen ? at->half_width : at->y);
        }
    }
    return x;
}

/* 1, 2, 5, 10 and so on for steps 0, 1, 2, 3. */
static double round_step(int step) {
    static const double MANTISSAS[] = {1, 2, 5};
    const int decade = (int)floor(step / 3.0);
    return MANTISSAS[step - 3 * decade] * pow(10, decade);
}

/* Returns the range that it set. */
static range write_log_axis(eon_buffer *script, range y, bool is_probability) {
    const int lowest = -60;
    int bottom = lowest;
    while (round_step(bottom + 1) < y.least) {
        bottom++;
    }
    int top = bottom + 1;
    while (round_step(top) < y.most && !(is_probability && top >= 0) && top < -lowest) {
        top++;
    }
    eon_buffer_print(script, "set logscale y\n");
    if (top - bottom > 7) {
        eon_buffer_print(script, "set format y \"10^{%%T}\"\nset mytics 10\n");
    } else {
        eon_buffer_print(script, "set ytics (");
        for (int step = bottom; step <= top; step++) {
            eon_buffer_print(script, "%g%s", round_step(step), step < top ? ", " : ")\n");
        }
    }
    eon_buffer_print(script, "bottom = %g\nset yrange [bottom:%g]\n", round_step(bottom),
                     round_step(top));
    return (range){round_step(bottom), round_step(top)};
}

static const char *x_label_of(const eon_figure *figure) {
    return figure->look.x_label ? figure->look.x_label : figure->x_title;
}

static const char *y_label_of(const eon_figure *figure) {
    return figure->look.y_label ? figure->look.y_label : figure->metric->title;
}

/* The height that the words along the axis take when they are slanted; 0 if they fit level. */
static double slant_of(const eon_figure *figure, double room) {
    double widest = 0;
    int count = 0;
    for (; figure->x_words[count]; count++) {
        widest = fmax(widest, eon_label_width(figure->x_words[count]));
    }
    return widest * count > room - AXIS_ROOM ? widest / 2 : 0;
}

static void write_x_axis(eon_buffer *script, const eon_figure *figure, double room) {
    eon_buffer_print(script, "set xlabel %s noenhanced\n",
                     eon_quote_label(x_label_of(figure), room, script->arena));
    for (int i = 0; figure->x_words[i]; i++) {
        eon_buffer_print(script, "%s%s %d%s", i == 0 ? "set xtics noenhanced (" : "",
                         eon_gnuplot_quote_tic(figure->x_words[i], script->arena), i,
                         figure->x_words[i + 1] ? ", " : ")\n");
    }
    if (slant_of(figure, room) > 0) {
        eon_buffer_print(script, "set xtics rotate by 30 right\n");
    }
}

static void write_y_axis(eon_buffer *script, const eon_figure *figure, double label_room) {
    range y = {INFINITY, -INFINITY};
    for (int i = 0; i < figure->count; i++) {
        measure(&figure->panels[i], figure->metric->may_be_negative, &y);
    }
    eon_buffer_print(script, "set ylabel %s noenhanced\n",
                     eon_quote_label(y_label_of(figure), label_room, script->arena));
    if (figure->metric->logarithmic && y.least > 0) {
        y = write_log_axis(script, y, figure->metric->is_blocking);
        eon_buffer_print(script, "arrow_ratio = %.3f\n", fmax(pow(y.least / y.most, 0.07), 0.34));
    } else if (figure->metric->may_be_negative && y.least <= y.most) {
        const double room = fmax(0.08 * (y.most - y.least), 0.05);
        eon_buffer_print(script, "bottom = %g\nset yrange [bottom:%g]\n", y.least - room,
                         y.most + room);
    } else {
        eon_buffer_print(script, "bottom = 0\nset yrange [bottom:%g]\n",
                         y.most > 0 ? 1.08 * y.most : 1);
    }
}

static void write_curves(eon_buffer *plots, const eon_series *series, int index) {
    size_t unseen = 0;
    bool has_bars = false;
    for (size_t i = 0; i < series->count; i++) {
        unseen += series->points[i].unseen;
        has_bars = has_bars || !isnan(series->points[i].half_width);
    }
    const int style = series->style + 1;
    if (unseen < series->count) {
        eon_buffer_print(plots, ", \\\n  data index %d using 1:2 with %s ls %d notitle", index,
                         eon_plotting_style(series), style);
    }
    if (unseen < series->count && has_bars) {
        eon_buffer_print(plots,
                         ", \\\n  data index %d using 1:2:($3 > bottom ? $3 : bottom):4 with "
                         "yerrorbars ls %d dt solid lw 0.8 pt -1 notitle",
                         index, style);
    }
    if (unseen > 0) {
        eon_buffer_print(plots,
                         ", \\\n  data index %d using 1:5 with points ls %d notitle"
                         ", \\\n  data index %d using 1:5:(0):($5 * (arrow_ratio - 1)) with "
                         "vectors filled head ls %d dt solid notitle",
                         index, style, index, style);
    }
}

/* Leaves its plot command open. */
static void write_panel(eon_buffer *script, const eon_panel *panel, bool has_words, int *index) {
    range unused = {0};
    const range x = measure(panel, false, &unused);
    const double margin = has_words          ? 0.5
                          : x.most > x.least ? 0.04 * (x.most - x.least)
                                             : fmax(0.1 * fabs(x.most), 1e-9);
    eon_buffer_print(script, "set xrange [%.10g:%.10g]\nplot NaN notitle", x.least - margin,
                     x.most + margin);
    for (int i = 0; i < panel->count; i++) {
        write_curves(script, &panel->series[i], (*index)++);
    }
}

static void write_styles(eon_buffer *script, const eon_figure *figure) {
    int styles = 0;
    for (const eon_panel *panel = figure->panels; panel < figure->panels + figure->count; panel++) {
        for (int i = 0; i < panel->count; i++) {
            styles = EON_MAX(styles, panel->series[i].style + 1);
        }
    }
    for (int i = 0; i < styles; i++) {
        eon_buffer_print(script, "set style line %d lc rgb \"%s\" lw 1.2 pt %d dt %s\n", i + 1,
                         COLOURS[i % EON_COUNT(COLOURS)], MARKERS[i % EON_COUNT(MARKERS)],
                         DASHES[i % EON_COUNT(DASHES)]);
    }
    eon_buffer_print(script, "set grid ytics lt 1 lc rgb \"#dddddd\" lw 0.6\n"
                             "set errorbars 1 dt solid\n"
                             "set pointintervalbox 1e-6 # or an error bar blanks out its marker\n");
}

typedef struct {
    int columns, rows;
    double width, height;
    double panel_height;
    double title_height;
    double x_room, y_room; /* for the labels of the axes */
    double least_y_room;
    eon_legend legend;
} layout;

static void lay_out(layout *self, const eon_figure *figure) {
    const eon_look *look = &figure->look;
    self->columns = figure->count > 4 ? 3 : EON_MIN(figure->count, 2);
    if (look->width > 0) {
        self->columns = EON_MAX(EON_MIN(self->columns, (int)(2 * look->width / PANEL_WIDTH)), 1);
    }
    self->rows = (figure->count + self->columns - 1) / self->columns;
    self->width = look->width > 0 ? look->width : self->columns * PANEL_WIDTH;
    eon_lay_out_legend(&self->legend, figure, self->width);
    self->width = look->width > 0 ? self->width : fmax(self->width, self->legend.width);
    self->title_height = !look->title                               ? 0
                         : eon_label_fits(look->title, self->width) ? TITLE_HEIGHT
                                                                    : 1.5 * TITLE_HEIGHT;
    const double strips = self->legend.height + self->title_height;
    self->x_room = self->width / self->columns - AXIS_ROOM;
    const double frame =
        AXIS_ROOM + slant_of(figure, self->x_room) + (figure->count > 1 ? TITLE_HEIGHT : 0);
    /* gnuplot breaks off a legend that is taller than its panel's curves. */
    self->least_y_room = fmax(self->legend.height + AXIS_ROOM, LEAST_PANEL_HEIGHT - AXIS_ROOM);
    self->panel_height = look->height > 0
                             ? (look->height - strips) / self->rows
                             : frame + fmax(PANEL_HEIGHT - AXIS_ROOM, self->least_y_room);
    self->height = strips + self->rows * self->panel_height;
    self->y_room = self->panel_height - frame;
}

bool eon_check_size(const eon_figure *figure, eon_error *error) {
    layout self;
    lay_out(&self, figure);
    const double y_room = fmax(eon_room_for_label(y_label_of(figure)), self.least_y_room);
    const double height = self.height + self.rows * fmax(y_room - self.y_room, 0);
    const double width = fmax(
        self.width + self.columns * fmax(eon_room_for_label(x_label_of(figure)) - self.x_room, 0),
        fmax(self.legend.width, figure->look.title ? eon_room_for_label(figure->look.title) : 0));
    return (height <= self.height && width <= self.width) ||
           eon_reject(error, EON_NO_ORIGIN,
                      "the curves, labels and legend need at least %.0fx%.0fmm; give a larger "
                      "--size, fewer curves, or shorter labels and names",
                      ceil(width * 25.4 / 72), ceil(height * 25.4 / 72));
}

static void write_panels(eon_buffer *script, const eon_figure *figure, const layout *self) {
    eon_buffer_print(script, "set size %.4f, %.4f\n", 1.0 / self->columns,
                     self->panel_height / self->height);
    for (int i = 0, index = 0; i < figure->count; i++) {
        const int rows_below = self->rows - 1 - i / self->columns;
        eon_buffer_print(script, "\nset origin %.4f, %.4f\n",
                         (double)(i % self->columns) / self->columns,
                         (self->legend.height + rows_below * self->panel_height) / self->height);
        if (figure->count > 1) {
            eon_buffer_print(script, "set title %s noenhanced\n",
                             eon_gnuplot_quote(figure->panels[i].title, script->arena));
        }
        write_panel(script, &figure->panels[i], figure->x_words[0], &index);
        if (i == figure->count - 1) {
            eon_write_legend(script, &self->legend);
        }
        eon_buffer_print(script, "\n%s", i == 0 && figure->look.title ? "unset label 1\n" : "");
    }
}

eon_chart eon_chart_of_curves(const eon_figure *figure, eon_arena *arena) {
    const eon_look *look = &figure->look;
    layout self;
    lay_out(&self, figure);
    eon_chart chart = {self.width, self.height, {.arena = arena}, {.arena = arena}};
    eon_buffer *script = &chart.commands;
    write_data(&chart.data, figure);
    write_styles(script, figure);
    eon_place_legend(script, &self.legend, self.height);
    if (look->title) {
        eon_buffer_print(script, "set label 1 %s at screen 0.5, %.4f center noenhanced\n",
                         eon_quote_label(look->title, self.width, arena),
                         1 - 0.6 * TITLE_HEIGHT / self.height);
    }
    write_x_axis(script, figure, self.x_room);
    write_y_axis(script, figure, self.y_room);
    eon_buffer_print(script, "set multiplot\n");
    write_panels(script, figure, &self);
    eon_buffer_print(script, "unset multiplot\n");
    return chart;
}
