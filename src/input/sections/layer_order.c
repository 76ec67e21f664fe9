#include "input/sections/layer_order.h"

#include "base/words.h"
#include "network/cores.h"

#include <string.h>

static bool read_bands(eon_layer_order *order, const eon_value *value, const eon_layers *layers,
                       const eon_config *config, eon_error *error) {
    char **names = NULL;
    int count =
        value->given ? eon_split(value->text, ',', &names, config->arena) : layers->band_count;
    count -= names && count > 1 && *names[count - 1] == '\0';
    for (int i = 0; i < count; i++) {
        const int band = names ? eon_find_band(layers, names[i]) : i;
        if (band < 0) {
            return eon_reject(
                error, value->origin,
                "band_order: there is no band '%.60s'; list some of %s, with commas between them",
                names[i], eon_band_names(layers, config->arena));
        }
        if (memchr(order->bands, band, (size_t)i)) {
            return eon_reject(error, value->origin, "band_order has %s twice; list it once",
                              layers->bands[band].name);
        }
        order->bands[order->band_count++] = (uint8_t)band;
    }
    if (count < layers->band_count) {
        eon_warn(config->warnings, value->origin,
                 "band_order lists %d of the %d bands, so the others stay empty", count,
                 layers->band_count);
    }
    return true;
}

/* By the neighbours on the first of the fibres that have most cores. */
static void spread(eon_layer_order *order, const eon_layers *layers) {
    int fullest = 0;
    for (int fibre = 0, most = 0; fibre < layers->fibre_count; fibre++) {
        eon_core_set cores = 0;
        for (int band = 0; band < layers->band_count; band++) {
            cores |= eon_cores_with(layers, band, fibre);
        }
        fullest = __builtin_popcountll(cores) > most ? fibre : fullest;
        most = EON_MAX(most, __builtin_popcountll(cores));
    }
    eon_spread_cores(layers->cores, layers->neighbours + fullest * layers->cores, order->cores);
}

static bool read_cores(eon_layer_order *order, const eon_value *value, const eon_layers *layers,
                       const eon_config *config, eon_error *error) {
    const bool is_word = value->count == 1 && value->items[0] < 0;
    order->core_count = is_word ? layers->cores : value->count;
    for (int i = 0; i < order->core_count; i++) {
        const int core = is_word ? i : (int)value->items[i];
        if (core < 0 || core >= layers->cores || memchr(order->cores, core, (size_t)i)) {
            return eon_reject(
                error, value->origin,
                "core_order must be index, spread, or cores from 0 to %d, each once; mend the list",
                layers->cores - 1);
        }
        order->cores[i] = (uint8_t)core;
    }
    if (is_word &&
        value->items[0] == EON_WORD(eon_find_word("spread", eon_keys[EON_KEY_CORE_ORDER].words))) {
        spread(order, layers);
    }
    if (order->core_count < layers->cores) {
        eon_warn(config->warnings, value->origin,
                 "core_order lists %d of the %d cores, so the others stay empty", order->core_count,
                 layers->cores);
    }
    return true;
}

bool eon_read_layer_order(eon_layer_order *order, const eon_section *section,
                          const eon_layers *layers, const eon_config *config, eon_error *error) {
    static const eon_key_id KEYS[] = {EON_KEY_BAND_ORDER, EON_KEY_BAND_CHOICE, EON_KEY_CORE_ORDER};
    const bool has_bands = layers && layers->bands->name;
    const bool has_cores = layers && layers->cores > 1;
    for (int i = 0; i < EON_COUNT(KEYS); i++) {
        const bool is_of_cores = KEYS[i] == EON_KEY_CORE_ORDER;
        if (section->values[KEYS[i]].given && !(is_of_cores ? has_cores : has_bands)) {
            eon_warn(config->warnings, section->values[KEYS[i]].origin, "%s has no effect %s",
                     eon_keys[KEYS[i]].name, is_of_cores ? "with one core" : "without bands");
        }
    }
    *order = (eon_layer_order){.band_count = !has_bands,
                               .core_count = 1,
                               .mode_before_band = eon_section_int(section, EON_KEY_BAND_CHOICE)};
    return (!has_bands ||
            read_bands(order, &section->values[EON_KEY_BAND_ORDER], layers, config, error)) &&
           (!has_cores ||
            read_cores(order, &section->values[EON_KEY_CORE_ORDER], layers, config, error));
}
