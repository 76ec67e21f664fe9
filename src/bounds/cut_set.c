/* Doherty and Beghelli's cut-set estimate. A request needs only a block that every cut between its
 * ends has free on some link, slot by slot, and takes the lowest. */
#include "bounds/cuts.h"
#include "bounds/methods.h"
#include "bounds/relaxation.h"
#include "network/slots.h"

enum {
    MOST_REQUESTS = 200000
};

typedef struct {
    int source, target;
    int first_slot, slots;
} connection;

/* A counter is one direction of a cut, or both where they share their spectrum. */
typedef struct {
    const eon_bound_problem *problem;
    eon_arena *arena;
    eon_error *error;
    int slots, chunks;
    uint16_t *left;  /* [counter][slot]: links */
    eon_chunk *open; /* by counter: the slots that have any left */
    eon_chunk *starts;
    connection *connections;
    size_t capacity;
} counters;

static int list_crossed(const counters *self, const connection *own, int *crossed) {
    const eon_bound_problem *problem = self->problem;
    int count = 0;
    for (int i = 0; i < problem->cut_count; i++) {
        const bool outwards = eon_is_beyond(&problem->cuts[i], own->source);
        crossed[count] = 2 * i + (outwards && !problem->network->shared_spectrum);
        count += outwards != eon_is_beyond(&problem->cuts[i], own->target);
    }
    return count;
}

static void count_block(const counters *self, const connection *own, const int *crossed, int count,
                        int change) {
    for (int i = 0; i < count; i++) {
        uint16_t *left = self->left + (ptrdiff_t)crossed[i] * self->slots;
        for (int slot = own->first_slot; slot < own->first_slot + own->slots; slot++) {
            if (EON_UNLIKELY(left[slot] == (change < 0))) {
                eon_slots_toggle(self->open + (ptrdiff_t)crossed[i] * self->chunks, slot, 1);
            }
            left[slot] = (uint16_t)(left[slot] + change);
        }
    }
}

static bool arrive(void *state, const eonsim_request *request, int number, bool *admitted) {
    counters *self = state;
    const eon_bound_problem *problem = self->problem;
    const int pair = request->source * problem->nodes + request->target;
    if (!EON_RESERVE(self->arena, self->connections, self->capacity, number + 1)) {
        return eon_out_of_memory(self->error);
    }
    connection *own = &self->connections[number];
    *own = (connection){request->source, request->target,
                        .slots = problem->narrowest[pair * problem->rates + request->rate]};
    int crossed[EON_KEPT_CUTS] = {0};
    const int count = list_crossed(self, own, crossed);
    eon_chunk *starts = self->starts;
    eon_slots_fill(starts, self->chunks);
    for (int i = 0; i < count; i++) {
        eon_slots_and(starts, starts, self->open + (ptrdiff_t)crossed[i] * self->chunks,
                      self->chunks);
    }
    *admitted = count == 0 || eon_slots_starts(starts, starts, own->slots, self->chunks);
    if (*admitted) {
        own->first_slot = eon_slots_first(starts, self->chunks);
        count_block(self, own, crossed, count, -1);
    }
    return true;
}

static void depart(void *state, int number) {
    const counters *self = state;
    int crossed[EON_KEPT_CUTS] = {0};
    const connection *own = &self->connections[number];
    count_block(self, own, crossed, list_crossed(self, own, crossed), 1);
}

bool eon_cut_set_estimate(eon_bound_problem *problem, double load, eon_bound *bound,
                          eon_error *error) {
    const int slots = problem->network->grid.slots;
    const int chunks = eon_slots_chunks(slots);
    eon_arena arena = {0};
    counters self = {problem,
                     &arena,
                     error,
                     slots,
                     chunks,
                     EON_NEW(&arena, uint16_t, (2 * EON_KEPT_CUTS * slots)),
                     .starts = EON_NEW(&arena, eon_chunk, chunks),
                     .open = EON_NEW(&arena, eon_chunk, (2 * EON_KEPT_CUTS * chunks))};
    bool going = (!arena.failed || eon_out_of_memory(error)) && eon_find_cuts(problem, error);
    for (int counter = 0; going && counter < 2 * problem->cut_count; counter++) {
        for (int slot = 0; slot < slots; slot++) {
            self.left[counter * slots + slot] = (uint16_t)problem->cuts[counter / 2].links;
        }
        eon_slots_toggle(self.open + (ptrdiff_t)counter * chunks, 0, slots);
    }
    going = going && eon_simulate_relaxed(problem, (eon_relaxed_network){&self, arrive, depart},
                                          load, MOST_REQUESTS, bound, error);
    eon_arena_free(&arena);
    return going;
}
