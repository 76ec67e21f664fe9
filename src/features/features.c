#include "features/features.h"

extern const eon_feature eon_wavebands_feature, eon_crosstalk_feature, eon_snr_feature,
    eon_survivability_feature, eon_defragmentation_feature, eon_timeline_feature;

/* Constraints narrow a route in this order, which must be that of their causes. */
static const eon_feature *const FEATURES[] = {&eon_wavebands_feature,
                                              &eon_crosstalk_feature,
                                              &eon_snr_feature,
                                              &eon_survivability_feature,
                                              &eon_defragmentation_feature,
                                              &eon_timeline_feature,
                                              NULL};

bool eon_features_read_network(eon_network *network, eon_description *description,
                               eon_config *config, eon_error *error) {
    bool valid = true;
    for (const eon_feature *const *own = FEATURES; valid && *own; own++) {
        valid = !(*own)->read_network || (*own)->read_network(network, description, config, error);
    }
    return valid;
}

bool eon_features_read_strategy(eon_strategy *strategy, const eon_section *section,
                                const eon_network *network, const eon_config *config,
                                eon_error *error) {
    bool valid = true;
    for (const eon_feature *const *own = FEATURES; valid && *own; own++) {
        valid = !(*own)->read_strategy ||
                (*own)->read_strategy(strategy, section, network, config, error);
    }
    return valid;
}

bool eon_features_read_experiment(eon_experiment *experiment, const eon_config *config,
                                  eon_error *error) {
    bool valid = true;
    for (const eon_feature *const *own = FEATURES; valid && *own; own++) {
        valid = !(*own)->read_experiment || (*own)->read_experiment(experiment, config, error);
    }
    return valid;
}

bool eon_features_read_plan(eon_plan_job *job, const eon_config *config, eon_error *error) {
    bool valid = true;
    for (const eon_feature *const *own = FEATURES; valid && *own; own++) {
        valid = !(*own)->read_plan || (*own)->read_plan(job, config, error);
    }
    return valid;
}

void eon_features_note(eon_buffer *notes, eon_database *database, const char *scenario) {
    for (const eon_feature *const *own = FEATURES; *own; own++) {
        if ((*own)->note) {
            (*own)->note(notes, database, scenario);
        }
    }
}
