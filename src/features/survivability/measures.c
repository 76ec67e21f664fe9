#include "sim/measures.h"
#include "features/survivability/survivability.h"

eon_measure eon_measure_backup_bp, eon_measure_backup_overhead, eon_measure_cuts,
    eon_measure_unavailability, eon_measure_interrupted, eon_measure_restored;

static eon_survivability_sums sums_of(const eon_tally *tally) {
    const void *state = eon_extension_state(tally->extensions, &eon_survivability);
    return state ? eon_survivability_sums_of(state) : (eon_survivability_sums){.cuts = -1};
}

static double share_under_failures(const eon_tally *tally, double part, double whole) {
    return sums_of(tally).cuts >= 0 && whole > 0 ? part / whole : NAN;
}

double eon_measure_backup_bp(const eon_tally *tally) {
    return (double)eon_tally_counts(tally).by_outcome[EONSIM_BLOCKED_BACKUP] /
           eon_tally_requests(tally);
}

double eon_measure_backup_overhead(const eon_tally *tally) {
    const eon_survivability_sums sums = sums_of(tally);
    return sums.working_slot_time > 0 ? sums.backup_slot_time / sums.working_slot_time : 0;
}

double eon_measure_cuts(const eon_tally *tally) {
    return share_under_failures(tally, (double)sums_of(tally).cuts, 1);
}

double eon_measure_unavailability(const eon_tally *tally) {
    return share_under_failures(tally, sums_of(tally).time_down, sums_of(tally).time_held);
}

double eon_measure_interrupted(const eon_tally *tally) {
    return share_under_failures(tally, (double)sums_of(tally).interrupted,
                                eon_measure_accepted(tally));
}

double eon_measure_restored(const eon_tally *tally) {
    return share_under_failures(tally, (double)sums_of(tally).covered, (double)sums_of(tally).hits);
}
