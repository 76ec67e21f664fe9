#include "report/page/spectrum_picture.h"

#include "report/page/html.h"

#include <jansson.h>
#include <stdlib.h>

enum {
    SHADES = 8,
    FRAGMENTS = SHADES,
    UNUSABLE,
    STROKES,
    MOST_LABELLED_ROWS = 320,
};

static const char FRAGMENT_COLOUR[] = "#f01e00";
static const char UNUSABLE_COLOUR[] = "#b8b8b8";

static int item_of(const json_t *blocks, size_t block, size_t item) {
    return (int)json_integer_value(json_array_get(json_array_get(blocks, block), item));
}

static size_t rank_of(const eon_spectrum_drawing *drawing, int width) {
    size_t rank = 0;
    while (rank < drawing->width_count && drawing->widths[rank] < width) {
        rank++;
    }
    return rank;
}

void eon_survey_spectrum(eon_spectrum_drawing *drawing, const eon_table *spectrum,
                         eon_arena *arena) {
    for (int row = 0; row < spectrum->row_count; row++) {
        json_t *blocks = json_loads(eon_table_text(spectrum, row, "blocks"), 0, NULL);
        for (size_t i = 0; i < json_array_size(blocks); i++) {
            const int width = item_of(blocks, i, 1);
            const size_t rank = rank_of(drawing, width);
            drawing->has_unusable = drawing->has_unusable || width < 0;
            if (width > 0 && (rank == drawing->width_count || drawing->widths[rank] != width) &&
                EON_RESERVE(arena, drawing->widths, drawing->width_capacity,
                            drawing->width_count + 1)) {
                for (size_t moved = drawing->width_count++; moved > rank; moved--) {
                    drawing->widths[moved] = drawing->widths[moved - 1];
                }
                drawing->widths[rank] = width;
            }
        }
        json_decref(blocks);
    }
}

static int shade_count(const eon_spectrum_drawing *drawing) {
    return (int)EON_MIN(drawing->width_count, (size_t)SHADES);
}

static int shade_of(const eon_spectrum_drawing *drawing, size_t rank) {
    return (int)rank * shade_count(drawing) / (int)EON_MAX(drawing->width_count, rank + 1);
}

/* From pale green-blue for the narrowest to navy for the widest. */
static const char *colour_of(const eon_spectrum_drawing *drawing, int shade, eon_arena *arena) {
    const double place = shade_count(drawing) > 1 ? shade / (shade_count(drawing) - 1.0) : 0.5;
    return eon_arena_print(arena, "hsl(%.0f,45%%,%.0f%%)", 165 + 60 * place, 76 - 46 * place);
}

/* Returns the slots of the row's fragments, and takes its unusable ones off `usable`. */
static int trace_fibre(eon_buffer strokes[STROKES], const eon_spectrum_drawing *drawing,
                       const json_t *blocks, int row, double *usable) {
    int fragments = 0;
    int end = 0;
    for (size_t i = 0; i <= json_array_size(blocks); i++) {
        const int first =
            i < json_array_size(blocks) ? item_of(blocks, i, 0) : drawing->bands.across;
        const int width = item_of(blocks, i, 1);
        if (first > end && first - end < drawing->narrowest_block) {
            eon_buffer_print(&strokes[FRAGMENTS], "M%d %dh%d", end, row, first - end);
            fragments += first - end;
        }
        if (width != 0) {
            eon_buffer_print(
                &strokes[width < 0 ? UNUSABLE : shade_of(drawing, rank_of(drawing, width))],
                "M%d %dh%d", first, row, abs(width));
        }
        end = first + abs(width);
        *usable += EON_MIN(width, 0);
    }
    return fragments;
}

double eon_draw_spectrum(eon_buffer *page, const eon_spectrum_drawing *drawing,
                         const eon_table *spectrum) {
    eon_buffer strokes[STROKES];
    for (int i = 0; i < STROKES; i++) {
        strokes[i] = (eon_buffer){.arena = page->arena};
    }
    double fragments = 0;
    double usable = (double)spectrum->row_count * drawing->bands.across;
    for (int row = 0; row < spectrum->row_count; row++) {
        json_t *blocks = json_loads(eon_table_text(spectrum, row, "blocks"), 0, NULL);
        fragments += trace_fibre(strokes, drawing, blocks, row, &usable);
        json_decref(blocks);
    }
    eon_open_axes(page, spectrum, drawing->cores);
    eon_buffer_print(page,
                     "<svg class=\"spectrum\" height=\"%d\" viewBox=\"0 -0.5 %d %d\" "
                     "preserveAspectRatio=\"none\">\n",
                     eon_spectrum_height(spectrum->row_count), drawing->bands.across,
                     spectrum->row_count);
    for (int i = 0; i < STROKES; i++) {
        if (strokes[i].length > 0) {
            eon_buffer_print(page, "<path stroke=\"%s\" d=\"%s\"/>\n",
                             i == FRAGMENTS  ? FRAGMENT_COLOUR
                             : i == UNUSABLE ? UNUSABLE_COLOUR
                                             : colour_of(drawing, i, page->arena),
                             strokes[i].data);
        }
    }
    if (drawing->cores > 1) {
        eon_buffer_print(page, "<path stroke=\"#000\" stroke-width=\"2\" "
                               "vector-effect=\"non-scaling-stroke\" d=\"");
        for (int core = 1; core < drawing->cores; core++) {
            const int row = core * (spectrum->row_count / drawing->cores);
            eon_buffer_print(page, "M0 %gh%d", row - 0.5, drawing->bands.across);
        }
        eon_buffer_print(page, "\"/>\n");
    }
    for (int row = 0;
         spectrum->row_count <= MOST_LABELLED_ROWS && *eon_table_text(spectrum, row, "label");
         row++) {
        eon_buffer_print(page,
                         "<rect y=\"%g\" width=\"%d\" height=\"1\"><title>%s</title></rect>\n",
                         row - 0.5, drawing->bands.across,
                         eon_html_escape(eon_table_text(spectrum, row, "label"), page->arena));
    }
    eon_buffer_print(page, "</svg>\n");
    eon_close_axes(page, &drawing->bands);
    return fragments / EON_MAX(usable, 1);
}

void eon_draw_spectrum_legend(eon_buffer *page, const eon_spectrum_drawing *drawing) {
    eon_buffer_print(page, "<p class=\"legend\">Slots in a block: ");
    for (size_t rank = 0; rank < drawing->width_count; rank++) {
        const int shade = shade_of(drawing, rank);
        if (rank == 0 || shade != shade_of(drawing, rank - 1)) {
            eon_buffer_print(page, "<i style=\"background:%s\"></i>%d%s ",
                             colour_of(drawing, shade, page->arena), drawing->widths[rank],
                             drawing->width_count > SHADES ? "+" : "");
        }
    }
    if (drawing->narrowest_block == 0) {
        eon_buffer_print(page, "White is free, or a guard.</p>\n");
        return;
    }
    eon_buffer_print(page,
                     "<i style=\"background:%s\"></i>Fragments: free, but too short for any "
                     "request. ",
                     FRAGMENT_COLOUR);
    if (drawing->has_unusable) {
        eon_buffer_print(page,
                         "<i style=\"background:%s\"></i>Reserved, missing, or between bands. ",
                         UNUSABLE_COLOUR);
    }
    eon_buffer_print(page, "White is free.</p>\n");
}
