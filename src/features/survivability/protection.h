/* Finding a backup for a working placement, and holding it.
 *
 * A dedicated backup is a lightpath like any other. A shared one is dark until it is needed. */
#pragma once

#include "features/survivability/backup_paths.h"
#include "features/survivability/settings.h"
#include "features/survivability/shared_backups.h"

typedef struct {
    const eon_placement *placement; /* one of the next two's; NULL if there is none */
    eon_connection *lit;
    eon_placement dark;
    eon_fibre *storage; /* of the dark one's path */
    int storage_hops;
} eon_backup;

typedef struct {
    eon_engine_host *host;
    const eon_survivability_settings *settings;
    bool paths_last;            /* every working path is a candidate, and so known by its address */
    bool is_placed_at_once;     /* eon_has_backup leaves the backup in `found`, as that has no side
                                   effect */
    eon_backup_paths *paths;    /* NULL if the router searches */
    eon_shared_backups *shared; /* or NULL */
    int64_t backup_slots;       /* lit, in all fibres */

    /* The last answer of eon_has_backup, which holds until the spectrum changes. */
    struct {
        const eon_fibre *path; /* NULL if there is none */
        int64_t moves;
        const eon_candidate *candidates;
        bool exists;
    } last;

    eon_numbers risks;
    bool *is_exposed;
    uint64_t *saved_rows;
    eon_fibre *working_path, *found_path;
    uint8_t *working_cores;
    eon_placement found;
} eon_protection;

/* A failure shows in the host's arena. */
void eon_protection_start(eon_protection *self, eon_engine_host *host,
                          const eon_survivability_settings *settings);

/* Says that another request is being decided. */
static inline void eon_protection_forget(eon_protection *self) {
    self->last.path = NULL;
    eon_backup_paths_trim(self->paths);
}

/* For a router that does not search. It may be asked while that is at work. */
bool eon_has_backup(eon_protection *self, const eonsim_request *request, eonsim_path working);

/* Gives a decision that accepts its backup, which lasts until the next call; or blocks it. */
void eon_protect_decision(eon_protection *self, const eonsim_request *request,
                          eon_decision *decision);

/* For a connection that has its working placement, from that time on. */
void eon_hold_backup(eon_protection *self, eon_backup *backup, const eon_connection *connection,
                     const eon_placement *placement, double since);

/* The connection must still have the working path that it had. */
void eon_release_backup(eon_protection *self, eon_backup *backup, const eon_connection *connection);
