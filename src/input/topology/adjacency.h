/* A topology as a square of lengths. */
#pragma once

#include "input/text/square.h"
#include "input/topology/draft.h"

bool eon_read_adjacency(eon_draft *draft, const eon_square *square, const eon_sheet *sheet);
