#include "input/text/units.h"

#include "input/text/header.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

static const struct {
    double km;
    const char *const *words;
} UNITS[] = {
    {1, EON_WORDS("km", "kms", "kilometer", "kilometre", "kilometers", "kilometres")},
    {1.852, EON_WORDS("nmi", "nautical miles")},
    {1.609344, EON_WORDS("mi", "mile", "miles")},
    {0.001, EON_WORDS("m", "meter", "metre", "meters", "metres", "metros")},
    {0.3048, EON_WORDS("kft")},
    {0.0003048, EON_WORDS("ft", "feet")},
};

double eon_length_unit(const char *text) {
    for (int i = 0; i < EON_COUNT(UNITS); i++) {
        if (eon_find_word(text, UNITS[i].words) >= 0) {
            return UNITS[i].km;
        }
    }
    return NAN;
}

double eon_mentioned_length_unit(const char *name) {
    for (int i = 0; i < EON_COUNT(UNITS); i++) {
        if (eon_mentions(name, UNITS[i].words)) {
            return UNITS[i].km;
        }
    }
    return NAN;
}

const char *eon_length_unit_in(const char *value) {
    const char *end = value + strlen(value);
    const char *unit = end;
    while (unit > value && isalpha((unsigned char)unit[-1])) {
        unit--;
    }
    return unit > value && !isnan(eon_length_unit(unit)) ? unit : end;
}
