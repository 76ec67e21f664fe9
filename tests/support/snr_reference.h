/* The equations of docs/snr.md, written as plainly as possible and sharing no code with the
 * product. Every SNR is worked out afresh whenever it is wanted. */
#pragma once

#include "layered_reference.h"

/* On its worst stretch. Unless in the worst case, it must be among the live ones. */
double reference_snr_db(const layered_reference *state, const layered_lightpath *lightpath,
                        bool in_the_worst_case);

/* The same for one that fits, and is not live yet. */
double reference_new_snr_db(layered_reference *state, const layered_lightpath *lightpath);

typedef enum {
    NO_CHECKS,
    WORST_CASE_CHECKS,
    ALL_CHECKS,
} checks;

/* For one that fits: accepted, or the cause of the first of the study's checks that refuses it. */
eonsim_outcome reference_admission(layered_reference *state, const layered_lightpath *lightpath,
                                   checks which);
