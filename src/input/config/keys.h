/* Every config key, described once. This table drives parsing, defaults, ranges, the stored
 * settings, `eonsim list`, and the test that the manual lists each key. */
#pragma once

#include "base/memory.h"

typedef enum {
    EON_KEY_TOPOLOGY,
    EON_KEY_SLOTS,
    EON_KEY_SLOT_WIDTH,
    EON_KEY_GUARD_SLOTS,
    EON_KEY_SPECTRUM,
    EON_KEY_REGENERATORS,
    EON_KEY_DEFAULT_LENGTH,
    EON_KEY_SIMPLIFY,
    EON_KEY_POSITIONS,
    EON_KEY_CORES,
    EON_KEY_CORE_SWITCHING,
    EON_KEY_LINK_SLOTS,
    EON_KEY_RESERVED,
    EON_KEY_MODES,
    EON_KEY_NETWORK_PATHS,
    EON_KEY_NETWORK_NAME,
    EON_KEY_BAND_SLOTS,
    EON_KEY_BAND_START,
    EON_KEY_BAND_NOISE_FIGURE,
    EON_KEY_LOADS,
    EON_KEY_MEAN_HOLDING,
    EON_KEY_HOLDING,
    EON_KEY_HOLDING_CV,
    EON_KEY_PROFILE,
    EON_KEY_PERIOD,
    EON_KEY_BITRATES,
    EON_KEY_BITRATE_SHARES,
    EON_KEY_MATRIX,
    EON_KEY_MATRIX_ORDER,
    EON_KEY_SYMMETRIC,
    EON_KEY_HUBS,
    EON_KEY_HUB_SHARE,
    EON_KEY_TRACE,
    EON_KEY_UNREACHABLE,
    EON_KEY_RATE_WIDTH,
    EON_KEY_RATE_REACH,
    EON_KEY_RATE_SHARE,
    EON_KEY_RATE_CROSSTALK,
    EON_KEY_RATE_SNR,
    EON_KEY_BITS_PER_HZ,
    EON_KEY_MODULATION_REACH,
    EON_KEY_MODULATION_CROSSTALK,
    EON_KEY_MODULATION_SNR,
    EON_KEY_COUPLING,
    EON_KEY_NEIGHBOURS,
    EON_KEY_CROSSTALK_CHECK,
    EON_KEY_SNR_MODEL,
    EON_KEY_SNR_CHECK,
    EON_KEY_LAUNCH,
    EON_KEY_LAUNCH_RULE,
    EON_KEY_MARGIN,
    EON_KEY_SPAN,
    EON_KEY_LOSS,
    EON_KEY_DISPERSION,
    EON_KEY_GAMMA,
    EON_KEY_NOISE_FIGURE,
    EON_KEY_DISPERSION_SLOPE,
    EON_KEY_RAMAN_SLOPE,
    EON_KEY_NODE_LOSS,
    EON_KEY_TRANSCEIVER_SNR,
    EON_KEY_MTTF,
    EON_KEY_MTTF_1000KM,
    EON_KEY_MTTR,
    EON_KEY_FAILURE_FILE,
    EON_KEY_RISK_GROUPS,
    EON_KEY_ROUTING,
    EON_KEY_COST,
    EON_KEY_ALLOCATOR,
    EON_KEY_K,
    EON_KEY_PATH_ORDER,
    EON_KEY_WITHIN_REACH,
    EON_KEY_RETUNING,
    EON_KEY_PROTECTION,
    EON_KEY_DISJOINT,
    EON_KEY_RESTORATION,
    EON_KEY_DEFRAGMENTATION,
    EON_KEY_MAX_MOVES,
    EON_KEY_COMPACT_EVERY,
    EON_KEY_BAND_CHOICE,
    EON_KEY_CORE_ORDER,
    EON_KEY_BAND_ORDER,
    EON_KEY_PATHS,
    EON_KEY_SPLIT,
    EON_KEY_SEGMENTS,
    EON_KEY_FALLBACK,
    EON_KEY_SEARCH_BUDGET,
    EON_KEY_FIT_REQUESTS,
    EON_KEY_PLUGIN,
    EON_KEY_REQUESTS,
    EON_KEY_STOP_AFTER_BLOCKS,
    EON_KEY_WARMUP,
    EON_KEY_REPLICATIONS,
    EON_KEY_SEED,
    EON_KEY_PRECISION,
    EON_KEY_MAX_REPLICATIONS,
    EON_KEY_LOG_REQUESTS,
    EON_KEY_TIMELINE,
    EON_KEY_BAND_SIZE,
    EON_KEY_PORT_SHARE,
    EON_KEY_FIBERS,
    EON_KEY_MIN_OVERLAP,
    EON_KEY_UNIFORM_SLOTS,
    EON_KEY_UNIFORM_GBPS,
    EON_KEY_DEMAND_FILE,
    EON_KEY_RANDOM_DEMANDS,
    EON_KEY_DEMAND_SLOTS,
    EON_KEY_DEMAND_SEED,
    EON_KEY_CONFLICT_GRAPH,
    EON_KEY_PROBLEM,
    EON_KEY_METHODS,
    EON_KEY_OBJECTIVE,
    EON_KEY_PLAN_K,
    EON_KEY_PLAN_PATH_ORDER,
    EON_KEY_TIME_LIMIT,
    EON_KEY_PLAN_SEED,
    EON_KEY_SCHEME,
    EON_KEY_BETA,
    EON_KEY_BETA_MATRIX,
    EON_KEY_VIRTUAL_DEGREE,
    EON_KEY_VIRTUAL_TOPOLOGY,
    EON_KEY_CONFLICTS_K,
    EON_KEY_CONFLICTS_PATH_ORDER,
    EON_KEY_TRIALS,
    EON_KEY_TRIAL_REQUESTS,
    EON_KEY_TRIAL_SLOTS,
    EON_KEY_FIRST_PATH_SHARES,
    EON_KEY_TRIAL_SEED,
    EON_KEY_COUNT,
} eon_key_id;

