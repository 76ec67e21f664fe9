/* Kernels. The code that runs for every request is compiled several times, each time for one
 * instruction set and one size of spectrum, and sim/kernels.c picks a build at run time. All builds
 * make identical decisions. The list is in src/meson.build, which defines:
 *
 *   EON_KERNEL_NAME   the suffix that keeps this build's symbols apart from the others'
 *   EON_CHUNK_WORDS   the 64-bit words in one vector register
 *   EON_FIXED_CHUNKS  the registers that one set of slots takes, or 0 if that varies
 *
 * Code outside the kernels sees the portable one. */
#pragma once

#ifndef EON_KERNEL_NAME
#define EON_KERNEL_NAME portable
#define EON_CHUNK_WORDS 2
#define EON_FIXED_CHUNKS 0
#endif

#define EON_PASTE(name, suffix) name##_##suffix
#define EON_EXPAND_AND_PASTE(name, suffix) EON_PASTE(name, suffix)

/* Wraps every external name that a kernel source defines. */
#define EON_KERNEL(name) EON_EXPAND_AND_PASTE(name, EON_KERNEL_NAME)
