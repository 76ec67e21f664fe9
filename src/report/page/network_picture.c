#include "report/page/network_picture.h"

#include "base/words.h"
#include "report/page/html.h"

#include <string.h>

enum {
    WIDTH = 520,
    MARGIN = 30,
    MOST_NAMED_NODES = 100,
};

/* From pale yellow through red to near black: darker is fuller in grey too. */
static const char *colour_of(double utilization, eon_arena *arena) {
    static const int STOPS[][3] = {
        {250, 222, 140}, {245, 160, 70}, {215, 70, 50}, {125, 20, 80}, {25, 10, 45}};
    const double place = fmin(fmax(utilization, 0), 0.9999) * (EON_COUNT(STOPS) - 1);
    const int stop = (int)place;
    int rgb[3];
    for (int i = 0; i < 3; i++) {
        rgb[i] = (int)(STOPS[stop][i] + (place - stop) * (STOPS[stop + 1][i] - STOPS[stop][i]));
    }
    return eon_arena_print(arena, "#%02x%02x%02x", rgb[0], rgb[1], rgb[2]);
}

static eon_spot spot_of(const eon_network_drawing *drawing, int node) {
    const double scale = WIDTH - 2 * MARGIN;
    return (eon_spot){MARGIN + scale * (drawing->spots[node].x + (1 - drawing->size.x) / 2),
                      MARGIN + scale * drawing->spots[node].y};
}

static void draw_links(eon_buffer *page, const eon_network_drawing *drawing,
                       const eon_table *fibres, double scale) {
    const eon_graph *graph = drawing->graph;
    const int per_link = fibres->row_count / graph->link_count;
    for (int i = 0; i < graph->link_count; i++) {
        const eon_link *link = &graph->links[i];
        const double utilization =
            fmax(eon_table_number(fibres, per_link * i, "utilization"),
                 eon_table_number(fibres, per_link * i + per_link / 2, "utilization"));
        const eon_spot from = spot_of(drawing, link->ends[0]);
        const eon_spot to = spot_of(drawing, link->ends[1]);
        eon_buffer_print(page,
                         "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" stroke=\"%s\" "
                         "stroke-width=\"%.1f\"><title>%s to %s, %g km: %.3f</title></line>\n",
                         from.x, from.y, to.x, to.y, colour_of(utilization, page->arena),
                         scale * (1.5 + 6 * utilization),
                         eon_html_escape(graph->names[link->ends[0]], page->arena),
                         eon_html_escape(graph->names[link->ends[1]], page->arena),
                         eon_length_in_km(link->length), utilization);
    }
}

static void draw_nodes(eon_buffer *page, const eon_network_drawing *drawing, double scale) {
    const eon_graph *graph = drawing->graph;
    const char *regenerators = eon_arena_print(page->arena, ", %s, ", drawing->regenerators);
    bool names_fit_inside = true;
    for (int node = 0; node < graph->node_count; node++) {
        names_fit_inside = names_fit_inside && eon_character_count(graph->names[node]) <= 2;
    }
    const double radius = scale * (names_fit_inside ? 9 : 5);
    for (int node = 0; node < graph->node_count; node++) {
        const eon_spot at = spot_of(drawing, node);
        const char *name = eon_html_escape(graph->names[node], page->arena);
        const bool regenerates =
            strstr(regenerators, eon_arena_print(page->arena, ", %s, ", graph->names[node]));
        eon_buffer_print(page,
                         "<rect class=\"node\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" "
                         "height=\"%.1f\" rx=\"%.1f\"><title>%s</title></rect>\n",
                         at.x - radius, at.y - radius, 2 * radius, 2 * radius,
                         regenerates ? 0 : radius, name);
        if (graph->node_count <= MOST_NAMED_NODES) {
            eon_buffer_print(
                page, "<text class=\"name\" x=\"%.1f\" y=\"%.1f\" font-size=\"%.1f\">%s</text>\n",
                at.x, at.y + scale * (names_fit_inside ? 3.7 : -8), 10.5 * scale, name);
        }
    }
}

void eon_draw_network(eon_buffer *page, const eon_network_drawing *drawing,
                      const eon_table *fibres) {
    const double scale = fmin(1, sqrt(30.0 / drawing->graph->node_count));
    eon_buffer_print(page, "<svg class=\"network\" viewBox=\"0 0 %d %.0f\">\n", WIDTH,
                     2 * MARGIN + (WIDTH - 2 * MARGIN) * drawing->size.y);
    draw_links(page, drawing, fibres, scale);
    draw_nodes(page, drawing, scale);
    eon_buffer_print(page, "</svg>\n");
}

void eon_draw_network_legend(eon_buffer *page) {
    eon_buffer_print(page, "<p class=\"legend\">The share of the slots in use:");
    for (int percent = 0; percent <= 100; percent += 20) {
        eon_buffer_print(page, "<i style=\"background:%s\"></i>%g ",
                         colour_of(percent / 100.0, page->arena), percent / 100.0);
    }
    eon_buffer_print(page, "&nbsp; A square node regenerates.</p>\n");
}
