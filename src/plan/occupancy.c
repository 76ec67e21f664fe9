#include "plan/occupancy.h"

#include <string.h>

eon_occupancy eon_occupancy_create(const eon_problem *problem, eon_plan *plan, eon_arena *arena) {
    for (int i = 0; i < plan->count; i++) {
        plan->lightpaths[i].first_slot = EON_UNPLACED;
    }
    return (eon_occupancy){
        .problem = problem,
        .arena = arena,
        .lightpaths = plan->lightpaths,
        .fibres = EON_NEW(arena, eon_fibre_users,
                          problem->network ? eon_fibre_count(problem->network) : 0),
        .found = EON_NEW(arena, eon_conflict, plan->count + 1),
        .places = EON_NEW(arena, int, plan->count),
    };
}

void eon_occupancy_place(eon_occupancy *occupancy, int lightpath, eonsim_path path,
                         int first_slot) {
    occupancy->lightpaths[lightpath].path = path;
    occupancy->lightpaths[lightpath].first_slot = first_slot;
    for (int hop = 0; hop < path.hops; hop++) {
        eon_fibre_users *users = &occupancy->fibres[path.fibres[hop]];
        if (EON_RESERVE(occupancy->arena, users->lightpaths, users->capacity, users->count + 1)) {
            users->lightpaths[users->count++] = lightpath;
        }
    }
}

void eon_occupancy_lift(eon_occupancy *occupancy, int lightpath) {
    const eonsim_path path = occupancy->lightpaths[lightpath].path;
    occupancy->lightpaths[lightpath].first_slot = EON_UNPLACED;
    for (int hop = 0; hop < path.hops; hop++) {
        eon_fibre_users *users = &occupancy->fibres[path.fibres[hop]];
        for (int i = users->count - 1; i >= 0; i--) {
            if (users->lightpaths[i] == lightpath) {
                users->lightpaths[i] = users->lightpaths[--users->count];
                break;
            }
        }
    }
}

static int conflicts_in_graph(eon_occupancy *occupancy, int lightpath) {
    eon_conflict *const *row = &occupancy->problem->graph.rows[lightpath];
    int count = 0;
    for (const eon_conflict *edge = row[0]; edge < row[1]; edge++) {
        occupancy->found[count] = *edge;
        count += occupancy->lightpaths[edge->other].first_slot != EON_UNPLACED;
    }
    return count;
}

int eon_occupancy_conflicts(eon_occupancy *occupancy, int lightpath, eonsim_path path) {
    if (!occupancy->problem->network) {
        return conflicts_in_graph(occupancy, lightpath);
    }
    const bool shared = occupancy->problem->guard_slots == EON_SHARED_LINKS;
    const int guard = shared ? 0 : occupancy->problem->guard_slots;
    eon_conflict *found = occupancy->found;
    int count = 0;
    for (int hop = 0; hop < path.hops; hop++) {
        const eon_fibre_users users = occupancy->fibres[path.fibres[hop]];
        for (int i = 0; i < users.count; i++) {
            /* Without a branch, which would be taken at random. */
            const int other = users.lightpaths[i];
            const int known = occupancy->places[other];
            const bool is_new = (known >= count) | (found[known].other != other);
            const int place = is_new ? count : known;
            found[count] = (eon_conflict){other, guard};
            found[place].guard += shared;
            occupancy->places[other] = place;
            count += is_new;
        }
    }
    return count;
}

int eon_occupancy_first_fit(eon_occupancy *occupancy, int lightpath, eonsim_path path) {
    const int count = eon_occupancy_conflicts(occupancy, lightpath, path);
    const int slots = occupancy->lightpaths[lightpath].slots;
    int top = 0;
    for (const eon_conflict *at = occupancy->found; at < occupancy->found + count; at++) {
        const eon_lightpath *other = &occupancy->lightpaths[at->other];
        const int end = eon_end_slot(other) + at->guard;
        if (!EON_RESERVE(occupancy->arena, occupancy->changes, occupancy->change_capacity,
                         end + 1)) {
            return 0;
        }
        occupancy->changes[EON_MAX(other->first_slot - at->guard - slots + 1, 0)]++;
        occupancy->changes[end]--;
        top = EON_MAX(top, end);
    }
    int first = 0;
    if (count > 0) {
        for (int hindrances = occupancy->changes[0]; hindrances > 0;) {
            hindrances += occupancy->changes[++first];
        }
        memset(occupancy->changes, 0, (size_t)(top + 1) * sizeof *occupancy->changes);
    }
    return first;
}

bool eon_find_conflict_graph(eon_conflict_graph *graph, const eon_problem *problem,
                             eon_arena *arena, eon_error *error) {
    if (!problem->network) {
        *graph = problem->graph;
        return true;
    }
    eon_plan plan = eon_plan_create(problem, arena);
    eon_occupancy occupancy = eon_occupancy_create(problem, &plan, arena);
    size_t pairs = 0;
    for (int i = 0; !arena->failed && i < plan.count; i++) {
        pairs += (size_t)eon_occupancy_conflicts(&occupancy, i, plan.lightpaths[i].path);
        eon_occupancy_place(&occupancy, i, plan.lightpaths[i].path, 0);
        if (pairs > EON_MAX_CONFLICTS) {
            return eon_reject(
                error, EON_NO_ORIGIN,
                "more than %d pairs of demands conflict, too many for this method; use search",
                EON_MAX_CONFLICTS);
        }
    }
    eon_conflict *edges = EON_NEW(arena, eon_conflict, 2 * pairs);
    graph->rows = EON_NEW(arena, eon_conflict *, plan.count + 1);
    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    for (int i = 0; i < plan.count; i++) {
        graph->rows[i] = edges;
        const int count = eon_occupancy_conflicts(&occupancy, i, plan.lightpaths[i].path);
        for (int j = 0; j < count; j++) {
            if (occupancy.found[j].other != i) {
                *edges++ = occupancy.found[j];
            }
        }
    }
    graph->rows[plan.count] = edges;
    return true;
}
