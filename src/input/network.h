/* The network that a config describes, from [network] and its rates or modulations. */
#pragma once

#include "input/config.h"

/* The graph must outlive the network. */
bool eon_read_network(eon_network *network, const eon_config *config, const eon_graph *graph,
                      eon_error *error);
