/* GraphML. */
#include "input/topology/xml_formats.h"

#include <math.h>
#include <string.h>

typedef struct {
    const char *id;
    const char *name;
    const char *domain;
    const char *fallback;
} graphml_key;

static bool read_data(eon_draft *draft, const xmlNode *item, const graphml_key *keys,
                      eon_attribute_setter *set) {
    bool valid = true;
    for (const graphml_key *key = keys; valid && key->id; key++) {
        /* A key that is for nothing in particular is for all. */
        const bool applies = !*key->domain || strcmp(key->domain, (const char *)item->name) == 0 ||
                             strcmp(key->domain, "all") == 0;
        valid = !applies || !*key->fallback ||
                set(draft, *key->name ? key->name : key->id, key->fallback);
    }
    EON_XML_EACH (data, item, "data") {
        const char *id = eon_xml_attribute(data, "key", draft->arena);
        const graphml_key *key = keys;
        while (key->id && strcmp(key->id, id) != 0) {
            key++;
        }
        valid = valid && set(draft, key->id && *key->name ? key->name : id,
                             eon_xml_text(data, draft->arena));
    }
    return valid;
}

static void report_unread(eon_draft *draft, const xmlNode *node, const char *what) {
    if (node) {
        eon_draft_leave_unused(draft, what);
    }
}

bool eon_read_graphml(eon_draft *draft, const xmlNode *root) {
    enum {
        MOST_KEYS = 500
    };
    graphml_key keys[MOST_KEYS + 1] = {{0}};
    int count = 0;
    draft->format = "GraphML";
    EON_XML_EACH (key, root, "key") {
        if (count == MOST_KEYS) {
            return eon_reject(draft->error, ((eon_origin){draft->file, eon_xml_line(key)}),
                              "there are more than %d keys; remove some", MOST_KEYS);
        }
        keys[count++] = (graphml_key){eon_xml_attribute(key, "id", draft->arena),
                                      eon_xml_attribute(key, "attr.name", draft->arena),
                                      eon_xml_attribute(key, "for", draft->arena),
                                      eon_xml_text(eon_xml_child(key, "default"), draft->arena)};
    }
    const xmlNode *graph = eon_xml_child(root, "graph");
    draft->is_multigraph = true; /* as GraphML always is */
    draft->directed =
        strcmp(eon_xml_attribute(graph, "edgedefault", draft->arena), "directed") == 0;
    bool valid = !graph || read_data(draft, graph, keys, eon_draft_graph_attribute);
    report_unread(draft, graph ? eon_xml_next(graph->next, "graph") : NULL, "a second graph");
    report_unread(draft, eon_xml_child(graph, "hyperedge"), "a hyperedge");
    EON_XML_EACH (node, graph, "node") {
        report_unread(draft, eon_xml_child(node, "graph"), "a graph inside a node");
        valid =
            valid && eon_draft_add_node(draft, eon_xml_line(node)) &&
            eon_draft_node_attribute(draft, "id", eon_xml_attribute(node, "id", draft->arena)) &&
            read_data(draft, node, keys, eon_draft_node_attribute);
    }
    EON_XML_EACH (edge, graph, "edge") {
        valid = valid && eon_draft_add_link(draft, eon_xml_line(edge)) &&
                eon_draft_link_attribute(draft, "source",
                                         eon_xml_attribute(edge, "source", draft->arena)) &&
                eon_draft_link_attribute(draft, "target",
                                         eon_xml_attribute(edge, "target", draft->arena)) &&
                read_data(draft, edge, keys, eon_draft_link_attribute) &&
                (!isnan(draft->links[draft->link_count - 1].length) ||
                 eon_xml_pass_attributes(draft, edge, eon_draft_link_attribute));
    }
    return valid;
}
