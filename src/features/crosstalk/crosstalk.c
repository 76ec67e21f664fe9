#include "features/crosstalk/crosstalk.h"

#include "network/slots.h"

#include <math.h>

/* A cell is a slot of a layer of a fibre. Cell 0 is none of them. */
typedef uint32_t cell;

/* A placement on one link. */
typedef struct {
    eon_length length;
    cell row;                /* its slot 0 */
    cell layer_0;            /* the same in core 0 */
    eon_core_set neighbours; /* that have the band */
    bool ends_stretch;
} hop_view;

typedef struct {
    const eon_network *network;
    eon_crosstalk_settings settings;
    int slots;
    bool regenerates;
    bool has_limits;
    int fewest_neighbours[EON_MAX_BANDS][EON_MAX_CORES]; /* on any link */

    /* By cell. A lit slot's slack is kept in its cell on the first link of the stretch. */
    uint8_t *lit_neighbours;
    cell *slack_at;           /* 0 if it is dark */
    eon_length *slack;        /* that of cell 0 stays 0 */
    eon_connection **holders; /* where there is slack */

    eon_length *limits; /* by named mode */
    hop_view *hops;     /* scratch */
    int64_t lightpaths;
    int64_t violations;
} crosstalk;

static int fewest_neighbours(const eon_layers *layers, int band, int core) {
    int fewest = EON_MAX_CORES;
    for (int fibre = 0; fibre < layers->fibre_count; fibre++) {
        const eon_core_set equipped = eon_cores_with(layers, band, fibre);
        const int count = __builtin_popcountll(eon_neighbours_of(layers, fibre, core) & equipped);
        fewest = equipped >> core & 1 ? EON_MIN(fewest, count) : fewest;
    }
    return fewest;
}

/* Rounding error must not refuse a path that meets its threshold exactly. */
static eon_length limit_for(double threshold_db, double coupling_db) {
    const double millimetres = 1e6 * pow(10, (threshold_db - coupling_db) / 10) * (1 + 1e-12);
    return millimetres < (double)EON_UNLIMITED ? (eon_length)millimetres : EON_UNLIMITED;
}

static void *start(const eon_network *network, const void *settings, eon_cpu cpu,
                   eon_arena *arena) {
    (void)cpu;
    const eon_layers *layers = network->layers;
    const int cells = 1 + layers->fibre_count * eon_layer_count(layers) * network->grid.slots;
    crosstalk made = {
        .network = network,
        .settings = *(const eon_crosstalk_settings *)settings,
        .slots = network->grid.slots,
        .regenerates = eon_has_regenerators(network),
        .lit_neighbours = EON_NEW(arena, uint8_t, cells),
        .slack_at = EON_NEW(arena, cell, cells),
        .slack = EON_NEW(arena, eon_length, cells),
        .holders = EON_NEW(arena, eon_connection *, cells),
        .limits = EON_NEW(arena, eon_length, network->transmission.named_count),
        .hops = EON_NEW(arena, hop_view, network->graph->node_count),
    };
    if (arena->failed) {
        return NULL;
    }
    for (int i = 0; i < network->transmission.named_count; i++) {
        made.limits[i] =
            limit_for(network->transmission.named[i].thresholds[EONSIM_BLOCKED_CROSSTALK],
                      made.settings.coupling_db);
        made.has_limits = made.has_limits || made.limits[i] < EON_UNLIMITED;
    }
    for (int layer = 0; layer < eon_layer_count(layers); layer++) {
        const int band = layer / layers->cores;
        const int core = layer % layers->cores;
        made.fewest_neighbours[band][core] = fewest_neighbours(layers, band, core);
    }
    return EON_COPY(arena, &made, 1);
}

static eon_length limit_of(const crosstalk *self, const eon_named_mode *mode) {
    return self->limits[mode - self->network->transmission.named];
}

