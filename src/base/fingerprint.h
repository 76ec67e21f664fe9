/* Fingerprints that tell one set of inputs from another: 128-bit FNV-1a. They guard against
 * accident, not forgery. They are stored, so the function must never change. */
#pragma once

#include <stddef.h>

typedef struct {
    char hex[33];
} eon_fingerprint;

eon_fingerprint eon_fingerprint_of(const char *text);

/* The same, a piece at a time. */
typedef __uint128_t eon_digest;

eon_digest eon_digest_start(void);
void eon_digest_add(eon_digest *digest, const void *bytes, size_t size);
eon_fingerprint eon_digest_finish(eon_digest digest);
