#include "features/survivability/backup_paths.h"

#include <string.h>

enum {
    MOST_KEPT = 1 << 20, /* paths; a plug-in could bring a new one with every request */
};

typedef struct known {
    struct known *next; /* in its bucket */
    const eon_fibre *address;
    int source;
    eon_length reach;
    eonsim_path working;
    const eon_candidate *list;
} known;

struct eon_backup_paths {
    const eon_exposure *exposure;
    const eonsim_context *context;
    eon_path_finder *finder;
    eon_numbers risks;
    bool *is_exposed;
    eon_fibre *avoided;

    known **buckets;
    int bucket_bits;
    eon_arena lists;
    int kept;
};

eon_backup_paths *eon_backup_paths_create(const eon_exposure *exposure,
                                          const eonsim_context *context) {
    const eon_strategy *strategy = context->settings;
    eon_arena *arena = context->arena;
    const eon_graph *graph = exposure->network->graph;
    int bits = 4;
    while (1 << bits < MOST_KEPT && 1 << bits < 32 * graph->node_count * graph->node_count) {
        bits++;
    }
    const eon_backup_paths made = {
        .exposure = exposure,
        .context = context,
        .finder =
            eon_path_finder_create(exposure->network, strategy->k, strategy->path_order, arena),
        .risks = eon_room_for_risks(exposure, arena),
        .is_exposed = EON_NEW(arena, bool, graph->link_count),
        .avoided = EON_NEW(arena, eon_fibre, graph->link_count),
        .buckets = EON_NEW(arena, known *, 1 << bits),
        .bucket_bits = bits,
    };
    return arena->failed ? NULL : EON_COPY(arena, &made, 1);
}

void eon_backup_paths_free(eon_backup_paths *self) {
    if (self) {
        eon_arena_free(&self->lists);
    }
}

void eon_backup_paths_trim(eon_backup_paths *self) {
    if (self && self->kept > MOST_KEPT) {
        eon_arena_free(&self->lists);
        memset(self->buckets, 0, ((size_t)1 << self->bucket_bits) * sizeof *self->buckets);
        self->kept = 0;
    }
}

static __attribute__((noinline)) const eon_candidate *find(eon_backup_paths *self, known **bucket,
                                                           int source, int target, eon_length reach,
                                                           eonsim_path working) {
    const eon_network *network = self->exposure->network;
    eon_list_risks(self->exposure, source, working, &self->risks);
    eon_mark_exposed_links(self->exposure, self->risks, self->is_exposed);
    int avoided = 0;
    for (int link = 0; link < network->graph->link_count; link++) {
        self->avoided[avoided] = eon_arc_fibre(network, 2 * link);
        avoided += self->is_exposed[link];
    }
    eon_path_finder_avoid(self->finder, (eonsim_path){self->avoided, avoided});
    eon_path_finder_limit(self->finder, reach);
    const eonsim_path *paths = NULL;
    const int count = eon_path_finder_find(self->finder, source, target, &paths);
    const known made = {
        *bucket,
        working.fibres,
        source,
        reach,
        {EON_COPY(&self->lists, working.fibres, working.hops), working.hops},
        count < 0 ? NULL : eon_list_candidates(network, source, paths, count, &self->lists)};
    known *kept = EON_COPY(&self->lists, &made, 1);
    if (count < 0 || self->lists.failed) {
        (void)eon_path_finder_explain(self->finder, self->context->error);
        return NULL;
    }
    self->kept += 1 + count;
    *bucket = kept;
    return made.list;
}

const eon_candidate *eon_backup_paths_of(eon_backup_paths *self, const eonsim_request *request,
                                         eonsim_path working, bool by_address) {
    const int source = request->source;
    const eon_length reach = eon_candidate_reach(
        self->exposure->network, eon_candidate_rule_of(self->context->settings), request->rate);
    const uint64_t golden = 0x9e3779b97f4a7c15;
    uint64_t hash = by_address ? ((uintptr_t)working.fibres >> 3) * golden : (uint64_t)source;
    for (int hop = 0; !by_address && hop < working.hops; hop++) {
        hash = (hash + working.fibres[hop] + 1) * golden;
    }
    known **bucket = &self->buckets[hash >> (64 - self->bucket_bits)];
    for (const known *own = *bucket; own; own = own->next) {
        if (by_address ? own->address == working.fibres
                       : own->source == source && own->reach == reach &&
                             own->working.hops == working.hops &&
                             memcmp(own->working.fibres, working.fibres,
                                    (size_t)working.hops * sizeof *working.fibres) == 0) {
            return own->list;
        }
    }
    return find(self, bucket, source, request->target, reach, working);
}
