#include "input/text/dialect.h"

#include "base/words.h"
#include "input/text/row.h"
#include "network/graph.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static const char DIGITS[] = "0123456789";

bool eon_looks_numeric(const char *text) {
    return strpbrk(text, DIGITS) && text[strspn(text, "0123456789+-.,eE' ")] == '\0' &&
           !isalpha((unsigned char)*text);
}

/* Whether the text could be an integer with that mark between its thousands. */
static bool groups_thousands(const char *text, char mark) {
    text += *text == '-' || *text == '+';
    const size_t lead = strspn(text, DIGITS);
    if (lead < 1 || lead > 3 || *text == '0' || text[lead] != mark) {
        return false;
    }
    for (text += lead; *text == mark && strspn(text + 1, DIGITS) == 3;) {
        text += 4;
    }
    return *text == '\0';
}

/* The mark that can only be a decimal one, or 0. */
static char certain_decimal_mark(const char *text) {
    const char *comma = strrchr(text, ',');
    const char *point = strrchr(text, '.');
    const char *last = !comma || (point && point > comma) ? point : comma;
    if (!last || (!(comma && point) && groups_thousands(text, *last))) {
        return 0;
    }
    return *last;
}

static int score(char *const *lines, int count, char separator, eon_dialect *dialect,
                 eon_arena *arena) {
    eon_row row = {0};
    int total = 0;
    *dialect = (eon_dialect){.separator = separator};
    for (int i = 0; i < count && !arena->failed; i++) {
        eon_cut_row(&row, eon_arena_print(arena, "%.2000s ", lines[i]), separator, arena);
        total += row.count < 2 ? 0 : EON_MIN(row.count, 3);
        for (int column = 0; column < row.count; column++) {
            const int mark = eon_looks_numeric(row.fields[column])
                                 ? certain_decimal_mark(row.fields[column])
                                 : 0;
            dialect->decimal_comma = dialect->decimal_comma || mark == ',';
            dialect->decimal_point = dialect->decimal_point || mark == '.';
        }
    }
    return total;
}

eon_dialect eon_detect_dialect(char *const *lines, int count, eon_arena *arena) {
    eon_dialect best = {.separator = ' '};
    int most = 0;
    count = EON_MIN(count, EON_DIALECT_SAMPLE);
    for (const char *separator = "\t;,| "; *separator; separator++) {
        eon_dialect dialect;
        /* A later one must do clearly better, as spaces in names or a title would let it tie. */
        const int total = score(lines, count, *separator, &dialect, arena);
        if (total > most + most / 3) {
            most = total;
            best = dialect;
        }
    }
    return best;
}

/* Copies a number without the marks between its thousands, and with a decimal point. Returns false
 * if such a mark is misplaced. */
static bool standardise(const char *text, char decimal_mark, char *plain) {
    for (const char *at = text; *at; at++) {
        if (*at == decimal_mark) {
            *plain++ = '.';
        } else if (!strchr(",.' ", *at)) {
            *plain++ = *at;
        } else if (at == text || !isdigit((unsigned char)at[-1]) || strspn(at + 1, DIGITS) != 3) {
            return false;
        }
    }
    *plain = '\0';
    return true;
}

static void note_doubt(eon_doubt *doubt, const char *text, bool is_doubtful, double value,
                       eon_origin origin) {
    const double other = is_doubtful ? round(1000 * value) : value;
    if (is_doubtful && !*doubt->first) {
        snprintf(doubt->first, sizeof doubt->first, "%s", text);
        doubt->origin = origin;
    }
    doubt->is_settled = doubt->is_settled || (!is_doubtful && strchr(text, '.'));
    doubt->has_plain = doubt->has_plain || (!is_doubtful && value != 0);
    doubt->sum += value;
    doubt->other_sum += other;
    doubt->greatest_other = fmax(doubt->greatest_other, other);
}

bool eon_read_plain_number(const eon_dialect *dialect, const char *text, const char *name,
                           eon_origin origin, double *value, char plain[EON_NUMBER_BYTES],
                           eon_error *error) {
    if (eon_is_error_value(text)) {
        return eon_reject(error, origin,
                          "the %s is %.30s, where a spreadsheet could not work it out or show it; "
                          "mend that cell, and save the file again",
                          name, text);
    }
    char mark = certain_decimal_mark(text);
    const char *doubtful = mark ? NULL : strpbrk(text, ",.");
    if (doubtful && !strchr(doubtful + 1, *doubtful)) {
        const bool point_is_usual =
            !dialect->decimal_comma && (dialect->decimal_point || dialect->separator != ';');
        if (*doubtful == '.' ? !point_is_usual
                             : !dialect->decimal_comma || dialect->decimal_point) {
            return eon_reject(error, origin,
                              "the %s '%s' is ambiguous: is '%c' a decimal mark, or between "
                              "thousands? leave it out, or add a 0 to the decimals",
                              name, text, *doubtful);
        }
        mark = *doubtful;
    }
    if (strlen(text) >= EON_NUMBER_BYTES || !standardise(text, mark, plain) ||
        !eon_parse_number(plain, value)) {
        return eon_reject(error, origin, "the %s '%.60s' is not a number; write one such as 120.5",
                          name, text);
    }
    if (dialect->doubt) {
        note_doubt(dialect->doubt, text, doubtful && mark == '.', *value, origin);
    }
    return true;
}

bool eon_read_number(const eon_dialect *dialect, const char *text, const char *name,
                     eon_origin origin, double *value, eon_error *error) {
    char plain[EON_NUMBER_BYTES];
    return eon_read_plain_number(dialect, text, name, origin, value, plain, error);
}

/* With commas between its thousands. */
static const char *grouped(double number, eon_arena *arena) {
    const char *digits = eon_arena_print(arena, "%.0f", number);
    eon_buffer text = {.arena = arena};
    for (size_t left = strlen(digits); left > 0; left--, digits++) {
        eon_buffer_print(&text, "%c%s", *digits, left > 1 && left % 3 == 1 ? "," : "");
    }
    return eon_buffer_text(&text);
}

void eon_report_doubt(const eon_dialect *dialect, bool are_lengths, eon_buffer *warnings) {
    const eon_doubt *doubt = dialect->doubt;
    if (!*doubt->first || doubt->is_settled || dialect->decimal_point ||
        (are_lengths && doubt->greatest_other > EON_HALF_THE_GLOBE_KM) ||
        (dialect->separator == ',' && !(are_lengths && doubt->has_plain))) {
        return;
    }
    eon_warn(warnings, doubt->origin,
             "the point in %s is read as a decimal one, but may be between thousands%s; leave such "
             "points out, or add a 0 to the decimals",
             doubt->first,
             are_lengths ? eon_arena_print(warnings->arena,
                                           ": the lengths add up to %.10g, and would to %s",
                                           doubt->sum, grouped(doubt->other_sum, warnings->arena))
                         : "");
}
