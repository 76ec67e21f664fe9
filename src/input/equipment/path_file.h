/* A file of candidate paths, each pair's best first: a path on each line, perhaps after its source
 * and target, or Flex Net Sim's JSON of routes. A pair that has none takes those of its reverse. */
#pragma once

#include "base/fingerprint.h"
#include "input/config/config.h"

typedef struct {
    eon_listed_paths listed;
    int most; /* of any pair */
    eon_fingerprint fingerprint;
} eon_path_file;

/* A study reads each once. NULL after a failure. */
const eon_path_file *eon_read_path_file(const eon_network *network, const eon_config *config,
                                        const eon_value *file, eon_error *error);
