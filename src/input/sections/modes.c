#include "input/sections/modes.h"

#include "base/words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *modulation;
    double width_ghz; /* the narrowest in any band, which ranks it */
    eon_length reach; /* the longest, which breaks a tie */
    double thresholds[EON_OUTCOME_COUNT];
    double widths_ghz[EON_MAX_BANDS];
    eon_mode by_band[EON_MAX_BANDS];
} draft_mode;

typedef struct {
    draft_mode each[EON_MAX_MODES];
    int count;
} draft_list;

/* A mode has a threshold for each of these causes. */
static const struct {
    eonsim_outcome cause;
    eon_key_id of_rate, of_modulation;
} THRESHOLDS[] = {
    {EONSIM_BLOCKED_CROSSTALK, EON_KEY_RATE_CROSSTALK, EON_KEY_MODULATION_CROSSTALK},
    {EONSIM_BLOCKED_SNR, EON_KEY_RATE_SNR, EON_KEY_MODULATION_SNR},
};

static eon_length reach_of(double item) {
    return item < 0 ? EON_UNLIMITED : eon_length_from_km(item);
}

static int band_count(const eon_network *network) {
    return network->layers ? network->layers->band_count : 1;
}

/* Lets a mode be used in one band or, for -1, in all: in those that are wide enough. */
static void allow(const eon_network *network, draft_mode *mode, int band, double width_ghz,
                  eon_length reach) {
    const double slots = eon_grid_slots(&network->grid, width_ghz);
    mode->width_ghz = mode->width_ghz > 0 ? fmin(mode->width_ghz, width_ghz) : width_ghz;
    mode->reach = EON_MAX(mode->reach, reach);
    for (int own = 0; own < band_count(network); own++) {
        if ((band < 0 || own == band) &&
            slots <= (network->layers ? network->layers->bands[own].slots : network->grid.slots)) {
            mode->by_band[own] = (eon_mode){(int)slots, reach};
            mode->widths_ghz[own] = width_ghz;
        }
    }
}

static int most_efficient_first(const void *one, const void *other) {
    const draft_mode *a = one;
    const draft_mode *b = other;
    if (a->width_ghz != b->width_ghz) {
        return a->width_ghz < b->width_ghz ? -1 : 1;
    }
    if (a->reach != b->reach) {
        return a->reach < b->reach ? -1 : 1;
    }
    int order = strcmp(a->modulation, b->modulation);
    for (int cause = 0; order == 0 && cause < EON_OUTCOME_COUNT; cause++) {
        order = (a->thresholds[cause] > b->thresholds[cause]) -
                (a->thresholds[cause] < b->thresholds[cause]);
    }
    return order;
}

static bool add_named(eon_mode_reader *reader, eon_rate *rate, const draft_mode *mode,
                      eon_origin origin) {
    eon_arena *arena = reader->config->arena;
    const int bands = band_count(reader->network);
    eon_named_mode named = {mode->modulation, .by_band = EON_COPY(arena, mode->by_band, bands),
                            .widths_ghz = EON_COPY(arena, mode->widths_ghz, bands)};
    memcpy(named.thresholds, mode->thresholds, sizeof named.thresholds);
    if (arena->failed || !EON_RESERVE(arena, reader->named, reader->capacity, reader->count + 1)) {
        return eon_out_of_memory(reader->error);
    }
    reader->named[reader->count++] = named;
    rate->named_count++;
    for (int band = 0; band < band_count(reader->network); band++) {
        if (mode->by_band[band].slots > 0 && !eon_rate_add_mode(rate, mode->by_band[band])) {
            return eon_reject(reader->error, origin,
                              "%g Gb/s comes in more than %d widths; use fewer", rate->gbps,
                              EON_MAX_MODES);
        }
    }
    return true;
}

