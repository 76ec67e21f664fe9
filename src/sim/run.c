#include "sim/run.h"

#include "base/clock.h"
#include "sim/kernels.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    /* Reading the clock can take longer than serving a request, so a long run times a sample. */
    TIMED_AT_LEAST = 4000,
    LONGEST_TIMING_STRIDE = 256,
    SUSPICIOUS_NS = 20000,
};

/* What two readings of the clock differ by with nothing between them. The slow tail is left out,
 * and the rest averaged, since a clock may tick more coarsely than a nanosecond. */
static int64_t measure_clock_cost(void) {
    enum {
        TRIALS = 64
    };
    int64_t costs[TRIALS];
    int64_t least = INT64_MAX;
    for (int i = 0; i < TRIALS; i++) {
        const int64_t before = eon_clock_ns();
        costs[i] = eon_clock_ns() - before;
        least = EON_MIN(least, costs[i]);
    }
    int64_t sum = 0;
    for (int i = 0; i < TRIALS; i++) {
        sum += EON_MIN(costs[i], 2 * least);
    }
    return sum / TRIALS;
}

static void describe_crash(const void *subject, char *text, size_t size) {
    const eon_run *run = subject;
    const eon_scenario *scenario = run->settings.scenario;
    const eonsim_request *request = run->call.request;
    const char *function = run->call.function;
    char moment[400] = "";
    if (request) {
        const int64_t sequence = run->batch_start + (request - run->batch);
        const bool decides =
            function && (strcmp(function, "route") == 0 || strcmp(function, "allocate") == 0);
        snprintf(moment, sizeof moment,
                 ", %s request %" PRId64 "%s, from %.100s to %.100s of %g Gb/s at time %.9g",
                 decides ? "on" : "after",
                 sequence + (sequence < 0 ? eon_scenario_warmup(scenario, run->settings.load) : 0),
                 sequence < 0 ? " of the warm-up" : "",
                 scenario->network.graph->names[request->source],
                 scenario->network.graph->names[request->target],
                 scenario->network.transmission.rates[request->rate].gbps, request->arrival);
    }
    snprintf(text, size,
             "the plug-in %s %s%s%s, in the run of %s%s; committed runs are kept. To "
             "find the line, build it with -g, and run eonsim under gdb with -j 1",
             scenario->strategies[run->settings.strategy].plugin_path,
             function ? "crashed in its " : "may have damaged memory before eonsim crashed",
             function ? function : "", function ? " function" : "",
             run->settings.name ? run->settings.name : "its strategy", moment);
}

eon_run *eon_run_start(const eon_run_settings *settings, eon_error *error) {
    const eon_scenario *scenario = settings->scenario;
    eon_run *run = calloc(1, sizeof *run);
    if (run) {
        const int64_t stride = scenario->requests / TIMED_AT_LEAST;
        run->started_ns = eon_clock_ns();
        run->settings = *settings;
        run->next = -eon_scenario_warmup(scenario, settings->load);
        run->end = scenario->requests;
        run->timing_stride = EON_MIN(EON_MAX(stride, 1), LONGEST_TIMING_STRIDE);
        run->clock_cost_ns = measure_clock_cost();
        if (scenario->strategies[settings->strategy].plugin) {
            eon_crash_watch_start(&run->crash_watch, describe_crash, run);
        }
        run->engine = eon_engine_for(settings->cpu, scenario->network.grid.slots);
        run->engine_state = run->engine->start(run);
    }
    if (!run || run->arena.failed || run->error.kind != 0) {
        if (run && !run->arena.failed) {
            *error = run->error;
        } else {
            (void)eon_out_of_memory(error);
        }
        eon_run_free(run);
        return NULL;
    }
    return run;
}

int64_t eon_run_remaining(const eon_run *run) {
    return run->end - run->next;
}

/* How many more may be blocked before the run stops. So many can be served without looking. */
static int64_t blocks_left(const eon_run *run) {
    const eon_scenario *scenario = run->settings.scenario;
    return scenario->stop_after_blocks == 0 || run->next <= 0
               ? INT64_MAX
               : scenario->stop_after_blocks - eon_tally_blocked(run->tally, &scenario->network);
}

