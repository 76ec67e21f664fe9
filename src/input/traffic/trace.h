/* A trace file: a table of arrival, holding, source, target and gbps, in that order or under a
 * header that names them among other columns. */
#pragma once

#include "base/fingerprint.h"
#include "input/traffic/trace_format.h"
#include "network/network.h"
#include "traffic/trace.h"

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
    double load; /* the mean holding time over the mean gap, to four digits; 0 if unbounded */
    eon_trace_rate *rates; /* ascending */
    size_t rate_count, rate_capacity;
    eon_fingerprint fingerprint; /* of the requests, however they are written */
    int revision; /* 2 if release 1 gave it another load or order of events; else 1 */

    const char *path;
    const eon_graph *graph;
    eon_trace_format format;
    const char *text; /* of a worksheet, which is not read from its file again; else NULL */
    int64_t size, modified_ns;
} eon_trace_file;

/* Reads the whole file once, checking every line. What the trace keeps comes from `arena`, and the
 * rest from that of the warnings. */
bool eon_trace_survey(eon_trace_file *trace, const char *path, eon_origin named_at,
                      const eon_graph *graph, eon_arena *arena, eon_buffer *warnings,
                      eon_error *error);
