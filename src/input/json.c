/* Node-link JSON (NetworkX, XLRON, TopoHub, Flex Net Sim) and GNPy's, through Jansson. It keeps no
 * line numbers, so messages name the nodes instead. */
#include "input/draft.h"

#include "base/words.h"

#include <jansson.h>
#include <math.h>
#include <string.h>
#include <strings.h>

/* In any letter case. */
static json_t *member(json_t *object, const char *name) {
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(object, key, value) {
        if (strcasecmp(key, name) == 0) {
            return value;
        }
    }
    return NULL;
}

/* A string or a number as text, and anything else as "". */
static const char *text_of(const eon_draft *draft, const json_t *value) {
    if (json_is_number(value)) {
        return eon_arena_print(draft->arena, "%s", eon_numeral_of(json_number_value(value)).text);
    }
    return json_is_string(value) ? json_string_value(value) : "";
}

static bool read_members(eon_draft *draft, json_t *object,
                         bool (*set)(eon_draft *, const char *, const char *)) {
    const char *key = NULL;
    json_t *value = NULL;
    bool valid = true;
    json_object_foreach(object, key, value) {
        valid = valid && set(draft, key, text_of(draft, value));
    }
    return valid;
}

/* `pos` holds degrees in TopoHub's files, but in others a drawing's, which lie within 1 of 0. */
static bool positions_are_degrees(json_t *nodes) {
    double farthest = 0;
    for (size_t i = 0; i < 2 * json_array_size(nodes); i++) {
        farthest = fmax(farthest, fabs(json_number_value(json_array_get(
                                      member(json_array_get(nodes, i / 2), "pos"), i % 2))));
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

static bool read_node_link(eon_draft *draft, json_t *root, json_t *links) {
    json_t *nodes = member(root, "nodes");
    const bool has_degrees = positions_are_degrees(nodes);
    bool valid = true;
    draft->format =
        member(json_array_get(links, 0), "src") ? "Flex Net Sim JSON" : "node-link JSON";
    draft->directed =
        json_is_true(member(root, "directed")) || member(json_array_get(links, 0), "src");
    for (size_t i = 0; valid && i < json_array_size(nodes); i++) {
        json_t *node = json_array_get(nodes, i);
        const json_t *position = has_degrees ? member(node, "pos") : NULL;
        valid =
            eon_draft_add_node(draft, 0) &&
            (json_is_object(node) || eon_draft_node_attribute(draft, "id", text_of(draft, node))) &&
            eon_draft_node_attribute(draft, "longitude",
                                     text_of(draft, json_array_get(position, 0))) &&
            eon_draft_node_attribute(draft, "latitude",
                                     text_of(draft, json_array_get(position, 1))) &&
            read_members(draft, node, eon_draft_node_attribute);
    }
    for (size_t i = 0; valid && i < json_array_size(links); i++) {
        valid = eon_draft_add_link(draft, 0) &&
                read_members(draft, json_array_get(links, i), eon_draft_link_attribute);
    }
    return valid && read_demands(draft, member(member(root, "graph"), "demands"));
}

static bool has_type(json_t *element, const char *type) {
    const char *own = json_string_value(member(element, "type"));
    return own && strcasecmp(own, type) == 0;
}

/* GNPy lists equipment. A link is the chain of fibres and amplifiers from one ROADM to the next. */
typedef struct {
    json_t *elements;  /* by uid */
    json_t *successor; /* by uid */
} equipment;

static bool follow_chain(eon_draft *draft, const equipment *all, const char *from,
                         const char *uid) {
    double km = NAN;
    json_t *element = json_object_get(all->elements, uid);
    for (size_t steps = 0;
         element && !has_type(element, "Roadm") && !has_type(element, "Transceiver") &&
         steps < json_object_size(all->elements);
         steps++) {
        json_t *parameters = member(element, "params");
        if (json_is_number(member(parameters, "length"))) {
            km = (isnan(km) ? 0 : km) +
                 json_number_value(member(parameters, "length")) *
                     eon_unit_in_km(text_of(draft, member(parameters, "length_units")));
        }
        uid = text_of(draft, json_object_get(all->successor, uid));
        element = json_object_get(all->elements, uid);
    }
    if (has_type(element, "Transceiver")) {
        return true;
    }
    if (!has_type(element, "Roadm")) {
        return eon_reject(draft->error, ((eon_origin){draft->file, 0}),
                          "a line from '%s' ends at no ROADM; check its connections", from);
    }
    if (!eon_draft_add_link(draft, 0)) {
        return false;
    }
    draft->links[draft->link_count - 1].km = km;
    return eon_draft_link_attribute(draft, "source", from) &&
           eon_draft_link_attribute(draft, "target", uid);
}

static bool read_gnpy(eon_draft *draft, json_t *elements, json_t *connections) {
    const equipment all = {json_object(), json_object()};
    bool valid = true;
    draft->format = "GNPy JSON";
    draft->directed = true;
    for (size_t i = 0; valid && i < json_array_size(elements); i++) {
        json_t *element = json_array_get(elements, i);
        json_t *location = member(member(element, "metadata"), "location");
        const char *uid = text_of(draft, member(element, "uid"));
        json_object_set(all.elements, uid, element);
        valid = !has_type(element, "Roadm") ||
                (eon_draft_add_node(draft, 0) && eon_draft_node_attribute(draft, "id", uid) &&
                 read_members(draft, location, eon_draft_node_attribute) &&
                 eon_draft_node_attribute(draft, "label",
                                          strncasecmp(uid, "roadm ", 6) == 0 ? uid + 6 : uid));
    }
    for (size_t i = 0; i < json_array_size(connections); i++) {
        json_t *connection = json_array_get(connections, i);
        json_object_set(all.successor, text_of(draft, member(connection, "from_node")),
                        member(connection, "to_node"));
    }
    for (size_t i = 0; valid && i < json_array_size(connections); i++) {
        json_t *connection = json_array_get(connections, i);
        const char *from = text_of(draft, member(connection, "from_node"));
        valid = !has_type(json_object_get(all.elements, from), "Roadm") ||
                follow_chain(draft, &all, from, text_of(draft, member(connection, "to_node")));
    }
    json_decref(all.elements);
    json_decref(all.successor);
    return valid;
}

bool eon_read_json(eon_draft *draft, const eon_text *text) {
    json_error_t cause;
    json_t *root = json_loads(text->contents, JSON_DECODE_INT_AS_REAL, &cause);
    if (!root) {
        return eon_reject(draft->error, ((eon_origin){text->file, cause.line}),
                          "this is not valid JSON: %s; mend it, or export it again", cause.text);
    }
    json_t *links = member(root, "links") ? member(root, "links") : member(root, "edges");
    bool valid = false;
    if (json_is_array(links)) {
        valid = read_node_link(draft, root, links);
    } else if (member(root, "elements") && member(root, "connections")) {
        valid = read_gnpy(draft, member(root, "elements"), member(root, "connections"));
    } else {
        valid = eon_reject(draft->error, ((eon_origin){text->file, 0}),
                           "this JSON is no topology; it needs \"links\" or \"edges\", or GNPy's "
                           "\"elements\" and \"connections\"");
    }
    json_decref(root);
    return valid;
}
