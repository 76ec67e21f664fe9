/* The optional features. Each lives in a folder of its own here, and nothing outside includes from
 * that folder but a command of the same name. It meets the rest through tables:
 *
 *   features/features.c     what it reads from a config, and tells of results
 *   input/config/keys.[ch]  its keys
 *   network/causes.h        its causes of blocking, which eonsim.h numbers
 *   sim/metrics.c           its metrics
 *   strategy/registry.c     its routers and allocators
 *   plan/method.c, solve.c  its planning methods, and their solver */
#pragma once

#include "input/config/config.h"
#include "plan/job.h"
#include "store/results.h"

/* Any function may be NULL. Each is called for every config, and does nothing where the feature is
 * not asked for. */
typedef struct {
    /* For a network that has its rates: imposes its constraints, and describes what the keys do not
     * say. */
    bool (*read_network)(eon_network *network, eon_description *description, eon_config *config,
                         eon_error *error);

    /* For a strategy that has its router and allocator: reads the feature's keys of the section,
     * attaches its extension, and rejects what cannot work together. */
    bool (*read_strategy)(eon_strategy *strategy, const eon_section *section,
                          const eon_network *network, const eon_config *config, eon_error *error);

    /* For one that has all else. */
    bool (*read_experiment)(eon_experiment *experiment, const eon_config *config, eon_error *error);

    /* For a job that has its network and its demands. */
    bool (*read_plan)(eon_plan_job *job, const eon_config *config, eon_error *error);

    /* Adds lines that a reader of a stored scenario's results needs. */
    void (*note)(eon_buffer *notes, eon_database *database, const char *scenario);
} eon_feature;

/* Each of these calls its namesake in every feature. */
bool eon_features_read_network(eon_network *network, eon_description *description,
                               eon_config *config, eon_error *error);
bool eon_features_read_strategy(eon_strategy *strategy, const eon_section *section,
                                const eon_network *network, const eon_config *config,
                                eon_error *error);
bool eon_features_read_experiment(eon_experiment *experiment, const eon_config *config,
                                  eon_error *error);
bool eon_features_read_plan(eon_plan_job *job, const eon_config *config, eon_error *error);
void eon_features_note(eon_buffer *notes, eon_database *database, const char *scenario);