/* The requests to serve before the next that is timed. */
static int64_t untimed_ahead(const eon_run *run) {
    if (run->next < 0) {
        return -run->next;
    }
    if (run->next < run->settings.log.requests) {
        return 0;
    }
    return (run->timing_stride - run->next % run->timing_stride) % run->timing_stride;
}

/* What a decision took, without the clock's own cost. If the thread lost the processor meanwhile,
 * one reading could outweigh all the others, so that time is taken off too. */
static int64_t correct_timing(eon_run *run, int64_t measured_ns) {
    if (measured_ns > SUSPICIOUS_NS) {
        const eon_histogram *earlier = &run->tally->compute_ns;
        const int64_t absent_ns = eon_absence_ns() - run->absence_ns;
        run->absence_ns += absent_ns;
        if (absent_ns > measured_ns / 2 && earlier->count > 0) {
            return EON_MAX(measured_ns - absent_ns,
                           (int64_t)(earlier->sum / (double)earlier->count));
        }
    }
    return EON_MAX(measured_ns - run->clock_cost_ns, 1);
}

static bool serve_timed(eon_run *run) {
    const eon_log *log = &run->settings.log;
    eon_log_entry entry;
    if (run->next == 0) {
        run->engine->begin_measuring(run->engine_state);
    }
    if (!run->engine->serve_timed(run->engine_state, &entry)) {
        return false;
    }
    entry.sequence = run->next++;
    entry.compute_ns = correct_timing(run, entry.compute_ns);
    /* Only an even sample counts, so that logging the first requests does not weight them more. */
    if (entry.sequence % run->timing_stride == 0 ||
        log->requests >= run->settings.scenario->requests) {
        eon_histogram_add(&run->tally->compute_ns, (uint64_t)entry.compute_ns);
    }
    return entry.sequence >= log->requests || log->record(log->listener, &entry, &run->error);
}

bool eon_run_advance(eon_run *run, int64_t requests, eon_error *error) {
    const int64_t end = run->next + EON_MIN(requests, eon_run_remaining(run));
    bool served = true;
    run->absence_ns = eon_absence_ns();
    while (served && run->next < EON_MIN(end, run->end)) {
        const int64_t room = EON_MIN(end - run->next, blocks_left(run));
        const int64_t untimed = EON_MIN(untimed_ahead(run), room);
        served = untimed > 0 ? run->engine->serve(run->engine_state, untimed) : serve_timed(run);
        run->next += untimed;
        run->end = blocks_left(run) == 0 ? run->next : run->end;
    }
    if (run->arena.failed) {
        return eon_out_of_memory(error);
    }
    /* A plug-in can break a rule where it has no answer to give, so the error is what counts. */
    if (run->error.kind != 0) {
        *error = run->error;
    }
    return run->error.kind == 0;
}

bool eon_run_finish(eon_run *run, eon_result *result, eon_arena *arena, eon_error *error) {
    const eon_network *network = &run->settings.scenario->network;
    eon_final_spectrum final_spectrum = {0};
    if (run->settings.replication == 1) {
        final_spectrum.fibres = EON_MIN(eon_fibre_count(network), EON_FINAL_SPECTRUM_FIBRES);
        final_spectrum.block_widths =
            EON_NEW(arena, uint16_t, final_spectrum.fibres * network->grid.slots);
    }
    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    if (!run->engine->drain(run->engine_state, final_spectrum)) {
        return eon_fail(error,
                        "spectrum or ports are still in use after the last departure; this is a "
                        "fault in eonsim, so please report it with the config");
    }
    if (!eon_tally_summarise(run->tally, network, result, arena)) {
        return eon_out_of_memory(error);
    }
    result->final_spectrum = final_spectrum;
    result->wall_s = (double)(eon_clock_ns() - run->started_ns) * 1e-9;
    return true;
}

void eon_run_free(eon_run *run) {
    if (run) {
        if (run->engine_state) {
            run->engine->stop(run->engine_state);
        }
        eon_crash_watch_end(&run->crash_watch);
        eon_arena_free(&run->arena);
        free(run);
    }
}
