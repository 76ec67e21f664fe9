#include "features/wavebands/plan/methods.h"

#include "features/wavebands/plan/stages.h"

bool eon_plan_wavebands(const eon_problem *problem, const eon_banding *banding,
                        eon_method_id method, eon_banded_plan *plan, eon_arena *arena,
                        eon_error *error) {
    const bool by_path = method == EON_METHOD_DPP || method == EON_METHOD_SPP;
    *plan = (eon_banded_plan){.shares = method == EON_METHOD_SPP || method == EON_METHOD_SBSP,
                              .fibers = banding->fibers};
    eon_banding_work work = {
        .problem = problem,
        .banding = banding,
        .finder = eon_path_finder_create(problem->network, problem->k, problem->path_order, arena),
        .routes = EON_NEW(arena, eon_banded_route, problem->demand_count),
        .first_lightpaths = EON_NEW(arena, int, problem->demand_count),
        .taken = EON_NEW(arena, eon_chunk, eon_fibre_count(problem->network) * EON_MAX_CHUNKS),
        .plan = plan,
        .arena = arena,
    };
    for (int i = 0; !arena->failed && i < problem->demand_count; i++) {
        work.first_lightpaths[i] = plan->plan.count;
        plan->plan.count += problem->demands[i].slots;
    }
    plan->plan.lightpaths = EON_NEW(arena, eon_lightpath, plan->plan.count);
    eon_route_in_groups(&work);
    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    if (!(by_path ? eon_assign_first_fit : eon_assign_by_band)(&work, error)) {
        return false;
    }
    eon_plan_measure(&plan->plan, problem);
    return (method == EON_METHOD_BPHT || eon_add_backups(&work, !by_path, error)) &&
           (!arena->failed || eon_out_of_memory(error));
}
