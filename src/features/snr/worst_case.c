#include "features/snr/worst_case.h"

#include "features/snr/full_load.h"
#include "network/slots.h"

#include <math.h>
#include <string.h>

/* Lines that have the same slots have the same nonlinear noise on a long span. */
typedef struct {
    eon_extent extent;
    double **noises; /* [named mode][band], each by start, and 0 until it is wanted */
} line_kind;

typedef struct {
    int kind;
    eon_tilt tilt;    /* its loss is that of all the spans */
    double nonlinear; /* in long spans */
    eon_length length;
} full_line;

struct eon_worst_case {
    const eon_network *network;
    const eon_snr_settings *settings;
    eon_arena *arena;
    line_kind *kinds;
    size_t kind_count, kind_capacity;
    full_line *lines;    /* [fibre][core] */
    double *limits;      /* by named mode */
    eon_length *reaches; /* [named mode][layer], and 0 until it is wanted */
};

/* Reserved slots count as lit, up to the highest that is usable. */
static eon_extent extent_of(const eon_layers *layers, int fibre, int core) {
    eon_extent extent = {{0}};
    for (int band = 0; band < layers->band_count; band++) {
        extent.slots[band] = eon_usable_end(layers, eon_layer_of(layers, band, core), fibre);
    }
    return extent;
}

static int kind_of(eon_worst_case *self, const eon_extent *extent) {
    size_t kind = 0;
    while (kind < self->kind_count &&
           memcmp(&self->kinds[kind].extent, extent, sizeof *extent) != 0) {
        kind++;
    }
    if (kind == self->kind_count &&
        EON_RESERVE(self->arena, self->kinds, self->kind_capacity, kind + 1)) {
        const int count =
            self->network->transmission.named_count * self->network->layers->band_count;
        self->kinds[self->kind_count++] =
            (line_kind){*extent, EON_NEW(self->arena, double *, count)};
    }
    return (int)kind;
}

eon_worst_case *eon_worst_case_create(const eon_network *network, const eon_snr_settings *settings,
                                      eon_arena *arena) {
    const eon_layers *layers = network->layers;
    const int modes = network->transmission.named_count;
    eon_worst_case made = {
        network,
        settings,
        arena,
        .lines = EON_NEW(arena, full_line, (layers->fibre_count * layers->cores)),
        .limits = EON_NEW(arena, double, modes),
        .reaches = EON_NEW(arena, eon_length, (modes * eon_layer_count(layers))),
    };
    for (int i = 0; !arena->failed && i < layers->fibre_count * layers->cores; i++) {
        const eon_extent extent = extent_of(layers, i / layers->cores, i % layers->cores);
        const eon_length length = eon_fibre_link(network, i / layers->cores)->length;
        const eon_spans spans = eon_spans_of(settings, length);
        made.lines[i] =
            (full_line){kind_of(&made, &extent), eon_full_tilt(settings, &extent, spans.metres),
                        spans.count * eon_nonlinear_share(&settings->fibre, spans.metres), length};
        made.lines[i].tilt.loss *= spans.count;
    }
    for (int i = 0; !arena->failed && i < modes; i++) {
        made.limits[i] = eon_admissible_noise(settings, &network->transmission.named[i]);
    }
    return EON_COPY(arena, &made, 1);
}

/* A mode at one start. */
typedef struct {
    ptrdiff_t mode;
    eon_lit_block block;
    double hz;
    double amplifier;
} trial;

static trial trial_of(const eon_worst_case *self, const eon_named_mode *mode, int band, int slot) {
    const eon_lit_block block = eon_block_of(mode, band, slot);
    const eon_channel channel = eon_channel_of(self->settings, block);
    return (trial){mode - self->network->transmission.named, block, channel.hz,
                   eon_amplifier_noise(&channel)};
}

static double nonlinear_noise(eon_worst_case *self, const line_kind *kind, const trial *own) {
    double **noises =
        &kind->noises[own->mode * self->network->layers->band_count + own->block.band];
    if (!*noises &&
        !(*noises = EON_NEW(self->arena, double, kind->extent.slots[own->block.band]))) {
        return INFINITY;
    }
    double *noise = *noises + own->block.first_slot;
    if (*noise == 0) {
        *noise = eon_full_nonlinear_noise(self->settings, &kind->extent, own->block);
    }
    return *noise;
}

static const full_line *line_of(const eon_worst_case *self, const eon_line_hop *hop) {
    return &self->lines[hop->fibre * self->network->layers->cores + hop->core];
}

