#include "input/traffic/path.h"

#include "base/buffer.h"
#include "input/topology/nodes.h"

#include <string.h>

enum {
    LONGEST_NAME_TRIED = 300
};

const char *const eon_path_words[] = {"path", "route", NULL};

const char *eon_path_in_row(const eon_row *row, int column, bool spills, eon_arena *arena) {
    eon_buffer text = {.arena = arena};
    for (int i = column; i >= 0 && i < (spills ? row->count : column + 1); i++) {
        eon_buffer_join(&text, " ", eon_field(row, i));
    }
    return eon_buffer_text(&text);
}

/* In bytes; 0 if the text does not start with one. */
static size_t separator_at(const char *text) {
    static const char *const WIDE[] = {"→", "–", "—", "\xc2\xa0"};
    for (int i = 0; i < EON_COUNT(WIDE); i++) {
        if (strncmp(text, WIDE[i], strlen(WIDE[i])) == 0) {
            return strlen(WIDE[i]);
        }
    }
    return *text && strchr(" \t-,;>|[]()\"'", *text);
}

/* The longest name that the text starts with, or -1. Sets its length, or that of the first word. */
static int node_at(const eon_graph *graph, const char *text, size_t *length) {
    char name[LONGEST_NAME_TRIED + 1] = "";
    int node = -1;
    *length = 0;
    for (size_t size = 1; size <= LONGEST_NAME_TRIED && text[size - 1]; size++) {
        name[size - 1] = text[size - 1];
        if (!text[size] || separator_at(text + size) || size == LONGEST_NAME_TRIED) {
            const int found = eon_graph_find(graph, name);
            *length = found >= 0 || *length == 0 ? size : *length;
            node = found >= 0 ? found : node;
        }
    }
    return node;
}

/* Returns how many there are, or -1 after a rejection. */
static int read_nodes(int nodes[EON_MAX_NODES], const char *text, const eon_graph *graph,
                      eon_origin origin, eon_arena *arena, eon_error *error) {
    bool visited[EON_MAX_NODES] = {false};
    int count = 0;
    for (size_t length = 0; *text; text += length) {
        int node = node_at(graph, text, &length);
        if (node < 0 && separator_at(text)) {
            length = separator_at(text);
            continue;
        }
        if (node < 0 && !eon_read_node(graph, eon_arena_print(arena, "%.*s", (int)length, text),
                                       origin, &node, arena, error)) {
            return -1;
        }
        if (visited[node]) {
            (void)eon_reject(error, origin, "the path visits %s twice; remove the loop",
                             graph->names[node]);
            return -1;
        }
        visited[node] = true;
        nodes[count++] = node;
    }
    return count;
}

bool eon_read_path(eonsim_path *path, const char *text, const eon_network *network, int ends[2],
                   eon_origin origin, eon_arena *arena, eon_error *error) {
    const eon_graph *graph = network->graph;
    int nodes[EON_MAX_NODES];
    const int count = read_nodes(nodes, text, graph, origin, arena, error);
    *path = (eonsim_path){0};
    if (count <= 0) {
        return count == 0;
    }
    const int source = ends[0] = ends[0] < 0 ? nodes[0] : ends[0];
    const int target = ends[1] = ends[1] < 0 ? nodes[count - 1] : ends[1];
    if (nodes[0] != source || nodes[count - 1] != target) {
        return eon_reject(error, origin,
                          "the path '%.100s' does not run from %s to %s; list all its nodes in "
                          "order, with spaces between",
                          text, graph->names[source], graph->names[target]);
    }
    eon_fibre *fibres = EON_NEW(arena, eon_fibre, count);
    for (int hop = 0; fibres && hop < count - 1; hop++) {
        const eon_arc *arc = eon_graph_arc(graph, nodes[hop], nodes[hop + 1]);
        if (!arc) {
            return eon_reject(
                error, origin,
                "the path is broken: no link joins %s and %s; list every node on the way",
                graph->names[nodes[hop]], graph->names[nodes[hop + 1]]);
        }
        fibres[hop] = eon_arc_fibre(network, arc->id);
    }
    *path = (eonsim_path){fibres, count - 1};
    return fibres || eon_out_of_memory(error);
}
