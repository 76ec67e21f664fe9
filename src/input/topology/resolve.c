#include "input/topology/resolve.h"

#include "base/order.h"
#include "input/text/roll.h"
#include "input/text/totals.h"
#include "input/topology/lengths.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *lower_end(const eon_draft_link *link, int which) {
    return link->ends[(strcmp(link->ends[0], link->ends[1]) > 0) != which];
}

static int compare_ends(const eon_draft_link *a, const eon_draft_link *b) {
    const int order = strcmp(lower_end(a, 0), lower_end(b, 0));
    return order != 0 ? order : strcmp(lower_end(a, 1), lower_end(b, 1));
}

static int compare_links(const void *a, const void *b) {
    const int order = compare_ends(a, b);
    return order != 0 ? order
                      : ((const eon_draft_link *)a)->origin.line -
                            ((const eon_draft_link *)b)->origin.line;
}

#define SIMPLIFY_IT "or set network.simplify = yes"

static bool is_parallel(const eon_draft_link *first, size_t count) {
    return count > 2 || (count == 2 && strcmp(first[0].ends[0], first[1].ends[0]) == 0);
}

/* Whether a group of links between two nodes is one link, in one direction or both. */
static bool check_group(const eon_draft *draft, const eon_draft_link *first, size_t count) {
    const eon_draft_link *last = &first[EON_MIN(count, 3) - 1];
    const char *earlier = first->origin.line > 0
                              ? eon_arena_print(draft->arena, "line %d", first->origin.line)
                              : "an earlier one";
    if (strcmp(first->ends[0], first->ends[1]) == 0) {
        return eon_reject(draft->error, first->origin,
                          "a link joins node %s to itself; correct or remove it, " SIMPLIFY_IT,
                          first->ends[0]);
    }
    if (!draft->takes_equipment && is_parallel(first, count)) {
        return eon_reject(draft->error, last->origin,
                          "the link %s - %s repeats %s; remove one, make them parallel fibres with "
                          "network.link_slots = file, " SIMPLIFY_IT,
                          last->ends[0], last->ends[1], earlier);
    }
    for (size_t i = 0; i < count; i++) {
        last = eon_length_from_km(first[i].km) != eon_length_from_km(first->km) ? &first[i] : last;
    }
    return eon_length_from_km(first->km) == eon_length_from_km(last->km) ||
           eon_reject(draft->error, last->origin,
                      "the link %s - %s is %.12g km here but %.12g km on %s; give %s one "
                      "length, " SIMPLIFY_IT,
                      last->ends[0], last->ends[1], last->km, first->km, earlier,
                      is_parallel(first, count) ? "parallel fibres" : "both directions");
}

/* Leaves one link for each pair of nodes that has any. */
static bool merge_links(eon_draft *draft, bool simplify, eon_named_link *merged, int *count) {
    eon_roll one_way = eon_roll_create(draft->arena);
    eon_roll simplified = eon_roll_create(draft->arena);
    qsort(draft->links, draft->link_count, sizeof *draft->links, compare_links);
    for (size_t at = 0, end = 0; at < draft->link_count; at = end) {
        const eon_draft_link *first = &draft->links[at];
        double longest = 0;
        for (; end < draft->link_count && compare_ends(first, &draft->links[end]) == 0; end++) {
            longest = fmax(longest, draft->links[end].km);
        }
        if (!check_group(draft, first, end - at)) {
            if (!simplify) {
                return false;
            }
            eon_enrol(&simplified, first->ends[0], first->ends[1], first->origin);
        } else if (end - at == 1) {
            eon_enrol(&one_way, first->ends[0], first->ends[1], first->origin);
        }
        if (strcmp(first->ends[0], first->ends[1]) != 0) {
            merged[(*count)++] = (eon_named_link){
                {first->ends[0], first->ends[1]}, eon_length_from_km(longest), first->origin};
        }
    }
    eon_report_roll(
        &simplified,
        draft->takes_equipment
            ? "self-loops are dropped, and fibres between the same nodes get the greatest length"
            : "self-loops are dropped, and links between the same nodes merged at the greatest "
              "length",
        draft->warnings);
    if (draft->directed || one_way.count + simplified.count < *count) {
        eon_report_roll(&one_way,
                        "these links are listed in one direction only, but carry traffic both ways",
                        draft->warnings);
    }
    return true;
}

