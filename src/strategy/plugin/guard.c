/* Runs a plug-in, and checks its every answer. The plug-in works on a copy of the route, so nothing
 * that it writes reaches the engine unchecked. */
#include "strategy/choice/menu.h"
#include "strategy/plugin/plugin.h"

typedef struct {
    const eonsim_context *context;
    eonsim_strategy plugin;
    void *state;
    eon_chunk *starts; /* of the plug-in's copy */
    eon_fibre *fibres; /* of the engine's route, padded */
} guard;

static void enter(const guard *self, const char *function, const eonsim_request *request) {
    eon_plugin_call *call = self->context->scratch->call;
    call->function = function;
    call->request = request ? request : call->request;
}

static void leave(const guard *self) {
    self->context->scratch->call->function = NULL;
}

static void *start(const eonsim_context *context) {
    guard *self = EON_NEW(context->arena, guard, 1);
    eon_chunk *starts = EON_NEW(context->arena, eon_chunk, eon_spectrum_chunks(context->spectrum));
    eon_fibre *fibres =
        EON_NEW(context->arena, eon_fibre, context->network->graph->node_count + EON_HOP_GROUP);
    if (context->arena->failed) {
        return NULL;
    }
    *self = (guard){context, *context->settings->plugin, (void *)context, starts, fibres};
    enter(self, "start", NULL);
    self->state = self->plugin.start ? self->plugin.start(context) : self->state;
    leave(self);
    if (!self->state) {
        eon_plugin_broke_rule(context, NULL, "its start function returned NULL");
        return NULL;
    }
    return self;
}

static void check_afresh(guard *self, const eonsim_request *request, eonsim_path path,
                         eonsim_route *route) {
    const eonsim_outcome truth = eonsim_try_path(self->context, request, path, route);
    const eon_constraint *refused = eon_constraint_of_cause(self->context->constraints, truth);
    if (truth == EONSIM_BLOCKED_REACH) {
        eon_plugin_broke_rule(self->context, request,
                              "its path is longer than every reach of the rate%s",
                              self->context->view ? ", or lacks this band or core" : "");
    } else if (truth == EONSIM_BLOCKED_SPECTRUM) {
        eon_plugin_broke_rule(self->context, request,
                              "no block of %d slots is free on every fibre of its path",
                              route->slots);
    } else if (refused) {
        eon_plugin_broke_rule(self->context, request, "%s", refused->refusal);
    } else if (truth == EONSIM_ACCEPTED) {
        for (int hop = 0; hop < eon_padded_hops(path.hops); hop++) {
            self->fibres[hop] =
                hop < path.hops ? path.fibres[hop] : eon_spare_fibre(self->context->network);
        }
        route->path.fibres = self->fibres;
    }
}

/* A candidate that it has just tried for this request has its starts in the scratch still. */
EON_INLINE void check_acceptance(guard *self, const eonsim_request *request, eonsim_path path,
                                 eonsim_route *route) {
    const eon_context_scratch *scratch = self->context->scratch;
    const eon_trial *trial = &scratch->trial;
    if (EON_UNLIKELY(trial->accepted_rate != request->rate ||
                     !eon_is_on_trial(trial, request, path))) {
        check_afresh(self, request, path, route);
        return;
    }
    route->path = path;
    route->slots = eon_slots_by_class(&self->context->network->transmission,
                                      request->rate)[trial->candidate->reach_class];
    eon_slots_copy(eon_route_starts(route), scratch->starts,
                   eon_spectrum_chunks(self->context->spectrum));
}

static eonsim_outcome find_route(void *state, const eonsim_request *request, eonsim_route *route) {
    guard *self = state;
    eonsim_route answer = {.starts = (uint64_t *)self->starts};
    self->context->scratch->trial.accepted_rate = -1;
    enter(self, "route", request);
    const eonsim_outcome outcome = self->plugin.route(self->state, request, &answer);
    if (outcome == EONSIM_ACCEPTED) {
        check_acceptance(self, request, answer.path, route);
    } else if (outcome != EONSIM_BLOCKED_SPECTRUM && outcome != EONSIM_BLOCKED_REACH &&
               !eon_constraint_of_cause(self->context->constraints, outcome)) {
        eon_plugin_broke_rule(self->context, request,
                              "its router returned %d, which neither accepts nor blocks",
                              (int)outcome);
    }
    leave(self); /* Only now, as its path may point anywhere. */
    return self->context->scratch->broke_a_rule ? EONSIM_ABORTED : outcome;
}

