#include "base/warnings.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void eon_warn(eon_buffer *warnings, eon_origin origin, const char *format, ...) {
    eon_error line;
    char text[sizeof line.message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    eon_error_set(&line, EON_BAD_INPUT, origin, "%s", text);
    if (!strstr(eon_buffer_text(warnings), line.message)) {
        eon_buffer_print(warnings, "%s\n", line.message);
    }
}
