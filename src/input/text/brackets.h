/* A matrix as a program has it: MATLAB's "t = [0 1; 1 0];", or the nested lists of Python and JSON.
 * Nothing is evaluated. */
#pragma once

#include "base/buffer.h"
#include "base/text.h"
#include "input/text/row.h"

bool eon_is_bracketed_matrix(const eon_text *text);

/* Gives the rows of the first, and warns of any other statement. */
bool eon_read_bracketed_matrix(eon_row **rows, int *count, const eon_text *text,
                               eon_buffer *warnings, eon_error *error);
