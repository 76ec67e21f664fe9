/* The backup candidates of a working path: the k best paths that share no risk with it. A run finds
 * each list once, and keeps it under the path. */
#pragma once

#include "features/survivability/risks.h"
#include "strategy/strategy.h"

typedef struct eon_backup_paths eon_backup_paths;

/* NULL if memory ran out. Otherwise it must be freed before the arena. */
eon_backup_paths *eon_backup_paths_create(const eon_exposure *exposure,
                                          const eonsim_context *context);
void eon_backup_paths_free(eon_backup_paths *self);

/* Forgets all lists if there are very many. It may be NULL. */
void eon_backup_paths_trim(eon_backup_paths *self);

/* The list lasts until a trim. A failure gives NULL, and shows in the context. With
 * `by_address`, which must be the same in every call, the working path must last. */
const eon_candidate *eon_backup_paths_of(eon_backup_paths *self, const eonsim_request *request,
                                         eonsim_path working, bool by_address);
