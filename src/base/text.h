/* A whole text file in memory, decoded by base/lines.h. */
#pragma once

#include "base/lines.h"

enum {
    EON_MAX_FILE_BYTES = 16 << 20
};

typedef struct {
    const char *file;
    const char *contents; /* the whole file, with \n after every line */
    char **lines;         /* a copy to cut up: lines[0] is line 1, without its end */
    int line_count;
    bool guessed_code_page;
    bool is_worksheet; /* so it has tabs between its cells, and a line for each row */
} eon_text;

/* `named_at` is where the user gave the path, for the message if it cannot be opened. */
bool eon_text_read(eon_text *text, const char *path, eon_origin named_at, size_t longest_line,
                   eon_arena *arena, eon_error *error);

/* The same for bytes already in memory. */
bool eon_text_decode(eon_text *text, const char *file, const char *bytes, size_t size,
                     eon_arena *arena, eon_error *error);
