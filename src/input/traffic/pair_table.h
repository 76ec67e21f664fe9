/* A file that says something of ordered pairs of nodes: traffic, demands, betas or lightpaths. It
 * is a list of source, target and more, a square matrix, or a topology's own demands. One reader
 * takes them all, and a form says what the columns mean. */
#pragma once

#include "input/config/config.h"
#include "input/traffic/pair_form.h"

/* Passes on every entry of the file that the key names, in order, and then any that
 * `symmetric = yes` adds. The config must have its topology. */
bool eon_read_pair_table(const eon_pair_reader *reader, const eon_config *config,
                         const eon_value *file, eon_error *error);
