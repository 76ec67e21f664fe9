/* Protection and failures, as a config asks for them. docs/survivability.md has the rules. */
#pragma once

#include "features/survivability/risks.h"

typedef enum {
    EON_UNPROTECTED,
    EON_DEDICATED,
    EON_SHARED,
} eon_protection_kind;

/* A line of a file of failures is two of these. */
typedef struct {
    double time;
    int link;
    int sign; /* 1 for the cut, -1 for the repair */
} eon_scripted_change;

typedef struct {
    const double *mttf; /* by risk; NULL unless they are random */
    double mttr;
    const eon_scripted_change *script; /* in order of time; or NULL */
    size_t script_length;
} eon_failures;

/* Of one strategy. */
typedef struct {
    eon_protection_kind protection;
    bool restores;
    eon_exposure exposure;
    const eon_failures *failures; /* or NULL */
} eon_survivability_settings;
