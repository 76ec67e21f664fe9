#include "features/survivability/protection.h"

#include "strategy/registry.h"

void eon_protection_start(eon_protection *self, eon_engine_host *host,
                          const eon_survivability_settings *settings) {
    const eon_network *network = &host->scenario->network;
    const eon_strategy *strategy = host->context->settings;
    const bool searches = !eon_router_of(strategy)->uses_candidates;
    const int longest = network->graph->node_count + EON_HOP_GROUP;
    eon_arena *arena = &host->arena;
    *self = (eon_protection){
        host,
        settings,
        .paths_last =
            eon_router_of(strategy)->paths_last && !strategy->plugin && !strategy->is_stepped,
        .is_placed_at_once = settings->protection == EON_SHARED ||
                             (eon_allocator_of(strategy)->takes_lowest && !network->layers),
        .paths = searches ? NULL : eon_backup_paths_create(&settings->exposure, host->context),
        .shared = settings->protection == EON_SHARED
                      ? eon_shared_backups_create(host, &settings->exposure)
                      : NULL,
        .risks = eon_room_for_risks(&settings->exposure, arena),
        .is_exposed = EON_NEW(arena, bool, network->graph->link_count),
        .saved_rows = EON_NEW(arena, uint64_t,
                              (searches * eon_network_layer_count(network) *
                               eon_fibre_count(network) * host->row_words)),
        .working_path = EON_NEW(arena, eon_fibre, longest),
        .found_path = EON_NEW(arena, eon_fibre, longest),
        .working_cores = EON_NEW(arena, uint8_t, longest),
    };
}

static eon_numbers risks_of(eon_protection *self, int source, eonsim_path working) {
    eon_list_risks(&self->settings->exposure, source, working, &self->risks);
    return self->risks;
}

static eonsim_path keep_path(eon_fibre *storage, eonsim_path path) {
    return (eonsim_path){
        memcpy(storage, path.fibres, (size_t)eon_padded_hops(path.hops) * sizeof *storage),
        path.hops};
}

/* A backup needs no backup, so the last constraint, which asks for one, is set aside. */
static eonsim_outcome place_dedicated(const eon_protection *self, const eonsim_request *request,
                                      const eon_candidate *candidates, eon_placement *placement) {
    eon_engine_host *host = self->host;
    eon_constraints *constraints = host->constraints;
    const int own = self->paths != NULL;
    if (own) {
        constraints->count--;
    }
    const eonsim_outcome outcome = host->operations->place_on(host, request, candidates, placement);
    if (own) {
        constraints->count++;
    }
    return outcome;
}

bool eon_has_backup(eon_protection *self, const eonsim_request *request, eonsim_path working) {
    const int64_t moves = self->host->tally->moves;
    if (self->paths_last && self->last.path == working.fibres && self->last.moves == moves) {
        return self->last.exists;
    }
    const eon_candidate *candidates =
        eon_backup_paths_of(self->paths, request, working, self->paths_last);
    if (!self->last.path || self->last.candidates != candidates || self->last.moves != moves) {
        self->last.exists =
            candidates &&
            (self->shared
                 ? eon_find_shared_backup(self->shared, risks_of(self, request->source, working),
                                          request->rate, candidates, &self->found)
                 : place_dedicated(self, request, candidates,
                                   self->is_placed_at_once ? &self->found : NULL) ==
                       EONSIM_ACCEPTED);
    }
    self->last.path = working.fibres;
    self->last.moves = moves;
    self->last.candidates = candidates;
    return self->last.exists;
}

/* The router searches a network whose exposed links are full, and whose shareable slots are free.
 */
static eonsim_outcome search_reduced(eon_protection *self, const eonsim_request *request,
                                     eon_numbers risks, eonsim_path *path) {
    eon_engine_host *host = self->host;
    const eon_network *network = &host->scenario->network;
    const size_t words = (size_t)eon_fibre_count(network) * (size_t)host->row_words;
    const size_t row_bytes = (size_t)(network->grid.slots + 63) / 64 * sizeof(uint64_t);
    eon_mark_exposed_links(&self->settings->exposure, risks, self->is_exposed);
    for (int layer = 0; layer < eon_network_layer_count(network); layer++) {
        memcpy(self->saved_rows + (size_t)layer * words, host->rows[layer],
               words * sizeof(uint64_t));
        for (int fibre = 0; fibre < eon_fibre_count(network); fibre++) {
            const int link = eon_fibre_link_id(network, fibre);
            if (self->is_exposed[link]) {
                memset(eon_row_of(host, layer, fibre), 0, row_bytes);
            } else if (self->shared && !(host->is_cut && host->is_cut[link])) {
                eon_add_shareable(self->shared, risks, layer, fibre,
                                  eon_row_of(host, layer, fibre));
            }
        }
    }
    const eonsim_outcome outcome = host->operations->route(host, request, path);
    for (int layer = 0; layer < eon_network_layer_count(network); layer++) {
        memcpy(host->rows[layer], self->saved_rows + (size_t)layer * words,
               words * sizeof(uint64_t));
    }
    return outcome;
}

