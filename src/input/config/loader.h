/* What every command that reads a config does first: the file, --set, each combination of the sweep
 * in turn, and its topology. What the combinations share lives in the arena of the loader's
 * warnings, and the rest in that of each config's. */
#pragma once

#include "input/config/axes.h"

typedef struct {
    const char *path;
    const char *const *overrides; /* each SECTION.KEY=VALUE */
    int override_count;

    /* For a command that chooses its own loads: a word that sets its scenarios apart. The config
     * then need give no loads. */
    const char *purpose;

    bool is_stepped;   /* its config then needs no strategy */
    bool has_own_load; /* nor any loads */

    /* Ending with a NULL label; or NULL. It must outlive the study. */
    const eon_hosted_strategy *hosted;

    void (*on_scenario)(int checked, int count); /* while a study loads; or NULL */
} eon_study_source;

typedef struct {
    const char *purpose;
    bool is_stepped;
    const eon_hosted_strategy *hosted;
    eon_provenance provenance;
    eon_ini ini;
    eon_axes sweep;
    eon_swept swept[EON_MAX_SECTION_KEYS]; /* in the combination selected */
    eon_memo memo;
} eon_loader;

bool eon_loader_open(eon_loader *loader, const eon_study_source *source, eon_buffer *warnings,
                     eon_error *error);

bool eon_loader_select(eon_loader *loader, int combination, eon_config *config,
                       eon_buffer *warnings, eon_error *error);

/* Sets the config's topology, for a command of that scope. */
bool eon_read_topology(eon_config *config, int scope, eon_error *error);

/* The scopes of the commands that its sections are for. */
int eon_loader_scope(const eon_loader *loader);

/* Rejects a config that has no section for the command of that scope, but has for another. */
bool eon_loader_check_command(const eon_loader *loader, int scope, eon_error *error);

/* Completes and names the description of the combination selected, from the keys of that scope. The
 * name starts with `subject`, or if that is NULL with the topology's, which then counts as well.
 * Warns of keys outside the scope. */
void eon_loader_describe(const eon_loader *loader, const eon_config *config, int scope,
                         const char *subject, eon_description *description);
