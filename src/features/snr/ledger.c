#include "features/snr/ledger.h"

#include "features/snr/full_load.h"

#include <math.h>

/* Added to the limit of a stretch that need not be watched any more. */
#define UNWATCHED ((eon_noise)1 << 56)

static eon_noise_limits limits_of(const eon_snr_settings *settings, const eon_named_mode *mode) {
    const eon_noise admitted = llround(EON_NOISE_SCALE * eon_admissible_noise(settings, mode));
    const eon_noise tolerated =
        llround(EON_NOISE_SCALE * eon_from_db(-mode->thresholds[EONSIM_BLOCKED_SNR]));
    return (eon_noise_limits){admitted, settings->check == EON_CHECK_ALL ? admitted : tolerated,
                              tolerated};
}

eon_ledger *eon_ledger_create(const eon_network *network, const eon_snr_settings *settings,
                              eon_cpu cpu, eon_arena *arena) {
    const eon_layers *layers = network->layers;
    const eon_transmission *transmission = &network->transmission;
    const eon_line_constants constants = eon_line_constants_of(settings);
    const eon_line_constants *kept = EON_COPY(arena, &constants, 1);
    const eon_ledger made = {
        network,
        settings,
        eon_line_model_for(settings->fibre.has_raman, cpu),
        arena,
        .lines = EON_NEW(arena, eon_line, (layers->fibre_count * layers->cores)),
        .signals = EON_NEW(arena, eon_signal, (transmission->named_count * layers->band_count)),
        .limits = EON_NEW(arena, eon_noise_limits, transmission->named_count),
        .floor = llround(EON_NOISE_SCALE * settings->transceiver_noise),
        .full_terms = EON_NEW(arena, float *, (transmission->named_count * layers->band_count)),
        .leakage =
            settings->coupling > 0 ? eon_leakage_create(network, settings->coupling, arena) : NULL,
        .regenerates = eon_has_regenerators(network),
        .stretch_count = 1,
        .hops = EON_NEW(arena, eon_line_hop, network->graph->node_count),
    };
    for (int i = 0; !arena->failed && i < layers->fibre_count * layers->cores; i++) {
        made.lines[i] =
            eon_line_of(settings, kept, eon_fibre_link(network, i / layers->cores)->length);
    }
    for (int i = 0; !arena->failed && i < transmission->named_count; i++) {
        const eon_named_mode *mode = &transmission->named[i];
        made.limits[i] = limits_of(settings, mode);
        for (int band = 0; band < layers->band_count; band++) {
            if (mode->by_band[band].slots > 0) {
                made.signals[i * layers->band_count + band] =
                    eon_signal_of(settings, eon_block_of(mode, band, 0));
            }
        }
    }
    return EON_COPY(arena, &made, 1);
}

void eon_ledger_walk(const eon_ledger *ledger, const eon_placement *placement, eon_walk *walk) {
    const eon_network *network = ledger->network;
    const eonsim_path path = placement->path;
    eon_factors sums = {0, 0};
    *walk = (eon_walk){ledger->hops, ledger->hops + path.hops, placement->mode, placement->band,
                       .lit_slots = placement->slots - network->grid.guard_slots};
    for (int hop = 0; hop < path.hops; hop++) {
        const int core = eon_core_at(placement, hop);
        eon_line *line = &ledger->lines[path.fibres[hop] * network->layers->cores + core];
        ledger->hops[hop] = (eon_line_hop){line, path.fibres[hop], core, false};
        sums.gains += line->span_gains + line->node_gain;
        sums.nonlinear += line->nonlinear;
        if (hop == path.hops - 1 ||
            (ledger->regenerates && eon_regenerates_between(network, path.fibres + hop))) {
            ledger->hops[hop].ends_stretch = true;
            walk->noisiest = sums.gains > walk->noisiest.gains ? sums : walk->noisiest;
            walk->most_nonlinear = EON_MAX(walk->most_nonlinear, sums.nonlinear);
            sums = (eon_factors){0, 0};
        }
    }
    walk->signal = *eon_signal_at_slot_0(ledger, walk);
    eon_walk_from(ledger, walk, placement->first_slot);
}

