/* Node-link JSON, as from NetworkX, XLRON, TopoHub, Flex Net Sim and SNetS. */
#include "input/topology/json.h"

#include <math.h>

/* `pos` holds degrees in TopoHub's files, but in others a drawing's, which lie within 1 of 0. */
static bool positions_are_degrees(json_t *nodes) {
    double farthest = 0;
    for (size_t i = 0; i < 2 * json_array_size(nodes); i++) {
        farthest =
            fmax(farthest, fabs(json_number_value(json_array_get(
                               eon_json_member(json_array_get(nodes, i / 2), "pos"), i % 2))));
    }
    return farthest > 1;
}

static bool read_demands(eon_draft *draft, json_t *demands) {
    const char *source = NULL;
    json_t *targets = NULL;
    bool valid = true;
    json_object_foreach(demands, source, targets) {
        const char *target = NULL;
        json_t *amount = NULL;
        json_object_foreach(targets, target, amount) {
            valid = valid && eon_draft_add_demand(
                                 draft, source, target,
                                 json_is_number(amount) ? json_number_value(amount) : NAN, 0);
        }
    }
    return valid;
}

/* Cytoscape keeps all of a node or a link in its member `data`. */
static json_t *unwrapped(json_t *item, const char *needed) {
    json_t *data = eon_json_member(item, "data");
    return !eon_json_member(item, needed) && eon_json_member(data, needed) ? data : item;
}

static void report_nested_lengths(eon_draft *draft, json_t *link) {
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(link, key, value) {
        if (json_is_object(value) &&
            eon_mentions(eon_json_text(value, draft->arena), EON_WORDS("length", "dist", "km"))) {
            eon_draft_leave_unused(draft, eon_arena_print(draft->arena, "a length inside %s", key));
        }
    }
}

static bool read_node(eon_draft *draft, json_t *node, bool has_degrees) {
    eon_arena *arena = draft->arena;
    const json_t *position = has_degrees ? eon_json_member(node, "pos") : NULL;
    if (!eon_draft_add_node(draft, 0)) {
        return false;
    }
    draft->nodes[draft->node_count - 1].is_from_pos =
        position && !eon_json_member(node, "latitude") && !eon_json_member(node, "lat");
    return (json_is_object(node) ||
            eon_draft_node_attribute(draft, "id", eon_json_text(node, arena))) &&
           eon_draft_node_attribute(draft, "longitude",
                                    eon_json_text(json_array_get(position, 0), arena)) &&
           eon_draft_node_attribute(draft, "latitude",
                                    eon_json_text(json_array_get(position, 1), arena)) &&
           eon_json_pass_members(draft, node, eon_draft_node_attribute);
}

/* An object, or a list of its two ends and then its length or its attributes. */
static bool read_link(eon_draft *draft, json_t *link) {
    static const char *const ITEMS[] = {"source", "target", "length"};
    bool valid = eon_draft_add_link(draft, 0) &&
                 eon_json_pass_members(draft, link, eon_draft_link_attribute);
    for (size_t i = 0; valid && i < json_array_size(link); i++) {
        json_t *item = json_array_get(link, i);
        if (json_is_object(item)) {
            valid = eon_json_pass_members(draft, item, eon_draft_link_attribute);
        } else if (i < EON_COUNT(ITEMS)) {
            valid = eon_draft_link_attribute(draft, ITEMS[i], eon_json_text(item, draft->arena));
        } else {
            eon_draft_leave_unused(draft, "a link's items after its length");
        }
    }
    report_nested_lengths(draft, link);
    /* Only SNetS calls a length its size: elsewhere that is how thick to draw the link. */
    json_t *size = eon_json_member(link, "size");
    if (valid && size && isnan(draft->links[draft->link_count - 1].length)) {
        if (eon_json_member(link, "destination")) {
            return eon_draft_link_attribute(draft, "length", eon_json_text(size, draft->arena));
        }
        eon_draft_leave_unused(draft, "size");
    }
    return valid;
}

bool eon_read_node_link(eon_draft *draft, json_t *root, json_t *links) {
    json_t *nodes = eon_json_member(root, "nodes");
    json_t *graph = eon_json_member(root, "graph");
    json_t *first = json_array_get(links, 0);
    const bool has_degrees = positions_are_degrees(nodes);
    const bool is_flex_net_sim = eon_json_member(first, "src");
    draft->format = is_flex_net_sim ? "Flex Net Sim JSON" : "node-link JSON";
    draft->directed = json_is_true(eon_json_member(root, "directed")) || is_flex_net_sim;
    draft->is_multigraph = json_is_true(eon_json_member(root, "multigraph"));
    draft->has_drawing = !has_degrees && eon_json_member(json_array_get(nodes, 0), "pos");
    if (links != eon_json_member(root, "edges") &&
        json_array_size(eon_json_member(root, "edges")) > 0) {
        eon_draft_leave_unused(draft, "edges, beside links");
    }
    bool valid = eon_json_pass_members(draft, root, eon_draft_graph_attribute) &&
                 eon_json_pass_members(draft, graph, eon_draft_graph_attribute);
    for (size_t i = 0; valid && i < json_array_size(nodes); i++) {
        valid = read_node(draft, unwrapped(json_array_get(nodes, i), "id"), has_degrees);
    }
    for (size_t i = 0; valid && i < json_array_size(links); i++) {
        valid = read_link(draft, unwrapped(json_array_get(links, i), "source"));
    }
    return valid && read_demands(draft, eon_json_member(graph, "demands"));
}
