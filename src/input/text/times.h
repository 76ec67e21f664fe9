/* The times of a trace, kept as the decimals that they are written as. A departure is then the
 * exact sum of two, and ties with an arrival in whatever unit the trace has. */
#pragma once

#include "input/text/dialect.h"

/* digits × 10^exponent, if it is exact: a number of over 30 digits is not. */
typedef struct {
    double value; /* the nearest */
    bool is_exact;
    int exponent;
    __int128 digits;
} eon_time;

typedef enum {
    EON_TIME_NUMBER,
    EON_TIME_CLOCK, /* H:MM:SS, in seconds */
    EON_TIME_DATE,  /* ISO 8601, in seconds since 1970 */
} eon_time_form;

/* By its look alone. */
eon_time_form eon_time_form_of(const char *text);

/* Rejects one that is not of that form. `name` says what it is. */
bool eon_read_time(const eon_dialect *dialect, eon_time_form form, const char *text,
                   const char *name, eon_origin origin, eon_time *time, eon_error *error);

eon_time eon_time_sum(eon_time a, eon_time b);
eon_time eon_time_difference(eon_time a, eon_time b);
eon_time eon_time_product(eon_time a, eon_time b);

/* The seconds in the unit that a heading mentions, or 0. */
eon_time eon_mentioned_time_unit(const char *heading);

#define EON_ONE_SECOND ((eon_time){1, true, 0, 1})
