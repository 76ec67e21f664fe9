/* What cbc.c and clp.c share. COIN-OR's libraries are loaded when first needed, so other commands
 * neither need them nor wait for them. */
#pragma once

#include "milp/model.h"

#include <dlfcn.h>
#include <float.h>

/* For a list of functions: one declares a struct's members, and the other fills in those of `calls`
 * from `library`, while `complete` holds. */
#define EON_COIN_POINTER(name) __typeof__(name) *name;
#define EON_COIN_FIND(name)                                                                        \
    complete = complete && (calls->name = (__typeof__(name) *)dlsym(library, #name));

/* NULL if it is not installed. Debian 13 gives CBC 2.10 the second name. */
static inline void *eon_coin_open(void) {
    static const char *const NAMES[] = {"libCbcSolver.so.3", "libCbcSolver.so.3.1",
                                        "libCbcSolver.so"};
    void *library = NULL;
    for (int i = 0; !library && i < EON_COUNT(NAMES); i++) {
        library = dlopen(NAMES[i], RTLD_NOW);
    }
    return library;
}

static inline bool eon_coin_is_missing(eon_error *error) {
    return eon_fail(error,
                    "this method needs CBC 2.10 (%s); install it, on Debian with 'apt-get install "
                    "coinor-cbc'",
                    dlerror());
}

static inline double eon_row_least(const eon_model_row *constraint) {
    return constraint->relation == EON_AT_MOST ? -DBL_MAX : constraint->limit;
}

static inline double eon_row_most(const eon_model_row *constraint) {
    return constraint->relation == EON_AT_LEAST ? DBL_MAX : constraint->limit;
}