/* Infinite if memory ran out. */
static EON_COLD float find_full_term(const eon_ledger *self, const eon_walk *walk, float **terms) {
    const eon_snr_settings *settings = self->settings;
    const eon_extent extent = eon_whole_extent(settings->layers);
    const eon_lit_block block = eon_block_of(walk->mode, walk->band, walk->first_slot);
    if (!*terms && !(*terms = EON_NEW(self->arena, float, extent.slots[walk->band]))) {
        return INFINITY;
    }
    return (*terms)[walk->first_slot] =
               eon_term_of(settings, eon_full_nonlinear_noise(settings, &extent, block));
}

bool eon_ledger_is_sure(const eon_ledger *ledger, const eon_walk *walk, eon_noise limit) {
    if (ledger->settings->fibre.has_raman) {
        return false;
    }
    float **terms = &ledger->full_terms[eon_signal_at_slot_0(ledger, walk) - ledger->signals];
    const float term = *terms && (*terms)[walk->first_slot] > 0
                           ? (*terms)[walk->first_slot]
                           : find_full_term(ledger, walk, terms);
    const eon_noise leaked = ledger->leakage ? eon_leakage_at_most(ledger->leakage, walk) : 0;
    return eon_amplifier_at(walk->hops->line, &walk->signal) * walk->noisiest.gains +
               term * walk->most_nonlinear <=
           (float)(limit - eon_doubt_of(limit) - ledger->floor - leaked);
}

eon_noise eon_ledger_noise(const eon_ledger *ledger, const eon_walk *walk, int last_slot,
                           eon_noise enough) {
    const float highest = eon_frequency_at(ledger, walk, last_slot);
    const bool leaks = ledger->leakage && last_slot == walk->first_slot;
    eon_noise worst = 0;
    eon_noise sum = ledger->floor;
    for (const eon_line_hop *hop = walk->hops, *head = hop; hop < walk->end && worst <= enough;
         hop++) {
        sum += ledger->model->least_noise(hop->line, &walk->signal, highest);
        if (leaks && hop->ends_stretch) {
            sum += eon_leakage_into(ledger->leakage, walk, head);
            head = hop + 1;
        }
        worst = EON_MAX(worst, sum);
        sum = hop->ends_stretch ? ledger->floor : sum;
    }
    return worst;
}

/* Takes `sign` times the changes from the slack of a line's first signals. The result is negative
 * if any slack then is. */
EON_INLINE eon_noise charge(eon_noise *restrict slack, const int32_t *restrict owners, int count,
                            const eon_noise *restrict changes, int sign) {
    eon_noise signs = 0;
#pragma GCC unroll 4
    for (int i = 0; i < count; i++) {
        signs |= slack[owners[i]] -= sign * changes[i];
    }
    return signs;
}

/* Charges the stretches in the neighbouring cores. The result is as that of `charge`. */
static eon_noise leak(const eon_ledger *self, const eon_walk *walk, int sign) {
    eon_noise signs = 0;
    if (self->leakage) {
        eon_leakage_charge(self->leakage, walk, sign, self->slack);
        for (size_t i = 0; i < self->leakage->touched_count; i++) {
            signs |= self->slack[self->leakage->touched[i]];
        }
    }
    return signs;
}

/* Appends those whose slack is negative, and returns the new end. */
static int32_t *list_overdrawn(const eon_ledger *self, const int32_t *stretches, int count,
                               int32_t *end) {
    for (int i = 0; i < count; i++) {
        *end = stretches[i];
        end += self->slack[stretches[i]] < 0;
    }
    return end;
}

static bool make_scratch(eon_ledger *self, const eon_walk *walk) {
    return !self->arena->failed &&
           EON_RESERVE(self->arena, self->changes, self->change_capacity,
                       self->longest_line * (size_t)(walk->end - walk->hops)) &&
           EON_RESERVE(self->arena, self->overdrawn, self->overdrawn_capacity,
                       self->change_capacity + 1);
}

