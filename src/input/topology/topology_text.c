#include "input/topology/topology_text.h"

#include "base/buffer.h"
#include "base/csv.h"
#include "base/words.h"

#include <string.h>

const char *eon_edge_list_write(const eon_graph *graph, eon_arena *arena) {
    bool plain = true;
    bool has_comma = false;
    for (int node = 0; node < graph->node_count; node++) {
        plain = plain && !strpbrk(graph->names[node], " ,;|#\"([");
        has_comma = has_comma || strchr(graph->names[node], ',');
    }
    eon_buffer text = {.arena = arena};
    eon_buffer_print(&text, "%s\n", plain ? "source target km" : "source,target,km");
    for (const eon_link *link = graph->links; link < graph->links + graph->link_count; link++) {
        for (int i = 0; i < 2; i++) {
            const char *name = graph->names[link->ends[i]];
            eon_buffer_print(&text, "%s%c", plain ? name : eon_csv_quote(name, arena),
                             plain ? ' ' : ',');
        }
        /* Beside a name such as 1,5 the point of 1.050 could be between thousands. */
        const eon_numeral km = eon_numeral_of(eon_length_in_km(link->length));
        const char *point = strchr(km.text, '.');
        eon_buffer_print(&text, "%s%s\n", km.text,
                         has_comma && point && strlen(point) == 4 ? "0" : "");
    }
    return eon_buffer_text(&text);
}

const char *eon_edge_list_write_positions(const eon_graph *graph, eon_arena *arena) {
    eon_buffer text = {.arena = arena};
    for (int node = 0; node < graph->node_count; node++) {
        const eon_position *position = &graph->positions[node];
        if (position->is_known) {
            eon_buffer_print(&text, "%s %s %s %s\n", EON_POSITION_MARK, graph->names[node],
                             eon_numeral_of(position->latitude).text,
                             eon_numeral_of(position->longitude).text);
        }
    }
    return eon_buffer_text(&text);
}
