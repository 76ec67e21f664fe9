/* Crosstalk as a config asks for it. */
#include "features/crosstalk/crosstalk.h"
#include "features/features.h"

#include <math.h>

static void warn_of_thresholds(const eon_config *config) {
    for (const eon_section *section = config->labelled;
         section < config->labelled + config->labelled_count; section++) {
        const eon_value *value = &section->values[section->values[EON_KEY_RATE_CROSSTALK].given
                                                      ? EON_KEY_RATE_CROSSTALK
                                                      : EON_KEY_MODULATION_CROSSTALK];
        if (value->given) {
            eon_warn(config->warnings, value->origin,
                     "crosstalk_db has no effect without [crosstalk]");
            return;
        }
    }
}

static bool check_thresholds(const eon_transmission *transmission, eon_origin origin,
                             eon_error *error) {
    for (const eon_rate *rate = transmission->rates;
         rate < transmission->rates + transmission->rate_count; rate++) {
        for (const eon_named_mode *mode = rate->named; mode < rate->named + rate->named_count;
             mode++) {
            if (isnan(mode->thresholds[EONSIM_BLOCKED_CROSSTALK])) {
                return eon_reject(
                    error, origin,
                    "crosstalk needs a threshold for every mode, and %.60s at %g Gb/s has none; "
                    "add crosstalk_db, such as -17, to its [modulation.*] or [rate.*]",
                    mode->modulation, rate->gbps);
            }
        }
    }
    return true;
}

static bool has_neighbours(const eon_layers *layers) {
    bool any = false;
    for (int i = 0; i < layers->fibre_count * layers->cores; i++) {
        any = any || layers->neighbours[i] != 0;
    }
    return any;
}

static bool read_network(eon_network *network, const eon_config *config, eon_error *error) {
    const eon_value *values = config->plain.values;
    const eon_value *coupling = &values[EON_KEY_COUPLING];
    if (!coupling->given) {
        /* A key that is left out has the place of its section, if there is one. */
        const bool has_section = coupling->origin.line > 0 || values[EON_KEY_NEIGHBOURS].given ||
                                 values[EON_KEY_CROSSTALK_CHECK].given;
        warn_of_thresholds(config);
        return !has_section ||
               eon_reject(error, coupling->origin,
                          "[crosstalk] has no coupling_db; add it, as in 'coupling_db = -52': %s",
                          eon_keys[EON_KEY_COUPLING].help);
    }
    const eon_layers *layers = network->layers;
    if ((double)layers->fibre_count * eon_layer_count(layers) * network->grid.slots >
        EON_MAX_CROSSTALK_SLOTS) {
        return eon_reject(error, coupling->origin,
                          "crosstalk allows %d for fibres times bands times cores times the widest "
                          "band's slots; use fewer",
                          EON_MAX_CROSSTALK_SLOTS);
    }
    if (!has_neighbours(layers)) {
        eon_warn(config->warnings, coupling->origin,
                 "[crosstalk] has no effect, as no core has a neighbour; set network.cores");
    }
    const eon_crosstalk_settings settings = {
        coupling->items[0], (eon_check)eon_section_int(&config->plain, EON_KEY_CROSSTALK_CHECK)};
    const eon_crosstalk_settings *kept = EON_COPY(config->arena, &settings, 1);
    eon_impose(network, &eon_crosstalk_constraint, kept);
    return (kept || eon_out_of_memory(error)) &&
           check_thresholds(&network->transmission, coupling->origin, error);
}

const eon_feature eon_crosstalk_feature = {.read_network = read_network};
