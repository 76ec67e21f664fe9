/* The instruction sets that the engine is built for (base/kernel.h). */
#pragma once

#include "base/error.h"

/* Each includes those before it. */
typedef enum {
    EON_CPU_PORTABLE,
    EON_CPU_AVX2,
    EON_CPU_AVX512,
} eon_cpu;

/* By eon_cpu, and then NULL. */
extern const char *const eon_cpu_names[];

/* The best that this processor and this build offer. */
eon_cpu eon_cpu_best(void);

/* The same within the limit that EONSIM_CPU sets. Rejects a value that is none of the names. */
bool eon_cpu_allowed(eon_cpu *cpu, eon_error *error);
