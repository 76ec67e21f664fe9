#include "features/snr/channels.h"

#include "features/snr/caveats.h"
#include "features/snr/snr.h"
#include "input/equipment/table.h"
#include "input/text/file.h"

#include <math.h>
#include <stdlib.h>

static int by_frequency(const void *a, const void *b) {
    const double difference = ((const eon_channel *)a)->hz - ((const eon_channel *)b)->hz;
    return (difference > 0) - (difference < 0);
}

/* Up to the highest that is usable on each link, in some core. */
static int slots_on(const eon_layers *layers, int band, eonsim_path path) {
    int fewest = layers->bands[band].slots;
    for (int hop = 0; hop < path.hops; hop++) {
        int most = 0;
        for (int core = 0; core < layers->cores; core++) {
            const int own =
                eon_usable_end(layers, eon_layer_of(layers, band, core), path.fibres[hop]);
            most = EON_MAX(most, own);
        }
        fewest = EON_MIN(fewest, most);
    }
    return fewest;
}

static bool reject_count(eon_origin origin, eon_error *error) {
    return eon_reject(error, origin, "there would be more than %d channels; use wider ones",
                      EON_MAX_CHANNELS);
}

bool eon_comb_channels(eon_channels *channels, eon_comb *comb, const eon_network *network,
                       eonsim_path path, eon_arena *arena, eon_error *error) {
    const eon_snr_settings *settings = eon_snr_settings_of(network);
    eon_channel *each = EON_NEW(arena, eon_channel, EON_MAX_CHANNELS);
    const bool is_on_grid = comb->spacing_ghz == 0;
    comb->gbd = comb->gbd > 0 ? comb->gbd : network->transmission.rates->width_ghz;
    const double slots = eon_grid_slots(&network->grid, comb->gbd);
    comb->spacing_ghz = is_on_grid ? slots * network->grid.slot_width_ghz : comb->spacing_ghz;
    if (!each) {
        return eon_out_of_memory(error);
    }
    if (comb->spacing_ghz < comb->gbd * (1 - 1e-9)) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "channels of %g GBd would overlap at a spacing of %g GHz; give more "
                          "--spacing, or less --gbd",
                          comb->gbd, comb->spacing_ghz);
    }
    const double guard_ghz = is_on_grid * network->grid.guard_slots * network->grid.slot_width_ghz;
    int count = 0;
    for (int band = 0; band < network->layers->band_count; band++) {
        const double ghz = slots_on(network->layers, band, path) * network->grid.slot_width_ghz;
        for (int i = 0; (i + 1) * comb->spacing_ghz <= ghz * (1 + 1e-9); i++) {
            if (count == EON_MAX_CHANNELS) {
                return reject_count(EON_NO_ORIGIN, error);
            }
            each[count] = eon_channel_of(settings, (eon_lit_block){band, .baud = 1e9 * comb->gbd});
            each[count++].hz =
                settings->start_hz[band] + 1e9 * ((i + 0.5) * comb->spacing_ghz - guard_ghz / 2);
        }
    }
    qsort(each, (size_t)count, sizeof *each, by_frequency);
    *channels = (eon_channels){each, count};
    return count > 0 ||
           eon_reject(error, EON_NO_ORIGIN,
                      "no band has room for a channel of %g GHz on every link of the path; give "
                      "--gbd in GBd, and --spacing in GHz",
                      comb->spacing_ghz);
}

static int nearest_band(const eon_snr_settings *settings, double hz) {
    int nearest = 0;
    double least = INFINITY;
    for (int band = 0; band < settings->layers->band_count; band++) {
        const double half = settings->layers->bands[band].slots * eon_slot_hz(settings) / 2;
        const double outside = fabs(hz - settings->start_hz[band] - half) - half;
        nearest = outside < least ? band : nearest;
        least = fmin(least, outside);
    }
    return nearest;
}

enum {
    THZ,
    GBD,
    DBM,
};

static bool read_row(eon_channel *channel, const eon_snr_settings *settings, eon_named_table *table,
                     const eon_row *row) {
    double thz = 0;
    double gbd = 0;
    double dbm = NAN;
    if (!eon_table_real(table, row, THZ, 100, 400, &thz) ||
        !eon_table_real(table, row, GBD, 0.1, 1e4, &gbd) ||
        !eon_table_real(table, row, DBM, -30, 30, &dbm)) {
        return false;
    }
    *channel = eon_channel_of(
        settings, (eon_lit_block){nearest_band(settings, 1e12 * thz), .baud = 1e9 * gbd});
    channel->hz = 1e12 * thz;
    channel->watts = isnan(dbm) ? channel->watts : 1e-3 * eon_from_db(dbm);
    return true;
}

bool eon_read_channels(eon_channels *channels, const eon_snr_settings *settings, const char *file,
                       eon_buffer *warnings, eon_error *error) {
    const eon_column_form forms[] = {
        [THZ] = {"thz", EON_WORDS("thz", "frequency", "freq"), NULL, false},
        [GBD] = {"gbd", EON_WORDS("gbd", "gbaud", "baud", "symbol"), NULL, false},
        [DBM] = {"dbm", EON_WORDS("dbm", "power"), EON_WORDS("mw", "w", "dbw"), true},
        {0},
    };
    eon_text text;
    eon_named_table table;
    if (!eon_read_input(&text, file, EON_NO_ORIGIN, warnings, error) ||
        !eon_named_table_read(&table, forms, &text, warnings, error)) {
        return false;
    }
    const int count = (int)(table.end - table.rows);
    if (count > EON_MAX_CHANNELS) {
        return reject_count((eon_origin){text.file, 0}, error);
    }
    eon_channel *each = EON_NEW(warnings->arena, eon_channel, count);
    if (!each) {
        return eon_out_of_memory(error);
    }
    for (int i = 0; i < count; i++) {
        if (!read_row(&each[i], settings, &table, &table.rows[i])) {
            return false;
        }
        for (int other = 0; other < i; other++) {
            if (2 * fabs(each[i].hz - each[other].hz) <
                (each[i].baud + each[other].baud) * (1 - 1e-6)) {
                return eon_reject(error, table.rows[i].origin,
                                  "this channel overlaps that of line %d; move one, or remove it",
                                  table.rows[other].origin.line);
            }
        }
    }
    eon_report_doubt(&table.sheet.dialect, true, warnings);
    qsort(each, (size_t)count, sizeof *each, by_frequency);
    if (each->hz < settings->lowest_hz || each[count - 1].hz > settings->highest_hz) {
        eon_warn_of_spectrum(settings, each->hz, each[count - 1].hz, (eon_origin){text.file, 0},
                             warnings);
    }
    *channels = (eon_channels){each, count};
    return true;
}
