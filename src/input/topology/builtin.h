/* The files of topologies/, compiled into the program. */
#pragma once

typedef struct {
    const char *name;
    const char *text;
} eon_builtin_topology;

/* Ends with a NULL name. */
extern const eon_builtin_topology eon_builtin_topologies[];
