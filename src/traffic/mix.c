#include "traffic/mix.h"

#include "base/buffer.h"
#include "network/k_shortest.h"
#include "network/reachability.h"

static double weight_of(const double *weights, int pair) {
    return weights ? weights[pair] : 1;
}

static bool keep_joined(eon_pair_list *list, const double *weights, int node_count,
                        eon_arena *arena) {
    for (int pair = 0; pair < node_count * node_count; pair++) {
        list->count += list->joined[pair] && weight_of(weights, pair) > 0;
    }
    eon_pair *pairs = EON_NEW(arena, eon_pair, list->count);
    double *kept = weights ? EON_NEW(arena, double, list->count) : NULL;
    list->pairs = pairs;
    for (int pair = 0, count = 0; !arena->failed && pair < node_count * node_count; pair++) {
        if (list->joined[pair] && weight_of(weights, pair) > 0) {
            list->total += weight_of(weights, pair);
            if (kept) {
                kept[count] = weights[pair];
            }
            pairs[count++] =
                (eon_pair){(uint16_t)(pair / node_count), (uint16_t)(pair % node_count)};
        }
    }
    return !arena->failed && (!kept || list->count == 0 ||
                              eon_alias_build(&list->alias, kept, (int)list->count, arena));
}

static bool list_pairs(eon_pair_list *list, const eon_network *network, const double *weights,
                       const eon_rate *rate, bool has_obstacles, eon_arena *arena,
                       eon_error *error) {
    const int node_count = network->graph->node_count;
    bool *joined = EON_NEW(arena, bool, node_count *node_count);
    list->joined = joined;
    return (joined || eon_out_of_memory(error)) &&
           (has_obstacles ? eon_find_reachable_by_rate(network, rate, joined, error)
                          : eon_find_reachable(network, eon_rate_reach(rate), joined, error)) &&
           (keep_joined(list, weights, node_count, arena) || eon_out_of_memory(error));
}

static double total_share_of(const eon_transmission *transmission) {
    double total = 0;
    for (int i = 0; i < transmission->rate_count; i++) {
        total += transmission->rates[i].share;
    }
    return total;
}

static bool offer_everything(eon_traffic_mix *mix, const eon_network *network, eon_arena *arena) {
    const eon_transmission *transmission = &network->transmission;
    const int node_count = network->graph->node_count;
    bool *distinct = EON_NEW(arena, bool, node_count *node_count);
    for (int pair = 0; distinct && pair < node_count * node_count; pair++) {
        distinct[pair] = pair / node_count != pair % node_count;
    }
    eon_pair_list all = {.joined = distinct};
    mix->offered_chances = EON_NEW(arena, double, transmission->rate_count);
    mix->offered_pairs = EON_NEW(arena, eon_pair_list, transmission->rate_count);
    if (!distinct || arena->failed || !keep_joined(&all, mix->weights, node_count, arena)) {
        return false;
    }
    const double total_share = total_share_of(transmission);
    for (int i = 0; i < transmission->rate_count; i++) {
        mix->offered_pairs[i] = all;
        mix->offered_chances[i] = transmission->rates[i].share / total_share;
    }
    mix->left_out = 0;
    return true;
}

bool eon_mix_build(eon_traffic_mix *mix, const eon_network *network, const double *weights,
                   eon_unreachable unreachable, eon_arena *arena, eon_error *error) {
    const eon_transmission *transmission = &network->transmission;
    const int node_count = network->graph->node_count;
    int64_t pair_count = 0;
    double total_weight = 0;
    for (int pair = 0; pair < node_count * node_count; pair++) {
        const double weight = pair / node_count != pair % node_count ? weight_of(weights, pair) : 0;
        pair_count += weight > 0;
        total_weight += weight;
    }
    *mix = (eon_traffic_mix){
        .weights = weights,
        .total_weight = total_weight,
        .rate_chances = EON_NEW(arena, double, transmission->rate_count),
        .pairs = EON_NEW(arena, eon_pair_list, transmission->rate_count),
    };
    eon_digest *obstacles = EON_NEW(arena, eon_digest, transmission->rate_count);
    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    double total = 0;
    for (int i = 0; i < transmission->rate_count; i++) {
        const eon_rate *rate = &transmission->rates[i];
        eon_pair_list *list = &mix->pairs[i];
        obstacles[i] = eon_digest_obstacles(network, rate);
        int alike = 0;
        while (obstacles[alike] != obstacles[i] ||
               eon_rate_reach(&transmission->rates[alike]) != eon_rate_reach(rate)) {
            alike++;
        }
        *list = mix->pairs[alike];
        if (alike == i &&
            !list_pairs(list, network, weights, rate, obstacles[i] != 0, arena, error)) {
            return false;
        }
        mix->combinations += pair_count;
        mix->unreachable += pair_count - list->count;
        mix->rate_chances[i] = rate->share * list->total;
        total += mix->rate_chances[i];
    }
    if (total == 0) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "no request could ever be served: no pair that has traffic is within any "
                          "reach; raise reach_km, or check that the lengths are in km%s",
                          network->layers ? ", and that the links have slots for the modes" : "");
    }
    for (int i = 0; i < transmission->rate_count; i++) {
        mix->rate_chances[i] /= total;
    }
    mix->left_out = mix->unreachable;
    mix->offered_chances = mix->rate_chances;
    mix->offered_pairs = mix->pairs;
    const bool offers_all = unreachable == EON_UNREACHABLE_BLOCK && mix->unreachable > 0;
    return ((!offers_all || offer_everything(mix, network, arena)) &&
            eon_alias_build(&mix->rates, mix->offered_chances, transmission->rate_count, arena)) ||
           eon_out_of_memory(error);
}

