/* Whole files in and out of memory. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"

#include <stdio.h>

/* Appends the rest of a stream, stopping soon after `limit` bytes. Returns 0 or an errno. */
int eon_read_stream(FILE *stream, size_t limit, eon_buffer *bytes);

bool eon_same_file(const char *a, const char *b);

/* Whether there is a plain file that starts with that text. */
bool eon_file_starts_with(const char *path, const char *text);

/* Writes a file whole or not at all. Refuses to replace an SQLite database. */
bool eon_write_file(const char *path, const eon_buffer *bytes, eon_error *error);

/* Makes the folders that a path leads through. A failure will show when the file is opened. */
void eon_make_folders(const char *path, eon_arena *arena);

/* A path without its folder and its last ending. */
const char *eon_file_stem(const char *path, eon_arena *arena);

/* A path's last ending, with its dot; else its end. */
const char *eon_file_ending(const char *path);
