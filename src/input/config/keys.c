#include "input/config/keys.h"

#include "plan/job.h"
#include "strategy/registry.h"

#include <string.h>
#include <strings.h>

#define WORDS(...)                                                                                 \
    .words = (const char *const[]) {                                                               \
        __VA_ARGS__, NULL                                                                          \
    }

/* The words of a choice are in the order of the enumeration that they stand for. */
const eon_key eon_keys[EON_KEY_COUNT] = {
    [EON_KEY_TOPOLOGY] = {"network", "topology", EON_TYPE_TEXT, EON_NAMES_FILE,
                          .help = "a built-in name, or a file"},
    [EON_KEY_SLOTS] = {"network", "slots", EON_TYPE_INTEGER, 0, "320", "slots in each fibre",
                       .least = 1, .most = EON_MAX_SLOTS, .scope = EON_FOR_RUN | EON_FOR_WAVEBAND},
    [EON_KEY_SLOT_WIDTH] = {"network", "slot_width_ghz", EON_TYPE_REAL, 0, "12.5",
                            "the width of one slot", .least = 1e-3, .most = 1e6,
                            .scope = EON_FOR_RUN | EON_FOR_PROTECTION},
    [EON_KEY_GUARD_SLOTS] = {"network", "guard_slots", EON_TYPE_INTEGER, 0, "0",
                             "slots kept free between blocks", .most = EON_MAX_SLOTS,
                             WORDS("shared-links")},
    [EON_KEY_SPECTRUM] = {"network", "spectrum", EON_TYPE_CHOICE, 0, "per-direction",
                          "whether a link's two directions have a spectrum each",
                          WORDS("per-direction", "shared")},
    [EON_KEY_REGENERATORS] = {"network", "regenerators", EON_TYPE_TEXT, 0, "none",
                              .help = "none, a share of the nodes such as 25%, or node names",
                              .scope = EON_FOR_RUN},

    [EON_KEY_DEFAULT_LENGTH] = {"network", "default_length_km", EON_TYPE_REAL, EON_NAMES_FILE,
                                .help = "for links that have no length or coordinates",
                                .least = 1e-6, .most = EON_MAX_LINK_KM},
    [EON_KEY_SIMPLIFY] = {"network", "simplify", EON_TYPE_CHOICE, EON_NAMES_FILE, "no",
                          "drop self-loops, and merge parallel links and unequal directions",
                          WORDS("no", "yes")},
    [EON_KEY_POSITIONS] = {"network", "positions", EON_TYPE_TEXT, EON_NAMES_FILE,
                           .help = "a file with each node's latitude and longitude"},
    [EON_KEY_CORES] = {"network", "cores", EON_TYPE_INTEGER, EON_ADDED, "1",
                       "cores in each fibre, or parallel fibres", .least = 1, .most = EON_MAX_CORES,
                       .scope = EON_FOR_RUN},
    [EON_KEY_CORE_SWITCHING] = {"network", "core_switching", EON_TYPE_CHOICE, EON_ADDED, "no",
                                "whether a lightpath may change core at a node", WORDS("no", "yes"),
                                .scope = EON_FOR_RUN},
    [EON_KEY_LINK_SLOTS] =
        {"network", "link_slots", EON_TYPE_CHOICE, EON_ADDED, "same",
         "whether each link has the slots, bands and cores that the topology gives it",
         WORDS("same", "file"), .scope = EON_FOR_RUN},
    [EON_KEY_RESERVED] = {"network", "reserved", EON_TYPE_TEXT, EON_NAMES_FILE,
                          .help = "a file of slots that are never usable", .scope = EON_FOR_RUN},
    [EON_KEY_MODES] = {"network", "modes", EON_TYPE_TEXT, EON_NAMES_FILE,
                       .help = "a file of bit rates with their modulations, slots and reach",
                       .scope = EON_FOR_RUN},
    [EON_KEY_NETWORK_NAME] =
        {"network", "name", EON_TYPE_TEXT, EON_SELECTS,
         .help = "what results call the scenario, in place of the topology's name"},
    [EON_KEY_NETWORK_PATHS] = {"network", "paths", EON_TYPE_TEXT, EON_NAMES_FILE,
                               .help = "a file of candidate paths, for every strategy",
                               .scope = EON_FOR_RUN},

    [EON_KEY_BAND_SLOTS] = {"band", "slots", EON_TYPE_INTEGER, .help = "slots in the band",
                            .least = 1, .most = EON_MAX_SLOTS},
    [EON_KEY_BAND_START] = {"band", "start_thz", EON_TYPE_REAL, .help = "the lower edge of slot 0",
                            .least = 100, .most = 400, .unit = "THz"},
    [EON_KEY_BAND_NOISE_FIGURE] = {"band", "noise_figure_db", EON_TYPE_REAL,
                                   .help = "of this band's amplifiers, in place of that of [snr]",
                                   .most = 30, .unit = "dB"},

    [EON_KEY_LOADS] = {"traffic", "loads", EON_TYPE_REAL, EON_LIST | EON_SELECTS,
                       .help = "Erlang offered to the whole network", .least = 1e-6, .most = 1e8},
    [EON_KEY_MEAN_HOLDING] = {"traffic", "mean_holding", EON_TYPE_REAL, 0, "1",
                              "the mean holding time", .least = 1e-9, .most = 1e12},
    [EON_KEY_HOLDING] = {"traffic", "holding", EON_TYPE_CHOICE, 0, "exponential",
                         "the distribution of holding times",
                         WORDS("exponential", "truncated", "infinite", "lognormal", "pareto",
                               "fixed")},
    [EON_KEY_HOLDING_CV] = {"traffic", "holding_cv", EON_TYPE_REAL, EON_ADDED, "1",
                            "for lognormal and pareto: the standard deviation over the mean",
                            .least = 1e-3, .most = 10},
    [EON_KEY_PROFILE] =
        {"traffic", "profile", EON_TYPE_REAL, EON_LIST | EON_OR_FILE | EON_NAMES_FILE,
         .help = "the relative load in each equal part of the period, or a file of those",
         .most = 1e15},
    [EON_KEY_PERIOD] = {"traffic", "period", EON_TYPE_REAL,
                        .help =
                            "the time after which the traffic repeats; 24 if there is a profile",
                        .least = 1e-6, .most = 1e15},
    [EON_KEY_BITRATE_SHARES] = {"traffic", "bitrate_shares", EON_TYPE_REAL, EON_LIST,
                                .help = "the weight of each of bitrates_gbps among the requests",
                                .most = 1e12},
    [EON_KEY_BITRATES] = {"traffic", "bitrates_gbps", EON_TYPE_REAL, EON_LIST,
                          .help = "the bit rates, for use with modulations", .least = 1e-6,
                          .most = 1e9},

    [EON_KEY_MATRIX] = {"traffic", "matrix", EON_TYPE_TEXT, EON_NAMES_FILE,
                        .help = "a file with the relative weight of each ordered pair",
                        .scope = EON_FOR_ALL},
    [EON_KEY_MATRIX_ORDER] = {"traffic", "matrix_order", EON_TYPE_CHOICE, EON_NAMES_FILE, "names",
                              "the order of the nodes in a matrix that does not name them",
                              WORDS("names", "file"), .scope = EON_FOR_ALL},
    [EON_KEY_SYMMETRIC] = {"traffic", "symmetric", EON_TYPE_CHOICE, EON_NAMES_FILE, "no",
                           "whether a pair that a file gives one way counts both ways",
                           WORDS("no", "yes"), .scope = EON_FOR_ALL},
    [EON_KEY_HUBS] = {"traffic", "hubs", EON_TYPE_TEXT, EON_NAMES_FILE,
                      .help = "nodes that send and receive more, or none", .scope = EON_FOR_ALL},
    [EON_KEY_HUB_SHARE] = {"traffic", "hub_share", EON_TYPE_FRACTION, EON_NAMES_FILE,
                           .help = "the weight of each hub; the other nodes share the rest",
                           .least = 1e-6, .most = 1, .scope = EON_FOR_ALL},
    [EON_KEY_TRACE] = {"traffic", "trace", EON_TYPE_TEXT, EON_NAMES_FILE,
                       .help = "a file of requests to replay, in place of loads"},
    [EON_KEY_UNREACHABLE] = {"traffic", "unreachable", EON_TYPE_CHOICE, EON_ADDED, "leave-out",
                             "what becomes of requests that no path could ever serve",
                             WORDS("leave-out", "block")},

    [EON_KEY_RATE_WIDTH] = {"rate", "width_ghz", EON_TYPE_REAL, EON_REQUIRED | EON_LIST,
                            .help = "the width of each mode", .least = 1e-6, .most = 1e9},
    [EON_KEY_RATE_REACH] = {"rate", "reach_km", EON_TYPE_REAL, EON_LIST, "unlimited",
                            "the reach of each mode", .least = 1e-6, .most = 1e12,
                            WORDS("unlimited")},
    [EON_KEY_RATE_SHARE] = {"rate", "share", EON_TYPE_REAL, 0, "1",
                            "the rate's weight among the requests", .most = 1e12},
    [EON_KEY_RATE_CROSSTALK] = {"rate", "crosstalk_db", EON_TYPE_REAL, EON_LIST,
                                .help = "the most crosstalk that each mode tolerates",
                                .least = -200, .most = 0},
    [EON_KEY_RATE_SNR] = {"rate", "snr_db", EON_TYPE_REAL, EON_LIST,
                          .help = "the least SNR that each mode needs", .least = -10, .most = 50,
                          .unit = "dB"},

    [EON_KEY_BITS_PER_HZ] = {"modulation", "bits_per_hz", EON_TYPE_REAL,
                             .help = "spectral efficiency: width = bit rate / this", .least = 1e-3,
                             .most = 1e3},
    [EON_KEY_MODULATION_REACH] = {"modulation", "reach_km", EON_TYPE_REAL, EON_BY_BAND, "unlimited",
                                  "the modulation's reach, or that in each band", .least = 1e-6,
                                  .most = 1e12, WORDS("unlimited")},
    [EON_KEY_MODULATION_CROSSTALK] = {"modulation", "crosstalk_db", EON_TYPE_REAL,
                                      .help = "the most crosstalk that it tolerates", .least = -200,
                                      .most = 0, .scope = EON_FOR_RUN},
    [EON_KEY_MODULATION_SNR] = {"modulation", "snr_db", EON_TYPE_REAL,
                                .help = "the least SNR that it needs", .least = -10, .most = 50,
                                .unit = "dB", .scope = EON_FOR_RUN},

    [EON_KEY_COUPLING] = {"crosstalk", "coupling_db", EON_TYPE_REAL,
                          .help = "the crosstalk from one lit neighbour over 1 km", .least = -200,
                          .most = 0},
    [EON_KEY_NEIGHBOURS] = {"crosstalk", "neighbours", EON_TYPE_TEXT,
                            .help =
                                "the pairs of cores that lie next to each other, such as 0-1, 1-2"},
    [EON_KEY_CROSSTALK_CHECK] = {"crosstalk", "check", EON_TYPE_CHOICE, EON_ADDED, "all",
                                 "which lightpaths must stay within their threshold",
                                 WORDS("all", "new", "worst-case")},

    [EON_KEY_SNR_MODEL] = {"snr", "model", EON_TYPE_CHOICE, 0, "gn",
                           "the Gaussian-noise model, or its form with Raman scattering",
                           WORDS("gn", "isrs")},
    [EON_KEY_SNR_CHECK] = {"snr", "check", EON_TYPE_CHOICE, 0, "all",
                           "which lightpaths must keep their SNR",
                           WORDS("all", "new", "worst-case")},
    [EON_KEY_LAUNCH] = {"snr", "launch_dbm", EON_TYPE_REAL, 0, "auto",
                        "the launch power; auto is the best for a full load", .least = -30,
                        .most = 30, WORDS("auto"), .unit = "dBm"},
    [EON_KEY_LAUNCH_RULE] = {"snr", "launch_rule", EON_TYPE_CHOICE, 0, "density",
                             "whether that power is for each 50 GBd, or for each lightpath",
                             WORDS("density", "fixed")},
    [EON_KEY_MARGIN] = {"snr", "margin_db", EON_TYPE_REAL, 0, "0",
                        "what admission asks for beyond each threshold", .most = 30, .unit = "dB"},
    [EON_KEY_SPAN] = {"snr", "span_km", EON_TYPE_REAL, 0, "80",
                      "the longest span between two amplifiers", .least = 1, .most = 1000,
                      .unit = "km"},
    [EON_KEY_LOSS] = {"snr", "loss_db_per_km", EON_TYPE_REAL, 0, "0.2", "the fibre's attenuation",
                      .least = 0.08, .most = 2, .unit = "dB/km"},
    [EON_KEY_DISPERSION] = {"snr", "dispersion_ps_nm_km", EON_TYPE_REAL, 0, "16.7",
                            "the fibre's dispersion at 1550 nm", .least = 0.5, .most = 100,
                            .unit = "ps/(nm km)"},
    [EON_KEY_GAMMA] = {"snr", "gamma_per_w_km", EON_TYPE_REAL, 0, "1.27",
                       "the fibre's nonlinear coefficient", .most = 100, .unit = "1/(W km)"},
    [EON_KEY_NOISE_FIGURE] = {"snr", "noise_figure_db", EON_TYPE_REAL, 0, "5", "of each amplifier",
                              .most = 30, .unit = "dB"},
    [EON_KEY_DISPERSION_SLOPE] = {"snr", "dispersion_slope", EON_TYPE_REAL, 0, "0.067",
                                  "for isrs: the dispersion's slope, in ps/(nm² km)", .least = -1,
                                  .most = 1, .unit = "ps/(nm² km)"},
    [EON_KEY_RAMAN_SLOPE] = {"snr", "raman_slope", EON_TYPE_REAL, 0, "0.028",
                             "for isrs: the slope of the Raman gain, in 1/(W km THz)", .most = 1,
                             .unit = "1/(W km THz)"},
    [EON_KEY_NODE_LOSS] = {"snr", "node_loss_db", EON_TYPE_REAL, 0, "none",
                           "what a further amplifier makes up at the start of each link",
                           .most = 60, WORDS("none"), .unit = "dB"},
    [EON_KEY_TRANSCEIVER_SNR] = {"snr", "transceiver_snr_db", EON_TYPE_REAL, 0, "none",
                                 "the SNR of a pair of transceivers, back to back", .least = 1,
                                 .most = 100, WORDS("none"), .unit = "dB"},

    [EON_KEY_MTTF] = {"failures", "mttf", EON_TYPE_REAL,
                      .help = "a link's mean time to failure, in the unit of mean_holding",
                      .least = 1e-9, .most = 1e15},
    [EON_KEY_MTTF_1000KM] = {"failures", "mttf_1000km", EON_TYPE_REAL,
                             .help = "the same for 1,000 km, where longer links fail more often",
                             .least = 1e-9, .most = 1e15},
    [EON_KEY_MTTR] = {"failures", "mttr", EON_TYPE_REAL, .help = "the mean time to repair",
                      .least = 1e-9, .most = 1e15},
    [EON_KEY_FAILURE_FILE] = {"failures", "file", EON_TYPE_TEXT, EON_NAMES_FILE,
                              .help =
                                  "a file of time, source, target and duration, in place of those"},
    [EON_KEY_RISK_GROUPS] = {"failures", "risk_groups", EON_TYPE_TEXT, EON_NAMES_FILE,
                             .help =
                                 "a file of group, source and target: links that fail together"},

    [EON_KEY_ROUTING] = {"strategy", "routing", EON_TYPE_CHOICE, EON_VARIES, .help = "the router"},
    [EON_KEY_COST] = {"strategy", "cost", EON_TYPE_CHOICE, EON_VARIES, "mhr",
                      "the link cost of a searching router", WORDS("mhr", "lbr", "mir", "km")},
    [EON_KEY_ALLOCATOR] = {"strategy", "allocator", EON_TYPE_CHOICE, EON_VARIES, "ff",
                           .help = "the allocator"},
    [EON_KEY_K] = {"strategy", "k", EON_TYPE_INTEGER, EON_VARIES, "3",
                   "candidate paths for each pair", .least = 1, .most = EON_MAX_K},
    [EON_KEY_PATH_ORDER] = {"strategy", "path_order", EON_TYPE_CHOICE, EON_VARIES, "km",
                            "what ranks the candidate paths", WORDS("km", "hops", "slots")},
    [EON_KEY_WITHIN_REACH] = {"strategy", "within_reach", EON_TYPE_CHOICE, EON_VARIES | EON_ADDED,
                              "no",
                              "whether candidates are only paths that the request's rate can use",
                              WORDS("no", "yes")},
    [EON_KEY_RETUNING] = {"strategy", "retuning", EON_TYPE_CHOICE, EON_VARIES, "none",
                          "with wavebands: how a lightpath may move to let a request in",
                          WORDS("none", "intra", "inter", "pawr")},
    [EON_KEY_PROTECTION] = {"strategy", "protection", EON_TYPE_CHOICE, EON_VARIES | EON_ADDED,
                            "none", "the backup that each connection gets",
                            WORDS("none", "dedicated", "shared")},
    [EON_KEY_DISJOINT] = {"strategy", "disjoint", EON_TYPE_CHOICE, EON_VARIES | EON_ADDED, "link",
                          "what a backup may not share with its working path",
                          WORDS("link", "node")},
    [EON_KEY_RESTORATION] = {"strategy", "restoration", EON_TYPE_CHOICE, EON_VARIES | EON_ADDED,
                             "no", "whether a cut connection is routed again", WORDS("no", "yes")},
    [EON_KEY_DEFRAGMENTATION] = {"strategy", "defragmentation", EON_TYPE_CHOICE,
                                 EON_VARIES | EON_ADDED, "none",
                                 "how lightpaths are moved to make room",
                                 WORDS("none", "push-pull", "hop", "compact")},
    [EON_KEY_MAX_MOVES] = {"strategy", "max_moves", EON_TYPE_INTEGER, EON_VARIES | EON_ADDED, "3",
                           "for hop: the most lightpaths moved for a request", .least = 1,
                           .most = 1000},
    [EON_KEY_COMPACT_EVERY] = {"strategy", "compact_every", EON_TYPE_INTEGER,
                               EON_VARIES | EON_ADDED, "100",
                               "for compact: the arrivals from one compaction to the next",
                               .least = 1, .most = 1e9},
    [EON_KEY_BAND_CHOICE] = {"strategy", "band_choice", EON_TYPE_CHOICE, EON_VARIES | EON_ADDED,
                             "first", "whether the band or the most efficient mode is chosen first",
                             WORDS("first", "efficient")},
    [EON_KEY_CORE_ORDER] = {"strategy", "core_order", EON_TYPE_INTEGER,
                            EON_LIST | EON_WORDS_VARY | EON_ADDED, "index",
                            "the order in which cores are tried", .most = EON_MAX_CORES - 1,
                            WORDS("index", "spread")},
    [EON_KEY_BAND_ORDER] = {"strategy", "band_order", EON_TYPE_TEXT, EON_ADDED,
                            .help = "the bands to use, in the order that they are tried"},
    [EON_KEY_PATHS] = {"strategy", "paths", EON_TYPE_TEXT, EON_NAMES_FILE | EON_ADDED,
                       .help = "a file of candidate paths"},
    [EON_KEY_SPLIT] = {"strategy", "split", EON_TYPE_FRACTION, EON_LIST,
                       .help = "for split: the share of requests on each candidate path",
                       .most = 1},
    [EON_KEY_SEGMENTS] = {"strategy", "segments", EON_TYPE_INTEGER, EON_LIST,
                          .help = "for fs: slots for each block width, narrowest first",
                          .most = EON_MAX_SLOTS},
    [EON_KEY_FALLBACK] = {"strategy", "fallback", EON_TYPE_CHOICE, 0, "yes",
                          "for fs and as: whether a block may straddle two sets",
                          WORDS("no", "yes")},
    [EON_KEY_SEARCH_BUDGET] = {"strategy", "search_budget", EON_TYPE_INTEGER, EON_SELECTS,
                               "2000000", "for sfps and spv: partial paths for one request",
                               .least = 1, .most = 1e9},
    [EON_KEY_FIT_REQUESTS] = {"strategy", "fit_requests", EON_TYPE_INTEGER, EON_ADDED, "auto",
                              "for learned: the requests that it simulates to fit itself",
                              .most = 1e11, WORDS("auto")},

    [EON_KEY_PLUGIN] = {"strategy", "plugin", EON_TYPE_TEXT, EON_NAMES_FILE,
                        .help = "a shared library with a router, an allocator or both"},

    [EON_KEY_REQUESTS] = {"run", "requests", EON_TYPE_INTEGER, 0, "100000",
                          "measured requests in each run", .least = 1, .most = 1e12},
    [EON_KEY_STOP_AFTER_BLOCKS] =
        {"run", "stop_after_blocks", EON_TYPE_INTEGER,
         .help = "with holding = infinite: end a run once this many are blocked", .least = 1,
         .most = 1e9},
    [EON_KEY_WARMUP] = {"run", "warmup", EON_TYPE_INTEGER, 0, "auto",
                        "requests served before measuring", .most = 1e12, WORDS("auto")},
    [EON_KEY_REPLICATIONS] = {"run", "replications", EON_TYPE_INTEGER, EON_SELECTS, "5",
                              "independent runs of each strategy at each load", .least = 1,
                              .most = 1e6},
    [EON_KEY_SEED] = {"run", "seed", EON_TYPE_INTEGER, 0, "1", "the seed of all random numbers",
                      .most = 0x1p53 - 1},

    [EON_KEY_PRECISION] = {"run", "precision", EON_TYPE_FRACTION, EON_SELECTS,
                           .help = "add replications until BBP is known to within this, such as 5%",
                           .least = 1e-6, .most = 0.99},
    [EON_KEY_MAX_REPLICATIONS] = {"run", "max_replications", EON_TYPE_INTEGER, EON_SELECTS, "1000",
                                  "where precision gives up", .least = 2, .most = 1e6},

    [EON_KEY_LOG_REQUESTS] = {"output", "log_requests", EON_TYPE_INTEGER, EON_SELECTS, "1000",
                              "measured requests of each run to store one by one", .most = 1e12,
                              WORDS("none", "all")},
    [EON_KEY_TIMELINE] = {"output", "timeline", EON_TYPE_INTEGER,
                          .help =
                              "intervals of the period, or else of the run, to give results for",
                          .least = 1, .most = 10000},

    [EON_KEY_BAND_SIZE] = {"wavebands", "band_size", EON_TYPE_INTEGER,
                           .help = "wavelengths in a band", .least = 1, .most = EON_MAX_SLOTS},
    [EON_KEY_PORT_SHARE] =
        {"wavebands", "beta", EON_TYPE_FRACTION,
         .help = "the share of its bands that a node can take apart; all if not given", .most = 1,
         .scope = EON_FOR_RUN},
    [EON_KEY_FIBERS] = {"wavebands", "fibers", EON_TYPE_INTEGER, 0, "1",
                        "for plans: fibres on a link, each way", .least = 1, .most = EON_MAX_SLOTS,
                        .scope = EON_FOR_WAVEBAND},
    [EON_KEY_MIN_OVERLAP] = {"wavebands", "min_overlap", EON_TYPE_INTEGER, 0, "2",
                             "for plans: the hops that two routes must share to be banded",
                             .least = 1, .most = EON_MAX_NODES, .scope = EON_FOR_WAVEBAND},

    [EON_KEY_UNIFORM_SLOTS] = {"demands", "uniform_slots", EON_TYPE_INTEGER,
                               .help = "a demand of this many slots for every ordered pair",
                               .least = 1, .most = EON_MAX_SLOTS, .scope = EON_FOR_SLOTS},
    [EON_KEY_UNIFORM_GBPS] = {"demands", "uniform_gbps", EON_TYPE_REAL,
                              .help = "for protection: this many Gb/s for every ordered pair",
                              .least = 1e-3, .most = 1e9, .scope = EON_FOR_PROTECTION},
    [EON_KEY_DEMAND_FILE] = {"demands", "file", EON_TYPE_TEXT, EON_NAMES_FILE,
                             .help = "a file of source, target, size, and perhaps path or beta"},
    [EON_KEY_RANDOM_DEMANDS] = {"demands", "random", EON_TYPE_INTEGER,
                                .help = "this many demands, between pairs drawn by [traffic]",
                                .least = 1, .most = EON_MAX_DEMANDS, .scope = EON_FOR_SLOTS},
    [EON_KEY_DEMAND_SLOTS] = {"demands", "slots", EON_TYPE_INTEGER, EON_LIST, "1:4",
                              "equally likely sizes of random demands", .scope = EON_FOR_SLOTS,
                              .least = 1, .most = EON_MAX_SLOTS},
    [EON_KEY_DEMAND_SEED] = {"demands", "seed", EON_TYPE_INTEGER, 0, "1",
                             "the seed of random demands", .scope = EON_FOR_SLOTS,
                             .most = 0x1p53 - 1},
    [EON_KEY_CONFLICT_GRAPH] = {"demands", "conflict_graph", EON_TYPE_TEXT, EON_NAMES_FILE,
                                .help = "a DIMACS file, in place of a topology and demands",
                                .scope = EON_FOR_RSA | EON_FOR_DSA},

    [EON_KEY_PROBLEM] = {"plan", "problem", EON_TYPE_CHOICE, 0, "rsa", "what to solve",
                         WORDS("rsa", "dsa", "protection", "waveband")},
    [EON_KEY_METHODS] = {"plan", "methods", EON_TYPE_CHOICE, EON_LIST | EON_SELECTS,
                         .help = "the methods to try, in order"},
    [EON_KEY_OBJECTIVE] = {"plan", "objective", EON_TYPE_CHOICE, 0, "max",
                           "the highest slot of any fibre, or the sum of every fibre's",
                           WORDS("max", "total"), .scope = EON_FOR_RSA | EON_FOR_DSA},
    [EON_KEY_PLAN_K] = {"plan", "k", EON_TYPE_INTEGER, 0, "5", "candidate paths for each pair",
                        .least = 1, .most = EON_MAX_K},
    [EON_KEY_PLAN_PATH_ORDER] = {"plan", "path_order", EON_TYPE_CHOICE, 0, "hops",
                                 "what ranks the candidate paths", WORDS("km", "hops")},
    [EON_KEY_TIME_LIMIT] = {"plan", "time_limit_s", EON_TYPE_REAL, EON_SELECTS, "10",
                            "seconds for each method", .least = 1e-3, .most = 1e8},
    [EON_KEY_PLAN_SEED] = {"plan", "seed", EON_TYPE_INTEGER, 0, "1",
                           "the seed of the methods' random choices", .most = 0x1p53 - 1},

    [EON_KEY_SCHEME] = {"protection", "scheme", EON_TYPE_CHOICE, EON_LIST | EON_SELECTS, "pdpp-s",
                        "the schemes to compare", .words = eon_scheme_names},
    [EON_KEY_BETA] = {"protection", "beta", EON_TYPE_FRACTION, 0, "0",
                      "for pdpp-s: the share of a demand that a cut may take", .most = 1},
    [EON_KEY_BETA_MATRIX] = {"protection", "beta_matrix", EON_TYPE_TEXT, EON_NAMES_FILE,
                             .help = "a file with that share for each ordered pair"},
    [EON_KEY_VIRTUAL_DEGREE] = {"protection", "virtual_degree", EON_TYPE_INTEGER, 0, "unlimited",
                                "the most lightpaths out of a node, and into it", .least = 1,
                                .most = EON_MAX_NODES, WORDS("unlimited")},
    [EON_KEY_VIRTUAL_TOPOLOGY] = {"protection", "virtual_topology", EON_TYPE_TEXT, EON_NAMES_FILE,
                                  .help = "a file of the only lightpaths allowed"},

    [EON_KEY_CONFLICTS_K] = {"conflicts", "k", EON_TYPE_INTEGER, 0, "2",
                             "candidate paths for each pair", .least = 1, .most = EON_MAX_K},
    [EON_KEY_CONFLICTS_PATH_ORDER] = {"conflicts", "path_order", EON_TYPE_CHOICE, 0, "hops",
                                      "what ranks the candidate paths", WORDS("km", "hops")},
    [EON_KEY_TRIALS] = {"conflicts", "trials", EON_TYPE_INTEGER, 0, "100", "trials of each split",
                        .most = 1e6},
    [EON_KEY_TRIAL_REQUESTS] = {"conflicts", "requests", EON_TYPE_INTEGER, 0, "1000",
                                "requests in a trial", .least = 2, .most = EON_MAX_DEMANDS},
    [EON_KEY_TRIAL_SLOTS] = {"conflicts", "slots", EON_TYPE_INTEGER, EON_LIST, "1:4",
                             "equally likely sizes of requests", .least = 1, .most = EON_MAX_SLOTS},
    [EON_KEY_FIRST_PATH_SHARES] =
        {"conflicts", "first_path_shares", EON_TYPE_FRACTION, EON_LIST,
         .help = "splits to try besides the optimal one, by their first share", .most = 1},
    [EON_KEY_TRIAL_SEED] = {"conflicts", "seed", EON_TYPE_INTEGER, 0, "1", "the seed of the trials",
                            .most = 0x1p53 - 1},
};

