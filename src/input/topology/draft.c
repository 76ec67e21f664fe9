#include "input/topology/draft.h"

#include "input/topology/nodes.h"

#include <math.h>
#include <string.h>

static bool within_limit(const eon_draft *draft, size_t count, int limit, const char *things,
                         int line) {
    return count < (size_t)limit ||
           eon_reject(draft->error, ((eon_origin){draft->file, line}),
                      "the network passes the limit of %d %s; use a smaller one", limit, things);
}

bool eon_draft_add_node(eon_draft *draft, int line) {
    if (!within_limit(draft, draft->node_count, EON_MAX_NODES, "nodes", line)) {
        return false;
    }
    if (!EON_RESERVE(draft->arena, draft->nodes, draft->node_capacity, draft->node_count + 1)) {
        return eon_out_of_memory(draft->error);
    }
    draft->nodes[draft->node_count] = (eon_draft_node){.latitude = NAN,
                                                       .longitude = NAN,
                                                       .place = (int)draft->node_count,
                                                       .origin = {draft->file, line}};
    draft->node_count++;
    return true;
}

bool eon_draft_add_link(eon_draft *draft, int line) {
    /* Each may be listed in both directions. */
    if (!within_limit(draft, draft->link_count / 2, EON_MAX_LINKS, "links", line)) {
        return false;
    }
    if (!EON_RESERVE(draft->arena, draft->links, draft->link_capacity, draft->link_count + 1)) {
        return eon_out_of_memory(draft->error);
    }
    draft->links[draft->link_count++] = (eon_draft_link){.length = NAN,
                                                         .own_unit_km = NAN,
                                                         .unit_km = NAN,
                                                         .weight = NAN,
                                                         .km = NAN,
                                                         .slots = NAN,
                                                         .origin = {draft->file, line}};
    return true;
}

static const char *keep(const eon_draft *draft, const char *text) {
    return eon_trim(eon_as_line(text, draft->arena));
}

bool eon_draft_add_demand(eon_draft *draft, const char *source, const char *target, double amount,
                          int line) {
    if (!EON_RESERVE(draft->arena, draft->demands, draft->demand_capacity,
                     draft->demand_count + 1)) {
        return eon_out_of_memory(draft->error);
    }
    draft->demands[draft->demand_count++] =
        (eon_draft_demand){{keep(draft, source), keep(draft, target)}, amount, {draft->file, line}};
    return true;
}

/* Where the id is, or would be, in `by_id`. */
static size_t place_of(const eon_draft *draft, const char *id) {
    size_t low = 0;
    for (size_t high = draft->node_count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (strcmp(draft->nodes[draft->by_id[middle]].id, id) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

eon_draft_node *eon_draft_find_node(const eon_draft *draft, const char *id) {
    const size_t place = place_of(draft, id);
    eon_draft_node *node = place < draft->node_count ? &draft->nodes[draft->by_id[place]] : NULL;
    return node && strcmp(node->id, id) == 0 ? node : NULL;
}

eon_draft_node *eon_draft_name_node(eon_draft *draft, const char *id, int line) {
    id = keep(draft, id);
    eon_draft_node *known = eon_draft_find_node(draft, id);
    if (known) {
        return known;
    }
    const size_t place = place_of(draft, id);
    const size_t count = draft->node_count;
    draft->by_id = draft->by_id ? draft->by_id : EON_NEW(draft->arena, int, EON_MAX_NODES);
    if (!(draft->by_id || eon_out_of_memory(draft->error)) ||
        !eon_check_node_name(id, (eon_origin){draft->file, line}, draft->error) ||
        !eon_draft_add_node(draft, line)) {
        return NULL;
    }
    memmove(draft->by_id + place + 1, draft->by_id + place, (count - place) * sizeof *draft->by_id);
    draft->by_id[place] = (int)count;
    draft->nodes[count].id = id;
    return &draft->nodes[count];
}

bool eon_draft_join(eon_draft *draft, const char *source, const char *target, int line) {
    const char *const names[] = {source, target};
    bool valid = eon_draft_add_link(draft, line);
    for (int i = 0; valid && i < 2; i++) {
        const eon_draft_node *node = *names[i] ? eon_draft_name_node(draft, names[i], line) : NULL;
        draft->links[draft->link_count - 1].ends[i] = node ? node->id : NULL;
        valid = node || !*names[i];
    }
    return valid;
}
