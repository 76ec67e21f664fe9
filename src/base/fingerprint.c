#include "base/fingerprint.h"

#include <inttypes.h>
#include <stdio.h>

eon_fingerprint eon_fingerprint_of(const char *text) {
    const __uint128_t prime = (__uint128_t)1 << 88 | 0x13b;
    __uint128_t hash = (__uint128_t)0x6c62272e07bb0142 << 64 | 0x62b821756295c58d;
    for (; *text; text++) {
        hash = (hash ^ (unsigned char)*text) * prime;
    }
    eon_fingerprint fingerprint;
    snprintf(fingerprint.hex, sizeof fingerprint.hex, "%016" PRIx64 "%016" PRIx64,
             (uint64_t)(hash >> 64), (uint64_t)hash);
    return fingerprint;
}
