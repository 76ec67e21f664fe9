#include "features/wavebands/sections.h"

#include "features/wavebands/ports.h"
#include "strategy/registry.h"

#include <string.h>

static bool read_band_size(int *size, const eon_network *network, const eon_config *config,
                           eon_error *error) {
    const eon_value *value = &config->plain.values[EON_KEY_BAND_SIZE];
    if (!value->given) {
        return eon_reject(error, value->origin,
                          "[wavebands] has no band_size; add the number of wavelengths in a band");
    }
    *size = (int)value->items[0];
    if (network->grid.slots % *size != 0) {
        return eon_reject(
            error, value->origin,
            "band_size = %d does not divide the %d slots of a fibre; change one of them", *size,
            network->grid.slots);
    }
    if (network->shared_spectrum) {
        return eon_reject(
            error, config->plain.values[EON_KEY_SPECTRUM].origin,
            "wavebands need a fibre for each direction; use spectrum = per-direction");
    }
    return network->grid.guard_slots == 0 ||
           eon_reject(error, config->plain.values[EON_KEY_GUARD_SLOTS].origin,
                      "with wavebands a request is one wavelength, and a guard would make it "
                      "wider; use guard_slots = 0");
}

bool eon_read_wavebands(eon_network *network, const eon_config *config, eon_error *error) {
    const eon_value *size = &config->plain.values[EON_KEY_BAND_SIZE];
    const eon_value *beta = &config->plain.values[EON_KEY_PORT_SHARE];
    if (!size->given && !beta->given) {
        return true;
    }
    if (!read_band_size(&network->wavebands.band_size, network, config, error)) {
        return false;
    }
    network->wavebands.beta = beta->given ? beta->items[0] : 1;
    for (const eon_rate *rate = network->transmission.rates;
         rate < network->transmission.rates + network->transmission.rate_count; rate++) {
        if (rate->modes[rate->mode_count - 1].slots > 1) {
            return eon_reject(error, size->origin,
                              "with wavebands a request is one wavelength, but %g Gb/s takes %d "
                              "slots of %g GHz; raise slot_width_ghz, or narrow the rate",
                              rate->gbps, rate->modes[rate->mode_count - 1].slots,
                              network->grid.slot_width_ghz);
        }
    }
    return eon_fibre_count(network) * network->grid.slots <= EON_MAX_PORTED_WAVELENGTHS ||
           eon_reject(error, size->origin,
                      "wavebands allow %d wavelengths in all fibres together; use fewer slots",
                      EON_MAX_PORTED_WAVELENGTHS);
}

bool eon_check_waveband_strategy(const eon_strategy *strategy, const eon_section *section,
                                 const eon_network *network, eon_error *error) {
    const eon_algorithm *allocator = eon_allocators[strategy->allocator];
    const eon_value *routing = &section->values[EON_KEY_ROUTING];
    const bool chooses_band = allocator->calls.route != NULL;
    if (network->wavebands.band_size == 0) {
        const eon_key_id key = chooses_band ? EON_KEY_ALLOCATOR : EON_KEY_RETUNING;
        return (!chooses_band && strategy->retuning == EON_RETUNING_NONE) ||
               eon_reject(error, section->values[key].origin,
                          "%s = %s needs wavebands; add [wavebands] with band_size and beta",
                          eon_keys[key].name,
                          chooses_band ? allocator->name : eon_keys[key].words[strategy->retuning]);
    }
    if (chooses_band &&
        (strategy->plugin || strcmp(eon_routers[strategy->router]->name, "ksp") != 0)) {
        return eon_reject(
            error, routing->origin,
            "%s chooses among the k paths itself; use it with routing = ksp, and no plug-in",
            allocator->name);
    }
    if (strategy->retuning != EON_RETUNING_NONE && eon_router_of(strategy)->uses_split) {
        return eon_reject(
            error, section->values[EON_KEY_RETUNING].origin,
            "retuning tries every candidate path, which would undo the split; use routing = ksp");
    }
    return eon_router_of(strategy)->uses_candidates ||
           eon_reject(error, routing->origin,
                      "%s does not know of wavebands' ports; use routing = ksp",
                      eon_router_of(strategy)->name);
}

bool eon_read_waveband_plan(eon_plan_job *job, const eon_config *config, eon_error *error) {
    const eon_section *plain = &config->plain;
    const eon_problem *problem = &job->problem;
    job->banding = (eon_banding){.fibers = eon_section_int(plain, EON_KEY_FIBERS),
                                 .min_overlap = eon_section_int(plain, EON_KEY_MIN_OVERLAP)};
    job->problem.objective = EON_OBJECTIVE_PORTS;
    job->fibre_slots = 0;
    if (!read_band_size(&job->banding.band_size, problem->network, config, error)) {
        return false;
    }
    double lightpaths = 0;
    for (const eon_lightpath *demand = problem->demands;
         demand < problem->demands + problem->demand_count; demand++) {
        lightpaths += demand->slots;
    }
    if (lightpaths > EON_MAX_DEMANDS ||
        problem->network->graph->link_count > EON_MAX_BANDED_LINKS) {
        return eon_reject(error, plain->origin,
                          "waveband plans have up to %d lightpaths and %d links; use fewer",
                          EON_MAX_DEMANDS, EON_MAX_BANDED_LINKS);
    }
    return job->banding.fibers * problem->network->grid.slots <= EON_MAX_SLOTS ||
           eon_reject(error, plain->values[EON_KEY_FIBERS].origin,
                      "fibers times slots is more than %d; use fewer", EON_MAX_SLOTS);
}
