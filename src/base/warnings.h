/* Things that a user should know about their input, and that do not stop the work. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"

/* Adds the line "file:line: text" to the buffer, unless it is there already. */
EON_PRINTF(3) void eon_warn(eon_buffer *warnings, eon_origin origin, const char *format, ...);