static eonsim_outcome find_by_search(eon_protection *self, const eonsim_request *request,
                                     eonsim_path working) {
    const eon_network *network = &self->host->scenario->network;
    const eon_numbers risks = risks_of(self, request->source, working);
    eonsim_path path;
    const eonsim_outcome outcome = search_reduced(self, request, risks, &path);
    if (outcome != EONSIM_ACCEPTED) {
        return outcome;
    }
    path = keep_path(self->found_path, path);
    const eon_candidate alone[2] = {
        {path.fibres, path.hops,
         eon_reach_class(&network->transmission,
                         eon_path_stretch(network, request->source, path))}};
    if (!self->shared) {
        return place_dedicated(self, request, alone, &self->found);
    }
    return eon_find_shared_backup(self->shared, risks, request->rate, alone, &self->found)
               ? EONSIM_ACCEPTED
               : EONSIM_BLOCKED_BACKUP;
}

static eonsim_outcome find_backup(eon_protection *self, const eonsim_request *request,
                                  eonsim_path working) {
    if (!self->paths) {
        return find_by_search(self, request, working);
    }
    if (!eon_has_backup(self, request, working)) {
        return EONSIM_BLOCKED_BACKUP;
    }
    return self->is_placed_at_once
               ? EONSIM_ACCEPTED
               : place_dedicated(self, request, self->last.candidates, &self->found);
}

/* A third lightpath may lie beside both, and must bear the two together. */
static void tell_strict_constraints(const eon_protection *self, eon_connection *working,
                                    bool is_lit) {
    const eon_network *network = &self->host->scenario->network;
    const eon_constraints *constraints = self->host->constraints;
    for (int i = 0; i < network->constraint_count; i++) {
        if (network->constraints[i].check == EON_CHECK_ALL && is_lit) {
            constraints->each[i]->taken(constraints->states[i], working, &working->placement);
        } else if (network->constraints[i].check == EON_CHECK_ALL) {
            constraints->each[i]->freed(constraints->states[i], &working->placement);
        }
    }
}

void eon_protect_decision(eon_protection *self, const eonsim_request *request,
                          eon_decision *decision) {
    eon_placement *placement = &decision->placement;
    if (!decision->path_lasts) {
        placement->path = keep_path(self->working_path, placement->path);
    }
    if (placement->cores) {
        placement->cores =
            memcpy(self->working_cores, placement->cores, (size_t)placement->path.hops);
    }
    eonsim_outcome outcome;
    if (self->host->scenario->network.constraint_count == 0) {
        outcome = find_backup(self, request, eon_fresh_path(&placement->path));
    } else {
        eon_connection working = {.sequence = -1, .placement = *placement, .is_admitted = true};
        tell_strict_constraints(self, &working, true);
        outcome = find_backup(self, request, placement->path);
        tell_strict_constraints(self, &working, false);
    }
    decision->outcome =
        outcome == EONSIM_ACCEPTED || outcome == EONSIM_ABORTED ? outcome : EONSIM_BLOCKED_BACKUP;
    decision->backup = &self->found;
}

void eon_hold_backup(eon_protection *self, eon_backup *backup, const eon_connection *connection,
                     const eon_placement *placement, double since) {
    eon_engine_host *host = self->host;
    if (!self->shared) {
        if ((backup->lit = host->operations->light(host, placement, since))) {
            backup->placement = &backup->lit->placement;
            self->backup_slots += (int64_t)placement->slots * placement->path.hops;
        }
        return;
    }
    if (eon_padded_hops(placement->path.hops) > backup->storage_hops) {
        backup->storage_hops = 2 * eon_padded_hops(placement->path.hops);
        backup->storage = EON_NEW(&host->arena, eon_fibre, backup->storage_hops);
    }
    if (!host->arena.failed) {
        backup->placement = &backup->dark;
        backup->dark = *placement;
        backup->dark.path = keep_path(backup->storage, placement->path);
        eon_hold_shared(self->shared,
                        risks_of(self, connection->source, connection->placement.path), placement);
    }
}

void eon_release_backup(eon_protection *self, eon_backup *backup,
                        const eon_connection *connection) {
    const eon_placement *placement = backup->placement;
    if (placement && self->shared) {
        eon_release_shared(self->shared,
                           risks_of(self, connection->source, connection->placement.path),
                           placement);
    } else if (placement) {
        self->backup_slots -= (int64_t)placement->slots * placement->path.hops;
        self->host->operations->darken(self->host, backup->lit);
    }
    backup->placement = NULL;
}
