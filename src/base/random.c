#include "base/random.h"

static uint64_t split_mix(uint64_t *state) {
    *state += 0x9e3779b97f4a7c15;
    uint64_t bits = *state;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return bits ^ bits >> 31;
}

eon_random eon_random_create(uint64_t seed, int replication, eon_stream_purpose purpose) {
    eon_random random = {.left = 0};
    uint64_t state = split_mix(&seed) ^ ((uint64_t)replication << 16 | purpose);
    state = split_mix(&state);
    for (int lane = 0; lane < EON_RANDOM_LANES; lane++) {
        for (int word = 0; word < 4; word++) {
            random.state[word][lane] = split_mix(&state);
        }
    }
    return random;
}