/* Fills in the scratch, and returns its end. */
static const hop_view *look_at(const crosstalk *self, const eon_placement *placement) {
    const eon_network *network = self->network;
    const eon_layers *layers = network->layers;
    const eonsim_path path = placement->path;
    for (int hop = 0; hop < path.hops; hop++) {
        const int fibre = path.fibres[hop];
        const int core = eon_core_at(placement, hop);
        const int layer_0 =
            1 + (fibre * layers->band_count + placement->band) * layers->cores * self->slots;
        self->hops[hop] = (hop_view){
            eon_fibre_link(network, fibre)->length, (cell)(layer_0 + core * self->slots),
            (cell)layer_0,
            eon_neighbours_of(layers, fibre, core) & eon_cores_with(layers, placement->band, fibre),
            hop == path.hops - 1 ||
                (self->regenerates && eon_regenerates_between(network, path.fibres + hop))};
    }
    return self->hops + path.hops;
}

EON_INLINE cell neighbour_row(const crosstalk *self, const hop_view *hop, eon_core_set cores) {
    return hop->layer_0 + (cell)(__builtin_ctzll(cores) * self->slots);
}

/* On the worst stretch. */
EON_INLINE eon_length exposure_of(const crosstalk *self, const hop_view *end, int slot) {
    eon_length worst = 0;
    eon_length sum = 0;
    for (const hop_view *hop = self->hops; hop < end; hop++) {
        sum += hop->length * self->lit_neighbours[hop->row + (cell)slot];
        worst = EON_MAX(worst, sum);
        sum = hop->ends_stretch ? 0 : sum;
    }
    return worst;
}

static eon_length worst_exposure(const crosstalk *self, const hop_view *end) {
    eon_length worst = 0;
    eon_length sum = 0;
    for (const hop_view *hop = self->hops; hop < end; hop++) {
        sum += hop->length * __builtin_popcountll(hop->neighbours);
        worst = EON_MAX(worst, sum);
        sum = hop->ends_stretch ? 0 : sum;
    }
    return worst;
}

/* Takes `sign` times each link's length from the slack of the slot's lit neighbours. Returns
 * whether all have some left. */
EON_INLINE bool charge_neighbours(const crosstalk *self, const hop_view *end, int slot, int sign) {
    eon_length least = 0;
    for (const hop_view *hop = self->hops; hop < end; hop++) {
        if (self->lit_neighbours[hop->row + (cell)slot] == 0) {
            continue;
        }
        for (eon_core_set cores = hop->neighbours; cores; cores &= cores - 1) {
            const cell at = self->slack_at[neighbour_row(self, hop, cores) + (cell)slot];
            self->slack[at] -= sign * hop->length * (at != 0);
            least = EON_MIN(least, self->slack[at]);
        }
    }
    return least >= 0;
}

/* A neighbour may lie beside it on several links, so the charges are made in full, and then undone.
 */
EON_INLINE bool may_light(const crosstalk *self, const hop_view *end, int slot, eon_length limit) {
    const eon_length exposure = exposure_of(self, end, slot);
    if (exposure > limit || self->settings.check == EON_CHECK_NEW) {
        return exposure <= limit;
    }
    const bool is_harmless = charge_neighbours(self, end, slot, 1);
    charge_neighbours(self, end, slot, -1);
    return is_harmless;
}

/* A block is tested from its highest lit slot down, as one that fails rules out every start up to
 * it. */
static bool narrow(const void *state, const eon_placement *shape, uint64_t *starts,
                   bool lowest_only) {
    const crosstalk *self = state;
    if (!self->has_limits) {
        return true;
    }
    const hop_view *end = look_at(self, shape);
    const eon_length limit = limit_of(self, shape->mode);
    if (self->settings.check == EON_CHECK_WORST_CASE) {
        const bool passes = worst_exposure(self, end) <= limit;
        eon_slots_clear(starts, 0, passes ? 0 : self->slots);
        return passes;
    }
    const int lit = shape->slots - self->network->grid.guard_slots;
    bool any = false;
    int tested = 0; /* the slots from the current start up to here may be lit */
    for (int first = 0; !(any && lowest_only) &&
                        (first = eon_slots_next(starts, first, self->slots, true)) < self->slots;) {
        const int lowest_untested = EON_MAX(first, tested);
        int slot = first + lit - 1;
        while (slot >= lowest_untested && may_light(self, end, slot, limit)) {
            slot--;
        }
        tested = first + lit;
        if (slot < lowest_untested) {
            any = true;
            first++;
        } else {
            eon_slots_clear(starts, first, slot + 1);
            first = slot + 1;
        }
    }
    return any;
}

