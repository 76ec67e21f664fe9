#include "plan/problem.h"

eon_lightpath eon_reversed(const eon_lightpath *lightpath, const eon_network *network,
                           eon_arena *arena) {
    eon_fibre *fibres = EON_NEW(arena, eon_fibre, lightpath->path.hops);
    const int hops = fibres ? lightpath->path.hops : 0;
    for (int hop = 0; hop < hops; hop++) {
        fibres[hop] = lightpath->path.fibres[hops - 1 - hop] ^ !network->shared_spectrum;
    }
    return (eon_lightpath){lightpath->target,
                           lightpath->source,
                           lightpath->slots,
                           lightpath->first_slot,
                           {fibres, hops}};
}

int eon_slot_unit(const eon_problem *problem) {
    int unit = eon_padded_slots(problem, 0);
    for (int demand = 1; demand < problem->demand_count; demand++) {
        for (int other = eon_padded_slots(problem, demand); other != 0;) {
            const int rest = unit % other;
            unit = other;
            other = rest;
        }
    }
    return unit;
}

bool eon_has_free_routes(const eon_problem *problem) {
    for (int demand = 0; problem->network && demand < problem->demand_count; demand++) {
        if (problem->demands[demand].path.hops == 0) {
            return true;
        }
    }
    return false;
}

bool eon_check_total_slots(double slots, eon_origin origin, eon_error *error) {
    return slots <= EON_MAX_PLAN_SLOTS ||
           eon_reject(error, origin,
                      "the demands and their guards may take more than %d slots together; use "
                      "fewer, or wider slots",
                      EON_MAX_PLAN_SLOTS);
}
