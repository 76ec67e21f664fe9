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

static const char MARKS[] = " \t,;:=+/|&()[]{}\"'";

/* 1,000 or 320+480 would pass for two cores, and so would 1 200 unless those are stated. */
static bool check_marks(const reader *self, const char *text) {
    for (const char *mark = text; *mark; mark++) {
        const size_t after = strspn(mark + 1, "0123456789");
        const bool parts_thousands = *mark == ' ' && after == 3 && self->equipment->cores == 0 &&
                                     mark - text <= 2 && mark[4] == '\0';
        const bool adds = *mark == '+' && isdigit((unsigned char)mark[1 + (mark[1] == ' ')]);
        if (adds || (mark > text && isdigit((unsigned char)mark[-1]) && after > 0 &&
                     (*mark == ',' || parts_thousands))) {
            return eon_reject(
                self->error, self->link->origin,
                "the link %s has '%.60s' slots, where %s is ambiguous; write one "
                "number as in 1000, bands as in 'C 320, L 480', and cores as in '320, 160'",
                self->name, text,
                adds           ? "a plus"
                : *mark == ',' ? "a comma"
                               : "a blank");
        }
    }
    return true;
}

/* The next of the names and numbers, whatever brackets and marks a format puts between them; or
 * NULL. */
static const char *next_word(const reader *self, const char **text) {
    *text += strspn(*text, MARKS);
    const size_t length = strcspn(*text, MARKS);
    *text += length;
    return length > 0 ? eon_arena_print(self->arena, "%.*s", (int)length, *text - length) : NULL;
}

static bool read_slots(const reader *self, const char *text) {
    eon_stated_band *band = NULL;
    for (const char *word = NULL; (word = next_word(self, &text));) {
        word = eon_find_word(word, EON_WORDS("null", "none", "nan", "na")) >= 0 ? "0" : word;
        if (eon_find_word(word, EON_WORDS("slots", "slot", "fsu", "fsus")) >= 0) {
            continue;
        }
        const bool is_name = isalpha((unsigned char)*word);
        band = is_name || !band ? band_named(self, is_name ? word : NULL) : band;
        if (!band || (!is_name && !add_slots(self, band, word))) {
            return false;
        }
    }
    return true;
}

static bool has_slots(const eon_stated_band *band) {
    bool any = band->count == 0;
    for (int i = 0; i < band->count; i++) {
        any = any || band->slots[i] > 0;
    }
    return any;
}

/* Names, or names with their slots. They must agree with the bands that the slots have named. */
static bool read_bands(const reader *self, const char *text) {
    const eon_link_equipment *equipment = self->equipment;
    const char *rest = text;
    const char *word = next_word(self, &rest);
    if (word && !isalpha((unsigned char)*word)) {
        return eon_reject(self->error, self->link->origin,
                          "the link %s has '%.60s' bands; name them, as in C+L", self->name, text);
    }
    if (!check_marks(self, text) || !read_slots(self, text)) {
        return false;
    }
    for (const eon_stated_band *band = equipment->bands;
         band < equipment->bands + equipment->band_count; band++) {
        bool is_named = !band->name;
        for (rest = text; !is_named && (word = next_word(self, &rest));) {
            is_named = strcasecmp(word, band->name) == 0;
        }
        if (!is_named && has_slots(band)) {
            return eon_reject(self->error, self->link->origin,
                              "the link %s has slots in band %.60s, which is not among its bands, "
                              "'%.60s'; mend one of the two",
                              self->name, band->name, text);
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
    const char *slots = link->equipment.of[EON_STATES_SLOTS];
    const char *bands = link->equipment.of[EON_STATES_BANDS];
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
           (!slots || (check_marks(&self, slots) && read_slots(&self, slots))) &&
           (!bands || read_bands(&self, bands)) && settle(&self);
}
