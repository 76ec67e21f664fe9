/* How a table writes its fields and numbers. The separator (tab, semicolon, comma, bar or blanks)
 * and the decimal mark are worked out from the first lines. */
#pragma once

#include "base/warnings.h"

enum {
    EON_DIALECT_SAMPLE = 200,
    EON_NUMBER_BYTES = 64,
};

/* Numbers such as 1.050 whose point was taken as a decimal one, with nothing to show that it is.
 * Ready for use when zeroed. */
typedef struct {
    char first[EON_NUMBER_BYTES]; /* empty if there is none */
    eon_origin origin;
    bool is_settled;       /* by some other number */
    bool has_plain;        /* some number has no point */
    double sum, other_sum; /* of all numbers, and were those points between thousands */
    double greatest_other;
} eon_doubt;

typedef struct {
    char separator;     /* ' ' for any run of blanks */
    bool decimal_comma; /* some number can only be read that way */
    bool decimal_point;
    eon_doubt *doubt; /* kept up to date by eon_read_number; or NULL */
} eon_dialect;

#define EON_WORKSHEET_DIALECT ((eon_dialect){.separator = '\t', .decimal_point = true})

eon_dialect eon_detect_dialect(char *const *lines, int count, eon_arena *arena);

/* Whether it is a number in some dialect. */
bool eon_looks_numeric(const char *text);

/* Rejects what is not a number, or could be two, as 1,050 can. `name` says what it is. */
bool eon_read_number(const eon_dialect *dialect, const char *text, const char *name,
                     eon_origin origin, double *value, eon_error *error);

/* The same, also giving it as C would write it. */
bool eon_read_plain_number(const eon_dialect *dialect, const char *text, const char *name,
                           eon_origin origin, double *value, char plain[EON_NUMBER_BYTES],
                           eon_error *error);

/* Warns of the doubt, if the file's numbers left any. A file with commas between its fields is
 * taken to have decimal points, unless they are lengths and only some have one. */
void eon_report_doubt(const eon_dialect *dialect, bool are_lengths, eon_buffer *warnings);
