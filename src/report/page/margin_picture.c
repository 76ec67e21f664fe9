#include "report/page/margin_picture.h"

#include "report/page/html.h"
#include "report/tables/format.h"
#include "store/margins.h"
#include "store/runs.h"

/* Okabe and Ito's. */
static const char *const COLOURS[] = {"#0072b2", "#e69f00", "#009e73", "#cc79a7",
                                      "#56b4e9", "#d55e00", "#f0e442", "#000000"};

/* In the picture's own units. */
enum {
    LEFT = 44,
    TOP = 8,
    WIDTH = 440,
    HEIGHT = 180,
};

typedef struct {
    eon_table modulations;
    int bins;
    double tallest;
} scale;

static int bin_of(const eon_table *margins, int row) {
    const double bin = eon_table_number(margins, row, "margin_db") / EON_MARGIN_STEP_DB + 1;
    return (int)fmin(fmax(bin, 0), EON_MARGIN_BINS - 1);
}

static void survey(scale *all, const eon_table *margins) {
    double stacks[EON_MARGIN_BINS] = {0};
    for (int row = 0; row < margins->row_count; row++) {
        const char *name = eon_table_text(margins, row, "modulation");
        const int bin = bin_of(margins, row);
        if (eon_table_find(&all->modulations, "name", name) < 0) {
            eon_table_add(&all->modulations, EON_CELLS(eon_string(name)));
        }
        stacks[bin] += eon_table_number(margins, row, "share");
        all->tallest = fmax(all->tallest, stacks[bin]);
        all->bins = EON_MAX(all->bins, bin + 1);
    }
}

static const char *colour_of(const scale *all, const char *modulation) {
    return COLOURS[EON_MAX(eon_table_find(&all->modulations, "name", modulation), 0) %
                   EON_COUNT(COLOURS)];
}

static void draw_axes(eon_buffer *page, const scale *all) {
    const int percent_step = 1 + (int)(100 * all->tallest / 5);
    for (int percent = 0; percent <= 100 * all->tallest; percent += percent_step) {
        const double y = TOP + HEIGHT * (1 - percent / 100.0 / all->tallest);
        eon_buffer_print(page,
                         "<path stroke=\"#ddd\" d=\"M%d %.1fh%d\"/>"
                         "<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%g</text>\n",
                         LEFT, y, WIDTH, LEFT - 5, y + 4, percent / 100.0);
    }
    for (int bin = 1; bin <= all->bins; bin += 2 * (1 + all->bins / 24)) {
        eon_buffer_print(page, "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%g</text>\n",
                         LEFT + (double)WIDTH * bin / all->bins, TOP + HEIGHT + 16,
                         eon_margin_from_db(bin));
    }
    eon_buffer_print(page, "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">Margin (dB)</text>\n",
                     LEFT + WIDTH / 2, TOP + HEIGHT + 34);
}

static void draw_bars(eon_buffer *page, const scale *all, const eon_table *margins) {
    const double width = (double)WIDTH / all->bins;
    double stacks[EON_MARGIN_BINS] = {0};
    for (int row = 0; row < margins->row_count; row++) {
        const char *name = eon_table_text(margins, row, "modulation");
        const double share = eon_table_number(margins, row, "share");
        const int bin = bin_of(margins, row);
        stacks[bin] += share;
        eon_buffer_print(page,
                         "<rect x=\"%.1f\" y=\"%.2f\" width=\"%.1f\" height=\"%.2f\" fill=\"%s\">"
                         "<title>%s: %s</title></rect>\n",
                         LEFT + bin * width, TOP + HEIGHT * (1 - stacks[bin] / all->tallest),
                         0.92 * width, HEIGHT * share / all->tallest, colour_of(all, name),
                         eon_html_escape(name, page->arena),
                         eon_format_number(share, 3, page->arena));
    }
}

void eon_draw_margins(eon_buffer *page, eon_database *database, const eon_table *rows) {
    eon_table *margins = EON_NEW(page->arena, eon_table, rows->row_count);
    scale all = {eon_table_create(EON_WORDS("name"), page->arena), 8, 0.01};
    for (int row = 0; margins && row < rows->row_count; row++) {
        margins[row] = eon_margins_of(database, eon_point_of_row(rows, row), page->arena);
        survey(&all, &margins[row]);
    }
    eon_buffer_print(page,
                     "<p class=\"legend\">The share of the accepted requests, by how far their "
                     "SNR was above its threshold at admission:");
    for (int row = 0; row < all.modulations.row_count; row++) {
        const char *name = eon_table_text(&all.modulations, row, "name");
        eon_buffer_print(page, " <i style=\"background:%s\"></i>%s", colour_of(&all, name),
                         eon_html_escape(name, page->arena));
    }
    eon_buffer_print(page, "</p>\n<div class=\"grid\">\n");
    for (int row = 0; margins && row < rows->row_count; row++) {
        eon_buffer_print(
            page,
            "<figure><figcaption>%s <span>%.2f dB on average; a share of %s was below its "
            "threshold at some time</span></figcaption>\n"
            "<svg viewBox=\"0 0 %d %d\" font-size=\"12\">\n",
            eon_html_escape(eon_table_text(rows, row, "strategy"), page->arena),
            eon_table_number(rows, row, "mean_margin_db"),
            eon_format_number(eon_table_number(rows, row, "violated"), 3, page->arena),
            LEFT + WIDTH + 12, TOP + HEIGHT + 40);
        draw_axes(page, &all);
        draw_bars(page, &all, &margins[row]);
        eon_buffer_print(page, "</svg></figure>\n");
    }
    eon_buffer_print(page, "</div>\n");
}
