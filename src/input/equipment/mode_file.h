/* A file of modes: a table of gbps, modulation, band, slots, reach_km, crosstalk_db and snr_db, or
 * Flex Net Sim's JSON of bit rates. */
#pragma once

#include "base/fingerprint.h"
#include "input/config/config.h"

typedef struct {
    double gbps;
    const char *modulation;
    const char *band; /* "" for every band */
    int slots;        /* without the guard */
    eon_length reach;
    double crosstalk_db, snr_db; /* or NaN */
    eon_origin origin;
} eon_mode_row;

typedef struct {
    eon_mode_row *rows; /* by bit rate, modulation and band; there is at least one */
    size_t count, capacity;
    eon_fingerprint fingerprint;
} eon_mode_file;

bool eon_read_mode_file(eon_mode_file *modes, const eon_config *config, const eon_value *file,
                        eon_error *error);
