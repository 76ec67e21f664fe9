/* The two waveband strategies, which choose a candidate path and a band together, and then that
 * band's first free wavelength. Of equals they take the earlier path, and then the lower band. O(k
 * × bands × hops) a request.
 *
 * `wgb` (Y. Wang's dissertation, Algorithm 3) takes the least port weight for each hop, but a path
 * of one hop at once. `mor` takes the greatest share of links on which the band is lit already. */
#include "features/wavebands/ports.h"
#include "strategy/search/candidate_walk.h"

#include <math.h>

/* Less is better. It is infinite if ports are lacking, and may be if it is not below `to_beat`. */
typedef double band_score(const eon_ports *ports, eonsim_path path, int band, double to_beat);

static double weight_for_each_hop(const eon_ports *ports, eonsim_path path, int band,
                                  double to_beat) {
    if (path.hops == 1) {
        return isfinite(eon_ports_weight(ports, path, band, INFINITY)) ? -1 : INFINITY;
    }
    return eon_ports_weight(ports, path, band, to_beat * path.hops) / path.hops;
}

static double share_unlit(const eon_ports *ports, eonsim_path path, int band, double to_beat) {
    int unlit = 0;
    for (int hop = 0; hop < path.hops; hop++) {
        unlit += !eon_band_is_lit(ports, path.fibres[hop], band);
    }
    const double share = (double)unlit / path.hops;
    return share < to_beat && isfinite(eon_ports_weight(ports, path, band, INFINITY)) ? share
                                                                                      : INFINITY;
}

EON_INLINE eonsim_outcome choose(const eonsim_context *context, const eonsim_request *request,
                                 eonsim_route *route, band_score *score) {
    const eon_ports *ports = eon_constraint_state(context->constraints, &eon_ports_constraint);
    const int slots = context->spectrum->slots;
    eon_candidate_walk walk = eon_walk_candidates(context, request);
    eonsim_path best = {0};
    int best_slot = 0;
    double to_beat = INFINITY;
    bool has_wavelength = false;
    walk.constraints = NULL; /* The scores consult the ports, and any other is refused. */
    while (to_beat > -1 && eon_next_feasible(&walk, route)) {
        has_wavelength = true;
        for (int slot = 0; (slot = eon_slots_next(route->starts, slot, slots, true)) < slots;) {
            const int band = slot / ports->band_size;
            const double own = score(ports, route->path, band, to_beat);
            if (own < to_beat) {
                to_beat = own - 1e-12; /* so that sums that differ by rounding alone tie */
                best = route->path;
                best_slot = slot;
            }
            slot = (band + 1) * ports->band_size;
        }
    }
    route->path = best;
    eon_slots_only(eon_route_starts(route), best_slot, eon_spectrum_chunks(context->spectrum));
    return best.hops > 0 ? EONSIM_ACCEPTED : has_wavelength ? EONSIM_BLOCKED_PORTS : walk.cause;
}

static eonsim_outcome route_wgb(void *state, const eonsim_request *request, eonsim_route *route) {
    return choose(state, request, route, weight_for_each_hop);
}

static eonsim_outcome route_mor(void *state, const eonsim_request *request, eonsim_route *route) {
    return choose(state, request, route, share_unlit);
}

static int take_only_start(void *state, const eonsim_request *request, const eonsim_route *route) {
    (void)request;
    return eon_slots_first(eon_route_starts(route),
                           eon_spectrum_chunks(((const eonsim_context *)state)->spectrum));
}

const eon_algorithm EON_KERNEL(eon_wgb) = {
    .name = "wgb",
    .summary = "with wavebands and ksp: the path and band that take least of the spare ports",
    .calls = {.route = route_wgb, .allocate = take_only_start},
    .uses_candidates = true,
    .paths_last = true,
    .typical_ns = 800,
};

const eon_algorithm EON_KERNEL(eon_mor) = {
    .name = "mor",
    .summary = "with wavebands and ksp: the path and band that are most lit already",
    .calls = {.route = route_mor, .allocate = take_only_start},
    .uses_candidates = true,
    .paths_last = true,
    .typical_ns = 500,
};
