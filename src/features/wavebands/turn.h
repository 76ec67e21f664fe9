/* Where the lightpaths in one part of a fibre, such as a band, come from and go to. This decides
 * whether a node can switch that part whole, in a simulation and in a plan alike. */
#pragma once

#include "network/network.h"

/* In place of a fibre. */
enum {
    EON_LOCAL = UINT16_MAX - 2, /* added at the fibre's tail, or dropped at its head */
    EON_MIXED,
    EON_UNUSED,
};

typedef struct {
    eon_fibre previous;
    eon_fibre next;
} eon_turn;

#define EON_NO_TURN ((eon_turn){EON_UNUSED, EON_UNUSED})

static inline eon_turn eon_turn_at(eonsim_path path, int hop) {
    return (eon_turn){hop > 0 ? path.fibres[hop - 1] : EON_LOCAL,
                      hop + 1 < path.hops ? path.fibres[hop + 1] : EON_LOCAL};
}

static inline eon_fibre eon_merge_ways(eon_fibre a, eon_fibre b) {
    return a == EON_UNUSED || a == b ? b : b == EON_UNUSED ? a : EON_MIXED;
}

static inline eon_turn eon_merge_turns(eon_turn a, eon_turn b) {
    return (eon_turn){eon_merge_ways(a.previous, b.previous), eon_merge_ways(a.next, b.next)};
}

/* These take that part's turns by fibre. It bypasses a node if it all goes to one fibre, where it
 * meets nothing else. */
static inline bool eon_bypasses_head(const eon_turn *turns, int fibre) {
    return turns[fibre].next < EON_LOCAL && turns[turns[fibre].next].previous == fibre;
}

static inline bool eon_bypasses_tail(const eon_turn *turns, int fibre) {
    return turns[fibre].previous < EON_LOCAL && turns[turns[fibre].previous].next == fibre;
}

static inline bool eon_is_demultiplexed(const eon_turn *turns, int fibre) {
    return turns[fibre].next != EON_UNUSED && turns[fibre].next != EON_LOCAL &&
           !eon_bypasses_head(turns, fibre);
}

static inline bool eon_is_multiplexed(const eon_turn *turns, int fibre) {
    return turns[fibre].previous != EON_UNUSED && turns[fibre].previous != EON_LOCAL &&
           !eon_bypasses_tail(turns, fibre);
}
