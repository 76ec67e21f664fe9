/* Small random studies with bands and cores, and the test's own account of what each config says.
 */
#pragma once

#include "reference.h"

enum {
    MOST_BANDS = 3,
    MOST_CORES = 7,
    MOST_BAND_SLOTS = 530,
    MOST_LAYERED_FIBRES = 2 * (2 * RANDOM_MOST_NODES + 1),
    MODULATIONS = 4,
    COUPLING_DB = -50,
};

typedef struct {
    int slots;         /* about, in a band */
    const char *check; /* NULL for no crosstalk */
    bool core_switching;
    bool links_differ;
    const char *strategies;
} layered_request;

typedef struct {
    layered_request asked;
    eon_experiment *experiment;
    const eon_network *network; /* for its graph, regenerators and the numbers of its fibres */
    int bands, cores, guard;
    int band_slots[MOST_BANDS];
    int reach_km[MODULATIONS][MOST_BANDS]; /* 0 where it cannot be used; the most efficient first */
    int threshold_db[MODULATIONS];
    int band_order[MOST_BANDS], core_order[MOST_CORES];
    bool is_efficient;

    /* By fibre. */
    int slots[MOST_LAYERED_FIBRES][MOST_BANDS][MOST_CORES];
    bool are_neighbours[MOST_LAYERED_FIBRES][MOST_CORES][MOST_CORES];
    bool is_reserved[MOST_LAYERED_FIBRES][MOST_BANDS][MOST_CORES][MOST_BAND_SLOTS];
} layered_study;

/* Every request is logged, from the first on. `strategies` are the keys of one section. */
layered_study *random_layered_study(fixture *test, layered_request asked, int requests);

/* With the guard; 0 if it is wider than the band. */
int layered_width(const layered_study *study, double gbps, int modulation, int band);
