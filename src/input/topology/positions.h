/* Where nodes are, as tables give it: in comments, in a link's columns, or in a table of their own.
 */
#pragma once

#include "input/topology/draft.h"

/* Gives the node those coordinates, which may be empty. Warns if it has others, or if they cannot
 * be read, since a file that has lengths does not need them. */
void eon_place_node(eon_draft *draft, eon_draft_node *node, const char *latitude,
                    const char *longitude, eon_origin origin);

/* The lines "# position: A 47.6 -122.3" of an edge list whose links have been read. */
bool eon_read_position_comments(eon_draft *draft, const eon_text *text);

/* A table of name, latitude and longitude, in that order or under a header. */
typedef struct {
    eon_sheet sheet;
    const eon_row *header; /* or NULL */
    const eon_row *first, *end;
    int name, latitude, longitude; /* columns, or -1 */
} eon_site_table;

bool eon_read_site_table(eon_site_table *table, const eon_text *text, eon_buffer *warnings,
                         eon_error *error);

/* Whether a sheet that was given as links is such a table instead. */
bool eon_is_site_table(const eon_sheet *sheet);

/* Moves the nodes of a draft that has been read to where that file has them. */
bool eon_read_positions(eon_draft *draft, const char *path, eon_origin named_at);
