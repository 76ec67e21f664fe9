#include "sim/scenario.h"

#include "strategy/registry.h"
#include "strategy/search/costs.h"

#include <math.h>

/* What earlier strategies have that this one can use, so that nothing is found twice. */
static eon_precomputed inherited(const eon_scenario *scenario, int index) {
    const eon_strategy *own = &scenario->strategies[index];
    eon_precomputed found = {0};
    for (int i = 0; i < index; i++) {
        const eon_strategy *other = &scenario->strategies[i];
        const eon_precomputed *made = &scenario->precomputed[i];
        found.width_shares = made->width_shares;
        found.chances = made->chances;
        if (other->k == own->k && other->path_order == own->path_order &&
            other->within_reach == own->within_reach && other->listed_paths == own->listed_paths) {
            found.candidates = made->candidates ? made->candidates : found.candidates;
            found.arc_costs =
                made->arc_costs && other->cost == own->cost ? made->arc_costs : found.arc_costs;
        }
    }
    return found;
}

static bool precompute_for(eon_scenario *scenario, int index, eon_arena *arena, eon_error *error) {
    const eon_network *network = &scenario->network;
    const eon_strategy *strategy = &scenario->strategies[index];
    const eon_algorithm *router = eon_router_of(strategy);
    eon_precomputed *made = &scenario->precomputed[index];
    *made = inherited(scenario, index);
    made->prepared = EON_NEW(arena, eon_once, 2);
    if (!made->prepared) {
        return eon_out_of_memory(error);
    }
    made->adopted = made->prepared + 1;
    eon_once_start(made->prepared);
    eon_once_start(made->adopted);
    bool complete = true;
    if (eon_uses_candidates(strategy) && !made->candidates) {
        made->candidates = eon_candidates_create(network, eon_candidate_rule_of(strategy));
        complete = made->candidates != NULL;
    }
    if (router->uses_costs && strategy->cost != EON_COST_LBR && !made->arc_costs) {
        made->arc_costs = eon_fixed_costs(network, strategy, arena, error);
        if (!made->arc_costs) {
            return false;
        }
    }
    if (eon_allocator_of(strategy)->uses_segments && !strategy->segments && !made->width_shares) {
        made->width_shares = eon_mix_width_shares(&scenario->mix, network, arena);
        complete = complete && made->width_shares;
    }
    if ((router->uses_chances || eon_allocator_of(strategy)->uses_chances) &&
        !made->chances.pair_chances) {
        made->chances = eon_mix_chances(&scenario->mix, network, arena);
        complete = complete && !arena->failed;
    }
    return complete || eon_out_of_memory(error);
}

bool eon_scenario_precompute(eon_scenario *scenario, eon_arena *arena, eon_error *error) {
    scenario->precomputed = EON_NEW(arena, eon_precomputed, scenario->strategy_count);
    bool complete = scenario->precomputed || eon_out_of_memory(error);
    for (int i = 0; complete && i < scenario->strategy_count; i++) {
        complete = precompute_for(scenario, i, arena, error);
    }
    return complete;
}

void eon_scenario_release(eon_scenario *scenario) {
    for (int i = 0; scenario->precomputed && i < scenario->strategy_count; i++) {
        if (!inherited(scenario, i).candidates) {
            eon_candidates_free(scenario->precomputed[i].candidates);
        }
        if (scenario->precomputed[i].prepared) {
            eon_once_free(scenario->precomputed[i].prepared);
            eon_once_free(scenario->precomputed[i].adopted);
        }
    }
    scenario->precomputed = NULL;
}

int eon_scenario_narrowest(const eon_scenario *scenario) {
    const eon_network *network = &scenario->network;
    eon_length shortest = EON_UNLIMITED;
    for (int link = 0; link < network->graph->link_count; link++) {
        shortest = EON_MIN(shortest, network->graph->links[link].length);
    }
    int narrowest = network->grid.slots;
    for (int i = 0; i < network->transmission.rate_count; i++) {
        const int slots = eon_rate_slots(&network->transmission.rates[i], shortest);
        /* A trace may ask for a rate that would never be generated. */
        if (slots > 0 && (scenario->trace || scenario->mix.rate_chances[i] > 0)) {
            narrowest = EON_MIN(narrowest, slots);
        }
    }
    return narrowest;
}

int64_t eon_scenario_warmup(const eon_scenario *scenario, double load) {
    if (scenario->warmup != EON_WARMUP_AUTO) {
        return scenario->warmup;
    }
    /* `load` requests arrive in a mean holding time. The margin keeps a light load's few arrivals
     * from spanning less than ten of those by chance. A long tail takes longer to fill in. */
    const eon_holding_law law = scenario->holding;
    const double tail = eon_has_long_tail(law.kind) ? 1 + law.variation * law.variation : 1;
    return law.kind == EON_HOLDING_INFINITE ? 0 : (int64_t)ceil(20 * load * tail) + 100;
}

eon_span eon_expected_span(const eon_scenario *scenario, double load) {
    const eon_trace *trace = scenario->trace;
    const double warmup = (double)eon_scenario_warmup(scenario, load);
    const double gap = trace ? trace->mean_gap : scenario->holding.mean / load;
    const double start = (trace ? trace->first_arrival : 0) + warmup * gap;
    return (eon_span){start, start + (double)scenario->requests * gap};
}
