#include "base/cpu.h"

#include "base/words.h"

#include <stdlib.h>

const char *const eon_cpu_names[] = {"portable", "avx2", "avx512", NULL};

eon_cpu eon_cpu_best(void) {
#ifdef EON_VECTOR_KERNELS
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
        __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt")) {
        const bool avx512 =
            __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
            __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
        return avx512 ? EON_CPU_AVX512 : EON_CPU_AVX2;
    }
#endif
    return EON_CPU_PORTABLE;
}

bool eon_cpu_allowed(eon_cpu *cpu, eon_error *error) {
    const char *name = getenv("EONSIM_CPU");
    const int limit = name && *name ? eon_find_word(name, eon_cpu_names) : EON_CPU_AVX512;
    if (limit < 0) {
        eon_arena arena = {0};
        (void)eon_reject(error, EON_NO_ORIGIN, "EONSIM_CPU cannot be '%s'; %s", name,
                         eon_suggest(name, eon_cpu_names, &arena));
        eon_arena_free(&arena);
        return false;
    }
    *cpu = EON_MIN(eon_cpu_best(), (eon_cpu)limit);
    return true;
}
