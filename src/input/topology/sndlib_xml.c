/* SNDlib's XML. */
#include "input/topology/xml_formats.h"

#include <string.h>

bool eon_read_sndlib_xml(eon_draft *draft, const xmlNode *root) {
    const xmlNode *structure = eon_xml_child(root, "networkStructure");
    const bool in_pixels = strcmp(eon_xml_attribute(eon_xml_child(structure, "nodes"),
                                                    "coordinatesType", draft->arena),
                                  "pixel") == 0;
    bool valid = true;
    draft->has_drawing = in_pixels;
    draft->format = "SNDlib XML";
    draft->demand_unit =
        eon_as_line(eon_xml_text(eon_xml_child(eon_xml_child(root, "meta"), "unit"), draft->arena),
                    draft->arena);
    EON_XML_EACH (node, eon_xml_child(structure, "nodes"), "node") {
        const xmlNode *place = in_pixels ? NULL : eon_xml_child(node, "coordinates");
        valid =
            valid && eon_draft_add_node(draft, eon_xml_line(node)) &&
            eon_draft_node_attribute(draft, "id", eon_xml_attribute(node, "id", draft->arena)) &&
            eon_draft_node_attribute(draft, "longitude",
                                     eon_xml_text(eon_xml_child(place, "x"), draft->arena)) &&
            eon_draft_node_attribute(draft, "latitude",
                                     eon_xml_text(eon_xml_child(place, "y"), draft->arena));
    }
    EON_XML_EACH (link, eon_xml_child(structure, "links"), "link") {
        valid = valid && eon_draft_add_link(draft, eon_xml_line(link));
        for (const xmlNode *part = link->children; valid && part; part = part->next) {
            valid = part->type != XML_ELEMENT_NODE ||
                    eon_draft_link_attribute(draft, (const char *)part->name,
                                             eon_xml_text(part, draft->arena));
        }
    }
    EON_XML_EACH (demand, eon_xml_child(root, "demands"), "demand") {
        double amount = 0;
        valid =
            valid &&
            eon_read_number(&(eon_dialect){.decimal_point = true},
                            eon_xml_text(eon_xml_child(demand, "demandValue"), draft->arena),
                            "demand", (eon_origin){draft->file, eon_xml_line(demand)}, &amount,
                            draft->error) &&
            eon_draft_add_demand(draft, eon_xml_text(eon_xml_child(demand, "source"), draft->arena),
                                 eon_xml_text(eon_xml_child(demand, "target"), draft->arena),
                                 amount, eon_xml_line(demand));
    }
    return valid;
}
