#include "sim/connections.h"

void eon_connections_start(eon_connections *all, eon_engine_host *host) {
    const eon_scenario *scenario = host->scenario;
    const eon_network *network = &scenario->network;
    all->spectrum = eon_spectrum_create(eon_fibre_count(network), network->grid.slots,
                                        eon_scenario_narrowest(scenario), &host->arena);
    if (network->layers && !host->arena.failed) {
        all->layered = eon_layered_spectrum_create(network, &all->spectrum, &host->arena);
        all->use = EON_NEW(&host->arena, eon_use, eon_use_count(network));
    }
    all->constraints = eon_constraints_start(network, host->cpu, &host->arena);
    all->strategy.context = (eonsim_context){
        .network = network,
        .settings = &scenario->strategies[host->strategy],
        .spectrum = &all->spectrum,
        .constraints = all->constraints,
        .precomputed = scenario->precomputed[host->strategy],
        .arena = &host->arena,
        .error = &host->error,
    };
    all->strategy.scratch = (eon_context_scratch){
        .random = eon_random_create(host->seed, host->replication, EON_STREAM_STRATEGY),
        .call = &host->call,
        .host = host,
    };
    if (!host->arena.failed) {
        eon_instance_start(&all->strategy, network->layers ? &all->layered : NULL);
    }
}

void eon_connections_cut_short(const eon_connections *all, eon_entry *live, double end,
                               eon_final_spectrum drawn) {
    for (; live; live = live->next) {
        const eon_placement *placement = &live->connection.placement;
        live->connection.departure = end;
        for (int hop = 0; hop < placement->path.hops; hop++) {
            const int fibre = placement->path.fibres[hop];
            if (fibre < drawn.fibres) {
                const int layer = all->use ? eon_layer_of(all->layered.layers, placement->band,
                                                          eon_core_at(placement, hop))
                                           : 0;
                eon_final_row(drawn, fibre, layer)[placement->first_slot] =
                    (uint16_t)placement->slots;
            }
        }
    }
}
