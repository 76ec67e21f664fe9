#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>

void eon_error_set(eon_error *error, eon_error_kind kind, eon_origin origin, const char *format,
                   ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->kind = kind;
    if (origin.file && origin.line > 0) {
        eon_error_prefix(error, "%s:%d", origin.file, origin.line);
    } else if (origin.file) {
        eon_error_prefix(error, "%s", origin.file);
    }
}

void eon_error_prefix(eon_error *error, const char *format, ...) {
    const eon_error cause = *error;
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(error->message, sizeof error->message / 2, format, arguments);
    va_end(arguments);
    const int used = EON_MIN(length, (int)sizeof error->message / 2 - 1);
    const int room = (int)sizeof error->message - used;
    snprintf(error->message + used, (size_t)room, ": %.*s", room - 3, cause.message);
}
