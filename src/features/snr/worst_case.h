/* The check `worst-case`: which starts of a walk would be admissible with the rest of each line's
 * spectrum lit, and every core beside it. What it works out for a mode and a start is kept. */
#pragma once

#include "features/snr/walk.h"

typedef struct eon_worst_case eon_worst_case;

/* A failure shows in the arena, here and later. */
eon_worst_case *eon_worst_case_create(const eon_network *network, const eon_snr_settings *settings,
                                      eon_arena *arena);

/* As a constraint's `narrow`, `burden` and `reach`. */
bool eon_worst_case_narrow(eon_worst_case *self, const eon_walk *walk, uint64_t *starts,
                           bool lowest_only);
double eon_worst_case_burden(eon_worst_case *self, const eon_placement *one_link);
eon_length eon_worst_case_reach(eon_worst_case *self, const eon_named_mode *mode, int band,
                                int core);
