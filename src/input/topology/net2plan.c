/* Net2Plan's .n2p. From version 3 on, links and demands are in layers. Before that there is one
 * physical topology, whose nodes are numbered by their order. */
#include "input/topology/xml_formats.h"

#include <string.h>

static int rank_of(const xmlNode *layer, const char *item, eon_arena *arena) {
    if (!eon_xml_child(layer, item)) {
        return 0;
    }
    const bool is_optical =
        eon_mentions(eon_xml_attribute(layer, "name", arena),
                     EON_WORDS("wdm", "dwdm", "optic", "physical", "fiber", "fibre"));
    return 1 + 2 * is_optical +
           (strcmp(eon_xml_attribute(layer, "isDefaultLayer", arena), "true") == 0);
}

/* Of the layers that have such items: the optical one, or else the default, or else the first. */
static const xmlNode *choose_layer(eon_draft *draft, const xmlNode *root, const char *item) {
    const xmlNode *chosen = NULL;
    int best = 0;
    int count = 0;
    EON_XML_EACH (layer, root, "layer") {
        const int rank = rank_of(layer, item, draft->arena);
        chosen = rank > best ? layer : chosen;
        best = EON_MAX(best, rank);
        count += rank > 0;
    }
    if (count > 1) {
        eon_warn(draft->warnings, (eon_origin){draft->file, eon_xml_line(chosen)},
                 "%d layers have %ss, and only those of '%.60s' are read", count, item,
                 eon_xml_attribute(chosen, "name", draft->arena));
    }
    return chosen;
}

/* The first of two attributes that is there. */
static const char *either(const eon_draft *draft, const xmlNode *node, const char *name,
                          const char *older_name) {
    const char *value = eon_xml_attribute(node, name, draft->arena);
    return *value ? value : eon_xml_attribute(node, older_name, draft->arena);
}

static bool read_nodes(eon_draft *draft, const xmlNode *parent) {
    eon_arena *arena = draft->arena;
    bool valid = true;
    EON_XML_EACH (node, parent, "node") {
        const char *place = eon_arena_print(arena, "%zu", draft->node_count);
        valid =
            valid && eon_draft_add_node(draft, eon_xml_line(node)) &&
            eon_xml_pass_attributes(draft, node, eon_draft_node_attribute) &&
            eon_draft_node_attribute(draft, "id", place) &&
            eon_draft_node_attribute(draft, "longitude",
                                     eon_xml_attribute(node, "xCoord", arena)) &&
            eon_draft_node_attribute(draft, "latitude", eon_xml_attribute(node, "yCoord", arena));
    }
    return valid;
}

static bool read_demands(eon_draft *draft, const xmlNode *parent, const char *item) {
    bool valid = true;
    EON_XML_EACH (demand, parent, item) {
        const eon_origin origin = {draft->file, eon_xml_line(demand)};
        double amount = 0;
        valid = valid &&
                eon_read_number(&(eon_dialect){.decimal_point = true},
                                either(draft, demand, "offeredTraffic", "offeredTrafficInErlangs"),
                                "demand", origin, &amount, draft->error) &&
                eon_draft_add_demand(
                    draft, eon_xml_attribute(demand, "ingressNodeId", draft->arena),
                    eon_xml_attribute(demand, "egressNodeId", draft->arena), amount, origin.line);
    }
    return valid;
}

bool eon_read_net2plan(eon_draft *draft, const xmlNode *root) {
    const xmlNode *physical = eon_xml_child(root, "physicalTopology");
    draft->format = "Net2Plan";
    draft->directed = true;
    bool valid = read_nodes(draft, physical ? physical : root);
    EON_XML_EACH (link, physical ? physical : choose_layer(draft, root, "link"), "link") {
        valid = valid && eon_draft_add_link(draft, eon_xml_line(link)) &&
                eon_draft_link_attribute(draft, "source",
                                         eon_xml_attribute(link, "originNodeId", draft->arena)) &&
                eon_draft_link_attribute(
                    draft, "target", eon_xml_attribute(link, "destinationNodeId", draft->arena)) &&
                eon_xml_pass_attributes(draft, link, eon_draft_link_attribute);
    }
    return valid && (physical ? read_demands(draft, eon_xml_child(root, "demandSet"), "demandEntry")
                              : read_demands(draft, choose_layer(draft, root, "demand"), "demand"));
}
