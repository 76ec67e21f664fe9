#include "features/defragmentation/defragmentation.h"

#include "features/defragmentation/workspace.h"
#include "strategy/layered/shapes.h"

typedef struct {
    eon_defragmentation_settings settings;
    eon_workspace work;
    eon_placement found;
} defragmentation;

static void *start(eon_engine_host *host, const void *settings) {
    const defragmentation made = {*(const eon_defragmentation_settings *)settings,
                                  .work = eon_workspace_create(host)};
    return EON_COPY(&host->arena, &made, 1);
}

static void compact(eon_workspace *work) {
    eon_engine_host *host = work->host;
    if (!eon_list_lightpaths(work, EON_ALL_LAYERS, true)) {
        return;
    }
    for (int i = 0; i < work->count; i++) {
        const eon_movable *own = &work->lightpaths[i];
        if (own->first_slot > 0 && eon_find_move_starts(host, own->connection, work->starts)) {
            eon_slots_clear(work->starts, own->first_slot, work->slots);
            const int lowest = eon_lowest_admissible_move(host, own->connection, work->starts);
            if (lowest >= 0) {
                eon_make_move(host, (eon_move){own->connection, lowest});
            }
        }
    }
}

static void arrived(void *state, const eonsim_request *request) {
    (void)request;
    defragmentation *self = state;
    if (self->settings.kind == EON_COMPACT &&
        self->work.host->sequence % self->settings.compact_every == 0) {
        compact(&self->work);
    }
}

static bool try_shape(void *state, const eon_placement *shape) {
    defragmentation *self = state;
    self->found = *shape;
    self->found.first_slot = self->settings.kind == EON_PUSH_PULL
                                 ? eon_plan_push_pull(&self->work, shape)
                                 : eon_plan_hops(&self->work, shape, self->settings.max_moves);
    return self->found.first_slot >= 0;
}

/* A strategy that has declined a free block is not overruled. */
static void complete(void *state, const eonsim_request *request, eon_decision *decision) {
    defragmentation *self = state;
    eon_engine_host *host = self->work.host;
    if (decision->outcome != EONSIM_BLOCKED_SPECTRUM || self->settings.kind == EON_COMPACT) {
        return;
    }
    const eon_candidate *candidates = eon_request_candidates(host->context, request);
    self->work.layer = -1;
    if (!candidates ||
        host->operations->place_on(host, request, candidates, NULL) != EONSIM_BLOCKED_SPECTRUM ||
        !eon_visit_shapes(host->context, request->rate, candidates, try_shape, self)) {
        return;
    }
    for (int i = 0; i < self->work.move_count; i++) {
        eon_make_move(host, self->work.moves[i]);
    }
    *decision = (eon_decision){EONSIM_ACCEPTED, self->found, .path_lasts = true,
                               .compute_ns = decision->compute_ns};
}

const eon_extension eon_defragmentation = {
    .start = start, .arrived = arrived, .complete = complete};