/* Links between two nodes are one way each if the file is directed and some go each way, or if it
 * does not say and as many go each way. Otherwise each is a fibre in both directions. The draft's
 * links are sorted. */
static bool list_stated(eon_topology *topology, const eon_draft *draft) {
    eon_roll parallel = eon_roll_create(draft->arena);
    topology->stated = EON_NEW(draft->arena, eon_stated_link, draft->link_count);
    for (size_t at = 0, end = 0; topology->stated && at < draft->link_count; at = end) {
        const eon_draft_link *first = &draft->links[at];
        size_t along = 0;
        for (; end < draft->link_count && compare_ends(first, &draft->links[end]) == 0; end++) {
            along += strcmp(first->ends[0], draft->links[end].ends[0]) == 0;
        }
        if (strcmp(first->ends[0], first->ends[1]) == 0) {
            continue;
        }
        const bool are_one_way =
            draft->directed ? along < end - at : !draft->is_multigraph && 2 * along == end - at;
        const size_t fibres = are_one_way ? EON_MAX(along, end - at - along) : end - at;
        if (fibres > 1) {
            eon_enrol(&parallel, first->ends[0],
                      eon_arena_print(draft->arena, "%s (%zu)", first->ends[1], fibres),
                      first->origin);
        }
        for (const eon_draft_link *own = first; own < draft->links + end; own++) {
            topology->stated[topology->stated_count++] =
                (eon_stated_link){eon_graph_find(&topology->graph, own->ends[0]),
                                  eon_graph_find(&topology->graph, own->ends[1]), are_one_way,
                                  own->equipment, own->origin};
        }
    }
    eon_report_roll(&parallel, "these are listed more than once, and so have that many fibres",
                    draft->warnings);
    return topology->stated || eon_out_of_memory(draft->error);
}

static eon_stated_slots slots_of(const eon_draft *draft) {
    eon_stated_slots slots = {draft->file, NAN, NAN, draft->odd_slots};
    for (size_t i = 0; i < draft->link_count; i++) {
        slots.fewest = fmin(slots.fewest, draft->links[i].slots);
        slots.most = fmax(slots.most, draft->links[i].slots);
    }
    return slots;
}

typedef struct {
    const char *folded; /* without case or accents */
    const char *name;
} spelling;

static int by_folded(const void *a, const void *b) {
    return strcmp(((const spelling *)a)->folded, ((const spelling *)b)->folded);
}

static void report_spellings(const eon_graph *graph, const eon_draft *draft) {
    spelling *all = EON_NEW(draft->arena, spelling, graph->node_count);
    if (!all) {
        return;
    }
    for (int node = 0; node < graph->node_count; node++) {
        all[node] = (spelling){eon_fold(graph->names[node], draft->arena), graph->names[node]};
    }
    qsort(all, (size_t)graph->node_count, sizeof *all, by_folded);
    eon_roll alike = eon_roll_create(draft->arena);
    for (int i = 1; i < graph->node_count; i++) {
        if (by_folded(&all[i - 1], &all[i]) == 0) {
            eon_enrol(&alike,
                      eon_arena_print(draft->arena, "%s and %s", all[i - 1].name, all[i].name),
                      NULL, (eon_origin){draft->file, 0});
        }
    }
    eon_report_roll(&alike, "these are separate nodes; spell them alike if they are one",
                    draft->warnings);
}

static bool is_no_name(const char *name) {
    return eon_is_word_for_total(name) ||
           eon_find_word(name,
                         EON_WORDS("nan", "null", "none", "n/a", "<na>", "unknown", "undefined",
                                   "tbd", "?", "-", "average", "mean", "source", "target")) >= 0;
}

