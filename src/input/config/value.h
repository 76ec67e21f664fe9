/* One key's value, checked against the key's type and range. */
#pragma once

#include "base/warnings.h"
#include "input/config/keys.h"

enum {
    EON_MAX_LIST_ITEMS = 100000
};

/* An item of a choice is its word's place. A word that stands for a number is EON_WORD(place),
 * counted down from the least of the key's range if that is negative. */
#define EON_WORD(place) (-1 - (place))

typedef struct {
    const char *text;  /* NULL if the key was not given and has no default */
    eon_origin origin; /* of the key, or else of its section */
    bool given;
    bool several; /* a list is allowed, whatever the key */
    double *items;
    int count;
    const char **bands; /* by item, if each is for a band; otherwise NULL */
} eon_value;

/* Fills in the items from the text, in the arena of the warnings. */
bool eon_value_parse(eon_value *value, eon_key_id id, eon_buffer *warnings, eon_error *error);

/* The items from `first`, `count` of them, in their standard spelling; or the text. */
const char *eon_value_spell(const eon_value *value, eon_key_id id, int first, int count,
                            eon_arena *arena);
