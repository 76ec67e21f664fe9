#include "base/fingerprint.h"

#include <inttypes.h>
#include <stdio.h>

#include <string.h>

eon_digest eon_digest_start(void) {
    return (eon_digest)0x6c62272e07bb0142 << 64 | 0x62b821756295c58d;
}

void eon_digest_add(eon_digest *digest, const void *bytes, size_t size) {
    const eon_digest prime = (eon_digest)1 << 88 | 0x13b;
    for (size_t i = 0; i < size; i++) {
        *digest = (*digest ^ ((const unsigned char *)bytes)[i]) * prime;
    }
}

eon_fingerprint eon_digest_finish(eon_digest digest) {
    eon_fingerprint fingerprint;
    snprintf(fingerprint.hex, sizeof fingerprint.hex, "%016" PRIx64 "%016" PRIx64,
             (uint64_t)(digest >> 64), (uint64_t)digest);
    return fingerprint;
}

eon_fingerprint eon_fingerprint_of(const char *text) {
    eon_digest digest = eon_digest_start();
    eon_digest_add(&digest, text, strlen(text));
    return eon_digest_finish(digest);
}
