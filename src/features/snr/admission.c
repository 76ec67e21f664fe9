/* Testing a start takes a pass over the signals of its path. Two short cuts rule out many starts
 * for that price, and only such as would fail: a bound on the noise over a range of starts, and the
 * harm that each start would do to one stretch that has been found in the way. */
#include "features/snr/admission.h"

#include "network/slots.h"

/* How the range of a bound changes. Speed depends little on these. */
enum {
    FIRST_RANGE = 64,
    RANGE_FACTOR = 4,
};

/* The highest start below the end, given that there is one. */
static int last_start_below(const uint64_t *starts, int end) {
    int word = (end - 1) / 64;
    uint64_t bits = starts[word] & UINT64_MAX >> (63 - (end - 1) % 64);
    while (bits == 0) {
        bits = starts[--word];
    }
    return 64 * word + 63 - __builtin_clzll(bits);
}

/* Clears the starts that would push the victim past its limit, unless it lies in other cores. */
static void spare_victim(const eon_ledger *ledger, const eon_walk *walk, int victim,
                         uint64_t *starts, float *harm) {
    const int slots = ledger->network->layers->bands[walk->band].slots;
    bool is_on_a_line = false;
    for (const eon_line_hop *hop = walk->hops; hop < walk->end; hop++) {
        int index = 0;
        while (index < hop->line->watched && hop->line->owners[index] != victim) {
            index++;
        }
        if (index < hop->line->watched) {
            ledger->model->add_harm(hop->line, index, eon_signal_at_slot_0(ledger, walk),
                                    (float)ledger->settings->grid.slot_width_ghz, starts, slots,
                                    harm);
            is_on_a_line = true;
        }
    }
    if (is_on_a_line) {
        const eon_noise most =
            ledger->slack[victim] + eon_doubt_of(ledger->stretches[victim].limit);
        ledger->model->clear_harmful(harm, (float)most, starts, slots);
    }
}

/* Whether the amplifiers and the signal itself give too much, at the lowest start on dark lines. */
static bool is_hopeless(const eon_ledger *ledger, const eon_walk *walk, eon_noise limit) {
    return !ledger->settings->fibre.has_raman &&
           eon_amplifier_at(walk->hops->line, &walk->signal) * walk->noisiest.gains +
                   walk->signal.own_term * walk->noisiest.nonlinear >
               (float)(limit + eon_doubt_of(limit) - ledger->floor);
}

/* The range of a bound grows while that pays, and shrinks where it does not. */
bool eon_admit_starts(eon_ledger *ledger, eon_walk *walk, uint64_t *starts, bool lowest_only,
                      float *scratch) {
    const int slots = ledger->network->layers->bands[walk->band].slots;
    const eon_noise limit = eon_limits_of(ledger, walk->mode)->admitted;
    if (is_hopeless(ledger, walk, limit)) {
        eon_slots_clear(starts, 0, slots);
        return false;
    }
    bool any = false;
    int range = 1;
    for (int first = 0;
         !(any && lowest_only) && (first = eon_slots_next(starts, first, slots, true)) < slots;) {
        const int last = last_start_below(starts, EON_MIN(first + range, slots));
        const eon_noise most = limit + (last > first) * eon_doubt_of(limit);
        eon_walk_from(ledger, walk, first);
        if (!(last == first && eon_ledger_is_sure(ledger, walk, limit)) &&
            eon_ledger_noise(ledger, walk, last, most) > most) {
            eon_slots_clear(starts, first, last + 1);
            range = EON_MIN(EON_MAX(RANGE_FACTOR * range, FIRST_RANGE), slots);
            continue;
        }
        if (last > first) {
            range = (last - first + RANGE_FACTOR) / RANGE_FACTOR;
            continue;
        }
        const int victim =
            ledger->settings->check == EON_CHECK_ALL ? eon_ledger_find_victim(ledger, walk) : 0;
        if (victim != 0) {
            eon_slots_clear(starts, first, first + 1);
            spare_victim(ledger, walk, victim, starts, scratch);
        }
        any = any || victim == 0;
        range = 1;
        first++;
    }
    return any;
}
