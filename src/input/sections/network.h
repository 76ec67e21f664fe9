/* The network that a config describes, from [network] and its rates or modulations. */
#pragma once

#include "input/config/config.h"
#include "input/traffic/trace.h"
#include "plan/problem.h"

/* Reads the topology, and sets the problem's network and guard. */
bool eon_read_static_network(eon_problem *problem, eon_config *config, eon_error *error);

/* The graph must outlive the network. The trace may be NULL. */
bool eon_read_network(eon_network *network, eon_description *description, eon_config *config,
                      const eon_trace_file *trace, eon_error *error);
