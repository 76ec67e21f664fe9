/* The modes of one bit rate: from its [rate.*] section, from [modulation.*], or from a file. */
#pragma once

#include "input/equipment/mode_file.h"

/* The named modes of all rates, as they are read. A rate's are the last `named_count` when it is
 * made. */
typedef struct {
    const eon_config *config;
    const eon_network *network; /* with its grid and layers */
    eon_mode_file file;         /* no rows if there is none */
    eon_named_mode *named;
    size_t count, capacity;
    eon_error *error;
} eon_mode_reader;

/* Reads any file, and checks the [modulation.*] sections. */
bool eon_mode_reader_start(eon_mode_reader *reader, const eon_network *network,
                           const eon_config *config, eon_error *error);

/* These give a rate, which has its gbps, all about its modes but `named` itself. Each rejects one
 * that can never fit. */
bool eon_read_section_modes(eon_mode_reader *reader, eon_rate *rate, const eon_section *section);
bool eon_read_bitrate_modes(eon_mode_reader *reader, eon_rate *rate, eon_origin origin);

/* Rejects a modulation that has no bits_per_hz. */
bool eon_require_bits_per_hz(const eon_section *section, eon_error *error);