const eon_section_kind eon_section_kinds[] = {
    {"network", NULL, .scope = EON_FOR_ALL},
    {"traffic", NULL, .scope = EON_FOR_RUN},
    {"rate", "GBPS", .scope = EON_FOR_RUN},
    {"modulation", "NAME", .scope = EON_FOR_RUN | EON_FOR_PROTECTION},
    {"band", "NAME", .scope = EON_FOR_RUN},
    {"crosstalk", NULL, .scope = EON_FOR_RUN},
    {"snr", NULL, .scope = EON_FOR_RUN, .is_optional = true},
    {"failures", NULL, .scope = EON_FOR_RUN},
    {"strategy", "NAME", .scope = EON_FOR_RUN},
    {"run", NULL, .scope = EON_FOR_RUN},
    {"sweep", NULL, .scope = EON_FOR_ALL},
    {"output", NULL, .scope = EON_FOR_RUN},
    {"wavebands", NULL, .scope = EON_FOR_RUN | EON_FOR_WAVEBAND},
    {"demands", NULL, .scope = EON_FOR_PLAN},
    {"plan", NULL, .scope = EON_FOR_PLAN},
    {"protection", NULL, .scope = EON_FOR_PROTECTION},
    {"conflicts", NULL, .scope = EON_FOR_CONFLICTS},
    {0},
};

