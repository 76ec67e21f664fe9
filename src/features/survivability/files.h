/* The files of risk groups and of failures. Each adds a fingerprint of what it says to the
 * description. */
#pragma once

#include "features/survivability/settings.h"
#include "input/config/config.h"

enum {
    EON_MAX_GROUP_LINES = 100000
};

/* With no file, each link is a risk of its own. */
bool eon_read_risks(eon_risks *risks, eon_description *description, const eon_graph *graph,
                    const eon_config *config, eon_error *error);

bool eon_read_failure_script(eon_failures *failures, eon_description *description,
                             const eon_graph *graph, const eon_config *config, eon_error *error);
