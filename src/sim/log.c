#include "sim/log.h"

#include "strategy/strategy.h"

#include <math.h>

/* With its cores by hop if there are layers, and otherwise with none. */
static eon_placement spell_out(eon_placement placement, const eon_network *network,
                               uint8_t *cores) {
    for (int hop = 0; network->layers && hop < placement.path.hops; hop++) {
        cores[hop] = (uint8_t)eon_core_at(&placement, hop);
    }
    placement.cores = network->layers ? cores : NULL;
    return placement;
}

static void describe_placement(eon_log_entry *entry, const eonsim_context *context,
                               const eon_placement *placement, uint8_t *cores) {
    const eon_network *network = context->network;
    const eon_constraints *constraints = context->constraints;
    entry->band = placement->band;
    entry->cores = spell_out(*placement, network, cores).cores;
    entry->mode = eon_mode_of(network, &entry->request, placement);
    for (int i = 0; constraints && i < constraints->count; i++) {
        const eon_constraint *own = constraints->each[i];
        entry->figures[own->cause] =
            own->figure ? own->figure(constraints->states[i], placement) : NAN;
    }
}

eon_log_entry eon_describe_decision(const eonsim_context *context, const eonsim_request *request,
                                    const eon_decision *decision,
                                    uint8_t cores[2 * EON_MAX_NODES]) {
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
    if (decision->outcome == EONSIM_ACCEPTED && decision->backup) {
        entry.backup = spell_out(*decision->backup, context->network, cores + EON_MAX_NODES);
    }
    return entry;
}

void eon_log_event(const eon_log *log, const eonsim_context *context, int64_t sequence, double time,
                   const eon_event *event, eon_error *error) {
    const eon_connection *connection = event->connection;
    uint8_t cores[EON_MAX_NODES];
    const eon_placement placement = event->placement
                                        ? spell_out(*event->placement, context->network, cores)
                                        : (eon_placement){.first_slot = -1};
    const eon_log_entry entry = {
        .sequence = sequence,
        .request = {time, 0, connection ? connection->source : (uint16_t)event->link->ends[0],
                    connection ? connection->target : (uint16_t)event->link->ends[1],
                    connection ? connection->rate : 0},
        .path = placement.path,
        .first_slot = placement.first_slot,
        .slots = placement.slots,
        .band = placement.band,
        .cores = placement.cores,
        .mode = placement.mode,
        .move = {.sequence = connection ? connection->sequence : 0,
                 .from_slot = event->from_slot ? *event->from_slot : -1},
        .event = event->name,
        .has_connection = connection,
    };
    log->record(log->listener, &entry, error);
}
