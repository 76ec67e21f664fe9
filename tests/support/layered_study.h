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
    const char *snr_check; /* NULL for no SNR */
    bool has_raman;
    bool has_narrow_rates; /* so that a wide band holds many lightpaths */
} layered_request;

/* As [snr] and the bands give it. */
typedef struct {
    int launch_dbm;
    bool is_fixed;
    int margin_db, node_loss_db, transceiver_db; /* 0 for none */
    int span_km;
    double start_thz[MOST_BANDS];
    int noise_figure_db[MOST_BANDS];
    double threshold_db[MODULATIONS];
} layered_physics;

#define RAMAN_SLOPE 0.3 /* so that it tells in bands this narrow */

typedef struct {
    layered_request asked;
    layered_physics physics;
    int rates[2];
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
