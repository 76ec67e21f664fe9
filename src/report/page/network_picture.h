/* The network as inline SVG, each link as dark and thick as its fuller fibre is used. */
#pragma once

#include "base/buffer.h"
#include "base/table.h"
#include "report/page/layout.h"

typedef struct {
    const eon_graph *graph;
    const eon_spot *spots;
    eon_spot size;
    const char *regenerators; /* the setting: names, separated by commas */
} eon_network_drawing;

/* `fibres` is from eon_results_fibres. */
void eon_draw_network(eon_buffer *page, const eon_network_drawing *drawing,
                      const eon_table *fibres);

void eon_draw_network_legend(eon_buffer *page);
