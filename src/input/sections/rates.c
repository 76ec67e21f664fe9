#include "input/sections/rates.h"

#include "base/words.h"
#include "input/config/describe.h"
#include "input/sections/modes.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const eon_config *config;
    eon_mode_reader modes;
    eon_rate *rates;
    size_t count, capacity;
    eon_error *error;
} reader;

static eon_rate *find_rate(const reader *state, double gbps) {
    for (size_t i = 0; i < state->count; i++) {
        if (state->rates[i].gbps == gbps) {
            return &state->rates[i];
        }
    }
    return NULL;
}

static bool add_rate(reader *state, const eon_rate *rate, eon_origin origin) {
    if (state->count == EON_MAX_RATES) {
        return eon_reject(state->error, origin, "there are more than %d bit rates; use fewer",
                          EON_MAX_RATES);
    }
    if (!EON_RESERVE(state->config->arena, state->rates, state->capacity, state->count + 1)) {
        return eon_out_of_memory(state->error);
    }
    state->rates[state->count++] = *rate;
    return true;
}

static bool read_rate_section(reader *state, const eon_section *section) {
    eon_rate rate = {.share = eon_section_number(section, EON_KEY_RATE_SHARE)};
    if (!eon_parse_number(section->label, &rate.gbps) || rate.gbps <= 0 || rate.gbps > 1e9) {
        return eon_reject(state->error, section->origin,
                          "'%.60s' is not a bit rate; name the section in Gb/s, as in [rate.100]",
                          section->label);
    }
    if (find_rate(state, rate.gbps)) {
        return eon_reject(state->error, section->origin,
                          "%g Gb/s has a section already; list all its modes there", rate.gbps);
    }
    return eon_read_section_modes(&state->modes, &rate, section) &&
           (rate.share == 0 || add_rate(state, &rate, section->values[EON_KEY_RATE_WIDTH].origin));
}

static bool read_bitrate(reader *state, double gbps, double share, eon_origin origin) {
    eon_rate *repeated = find_rate(state, gbps);
    if (repeated) {
        repeated->share += share;
        return true;
    }
    eon_rate rate = {.gbps = gbps, .share = share};
    return eon_read_bitrate_modes(&state->modes, &rate, origin) && add_rate(state, &rate, origin);
}

static bool read_listed_bitrates(reader *state) {
    const eon_value *bitrates = &state->config->plain.values[EON_KEY_BITRATES];
    const eon_value *shares = &state->config->plain.values[EON_KEY_BITRATE_SHARES];
    bool valid = !shares->given || shares->count == bitrates->count ||
                 eon_reject(state->error, shares->origin,
                            "bitrate_shares has %d items, and bitrates_gbps has %d; give one for "
                            "each, or use share in [rate.*]",
                            shares->count, bitrates->count);
    for (int i = 0; valid && i < bitrates->count; i++) {
        const double share = shares->given ? shares->items[i] : 1;
        valid = share == 0 || read_bitrate(state, bitrates->items[i], share, bitrates->origin);
    }
    return valid &&
           (!shares->given || state->count > 0 ||
            eon_reject(state->error, shares->origin, "bitrate_shares are all 0; raise one"));
}

/* The origin of the last section of that kind. */
static eon_origin origin_of(const eon_config *config, const char *kind) {
    eon_origin origin = config->plain.origin;
    for (int i = 0; i < config->labelled_count; i++) {
        origin = strcmp(config->labelled[i].kind, kind) == 0 ? config->labelled[i].origin : origin;
    }
    return origin;
}

static bool check_sections(const eon_config *config, bool has_trace, eon_error *error) {
    const eon_value *bitrates = &config->plain.values[EON_KEY_BITRATES];
    const int modulations = eon_config_count(config, "modulation");
    if (config->plain.values[EON_KEY_MODES].given) {
        return eon_config_count(config, "rate") == 0 ||
               eon_reject(error, origin_of(config, "rate"),
                          "the file of modes gives the bit rates; remove [rate.*], and choose "
                          "among them with traffic.bitrates_gbps");
    }
    if (modulations > 0 && eon_config_count(config, "rate") > 0) {
        return eon_reject(error, origin_of(config, "modulation"),
                          "there are both [rate.*] and [modulation.*] sections; keep one kind");
    }
    if (modulations > EON_MAX_MODES) {
        return eon_reject(error, origin_of(config, "modulation"),
                          "there are more than %d modulations; remove some", EON_MAX_MODES);
    }
    if (modulations > 0 && !bitrates->given && !has_trace) {
        return eon_reject(error, origin_of(config, "modulation"),
                          "modulations need bit rates; add bitrates_gbps to [traffic]");
    }
    if (modulations == 0 && bitrates->given) {
        return eon_reject(error, bitrates->origin,
                          "bitrates_gbps needs modulations; add [modulation.NAME] sections, or "
                          "remove it and use [rate.GBPS]");
    }
    return true;
}

static int compare_rates(const void *a, const void *b) {
    return ((const eon_rate *)a)->gbps < ((const eon_rate *)b)->gbps ? -1 : 1;
}

