#include "input/sections/rates.h"

#include "base/words.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const eon_config *config;
    const eon_grid *grid;
    eon_rate *rates;
    size_t count, capacity;
    eon_error *error;
} reader;

static eon_length reach_of(double item) {
    return item < 0 ? EON_UNLIMITED : eon_length_from_km(item);
}

static eon_rate *find_rate(const reader *state, double gbps) {
    for (size_t i = 0; i < state->count; i++) {
        if (state->rates[i].gbps == gbps) {
            return &state->rates[i];
        }
    }
    return NULL;
}

static bool add_rate(reader *state, const eon_rate *rate, eon_origin origin) {
    const eon_grid *grid = state->grid;
    if (rate->mode_count == 0) {
        return eon_reject(state->error, origin,
                          "%g Gb/s can never fit: its narrowest mode, %g GHz, takes %.0f slots "
                          "with the guard, and a fibre has %d; raise slots, or narrow the mode",
                          rate->gbps, rate->width_ghz, eon_grid_slots(grid, rate->width_ghz),
                          grid->slots);
    }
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
    const eon_value *widths = &section->values[EON_KEY_RATE_WIDTH];
    const eon_value *reaches = &section->values[EON_KEY_RATE_REACH];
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
    if (widths->count > EON_MAX_MODES) {
        return eon_reject(state->error, widths->origin, "a rate has at most %d modes; remove some",
                          EON_MAX_MODES);
    }
    if (widths->count != reaches->count) {
        return eon_reject(state->error, reaches->given ? reaches->origin : widths->origin,
                          "width_ghz has %d item%s and reach_km has %d; give one reach for each "
                          "width",
                          widths->count, widths->count == 1 ? "" : "s",
                          reaches->given ? reaches->count : 0);
    }
    for (int i = 0; i < widths->count; i++) {
        eon_rate_add_mode(&rate, state->grid, widths->items[i], reach_of(reaches->items[i]));
        if (eon_grid_slots(state->grid, widths->items[i]) > state->grid->slots) {
            eon_warn(state->config->warnings, widths->origin,
                     "the %g GHz mode is wider than a fibre of %d slots, and is never used",
                     widths->items[i], state->grid->slots);
        }
    }
    return rate.share == 0 || add_rate(state, &rate, widths->origin);
}

static bool read_bitrate(reader *state, double gbps, double share, eon_origin origin) {
    const eon_config *config = state->config;
    eon_rate *repeated = find_rate(state, gbps);
    if (repeated) {
        repeated->share += share;
        return true;
    }
    eon_rate rate = {.gbps = gbps, .share = share};
    for (int i = 0; i < config->labelled_count; i++) {
        const eon_section *section = &config->labelled[i];
        if (strcmp(section->kind, "modulation") == 0) {
            eon_rate_add_mode(&rate, state->grid,
                              gbps / eon_section_number(section, EON_KEY_BITS_PER_HZ),
                              reach_of(eon_section_number(section, EON_KEY_MODULATION_REACH)));
        }
    }
    return add_rate(state, &rate, origin);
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

bool eon_read_rates(eon_transmission *transmission, const eon_config *config, const eon_grid *grid,
                    const eon_trace_file *trace, eon_error *error) {
    const eon_value *bitrates = &config->plain.values[EON_KEY_BITRATES];
    reader state = {.config = config, .grid = grid, .error = error};
    bool valid = check_sections(config, trace, error);
    for (int i = 0; valid && i < config->labelled_count; i++) {
        const eon_section *section = &config->labelled[i];
        valid = strcmp(section->kind, "rate") != 0 || read_rate_section(&state, section);
    }
    for (int i = 0; valid && i < bitrates->count; i++) {
        valid = read_bitrate(&state, bitrates->items[i], 1, bitrates->origin);
    }
    for (size_t i = 0; valid && trace && i < trace->rate_count; i++) {
        const eon_trace_rate *rate = &trace->rates[i];
        /* A rate that the config does not expect keeps a share too small to matter. */
        valid =
            find_rate(&state, rate->gbps) ||
            (eon_config_count(config, "modulation") > 0
                 ? read_bitrate(&state, rate->gbps, bitrates->given ? 1e-9 : (double)rate->requests,
                                rate->first_seen)
                 : eon_reject(
                       error, rate->first_seen,
                       "the config has no rate of %g Gb/s; add [rate.%g], with a share above 0",
                       rate->gbps, rate->gbps));
    }
    if (!valid) {
        return false;
    }
    if (state.count == 0) {
        return eon_reject(error, origin_of(config, "rate"),
                          "there is no line rate with a share above 0; add a section such as "
                          "[rate.100] with width_ghz = 50");
    }
    qsort(state.rates, state.count, sizeof *state.rates, compare_rates);
    return eon_transmission_build(transmission, state.rates, (int)state.count, config->arena) ||
           eon_out_of_memory(error);
}
