/* An .xlsx workbook (ECMA-376), through libzip and libxml2. A sheet becomes text, so that every
 * reader of tables takes one: a line for each row, with tabs between its cells.
 *
 * A formula gives the value that was saved with it, and #UNCALCULATED if there is none. A date
 * becomes an ISO time, and a time of day or a duration H:MM:SS, so that neither passes for a
 * number. */
#pragma once

#include "base/text.h"

typedef struct eon_workbook eon_workbook;

/* Whether it is a zip archive, as a workbook is. */
bool eon_is_workbook(const char *file);

/* It must be closed before the arena is freed. */
eon_workbook *eon_workbook_open(const char *file, eon_arena *arena, eon_error *error);

/* Their names, with hidden ones last, and then NULL. There is at least one. */
const char *const *eon_workbook_sheets(const eon_workbook *book);

/* The sheet of that name, in any letter case, or the first if that is NULL. */
bool eon_workbook_read(eon_workbook *book, const char *sheet, eon_text *text, eon_error *error);

/* Harmless on NULL. */
void eon_workbook_close(eon_workbook *book);
