/* An INI file as sections of keys and values, each with its line. inih does the parsing.
 *
 * Keys and section kinds may be in any letter case and lines may be indented; there are no
 * continuation lines. A comment starts with ; or #, at the start of a line or after a blank. */
#pragma once

#include "base/text.h"

enum {
    EON_MAX_SECTIONS = 1000,
    EON_MAX_SECTION_KEYS = 100,
};

typedef struct {
    const char *key; /* in lower case, but for the labels in [sweep] */
    const char *value;
    eon_origin origin;
} eon_ini_entry;

/* [kind] or [kind.label]. */
typedef struct {
    const char *kind;  /* in lower case */
    const char *label; /* or "" */
    eon_origin origin;
    eon_ini_entry *entries;
    size_t count, capacity;
} eon_ini_section;

typedef struct {
    eon_arena *arena;
    const char *file;
    eon_ini_section *sections;
    size_t count, capacity;
} eon_ini;

/* Rejects a repeated key. A section that is opened twice is one section. */
bool eon_ini_parse(eon_ini *ini, const eon_text *text, eon_arena *arena, eon_error *error);

/* Sets SECTION.KEY, in place of any value that it has. */
bool eon_ini_set(eon_ini *ini, const char *name, const char *value, eon_origin origin,
                 eon_error *error);

/* The entry, or NULL. */
eon_ini_entry *eon_ini_find_entry(const eon_ini_section *section, const char *key);

/* The section, or NULL. */
eon_ini_section *eon_ini_find(const eon_ini *ini, const char *kind, const char *label);