static bool finish(eon_mode_reader *reader, eon_rate *rate, draft_list *list, eon_origin origin) {
    const eon_grid *grid = &reader->network->grid;
    if (list->count == 0) {
        return eon_reject(
            reader->error, origin,
            "%g Gb/s has no mode in this network's bands; add one to the file of modes",
            rate->gbps);
    }
    qsort(list->each, (size_t)list->count, sizeof *list->each, most_efficient_first);
    rate->width_ghz = list->each[0].width_ghz;
    for (int i = 0; i < list->count; i++) {
        if (!add_named(reader, rate, &list->each[i], origin)) {
            return false;
        }
    }
    return rate->mode_count > 0 || rate->share == 0 ||
           eon_reject(reader->error, origin,
                      "%g Gb/s can never fit: its narrowest mode, %g GHz, takes %.0f slots with "
                      "the guard, and %s has %s%d; raise slots, or narrow the mode",
                      rate->gbps, rate->width_ghz, eon_grid_slots(grid, rate->width_ghz),
                      band_count(reader->network) > 1 ? "a band that it may use" : "a fibre",
                      band_count(reader->network) > 1 ? "fewer, and the widest " : "", grid->slots);
}

static bool read_rate_thresholds(draft_list *list, const eon_section *section, eon_error *error) {
    for (int kind = 0; kind < EON_COUNT(THRESHOLDS); kind++) {
        const eon_value *value = &section->values[THRESHOLDS[kind].of_rate];
        if (value->given && value->count != list->count) {
            return eon_reject(
                error, value->origin,
                "width_ghz has %d item%s and %s has %d; give one threshold for each width",
                list->count, list->count == 1 ? "" : "s", eon_keys[THRESHOLDS[kind].of_rate].name,
                value->count);
        }
        for (int i = 0; i < list->count; i++) {
            list->each[i].thresholds[THRESHOLDS[kind].cause] = value->given ? value->items[i] : NAN;
        }
    }
    return true;
}

bool eon_read_section_modes(eon_mode_reader *reader, eon_rate *rate, const eon_section *section) {
    const eon_value *widths = &section->values[EON_KEY_RATE_WIDTH];
    const eon_value *reaches = &section->values[EON_KEY_RATE_REACH];
    const eon_grid *grid = &reader->network->grid;
    if (widths->count > EON_MAX_MODES) {
        return eon_reject(reader->error, widths->origin, "a rate has at most %d modes; remove some",
                          EON_MAX_MODES);
    }
    /* Without a reach or a threshold, only the narrowest could ever be used. */
    const bool needs_no_reach = !reaches->given && (section->values[EON_KEY_RATE_SNR].given ||
                                                    section->values[EON_KEY_RATE_CROSSTALK].given);
    if (widths->count != reaches->count && !needs_no_reach) {
        return eon_reject(reader->error, reaches->given ? reaches->origin : widths->origin,
                          "width_ghz has %d item%s and reach_km has %d; give one reach for each "
                          "width",
                          widths->count, widths->count == 1 ? "" : "s",
                          reaches->given ? reaches->count : 0);
    }
    draft_list list = {.count = widths->count};
    if (!read_rate_thresholds(&list, section, reader->error)) {
        return false;
    }
    for (int i = 0; i < widths->count; i++) {
        list.each[i].modulation =
            eon_arena_print(reader->config->arena, "%s GHz", eon_numeral_of(widths->items[i]).text);
        allow(reader->network, &list.each[i], -1, widths->items[i],
              reach_of(reaches->items[needs_no_reach ? 0 : i]));
        if (eon_grid_slots(grid, widths->items[i]) > grid->slots) {
            eon_warn(reader->config->warnings, widths->origin,
                     "the %g GHz mode is wider than a fibre of %d slots, and is never used",
                     widths->items[i], grid->slots);
        }
    }
    return rate->share == 0 || finish(reader, rate, &list, widths->origin);
}

/* Those that a modulation's section gives replace the mode's. */
static void take_thresholds(draft_mode *mode, const eon_section *section) {
    for (int kind = 0; kind < EON_COUNT(THRESHOLDS); kind++) {
        const eon_value *value = &section->values[THRESHOLDS[kind].of_modulation];
        if (value->given) {
            mode->thresholds[THRESHOLDS[kind].cause] = value->items[0];
        }
    }
}

