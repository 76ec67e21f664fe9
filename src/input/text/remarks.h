/* Titles and comments are not read. These warn of those that seem to hold data, or to give it a
 * unit. */
#pragma once

#include "base/warnings.h"

/* Whether a word is the name of a node. */
typedef struct {
    bool (*is_node)(const void *nodes, const char *word);
    const void *nodes;
} eon_node_names;

/* For a line above a table without a header, that was taken for a title, and may be a row with
 * another separator or with spaces in its names. `names` may be NULL. */
void eon_report_title(const char *line, const eon_node_names *names, eon_origin origin,
                      eon_buffer *warnings);

/* For a table's lines that start as "#12,", which may be a row's number. */
void eon_report_numbered_comments(char *const *lines, int count, char separator, const char *file,
                                  eon_buffer *warnings);

/* For the first of these lines that has one of the units and none of those that are `expected`.
 * `reading` says what the numbers were taken as, and how to change that. */
void eon_report_unit_in(char *const *lines, int count, const char *const *units,
                        const char *const *expected, const char *reading, const char *file,
                        eon_buffer *warnings);

/* Those of a bit rate, other than Gb/s. */
extern const char *const eon_other_rate_units[];
