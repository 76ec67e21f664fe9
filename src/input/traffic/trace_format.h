/* Where a trace has its columns, and how it writes their times. */
#pragma once

#include "input/text/row.h"
#include "input/text/times.h"

typedef enum {
    EON_TRACE_ARRIVAL,
    EON_TRACE_HOLDING,
    EON_TRACE_SOURCE,
    EON_TRACE_TARGET,
    EON_TRACE_GBPS,
    EON_TRACE_COLUMNS,
} eon_trace_column;

typedef struct {
    eon_dialect dialect;
    int columns[EON_TRACE_COLUMNS];
    int most_fields;
    int lines_before;     /* the first request */
    bool gives_departure; /* in place of the holding time */

    /* For the first two columns. Times stay in their unit unless the two differ, and dates count
     * from the first arrival. */
    eon_time_form forms[2];
    bool converts;
    eon_time units[2];
    eon_time origin;
} eon_trace_format;

/* From the first lines of a file, which it cuts up. */
bool eon_find_trace_format(eon_trace_format *format, char **lines, int count, const char *file,
                           bool is_worksheet, eon_buffer *warnings, eon_error *error);
