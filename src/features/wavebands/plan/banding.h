/* Static waveband switching and its protection (Y. Wang's dissertation, Section 3.6).
 *
 * A link has several fibres in each direction, and a lightpath keeps one fibre number and one
 * wavelength from end to end. Its slot is fibre number × wavelengths + wavelength, so the rest of
 * plan/ sees one long spectrum on each arc. If that is too short, a plan gets further fibres, and
 * says so. */
#pragma once

#include "plan/plan.h"

enum {
    EON_MAX_BANDED_LINKS = 512
};

typedef struct {
    int band_size;
    int fibers;      /* on each link, in each direction */
    int min_overlap; /* W: the hops that two routes must share to be banded together */
} eon_banding;

/* A reservation that stands in for a lightpath, or for a band between two nodes. */
typedef struct {
    eon_lightpath spare;
    eon_lightpath working;
} eon_backup;

typedef struct {
    eon_plan plan; /* the working lightpaths, of one slot each, in the order of the demands */
    eon_backup *backups;
    size_t backup_count, backup_capacity;
    bool shares; /* a backup is then lit only when a cut needs it */
    int fibers;
} eon_banded_plan;

static inline bool eon_crosses(eonsim_path path, int link) {
    for (int hop = 0; hop < path.hops; hop++) {
        if (path.fibres[hop] / 2 == link) {
            return true;
        }
    }
    return false;
}

/* Lists in `lit` what is set up while that link is cut, or none if it is -1: the working
 * lightpaths, and the backups that are dedicated or needed. It must have room for all. */
void eon_list_lit(const eon_banded_plan *plan, int cut, eon_plan *lit);
