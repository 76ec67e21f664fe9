#include "report/tables/format.h"

#include "base/buffer.h"

#include <math.h>
#include <stdlib.h>

static const double LEAST_DECIMAL = 1e-9;

const char *eon_format_number(double value, int digits, eon_arena *arena) {
    const double size = fabs(value);
    if (size < LEAST_DECIMAL || !isfinite(size) || size >= 1e15) {
        return eon_arena_print(arena, "%.*g", digits, value);
    }
    const int decimals = EON_MAX(digits - 1 - (int)floor(log10(size)), 0);
    return eon_arena_print(arena, "%.*f", value == floor(value) ? 0 : decimals, value);
}

const char *eon_format_interval(double mean, double half_width, eon_arena *arena) {
    if (!(half_width > 0)) {
        return eon_format_number(mean, 3, arena);
    }
    const double size = fmax(fabs(mean), half_width);
    const int exponent = (int)floor(log10(size));
    const int decimals = EON_MIN(1 - (int)floor(log10(half_width)), 5 - exponent);
    if (size < LEAST_DECIMAL) {
        const double unit = pow(10, exponent);
        return eon_arena_print(arena, "%.*fe%d ± %.*fe%d", decimals + exponent, mean / unit,
                               exponent, decimals + exponent, half_width / unit, exponent);
    }
    return eon_arena_print(arena, "%.*f ± %.*f", EON_MAX(decimals, 0), mean, EON_MAX(decimals, 0),
                           half_width);
}

const char *eon_format_blocking(double mean, double half_width, eon_arena *arena) {
    return mean == 0 ? eon_arena_print(arena, "< %s", eon_format_number(half_width, 2, arena))
                     : eon_format_interval(mean, half_width, arena);
}

const char *eon_format_load(double erlang, eon_arena *arena) {
    return eon_arena_print(arena, erlang < 999999.5 ? "%g" : "%.0f", erlang);
}

const char *eon_format_duration(double seconds, eon_arena *arena) {
    static const char *const UNITS[] = {"s", "ms", "µs", "ns"};
    if (seconds >= 59.5) {
        const double minutes = round(seconds / 60);
        return seconds < 3599.5
                   ? eon_arena_print(arena, "%.0f min %02.0f s", floor(round(seconds) / 60),
                                     fmod(round(seconds), 60))
                   : eon_arena_print(arena, "%.0f h %02.0f min", floor(minutes / 60),
                                     fmod(minutes, 60));
    }
    int unit = 0;
    for (; seconds < 0.9995 && unit < EON_COUNT(UNITS) - 1; unit++) {
        seconds *= 1000;
    }
    return eon_arena_print(arena, "%.3g %s", seconds, UNITS[unit]);
}

const char *eon_format_amount(double amount, eon_arena *arena) {
    static const char *const PREFIXES[] = {"", " k", " M", " G", " T"};
    int prefix = 0;
    for (; amount >= 999.5 && prefix < EON_COUNT(PREFIXES) - 1; prefix++) {
        amount /= 1000;
    }
    return eon_arena_print(arena, "%.3g%s", amount, PREFIXES[prefix]);
}

const char *eon_format_ranges(const char *ascending, eon_arena *arena) {
    eon_buffer text = {.arena = arena};
    char *rest = NULL;
    for (long next = strtol(ascending, &rest, 10); next > 0;) {
        const long first = next;
        long last = first;
        while ((next = *rest ? strtol(rest + 1, &rest, 10) : 0) == last + 1) {
            last = next;
        }
        eon_buffer_print(&text, "%s%ld", text.length > 0 ? ", " : "", first);
        if (last > first) {
            eon_buffer_print(&text, "-%ld", last);
        }
    }
    return eon_buffer_text(&text);
}

const char *eon_format_count(double count, const char *one, const char *many, eon_arena *arena) {
    return eon_arena_print(arena, "%.0f %s", count, count == 1 ? one : many);
}
