/* The channels that `eonsim snr` lights on a path. */
#pragma once

#include "features/snr/settings.h"
#include "input/config/config.h"

enum {
    EON_MAX_CHANNELS = 4096
};

/* Either may be 0: the symbol rate is then that of the lowest bit rate's most efficient mode, and
 * the spacing that of a block for it. */
typedef struct {
    double gbd;
    double spacing_ghz;
} eon_comb;

/* Equal channels, in all the slots that every link of the path has, by frequency. Fills in the
 * comb. */
bool eon_comb_channels(eon_channels *channels, eon_comb *comb, const eon_network *network,
                       eonsim_path path, eon_arena *arena, eon_error *error);

/* From a table of thz, gbd and perhaps dbm; by frequency. */
bool eon_read_channels(eon_channels *channels, const eon_snr_settings *settings, const char *file,
                       eon_buffer *warnings, eon_error *error);
