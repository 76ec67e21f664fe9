#include "sim/log.h"

#include "strategy/strategy.h"

#include <math.h>

static void describe_placement(eon_log_entry *entry, const eonsim_context *context,
                               const eon_placement *placement, uint8_t *cores) {
    const eon_network *network = context->network;
    const eon_constraints *constraints = context->constraints;
    if (network->layers) {
        for (int hop = 0; hop < placement->path.hops; hop++) {
            cores[hop] = (uint8_t)eon_core_at(placement, hop);
        }
        entry->band = placement->band;
        entry->cores = cores;
    }
    entry->mode = eon_mode_of(network, &entry->request, placement);
    for (int i = 0; constraints && i < constraints->count; i++) {
        const eon_constraint *own = constraints->each[i];
        entry->figures[own->cause] =
            own->figure ? own->figure(constraints->states[i], placement) : NAN;
    }
}

eon_log_entry eon_describe_decision(const eonsim_context *context, const eonsim_request *request,
                                    const eon_decision *decision, uint8_t cores[EON_MAX_NODES]) {
    const eon_rate *rate = &context->network->transmission.rates[request->rate];
    const eon_connection *moved = decision->move.connection;
    const eon_placement placement =
        decision->outcome == EONSIM_ACCEPTED
            ? decision->placement
            : (eon_placement){.first_slot = -1, .slots = rate->modes[0].slots};
    eon_log_entry entry = {
        .request = *request,
        .outcome = decision->outcome,
        .path = placement.path,
        .first_slot = placement.first_slot,
        .slots = placement.slots,
        .move = moved ? (eon_logged_move){decision->averted, moved->sequence,
                                          moved->placement.first_slot, decision->move.first_slot}
                      : (eon_logged_move){0},
    };
    for (int cause = 0; cause < EON_OUTCOME_COUNT; cause++) {
        entry.figures[cause] = NAN;
    }
    if (decision->outcome == EONSIM_ACCEPTED) {
        describe_placement(&entry, context, &placement, cores);
    }
    return entry;
}
