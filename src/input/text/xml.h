/* Walking libxml2's trees. Names match without their namespace, in any letter case. A node may be
 * NULL throughout, and has no children, attributes or text. */
#pragma once

#include "base/memory.h"

#include <libxml/tree.h>

/* The first element of that name from `node` on, among its siblings. */
xmlNode *eon_xml_next(xmlNode *node, const char *name);
xmlNode *eon_xml_child(const xmlNode *parent, const char *name);

#define EON_XML_EACH(item, parent, name)                                                           \
    for (xmlNode *item = eon_xml_child(parent, name); item; item = eon_xml_next(item->next, name))

/* Trimmed copies, and "" for none. */
const char *eon_xml_attribute(const xmlNode *node, const char *name, eon_arena *arena);
const char *eon_xml_text(const xmlNode *node, eon_arena *arena);

int eon_xml_line(const xmlNode *node);
