/* The weight of each ordered pair of nodes, from `matrix` or from `hubs`. A study reads them once
 * and keeps them to its end, so they take no more room than their input. */
#pragma once

#include "input/config/config.h"

typedef struct {
    int node_count;
    eon_fingerprint fingerprint; /* of their table */

    const bool *is_hub; /* by node; or NULL for a matrix */
    double of_hub, of_other;

    const int *pairs; /* of a matrix: those that are not 0, as places in the table */
    const double *values;
    int count;
} eon_pair_weights;

/* Sets `weights` to NULL if the config leaves traffic uniform. It must have its topology. */
bool eon_read_pair_weights(const eon_pair_weights **weights, const eon_config *config,
                           eon_error *error);

/* As [source][target]. NULL for NULL, or if memory ran out. */
double *eon_pair_weights_table(const eon_pair_weights *weights, eon_arena *arena);