static void place_nodes(eon_graph *graph, const eon_draft *draft) {
    eon_roll unlinked = eon_roll_create(draft->arena);
    eon_roll odd = eon_roll_create(draft->arena);
    for (const eon_draft_node *own = draft->nodes; own < draft->nodes + draft->node_count; own++) {
        const int node = eon_graph_find(graph, own->label);
        if (node < 0) {
            eon_enrol(&unlinked, own->label, NULL, own->origin);
            continue;
        }
        graph->positions[node] = eon_position_of(own);
        if (is_no_name(own->label)) {
            eon_enrol(&odd, own->label, NULL, own->origin);
        }
    }
    eon_report_roll(&unlinked, "these nodes have no link, and are left out", draft->warnings);
    eon_report_roll(&odd,
                    "these are read as nodes, but look like a total, a heading or a missing name",
                    draft->warnings);
    report_spellings(graph, draft);
    const int cut_off = eon_graph_cut_off_node(graph);
    if (cut_off >= 0) {
        eon_warn(draft->warnings, (eon_origin){draft->file, 0},
                 "the network is disconnected: no path joins %s and %s, so such pairs are never "
                 "served; is a link missing, or a name misspelt?",
                 graph->names[0], graph->names[cut_off]);
    }
}

/* An edge list of numbered nodes has no order but that of the numbers. */
static bool order_nodes(eon_topology *topology, const eon_draft *draft) {
    const eon_graph *graph = &topology->graph;
    int64_t *places = EON_NEW(draft->arena, int64_t, graph->node_count);
    bool all_numbered = true;
    topology->ids = EON_NEW(draft->arena, const char *, graph->node_count);
    for (int node = 0; places && topology->ids && node < graph->node_count; node++) {
        const eon_draft_node *own = eon_draft_node_labelled(draft, graph->names[node]);
        topology->ids[node] = own->id;
        places[node] = own->place;
        all_numbered =
            all_numbered && graph->names[node][strspn(graph->names[node], "0123456789")] == '\0';
    }
    topology->file_order = places ? eon_order_by(places, graph->node_count, draft->arena) : NULL;
    for (int node = 0; topology->file_order && node < graph->node_count; node++) {
        topology->has_own_order =
            topology->has_own_order ||
            (topology->file_order[node] != node && (draft->lists_nodes || !all_numbered));
    }
    return (topology->file_order && topology->ids) || eon_out_of_memory(draft->error);
}

static bool reject_empty(const eon_draft *draft) {
    return eon_reject(draft->error, ((eon_origin){draft->file, 0}), "the topology has no links%s",
                      draft->demand_count > 0
                          ? ", only demands; give it as traffic.matrix, beside a topology"
                      : draft->lists_nodes ? "; add some to the file"
                                           : "; write one a line, such as 'A B 120'");
}

bool eon_resolve_draft(eon_topology *topology, eon_draft *draft,
                       const eon_topology_options *options) {
    eon_named_link *links = EON_NEW(draft->arena, eon_named_link, draft->link_count);
    int count = 0;
    if (!links) {
        return eon_out_of_memory(draft->error);
    }
    *topology = (eon_topology){.name = topology->name,
                               .format = draft->format,
                               .demands = (int)draft->demand_count,
                               .slots = slots_of(draft)};
    if (draft->link_count > 0 &&
        (!eon_settle_lengths(draft, options->default_km, &topology->lengths) ||
         !merge_links(draft, options->simplify, links, &count))) {
        return false;
    }
    if (count == 0) {
        return reject_empty(draft);
    }
    if (!eon_graph_build(&topology->graph, links, count, draft->arena, draft->error)) {
        return false;
    }
    if (draft->unused.length > 0) {
        eon_warn(draft->warnings, (eon_origin){draft->file, 0},
                 "this is stated, but not used: %.*s", (int)draft->unused.length - 2,
                 draft->unused.data);
    }
    place_nodes(&topology->graph, draft);
    return order_nodes(topology, draft) &&
           (!draft->takes_equipment || list_stated(topology, draft));
}
