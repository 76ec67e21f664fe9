/* A trace file: a table of arrival, holding, source, target and gbps, in that order or under a
 * header that names them among other columns. */
#pragma once

#include "base/fingerprint.h"
#include "input/sheet.h"
#include "network/network.h"
#include "traffic/trace.h"

enum {
    EON_TRACE_COLUMNS = 5
};

typedef struct {
    double gbps;
    int64_t requests;
    eon_origin first_seen;
} eon_trace_rate;

typedef struct {
    eon_trace calls;
    const eon_transmission
        *transmission; /* for the owner to set, before any run; it must have every rate */

    int64_t requests;
    double load;           /* the holding times, added up, over the period of the arrivals */
    eon_trace_rate *rates; /* ascending */
    size_t rate_count, rate_capacity;
    eon_fingerprint fingerprint; /* of the requests, however they are written */

    const char *path;
    const eon_graph *graph;
    eon_dialect dialect;
    int columns[EON_TRACE_COLUMNS];
    int most_fields;
    int lines_before; /* the first request */
    int64_t size, modified_ns;
} eon_trace_file;

/* Reads the whole file once, checking every line. */
bool eon_trace_survey(eon_trace_file *trace, const char *path, eon_origin named_at,
                      const eon_graph *graph, eon_arena *arena, eon_error *error);
