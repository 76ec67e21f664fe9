/* The [sweep] section. Each line is SECTION.KEY = values, and each combination of the values is one
 * scenario. Commas separate the values, or | where a value is itself a list. */
#pragma once

#include "input/config/describe.h"

enum {
    EON_MAX_SCENARIOS = 10000
};

typedef struct {
    eon_key_id id;
    const char *name; /* SECTION.KEY */
    eon_origin origin;
    const char **values;
    size_t count, capacity;
} eon_axis;

typedef struct {
    eon_axis *axes;
    int axis_count;
    int combinations; /* 1 if there is no sweep */
} eon_axes;

bool eon_axes_read(eon_axes *sweep, const eon_ini *ini, eon_buffer *warnings, eon_error *error);

/* Sets one combination's values in the INI, and lists them, one for each axis. The first axis
 * varies slowest. */
bool eon_axes_apply(const eon_axes *sweep, int combination, eon_ini *ini, eon_swept *swept,
                    eon_error *error);