/* A scope: what heeds a key. The problems of `plan` are in the order of eon_problem_kind. */
enum {
    EON_FOR_RUN = 1,
    EON_FOR_CONFLICTS = 2,
    EON_FOR_RSA = 4,
    EON_FOR_DSA = 8,
    EON_FOR_PROTECTION = 16,
    EON_FOR_WAVEBAND = 32,
    EON_FOR_SLOTS =
        EON_FOR_RSA | EON_FOR_DSA | EON_FOR_WAVEBAND, /* the problems whose demands are in slots */
    EON_FOR_PLAN = EON_FOR_SLOTS | EON_FOR_PROTECTION,
    EON_FOR_ALL = EON_FOR_RUN | EON_FOR_CONFLICTS | EON_FOR_PLAN,
};

typedef enum {
    EON_TYPE_TEXT,
    EON_TYPE_CHOICE,
    EON_TYPE_INTEGER,
    EON_TYPE_REAL,
    EON_TYPE_FRACTION, /* 0.05, or 5% */
} eon_key_type;

enum {
    EON_REQUIRED = 1,
    EON_LIST = 2,
    EON_VARIES = 4,      /* a list makes one strategy for each item */
    EON_SELECTS = 8,     /* it says which runs to make or what to keep, and changes no result */
    EON_NAMES_FILE = 16, /* what it leads to counts in a fingerprint, and its text does not */
    EON_ADDED = 32, /* it is newer than stored fingerprints, so it counts only off its default */
    EON_WORDS_VARY =
        64, /* a list of words makes a strategy for each, and one of numbers is one value */
    EON_BY_BAND = 128, /* it may be a list of bands, each with its number */
    EON_OR_FILE = 256, /* in place of numbers it may name a file, and then has no items */
};

typedef struct {
    const char *section;
    const char *name;
    eon_key_type type;
    int flags;
    const char *fallback; /* the default, as a config would give it */
    const char *help;
    double least;
    double most;
    const char *const *words; /* the choices, or words that may stand for a number */
    const char *unit;         /* if a number in another is a likely mistake */
    int scope;                /* if not that of its section */
} eon_key;

extern const eon_key eon_keys[EON_KEY_COUNT];

/* The key's words, which for routing, allocator and methods come from their registries. Never NULL
 * unless memory ran out. */
const char *const *eon_key_words(eon_key_id id, eon_arena *arena);

typedef struct {
    const char *kind;
    const char *label; /* what follows the dot, as the manual names it; NULL if nothing does */
    int scope;
    bool is_optional; /* without it, its keys have no value, not even their defaults */
} eon_section_kind;

/* Ends with a NULL kind. */
extern const eon_section_kind eon_section_kinds[];

const eon_section_kind *eon_find_section_kind(const char *kind);

int eon_key_scope(eon_key_id id);

/* The key's id, or EON_KEY_COUNT. */
eon_key_id eon_find_key(const char *section, const char *name);
