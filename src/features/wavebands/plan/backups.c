/* Backups, the longest working route first, on one of the k shortest disjoint paths. A dedicated
 * one takes the first path that has room, by last fit. A shared one takes the path and slots where
 * it needs the fewest new hops. */
#include "features/wavebands/plan/stages.h"

#include "base/order.h"
#include "features/wavebands/plan/cross_connect.h"

enum {
    LINK_WORDS = EON_MAX_BANDED_LINKS / 64
};

typedef struct {
    uint64_t words[LINK_WORDS];
} link_set;

typedef struct {
    eon_banding_work *work;
    int width;
    link_set **guarded; /* [arc][block]: the links whose cut needs the backups there; NULL if it has
                           none */
} protector;

static void add_backup(eon_banding_work *work, eon_lightpath working) {
    eon_banded_plan *plan = work->plan;
    if (EON_RESERVE(work->arena, plan->backups, plan->backup_capacity, plan->backup_count + 1)) {
        plan->backups[plan->backup_count++].working = working;
    }
}

/* A band segment starts where a band is formed, and goes on while it is switched whole. */
static void list_segments(eon_banding_work *work) {
    const eon_network *network = work->problem->network;
    const int arcs = eon_fibre_count(network);
    const int size = work->banding->band_size;
    const int bands = eon_banded_slots(work) / size;
    eon_turn *all = EON_NEW(work->arena, eon_turn, arcs * bands);
    bool *is_listed = EON_NEW(work->arena, bool, arcs *bands);
    if (work->arena->failed) {
        return;
    }
    eon_find_turns(all, &work->plan->plan, arcs, bands, size);
    for (const eon_lightpath *own = work->plan->plan.lightpaths;
         own < work->plan->plan.lightpaths + work->plan->plan.count; own++) {
        const int band = own->first_slot / size;
        for (int start = 0, hop = 0, source = own->source, node = source; hop < own->path.hops;
             hop++) {
            const int arc = own->path.fibres[hop];
            node = eon_fibre_cross(network, arc, node);
            if (!eon_bypasses_head(all + (ptrdiff_t)band * arcs, arc)) {
                if (!is_listed[band * arcs + arc]) {
                    add_backup(work, (eon_lightpath){source,
                                                     node,
                                                     size,
                                                     band * size,
                                                     {own->path.fibres + start, hop + 1 - start}});
                }
                is_listed[band * arcs + arc] = true;
                start = hop + 1;
                source = node;
            }
        }
    }
}

static link_set **guarded_at(const protector *self, int arc, int first_slot) {
    return &self->guarded[arc * (EON_MAX_SLOTS / self->width) + first_slot / self->width];
}

static bool meets(const link_set *links, eonsim_path path) {
    for (int hop = 0; hop < path.hops; hop++) {
        if (links->words[path.fibres[hop] / 128] >> path.fibres[hop] / 2 % 64 & 1) {
            return true;
        }
    }
    return false;
}

/* The hops on which it would share nothing; `to_beat` if it cannot be there, or is no better. */
static int count_new_hops(const protector *self, const eon_lightpath *working, eonsim_path path,
                          int first_slot, int to_beat) {
    int count = 0;
    for (int hop = 0; hop < path.hops && count < to_beat; hop++) {
        const link_set *links = *guarded_at(self, path.fibres[hop], first_slot);
        count = !links                                                     ? count + 1
                : self->work->plan->shares && !meets(links, working->path) ? count
                                                                           : to_beat;
    }
    return count < to_beat && eon_is_untaken(self->work, path, first_slot, self->width) ? count
                                                                                        : to_beat;
}

/* It has no hops if nothing fits. */
static eon_lightpath choose_spare(const protector *self, const eon_lightpath *working,
                                  const eonsim_path *paths, int count) {
    eon_lightpath best = {working->source, working->target, self->width, 0, {0}};
    int fewest = EON_MAX_NODES;
    for (int i = 0; i < count; i++) {
        for (int slot = eon_banded_slots(self->work) - self->width; slot >= 0 && fewest > 0;
             slot -= self->width) {
            const int new_hops = count_new_hops(self, working, paths[i], slot, fewest);
            if (new_hops < fewest) {
                fewest = self->work->plan->shares ? new_hops : 0;
                best.path = paths[i];
                best.first_slot = slot;
            }
        }
    }
    return best;
}

static void reserve(const protector *self, eon_backup *backup) {
    eon_arena *arena = self->work->arena;
    const eon_plan copy =
        eon_plan_copy(&(eon_plan){.lightpaths = &backup->spare, .count = 1}, arena);
    for (int hop = 0; !arena->failed && hop < backup->spare.path.hops; hop++) {
        link_set **links =
            guarded_at(self, backup->spare.path.fibres[hop], backup->spare.first_slot);
        *links = *links ? *links : EON_NEW(arena, link_set, 1);
        for (int i = 0; *links && i < backup->working.path.hops; i++) {
            const int link = backup->working.path.fibres[i] / 2;
            (*links)->words[link / 64] |= (uint64_t)1 << link % 64;
        }
    }
    backup->spare = copy.count > 0 ? *copy.lightpaths : backup->spare;
}

static bool protect(const protector *self, eon_backup *backup, eon_error *error) {
    const eon_lightpath *working = &backup->working;
    const char *const *names = self->work->problem->network->graph->names;
    const eonsim_path *paths = NULL;
    eon_path_finder_avoid(self->work->finder, working->path);
    const int count =
        eon_path_finder_find(self->work->finder, working->source, working->target, &paths);
    if (count <= 0) {
        return count < 0 ? eon_out_of_memory(error)
                         : eon_reject(error, EON_NO_ORIGIN,
                                      "the route from %s to %s leaves no disjoint path for a "
                                      "backup; raise k, or give the demand another path",
                                      names[working->source], names[working->target]);
    }
    while ((backup->spare = choose_spare(self, working, paths, count)).path.hops == 0) {
        if (!eon_add_fibre(self->work, error)) {
            return false;
        }
    }
    reserve(self, backup);
    return true;
}

bool eon_add_backups(eon_banding_work *work, bool by_segment, eon_error *error) {
    eon_banded_plan *plan = work->plan;
    const int width = by_segment ? work->banding->band_size : 1;
    const protector self = {
        work, width,
        EON_NEW(work->arena, link_set *,
                eon_fibre_count(work->problem->network) * (EON_MAX_SLOTS / width))};
    if (by_segment) {
        list_segments(work);
    }
    for (int i = 0; !by_segment && i < plan->plan.count; i++) {
        add_backup(work, plan->plan.lightpaths[i]);
    }
    int64_t *keys = EON_NEW(work->arena, int64_t, plan->backup_count);
    for (size_t i = 0; keys && i < plan->backup_count; i++) {
        keys[i] = -plan->backups[i].working.path.hops;
    }
    const int *order = keys ? eon_order_by(keys, (int)plan->backup_count, work->arena) : NULL;
    bool done = true;
    for (size_t i = 0; done && order && !work->arena->failed && i < plan->backup_count; i++) {
        done = protect(&self, &plan->backups[order[i]], error);
    }
    return done;
}
