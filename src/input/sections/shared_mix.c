#include "input/sections/shared_mix.h"

#include "input/config/describe.h"
#include "input/traffic/pair_weights.h"
#include "network/reachability.h"

struct eon_shared_mix {
    eon_arena arena;
    eon_digest inputs;
    int holders;
    eon_traffic_mix mix;
};

eon_shared_mix *eon_shared_mix_hold(eon_shared_mix *shared) {
    shared->holders++;
    return shared;
}

void eon_shared_mix_drop(eon_shared_mix *shared) {
    if (shared && --shared->holders == 0) {
        eon_arena_free(&shared->arena);
    }
}

/* All that eon_mix_build reads. A study keeps each graph and set of weights once, to its end. */
static eon_digest digest_inputs(const eon_network *network, const eon_pair_weights *weights,
                                eon_unreachable unreachable) {
    const void *const kept[] = {network->graph, weights};
    eon_digest digest = eon_digest_start();
    eon_digest_add(&digest, kept, sizeof kept);
    eon_digest_add(&digest, &unreachable, sizeof unreachable);
    eon_digest_add(&digest, network->regenerates, (size_t)network->graph->node_count);
    for (int i = 0; i < network->transmission.rate_count; i++) {
        const eon_rate *rate = &network->transmission.rates[i];
        const eon_length reach = eon_rate_reach(rate);
        const eon_digest obstacles = eon_digest_obstacles(network, rate);
        eon_digest_add(&digest, &obstacles, sizeof obstacles);
        eon_digest_add(&digest, &reach, sizeof reach);
        eon_digest_add(&digest, &rate->share, sizeof rate->share);
    }
    return digest;
}

static bool build(eon_shared_mix **shared, const eon_network *network,
                  const eon_pair_weights *weights, eon_unreachable unreachable, eon_error *error) {
    eon_arena arena = {0};
    eon_shared_mix *made = EON_NEW(&arena, eon_shared_mix, 1);
    const double *table = eon_pair_weights_table(weights, &arena);
    if (!(!arena.failed || eon_out_of_memory(error)) ||
        !eon_mix_build(&made->mix, network, table, unreachable, &arena, error)) {
        eon_arena_free(&arena);
        return false;
    }
    *made = (eon_shared_mix){arena, digest_inputs(network, weights, unreachable), 1, made->mix};
    *shared = made;
    return true;
}

static void warn_of_lost_rates(const eon_scenario *scenario, eon_origin origin,
                               eon_buffer *warnings) {
    const eon_transmission *transmission = &scenario->network.transmission;
    for (int i = 0; i < transmission->rate_count; i++) {
        if (scenario->mix.pairs[i].count > 0) {
            continue;
        }
        if (eon_digest_obstacles(&scenario->network, &transmission->rates[i]) != 0) {
            eon_warn(
                warnings, origin,
                "%g Gb/s is %s altogether: no path within reach has slots for it on every link",
                transmission->rates[i].gbps, scenario->mix.left_out > 0 ? "left out" : "blocked");
        } else {
            eon_warn(
                warnings, origin,
                "%g Gb/s is %s altogether: no pair that has traffic is within its reach of %g km",
                transmission->rates[i].gbps, scenario->mix.left_out > 0 ? "left out" : "blocked",
                eon_length_in_km(eon_rate_reach(&transmission->rates[i])));
        }
    }
}

bool eon_read_shared_mix(eon_experiment *experiment, const eon_config *config,
                         eon_shared_mix **last, eon_error *error) {
    eon_scenario *scenario = &experiment->scenario;
    const eon_origin origin = config->plain.values[EON_KEY_TOPOLOGY].origin;
    const eon_unreachable unreachable =
        (eon_unreachable)eon_section_int(&config->plain, EON_KEY_UNREACHABLE);
    const eon_pair_weights *weights = NULL;
    if (!eon_read_pair_weights(&weights, config, error)) {
        return false;
    }
    if (weights) {
        eon_describe_setting(&experiment->description, "pair_weights", weights->fingerprint.hex,
                             config->arena);
    }
    if (!*last || (*last)->inputs != digest_inputs(&scenario->network, weights, unreachable)) {
        eon_shared_mix_drop(*last);
        *last = NULL;
        eon_error cause;
        if (!build(last, &scenario->network, weights, unreachable, &cause)) {
            eon_error_set(error, cause.kind, origin, "%s", cause.message);
            return false;
        }
    }
    scenario->mix = (*last)->mix;
    warn_of_lost_rates(scenario, origin, config->warnings);
    return true;
}
