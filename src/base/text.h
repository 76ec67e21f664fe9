/* The one way that users' text files are read. Whatever the file's encoding and line ends, a
 * reader sees numbered lines of UTF-8.
 *
 * UTF-8, UTF-16 and UTF-32 are recognised, with or without a byte-order mark. Other bytes are
 * taken for Windows-1252, which is a guess, so the text says when it was made. */
#pragma once

#include "base/error.h"
#include "base/memory.h"

enum {
    EON_MAX_FILE_BYTES = 16 << 20,
    EON_MAX_LINE_BYTES = 10000,
};

typedef struct {
    const char *file;
    const char *contents; /* the whole file, with \n for every line end */
    char **lines;         /* a copy to cut up: lines[0] is line 1, without its end */
    int line_count;
    bool guessed_code_page;
} eon_text;

/* `named_at` is where the user gave the path, for the message if it cannot be opened. */
bool eon_text_read(eon_text *text, const char *path, eon_origin named_at, eon_arena *arena,
                   eon_error *error);

/* The same for bytes already in memory. */
bool eon_text_decode(eon_text *text, const char *file, const char *bytes, size_t size,
                     eon_arena *arena, eon_error *error);
