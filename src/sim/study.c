#include "sim/study.h"

#include "strategy/registry.h"

static eon_description copy_description(eon_description description, eon_arena *arena) {
    description.name = eon_arena_print(arena, "%s", description.name);
    description.settings = EON_COPY(arena, description.settings, description.count);
    description.capacity = description.count;
    for (size_t i = 0; description.settings && i < description.count; i++) {
        eon_setting *setting = &description.settings[i];
        *setting = (eon_setting){eon_arena_print(arena, "%s", setting->key),
                                 eon_arena_print(arena, "%s", setting->value)};
    }
    return description;
}

static double typical_ns(const eon_scenario *scenario, int strategy) {
    const double usnet_links = 43;
    const eon_algorithm *router = eon_router_of(&scenario->strategies[strategy]);
    const double size = scenario->network.graph->link_count / usnet_links;
    const eon_layer_order *order = &scenario->strategies[strategy].layer_order;
    return order->band_count * order->core_count * router->typical_ns *
           (router->uses_costs ? 0.2 + 0.8 * size * size : 1);
}

/* The largest weight that a request can have, over the mean weight. */
static double heaviest_over_mean(const eon_scenario *scenario, bool by_bitrate) {
    const eon_transmission *transmission = &scenario->network.transmission;
    double heaviest = 0;
    double mean = 0;
    for (int i = 0; i < transmission->rate_count; i++) {
        const eon_rate *rate = &transmission->rates[i];
        const double weight = by_bitrate ? rate->gbps : rate->width_ghz;
        const double chance = scenario->mix.offered_chances[i];
        heaviest = EON_MAX(heaviest, chance > 0 ? weight : 0);
        mean += chance * weight;
    }
    return heaviest / mean;
}

static int slots_in_a_core(const eon_network *network) {
    int slots = network->layers ? 0 : network->grid.slots;
    for (int band = 0; network->layers && band < network->layers->band_count; band++) {
        slots += network->layers->bands[band].slots;
    }
    return slots;
}

static const char *list_bands(const eon_layers *layers, eon_arena *arena) {
    eon_buffer list = {.arena = arena};
    for (int i = 0; layers && i < layers->band_count && layers->bands[i].name; i++) {
        eon_buffer_print(&list, "%s%s %d", i > 0 ? ", " : "", layers->bands[i].name,
                         layers->bands[i].slots);
    }
    return list.data;
}

eon_outline eon_outline_of(const eon_experiment *experiment, int combination, eon_arena *arena) {
    const eon_scenario *scenario = &experiment->scenario;
    const eon_network *network = &scenario->network;
    eon_strategy_outline *strategies =
        EON_NEW(arena, eon_strategy_outline, scenario->strategy_count);
    for (int i = 0; strategies && i < scenario->strategy_count; i++) {
        strategies[i] = (eon_strategy_outline){
            copy_description(experiment->strategy_descriptions[i], arena), typical_ns(scenario, i)};
    }
    return (eon_outline){
        .combination = combination,
        .description = copy_description(experiment->description, arena),
        .strategies = strategies,
        .strategy_count = scenario->strategy_count,
        .loads = EON_COPY(arena, experiment->loads, experiment->load_count),
        .load_count = experiment->load_count,
        .replications = experiment->replications,
        .log_requests = experiment->log_requests,
        .requests = scenario->requests,
        .warmup = scenario->warmup,
        .holding = scenario->holding,
        .has_trace = scenario->trace,
        .nodes = network->graph->node_count,
        .links = network->graph->link_count,
        .slots = slots_in_a_core(network),
        .cores = network->layers ? network->layers->cores : 0,
        .bands = list_bands(network->layers, arena),
        .narrowest_block = eon_scenario_narrowest(scenario),
        .combinations = scenario->mix.combinations,
        .left_out = scenario->mix.left_out,
        .bbp_weight = heaviest_over_mean(scenario, false),
        .bitrate_weight = heaviest_over_mean(scenario, true),
        .caveat =
            scenario->trace ? "" : eon_mix_caveat(&scenario->mix, &network->transmission, arena),
    };
}

int64_t eon_outline_requests(const eon_outline *outline, double load) {
    const eon_scenario timing = {.warmup = outline->warmup, .holding = outline->holding};
    return outline->requests + eon_scenario_warmup(&timing, load);
}
