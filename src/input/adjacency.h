/* A topology as a square of lengths. */
#pragma once

#include "input/draft.h"
#include "input/square.h"

bool eon_read_adjacency(eon_draft *draft, const eon_square *square, const eon_sheet *sheet);
