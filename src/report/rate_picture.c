#include "report/rate_picture.h"

#include "report/html.h"

enum {
    MOST_BANDS = 6
};

typedef struct {
    const char *name; /* NULL past the last band */
    double spectrum;  /* the share of its requests blocked for each cause */
    double reach;
} band;

static void pool_rates(const eon_table *rates, band bands[MOST_BANDS], eon_arena *arena) {
    const int stride = (rates->row_count + MOST_BANDS - 1) / MOST_BANDS;
    for (int first = 0; first < rates->row_count; first += stride, bands++) {
        const int last = EON_MIN(first + stride, rates->row_count) - 1;
        double requests = 0;
        for (int row = first; row <= last; row++) {
            requests += eon_table_number(rates, row, "requests");
            bands->spectrum += eon_table_number(rates, row, "blocked_spectrum");
            bands->reach += eon_table_number(rates, row, "blocked_reach");
        }
        bands->spectrum /= fmax(requests, 1);
        bands->reach /= fmax(requests, 1);
        bands->name = eon_arena_print(arena, "%g", eon_table_number(rates, first, "gbps"));
        if (last > first) {
            bands->name = eon_arena_print(arena, "%s to %g", bands->name,
                                          eon_table_number(rates, last, "gbps"));
        }
    }
}

void eon_draw_rates(eon_buffer *page, eon_database *database, const eon_table *rows) {
    band *bands = EON_NEW(page->arena, band, rows->row_count * MOST_BANDS);
    double longest = 1e-300;
    for (int row = 0; bands && row < rows->row_count; row++) {
        const eon_table rates =
            eon_results_rates(database, eon_point_of_row(rows, row), page->arena);
        pool_rates(&rates, bands + row * MOST_BANDS, page->arena);
        for (int i = row * MOST_BANDS; i < (row + 1) * MOST_BANDS; i++) {
            longest = fmax(longest, bands[i].spectrum + bands[i].reach);
        }
    }
    eon_buffer_print(
        page, "<p class=\"legend\">The share of requests blocked for <i "
              "class=\"for-spectrum\"></i>spectrum and for <i class=\"for-reach\"></i>reach.</p>\n"
              "<div class=\"scroll\"><table "
              "class=\"rates\">\n<tr><th>strategy</th><th>Gb/s</th><th>spectrum</th><th>reach</"
              "th><th></th></tr>\n");
    for (int i = 0; bands && i < rows->row_count * MOST_BANDS; i++) {
        const char *strategy =
            i % MOST_BANDS == 0 ? eon_table_text(rows, i / MOST_BANDS, "strategy") : "";
        if (bands[i].name) {
            eon_buffer_print(
                page,
                "<tr><td>%s</td><td>%s</td><td>%.3g</td><td>%.3g</td><td class=\"bars\">"
                "<i class=\"for-spectrum\" style=\"width:%.2f%%\"></i><i class=\"for-reach\" "
                "style=\"width:%.2f%%\"></i></td></tr>\n",
                eon_html_escape(strategy, page->arena), bands[i].name, bands[i].spectrum,
                bands[i].reach, 99 * bands[i].spectrum / longest, 99 * bands[i].reach / longest);
        }
    }
    eon_buffer_print(page, "</table></div>\n");
}
