/* A config whose sections, keys and values are each known to be valid, with the defaults filled in.
 * What they mean together is left to the code that builds a study. */
#pragma once

#include "base/memo.h"
#include "input/config/ini.h"
#include "input/config/value.h"
#include "input/topology/topology.h"
#include "sim/study.h"

/* The values of one labelled section, or of all the others together. */
typedef struct {
    const char *kind; /* NULL for the others */
    const char *label;
    eon_origin origin;
    eon_value values[EON_KEY_COUNT];
    eon_ini_entry *extras; /* keys that only the section's plug-in can know */
    size_t extra_count, extra_capacity;
} eon_section;

/* A strategy that the calling program serves. It takes the place of a plug-in in its section. */
typedef struct {
    const char *label;
    const char *identity; /* of its code */
    const eonsim_strategy *calls;
    void *data;
} eon_hosted_strategy;

typedef struct {
    const char *file;
    eon_arena *arena;
    eon_buffer *warnings;
    eon_memo *memo;               /* of what files hold: it outlasts the config */
    const eon_topology *topology; /* once it has been read */
    eon_section plain;
    eon_section *labelled; /* in the file's order */
    int labelled_count;

    /* From the loader. */
    int combination;
    bool is_stepped;
    const eon_hosted_strategy *hosted;
} eon_config;

/* Ignores [sweep]. Allocates from the arena of the warnings. */
bool eon_config_read(eon_config *config, const eon_ini *ini, eon_buffer *warnings,
                     eon_error *error);

/* The id of a key of that kind of section. Rejects one that it does not have, with a suggestion. */
bool eon_config_key(const char *kind, const char *name, eon_origin origin, eon_key_id *id,
                    eon_arena *arena, eon_error *error);

/* Whether the entry may be a parameter of the section's plug-in: its key is unknown, or has a
 * number and is newer than some plug-ins. The section may be NULL. */
bool eon_is_for_plugin(const eon_ini_section *section, const eon_ini_entry *entry);

/* The first item of a key that has a value. */
static inline double eon_section_number(const eon_section *section, eon_key_id id) {
    return section->values[id].items[0];
}

static inline int eon_section_int(const eon_section *section, eon_key_id id) {
    return (int)eon_section_number(section, id);
}

/* Whether the config gives the key, with that among its items. */
static inline bool eon_section_lists(const eon_section *section, eon_key_id id, double item) {
    bool found = false;
    for (int i = 0; section->values[id].given && i < section->values[id].count; i++) {
        found = found || section->values[id].items[i] == item;
    }
    return found;
}

static inline bool eon_config_has_snr(const eon_config *config) {
    return config->plain.values[EON_KEY_SNR_MODEL].text;
}

/* How many sections there are of a labelled kind. */
int eon_config_count(const eon_config *config, const char *kind);

/* The path of an input file, which is relative to the config. One given on the command line may
 * instead be relative to the working folder. */
const char *eon_config_path(const eon_config *config, const eon_value *value);
