/* A topology as a file has it, before it is checked. Every format's reader fills one in, and one
 * piece of code turns it into a graph, so that all formats follow the same rules. */
#pragma once

#include "base/text.h"
#include "base/warnings.h"
#include "input/sheet.h"
#include "network/graph.h"

/* A number that is not given is NaN. */
typedef struct {
    const char *id;
    const char *label; /* or NULL */
    double latitude;
    double longitude;
    eon_origin origin;
} eon_draft_node;

typedef struct {
    const char *ends[2]; /* ids */
    double km;
    double weight; /* stands in for km, if no link has that */
    double slots;
    eon_origin origin;
} eon_draft_link;

typedef struct {
    const char *ends[2];
    double amount;
    eon_origin origin;
} eon_draft_demand;

typedef struct {
    const char *file;
    const char *format;
    eon_arena *arena;
    eon_buffer *warnings;
    eon_error *error;
    bool directed;
    bool declares_nodes; /* so a link may name no others */
    eon_draft_node *nodes;
    eon_draft_link *links;
    eon_draft_demand *demands;
    size_t node_count, node_capacity, link_count, link_capacity, demand_count, demand_capacity;
} eon_draft;

/* Each adds a blank item, or fails at a limit. Attributes then go to the last node or link. */
bool eon_draft_add_node(eon_draft *draft, int line);
bool eon_draft_add_link(eon_draft *draft, int line);
bool eon_draft_add_demand(eon_draft *draft, const char *source, const char *target, double amount,
                          int line);

/* These know the usual names, in any letter case, and pass over the rest. The value is copied. */
bool eon_draft_node_attribute(eon_draft *draft, const char *name, const char *value);
bool eon_draft_link_attribute(eon_draft *draft, const char *name, const char *value);

/* Kilometres in the unit that a heading or a name such as length_m mentions; 1 if none. */
double eon_unit_in_km(const char *heading);

/* The readers. Each sets the draft's format. */
bool eon_read_edge_list(eon_draft *draft, const eon_text *text);
bool eon_read_gml(eon_draft *draft, const eon_text *text);
bool eon_read_xml(eon_draft *draft, const eon_text *text);
bool eon_read_json(eon_draft *draft, const eon_text *text);
bool eon_read_sndlib(eon_draft *draft, const eon_text *text);

/* Whether the text is in a format other than a table. */
bool eon_is_structured(const eon_text *text);

/* Reads any format, recognised by content. Links and demands then hold names, not ids, and so do
 * the nodes' labels: their own if all have different ones. Allocates from the arena of the
 * warnings. */
bool eon_draft_read(eon_draft *draft, const eon_text *text, eon_buffer *warnings, eon_error *error);
