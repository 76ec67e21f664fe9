#include "sim/kernels.h"

extern const eon_engine eon_engine_portable, eon_engine_portable_128;
extern const eon_engine eon_engine_avx2, eon_engine_avx2_128, eon_engine_avx2_512;
extern const eon_engine eon_engine_avx512, eon_engine_avx512_128, eon_engine_avx512_512;

/* In order of preference, and as src/meson.build builds them. */
static const struct {
    eon_cpu cpu;
    int most_slots;
    const eon_engine *engine;
} KERNELS[] = {
#ifdef EON_FEW_KERNELS
    {EON_CPU_AVX2, 128, &eon_engine_avx2_128},
    {EON_CPU_AVX2, 512, &eon_engine_avx2_512},
#elif defined EON_VECTOR_KERNELS
    {EON_CPU_AVX512, 128, &eon_engine_avx512_128},
    {EON_CPU_AVX2, 128, &eon_engine_avx2_128},
    {EON_CPU_AVX512, 512, &eon_engine_avx512_512},
#endif
#ifdef EON_VECTOR_KERNELS
    {EON_CPU_AVX512, EON_MAX_SLOTS, &eon_engine_avx512},
    {EON_CPU_AVX2, 512, &eon_engine_avx2_512},
    {EON_CPU_AVX2, EON_MAX_SLOTS, &eon_engine_avx2},
#endif
#ifndef EON_FEW_KERNELS
    {EON_CPU_PORTABLE, 128, &eon_engine_portable_128},
#endif
    {EON_CPU_PORTABLE, EON_MAX_SLOTS, &eon_engine_portable},
};

const eon_engine *eon_engine_for(eon_cpu cpu, int slots) {
    int i = 0;
    while (i < EON_COUNT(KERNELS) - 1 && (KERNELS[i].cpu > cpu || KERNELS[i].most_slots < slots)) {
        i++;
    }
    return KERNELS[i].engine;
}
