/* A topology by name: a built-in one, a generated ring, or else a file in any format. */
#pragma once

#include "input/topology/resolve.h"

/* `path` is where the file would be. Allocates from the arena of the warnings. */
bool eon_topology_load(eon_topology *topology, const char *name, const char *path,
                       eon_origin named_at, const eon_topology_options *options,
                       eon_buffer *warnings, eon_error *error);

/* The same from text. */
bool eon_topology_parse(eon_topology *topology, const eon_text *text,
                        const eon_topology_options *options, eon_buffer *warnings,
                        eon_error *error);

/* Without what it took to read it. NULL if memory ran out. */
eon_topology *eon_topology_copy(const eon_topology *topology, eon_arena *arena);

/* Warns of slots in the file that are not the study's. Those are 0 if there is no study. */
void eon_topology_report_slots(const eon_topology *topology, int slots, eon_buffer *warnings);
