/* Moving lightpaths to make room. docs/survivability.md has the rules. */
#pragma once

#include "sim/moves.h"

typedef enum {
    EON_NO_DEFRAGMENTATION,
    EON_PUSH_PULL,
    EON_HOP,
    EON_COMPACT,
} eon_defragmentation_kind;

typedef struct {
    eon_defragmentation_kind kind;
    int max_moves;
    int64_t compact_every;
} eon_defragmentation_settings;

extern const eon_extension eon_defragmentation;
