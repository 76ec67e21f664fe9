#include "base/cpu.h"

#include <stdbool.h>
#include <stddef.h>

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
