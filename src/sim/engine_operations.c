/* The kernel's side of sim/operations.h. */
#include "sim/engine_state.h"
#include "strategy/search/candidate_walk.h"

static eon_connections *connections_of(const eon_engine_host *host) {
    return &((eon_engine_state *)host->engine_state)->connections;
}

static void place(eon_engine_host *host, const eonsim_request *request, eon_decision *decision) {
    eon_connections_place(connections_of(host), request, decision, EON_LOOP_FULL);
}

static eonsim_outcome route(eon_engine_host *host, const eonsim_request *request,
                            eonsim_path *path) {
    eon_instance *strategy = &connections_of(host)->strategy;
    eon_views *views = strategy->views;
    const eon_role *router = &strategy->roles.router;
    const eonsim_outcome outcome =
        views ? views->route(views, request)
              : router->calls.route(router->state, request, &strategy->route);
    *path = views ? views->chosen.route.path : strategy->route.path;
    return outcome;
}

EON_INLINE bool stop_at_first(void *state, const eon_combination *combination) {
    (void)state;
    (void)combination;
    return true;
}

static eonsim_outcome place_in_layers(eon_views *views, const eonsim_request *request,
                                      const eon_candidate *candidates, eon_placement *placement) {
    if (!placement) {
        eon_chunk starts[EON_MAX_CHUNKS];
        return eon_walk_combinations(views, request->rate, candidates, (uint64_t *)starts, true,
                                     stop_at_first, NULL);
    }
    const eonsim_outcome outcome = eon_choose_first_combination(views, request->rate, candidates);
    return outcome == EONSIM_ACCEPTED ? eon_layered_allocate(views, request, placement) : outcome;
}

static eonsim_outcome place_on(eon_engine_host *host, const eonsim_request *request,
                               const eon_candidate *candidates, eon_placement *placement) {
    eon_instance *strategy = &connections_of(host)->strategy;
    if (strategy->views) {
        return place_in_layers(strategy->views, request, candidates, placement);
    }
    const eonsim_context *context = &strategy->context;
    eon_candidate_walk walk = {context->spectrum, context->constraints, candidates,
                               eon_slots_by_class(&context->network->transmission, request->rate),
                               EONSIM_BLOCKED_REACH};
    eon_chunk starts[EON_MAX_CHUNKS];
    eonsim_route found = {.starts = (uint64_t *)starts};
    if (!eon_next_feasible(&walk, &found)) {
        return walk.cause;
    }
    if (!placement) {
        return EONSIM_ACCEPTED;
    }
    *placement = (eon_placement){eon_fresh_path(&found.path), .slots = found.slots};
    return eon_roles_allocate(&strategy->roles, request, &found, &placement->first_slot);
}

static eon_connection *light(eon_engine_host *host, const eon_placement *given, double since) {
    eon_placement placement = {eon_fresh_path(&given->path),
                               given->first_slot,
                               given->slots,
                               given->band,
                               given->core,
                               given->cores,
                               given->mode};
    eon_connections *all = connections_of(host);
    eon_entry *entry = eon_connections_add(all, &host->arena);
    if (!entry || !eon_entry_keep_path(entry, &placement, &host->arena)) {
        return NULL;
    }
    entry->connection.sequence = -1;
    entry->connection.arrival = since;
    entry->connection.is_admitted = true;
    eon_connections_take(all, entry, placement, EON_LOOP_FULL);
    return &entry->connection;
}

static void darken(eon_engine_host *host, eon_connection *lightpath) {
    eon_entry *entry = eon_entry_of(lightpath);
    lightpath->departure = host->now;
    eon_connections_release_one(connections_of(host), entry, host->tally->start, EON_LOOP_FULL);
}

/* Its whole life is counted on the path that it departs from, so the time until now is carried over
 * from the new path to the old. */
static void reroute(eon_engine_host *host, eon_connection *connection, eon_placement placement) {
    eon_connections *all = connections_of(host);
    eon_entry *entry = eon_entry_of(connection);
    const double past = host->now - EON_MAX(connection->arrival, host->tally->start);
    eon_count_slot_time(all, &connection->placement, past * connection->placement.slots);
    eon_count_slot_time(all, &placement, -past * placement.slots);
    eon_connections_free(all, entry, 0, EON_LOOP_FULL);
    if (eon_entry_keep_path(entry, &placement, &host->arena)) {
        eon_connections_take(all, entry, placement, EON_LOOP_FULL);
    }
}

static void move(eon_engine_host *host, eon_move wanted) {
    eon_connections_move(connections_of(host), wanted);
}

static void change(eon_engine_host *host, eon_piece piece, bool freeing, bool is_told) {
    eon_connections *all = connections_of(host);
    const eon_layers *layers = all->layered.layers;
    eon_spectrum *spectrum = layers ? &all->layered.each[piece.layer] : &all->spectrum;
    all->spectrum.fragment_slots +=
        eon_spectrum_toggle_piece(spectrum, piece.fibre, piece.first_slot, piece.slots, freeing);

    /* Of a block of no slots, a strategy learns only that the fibre has changed. */
    eon_fibre padded[EON_HOP_GROUP] = {piece.fibre};
    for (int hop = 1; hop < EON_HOP_GROUP; hop++) {
        padded[hop] = eon_spare_fibre(&host->scenario->network);
    }
    eon_placement told = {{padded, 1}, piece.first_slot, .slots = is_told ? piece.slots : 0};
    if (!layers) {
        eon_roles_tell(&all->strategy.roles, &told, freeing);
        return;
    }
    told.band = piece.layer / layers->cores;
    told.core = piece.layer % layers->cores;
    if (all->strategy.views->by_layer[piece.layer]) {
        eon_layered_tell(all->strategy.views, &told, freeing);
    }
}

const eon_operations eon_engine_operations = {place,  route,   place_on, light,
                                              darken, reroute, move,     change};
