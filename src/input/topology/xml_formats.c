#include "input/topology/xml_formats.h"

#include <libxml/parser.h>
#include <string.h>
#include <strings.h>

bool eon_xml_pass_attributes(eon_draft *draft, const xmlNode *node, eon_attribute_setter *set) {
    bool valid = true;
    for (const xmlAttr *attribute = node->properties; valid && attribute;
         attribute = attribute->next) {
        valid = set(draft, (const char *)attribute->name,
                    eon_xml_text(attribute->children, draft->arena));
    }
    return valid;
}

static bool read_document(eon_draft *draft, const xmlDoc *document) {
    const xmlNode *root = xmlDocGetRootElement(document);
    const eon_origin origin = {draft->file, eon_xml_line(root)};
    if (document->intSubset && document->intSubset->entities) {
        return eon_reject(
            draft->error, origin,
            "the XML defines entities of its own, which are not read; write them out");
    }
    if (strcasecmp((const char *)root->name, "graphml") == 0) {
        return eon_read_graphml(draft, root);
    }
    if (eon_xml_child(root, "networkStructure")) {
        return eon_read_sndlib_xml(draft, root);
    }
    if (eon_xml_child(root, "layer") || eon_xml_child(root, "physicalTopology")) {
        return eon_read_net2plan(draft, root);
    }
    return eon_reject(
        draft->error, origin,
        "this XML is not GraphML, SNDlib's or Net2Plan's; convert it to one of those");
}

bool eon_read_xml(eon_draft *draft, const eon_text *text) {
    /* The text is UTF-8 by now, whatever it declares. A declaration must come first. */
    const size_t blank = strspn(text->contents, " \t\n");
    const int options = XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING |
                        XML_PARSE_IGNORE_ENC | XML_PARSE_BIG_LINES;
    xmlDoc *document = xmlReadMemory(text->contents + blank, (int)strlen(text->contents + blank),
                                     NULL, "UTF-8", options);
    if (!document) {
        const xmlError *cause = xmlGetLastError();
        const char *message = cause && cause->message ? cause->message : "";
        return eon_reject(draft->error, ((eon_origin){text->file, cause ? cause->line : 0}),
                          "this is not well-formed XML: %.*s; mend it, or export it again",
                          (int)strcspn(message, "\n"), message);
    }
    const bool valid = read_document(draft, document);
    xmlFreeDoc(document);
    return valid;
}
