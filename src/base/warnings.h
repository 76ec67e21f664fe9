/* Things that a user should know about their input, and that do not stop the work. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"

/* Adds the line "file:line: text" to the buffer, unless it is there already. */
EON_PRINTF(3) void eon_warn(eon_buffer *warnings, eon_origin origin, const char *format, ...);

/* Adds each line of another such buffer in the same way. */
void eon_pass_on_warnings(eon_buffer *warnings, const eon_buffer *from);
