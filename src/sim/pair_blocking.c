#include "sim/pair_blocking.h"

#include <string.h>

double eon_measure_fairness(const eon_tally *tally) {
    double pairs = 0;
    double sum = 0;
    double squares = 0;
    for (int pair = 0; pair < tally->counted_nodes * tally->counted_nodes; pair++) {
        const eon_pair_counts own = tally->pairs[pair];
        if (own.requests > 0) {
            const double acceptance = 1 - (double)own.blocked / (double)own.requests;
            pairs++;
            sum += acceptance;
            squares += acceptance * acceptance;
        }
    }
    return squares > 0 ? EON_MIN(sum * sum / (pairs * squares), 1) : NAN;
}

eon_run_table eon_tabulate_pairs(const eon_tally *tally, eon_arena *arena) {
    static const char *const COLUMNS[] = {"source", "target", "requests", "blocked", NULL};
    const eon_graph *graph = tally->network->graph;
    const int nodes = graph->node_count;
    eon_table rows = eon_table_create(COLUMNS, arena);
    for (int pair = 0; nodes <= EON_MOST_NODES_IN_PAIR_TABLE && pair < nodes * nodes; pair++) {
        const eon_pair_counts own = tally->pairs[pair];
        if (own.requests > 0) {
            eon_table_add(&rows, EON_CELLS(eon_string(graph->names[pair / nodes]),
                                           eon_string(graph->names[pair % nodes]),
                                           eon_integer(own.requests), eon_integer(own.blocked)));
        }
    }
    return (eon_run_table){"pair_blocking", rows};
}

/* A search by breadth. It leaves out the pairs that no path joins. */
static void add_source(eon_pair_counts *by_hops, const eon_tally *tally, int source) {
    const eon_graph *graph = tally->network->graph;
    int hops[EON_MOST_COUNTED_NODES];
    int queue[EON_MOST_COUNTED_NODES];
    memset(hops, -1, (size_t)graph->node_count * sizeof *hops);
    hops[source] = 0;
    queue[0] = source;
    for (int next = 0, end = 1; next < end; next++) {
        const int node = queue[next];
        const eon_pair_counts own = tally->pairs[source * graph->node_count + node];
        by_hops[hops[node]].requests += own.requests;
        by_hops[hops[node]].blocked += own.blocked;
        for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
            if (hops[arc->head] < 0) {
                hops[arc->head] = hops[node] + 1;
                queue[end++] = arc->head;
            }
        }
    }
}

eon_run_table eon_tabulate_hops(const eon_tally *tally, eon_arena *arena) {
    static const char *const COLUMNS[] = {"hops", "requests", "blocked", NULL};
    const int nodes = tally->counted_nodes;
    eon_table rows = eon_table_create(COLUMNS, arena);
    eon_pair_counts *by_hops = EON_NEW(arena, eon_pair_counts, nodes);
    for (int source = 0; by_hops && source < nodes; source++) {
        add_source(by_hops, tally, source);
    }
    for (int hops = 1; by_hops && hops < nodes; hops++) {
        if (by_hops[hops].requests > 0) {
            eon_table_add(&rows, EON_CELLS(eon_integer(hops), eon_integer(by_hops[hops].requests),
                                           eon_integer(by_hops[hops].blocked)));
        }
    }
    return (eon_run_table){"hop_blocking", rows};
}
