/* A file of demands: a table of source, target, size and perhaps a path or, for sizes in Gb/s, a
 * beta, in that order or under a header; or a square matrix of sizes. */
#pragma once

#include "input/traffic/pair_table.h"
#include "plan/problem.h"

typedef struct {
    const eon_network *network;
    eon_buffer *warnings; /* and the arena */
    eon_error *error;
    bool in_gbps; /* or else in slots */
    int most;
    int parts[EON_MAX_NODES];
    eon_pair_entry *demands;
    size_t count, capacity;
} eon_demand_list;

eon_demand_list eon_demand_list_create(const eon_network *network, eon_buffer *warnings,
                                       eon_error *error);

/* Rejects a demand that has no route, or no positive size, or is one too many. */
bool eon_demand_list_add(eon_demand_list *list, eon_pair_entry demand);

/* Adds one of that size for every ordered pair. */
bool eon_list_all_pairs(eon_demand_list *list, const eon_value *value);

bool eon_read_demand_file(eon_demand_list *list, const eon_config *config, const eon_value *file);
