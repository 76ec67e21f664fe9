/* Where bands lie in a picture of the spectrum, and the axes around one. They are HTML, so that
 * their text keeps its shape however the picture is stretched. */
#pragma once

#include "base/buffer.h"
#include "base/table.h"
#include "network/layers.h"

enum {
    EON_BETWEEN_BANDS = 2 /* slots of the picture */
};

typedef struct {
    struct eon_band_place {
        const char *name; /* "" if there is one without a name */
        int offset, slots;
    } each[EON_MAX_BANDS];
    int count;
    int across; /* the slots of the whole picture */
} eon_band_places;

/* For bands as the table `scenarios` lists them or, if that is "", for one of that many slots. */
eon_band_places eon_place_bands(const char *bands, int slots, eon_arena *arena);

/* These go before and after a picture of those rows. With several cores, each has an equal part. */
void eon_open_axes(eon_buffer *page, const eon_table *rows, int cores);
void eon_close_axes(eon_buffer *page, const eon_band_places *bands);

/* In pixels. */
int eon_spectrum_height(int rows);
