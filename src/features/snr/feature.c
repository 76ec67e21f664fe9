/* SNR as a config asks for it. */
#include "features/features.h"
#include "features/snr/caveats.h"
#include "features/snr/full_load.h"
#include "features/snr/snr.h"
#include "input/config/describe.h"
#include "input/config/thresholds.h"

#include <math.h>
#include <string.h>
#include <strings.h>

static const double USUAL_START_THZ = 191.3;

enum {
    MOST_SPAN_LOSS_DB = 60,
    MOST_SLOTS_ACROSS = 1 << 17, /* so that a float tells their frequencies well apart */
};

static const eon_section *section_of(const eon_config *config, const char *band) {
    for (const eon_section *section = config->labelled;
         band && section < config->labelled + config->labelled_count; section++) {
        if (strcmp(section->kind, "band") == 0 && strcasecmp(section->label, band) == 0) {
            return section;
        }
    }
    return NULL;
}

static bool read_bands(eon_snr_settings *settings, const eon_config *config, eon_error *error) {
    const eon_origin origin = config->plain.values[EON_KEY_SNR_MODEL].origin;
    settings->lowest_hz = INFINITY;
    for (int band = 0; band < settings->layers->band_count; band++) {
        const eon_band *own = &settings->layers->bands[band];
        const eon_section *section = section_of(config, own->name);
        if (own->name && !(section && section->values[EON_KEY_BAND_START].given)) {
            return eon_reject(error, section ? section->origin : origin,
                              "[snr] needs each band's place in the spectrum; give [band.%s] its "
                              "start_thz, such as 191.3 for C or 186.1 for L",
                              own->name);
        }
        const double start =
            1e12 * (section ? eon_section_number(section, EON_KEY_BAND_START) : USUAL_START_THZ);
        settings->start_hz[band] = start;
        settings->noise_factors[band] =
            eon_from_db(section && section->values[EON_KEY_BAND_NOISE_FIGURE].given
                            ? eon_section_number(section, EON_KEY_BAND_NOISE_FIGURE)
                            : eon_section_number(&config->plain, EON_KEY_NOISE_FIGURE));
        settings->lowest_hz = fmin(settings->lowest_hz, start);
        settings->highest_hz =
            fmax(settings->highest_hz, start + own->slots * eon_slot_hz(settings));
    }
    const eon_origin of_width = config->plain.values[EON_KEY_SLOT_WIDTH].origin;
    if (settings->highest_hz > 1e12 * eon_keys[EON_KEY_BAND_START].most) {
        return eon_reject(error, of_width,
                          "the spectrum would end at %g THz, where no fibre carries light; give "
                          "slot_width_ghz in GHz, or use fewer slots",
                          settings->highest_hz / 1e12);
    }
    return settings->highest_hz - settings->lowest_hz <=
               MOST_SLOTS_ACROSS * eon_slot_hz(settings) ||
           eon_reject(error, of_width,
                      "with [snr], the bands and the gaps between them may be %d slots wide; give "
                      "slot_width_ghz in GHz, or use wider slots",
                      MOST_SLOTS_ACROSS);
}

/* 0 turns such an effect off, so its range does not rule out a value in SI units. */
static bool check_unit(const eon_config *config, eon_key_id id, double least, eon_error *error) {
    const double value = fabs(eon_section_number(&config->plain, id));
    return value == 0 || value >= least ||
           eon_reject(error, config->plain.values[id].origin,
                      "%s = %g is too small for any fibre; give it in %s, or 0 for none",
                      eon_keys[id].name, value, eon_keys[id].unit);
}

static bool read_fibre(eon_snr_settings *settings, const eon_config *config, eon_error *error) {
    const eon_section *plain = &config->plain;
    const double loss = eon_section_number(plain, EON_KEY_LOSS);
    const double span_km = eon_section_number(plain, EON_KEY_SPAN);
    settings->span = eon_length_from_km(span_km);
    settings->fibre = (eon_fibre_type){
        .has_raman = eon_section_int(plain, EON_KEY_SNR_MODEL),
        .alpha = loss * M_LN10 / 1e4,
        .gamma = eon_section_number(plain, EON_KEY_GAMMA) / 1e3,
        .raman_slope = eon_section_number(plain, EON_KEY_RAMAN_SLOPE) / 1e15,
    };
    eon_set_dispersion(&settings->fibre, eon_section_number(plain, EON_KEY_DISPERSION),
                       eon_section_number(plain, EON_KEY_DISPERSION_SLOPE));
    return check_unit(config, EON_KEY_GAMMA, 0.01, error) &&
           check_unit(config, EON_KEY_RAMAN_SLOPE, 1e-3, error) &&
           check_unit(config, EON_KEY_DISPERSION_SLOPE, 1e-3, error) &&
           (loss * span_km <= MOST_SPAN_LOSS_DB ||
            eon_reject(error, plain->values[EON_KEY_SPAN].origin,
                       "a span of %g km would lose %g dB, and no amplifier makes up more than %d; "
                       "lower span_km or loss_db_per_km",
                       span_km, loss * span_km, MOST_SPAN_LOSS_DB));
}

