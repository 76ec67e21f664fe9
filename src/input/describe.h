/* The resolved settings that are stored with results, and the fingerprints that identify them.
 *
 * A fingerprint covers whatever can change a result and nothing else, so that a config can be
 * reformatted, moved, or given more loads without its finished runs being lost to it. A key with no
 * value is left out, so a new key that has no default disturbs no stored fingerprint. */
#pragma once

#include "input/config.h"

/* A failure shows in the arena. The label counts as part of a strategy. */
eon_description eon_describe_strategy(const eon_section *section, eon_arena *arena);

/* One value of [sweep], as applied. */
typedef struct {
    eon_key_id id;
    eon_setting setting;
} eon_swept;

/* Given the experiment's network and topology text. Each swept value counts in the fingerprint, so
 * that every combination is a scenario of its own, and so does the purpose, if any. */
eon_description eon_describe_scenario(const eon_experiment *experiment, const eon_config *config,
                                      const eon_swept *swept, int swept_count, const char *purpose);
