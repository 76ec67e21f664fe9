/* Wavebands as a config asks for them, in a simulation and in a plan. */
#include "features/features.h"
#include "features/wavebands/plan/banding.h"
#include "features/wavebands/ports.h"
#include "features/wavebands/retuning.h"
#include "strategy/registry.h"

#include <stdlib.h>
#include <string.h>

extern const eon_algorithm EON_KERNEL(eon_wgb), EON_KERNEL(eon_mor);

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

static bool read_network(eon_network *network, eon_description *description, eon_config *config,
                         eon_error *error) {
    (void)description;
    const eon_value *size = &config->plain.values[EON_KEY_BAND_SIZE];
    const eon_value *beta = &config->plain.values[EON_KEY_PORT_SHARE];
    if (!size->given && !beta->given) {
        return true;
    }
    if (network->layers) {
        return eon_reject(
            error, size->given ? size->origin : beta->origin,
            "wavebands count their ports for one band and one core, the same on every link; "
            "remove [wavebands], or else cores, [band.*], link_slots, reserved, [crosstalk] and "
            "[snr]");
    }
    eon_wavebands *wavebands = EON_NEW(config->arena, eon_wavebands, 1);
    if (!(wavebands || eon_out_of_memory(error)) ||
        !read_band_size(&wavebands->band_size, network, config, error)) {
        return false;
    }
    wavebands->beta = beta->given ? beta->items[0] : 1;
    eon_impose(network, &eon_ports_constraint, wavebands, EON_CHECK_ALL);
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

static bool read_strategy(eon_strategy *strategy, const eon_section *section,
                          const eon_network *network, const eon_config *config, eon_error *error) {
    (void)config;
    const eon_algorithm *allocator = eon_allocators[strategy->allocator];
    const eon_value *routing = &section->values[EON_KEY_ROUTING];
    const bool chooses_band =
        allocator == &EON_KERNEL(eon_wgb) || allocator == &EON_KERNEL(eon_mor);
    const int retuning = eon_section_int(section, EON_KEY_RETUNING);
    strategy->rearrange = eon_retunings[retuning];
    if (!eon_wavebands_of(network)) {
        const eon_key_id key = chooses_band ? EON_KEY_ALLOCATOR : EON_KEY_RETUNING;
        return (!chooses_band && !strategy->rearrange) ||
               eon_reject(error, section->values[key].origin,
                          "%s = %s needs wavebands; add [wavebands] with band_size and beta",
                          eon_keys[key].name,
                          chooses_band ? allocator->name : eon_keys[key].words[retuning]);
    }
    if (network->constraint_count > 1 && (chooses_band || strategy->rearrange)) {
        return eon_reject(error, section->origin,
                          "wgb, mor and retuning heed no constraint but the ports; use allocator = "
                          "ff, and no retuning");
    }
    if (chooses_band &&
        (strategy->plugin || strcmp(eon_routers[strategy->router]->name, "ksp") != 0)) {
        return eon_reject(
            error, routing->origin,
            "%s chooses among the k paths itself; use it with routing = ksp, and no plug-in",
            allocator->name);
    }
    if (strategy->rearrange && strategy->plugin && strategy->plugin->choose) {
        return eon_reject(error, section->values[EON_KEY_RETUNING].origin,
                          "retuning would accept what this strategy has declined; remove it");
    }
    if (strategy->rearrange && eon_router_of(strategy)->uses_split) {
        return eon_reject(
            error, section->values[EON_KEY_RETUNING].origin,
            "retuning tries every candidate path, which would undo the split; use routing = ksp");
    }
    return true;
}

/* The demands' slots count lightpaths. */
static bool read_plan(eon_plan_job *job, const eon_config *config, eon_error *error) {
    const eon_section *plain = &config->plain;
    const eon_problem *problem = &job->problem;
    if (problem->kind != EON_PROBLEM_WAVEBAND) {
        return true;
    }
    eon_banding *banding = EON_NEW(config->arena, eon_banding, 1);
    if (!banding) {
        return eon_out_of_memory(error);
    }
    job->fibers = banding->fibers = eon_section_int(plain, EON_KEY_FIBERS);
    banding->min_overlap = eon_section_int(plain, EON_KEY_MIN_OVERLAP);
    job->feature_settings = banding;
    job->problem.objective = EON_OBJECTIVE_PORTS;
    job->fibre_slots = 0;
    if (!read_band_size(&banding->band_size, problem->network, config, error)) {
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
    return banding->fibers * problem->network->grid.slots <= EON_MAX_SLOTS ||
           eon_reject(error, plain->values[EON_KEY_FIBERS].origin,
                      "fibers times slots is more than %d; use fewer", EON_MAX_SLOTS);
}

static void note(eon_buffer *notes, eon_database *database, const char *scenario) {
    const char *size = eon_results_setting(database, scenario, "wavebands.band_size", notes->arena);
    if (*size == '\0') {
        return;
    }
    const eon_table facts = eon_results_scenario(database, scenario, notes->arena);
    const double slots = eon_table_number(&facts, 0, "slots");
    const double band_size = strtod(size, NULL);
    const double bands = slots / band_size;
    const double bound = 1 - 2 * (bands + 1) / (bands + slots);
    eon_buffer_print(notes, "With %.0f bands of %.0f wavelengths, switching them saves ports ",
                     bands, band_size);
    eon_buffer_print(
        notes, bound > 0 ? "while beta is at most %.3f.\n" : "at no beta: the bound is %.3f.\n",
        bound);
}

const eon_feature eon_wavebands_feature = {.read_network = read_network,
                                           .read_strategy = read_strategy,
                                           .read_plan = read_plan,
                                           .note = note};
