#include "report/tables/metric.h"

#include "base/words.h"

static const eon_metric METRICS[] = {
    {"bbp", "BBP", "Bandwidth blocking probability", true, true},
    {"rbp", "RBP", "Request blocking probability", true, true},
    {"bitrate_bp", "bit-rate blocking", "Bit-rate blocking probability", true, true},
    {"sfr", "SFR", "Spectrum fragmentation ratio", false, false},
    {"utilization", "utilisation", "Spectrum utilisation", false, false},
    {"act_ns", "ACT (ns)", "Computation time (ns)", false, true},
    {"accepted", "accepted", "Requests accepted", false, false},
    {"port_bp", "port blocking", "Blocking for lack of ports", false, false},
    {"ports_in_use", "ports in use", "Band ports in use", false, false},
    {"retunings", "retunings", "Retunings in a run", false, false},
};

const eon_metric *eon_main_metric(eon_database *database, const eon_table *rows, eon_arena *arena) {
    const char *scenario = eon_table_text(rows, 0, "scenario");
    const bool stops = *eon_results_setting(database, scenario, "run.stop_after_blocks", arena);
    return eon_find_metric(stops ? "accepted" : "bbp", arena, NULL);
}

const eon_metric *eon_find_metric(const char *name, eon_arena *arena, eon_error *error) {
    const char *names[EON_COUNT(METRICS) + 1] = {NULL};
    for (int i = 0; i < EON_COUNT(METRICS); i++) {
        names[i] = METRICS[i].name;
    }
    const int found = name ? eon_find_word(name, names) : 0;
    if (found < 0) {
        (void)eon_reject(error, EON_NO_ORIGIN, "unknown metric '%s'; %s", name,
                         eon_suggest(name, names, arena));
        return NULL;
    }
    return &METRICS[found];
}
