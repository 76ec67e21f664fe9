/* Ports as the engine meets them. */
#include "features/wavebands/ports.h"
#include "network/slots.h"

#include <math.h>

static void *start(const eon_network *network, const void *settings, eon_cpu cpu,
                   eon_arena *arena) {
    (void)cpu;
    return eon_ports_create(network, settings, arena);
}

/* Removes the bands for which the path lacks ports. */
static bool narrow(const void *state, const eon_placement *shape, uint64_t *slots,
                   bool lowest_only) {
    (void)lowest_only;
    const eon_ports *ports = state;
    const int count = ports->network->grid.slots;
    bool any = false;
    for (int slot = 0; (slot = eon_slots_next(slots, slot, count, true)) < count;) {
        const int band = slot / ports->band_size;
        const int end = (band + 1) * ports->band_size;
        const bool allowed = isfinite(eon_ports_weight(ports, shape->path, band, INFINITY));
        for (; !allowed && slot < end; slot++) {
            slots[slot / 64] &= ~((uint64_t)1 << slot % 64);
        }
        slot = end;
        any = any || allowed;
    }
    return any;
}

static void taken(void *state, eon_connection *holder, const eon_placement *placement) {
    eon_ports_add(state, placement->path, placement->first_slot, holder);
}

static void freed(void *state, const eon_placement *placement) {
    eon_ports_remove(state, placement->path, placement->first_slot);
}

static bool is_idle(const void *state) {
    const eon_ports *ports = state;
    return ports->in_use == 0;
}

const eon_constraint eon_ports_constraint = {
    .name = "wavebands' ports",
    .refusal = "a node of its path lacks ports for every free wavelength",
    .cause = EONSIM_BLOCKED_PORTS,
    .start = start,
    .narrow = narrow,
    .taken = taken,
    .freed = freed,
    .is_idle = is_idle,
};
