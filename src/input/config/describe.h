/* The resolved settings that are stored with results, and the fingerprints that identify them.
 *
 * A fingerprint covers whatever can change a result and nothing else, so that a config can be
 * reformatted, moved, or given more loads without its finished runs being lost to it. A key with no
 * value is left out, and so is an EON_ADDED key at its default, so a new key disturbs no stored
 * fingerprint. */
#pragma once

#include "input/config/config.h"

/* Throughout, a failure shows in the arena. Settings added before a description is completed count
 * in its fingerprint. */
void eon_describe_setting(eon_description *description, const char *key, const char *value,
                          eon_arena *arena);

/* The same, with the fingerprint of what the digest has taken in as its value. */
void eon_describe_digest(eon_description *description, const char *key, eon_digest digest,
                         eon_arena *arena);

/* Completes a strategy's. The label counts as part of it. */
void eon_describe_strategy(eon_description *description, const eon_section *section,
                           eon_arena *arena);

/* One value of [sweep], as applied. */
typedef struct {
    eon_key_id id;
    eon_setting setting;
} eon_swept;

/* Completes a scenario's, given its topology, with the keys of that scope. Each swept value counts
 * in the fingerprint, so that every combination is a scenario of its own. */
void eon_describe_scenario(eon_description *description, const eon_config *config, int scope,
                           const eon_swept *swept, int swept_count);
