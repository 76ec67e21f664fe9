/* One run: one strategy at one load, for one replication.
 *
 * A run owns all its state and knows nothing of threads, files or the terminal. Its results depend
 * on the scenario, strategy, load and replication alone: not on the kernel, the logging, or how it
 * is cut into calls of eon_run_advance. */
#pragma once

#include "network/request.h"
#include "sim/scenario.h"

/* Each includes those before it. */
typedef enum {
    EON_CPU_PORTABLE,
    EON_CPU_AVX2,
    EON_CPU_AVX512,
} eon_cpu;

/* By eon_cpu, and then NULL. */
extern const char *const eon_cpu_names[];

/* The best that this processor and this build offer. */
eon_cpu eon_cpu_best(void);

/* A lightpath that gave a request its wavelength. */
typedef struct {
    eonsim_outcome averted; /* the cause of blocking; accepted if nothing moved */
    int to_slot;
    int64_t sequence; /* of the lightpath's own request, negative in the warm-up */
} eon_retuned;

typedef struct {
    int64_t sequence; /* among the measured requests, from 0 */
    eonsim_request request;
    eonsim_outcome outcome;
    eonsim_path path; /* no hops if blocked */
    int first_slot;   /* -1 if blocked */
    int slots;        /* if blocked, the rate's narrowest block */
    int64_t compute_ns;
    eon_retuned retuned;
} eon_log_entry;

/* Hears of the first `requests` measured requests. The entry lasts only for the call. */
typedef struct {
    int64_t requests;
    bool (*record)(void *listener, const eon_log_entry *entry, eon_error *error);
    void *listener;
} eon_log;

typedef struct {
    const eon_scenario *scenario; /* precomputed */
    int strategy;
    double load;
    int replication;
    eon_cpu cpu; /* at most eon_cpu_best() */
    eon_log log;
    const char *name; /* for messages; or NULL */
} eon_run_settings;

typedef struct {
    int64_t requests;
    int64_t by_outcome[EON_OUTCOME_COUNT];
} eon_counts;

static inline int64_t eon_counts_blocked(const eon_counts *counts) {
    return counts->requests - counts->by_outcome[EONSIM_ACCEPTED];
}

enum {
    EON_FINAL_SPECTRUM_FIBRES = 200
};

/* The first fibres' blocks after the last arrival. Only replication 1 has any. */
typedef struct {
    int fibres;
    uint16_t *block_widths; /* [fibre][slot]: of the block that starts there, or 0 */
} eon_final_spectrum;

/* Over the measured requests. docs/model.md defines each figure. */
typedef struct {
    eon_counts counts;
    double rbp;
    double bbp;
    double bitrate_bp;
    double sfr;
    double utilization;
    double mean_hops;                   /* NaN if nothing was accepted */
    double ports_in_use;                /* NaN without wavebands */
    int64_t averted[EON_OUTCOME_COUNT]; /* by retuning */
    double act_ns;
    double p99_ns;
    double wall_s;
    eon_counts *rate_counts;   /* by rate */
    double *fibre_utilization; /* by fibre */
    eon_final_spectrum final_spectrum;
} eon_result;

typedef struct eon_run eon_run;

/* A run with a plug-in must stay on its thread, and be the only such run there. */
eon_run *eon_run_start(const eon_run_settings *settings, eon_error *error);

/* The requests still to serve, warm-up included; with stop_after_blocks, at most. */
int64_t eon_run_remaining(const eon_run *run);

/* Serves up to that many more. After a failure the run can only be freed. */
bool eon_run_advance(eon_run *run, int64_t requests, eon_error *error);

/* Ends a run with none remaining: lets every lightpath depart, and fails unless all spectrum is
 * then free. The result's arrays come from the arena. */
bool eon_run_finish(eon_run *run, eon_result *result, eon_arena *arena, eon_error *error);

void eon_run_free(eon_run *run);
