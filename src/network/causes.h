/* The table of causes of blocking. A row gives a cause its word in the log, its column blocked_NAME
 * in `runs` and `rate_blocking`, its part in a merge, and its bars in the report. */
#pragma once

#include "base/compiler.h"
#include "base/memory.h"
#include "eonsim.h"

typedef struct {
    const char *name;
    int format;         /* the first format of the database that has its columns */
    const char *colour; /* one of Okabe and Ito's */
    const char *key;    /* the scenario's or strategy's setting without which it cannot occur */
    const char *figure; /* a column of `requests` for its constraint's figure; or NULL */
} eon_cause;

/* By eonsim_outcome. */
static const eon_cause eon_causes[] = {
    [EONSIM_ACCEPTED] = {.name = "accepted"},
    [EONSIM_BLOCKED_SPECTRUM] = {"spectrum", 1, "#0072b2", NULL, NULL},
    [EONSIM_BLOCKED_REACH] = {"reach", 1, "#e69f00", NULL, NULL},
    [EONSIM_BLOCKED_PORTS] = {"ports", 1, "#cc79a7", "wavebands.band_size", NULL},
    [EONSIM_BLOCKED_CROSSTALK] = {"crosstalk", 2, "#009e73", "crosstalk.coupling_db",
                                  "crosstalk_db"},
    [EONSIM_BLOCKED_SNR] = {"snr", 2, "#d55e00", "snr.model", "snr_db"},
    [EONSIM_BLOCKED_BACKUP] = {"backup", 2, "#56b4e9", "protection", NULL},
};

enum {
    EON_FIRST_CAUSE = EONSIM_ACCEPTED + 1,
    EON_OUTCOME_COUNT = EON_COUNT(eon_causes),
};

/* The name of its count, in the database and among a run's metrics. */
static inline const char *eon_cause_column(int cause, eon_arena *arena) {
    return eon_arena_print(arena, "blocked_%s", eon_causes[cause].name);
}
