#include "input/sections/bands.h"

#include <ctype.h>
#include <string.h>

static bool add_band(eon_layers *layers, const eon_section *section, const eon_config *config,
                     eon_error *error) {
    const eon_value *values = config->plain.values;
    const eon_value *slots = &section->values[EON_KEY_BAND_SLOTS];
    if (!isalpha((unsigned char)*section->label) ||
        strpbrk(section->label, " \t,;:=+/|&()[]{}\"'")) {
        return eon_reject(
            error, section->origin,
            "'%.60s' cannot name a band; use one word that starts with a letter, as in [band.C]",
            section->label);
    }
    if (values[EON_KEY_SLOTS].given) {
        return eon_reject(error, values[EON_KEY_SLOTS].origin,
                          "each band has its own slots; remove network.slots, or set band.%s.slots",
                          section->label);
    }
    if (!slots->given && !eon_section_int(&config->plain, EON_KEY_LINK_SLOTS)) {
        return eon_reject(error, section->origin,
                          "[band.%s] has no slots; add 'slots = ...', or take them from the "
                          "topology with network.link_slots = file",
                          section->label);
    }
    if (eon_find_band(layers, section->label) >= 0 || layers->band_count == EON_MAX_BANDS) {
        return eon_reject(error, section->origin,
                          "this band is given twice, or is past the limit of %d; remove it",
                          EON_MAX_BANDS);
    }
    layers->bands[layers->band_count++] =
        (eon_band){section->label, slots->given ? (int)slots->items[0] : 0};
    return true;
}

bool eon_read_bands(eon_layers *layers, const eon_config *config, eon_error *error) {
    bool valid = true;
    for (int i = 0; valid && i < config->labelled_count; i++) {
        valid = strcmp(config->labelled[i].kind, "band") != 0 ||
                add_band(layers, &config->labelled[i], config, error);
    }
    return valid;
}

bool eon_check_bands_apart(const eon_layers *layers, const eon_config *config, eon_error *error) {
    const double slot_thz = eon_section_number(&config->plain, EON_KEY_SLOT_WIDTH) / 1000;
    const eon_section *const end = config->labelled + config->labelled_count;
    for (const eon_section *lower = config->labelled; lower < end; lower++) {
        if (!lower->values[EON_KEY_BAND_START].given) {
            continue;
        }
        const double from = eon_section_number(lower, EON_KEY_BAND_START);
        const double to =
            from + slot_thz * layers->bands[eon_find_band(layers, lower->label)].slots;
        for (const eon_section *other = config->labelled; other < end; other++) {
            const eon_value *start = &other->values[EON_KEY_BAND_START];
            if (other != lower && start->given && start->items[0] >= from &&
                start->items[0] < to - 1e-9) {
                return eon_reject(error, start->origin,
                                  "band %s starts at %g THz, inside band %s, which runs from %g to "
                                  "%g; move it, or give %s fewer slots",
                                  other->label, start->items[0], lower->label, from, to,
                                  lower->label);
            }
        }
    }
    return true;
}