/* A stretch may share several lines with the walk, so all is charged, and then undone. */
int eon_ledger_find_victim(eon_ledger *ledger, const eon_walk *walk) {
    if (ledger->lightpaths == 0 || !make_scratch(ledger, walk)) {
        return 0;
    }
    eon_noise signs = leak(ledger, walk, 1);
    eon_noise *changes = ledger->changes;
    for (const eon_line_hop *hop = walk->hops; hop < walk->end; changes += hop++->line->capacity) {
        ledger->model->find_changes(hop->line, &walk->signal, changes);
        signs |= charge(ledger->slack, hop->line->owners, hop->line->watched, changes, 1);
    }
    int32_t *end = ledger->overdrawn;
    for (const eon_line_hop *hop = walk->hops; signs < 0 && hop < walk->end; hop++) {
        end = list_overdrawn(ledger, hop->line->owners, hop->line->watched, end);
    }
    for (size_t i = 0; signs < 0 && ledger->leakage && end == ledger->overdrawn &&
                       i < ledger->leakage->touched_count;
         i++) {
        end = list_overdrawn(ledger, ledger->leakage->touched + i, 1, end);
    }
    changes = ledger->changes;
    for (const eon_line_hop *hop = walk->hops; hop < walk->end; changes += hop++->line->capacity) {
        charge(ledger->slack, hop->line->owners, hop->line->watched, changes, -1);
    }
    leak(ledger, walk, -1);
    int victim = 0;
    for (const int32_t *own = ledger->overdrawn; own < end; own++) {
        victim = victim == 0 || ledger->slack[*own] < ledger->slack[victim] ? *own : victim;
    }
    return victim;
}

static void note_violations(eon_ledger *self, const int32_t *stretches, int count) {
    for (int i = 0; i < count; i++) {
        if (!EON_UNLIKELY(self->slack[stretches[i]] < 0)) {
            continue;
        }
        eon_stretch *own = &self->stretches[stretches[i]];
        eon_noise *slack = &self->slack[stretches[i]];
        if (own->limit - *slack > eon_limits_of(self, own->holder->placement.mode)->tolerated) {
            self->violations += eon_note_violation(own->holder);
        }
        /* With Raman scattering it may be past its limit only while a copy is being built. */
        if (self->settings->check != EON_CHECK_ALL && !self->settings->fibre.has_raman) {
            own->limit += UNWATCHED;
            *slack += UNWATCHED;
        }
    }
}

/* After a change that has left some slack negative. */
static void inspect(eon_ledger *self, const eon_walk *walk) {
    for (const eon_line_hop *hop = walk->hops; hop < walk->end; hop++) {
        note_violations(self, hop->line->owners, hop->line->watched);
    }
    if (self->leakage) {
        note_violations(self, self->leakage->touched, (int)self->leakage->touched_count);
    }
}

static bool make_room(eon_ledger *self, const eon_walk *walk) {
    for (const eon_line_hop *hop = walk->hops; hop < walk->end; hop++) {
        if (EON_UNLIKELY(hop->line->count == hop->line->capacity) &&
            eon_line_grow(hop->line, self->settings->fibre.has_raman, self->arena)) {
            self->longest_line = EON_MAX(self->longest_line, (size_t)hop->line->capacity);
        }
    }
    const size_t needed = self->stretch_count + (size_t)(walk->end - walk->hops);
    if (!(EON_RESERVE(self->arena, self->stretches, self->stretch_capacity, needed) &&
          EON_RESERVE(self->arena, self->slack, self->slack_capacity, needed))) {
        return false;
    }
    return make_scratch(self, walk);
}

