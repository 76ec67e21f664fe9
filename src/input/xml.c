/* GraphML and SNDlib's XML, through libxml2, with no network and no entities of the file's own. */
#include "input/draft.h"

#include "base/words.h"

#include <libxml/parser.h>
#include <libxml/tree.h>
#include <string.h>
#include <strings.h>

/* The first element of that name from `node` on, among its siblings. */
static xmlNode *next_named(xmlNode *node, const char *name) {
    while (node &&
           (node->type != XML_ELEMENT_NODE || strcasecmp((const char *)node->name, name) != 0)) {
        node = node->next;
    }
    return node;
}

static xmlNode *child(const xmlNode *parent, const char *name) {
    return parent ? next_named(parent->children, name) : NULL;
}

#define FOR_EACH(item, parent, name)                                                               \
    for (xmlNode *item = child(parent, name); item; item = next_named(item->next, name))

/* Frees the text, and returns a trimmed copy; "" for NULL. */
static const char *adopt(const eon_draft *draft, xmlChar *text) {
    char *copy = eon_arena_print(draft->arena, "%s", text ? (const char *)text : "");
    xmlFree(text);
    copy += strspn(copy, " \t\n");
    for (size_t length = strlen(copy); length > 0 && strchr(" \t\n", copy[length - 1]); length--) {
        copy[length - 1] = '\0';
    }
    return copy;
}

static const char *property(const eon_draft *draft, const xmlNode *node, const char *name) {
    return adopt(draft, node ? xmlGetProp(node, (const xmlChar *)name) : NULL);
}

static const char *content(const eon_draft *draft, const xmlNode *node) {
    return adopt(draft, node ? xmlNodeGetContent(node) : NULL);
}

static int line_of(const xmlNode *node) {
    return (int)xmlGetLineNo(node);
}

static bool read_sndlib(eon_draft *draft, const xmlNode *root) {
    const xmlNode *structure = child(root, "networkStructure");
    const bool in_pixels =
        strcmp(property(draft, child(structure, "nodes"), "coordinatesType"), "pixel") == 0;
    bool valid = true;
    draft->format = "SNDlib XML";
    FOR_EACH(node, child(structure, "nodes"), "node") {
        const xmlNode *place = in_pixels ? NULL : child(node, "coordinates");
        valid = valid && eon_draft_add_node(draft, line_of(node)) &&
                eon_draft_node_attribute(draft, "id", property(draft, node, "id")) &&
                eon_draft_node_attribute(draft, "longitude", content(draft, child(place, "x"))) &&
                eon_draft_node_attribute(draft, "latitude", content(draft, child(place, "y")));
    }
    FOR_EACH(link, child(structure, "links"), "link") {
        valid = valid && eon_draft_add_link(draft, line_of(link));
        for (const xmlNode *part = link->children; valid && part; part = part->next) {
            valid = part->type != XML_ELEMENT_NODE ||
                    eon_draft_link_attribute(draft, (const char *)part->name, content(draft, part));
        }
    }
    FOR_EACH(demand, child(root, "demands"), "demand") {
        double amount = 0;
        valid =
            valid &&
            eon_read_number(&(eon_dialect){.decimal_point = true},
                            content(draft, child(demand, "demandValue")), "demand",
                            (eon_origin){draft->file, line_of(demand)}, &amount, draft->error) &&
            eon_draft_add_demand(draft, content(draft, child(demand, "source")),
                                 content(draft, child(demand, "target")), amount, line_of(demand));
    }
    return valid;
}

typedef struct {
    const char *id;
    const char *name;
    const char *domain;
    const char *fallback;
} graphml_key;

typedef bool attribute_setter(eon_draft *draft, const char *name, const char *value);

static bool read_data(eon_draft *draft, const xmlNode *item, const graphml_key *keys,
                      attribute_setter *set) {
    bool valid = true;
    for (const graphml_key *key = keys; valid && key->id; key++) {
        const bool applies =
            strcmp(key->domain, (const char *)item->name) == 0 || strcmp(key->domain, "all") == 0;
        valid = !applies || !*key->fallback || set(draft, key->name, key->fallback);
    }
    FOR_EACH(data, item, "data") {
        const char *id = property(draft, data, "key");
        const graphml_key *key = keys;
        while (key->id && strcmp(key->id, id) != 0) {
            key++;
        }
        valid = valid && set(draft, key->id && *key->name ? key->name : id, content(draft, data));
    }
    return valid;
}

static bool read_graphml(eon_draft *draft, const xmlNode *root) {
    enum {
        MOST_KEYS = 500
    };
    graphml_key keys[MOST_KEYS + 1] = {{0}};
    int count = 0;
    draft->format = "GraphML";
    FOR_EACH(key, root, "key") {
        if (count == MOST_KEYS) {
            return eon_reject(draft->error, ((eon_origin){draft->file, line_of(key)}),
                              "there are more than %d keys; remove some", MOST_KEYS);
        }
        keys[count++] =
            (graphml_key){property(draft, key, "id"), property(draft, key, "attr.name"),
                          property(draft, key, "for"), content(draft, child(key, "default"))};
    }
    const xmlNode *graph = child(root, "graph");
    draft->directed = strcmp(property(draft, graph, "edgedefault"), "directed") == 0;
    bool valid = true;
    FOR_EACH(node, graph, "node") {
        valid = valid && eon_draft_add_node(draft, line_of(node)) &&
                eon_draft_node_attribute(draft, "id", property(draft, node, "id")) &&
                read_data(draft, node, keys, eon_draft_node_attribute);
    }
    FOR_EACH(edge, graph, "edge") {
        valid = valid && eon_draft_add_link(draft, line_of(edge)) &&
                eon_draft_link_attribute(draft, "source", property(draft, edge, "source")) &&
                eon_draft_link_attribute(draft, "target", property(draft, edge, "target")) &&
                read_data(draft, edge, keys, eon_draft_link_attribute);
    }
    return valid;
}

static bool read_document(eon_draft *draft, const xmlDoc *document) {
    const xmlNode *root = xmlDocGetRootElement(document);
    const eon_origin origin = {draft->file, line_of(root)};
    if (document->intSubset && document->intSubset->entities) {
        return eon_reject(
            draft->error, origin,
            "the XML defines entities of its own, which are not read; write them out");
    }
    if (strcasecmp((const char *)root->name, "graphml") == 0) {
        return read_graphml(draft, root);
    }
    return child(root, "networkStructure")
               ? read_sndlib(draft, root)
               : eon_reject(draft->error, origin,
                            "this XML is neither GraphML nor SNDlib's; convert it to one of those");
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