static double noise_on(eon_worst_case *self, const eon_line_hop *hop, const trial *own) {
    const eon_snr_settings *settings = self->settings;
    const full_line *line = line_of(self, hop);
    const int neighbours =
        settings->coupling > 0
            ? __builtin_popcountll(eon_cores_beside(settings->layers, hop, own->block.band))
            : 0;
    return own->amplifier * (eon_tilted_loss(settings, line->tilt, own->hz) + settings->node_gain) +
           line->nonlinear * nonlinear_noise(self, &self->kinds[line->kind], own) +
           settings->coupling * neighbours * (double)line->length;
}

static bool is_within(eon_worst_case *self, const eon_walk *walk, int slot, double limit) {
    const trial own = trial_of(self, walk->mode, walk->band, slot);
    double worst = 0;
    double sum = 0;
    for (const eon_line_hop *hop = walk->hops; hop < walk->end; hop++) {
        sum += noise_on(self, hop, &own);
        worst = EON_MAX(worst, sum);
        sum = hop->ends_stretch ? 0 : sum;
    }
    return worst + self->settings->transceiver_noise <= limit;
}

double eon_worst_case_burden(eon_worst_case *self, const eon_placement *one_link) {
    const trial own = trial_of(self, one_link->mode, one_link->band, one_link->first_slot);
    const eon_line_hop hop = {.fibre = *one_link->path.fibres, .core = one_link->core};
    const double room = self->limits[own.mode] - self->settings->transceiver_noise;
    return room > 0 ? noise_on(self, &hop, &own) / room : INFINITY;
}

static bool is_within_reach(eon_worst_case *self, const eon_walk *walk) {
    eon_length reach = 0;
    eon_length travelled = 0;
    for (const eon_line_hop *hop = walk->hops; hop < walk->end; hop++) {
        const eon_length own = eon_worst_case_reach(self, walk->mode, walk->band, hop->core);
        reach = EON_MAX(reach, own);
        travelled += line_of(self, hop)->length;
        if (travelled > reach) {
            return false;
        }
        travelled = hop->ends_stretch ? 0 : travelled;
    }
    return true;
}

bool eon_worst_case_narrow(eon_worst_case *self, const eon_walk *walk, uint64_t *starts,
                           bool lowest_only) {
    const int slots = self->network->layers->bands[walk->band].slots;
    if (!is_within_reach(self, walk)) {
        eon_slots_clear(starts, 0, slots);
        return false;
    }
    const double limit = self->limits[walk->mode - self->network->transmission.named];
    bool any = false;
    for (int slot = 0;
         !(any && lowest_only) && (slot = eon_slots_next(starts, slot, slots, true)) < slots;
         slot++) {
        const bool is_admissible = is_within(self, walk, slot, limit);
        eon_slots_clear(starts, slot, slot + !is_admissible);
        any = any || is_admissible;
    }
    return any;
}

/* By the least noise for its length that any link could give: the amplifiers' at the lowest start,
 * and the least nonlinear noise of any start. */
static eon_length find_reach(eon_worst_case *self, const eon_named_mode *mode, int band, int core) {
    const trial lowest = trial_of(self, mode, band, 0);
    double least = INFINITY;
    double gain = 0; /* on a long span, of the best start over the lowest */
    for (int fibre = 0, known = -1; fibre < self->network->layers->fibre_count; fibre++) {
        const eon_line_hop hop = {.fibre = fibre, .core = core};
        const full_line *line = line_of(self, &hop);
        const line_kind *kind = &self->kinds[line->kind];
        const int last = kind->extent.slots[band] - lowest.block.slots;
        if (last < 0 || line->length == 0) {
            continue;
        }
        for (int slot = 0; known != line->kind && slot <= last; slot++) {
            const trial own = trial_of(self, mode, band, slot);
            gain = fmax(slot > 0 ? gain : 0,
                        nonlinear_noise(self, kind, &lowest) - nonlinear_noise(self, kind, &own));
        }
        known = line->kind;
        least = fmin(least, (noise_on(self, &hop, &lowest) - line->nonlinear * gain) /
                                (double)line->length);
    }
    const double reach = fmax(
        (self->limits[lowest.mode] - self->settings->transceiver_noise) / least * (1 + 1e-9), 1);
    return (eon_length)fmin(reach, (double)EON_UNLIMITED);
}

eon_length eon_worst_case_reach(eon_worst_case *self, const eon_named_mode *mode, int band,
                                int core) {
    const eon_layers *layers = self->network->layers;
    eon_length *reach =
        &self->reaches[(mode - self->network->transmission.named) * eon_layer_count(layers) +
                       eon_layer_of(layers, band, core)];
    if (EON_UNLIKELY(*reach == 0)) {
        *reach = find_reach(self, mode, band, core);
    }
    return *reach;
}