static double narrowest_baud(const eon_network *network) {
    const eon_transmission *transmission = &network->transmission;
    double narrowest = INFINITY;
    for (int i = 0; i < transmission->named_count * network->layers->band_count; i++) {
        const eon_lit_block block =
            eon_block_of(&transmission->named[i / network->layers->band_count],
                         i % network->layers->band_count, 0);
        narrowest = block.slots > 0 ? fmin(narrowest, block.baud) : narrowest;
    }
    return narrowest;
}

static bool read_launch(eon_snr_settings *settings, const eon_network *network,
                        eon_description *description, const eon_config *config, eon_error *error) {
    const eon_value *value = &config->plain.values[EON_KEY_LAUNCH];
    double dbm = value->items[0];
    settings->is_fixed = eon_section_int(&config->plain, EON_KEY_LAUNCH_RULE);
    settings->densest_baud = settings->is_fixed ? narrowest_baud(network) : EON_LAUNCH_BAUD;
    if (strcasecmp(value->text, "auto") == 0) {
        if (settings->fibre.gamma == 0) {
            return eon_reject(error, config->plain.values[EON_KEY_GAMMA].origin,
                              "without nonlinear noise no power is the best; set launch_dbm");
        }
        dbm = eon_best_launch_dbm(*settings);
        eon_describe_setting(description, "auto_launch_dbm",
                             eon_arena_print(config->arena, "%.2f", dbm), config->arena);
    }
    settings->launch_watts = 1e-3 * eon_from_db(dbm);
    return true;
}

/* So that they are neither stored nor part of a run's identity. */
static void drop_raman_keys(eon_config *config) {
    static const eon_key_id KEYS[] = {EON_KEY_DISPERSION_SLOPE, EON_KEY_RAMAN_SLOPE};
    for (int i = 0; i < EON_COUNT(KEYS); i++) {
        eon_value *value = &config->plain.values[KEYS[i]];
        if (value->given) {
            eon_warn(config->warnings, value->origin, "%s has no effect without model = isrs",
                     eon_keys[KEYS[i]].name);
        }
        value->text = NULL;
    }
}

/* 0 for none. */
static double ratio_of(const eon_section *plain, eon_key_id id, double sign) {
    const eon_value *value = &plain->values[id];
    return value->given && strcasecmp(value->text, "none") != 0
               ? eon_from_db(sign * value->items[0])
               : 0;
}

static bool read_network(eon_network *network, eon_description *description, eon_config *config,
                         eon_error *error) {
    const eon_section *plain = &config->plain;
    if (!eon_config_has_snr(config)) {
        eon_warn_of_labelled(config, EON_KEY_RATE_SNR, "without [snr]");
        eon_warn_of_labelled(config, EON_KEY_MODULATION_SNR, "without [snr]");
        eon_warn_of_labelled(config, EON_KEY_BAND_NOISE_FIGURE, "without [snr]");
        return true;
    }
    eon_snr_settings *settings = EON_NEW(config->arena, eon_snr_settings, 1);
    if (!settings) {
        return eon_out_of_memory(error);
    }
    *settings = (eon_snr_settings){
        .layers = network->layers,
        .grid = network->grid,
        .check = (eon_check)eon_section_int(plain, EON_KEY_SNR_CHECK),
        .margin_db = eon_section_number(plain, EON_KEY_MARGIN),
        .node_gain = eon_section_number(plain, EON_KEY_NODE_LOSS) > 0
                         ? ratio_of(plain, EON_KEY_NODE_LOSS, 1)
                         : 0,
        .transceiver_noise = ratio_of(plain, EON_KEY_TRANSCEIVER_SNR, -1),
        .coupling = ratio_of(plain, EON_KEY_COUPLING, 1) / (double)eon_length_from_km(1),
    };
    if (!eon_require_thresholds(&network->transmission, EONSIM_BLOCKED_SNR,
                                plain->values[EON_KEY_SNR_MODEL].origin, "6.7 for QPSK", error) ||
        !read_bands(settings, config, error) || !read_fibre(settings, config, error) ||
        !read_launch(settings, network, description, config, error)) {
        return false;
    }
    if (!settings->fibre.has_raman) {
        drop_raman_keys(config);
    }
    const eon_origin origin = plain->values[EON_KEY_SNR_MODEL].origin;
    eon_warn_of_spans(settings, network->graph, origin, config->warnings);
    eon_warn_of_spectrum(settings, settings->lowest_hz, settings->highest_hz, origin,
                         config->warnings);
    eon_warn_of_hopeless_pairs(settings, network, origin, config->warnings);
    eon_impose(network, &eon_snr_constraint, settings, settings->check);
    return true;
}

static void note(eon_buffer *notes, eon_database *database, const char *scenario) {
    const char *dbm = eon_results_setting(database, scenario, "auto_launch_dbm", notes->arena);
    const char *rule = eon_results_setting(database, scenario, "snr.launch_rule", notes->arena);
    if (*dbm) {
        eon_buffer_print(notes,
                         "The launch power is %s dBm for each %s, the best for a full load%s.\n",
                         dbm, strcmp(rule, "fixed") == 0 ? "lightpath" : "50 GBd",
                         strcmp(rule, "fixed") == 0 ? " of the narrowest mode" : "");
    }
}

const eon_feature eon_snr_feature = {.read_network = read_network, .note = note};
