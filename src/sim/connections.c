#include "sim/connections.h"

/* The extensions' constraints get their states when those have started. */
static eon_constraints *start_constraints(eon_engine_host *host) {
    const eon_strategy *strategy = &host->scenario->strategies[host->strategy];
    eon_constraints *all = eon_constraints_start(&host->scenario->network, host->cpu, &host->arena);
    for (int i = 0; all && i < strategy->attachment_count; i++) {
        all->each[all->count] = strategy->attachments[i].constraint;
        all->count += strategy->attachments[i].constraint != NULL;
    }
    return all && all->count > 0 ? all : NULL;
}

static void show_rows(const eon_connections *all, eon_engine_host *host) {
    const int layers = eon_network_layer_count(&host->scenario->network);
    host->rows = EON_NEW(&host->arena, uint64_t *, layers);
    host->row_words = (eon_spectrum_chunks(&all->spectrum) + 1) * EON_CHUNK_WORDS;
    for (int layer = 0; !host->arena.failed && layer < layers; layer++) {
        host->rows[layer] = (uint64_t *)(all->use ? all->layered.each[layer] : all->spectrum).rows;
    }
}

void eon_connections_start(eon_connections *all, eon_engine_host *host) {
    const eon_scenario *scenario = host->scenario;
    const eon_network *network = &scenario->network;
    all->spectrum = eon_spectrum_create(eon_fibre_count(network), network->grid.slots,
                                        eon_scenario_narrowest(scenario), &host->arena);
    if (network->layers && !host->arena.failed) {
        all->layered = eon_layered_spectrum_create(network, &all->spectrum, &host->arena);
        all->use = EON_NEW(&host->arena, eon_use, eon_use_count(network));
    }
    all->constraints = host->constraints = start_constraints(host);
    host->lit_slots = &all->lit_slots;
    show_rows(all, host);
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
        live->connection.departure = end;
        eon_draw_block(drawn, all->layered.layers, &live->connection.placement);
    }
}
