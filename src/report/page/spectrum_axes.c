#include "report/page/spectrum_axes.h"

#include "report/page/html.h"

#include <stdlib.h>
#include <string.h>

eon_band_places eon_place_bands(const char *bands, int slots, eon_arena *arena) {
    eon_band_places places = {{{"", 0, slots}}, !*bands, slots};
    /* No name has a blank or a comma. */
    for (int offset = 0; *bands && places.count < EON_MAX_BANDS; bands += strspn(bands, ", ")) {
        const size_t length = strcspn(bands, " ");
        const int own = (int)strtol(bands + length, NULL, 10);
        places.each[places.count++] = (struct eon_band_place){
            eon_arena_print(arena, "%.*s", (int)length, bands), offset, own};
        places.across = offset + own;
        offset += own + EON_BETWEEN_BANDS;
        bands += strcspn(bands, ",");
    }
    return places;
}

int eon_spectrum_height(int rows) {
    return rows * EON_MIN(EON_MAX(200 / EON_MAX(rows, 1), 2), 24);
}

/* 1, 2, 5, 10 and so on: the least that makes no more than that many steps. */
static int step_for(int length, int steps) {
    int step = 1;
    for (int i = 0; (int64_t)step * steps < length; i++) {
        step = i % 3 == 1 ? step / 2 * 5 : step * 2;
    }
    return step;
}

void eon_open_axes(eon_buffer *page, const eon_table *rows, int cores) {
    const bool is_graph = strncmp(eon_table_text(rows, 0, "label"), "vertex ", 7) == 0 &&
                          eon_table_number(rows, 0, "fibre") == 1;
    const int count = cores > 1 ? cores : rows->row_count;
    eon_buffer_print(page, "<div class=\"axes\"><div class=\"y-title\">%s</div><div class=\"y\">",
                     cores > 1  ? "Core"
                     : is_graph ? "Vertex"
                                : "Fibre");
    const int step = step_for(count, EON_MAX(eon_spectrum_height(rows->row_count) / 24, 1));
    for (int i = 0; i < count; i += step) {
        eon_buffer_print(page, "<span style=\"top:%.2f%%\">%d</span>", 100 * (i + 0.5) / count,
                         i + is_graph);
    }
    eon_buffer_print(page, "</div>\n");
}

void eon_close_axes(eon_buffer *page, const eon_band_places *bands) {
    const int step = step_for(bands->across, 12);
    const double scale = 100.0 / EON_MAX(bands->across, 1);
    eon_buffer titles = {.arena = page->arena};
    eon_buffer_print(page, "<div class=\"x\">");
    for (const struct eon_band_place *own = bands->each; own < bands->each + bands->count; own++) {
        /* The last would run into the next band's 0. */
        const int room = own + 1 < bands->each + bands->count ? step / 2 : 0;
        for (int slot = 0; slot == 0 || slot < own->slots - room; slot += step) {
            eon_buffer_print(page, "<span style=\"left:%.2f%%\">%d</span>",
                             scale * (own->offset + slot + 0.5), slot);
        }
        eon_buffer_print(&titles, "<span style=\"left:%.2f%%\">%s%s</span>",
                         scale * (own->offset + own->slots / 2.0),
                         bands->count > 3 ? ""
                         : *own->name     ? "Slot in "
                                          : "Slot",
                         eon_html_escape(own->name, page->arena));
    }
    eon_buffer_print(page, "</div><div class=\"x-title\">%s</div></div>\n",
                     eon_buffer_text(&titles));
}
