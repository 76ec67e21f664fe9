/* Warnings where the model is outside its range, or a study may not mean what it seems to. */
#pragma once

#include "base/warnings.h"
#include "features/snr/settings.h"

void eon_warn_of_spans(const eon_snr_settings *settings, const eon_graph *graph, eon_origin origin,
                       eon_buffer *warnings);

/* For light between those frequencies. */
void eon_warn_of_spectrum(const eon_snr_settings *settings, double lowest_hz, double highest_hz,
                          eon_origin origin, eon_buffer *warnings);

/* Of pairs that the lowest or the highest bit rate could not join even on an empty network. On a
 * large network, it tries only some sources. */
void eon_warn_of_hopeless_pairs(const eon_snr_settings *settings, const eon_network *network,
                                eon_origin origin, eon_buffer *warnings);
