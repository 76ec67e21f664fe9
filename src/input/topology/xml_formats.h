/* Topologies in XML, parsed by libxml2 with no network and no entities of the file's own. */
#pragma once

#include "input/text/xml.h"
#include "input/topology/draft.h"

/* Passes on each of the element's attributes. */
bool eon_xml_pass_attributes(eon_draft *draft, const xmlNode *node, eon_attribute_setter *set);

/* The readers of each format, given its root. */
bool eon_read_graphml(eon_draft *draft, const xmlNode *root);
bool eon_read_sndlib_xml(eon_draft *draft, const xmlNode *root);
bool eon_read_net2plan(eon_draft *draft, const xmlNode *root);