static int allocate(void *state, const eonsim_request *request, const eonsim_route *route) {
    guard *self = state;
    const int slots = self->context->network->grid.slots;
    eon_slots_copy(self->starts, eon_route_starts(route),
                   eon_spectrum_chunks(self->context->spectrum));
    const eonsim_route copy = {route->path, route->slots, (uint64_t *)self->starts};
    enter(self, "allocate", request);
    const int first = self->plugin.allocate(self->state, request, &copy);
    leave(self);
    if (first < -1 || first > slots - route->slots) {
        eon_plugin_broke_rule(self->context, request,
                              "a block of %d slots from slot %d lies outside the spectrum of %d",
                              route->slots, first, slots);
    } else if (first >= 0 && !eonsim_can_start(route, first)) {
        eon_plugin_broke_rule(
            self->context, request,
            "slots %d to %d are not free on every fibre of the path, or the router ruled them out",
            first, first + route->slots - 1);
    }
    return self->context->scratch->broke_a_rule ? EON_ALLOCATION_ABORTED : first;
}

/* Leaves the route one start, which any allocator takes. */
static eonsim_outcome choose(void *state, const eonsim_request *request, eonsim_route *route) {
    const guard *self = state;
    eon_context_scratch *scratch = self->context->scratch;
    enter(self, "choose", request);
    const eonsim_choice choice = self->plugin.choose(self->state, request);
    leave(self);
    const eon_menu menu = eon_menu_of(self->context, request);
    eon_combination item;
    eon_placement placement;
    const eonsim_outcome outcome =
        scratch->broke_a_rule ? EONSIM_ABORTED : eon_menu_choose(&menu, choice, &item, &placement);
    if (outcome == EONSIM_ABORTED && !scratch->broke_a_rule) {
        char fault[200];
        eon_menu_fault(&menu, choice, fault, sizeof fault);
        eon_plugin_broke_rule(self->context, request, "%s", fault);
    }
    if (outcome != EONSIM_ACCEPTED) {
        return outcome;
    }
    route->path = item.route.path;
    route->slots = item.route.slots;
    eon_slots_copy(eon_route_starts(route), scratch->starts,
                   eon_spectrum_chunks(self->context->spectrum));
    if (scratch->views) {
        scratch->views->chosen.view = item.view;
        scratch->views->chosen.option = item.option;
    }
    return outcome;
}

static void copy(void *state, const void *original) {
    const guard *self = state;
    if (self->plugin.copy) {
        enter(self, "copy", NULL);
        self->plugin.copy(self->state, ((const guard *)original)->state);
        leave(self);
    }
}

static void changed(void *state, eonsim_path path, int first_slot, int slots_freed) {
    const guard *self = state;
    if (self->plugin.changed && slots_freed != 0) {
        enter(self, "changed", NULL);
        self->plugin.changed(self->state, path, first_slot, slots_freed);
        leave(self);
    }
}

static void stop(void *state) {
    const guard *self = state;
    if (self->plugin.stop) {
        enter(self, "stop", NULL);
        self->plugin.stop(self->state);
        leave(self);
    }
}

const eon_algorithm EON_KERNEL(eon_plugin_guard) = {
    .name = "plugin",
    .calls = {.start = start,
              .route = find_route,
              .allocate = allocate,
              .changed = changed,
              .stop = stop,
              .copy = copy},
    .layered = EON_ASK_EACH_VIEW,
    .is_guard = true,
    .uses_candidates = true,
    .typical_ns = 1000,
};

const eon_algorithm EON_KERNEL(eon_chooser_guard) = {
    .name = "the plug-in",
    .calls = {.start = start, .route = choose, .changed = changed, .stop = stop, .copy = copy},
    .layered = EON_ASK_ONCE,
    .is_guard = true,
    .uses_candidates = true,
    .paths_last = true,
    .fixes_slots = true,
    .typical_ns = 1000,
};
