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
    /* Users' text may have line ends of its own. */
    for (char *end = line.message; (end = strchr(end, '\n'));) {
        *end = ' ';
    }
    if (!strstr(eon_buffer_text(warnings), line.message)) {
        eon_buffer_print(warnings, "%s\n", line.message);
    }
}

void eon_pass_on_warnings(eon_buffer *warnings, const eon_buffer *from) {
    for (const char *line = eon_buffer_text(from); *line; line = strchr(line, '\n') + 1) {
        eon_warn(warnings, EON_NO_ORIGIN, "%.*s", (int)strcspn(line, "\n"), line);
    }
}
