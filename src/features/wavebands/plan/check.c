#include "features/wavebands/plan/check.h"

#include "plan/check.h"

#include <string.h>

static bool check_demands(const eon_plan *plan, const eon_problem *problem, eon_error *error) {
    int id = 0;
    for (const eon_lightpath *demand = problem->demands;
         demand < problem->demands + problem->demand_count; demand++) {
        for (const int end = id + demand->slots; id < end; id++) {
            const eon_lightpath *own = id < plan->count ? &plan->lightpaths[id] : NULL;
            if (!own || own->source != demand->source || own->target != demand->target ||
                own->slots != 1 || !eon_keeps_route(own->path, demand->path)) {
                return eon_fail(error, "lightpath %d is not what its demand asks for", id);
            }
        }
    }
    return id == plan->count || eon_fail(error, "there are more lightpaths than were asked for");
}

/* Whether it stands in for a stretch of the lightpath's route, from one end of that to the other.
 */
static bool stands_in(const eon_backup *backup, const eon_lightpath *lightpath,
                      const eon_network *network) {
    const eonsim_path stretch = backup->working.path;
    const int last = stretch.fibres[stretch.hops - 1];
    bool found = false;
    for (int hop = 0; !found && hop + stretch.hops <= lightpath->path.hops; hop++) {
        found = memcmp(lightpath->path.fibres + hop, stretch.fibres,
                       (size_t)stretch.hops * sizeof(eon_fibre)) == 0;
    }
    return found && backup->spare.slots == backup->working.slots &&
           backup->spare.source == eon_fibre_tail(network, stretch.fibres[0]) &&
           backup->spare.target == eon_fibre_head(network, last);
}

/* `covers` is by slot: the backup for it on that arc, plus 1. */
static bool check_arc(const eon_banded_plan *plan, const eon_network *network, int arc,
                      size_t *covers, eon_error *error) {
    memset(covers, 0, (size_t)plan->plan.max_slot * sizeof *covers);
    for (size_t i = 0; i < plan->backup_count; i++) {
        const eon_lightpath *working = &plan->backups[i].working;
        for (int hop = 0; hop < working->path.hops; hop++) {
            for (int slot = working->first_slot;
                 working->path.fibres[hop] == arc &&
                 slot < EON_MIN(eon_end_slot(working), plan->plan.max_slot);
                 slot++) {
                covers[slot] = i + 1;
            }
        }
    }
    for (int id = 0; id < plan->plan.count; id++) {
        const eon_lightpath *own = &plan->plan.lightpaths[id];
        const eon_backup *backup =
            covers[own->first_slot] > 0 ? &plan->backups[covers[own->first_slot] - 1] : NULL;
        for (int hop = 0; hop < own->path.hops; hop++) {
            if (own->path.fibres[hop] == arc && (!backup || !stands_in(backup, own, network) ||
                                                 eon_crosses(backup->spare.path, arc / 2))) {
                return eon_fail(error, "lightpath %d has no backup that avoids it", id);
            }
        }
    }
    return true;
}

static bool check_lit(const eon_banded_plan *plan, const eon_problem *problem, int cut,
                      eon_plan *lit, eon_error *error) {
    eon_list_lit(plan, cut, lit);
    eon_plan_measure(lit, problem);
    return eon_check_spectrum(lit, problem, error) &&
           (lit->max_slot <= plan->fibers * problem->network->grid.slots ||
            eon_fail(error, "it uses more fibres than it says"));
}

bool eon_check_banded_plan(const eon_banded_plan *plan, const eon_problem *problem,
                           bool is_protected, eon_error *error) {
    const eon_graph *graph = problem->network->graph;
    eon_arena arena = {0};
    eon_plan lit = {.lightpaths = EON_NEW(&arena, eon_lightpath,
                                          (size_t)plan->plan.count + plan->backup_count)};
    size_t *covers = EON_NEW(&arena, size_t, plan->plan.max_slot);
    bool sound = (!arena.failed || eon_out_of_memory(error)) &&
                 check_demands(&plan->plan, problem, error) &&
                 eon_check_spectrum(&plan->plan, problem, error) &&
                 check_lit(plan, problem, -1, &lit, error);
    for (int link = 0; sound && is_protected && link < graph->link_count; link++) {
        sound = check_arc(plan, problem->network, 2 * link, covers, error) &&
                check_arc(plan, problem->network, 2 * link + 1, covers, error) &&
                (!plan->shares || check_lit(plan, problem, link, &lit, error));
        if (!sound) {
            eon_error_prefix(error, "with the link %s - %s cut",
                             graph->names[graph->links[link].ends[0]],
                             graph->names[graph->links[link].ends[1]]);
        }
    }
    eon_arena_free(&arena);
    return sound;
}
