/* What `eonsim snr` prints, for a network that has [snr]. Crosstalk counts as in the worst case,
 * for the core with most neighbours. A failure shows in the arena. */
#pragma once

#include "base/table.h"
#include "features/snr/settings.h"

/* A row for each band, modulation and threshold: how far its worst mode goes from its worst start,
 * on one full link of whole spans. */
eon_table eon_reach_table(const eon_network *network, eon_arena *arena);

/* A row for each channel: its SNR on the worst stretch of the path, in all and by kind of noise. */
eon_table eon_channel_table(const eon_network *network, eonsim_path path, eon_channels channels,
                            eon_arena *arena);
