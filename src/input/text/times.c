#include "input/text/times.h"

#include "input/text/header.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static const char DIGITS[] = "0123456789";
static const double MOST_DIGITS = 1e30;

static bool fits(__int128 digits) {
    const __int128 most = (__int128)MOST_DIGITS;
    return digits < most && digits > -most;
}

static eon_time exactly(__int128 digits, int exponent) {
    static const double POWERS[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    const __int128 size = digits < 0 ? -digits : digits;
    eon_time time = {0, fits(digits), exponent, digits};
    /* Both operands are exact, so the one operation rounds correctly (Clinger, 1990). */
    if (size < (int64_t)1 << 53 && abs(exponent) < EON_COUNT(POWERS)) {
        const double whole = (double)(int64_t)digits;
        time.value = exponent < 0 ? whole / POWERS[-exponent] : whole * POWERS[exponent];
        return time;
    }
    const long long half = 1000000000000000000;
    char text[64];
    snprintf(text, sizeof text, "%s%lld%018llde%d", digits < 0 ? "-" : "", (long long)(size / half),
             (long long)(size % half), exponent);
    time.value = strtod(text, NULL);
    return time;
}

/* Of a number as C writes it. */
static eon_time from_plain(const char *plain, double value) {
    eon_time time = {.value = value, .is_exact = true};
    const char *at = plain + strspn(plain, "+-");
    for (bool is_fraction = false; time.is_exact && (isdigit((unsigned char)*at) || *at == '.');
         at++) {
        time.digits = *at == '.' ? time.digits : 10 * time.digits + (*at - '0');
        time.exponent -= is_fraction;
        time.is_exact = fits(time.digits);
        is_fraction = is_fraction || *at == '.';
    }
    const long exponent = time.is_exact && *at ? strtol(at + 1, NULL, 10) : 0;
    time.is_exact = time.is_exact && exponent > -400 && exponent < 400;
    time.exponent += time.is_exact ? (int)exponent : 0;
    time.digits *= *plain == '-' ? -1 : 1;
    return time;
}

eon_time eon_time_sum(eon_time a, eon_time b) {
    eon_time *coarser = a.exponent > b.exponent ? &a : &b;
    while (a.is_exact && b.is_exact && a.exponent != b.exponent) {
        coarser->digits *= 10;
        coarser->exponent--;
        coarser->is_exact = fits(coarser->digits);
    }
    return a.is_exact && b.is_exact ? exactly(a.digits + b.digits, a.exponent)
                                    : (eon_time){.value = a.value + b.value};
}

eon_time eon_time_difference(eon_time a, eon_time b) {
    return eon_time_sum(a, (eon_time){-b.value, b.is_exact, b.exponent, -b.digits});
}

eon_time eon_time_product(eon_time a, eon_time b) {
    /* A unit has at most six digits. */
    return a.is_exact && b.is_exact && b.digits < 1000000
               ? exactly(a.digits * b.digits, a.exponent + b.exponent)
               : (eon_time){.value = a.value * b.value};
}

eon_time eon_mentioned_time_unit(const char *heading) {
    const struct {
        int digits, exponent;
        const char *const *words;
    } units[] = {
        {1, -9, EON_WORDS("ns", "nsec", "nanosec")},
        {1, -6, EON_WORDS("us", "µs", "μs", "usec", "microsec")},
        {1, -3, EON_WORDS("ms", "msec", "millis")},
        {1, 0, EON_WORDS("s", "sec", "secs", "second")},
        {60, 0, EON_WORDS("min", "mins", "minute")},
        {3600, 0, EON_WORDS("h", "hr", "hrs", "hour")},
        {86400, 0, EON_WORDS("d", "day", "days")},
        {604800, 0, EON_WORDS("week")},
    };
    for (int i = 0; i < EON_COUNT(units); i++) {
        if (eon_mentions(heading, units[i].words)) {
            return exactly(units[i].digits, units[i].exponent);
        }
    }
    return exactly(0, 0);
}

eon_time_form eon_time_form_of(const char *text) {
    const size_t lead = strspn(text, DIGITS);
    const char *next = text + lead + (text[lead] != '\0');
    if (lead > 0 && text[lead] && strchr("-/.", text[lead]) && strspn(next, DIGITS) > 0 &&
        next[strspn(next, DIGITS)] == text[lead] &&
        (text[lead] != '.' || strspn(next, DIGITS) < 3)) {
        return EON_TIME_DATE;
    }
    return lead > 0 && text[lead] == ':' ? EON_TIME_CLOCK : EON_TIME_NUMBER;
}

/* Steps over one of the marks, if there are any, and a number up to `most`. NULL if that is not
 * there. */
static const char *take_field(const char *at, const char *marks, int most, int *value) {
    if (!at || (*marks && (!*at || !strchr(marks, *at++)))) {
        return NULL;
    }
    const size_t length = strspn(at, DIGITS);
    *value = length > 0 && length < 8 ? (int)strtol(at, NULL, 10) : most + 1;
    return *value <= most ? at + length : NULL;
}

/* Steps over H:MM:SS.f, of which a date's time may leave out the seconds. */
static const char *take_clock(const char *at, bool is_of_date, eon_time *time) {
    int fields[3] = {0};
    at = take_field(take_field(at, is_of_date ? "Tt " : "", is_of_date ? 24 : 9999999, &fields[0]),
                    ":", 59, &fields[1]);
    at = at && is_of_date && *at != ':' ? at : take_field(at, ":", 60, &fields[2]);
    __int128 digits = (int64_t)fields[0] * 3600 + (int64_t)fields[1] * 60 + fields[2];
    int exponent = 0;
    at = at && (*at == '.' || *at == ',') ? at + 1 : at;
    for (; at && isdigit((unsigned char)*at) && exponent > -15; exponent--) {
        digits = 10 * digits + (*at++ - '0');
    }
    *time = exactly(digits, exponent);
    return at;
}

/* In seconds ahead of UTC. Returns false unless the text ends with that. */
static bool take_zone(const char *at, int *seconds) {
    int fields[2] = {0};
    at += *at == ' ';
    const char *end = take_field(at, "+-", 2359, &fields[0]);
    if (end && *end == ':') {
        end = take_field(end, ":", 59, &fields[1]);
    } else if (end && end - at > 3) {
        fields[1] = fields[0] % 100;
        fields[0] /= 100;
    }
    *seconds = (*at == '-' ? -60 : 60) * (60 * fields[0] + fields[1]);
    return end ? !*end : eon_find_word(at, EON_WORDS("", "Z", "UTC", "GMT")) >= 0;
}

static bool parse_date(const char *text, eon_time *time) {
    int date[3] = {0};
    int zone = 0;
    const char *at = strspn(text, DIGITS) == 4 ? take_field(text, "", 9999, &date[0]) : NULL;
    at = take_field(take_field(at, "-/", 12, &date[1]), "-/", 31, &date[2]);
    *time = exactly(0, 0);
    at = at && *at ? take_clock(at, true, time) : at;
    struct tm day = {.tm_year = date[0] - 1900, .tm_mon = date[1] - 1, .tm_mday = date[2]};
    const time_t midnight = timegm(&day);
    if (!at || !take_zone(at, &zone) || day.tm_mday != date[2] || date[1] == 0) {
        return false;
    }
    *time = eon_time_sum(*time, exactly(midnight - zone, 0));
    return true;
}

bool eon_read_time(const eon_dialect *dialect, eon_time_form form, const char *text,
                   const char *name, eon_origin origin, eon_time *time, eon_error *error) {
    if (form == EON_TIME_NUMBER || eon_is_error_value(text)) {
        char plain[EON_NUMBER_BYTES];
        double value = 0;
        const bool valid = eon_read_plain_number(dialect, text, name, origin, &value, plain, error);
        *time = from_plain(valid ? plain : "0", value);
        return valid;
    }
    const char *end = form == EON_TIME_CLOCK ? take_clock(text, false, time) : NULL;
    return (form == EON_TIME_CLOCK ? end && !*end : parse_date(text, time)) ||
           eon_reject(error, origin,
                      "the %s '%.60s' is no time, or can be read in two ways; write the "
                      "whole column as %s, or as numbers",
                      name, text,
                      form == EON_TIME_CLOCK ? "hours:minutes:seconds" : "2024-03-01 10:00:00");
}