static bool read_trace_rates(reader *state, const eon_trace_file *trace) {
    const eon_config *config = state->config;
    const bool has_bitrates = config->plain.values[EON_KEY_BITRATES].given;
    const bool serves_any =
        eon_config_count(config, "modulation") > 0 || state->modes.file.count > 0;
    bool valid = true;
    for (size_t i = 0; valid && i < trace->rate_count; i++) {
        const eon_trace_rate *rate = &trace->rates[i];
        /* A rate that the config does not expect keeps a share too small to matter. */
        valid = find_rate(state, rate->gbps) ||
                (serves_any
                     ? read_bitrate(state, rate->gbps, has_bitrates ? 1e-9 : (double)rate->requests,
                                    rate->first_seen)
                     : eon_reject(
                           state->error, rate->first_seen,
                           "the config has no rate of %g Gb/s; add [rate.%g], with a share above 0",
                           rate->gbps, rate->gbps));
    }
    return valid;
}

/* Each once, so they are equally likely. */
static bool read_file_rates(reader *state) {
    const eon_mode_file *file = &state->modes.file;
    bool valid = true;
    for (size_t i = 0; valid && i < file->count; i++) {
        valid = find_rate(state, file->rows[i].gbps) ||
                read_bitrate(state, file->rows[i].gbps, 1, file->rows[i].origin);
    }
    return valid;
}

/* Use is counted by these numbers. */
static bool number_modulations(reader *state, eon_layers *layers, eon_origin origin) {
    const char **names = layers->modulations =
        EON_NEW(state->config->arena, const char *, EON_MAX_LAYERED_MODULATIONS);
    for (eon_named_mode *mode = state->modes.named;
         names && mode < state->modes.named + state->modes.count; mode++) {
        while (mode->number < layers->modulation_count &&
               strcasecmp(names[mode->number], mode->modulation) != 0) {
            mode->number++;
        }
        if (mode->number == EON_MAX_LAYERED_MODULATIONS) {
            return eon_reject(
                state->error, origin,
                "with bands or cores there can be %d modulations or widths; use fewer",
                EON_MAX_LAYERED_MODULATIONS);
        }
        names[mode->number] = mode->modulation;
        layers->modulation_count += mode->number == layers->modulation_count;
    }
    return names || eon_out_of_memory(state->error);
}

static bool check_reaches(const reader *state, int bands, eon_origin origin) {
    eon_length seen[EON_MAX_LAYERED_REACHES];
    int count = 0;
    for (size_t i = 0; i < state->modes.count * (size_t)bands; i++) {
        const eon_length reach =
            state->modes.named[i / (size_t)bands].by_band[i % (size_t)bands].reach;
        int place = 0;
        while (place < count && seen[place] != reach) {
            place++;
        }
        if (place == EON_MAX_LAYERED_REACHES) {
            return eon_reject(state->error, origin,
                              "with bands or cores there can be %d different reaches; round some",
                              EON_MAX_LAYERED_REACHES);
        }
        seen[place] = reach;
        count += place == count;
    }
    return true;
}

static bool build(reader *state, eon_network *network, eon_layers *layers) {
    const eon_origin origin = origin_of(state->config, "rate");
    const int bands = layers ? layers->band_count : 0;
    if (state->count == 0) {
        return eon_reject(state->error, origin,
                          "there is no line rate with a share above 0; add a section such as "
                          "[rate.100] with width_ghz = 50");
    }
    if (layers &&
        !(number_modulations(state, layers, origin) && check_reaches(state, bands, origin))) {
        return false;
    }
    const eon_named_mode *named = state->modes.named;
    for (size_t i = 0; i < state->count; named += state->rates[i++].named_count) {
        state->rates[i].named = named;
    }
    qsort(state->rates, state->count, sizeof *state->rates, compare_rates);
    if (!eon_transmission_build(&network->transmission, state->rates, (int)state->count, bands,
                                state->config->arena)) {
        return eon_out_of_memory(state->error);
    }
    network->transmission.named = state->modes.named;
    network->transmission.named_count = (int)state->modes.count;
    return true;
}

bool eon_read_rates(eon_network *network, eon_layers *layers, eon_description *description,
                    const eon_config *config, const eon_trace_file *trace, eon_error *error) {
    const eon_value *bitrates = &config->plain.values[EON_KEY_BITRATES];
    reader state = {.config = config, .error = error};
    bool valid = check_sections(config, trace, error) &&
                 eon_mode_reader_start(&state.modes, network, config, error);
    for (int i = 0; valid && i < config->labelled_count; i++) {
        const eon_section *section = &config->labelled[i];
        valid = strcmp(section->kind, "rate") != 0 || read_rate_section(&state, section);
    }
    valid = valid && read_listed_bitrates(&state);
    if (valid && state.modes.file.count > 0) {
        eon_describe_setting(description, "mode_contents",
                             eon_arena_print(config->arena, "%s", state.modes.file.fingerprint.hex),
                             config->arena);
    }
    return valid &&
           (trace ? read_trace_rates(&state, trace) : bitrates->given || read_file_rates(&state)) &&
           build(&state, network, layers);
}
