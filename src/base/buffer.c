#include "base/buffer.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static bool make_room(eon_buffer *buffer, size_t length) {
    return EON_RESERVE(buffer->arena, buffer->data, buffer->capacity, buffer->length + length + 1);
}

void eon_buffer_append(eon_buffer *buffer, const char *bytes, size_t length) {
    if (make_room(buffer, length)) {
        memcpy(buffer->data + buffer->length, bytes, length);
        buffer->length += length;
        buffer->data[buffer->length] = '\0';
    }
}

void eon_buffer_print(eon_buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const size_t length = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (make_room(buffer, length)) {
        va_start(arguments, format);
        vsnprintf(buffer->data + buffer->length, length + 1, format, arguments);
        va_end(arguments);
        buffer->length += length;
    }
}

void eon_buffer_join(eon_buffer *buffer, const char *separator, const char *item) {
    eon_buffer_append(buffer, separator, buffer->length > 0 ? strlen(separator) : 0);
    eon_buffer_append(buffer, item, strlen(item));
}

const char *eon_buffer_text(const eon_buffer *buffer) {
    return buffer->length > 0 ? buffer->data : "";
}
