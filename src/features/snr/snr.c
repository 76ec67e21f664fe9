#include "features/snr/snr.h"

#include "features/snr/admission.h"
#include "features/snr/worst_case.h"

#include <math.h>

typedef struct {
    eon_ledger *ledger;
    eon_worst_case *worst_case; /* NULL under the other checks */
    float *scratch;
    eon_snr_sums sums;
    eon_margin_counts *margins; /* by modulation */
} snr;

static void *start(const eon_network *network, const void *settings, eon_cpu cpu,
                   eon_arena *arena) {
    const eon_snr_settings *own = settings;
    const snr made = {
        .worst_case =
            own->check == EON_CHECK_WORST_CASE ? eon_worst_case_create(network, own, arena) : NULL,
        .ledger = eon_ledger_create(network, settings, cpu, arena),
        .scratch = EON_NEW(arena, float, network->grid.slots + EON_GROUP),
        .margins = EON_NEW(arena, eon_margin_counts, network->layers->modulation_count),
    };
    return EON_COPY(arena, &made, 1);
}

static bool is_constant(const void *state) {
    return ((const snr *)state)->worst_case;
}

static bool narrow(const void *state, const eon_placement *shape, uint64_t *starts,
                   bool lowest_only) {
    const snr *self = state;
    eon_walk walk;
    eon_ledger_walk(self->ledger, shape, &walk);
    eon_walk_from(self->ledger, &walk, 0);
    return self->worst_case
               ? eon_worst_case_narrow(self->worst_case, &walk, starts, lowest_only)
               : eon_admit_starts(self->ledger, &walk, starts, lowest_only, self->scratch);
}

/* A path of no length may have no noise at all, and then has no SNR to report. */
static double in_db(eon_noise noise) {
    return noise > 0 ? eon_snr_db((double)noise / EON_NOISE_SCALE) : NAN;
}

static void taken(void *state, eon_connection *holder, const eon_placement *placement) {
    snr *self = state;
    eon_walk walk;
    eon_ledger_walk(self->ledger, placement, &walk);
    const eon_noise noise = eon_ledger_add(self->ledger, &walk, holder);
    if (holder->sequence >= 0 && !holder->is_admitted && noise > 0) {
        const double db = in_db(noise);
        const double margin = db - placement->mode->thresholds[EONSIM_BLOCKED_SNR];
        self->sums.lightpaths++;
        self->sums.snr_db += db;
        self->sums.margin_db += margin;
        eon_count_margin(&self->margins[placement->mode->number], margin);
    }
}

static void freed(void *state, const eon_placement *placement) {
    const snr *self = state;
    eon_walk walk;
    eon_ledger_walk(self->ledger, placement, &walk);
    eon_ledger_remove(self->ledger, &walk);
}

static bool is_idle(const void *state) {
    const eon_ledger *ledger = ((const snr *)state)->ledger;
    const eon_layers *layers = ledger->network->layers;
    bool is_dark = ledger->lightpaths == 0 && !ledger->has_residue;
    for (int i = 0; i < layers->fibre_count * layers->cores; i++) {
        const eon_line *line = &ledger->lines[i];
        is_dark = is_dark && line->count == 0 && line->power == 0 && line->moment == 0;
    }
    return is_dark;
}

static double figure(const void *state, const eon_placement *placement) {
    const snr *self = state;
    eon_walk walk;
    eon_ledger_walk(self->ledger, placement, &walk);
    return in_db(eon_ledger_noise(self->ledger, &walk, walk.first_slot, INT64_MAX));
}

static double burden(const void *state, const eon_placement *one_link) {
    return eon_worst_case_burden(((const snr *)state)->worst_case, one_link);
}

static eon_length reach(const void *state, const eon_named_mode *mode, int band, int core) {
    const snr *self = state;
    return self->worst_case ? eon_worst_case_reach(self->worst_case, mode, band, core)
                            : EON_UNLIMITED;
}

static void copy(void *state, const void *original) {
    snr *self = state;
    const snr *other = original;
    self->sums = other->sums;
    self->ledger->violations = other->ledger->violations;
    for (int i = 0; i < self->ledger->network->layers->modulation_count; i++) {
        self->margins[i] = other->margins[i];
    }
}

static int64_t violations(const void *state) {
    return ((const snr *)state)->ledger->violations;
}

static const eon_margin_counts *margins(const void *state) {
    return ((const snr *)state)->margins;
}

const eon_snr_settings *eon_snr_settings_of(const eon_network *network) {
    const eon_constraint_setting *found = eon_find_constraint(network, EONSIM_BLOCKED_SNR);
    return found ? found->settings : NULL;
}

eon_snr_sums eon_snr_sums_of(const void *state) {
    return ((const snr *)state)->sums;
}

double eon_present_snr_db(const void *state, const eon_placement *placement) {
    const snr *self = state;
    eon_walk walk;
    eon_ledger_walk(self->ledger, placement, &walk);
    return in_db(eon_ledger_present_noise(self->ledger, &walk));
}

const eon_constraint eon_snr_constraint = {
    .name = "SNR",
    .refusal = "the SNR rules out every free block on its path",
    .cause = EONSIM_BLOCKED_SNR,
    .start = start,
    .narrow = narrow,
    .taken = taken,
    .freed = freed,
    .is_idle = is_idle,
    .figure = figure,
    .is_constant = is_constant,
    .burden = burden,
    .reach = reach,
    .copy = copy,
    .violations = violations,
    .margins = margins,
};
