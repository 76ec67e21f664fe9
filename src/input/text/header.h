/* What a table's header says: which column is which, and which of them nothing reads. */
#pragma once

#include "base/warnings.h"
#include "base/words.h"
#include "input/text/row.h"

/* Whether the heading has one of the words in it, in any letter case. One of over three letters may
 * go on, as "dist" does in "distance". */
bool eon_mentions(const char *heading, const char *const *words);

/* The first column that mentions a word, or -1. The words are tried in order. */
int eon_find_column(const eon_row *header, const char *const *words);

/* The same, passing over columns that mention one of `others`. */
int eon_find_column_except(const eon_row *header, const char *const *words,
                           const char *const *others);

extern const char *const eon_source_words[],
    *const eon_target_words[], *const eon_latitude_words[], *const eon_longitude_words[];

/* Whether it calls one column the source and one the target. If so, sets `ends` unless NULL. */
bool eon_names_ends(const eon_row *header, int ends[2]);

/* The two ends under any header: as named, or under twin headings such as "Node A" and "Node Z", or
 * else the first two columns but for a row's number. `amount` is the column of the length or size,
 * or -1. Returns false if those two cannot be ends. */
bool eon_find_ends(const eon_row *header, int amount, int ends[2]);

/* The only column but for these and a row's number, or -1. */
int eon_find_only_other(const eon_row *header, const int *columns, int count);

/* Whether that column's heading has a unit that is neither Gb/s nor slots. */
bool eon_has_other_unit(const eon_row *header, int column);

/* The text in the heading's brackets, or "". */
const char *eon_bracketed(const char *heading, eon_arena *arena);

/* Between blanks, "(km)" is a field of its own. This joins each such to the heading before it. */
void eon_join_units(eon_row *header, eon_arena *arena);

/* Warns of each column that is not among these, unless it only names or annotates the rows. */
void eon_report_unused(const eon_row *header, const int *used, int count, eon_buffer *warnings);