/* `sign` is 1 as the slots from `first` to `end` are lit, and -1 as they go dark. */
EON_INLINE void tell_neighbours(crosstalk *self, const hop_view *hop, cell first, cell end,
                                int sign) {
    for (eon_core_set cores = hop->neighbours; cores; cores &= cores - 1) {
        const cell row = neighbour_row(self, hop, cores);
        for (cell own = row + first; own < row + end; own++) {
            const cell at = self->slack_at[own];
            self->lit_neighbours[own] += (uint8_t)sign;
            self->slack[at] -= sign * hop->length * (at != 0);
            if (EON_UNLIKELY(sign > 0 && self->slack[at] < 0)) {
                self->violations += eon_note_violation(self->holders[at]);
            }
        }
    }
}

static void taken(void *state, eon_connection *holder, const eon_placement *placement) {
    crosstalk *self = state;
    const hop_view *end = look_at(self, placement);
    const cell first = (cell)placement->first_slot;
    const cell lit_end = first + (cell)(placement->slots - self->network->grid.guard_slots);
    const eon_length limit = limit_of(self, placement->mode);
    self->lightpaths++;
    for (const hop_view *hop = self->hops, *head = hop; hop < end; hop++) {
        for (cell slot = first; slot < lit_end; slot++) {
            const cell at = self->slack_at[hop->row + slot] = head->row + slot;
            self->slack[at] = (hop == head ? limit : self->slack[at]) -
                              hop->length * self->lit_neighbours[hop->row + slot];
            self->holders[at] = holder;
        }
        tell_neighbours(self, hop, first, lit_end, 1);
        head = hop->ends_stretch ? hop + 1 : head;
    }
}

static void freed(void *state, const eon_placement *placement) {
    crosstalk *self = state;
    const hop_view *end = look_at(self, placement);
    const cell first = (cell)placement->first_slot;
    const cell lit_end = first + (cell)(placement->slots - self->network->grid.guard_slots);
    self->lightpaths--;
    for (const hop_view *hop = self->hops; hop < end; hop++) {
        for (cell slot = first; slot < lit_end; slot++) {
            self->slack_at[hop->row + slot] = 0;
        }
        tell_neighbours(self, hop, first, lit_end, -1);
    }
}

static bool is_idle(const void *state) {
    const crosstalk *self = state;
    const eon_layers *layers = self->network->layers;
    bool is_dark = self->lightpaths == 0;
    for (int at = layers->fibre_count * eon_layer_count(layers) * self->slots; at > 0; at--) {
        is_dark = is_dark && self->lit_neighbours[at] == 0;
    }
    return is_dark;
}

static double figure(const void *state, const eon_placement *placement) {
    const crosstalk *self = state;
    const hop_view *end = look_at(self, placement);
    eon_length worst = 0;
    for (int slot = 0; slot < placement->slots - self->network->grid.guard_slots; slot++) {
        worst = EON_MAX(worst, exposure_of(self, end, placement->first_slot + slot));
    }
    return worst > 0 ? self->settings.coupling_db + 10 * log10(eon_length_in_km(worst)) : NAN;
}

static bool is_constant(const void *state) {
    const crosstalk *self = state;
    return self->settings.check == EON_CHECK_WORST_CASE && self->has_limits;
}

static double burden(const void *state, const eon_placement *one_link) {
    const crosstalk *self = state;
    const eon_length exposure = worst_exposure(self, look_at(self, one_link));
    return exposure > 0 ? (double)exposure / (double)limit_of(self, one_link->mode) : 0;
}

static eon_length reach(const void *state, const eon_named_mode *mode, int band, int core) {
    const crosstalk *self = state;
    const int neighbours = self->fewest_neighbours[band][core];
    return self->settings.check == EON_CHECK_WORST_CASE && neighbours > 0
               ? limit_of(self, mode) / neighbours
               : EON_UNLIMITED;
}

static void copy(void *state, const void *original) {
    ((crosstalk *)state)->violations = ((const crosstalk *)original)->violations;
}

static int64_t violations(const void *state) {
    return ((const crosstalk *)state)->violations;
}

const eon_constraint eon_crosstalk_constraint = {
    .name = "crosstalk",
    .refusal = "crosstalk rules out every free block on its path",
    .cause = EONSIM_BLOCKED_CROSSTALK,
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
};
