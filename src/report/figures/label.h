/* A title or an axis label, which is broken in two where it would be cut off. Room is in points. */
#pragma once

#include "base/buffer.h"

/* On one line. */
double eon_label_width(const char *label);

/* The least in which it fits, on two lines. */
double eon_room_for_label(const char *label);

/* Whether it stays on one line. */
bool eon_label_fits(const char *label, double room);

/* As a gnuplot string. */
const char *eon_quote_label(const char *label, double room, eon_arena *arena);
