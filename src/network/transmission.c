#include "network/transmission.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

double eon_grid_slots(const eon_grid *grid, double width_ghz) {
    /* Rounding error must not cost a slot: 2.1 / 0.7 is a little over 3 in binary. */
    return ceil(width_ghz / grid->slot_width_ghz * (1 - 1e-12)) + grid->guard_slots;
}

bool eon_rate_add_mode(eon_rate *rate, eon_mode mode) {
    const int present = eon_rate_slots(rate, mode.reach);
    if (present > 0 && present <= mode.slots) {
        return true;
    }
    int kept = 0;
    for (int i = 0; i < rate->mode_count; i++) {
        if (rate->modes[i].slots < mode.slots || rate->modes[i].reach > mode.reach) {
            rate->modes[kept++] = rate->modes[i];
        }
    }
    if (kept == EON_MAX_MODES) {
        return false;
    }
    rate->mode_count = kept + 1;
    for (; kept > 0 && rate->modes[kept - 1].slots > mode.slots; kept--) {
        rate->modes[kept] = rate->modes[kept - 1];
    }
    rate->modes[kept] = mode;
    return true;
}

const eon_named_mode *eon_rate_named_mode(const eon_rate *rate, eon_length stretch) {
    for (const eon_named_mode *own = rate->named; own < rate->named + rate->named_count; own++) {
        if (own->by_band[0].slots > 0 && stretch <= own->by_band[0].reach) {
            return own;
        }
    }
    return NULL;
}

static int compare_to_rate(const void *gbps, const void *rate) {
    return (*(const double *)gbps > ((const eon_rate *)rate)->gbps) -
           (*(const double *)gbps < ((const eon_rate *)rate)->gbps);
}

int eon_find_rate(const eon_transmission *transmission, double gbps) {
    const eon_rate *found = bsearch(&gbps, transmission->rates, (size_t)transmission->rate_count,
                                    sizeof *found, compare_to_rate);
    return found ? (int)(found - transmission->rates) : -1;
}

int eon_reach_class(const eon_transmission *transmission, eon_length stretch) {
    int passed = 0;
    while (passed < transmission->reach_count && transmission->reaches[passed] < stretch) {
        passed++;
    }
    return passed;
}

static void add_reach(eon_transmission *transmission, eon_length reach) {
    const int place = eon_reach_class(transmission, reach);
    eon_length *at = transmission->reaches + place;
    if (place == transmission->reach_count || *at != reach) {
        memmove(at + 1, at, (size_t)(transmission->reach_count++ - place) * sizeof *at);
        *at = reach;
    }
}

/* The rate's own modes, and then its named ones in each band. */
static eon_mode mode_at(const eon_rate *rate, int place, int bands) {
    place -= rate->mode_count;
    return place < 0 || bands == 0 ? rate->modes[place + rate->mode_count]
                                   : rate->named[place / bands].by_band[place % bands];
}

bool eon_transmission_build(eon_transmission *transmission, const eon_rate *rates, int count,
                            int bands, eon_arena *arena) {
    int mode_count = 0;
    int widest = 0;
    for (const eon_rate *rate = rates; rate < rates + count; rate++) {
        for (int i = 0; i < rate->mode_count + bands * rate->named_count; i++, mode_count++) {
            widest = EON_MAX(widest, mode_at(rate, i, bands).slots);
        }
    }
    *transmission = (eon_transmission){
        .rates = rates,
        .rate_count = count,
        .widths = EON_NEW(arena, int, mode_count),
        .width_index = EON_NEW(arena, int, widest + 1),
        .reaches = EON_NEW(arena, eon_length, mode_count),
    };
    if (arena->failed) {
        return false;
    }
    for (const eon_rate *rate = rates; rate < rates + count; rate++) {
        for (int i = 0; i < rate->mode_count + bands * rate->named_count; i++) {
            const eon_mode mode = mode_at(rate, i, bands);
            if (mode.slots > 0) {
                transmission->width_index[mode.slots] = 1;
                add_reach(transmission, mode.reach);
            }
        }
    }
    for (int slots = 1; slots <= widest; slots++) {
        if (transmission->width_index[slots] != 0) {
            transmission->width_index[slots] = transmission->width_count;
            transmission->widths[transmission->width_count++] = slots;
        }
    }
    const int classes = transmission->reach_count + 1;
    transmission->class_slots = EON_NEW(arena, uint16_t, count * classes);
    for (int rate = 0; !arena->failed && rate < count; rate++) {
        for (int i = 0; i < transmission->reach_count; i++) {
            transmission->class_slots[rate * classes + i] =
                (uint16_t)eon_rate_slots(&rates[rate], transmission->reaches[i]);
        }
    }
    return !arena->failed;
}
