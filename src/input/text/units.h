/* Units of length, each as the kilometres in it. */
#pragma once

/* NaN unless the whole text is one, such as "m" or "Miles". */
double eon_length_unit(const char *text);

/* The one that a heading or a name such as lengthInKm mentions, or NaN. */
double eon_mentioned_length_unit(const char *name);

/* Where the unit starts in a value such as "80 km", or else its end. */
const char *eon_length_unit_in(const char *value);
