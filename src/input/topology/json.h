/* Walking Jansson's values. It keeps no line numbers, so messages name the nodes instead. */
#pragma once

#include "input/topology/draft.h"

#include <jansson.h>

/* Every number is a real. The caller frees it. */
json_t *eon_json_parse(const eon_text *text, size_t flags, eon_arena *arena, eon_error *error);

/* In any letter case, and with or without a YANG module's prefix. NULL if there is none. */
json_t *eon_json_member(json_t *object, const char *name);

/* A string as it is, a list as a Python tuple, an object as "key value, ...", and null as "". */
const char *eon_json_text(const json_t *value, eon_arena *arena);

/* Passes on each member of an object. */
bool eon_json_pass_members(eon_draft *draft, json_t *object, eon_attribute_setter *set);

/* The readers of each format. */
bool eon_read_node_link(eon_draft *draft, json_t *root, json_t *links);
bool eon_read_gnpy(eon_draft *draft, json_t *elements, json_t *connections);
