/* Crosstalk as a config asks for it. */
#include "features/crosstalk/crosstalk.h"
#include "features/features.h"
#include "input/config/thresholds.h"

#include <math.h>

static bool has_thresholds(const eon_transmission *transmission) {
    bool any = false;
    for (int i = 0; i < transmission->named_count; i++) {
        any = any || !isnan(transmission->named[i].thresholds[EONSIM_BLOCKED_CROSSTALK]);
    }
    return any;
}

static bool has_neighbours(const eon_layers *layers) {
    bool any = false;
    for (int i = 0; i < layers->fibre_count * layers->cores; i++) {
        any = any || layers->neighbours[i] != 0;
    }
    return any;
}

static bool read_network(eon_network *network, eon_description *description, eon_config *config,
                         eon_error *error) {
    (void)description;
    const eon_value *values = config->plain.values;
    const eon_value *coupling = &values[EON_KEY_COUPLING];
    if (!coupling->given) {
        /* A key that is left out has the place of its section, if there is one. */
        const bool has_section = coupling->origin.line > 0 || values[EON_KEY_NEIGHBOURS].given ||
                                 values[EON_KEY_CROSSTALK_CHECK].given;
        eon_warn_of_labelled(config, EON_KEY_RATE_CROSSTALK, "without [crosstalk]");
        eon_warn_of_labelled(config, EON_KEY_MODULATION_CROSSTALK, "without [crosstalk]");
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
    eon_impose(network, &eon_crosstalk_constraint, kept,
               has_thresholds(&network->transmission) ? settings.check : EON_CHECK_WORST_CASE);
    if (!kept) {
        return eon_out_of_memory(error);
    }
    /* As a part of the noise, it needs no thresholds of its own. */
    if (eon_config_has_snr(config) && !has_thresholds(&network->transmission)) {
        if (values[EON_KEY_CROSSTALK_CHECK].given) {
            eon_warn(config->warnings, values[EON_KEY_CROSSTALK_CHECK].origin,
                     "check has no effect without crosstalk_db; that of [snr] applies");
        }
        return true;
    }
    return eon_require_thresholds(&network->transmission, EONSIM_BLOCKED_CROSSTALK,
                                  coupling->origin, "-17", error);
}

const eon_feature eon_crosstalk_feature = {.read_network = read_network};
