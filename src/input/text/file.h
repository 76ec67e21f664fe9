/* An input file of any kind as text. FILE#SHEET names a sheet of a workbook, and a workbook alone
 * its first. Other files that are not text are refused by name. */
#pragma once

#include "base/text.h"
#include "base/warnings.h"

typedef struct {
    const char *file;
    const char *sheet; /* or NULL */
} eon_input_name;

/* A file whose own name has a # is just that file. */
eon_input_name eon_split_input_name(const char *path, eon_arena *arena);

bool eon_input_exists(const char *path, eon_arena *arena);

/* Whether eon_read_input will have to do more with it than decode it. */
bool eon_is_packed(eon_input_name name);

/* `named_at` is where the user gave the path. Allocates from the arena of the warnings. */
bool eon_read_input(eon_text *text, const char *path, eon_origin named_at, eon_buffer *warnings,
                    eon_error *error);

/* After a file was refused: if that was a workbook's first sheet, for want of a name, the message
 * gains the other sheets. Returns false. */
bool eon_offer_other_sheets(const char *path, eon_arena *arena, eon_error *error);
