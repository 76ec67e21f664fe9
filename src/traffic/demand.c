#include "traffic/demand.h"

#include "network/k_shortest.h"
#include "network/reachability.h"

static bool keep_joined(eon_pair_list *list, const bool *joined, int node_count, eon_arena *arena) {
    uint32_t count = 0;
    for (int pair = 0; pair < node_count * node_count; pair++) {
        count += joined[pair];
    }
    eon_pair *pairs = EON_NEW(arena, eon_pair, count);
    *list = (eon_pair_list){pairs, count};
    for (int pair = 0; pairs && pair < node_count * node_count; pair++) {
        if (joined[pair]) {
            *pairs++ = (eon_pair){(uint16_t)(pair / node_count), (uint16_t)(pair % node_count)};
        }
    }
    return !arena->failed;
}

static bool list_pairs(eon_pair_list *list, const eon_network *network, eon_length reach,
                       eon_arena *arena, eon_error *error) {
    const int node_count = network->graph->node_count;
    eon_arena scratch = {0};
    bool *joined = EON_NEW(&scratch, bool, node_count *node_count);
    const bool listed = (joined || eon_out_of_memory(error)) &&
                        eon_find_reachable(network, reach, joined, error) &&
                        (keep_joined(list, joined, node_count, arena) || eon_out_of_memory(error));
    eon_arena_free(&scratch);
    return listed;
}

bool eon_demand_build(eon_demand *demand, const eon_network *network, eon_arena *arena,
                      eon_error *error) {
    const eon_transmission *transmission = &network->transmission;
    const int64_t node_count = network->graph->node_count;
    const int64_t pair_count = node_count * (node_count - 1);
    *demand = (eon_demand){
        .rate_chances = EON_NEW(arena, double, transmission->rate_count),
        .pairs = EON_NEW(arena, eon_pair_list, transmission->rate_count),
    };
    eon_pair_list *by_reach = EON_NEW(arena, eon_pair_list, transmission->reach_count);
    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    double total = 0;
    for (int i = 0; i < transmission->rate_count; i++) {
        const eon_rate *rate = &transmission->rates[i];
        eon_pair_list *list = &by_reach[eon_reach_class(transmission, eon_rate_reach(rate))];
        if (!list->pairs && !list_pairs(list, network, eon_rate_reach(rate), arena, error)) {
            return false;
        }
        demand->pairs[i] = *list;
        demand->combinations += pair_count;
        demand->left_out += pair_count - list->count;
        demand->rate_chances[i] = rate->share * list->count;
        total += demand->rate_chances[i];
    }
    if (total == 0) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "no request could ever be served: every link is longer than every "
                          "reach; raise reach_km, or check that the lengths are in km");
    }
    for (int i = 0; i < transmission->rate_count; i++) {
        demand->rate_chances[i] /= total;
    }
    return eon_alias_build(&demand->rates, demand->rate_chances, transmission->rate_count, arena) ||
           eon_out_of_memory(error);
}

/* The reach class of the first candidate path by km of every pair, as [source][target]. */
static int *classify_shortest_paths(const eon_network *network, eon_arena *arena) {
    const eon_graph *graph = network->graph;
    const eon_cost *costs = eon_order_costs(graph, EON_ORDER_KM, arena);
    eon_distances distances = eon_distances_create(graph, costs, arena);
    eon_cost *row = EON_NEW(arena, eon_cost, graph->node_count);
    eon_fibre *fibres = EON_NEW(arena, eon_fibre, graph->node_count);
    const eon_arc **next = EON_NEW(arena, const eon_arc *, graph->node_count);
    int *classes = EON_NEW(arena, int, graph->node_count * graph->node_count);
    for (int target = 0; !arena->failed && target < graph->node_count; target++) {
        eon_distances_compute(&distances, target, row);
        for (int node = 0; node < graph->node_count; node++) {
            next[node] = eon_distances_next_arc(&distances, row, node);
        }
        for (int source = 0; source < graph->node_count; source++) {
            eon_path path = {fibres, 0};
            for (const eon_arc *arc = next[source]; arc; arc = next[arc->head]) {
                fibres[path.hops++] = eon_arc_fibre(network, arc->id);
            }
            classes[source * graph->node_count + target] =
                eon_reach_class(&network->transmission, eon_path_stretch(network, source, path));
        }
    }
    return arena->failed ? NULL : classes;
}

double *eon_demand_width_shares(const eon_demand *demand, const eon_network *network,
                                eon_arena *arena) {
    const eon_transmission *transmission = &network->transmission;
    eon_arena scratch = {0};
    const int *classes = classify_shortest_paths(network, &scratch);
    double *shares = classes ? EON_NEW(arena, double, transmission->width_count) : NULL;
    int64_t *counts = EON_NEW(&scratch, int64_t, transmission->width_count);
    for (int i = 0; shares && counts && i < transmission->rate_count; i++) {
        const eon_rate *rate = &transmission->rates[i];
        const eon_pair_list *list = &demand->pairs[i];
        for (const eon_pair *pair = list->pairs; pair < list->pairs + list->count; pair++) {
            const int class = classes[pair->source * network->graph->node_count + pair->target];
            const int slots = eon_slots_by_class(transmission, i)[class];
            const int widest = rate->modes[rate->mode_count - 1].slots;
            counts[transmission->width_index[slots > 0 ? slots : widest]]++;
        }
        for (int width = 0; list->count > 0 && width < transmission->width_count; width++) {
            shares[width] += demand->rate_chances[i] * ((double)counts[width] / list->count);
            counts[width] = 0;
        }
    }
    eon_arena_free(&scratch);
    return counts ? shares : NULL;
}

int eon_demand_narrowest(const eon_demand *demand, const eon_network *network) {
    eon_length shortest = EON_UNLIMITED;
    for (int link = 0; link < network->graph->link_count; link++) {
        shortest = EON_MIN(shortest, network->graph->links[link].length);
    }
    int narrowest = network->grid.slots;
    for (int i = 0; i < network->transmission.rate_count; i++) {
        if (demand->rate_chances[i] > 0) {
            const int slots = eon_rate_slots(&network->transmission.rates[i], shortest);
            narrowest = EON_MIN(narrowest, slots);
        }
    }
    return narrowest;
}
