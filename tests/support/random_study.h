/* Seeded random studies that are small enough for brute force and tight enough to be hard. */
#pragma once

#include "fixture.h"

enum {
    RANDOM_MOST_NODES = 9
};

/* Writes net.txt: a tree with a few more links, whose lengths often tie. */
void random_topology(fixture *self);

/* A study on a new random topology, with regenerators, several modes, no warm-up and a full log.
 * `strategies` is the text of its [strategy.*] sections. */
eon_experiment *random_study(fixture *self, int slots, int requests, const char *strategies);
