#include "input/text/xml.h"

#include <string.h>
#include <strings.h>

xmlNode *eon_xml_next(xmlNode *node, const char *name) {
    while (node &&
           (node->type != XML_ELEMENT_NODE || strcasecmp((const char *)node->name, name) != 0)) {
        node = node->next;
    }
    return node;
}

xmlNode *eon_xml_child(const xmlNode *parent, const char *name) {
    return parent ? eon_xml_next(parent->children, name) : NULL;
}

/* Frees the text, and returns a trimmed copy; "" for NULL. */
static const char *adopt(xmlChar *text, eon_arena *arena) {
    char *copy = eon_arena_print(arena, "%s", text ? (const char *)text : "");
    xmlFree(text);
    copy += strspn(copy, " \t\n");
    for (size_t length = strlen(copy); length > 0 && strchr(" \t\n", copy[length - 1]); length--) {
        copy[length - 1] = '\0';
    }
    return copy;
}

const char *eon_xml_attribute(const xmlNode *node, const char *name, eon_arena *arena) {
    return adopt(node ? xmlGetProp(node, (const xmlChar *)name) : NULL, arena);
}

const char *eon_xml_text(const xmlNode *node, eon_arena *arena) {
    return adopt(node ? xmlNodeGetContent(node) : NULL, arena);
}

int eon_xml_line(const xmlNode *node) {
    return (int)xmlGetLineNo(node);
}
