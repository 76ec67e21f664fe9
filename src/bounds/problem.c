#include "bounds/problem.h"

#include "network/reach_search.h"

const char *const eon_worth_metrics[] = {"rbp", "bbp", "bitrate_bp", NULL};

static void list_chances(eon_bound_problem *self) {
    const eon_traffic_mix *mix = &self->scenario->mix;
    double means[EON_WORTHS] = {0};
    for (int rate = 0; rate < self->rates; rate++) {
        const eon_rate *own = &self->network->transmission.rates[rate];
        const eon_pair_list *list = &mix->offered_pairs[rate];
        const double worths[EON_WORTHS] = {1, own->width_ghz, own->gbps};
        for (int worth = 0; worth < EON_WORTHS; worth++) {
            means[worth] += mix->offered_chances[rate] * worths[worth];
            self->worths[rate * EON_WORTHS + worth] = worths[worth];
        }
        for (uint32_t i = 0; mix->offered_chances[rate] > 0 && i < list->count; i++) {
            const int pair = list->pairs[i].source * self->nodes + list->pairs[i].target;
            self->chances[pair * self->rates + rate] =
                mix->offered_chances[rate] * (mix->weights ? mix->weights[pair] : 1) / list->total;
        }
    }
    for (int i = 0; i < self->rates * EON_WORTHS; i++) {
        self->worths[i] /= means[i % EON_WORTHS];
    }
}

/* Reaches rise, so the first that a pair is within gives its narrowest blocks. */
static void measure_from(eon_bound_problem *self, eon_reach_search *search, int source) {
    const eon_transmission *transmission = &self->network->transmission;
    for (int reach_class = 0; reach_class < transmission->reach_count; reach_class++) {
        eon_reach_search_everywhere(search, source, transmission->reaches[reach_class]);
        for (int target = 0; target < self->nodes; target++) {
            const int pair = source * self->nodes + target;
            int hops = 0;
            if (target == source || eon_reach_search_trace(search, target, &hops) == EON_NO_PATH) {
                continue;
            }
            self->fewest_hops[pair] = hops;
            for (int rate = 0; rate < self->rates; rate++) {
                uint16_t *narrowest = &self->narrowest[pair * self->rates + rate];
                if (*narrowest == 0 && self->scenario->mix.pairs[rate].joined[pair]) {
                    *narrowest = eon_slots_by_class(transmission, rate)[reach_class];
                }
            }
        }
    }
}

bool eon_bound_problem_prepare(eon_bound_problem *problem, eon_error *error) {
    eon_arena *arena = problem->arena;
    const eon_network *network = &problem->scenario->network;
    const int nodes = network->graph->node_count;
    const int rates = network->transmission.rate_count;
    if ((double)nodes * nodes * rates > 0x1p24) {
        return eon_reject(
            error, EON_NO_ORIGIN,
            "bounds are for up to 16 million combinations of pair and bit rate; use fewer rates");
    }
    problem->network = network;
    problem->nodes = nodes;
    problem->rates = rates;
    problem->chances = EON_NEW(arena, double, (nodes * nodes * rates));
    problem->narrowest = EON_NEW(arena, uint16_t, (nodes * nodes * rates));
    problem->fewest_hops = EON_NEW(arena, int, (nodes * nodes));
    problem->worths = EON_NEW(arena, double, (rates * EON_WORTHS));
    problem->real_share =
        problem->scenario->holding.kind == EON_HOLDING_TRUNCATED ? EON_TRUNCATED_MEAN : 1;
    eon_cost *hops = EON_NEW(arena, eon_cost, 2 * network->graph->link_count);
    eon_reach_search search = eon_reach_search_create(network, hops, arena);
    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    for (int arc = 0; arc < 2 * network->graph->link_count; arc++) {
        hops[arc] = 1;
    }
    list_chances(problem);
    for (int source = 0; source < nodes; source++) {
        measure_from(problem, &search, source);
    }
    for (int i = 0; i < nodes * nodes * rates; i++) {
        for (int worth = 0; problem->narrowest[i] == 0 && worth < EON_WORTHS; worth++) {
            problem->hopeless[worth] +=
                problem->chances[i] * eon_worth_of(problem, i % rates, worth);
        }
    }
    return !arena->failed || eon_out_of_memory(error);
}
