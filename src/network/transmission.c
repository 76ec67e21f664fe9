#include "network/transmission.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

double eon_grid_slots(const eon_grid *grid, double width_ghz) {
    /* Rounding error must not cost a slot: 2.1 / 0.7 is a little over 3 in binary. */
    return ceil(width_ghz / grid->slot_width_ghz * (1 - 1e-12)) + grid->guard_slots;
}

void eon_rate_add_mode(eon_rate *rate, const eon_grid *grid, double width_ghz, eon_length reach) {
    if (rate->width_ghz == 0 || width_ghz < rate->width_ghz) {
        rate->width_ghz = width_ghz;
    }
    const double slots = eon_grid_slots(grid, width_ghz);
    const int present = eon_rate_slots(rate, reach);
    if (slots > grid->slots || (present > 0 && present <= slots)) {
        return;
    }
    int kept = 0;
    for (int i = 0; i < rate->mode_count; i++) {
        if (rate->modes[i].slots < slots || rate->modes[i].reach > reach) {
            rate->modes[kept++] = rate->modes[i];
        }
    }
    rate->mode_count = kept + 1;
    for (; kept > 0 && rate->modes[kept - 1].slots > slots; kept--) {
        rate->modes[kept] = rate->modes[kept - 1];
    }
    rate->modes[kept] = (eon_mode){(int)slots, reach};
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

bool eon_transmission_build(eon_transmission *transmission, const eon_rate *rates, int count,
                            eon_arena *arena) {
    int mode_count = 0;
    int widest = 0;
    for (int rate = 0; rate < count; rate++) {
        mode_count += rates[rate].mode_count;
        widest = EON_MAX(widest, rates[rate].modes[rates[rate].mode_count - 1].slots);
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
        for (int mode = 0; mode < rate->mode_count; mode++) {
            transmission->width_index[rate->modes[mode].slots] = 1;
            add_reach(transmission, rate->modes[mode].reach);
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