static draft_mode draft_of(const char *modulation, double crosstalk_db, double snr_db) {
    return (draft_mode){
        modulation,
        .thresholds = {[EONSIM_BLOCKED_CROSSTALK] = crosstalk_db, [EONSIM_BLOCKED_SNR] = snr_db}};
}

static void list_modulations(const eon_mode_reader *reader, double gbps, draft_list *list) {
    const eon_config *config = reader->config;
    for (const eon_section *section = config->labelled;
         section < config->labelled + config->labelled_count; section++) {
        const eon_value *reach = &section->values[EON_KEY_MODULATION_REACH];
        if (strcmp(section->kind, "modulation") != 0) {
            continue;
        }
        draft_mode *mode = &list->each[list->count++];
        *mode = draft_of(section->label, NAN, NAN);
        take_thresholds(mode, section);
        for (int i = 0; i < reach->count; i++) {
            allow(reader->network, mode,
                  reach->bands ? eon_find_band(reader->network->layers, reach->bands[i]) : -1,
                  gbps / eon_section_number(section, EON_KEY_BITS_PER_HZ),
                  reach_of(reach->items[i]));
        }
    }
}

static draft_mode draft_of_row(const eon_config *config, const eon_mode_row *row) {
    draft_mode mode = draft_of(row->modulation, row->crosstalk_db, row->snr_db);
    for (const eon_section *section = config->labelled;
         section < config->labelled + config->labelled_count; section++) {
        if (strcmp(section->kind, "modulation") == 0 &&
            strcasecmp(section->label, row->modulation) == 0) {
            take_thresholds(&mode, section);
        }
    }
    return mode;
}

static bool have_same_thresholds(const draft_mode *a, const draft_mode *b) {
    bool same = true;
    for (int cause = 0; cause < EON_OUTCOME_COUNT; cause++) {
        same = same && (a->thresholds[cause] == b->thresholds[cause] ||
                        (isnan(a->thresholds[cause]) && isnan(b->thresholds[cause])));
    }
    return same;
}

static bool list_rows(const eon_mode_reader *reader, double gbps, draft_list *list) {
    const eon_network *network = reader->network;
    draft_mode *mode = NULL;
    for (const eon_mode_row *row = reader->file.rows; row < reader->file.rows + reader->file.count;
         row++) {
        const int band = row->gbps == gbps ? eon_find_band(network->layers, row->band) : -1;
        if (row->gbps != gbps || (*row->band && band < 0)) {
            continue;
        }
        const draft_mode own = draft_of_row(reader->config, row);
        if (!mode || strcasecmp(mode->modulation, row->modulation) != 0) {
            if (list->count == EON_MAX_MODES) {
                return eon_reject(reader->error, row->origin,
                                  "a rate has at most %d modes; remove some", EON_MAX_MODES);
            }
            mode = &list->each[list->count++];
            *mode = own;
        } else if (!have_same_thresholds(mode, &own)) {
            return eon_reject(reader->error, row->origin,
                              "%.60s at %g Gb/s has another threshold in another band; give it one",
                              row->modulation, gbps);
        }
        const int most = band < 0 ? network->grid.slots : network->layers->bands[band].slots;
        if (row->slots + network->grid.guard_slots > most) {
            eon_warn(reader->config->warnings, row->origin,
                     "%.60s at %g Gb/s does not fit in %d slots, and is never used",
                     row->modulation, gbps, most);
        }
        allow(network, mode, band, row->slots * network->grid.slot_width_ghz, row->reach);
    }
    return true;
}

bool eon_read_bitrate_modes(eon_mode_reader *reader, eon_rate *rate, eon_origin origin) {
    draft_list list;
    list.count = 0;
    if (reader->file.count == 0) {
        list_modulations(reader, rate->gbps, &list);
    }
    return (reader->file.count == 0 || list_rows(reader, rate->gbps, &list)) &&
           finish(reader, rate, &list, origin);
}

