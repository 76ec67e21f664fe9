/* The usual neighbours of cores against a drawing of the fibre, and the order that spreads them. */
#include "network/cores.h"
#include "support/fixture.h"

#include <complex.h>
#include <math.h>

/* At a pitch of 1, from the outside in: twelve, six and one. */
static double complex place_in_hexagon(int core, int cores) {
    const int outer = cores - 7;
    if (core < outer) {
        return (core % 2 == 0 ? 2 : sqrt(3)) * cexp(I * (core * M_PI / 6));
    }
    return core == cores - 1 ? 0 : cexp(I * ((core - outer) * M_PI / 3));
}

static void neighbours_are_one_pitch_apart(void **state) {
    (void)state;
    for (int cores = 1; cores <= EON_MAX_CORES; cores++) {
        eon_core_set neighbours[EON_MAX_CORES];
        eon_usual_neighbours(cores, neighbours);
        for (int i = 0; i < cores * cores; i++) {
            const int a = i / cores;
            const int b = i % cores;
            const bool touch =
                cores == 7 || cores == 19
                    ? fabs(cabs(place_in_hexagon(a, cores) - place_in_hexagon(b, cores)) - 1) < 1e-9
                    : a != b && ((a + 1) % cores == b || (b + 1) % cores == a);
            assert_int_equal(neighbours[a] >> b & 1, touch);
        }
    }
}

static void spread_takes_the_core_with_fewest_neighbours_so_far(void **state) {
    (void)state;
    eon_core_set neighbours[7];
    uint8_t order[7];
    eon_usual_neighbours(7, neighbours);
    eon_spread_cores(7, neighbours, order);
    assert_memory_equal(order, ((const uint8_t[]){0, 2, 4, 1, 3, 5, 6}), sizeof order);
    eon_usual_neighbours(4, neighbours);
    eon_spread_cores(4, neighbours, order);
    assert_memory_equal(order, ((const uint8_t[]){0, 2, 1, 3}), 4);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(neighbours_are_one_pitch_apart),
        cmocka_unit_test(spread_takes_the_core_with_fewest_neighbours_so_far),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
