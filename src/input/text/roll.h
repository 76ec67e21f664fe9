/* Some links or nodes, to be named in one message. */
#pragma once

#include "base/warnings.h"

typedef struct {
    eon_buffer names; /* the first dozen */
    int count;
    eon_origin first;
} eon_roll;

static inline eon_roll eon_roll_create(eon_arena *arena) {
    return (eon_roll){.names = {.arena = arena}};
}

/* `other_end` is NULL for a node. */
void eon_enrol(eon_roll *roll, const char *name, const char *other_end, eon_origin origin);

/* Warns "text: names", unless the roll is empty. */
void eon_report_roll(const eon_roll *roll, const char *text, eon_buffer *warnings);
