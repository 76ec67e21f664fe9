/* Errors as values. A function that can fail takes an eon_error last, fills it in and returns
 * false or NULL. Only the command line prints a message or exits. */
#pragma once

#include "base/compiler.h"

#include <stdbool.h>

/* The values are the program's exit statuses. */
typedef enum {
    EON_FAILED = 1,
    EON_BAD_INPUT = 2,
} eon_error_kind;

typedef struct {
    eon_error_kind kind;
    char message[1024];
} eon_error;

/* Where a piece of input came from: a file and line, or a flag, whose line is 0. */
typedef struct {
    const char *file;
    int line;
} eon_origin;

#define EON_NO_ORIGIN ((eon_origin){0})

/* The message becomes "file:line: text". No argument may point into the error itself. */
EON_PRINTF(4)
void eon_error_set(eon_error *error, eon_error_kind kind, eon_origin origin, const char *format,
                   ...);

/* Puts "context: " before the message. */
EON_PRINTF(2) void eon_error_prefix(eon_error *error, const char *format, ...);

/* Each sets the error and yields false, for use in a return statement. A rejection names the
 * cause and then, after a semicolon, the remedy. */
#define eon_fail(error, ...) (eon_error_set(error, EON_FAILED, EON_NO_ORIGIN, __VA_ARGS__), false)
#define eon_reject(error, origin, ...)                                                             \
    (eon_error_set(error, EON_BAD_INPUT, origin, __VA_ARGS__), false)
#define eon_out_of_memory(error) eon_fail(error, "out of memory")
