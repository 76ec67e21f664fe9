/* The GCC and Clang extensions that the code relies on, and two one-line conveniences. */
#pragma once

#define EON_INLINE static inline __attribute__((always_inline))
#define EON_COLD __attribute__((cold, noinline))
#define EON_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define EON_UNLIKELY(condition) __builtin_expect(!!(condition), 0)

#define EON_COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* These evaluate an argument twice. */
#define EON_MIN(a, b) ((a) < (b) ? (a) : (b))
#define EON_MAX(a, b) ((a) > (b) ? (a) : (b))
