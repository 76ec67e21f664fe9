#pragma once

#include "features/wavebands/plan/banding.h"
#include "plan/method.h"

/* Plans by bpht, dpp, spp, dbsp or sbsp. */
bool eon_plan_wavebands(const eon_problem *problem, const eon_banding *banding,
                        eon_method_id method, eon_banded_plan *plan, eon_arena *arena,
                        eon_error *error);
