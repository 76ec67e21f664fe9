/* Numbers as people read them. Each result is a string in the arena.
 *
 * Probabilities and shares are decimal fractions, with no exponent down to a billionth, so that a
 * column of them can be compared by eye. Only a relative change is a percentage. */
#pragma once

#include "base/memory.h"

/* To that many significant digits, but never to fewer than its whole part has. */
const char *eon_format_number(double value, int digits, eon_arena *arena);

/* "0.0312 ± 0.0008": the half-width to two digits, and the mean to the same place. A NaN half-width
 * is left out. */
const char *eon_format_interval(double mean, double half_width, eon_arena *arena);

/* The same for a blocking probability; if it is 0, the half-width is shown as an upper bound. */
const char *eon_format_blocking(double mean, double half_width, eon_arena *arena);

/* "600", "0.25": with up to six digits, as a search chooses them. */
const char *eon_format_load(double erlang, eon_arena *arena);

/* "412 ns", "1.31 µs", "2.5 s", "1 h 05 min". */
const char *eon_format_duration(double seconds, eon_arena *arena);

/* "950", "12.5 k", "3.2 M". */
const char *eon_format_amount(double amount, eon_arena *arena);

/* "1-3, 7" for "1, 2, 3, 7". */
const char *eon_format_ranges(const char *ascending, eon_arena *arena);

/* "1 run", "2 runs". */
const char *eon_format_count(double count, const char *one, const char *many, eon_arena *arena);
