#include "network/graph.h"

#include "base/words.h"

#include <math.h>
#include <stdlib.h>

static const double MILLIMETRES_PER_KM = 1e6;

eon_length eon_length_from_km(double km) {
    const double length = km * MILLIMETRES_PER_KM;
    return length >= (double)EON_UNLIMITED ? EON_UNLIMITED : llround(length);
}

double eon_length_in_km(eon_length length) {
    return (double)length / MILLIMETRES_PER_KM;
}

static int compare_names(const void *a, const void *b) {
    return eon_natural_compare(*(const char *const *)a, *(const char *const *)b);
}

int eon_graph_find(const eon_graph *graph, const char *name) {
    const char **found =
        bsearch(&name, graph->names, (size_t)graph->node_count, sizeof name, compare_names);
    return found ? (int)(found - graph->names) : -1;
}

/* Inserts a new name at its place in the order. There must be room. */
static void add_node(eon_graph *graph, const char *name) {
    int place = graph->node_count++;
    for (; place > 0 && eon_natural_compare(name, graph->names[place - 1]) < 0; place--) {
        graph->names[place] = graph->names[place - 1];
    }
    graph->names[place] = name;
}

static bool number_nodes(eon_graph *graph, const eon_named_link *links, int count,
                         eon_error *error) {
    for (int i = 0; i < 2 * count; i++) {
        const eon_named_link *link = &links[i / 2];
        if (eon_graph_find(graph, link->names[i % 2]) >= 0) {
            continue;
        }
        if (graph->node_count == EON_MAX_NODES) {
            return eon_reject(error, link->origin,
                              "the network passes the limit of %d nodes; use a smaller one",
                              EON_MAX_NODES);
        }
        add_node(graph, link->names[i % 2]);
    }
    return true;
}

static int compare_links(const void *a, const void *b) {
    const int *x = ((const eon_link *)a)->ends;
    const int *y = ((const eon_link *)b)->ends;
    return x[0] != y[0] ? x[0] - y[0] : x[1] - y[1];
}

static bool number_links(eon_graph *graph, const eon_named_link *links, int count,
                         eon_error *error) {
    if (count > EON_MAX_LINKS) {
        return eon_reject(error, ((eon_origin){links->origin.file, 0}),
                          "the network has %d links, past the limit of %d; use a smaller one",
                          count, EON_MAX_LINKS);
    }
    for (int i = 0; i < count; i++) {
        const int from = eon_graph_find(graph, links[i].names[0]);
        const int to = eon_graph_find(graph, links[i].names[1]);
        graph->links[i] = (eon_link){{EON_MIN(from, to), EON_MAX(from, to)}, links[i].length};
    }
    graph->link_count = count;
    qsort(graph->links, (size_t)count, sizeof *graph->links, compare_links);
    return true;
}

double eon_graph_total_km(const eon_graph *graph) {
    eon_length total = 0;
    for (int link = 0; link < graph->link_count; link++) {
        total += graph->links[link].length;
    }
    return eon_length_in_km(total);
}

static bool lay_arcs(eon_graph *graph, eon_arena *arena, eon_error *error) {
    eon_arc *arcs = EON_NEW(arena, eon_arc, 2 * graph->link_count);
    int *degrees = EON_NEW(arena, int, graph->node_count);
    graph->positions = EON_NEW(arena, eon_position, graph->node_count);
    graph->arcs = EON_NEW(arena, eon_arc *, graph->node_count + 1);
    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    for (int id = 0; id < 2 * graph->link_count; id++) {
        degrees[graph->links[id / 2].ends[id % 2]]++;
    }
    /* Each node's pointer starts at the end of its arcs and steps back as they are filled in. */
    for (int node = 0; node < graph->node_count; node++) {
        arcs += degrees[node];
        graph->arcs[node] = arcs;
    }
    graph->arcs[graph->node_count] = arcs;
    for (int id = 2 * graph->link_count - 1; id >= 0; id--) {
        const eon_link *link = &graph->links[id / 2];
        *--graph->arcs[link->ends[id % 2]] = (eon_arc){link->length, link->ends[1 - id % 2], id};
    }
    return true;
}

bool eon_graph_build(eon_graph *graph, const eon_named_link *links, int count, eon_arena *arena,
                     eon_error *error) {
    *graph = (eon_graph){
        .names = EON_NEW(arena, const char *, EON_MIN(2 * count, EON_MAX_NODES) + 1),
        .links = EON_NEW(arena, eon_link, count),
    };

    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    return number_nodes(graph, links, count, error) && number_links(graph, links, count, error) &&
           lay_arcs(graph, arena, error);
}

bool eon_graph_copy(eon_graph *copy, const eon_graph *graph, eon_arena *arena) {
    *copy = (eon_graph){.node_count = graph->node_count,
                        .link_count = graph->link_count,
                        .names = EON_NEW(arena, const char *, graph->node_count + 1),
                        .links = EON_COPY(arena, graph->links, graph->link_count)};
    eon_error unused;
    if (!lay_arcs(copy, arena, &unused)) {
        return false;
    }
    for (int node = 0; node < graph->node_count; node++) {
        copy->names[node] = eon_arena_print(arena, "%s", graph->names[node]);
        copy->positions[node] = graph->positions[node];
    }
    return !arena->failed;
}

const eon_arc *eon_graph_arc(const eon_graph *graph, int tail, int head) {
    for (const eon_arc *arc = graph->arcs[tail]; arc < graph->arcs[tail + 1]; arc++) {
        if (arc->head == head) {
            return arc;
        }
    }
    return NULL;
}

void eon_graph_span(const eon_graph *graph, const bool *is_cut, int *parts, bool *is_in_tree) {
    int pending[EON_MAX_NODES];
    for (int node = 0; node < graph->node_count; node++) {
        parts[node] = node;
    }
    for (int lowest = 0; lowest < graph->node_count; lowest++) {
        pending[0] = lowest;
        for (int count = parts[lowest] == lowest; count > 0;) {
            const int node = pending[--count];
            for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
                if (parts[arc->head] > lowest && !(is_cut && is_cut[arc->id / 2])) {
                    parts[arc->head] = lowest;
                    pending[count++] = arc->head;
                    if (is_in_tree) {
                        is_in_tree[arc->id / 2] = true;
                    }
                }
            }
        }
    }
}

int eon_graph_cut_off_node(const eon_graph *graph) {
    int parts[EON_MAX_NODES];
    eon_graph_label_parts(graph, parts);
    for (int node = 0; node < graph->node_count; node++) {
        if (parts[node] != 0) {
            return node;
        }
    }
    return -1;
}