eon_noise eon_ledger_add(eon_ledger *ledger, const eon_walk *walk, eon_connection *holder) {
    if (!make_room(ledger, walk)) {
        return 0;
    }
    const bool is_watched =
        !eon_ledger_is_sure(ledger, walk, eon_limits_of(ledger, walk->mode)->watched);
    const eon_noise limit = is_watched ? eon_limits_of(ledger, walk->mode)->watched : UNWATCHED;
    eon_noise signs = leak(ledger, walk, 1);
    eon_noise worst = 0;
    for (const eon_line_hop *hop = walk->hops; hop < walk->end;) {
        const int own = ledger->spare > 0 ? ledger->spare : (int)ledger->stretch_count++;
        ledger->spare = ledger->spare > 0 ? ledger->stretches[own].next_spare : 0;
        ledger->stretches[own] = (eon_stretch){holder, limit, .is_watched = is_watched};
        eon_noise noise = ledger->floor +
                          (ledger->leakage ? eon_leakage_add(ledger->leakage, walk, hop, own) : 0);
        do {
            noise +=
                ledger->model->light(hop->line, &walk->signal, own, is_watched, ledger->changes);
            signs |= charge(ledger->slack, hop->line->owners, hop->line->watched - is_watched,
                            ledger->changes, 1);
        } while (!hop++->ends_stretch);
        signs |= ledger->slack[own] = limit - noise;
        worst = EON_MAX(worst, noise);
    }
    ledger->lightpaths++;
    if (signs < 0) {
        inspect(ledger, walk);
    }
    return worst;
}

/* A stretch that leaves its lines dark must have had just the noise that it would get there now. */
static void check_balance(eon_ledger *self, const eon_walk *walk, const eon_line_hop *head,
                          eon_noise noise) {
    for (const eon_line_hop *hop = head, *end = eon_stretch_end(head); hop < end; hop++) {
        if (hop->line->count > 0) {
            return;
        }
        noise -= self->model->least_noise(hop->line, &walk->signal, walk->signal.frequency);
    }
    self->has_residue = self->has_residue || noise != self->floor;
}

void eon_ledger_remove(eon_ledger *ledger, const eon_walk *walk) {
    if (ledger->arena->failed) {
        return;
    }
    eon_noise signs = 0;
    for (const eon_line_hop *hop = walk->hops; hop < walk->end;) {
        const eon_line_hop *head = hop;
        int own = 0;
        do {
            own = ledger->model->darken(hop->line, &walk->signal, ledger->changes);
            signs |=
                charge(ledger->slack, hop->line->owners, hop->line->watched, ledger->changes, 1);
        } while (!hop++->ends_stretch);
        const eon_noise leaked =
            ledger->leakage ? eon_leakage_remove(ledger->leakage, walk, head, own) : 0;
        if (ledger->stretches[own].is_watched) {
            check_balance(ledger, walk, head,
                          ledger->stretches[own].limit - ledger->slack[own] - leaked);
        }
        ledger->stretches[own].next_spare = ledger->spare;
        ledger->spare = own;
    }
    leak(ledger, walk, -1);
    ledger->lightpaths--;
    /* With Raman scattering, a departure takes gain from the signals below it. */
    if (signs < 0) {
        inspect(ledger, walk);
    }
}

/* A line takes the signal for another at no distance, which would give twice its own term. */
static eon_noise unwatched_noise(const eon_ledger *self, const eon_walk *walk,
                                 const eon_line_hop *head) {
    eon_noise noise =
        self->floor + (self->leakage ? eon_leakage_into(self->leakage, walk, head) : 0);
    for (const eon_line_hop *hop = head, *end = eon_stretch_end(head); hop < end; hop++) {
        noise += self->model->least_noise(hop->line, &walk->signal, walk->signal.frequency) -
                 llroundf(2 * hop->line->nonlinear * walk->signal.own_term);
    }
    return noise;
}

eon_noise eon_ledger_present_noise(const eon_ledger *ledger, const eon_walk *walk) {
    eon_noise worst = 0;
    for (const eon_line_hop *hop = walk->hops; hop < walk->end; hop = eon_stretch_end(hop)) {
        int index = 0;
        while (hop->line->frequencies[index] != walk->signal.frequency) {
            index++;
        }
        const int own = hop->line->owners[index];
        const eon_noise noise = ledger->stretches[own].is_watched
                                    ? ledger->stretches[own].limit - ledger->slack[own]
                                    : unwatched_noise(ledger, walk, hop);
        worst = EON_MAX(worst, noise);
    }
    return worst;
}
