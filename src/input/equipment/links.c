#include "input/equipment/links.h"

#include "base/words.h"
#include "network/transmission.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

typedef struct {
    eon_link_equipment *equipment;
    const eon_stated_link *link;
    const char *name;
    eon_arena *arena;
    eon_error *error;
} reader;

static bool read_whole(const reader *self, const char *text, const char *what, int least, int most,
                       int *count) {
    double number = 0;
    if (!eon_parse_number(text, &number) || number != floor(number) || number < least ||
        number > most) {
        return eon_reject(self->error, self->link->origin,
                          "the link %s has '%.60s' %s; give a whole number from %d to %d",
                          self->name, text, what, least, most);
    }
    *count = (int)number;
    return true;
}

static bool read_count(const reader *self, eon_statement statement, const char *what, int most,
                       int *count) {
    const char *text = self->link->equipment.of[statement];
    return !text || read_whole(self, text, what, 1, most, count);
}

/* The band of that name, which is added if it is new. NULL past the limit. */
static eon_stated_band *band_named(const reader *self, const char *name) {
    eon_link_equipment *equipment = self->equipment;
    eon_stated_band *band = equipment->bands;
    while (band < equipment->bands + equipment->band_count &&
           !(name && band->name ? strcasecmp(name, band->name) == 0 : name == band->name)) {
        band++;
    }
    if (band == equipment->bands + EON_MAX_BANDS) {
        (void)eon_reject(self->error, self->link->origin,
                         "the link %s has more than %d bands; use fewer", self->name,
                         EON_MAX_BANDS);
        return NULL;
    }
    if (band == equipment->bands + equipment->band_count) {
        equipment->band_count++;
        band->name = name;
        band->count = 0;
    }
    return band;
}

static bool add_slots(const reader *self, eon_stated_band *band, const char *word) {
    return (band->count < EON_MAX_CORES ||
            eon_reject(self->error, self->link->origin,
                       "the link %s has slots for more than %d cores; use fewer", self->name,
                       EON_MAX_CORES)) &&
           read_whole(self, word, "slots", 0, EON_MAX_SLOTS, &band->slots[band->count++]);
}

/* Names and numbers, whatever brackets and marks a format puts between them. */
static bool read_bands(const reader *self, const char *text) {
    static const char MARKS[] = " \t,;:=+/|&()[]{}\"'";
    eon_stated_band *band = NULL;
    /* 1,000 would pass for two cores, one of them without slots. */
    for (const char *comma = text; comma && (comma = strchr(comma, ',')); comma++) {
        if (comma > text && isdigit((unsigned char)comma[-1]) && isdigit((unsigned char)comma[1])) {
            return eon_reject(self->error, self->link->origin,
                              "the link %s has '%.60s' slots, where a comma is ambiguous; write "
                              "1000, or put a space after each comma between cores",
                              self->name, text);
        }
    }
    for (size_t length = 0; text && *(text += strspn(text, MARKS)); text += length) {
        length = strcspn(text, MARKS);
        const char *word = eon_arena_print(self->arena, "%.*s", (int)length, text);
        const bool is_name = isalpha((unsigned char)*word);
        band = is_name || !band ? band_named(self, is_name ? word : NULL) : band;
        if (!band || (!is_name && !add_slots(self, band, word))) {
            return false;
        }
    }
    return true;
}

/* Slots that name no band are those of the one band that is only named. */
static bool settle(const reader *self) {
    eon_link_equipment *equipment = self->equipment;
    const eon_stated_band first = equipment->bands[0];
    if (equipment->band_count > 1 && !first.name) {
        if (equipment->band_count > 2 || equipment->bands[1].count > 0) {
            return eon_reject(self->error, self->link->origin,
                              "the link %s has several bands, and slots that name none; write its "
                              "slots as in 'C 320, L 400'",
                              self->name);
        }
        equipment->bands[0].name = equipment->bands[1].name;
        equipment->band_count = 1;
    }
    for (const eon_stated_band *band = equipment->bands;
         band < equipment->bands + equipment->band_count; band++) {
        if (band->count > 1 && equipment->cores > 0 && band->count != equipment->cores) {
            return eon_reject(
                self->error, self->link->origin,
                "the link %s has %d cores, and slots for %d; give one number, or one for each",
                self->name, equipment->cores, band->count);
        }
        equipment->cores = band->count > 1 ? band->count : equipment->cores;
    }
    return true;
}

bool eon_read_link_equipment(eon_link_equipment *equipment, const eon_stated_link *link,
                             const char *link_name, eon_arena *arena, eon_error *error) {
    const reader self = {equipment, link, link_name, arena, error};
    int spatial_modes = 1;
    equipment->fibres = 1;
    equipment->cores = equipment->band_count = 0;
    equipment->bands[0] = (eon_stated_band){0};
    if (!read_count(&self, EON_STATES_SPATIAL_MODES, "modes", EON_MAX_SLOTS, &spatial_modes)) {
        return false;
    }
    if (spatial_modes > 1) {
        return eon_reject(error, link->origin,
                          "the link %s has %d spatial modes in a core, which are not modelled; "
                          "give them as cores",
                          link_name, spatial_modes);
    }
    return read_count(&self, EON_STATES_FIBRES, "fibres", EON_MAX_CORES, &equipment->fibres) &&
           read_count(&self, EON_STATES_CORES, "cores", EON_MAX_CORES, &equipment->cores) &&
           read_bands(&self, link->equipment.of[EON_STATES_SLOTS]) &&
           read_bands(&self, link->equipment.of[EON_STATES_BANDS]) && settle(&self);
}
