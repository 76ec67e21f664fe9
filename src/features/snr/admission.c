/* Testing a start takes a pass over the signals of its path. Two short cuts rule out many starts
 * for that price, and only such as would fail: a bound on the noise over a range of starts, and the
 * harm that each start would do to one stretch that has been found in the way. */
#include "features/snr/admission.h"

#include "network/slots.h"

#include <string.h>

enum {
    GROW = 2,
    LEAP = 16,
    SHRINK = 4,
};

/* A short cut must hold by more than rounding could explain. */
static eon_noise doubt_of(eon_noise limit) {
    return limit >> 12;
}

/* The highest start below the end, given that there is one. */
static int last_start_below(const uint64_t *starts, int end) {
    int word = (end - 1) / 64;
    uint64_t bits = starts[word] & UINT64_MAX >> (63 - (end - 1) % 64);
    while (bits == 0) {
        bits = starts[--word];
    }
    return 64 * word + 63 - __builtin_clzll(bits);
}

/* Clears the starts above the walk's that would push the victim past its limit. */
static void spare_victim(const eon_ledger *ledger, const eon_walk *walk, int victim,
                         uint64_t *starts, float *harm) {
    const int slots = ledger->network->layers->bands[walk->band].slots;
    const int lanes = (slots + EON_MOST_LANES - 1) / EON_MOST_LANES * EON_MOST_LANES;
    memset(harm, 0, (size_t)lanes * sizeof *harm);
    bool is_on_a_line = false;
    for (const eon_line_hop *hop = walk->hops; hop < walk->end; hop++) {
        for (int i = 0; i < hop->line->count; i++) {
            if (EON_UNLIKELY(hop->line->owners[i] == victim)) {
                ledger->model->add_harm(hop->line, i, eon_signal_at_slot_0(ledger, walk),
                                        (float)ledger->settings->grid.slot_width_ghz, starts, slots,
                                        harm);
                is_on_a_line = true;
                break;
            }
        }
    }
    const float most = (float)(ledger->slack[victim] + doubt_of(ledger->stretches[victim].limit));
    for (int word = walk->first_slot / 64; is_on_a_line && 64 * word < slots; word++) {
        uint64_t harmful = 0;
        for (uint64_t bits = starts[word]; bits; bits &= bits - 1) {
            const int bit = __builtin_ctzll(bits);
            harmful |= (uint64_t)(harm[64 * word + bit] > most) << bit;
        }
        starts[word] &= ~harmful;
    }
}

/* Whether the amplifiers and the signal itself give too much, at the lowest start on dark lines. */
static bool is_hopeless(const eon_ledger *ledger, const eon_walk *walk, eon_noise limit) {
    const eon_signal *signal = &walk->signal;
    const float amplifier =
        signal->amplifier * (walk->hops->line->constants->origin + signal->frequency);
    const float most = (float)(limit + doubt_of(limit) - ledger->floor);
    float sum = 0;
    for (const eon_line_hop *hop = walk->hops; hop < walk->end && sum <= most; hop++) {
        sum = hop > walk->hops && hop[-1].ends_stretch ? 0 : sum;
        sum += amplifier * (hop->line->span_gains + hop->line->node_gain) +
               signal->own_term * hop->line->nonlinear;
    }
    return sum > most;
}

/* The range of a bound doubles while that pays, and shrinks where it does not. */
bool eon_admit_starts(eon_ledger *ledger, eon_walk walk, uint64_t *starts, bool lowest_only,
                      float *scratch) {
    const int slots = ledger->network->layers->bands[walk.band].slots;
    const eon_noise limit = eon_limits_of(ledger, walk.mode)->admitted;
    if (!ledger->settings->fibre.has_raman && is_hopeless(ledger, &walk, limit)) {
        eon_slots_clear(starts, 0, slots);
        return false;
    }
    bool any = false;
    int range = 1;
    for (int first = 0;
         !(any && lowest_only) && (first = eon_slots_next(starts, first, slots, true)) < slots;) {
        const int last = last_start_below(starts, EON_MIN(first + range, slots));
        const eon_noise most = limit + (last > first) * doubt_of(limit);
        eon_walk_from(ledger, &walk, first);
        if (eon_ledger_noise(ledger, &walk, last, most) > most) {
            eon_slots_clear(starts, first, last + 1);
            range = EON_MIN(EON_MAX(GROW * range, LEAP), slots);
            continue;
        }
        if (last > first) {
            range = (last - first + SHRINK) / SHRINK;
            continue;
        }
        const int victim =
            ledger->settings->check == EON_CHECK_ALL ? eon_ledger_find_victim(ledger, &walk) : 0;
        if (victim != 0) {
            eon_slots_clear(starts, first, first + 1);
            spare_victim(ledger, &walk, victim, starts, scratch);
        }
        any = any || victim == 0;
        range = 1;
        first++;
    }
    return any;
}
