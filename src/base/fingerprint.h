/* Fingerprints that tell one set of inputs from another: 128-bit FNV-1a. They guard against
 * accident, not forgery. They are stored, so the function must never change. */
#pragma once

typedef struct {
    char hex[33];
} eon_fingerprint;

eon_fingerprint eon_fingerprint_of(const char *text);