bool eon_require_bits_per_hz(const eon_section *section, eon_error *error) {
    return section->values[EON_KEY_BITS_PER_HZ].given ||
           eon_reject(error, section->origin,
                      "[modulation.%s] has no bits_per_hz; add 'bits_per_hz = ...': %s",
                      section->label, eon_keys[EON_KEY_BITS_PER_HZ].help);
}

static bool check_modulation(const eon_mode_reader *reader, const eon_section *section) {
    const eon_layers *layers = reader->network->layers;
    const eon_value *reach = &section->values[EON_KEY_MODULATION_REACH];
    for (int i = 0, seen = 0; reach->bands && i < reach->count; i++) {
        const int band = eon_find_band(layers, reach->bands[i]);
        const char *names = eon_band_names(layers, reader->config->arena);
        if (band < 0) {
            return eon_reject(reader->error, reach->origin,
                              "reach_km: there is no band '%.60s'; %s%s", reach->bands[i],
                              *names ? "use one of "
                                     : "add a section for it, such as [band.C], or give one number",
                              names);
        }
        if (seen >> band & 1) {
            return eon_reject(reader->error, reach->origin, "reach_km has band %s twice; keep one",
                              reach->bands[i]);
        }
        seen |= 1 << band;
    }
    return eon_require_bits_per_hz(section, reader->error);
}

/* Beside a file, a section can only add thresholds. */
static bool check_beside_file(const eon_mode_reader *reader, const eon_section *section) {
    bool is_known = false;
    for (size_t i = 0; i < reader->file.count; i++) {
        is_known = is_known || strcasecmp(reader->file.rows[i].modulation, section->label) == 0;
    }
    if (!is_known || section->values[EON_KEY_BITS_PER_HZ].given ||
        section->values[EON_KEY_MODULATION_REACH].given) {
        return eon_reject(reader->error, section->origin,
                          "the file of modes gives all modulations, with their slots and reach; %s",
                          is_known ? "keep only crosstalk_db and snr_db here"
                                   : "it has none of this name, so remove or rename this section");
    }
    return true;
}

static bool check_file_bands(const eon_mode_reader *reader) {
    const eon_layers *layers = reader->network->layers;
    int used = 0;
    for (const eon_mode_row *row = reader->file.rows; row < reader->file.rows + reader->file.count;
         row++) {
        const int band = eon_find_band(layers, row->band);
        used |= !*row->band ? -1 : band >= 0 ? 1 << band : 0;
        if (*row->band && !(layers && layers->bands->name)) {
            return eon_reject(
                reader->error, row->origin,
                "this mode is for band %.60s, and the network has no bands; take them from the "
                "topology with network.link_slots = file, or add [band.%.60s]",
                row->band, row->band);
        }
        if (*row->band && band < 0) {
            eon_warn(reader->config->warnings, (eon_origin){row->origin.file, 0},
                     "the network has no band %.60s, so those modes are not used", row->band);
        }
    }
    for (int band = 0; layers && band < layers->band_count; band++) {
        if (!(used >> band & 1)) {
            eon_warn(reader->config->warnings, (eon_origin){reader->file.rows->origin.file, 0},
                     "no mode is for band %s, so it stays empty", layers->bands[band].name);
        }
    }
    return true;
}

bool eon_mode_reader_start(eon_mode_reader *reader, const eon_network *network,
                           const eon_config *config, eon_error *error) {
    const eon_value *file = &config->plain.values[EON_KEY_MODES];
    *reader = (eon_mode_reader){config, network, .error = error};
    bool valid = !file->given || (eon_read_mode_file(&reader->file, config, file, error) &&
                                  check_file_bands(reader));
    for (int i = 0; valid && i < config->labelled_count; i++) {
        const eon_section *section = &config->labelled[i];
        valid = strcmp(section->kind, "modulation") != 0 ||
                (file->given ? check_beside_file : check_modulation)(reader, section);
    }
    return valid;
}
