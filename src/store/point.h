/* What the rows of results are grouped by. */
#pragma once

#include "store/database.h"

/* One strategy at one load, under its stored names: a row of the summary. */
typedef struct {
    const char *scenario;
    const char *strategy;
    double load;
} eon_point_key;

#define EON_POINT_CELLS(point)                                                                     \
    eon_string((point).scenario), eon_string((point).strategy), eon_real((point).load)

/* Ends a query that has `runs`, for the values of EON_POINT_CELLS. */
#define EON_OF_POINT " WHERE runs.scenario = ?1 AND runs.strategy = ?2 AND runs.load = ?3"
