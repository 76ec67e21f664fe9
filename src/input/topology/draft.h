/* A topology as a file has it, before it is checked. Every format's reader fills one in, and one
 * piece of code turns it into a graph, so that all formats follow the same rules. */
#pragma once

#include "base/text.h"
#include "base/warnings.h"
#include "input/text/sheet.h"
#include "input/topology/equipment.h"
#include "network/graph.h"

/* A number that is not given is NaN. */
typedef struct {
    const char *id;
    const char *label; /* or NULL */
    double latitude;
    double longitude;
    bool is_from_pos; /* so its coordinates are in an order that the file does not state */
    int place;        /* in the file, from 0 */
    eon_origin origin;
} eon_draft_node;

typedef struct {
    const char *ends[2]; /* ids */
    double length;
    const char *length_name; /* the attribute that gave it */
    double own_unit_km;      /* as that name or the value has it */
    double unit_km;          /* as an attribute of its own has it */
    double weight;           /* stands in for the length, if no link has that */
    double km;               /* once it is settled */
    double slots;
    eon_equipment_text equipment;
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
    bool takes_equipment; /* of each link; or else that is reported as unused */
    bool directed;
    bool is_multigraph;        /* it says that it may have parallel links */
    bool lists_nodes;          /* or else they come in the order that links name them */
    bool has_drawing;          /* its coordinates are not on the globe */
    double unit_km;            /* of all its lengths */
    const char *length_remedy; /* for links that have none, if the reader knows why */
    const char *demand_unit;   /* as it is stated; or "" */
    const char *odd_slots;     /* a link's slots that are not one number; or NULL */
    eon_buffer unused;         /* the names of what it states, and the model has no place for */
    int *by_id;                /* for eon_draft_name_node: the nodes, sorted */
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

/* For tables, which do not declare their nodes. The first finds a node or is NULL; the second adds
 * one that is new, and is NULL after a failure. The result lasts until the next is added. */
eon_draft_node *eon_draft_find_node(const eon_draft *draft, const char *id);
eon_draft_node *eon_draft_name_node(eon_draft *draft, const char *id, int line);

/* Adds a link, and its ends as nodes. */
bool eon_draft_join(eon_draft *draft, const char *source, const char *target, int line);

/* These know the usual names, in any letter case. Of the rest, they note those that would constrain
 * a network, and pass over the others. The value is copied. */
typedef bool eon_attribute_setter(eon_draft *draft, const char *name, const char *value);
eon_attribute_setter eon_draft_graph_attribute, eon_draft_node_attribute, eon_draft_link_attribute;

/* Gives the last link that attribute, if the draft takes equipment and the name is of some. */
bool eon_draft_take_equipment(eon_draft *draft, const char *name, const char *value);

void eon_draft_leave_unused(eon_draft *draft, const char *what);

/* The last link's length, which may have a unit after it. `name` may mention one too. */
bool eon_draft_set_length(eon_draft *draft, const eon_dialect *dialect, const char *name,
                          const char *value);

/* The readers. Each sets the draft's format. */
bool eon_read_edge_list(eon_draft *draft, const eon_text *text);
bool eon_read_gml(eon_draft *draft, const eon_text *text);
bool eon_read_xml(eon_draft *draft, const eon_text *text);
bool eon_read_json(eon_draft *draft, const eon_text *text);
bool eon_read_sndlib(eon_draft *draft, const eon_text *text);
bool eon_read_networkx_list(eon_draft *draft, const eon_text *text);
bool eon_read_site_workbook(eon_draft *draft, const eon_text *nodes, const eon_text *links);

/* Whether the text is in a format other than a table. */
bool eon_is_structured(const eon_text *text);

/* Reads any format, recognised by content. Links and demands then hold names, not ids, and so do
 * the nodes' labels: their own if all have different ones. The nodes are in the order of those.
 * `sites` is a workbook's sheet of nodes, or NULL. Allocates from the arena of the warnings. */
bool eon_draft_read(eon_draft *draft, const eon_text *text, const eon_text *sites,
                    bool takes_equipment, eon_buffer *warnings, eon_error *error);

/* After that: the node of that name, or NULL. */
eon_draft_node *eon_draft_node_labelled(const eon_draft *draft, const char *label);
