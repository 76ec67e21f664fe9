/* The slots that shared backups hold, dark, and which of them a further one could share.
 *
 * Backups that share a slot share no risk. So each risk has at most one holder in a slot, and a set
 * of slots for each risk and fibre says all. A search costs O(hops × risks + width) operations on
 * sets, a candidate.
 */
#pragma once

#include "features/survivability/risks.h"
#include "sim/engine_host.h"

typedef struct eon_shared_backups eon_shared_backups;

/* The memory that a run may take for them. */
double eon_shared_backups_bytes(const eon_exposure *exposure);

/* NULL if memory ran out. */
eon_shared_backups *eon_shared_backups_create(eon_engine_host *host, const eon_exposure *exposure);

/* For a working path of those risks: the combination and start that reserve the fewest new
 * slot-hops, and the first of equals. Returns whether there is any. */
bool eon_find_shared_backup(eon_shared_backups *self, eon_numbers risks, int rate,
                            const eon_candidate *candidates, eon_placement *backup);

/* Adds to a fibre's set of slots those that such a backup could share. */
void eon_add_shareable(const eon_shared_backups *self, eon_numbers risks, int layer, int fibre,
                       uint64_t *slots);

void eon_hold_shared(eon_shared_backups *self, eon_numbers risks, const eon_placement *backup);
void eon_release_shared(eon_shared_backups *self, eon_numbers risks, const eon_placement *backup);

/* Whether no backup that is in use has one of its slots. */
bool eon_is_unclaimed(const eon_shared_backups *self, const eon_placement *backup);

/* It comes into use, or goes out of use. */
void eon_toggle_claim(eon_shared_backups *self, const eon_placement *backup);

/* For one that holds what the original does: takes over its count of the fibres' use. */
void eon_shared_backups_copy(eon_shared_backups *self, const eon_shared_backups *original);

/* Draws each run of held slots as a block. */
void eon_draw_shared(const eon_shared_backups *self, eon_final_spectrum drawn);
