#include "features/snr/tables.h"

#include "features/snr/full_load.h"
#include "features/snr/snr.h"

static int most_neighbours(const eon_layers *layers, int fibre) {
    int most = 0;
    for (int core = 0; core < layers->cores; core++) {
        most = EON_MAX(most, __builtin_popcountll(eon_neighbours_of(layers, fibre, core)));
    }
    return most;
}

typedef struct {
    double gbps; /* 0 if no mode has the modulation in that band */
    double threshold_db;
    double span_noise;
    double spans; /* not yet rounded down */
    eon_length stated;
} reach;

static reach reach_of(const eon_snr_settings *settings, const eon_named_mode *mode, int band,
                      int neighbours) {
    const eon_lit_block top =
        eon_block_of(mode, band, settings->layers->bands[band].slots - mode->by_band[band].slots);
    const eon_channel channel = eon_channel_of(settings, top);
    const double once =
        settings->transceiver_noise + settings->node_gain * eon_amplifier_noise(&channel);
    const double leaked = settings->coupling * neighbours * (double)settings->span;
    const double noise = eon_worst_span_noise(settings, top, 1) + leaked;
    const double crosstalk_db = mode->thresholds[EONSIM_BLOCKED_CROSSTALK];
    const double most =
        leaked > 0 && !isnan(crosstalk_db) ? eon_from_db(crosstalk_db) / leaked : INFINITY;
    return (reach){.threshold_db = mode->thresholds[EONSIM_BLOCKED_SNR],
                   .span_noise = noise,
                   .spans =
                       fmin(fmax(eon_admissible_noise(settings, mode) - once, 0) / noise, most),
                   .stated = mode->by_band[band].reach};
}

static bool are_alike(const eon_named_mode *a, const eon_named_mode *b) {
    return a->number == b->number &&
           a->thresholds[EONSIM_BLOCKED_SNR] == b->thresholds[EONSIM_BLOCKED_SNR];
}

static reach least_reach(const eon_network *network, const eon_named_mode *kind, int band,
                         int neighbours) {
    const eon_transmission *transmission = &network->transmission;
    reach least = {.spans = INFINITY};
    for (const eon_rate *rate = transmission->rates;
         rate < transmission->rates + transmission->rate_count; rate++) {
        for (const eon_named_mode *mode = rate->named; mode < rate->named + rate->named_count;
             mode++) {
            if (are_alike(mode, kind) && mode->by_band[band].slots > 0) {
                reach own = reach_of(eon_snr_settings_of(network), mode, band, neighbours);
                own.gbps = rate->gbps;
                least = own.spans < least.spans ? own : least;
            }
        }
    }
    return least;
}

eon_table eon_reach_table(const eon_network *network, eon_arena *arena) {
    static const char *const COLUMNS[] = {"band",         "modulation",      "gbps",
                                          "threshold_db", "span_snr_db",     "spans",
                                          "reach_km",     "stated_reach_km", NULL};
    const eon_layers *layers = network->layers;
    const double span_km = eon_length_in_km(eon_snr_settings_of(network)->span);
    eon_table table = eon_table_create(COLUMNS, arena);
    int neighbours = 0;
    for (int fibre = 0; fibre < layers->fibre_count; fibre++) {
        neighbours = EON_MAX(neighbours, most_neighbours(layers, fibre));
    }
    const eon_transmission *transmission = &network->transmission;
    for (int i = 0; i < layers->band_count * transmission->named_count; i++) {
        const int band = i / transmission->named_count;
        const eon_named_mode *kind = &transmission->named[i % transmission->named_count];
        const eon_named_mode *first = transmission->named;
        while (!are_alike(first, kind)) {
            first++;
        }
        const reach own = first == kind ? least_reach(network, kind, band, neighbours) : (reach){0};
        if (own.gbps > 0) {
            eon_table_add(
                &table, EON_CELLS(eon_string(layers->bands[band].name),
                                  eon_string(kind->modulation), eon_real(own.gbps),
                                  eon_real(own.threshold_db), eon_real(eon_snr_db(own.span_noise)),
                                  eon_real(floor(own.spans)), eon_real(floor(own.spans) * span_km),
                                  eon_real(own.stated < EON_UNLIMITED ? eon_length_in_km(own.stated)
                                                                      : NAN)));
        }
    }
    return table;
}

typedef struct {
    double amplifier, nonlinear, crosstalk;
} noise_parts;

static double total_of(noise_parts parts) {
    return parts.amplifier + parts.nonlinear + parts.crosstalk;
}

static noise_parts worst_stretch(const eon_network *network, eonsim_path path,
                                 eon_channels channels, int index) {
    const eon_snr_settings *settings = eon_snr_settings_of(network);
    const eon_fibre_type *type = &settings->fibre;
    const double amplifier = eon_amplifier_noise(&channels.each[index]);
    const double nonlinear = eon_nonlinear_noise(type, channels, index);
    noise_parts worst = {0};
    noise_parts sum = {0};
    for (int hop = 0; hop < path.hops; hop++) {
        const eon_length length = eon_fibre_link(network, path.fibres[hop])->length;
        const eon_spans spans = eon_spans_of(settings, length);
        sum.amplifier +=
            amplifier * (spans.count * eon_span_loss(type, spans.metres, channels, index) +
                         settings->node_gain);
        sum.nonlinear += nonlinear * spans.count * eon_nonlinear_share(type, spans.metres);
        sum.crosstalk += settings->coupling * most_neighbours(network->layers, path.fibres[hop]) *
                         (double)length;
        worst = total_of(sum) > total_of(worst) ? sum : worst;
        if (hop < path.hops - 1 && eon_regenerates_between(network, path.fibres + hop)) {
            sum = (noise_parts){0};
        }
    }
    return worst;
}

static eon_cell snr_cell(double noise) {
    return eon_real(noise > 0 ? eon_snr_db(noise) : NAN);
}

eon_table eon_channel_table(const eon_network *network, eonsim_path path, eon_channels channels,
                            eon_arena *arena) {
    static const char *const COLUMNS[] = {"thz",
                                          "gbd",
                                          "dbm",
                                          "snr_ase_db",
                                          "snr_nli_db",
                                          "snr_crosstalk_db",
                                          "snr_transceiver_db",
                                          "snr_db",
                                          NULL};
    const double transceiver = eon_snr_settings_of(network)->transceiver_noise;
    eon_table table = eon_table_create(COLUMNS, arena);
    for (int i = 0; i < channels.count; i++) {
        const eon_channel *own = &channels.each[i];
        const noise_parts noise = worst_stretch(network, path, channels, i);
        eon_table_add(&table,
                      EON_CELLS(eon_real(round(own->hz / 1e3) / 1e9), eon_real(own->baud / 1e9),
                                eon_real(round(1e7 * log10(1e3 * own->watts)) / 1e6 + 0.0),
                                snr_cell(noise.amplifier), snr_cell(noise.nonlinear),
                                snr_cell(noise.crosstalk), snr_cell(transceiver),
                                snr_cell(total_of(noise) + transceiver)));
    }
    return table;
}