int eon_key_scope(eon_key_id id) {
    return eon_keys[id].scope ? eon_keys[id].scope
                              : eon_find_section_kind(eon_keys[id].section)->scope;
}

const char *const *eon_key_words(eon_key_id id, eon_arena *arena) {
    enum {
        MORE_THAN_REGISTERED = 64
    };
    if (eon_keys[id].words) {
        return eon_keys[id].words;
    }
    const char **words = EON_NEW(arena, const char *, MORE_THAN_REGISTERED);
    for (int i = 0; words && id == EON_KEY_ROUTING && eon_routers[i]; i++) {
        words[i] = eon_routers[i]->name;
    }
    for (int i = 0; words && id == EON_KEY_ALLOCATOR && eon_allocators[i]; i++) {
        words[i] = eon_allocators[i]->name;
    }
    for (int i = 0; words && id == EON_KEY_METHODS && i < EON_METHOD_COUNT; i++) {
        words[i] = eon_methods[i].name;
    }
    return words;
}

const eon_section_kind *eon_find_section_kind(const char *kind) {
    const eon_section_kind *found = eon_section_kinds;
    while (found->kind && strcasecmp(found->kind, kind) != 0) {
        found++;
    }
    return found->kind ? found : NULL;
}

eon_key_id eon_find_key(const char *section, const char *name) {
    eon_key_id id = 0;
    while (id < EON_KEY_COUNT && (strcasecmp(eon_keys[id].section, section) != 0 ||
                                  strcasecmp(eon_keys[id].name, name) != 0)) {
        id++;
    }
    return id;
}
