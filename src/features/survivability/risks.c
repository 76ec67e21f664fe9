#include "features/survivability/risks.h"

#include <stdlib.h>
#include <string.h>

static int compare_groups(const void *one, const void *other) {
    const eon_numbers *a = one;
    const eon_numbers *b = other;
    int i = 0;
    while (i < a->count && i < b->count && a->items[i] == b->items[i]) {
        i++;
    }
    return i < a->count && i < b->count ? a->items[i] - b->items[i] : a->count - b->count;
}

static void list_risks_of_links(eon_risks *risks, int link_count, eon_arena *arena) {
    for (int link = 0; link < link_count; link++) {
        eon_numbers *own = &risks->of_link[link];
        *own = (eon_numbers){EON_NEW(arena, int, EON_MAX(own->count, 1)), 0};
    }
    for (int risk = 0; !arena->failed && risk < risks->count; risk++) {
        for (int i = 0; i < risks->links[risk].count; i++) {
            eon_numbers *own = &risks->of_link[risks->links[risk].items[i]];
            own->items[own->count++] = risk;
            risks->memberships++;
        }
    }
}

eon_risks eon_risks_create(int link_count, eon_numbers *groups, int group_count, eon_arena *arena) {
    eon_risks risks = {.links = EON_NEW(arena, eon_numbers, link_count + group_count),
                       .of_link = EON_NEW(arena, eon_numbers, link_count)};
    int *numbers = EON_NEW(arena, int, link_count);
    if (arena->failed) {
        return risks;
    }
    for (int group = 0; group < group_count; group++) {
        risks.links[risks.count++] = groups[group];
        for (int i = 0; i < groups[group].count; i++) {
            risks.of_link[groups[group].items[i]].count++;
        }
    }
    for (int link = 0; link < link_count; link++) {
        numbers[link] = link;
        if (risks.of_link[link].count == 0) {
            risks.links[risks.count++] = (eon_numbers){&numbers[link], 1};
        }
    }
    /* So that nothing depends on the order of a file's lines, or on its names. */
    qsort(risks.links, (size_t)risks.count, sizeof *risks.links, compare_groups);
    list_risks_of_links(&risks, link_count, arena);
    return risks;
}

eon_numbers eon_room_for_risks(const eon_exposure *exposure, eon_arena *arena) {
    const int most = exposure->risks->memberships + exposure->network->graph->node_count;
    return (eon_numbers){EON_NEW(arena, int, most), 0};
}

void eon_list_risks(const eon_exposure *exposure, int source, eonsim_path path,
                    eon_numbers *found) {
    const eon_risks *risks = exposure->risks;
    int count = 0;
    for (int hop = 0, node = source; hop < path.hops; hop++) {
        const eon_numbers own =
            risks->of_link[eon_fibre_link_id(exposure->network, path.fibres[hop])];
        for (int i = 0; i < own.count; i++) {
            found->items[count++] = own.items[i];
        }
        if (exposure->has_nodes && hop < path.hops - 1) {
            node = eon_fibre_cross(exposure->network, path.fibres[hop], node);
            found->items[count++] = risks->count + node;
        }
    }
    found->count = count;
}

void eon_mark_exposed_links(const eon_exposure *exposure, eon_numbers risks, bool *is_exposed) {
    const eon_graph *graph = exposure->network->graph;
    memset(is_exposed, 0, (size_t)graph->link_count * sizeof *is_exposed);
    for (const int *risk = risks.items; risk < risks.items + risks.count; risk++) {
        const int node = *risk - exposure->risks->count;
        if (node >= 0) {
            for (const eon_arc *arc = graph->arcs[node]; arc < graph->arcs[node + 1]; arc++) {
                is_exposed[arc->id / 2] = true;
            }
            continue;
        }
        const eon_numbers links = exposure->risks->links[*risk];
        for (int i = 0; i < links.count; i++) {
            is_exposed[links.items[i]] = true;
        }
    }
}