/* To two digits, but never rounded up to the whole. */
static const char *percentage(double share, eon_arena *arena) {
    return eon_arena_print(arena, "%.*g%%", share < 0.99 ? 2 : 6, 100 * share);
}

const char *eon_mix_caveat(const eon_traffic_mix *mix, const eon_transmission *transmission,
                           eon_arena *arena) {
    if (mix->unreachable == 0) {
        return "";
    }
    const double total_share = total_share_of(transmission);
    double lost_requests = 0;
    double lost_gbps = 0;
    double gbps = 0;
    int worst = 0;
    for (int i = 0; i < transmission->rate_count; i++) {
        const double asked = transmission->rates[i].share / total_share;
        const double lost = asked * (1 - mix->pairs[i].total / mix->total_weight);
        lost_requests += lost;
        lost_gbps += lost * transmission->rates[i].gbps;
        gbps += asked * transmission->rates[i].gbps;
        worst = mix->pairs[i].total <= mix->pairs[worst].total ? i : worst;
    }
    eon_buffer text = {.arena = arena};
    eon_buffer_print(&text,
                     "%s of the requests and %s of the Gb/s asked for can never be carried, as no "
                     "path within reach joins their ends. ",
                     percentage(lost_requests, arena), percentage(lost_gbps / gbps, arena));
    if (mix->left_out == 0) {
        eon_buffer_print(&text, "They are blocked for reach.");
        return eon_buffer_text(&text);
    }
    eon_buffer_print(&text, "They are left out, so the blocking does not count them");
    const char *asked = percentage(transmission->rates[worst].share / total_share, arena);
    const char *offered = percentage(mix->rate_chances[worst], arena);
    if (strcmp(asked, offered) != 0) {
        eon_buffer_print(&text, ", and %g Gb/s falls from %s of the requests to %s",
                         transmission->rates[worst].gbps, asked, offered);
    }
    eon_buffer_print(&text, ". To count them as blocked, set traffic.unreachable = block.");
    return eon_buffer_text(&text);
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
            eonsim_path path = {fibres, 0};
            for (const eon_arc *arc = next[source]; arc; arc = next[arc->head]) {
                fibres[path.hops++] = eon_arc_fibre(network, arc->id);
            }
            classes[source * graph->node_count + target] =
                eon_reach_class(&network->transmission, eon_path_stretch(network, source, path));
        }
    }
    return arena->failed ? NULL : classes;
}

double *eon_mix_width_shares(const eon_traffic_mix *mix, const eon_network *network,
                             eon_arena *arena) {
    const eon_transmission *transmission = &network->transmission;
    eon_arena scratch = {0};
    const int *classes = classify_shortest_paths(network, &scratch);
    double *shares = classes ? EON_NEW(arena, double, transmission->width_count) : NULL;
    double *counts = EON_NEW(&scratch, double, transmission->width_count);
    for (int i = 0; shares && counts && i < transmission->rate_count; i++) {
        const eon_rate *rate = &transmission->rates[i];
        const eon_pair_list *list = &mix->pairs[i];
        for (const eon_pair *pair = list->pairs; pair < list->pairs + list->count; pair++) {
            const int place = pair->source * network->graph->node_count + pair->target;
            const int class = classes[place];
            const int slots = eon_slots_by_class(transmission, i)[class];
            const int widest = rate->modes[rate->mode_count - 1].slots;
            counts[transmission->width_index[slots > 0 ? slots : widest]] +=
                weight_of(mix->weights, place);
        }
        for (int width = 0; list->count > 0 && width < transmission->width_count; width++) {
            shares[width] += mix->rate_chances[i] * (counts[width] / list->total);
            counts[width] = 0;
        }
    }
    eon_arena_free(&scratch);
    return counts ? shares : NULL;
}

eon_request_chances eon_mix_chances(const eon_traffic_mix *mix, const eon_network *network,
                                    eon_arena *arena) {
    const eon_transmission *transmission = &network->transmission;
    const int node_count = network->graph->node_count;
    const double **by_rate = EON_NEW(arena, const double *, transmission->rate_count);
    for (int rate = 0; !arena->failed && rate < transmission->rate_count; rate++) {
        const eon_pair_list *list = &mix->pairs[rate];
        int alike = 0;
        while (mix->pairs[alike].joined != list->joined) {
            alike++;
        }
        double *chances = alike == rate ? EON_NEW(arena, double, (node_count * node_count)) : NULL;
        for (const eon_pair *pair = list->pairs; chances && pair < list->pairs + list->count;
             pair++) {
            const int place = pair->source * node_count + pair->target;
            chances[place] = weight_of(mix->weights, place) / list->total;
        }
        by_rate[rate] = chances ? chances : by_rate[alike];
    }
    return (eon_request_chances){mix->rate_chances, by_rate};
}
