/* What was swept, as the scenarios' names tell it: "nsfnet network.slots=40". */
#pragma once

#include "store/results.h"

enum {
    EON_MAX_SWEPT_KEYS = 4,
    EON_MAX_FAMILIES = 12,
};

/* Two scenarios or more, whose names differ in one key's value alone. */
typedef struct {
    const char *name; /* without that */
    eon_table rows;   /* of the summary */
    int scenarios;
} eon_family;

typedef struct {
    const char *key;
    eon_family families[EON_MAX_FAMILIES];
    int count;
    bool has_more; /* families than these */
} eon_swept_key;

/* The first keys that were swept. Returns how many there are. */
int eon_find_swept_keys(eon_swept_key sweeps[EON_MAX_SWEPT_KEYS], eon_database *database,
                        const eon_table *summary, eon_arena *arena);

/* The text of the key's value in a scenario's name. */
const char *eon_swept_value(const char *scenario, const char *key, eon_arena *arena);
