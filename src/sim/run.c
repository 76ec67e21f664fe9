#include "sim/run.h"

#include "base/clock.h"
#include "base/crash.h"
#include "sim/crash_text.h"
#include "sim/fragmentation.h"
#include "sim/kernels.h"
#include "sim/metrics.h"
#include "sim/moves.h"
#include "sim/replay.h"
#include "sim/stopwatch.h"

#include <stdlib.h>

/* Reading the clock can take longer than serving a request, so a long run times a sample. */
enum {
    TIMED_AT_LEAST = 4000,
    LONGEST_TIMING_STRIDE = 256,
};

struct eon_run {
    eon_run_settings settings;
    eon_engine_host host;
    const eon_engine *engine;
    void *engine_state;
    int64_t next;                  /* the next request's sequence number: negative in the warm-up */
    int64_t end;                   /* where that will stop, as far as is known */
    const eonsim_request *request; /* from eon_run_next */
    bool is_timed;
    int64_t timing_stride;
    eon_sampling sampling;
    int64_t moves_before; /* the waiting request */
    eon_replay replay;
    eon_stopwatch stopwatch;
    int64_t started_ns;
    eon_crash_watch crash_watch;
};

static void describe_crash(const void *subject, char *text, size_t size) {
    const eon_run *run = subject;
    eon_describe_crash(&run->host, run->settings.name, text, size);
}

/* A plug-in can break a rule where it has no answer to give, so the error is what counts. */
bool eon_run_is_well(const eon_run *run, eon_error *error) {
    if (run->host.arena.failed) {
        return eon_out_of_memory(error);
    }
    if (run->host.error.kind != 0) {
        *error = run->host.error;
    }
    return run->host.error.kind == 0;
}

eon_run *eon_run_start(const eon_run_settings *settings, eon_error *error) {
    const eon_scenario *scenario = settings->scenario;
    const eon_strategy *strategy = &scenario->strategies[settings->strategy];
    const int64_t stride = scenario->requests / TIMED_AT_LEAST;
    eon_run *run = malloc(sizeof *run);
    if (!run) {
        (void)eon_out_of_memory(error);
        return NULL;
    }
    *run = (eon_run){
        .settings = *settings,
        .host = {scenario, settings->strategy, settings->load,
                 .seed = settings->seed ? *settings->seed : scenario->seed,
                 .replication = settings->replication, .cpu = settings->cpu},
        .engine = eon_engine_for(settings->cpu, scenario->network.grid.slots),
        .next = -eon_scenario_warmup(scenario, settings->load),
        .end = scenario->requests,
        .timing_stride = EON_MIN(EON_MAX(stride, 1), LONGEST_TIMING_STRIDE),
        .is_timed = !strategy->is_stepped,
        .stopwatch = strategy->is_stepped ? (eon_stopwatch){0} : eon_stopwatch_create(),
        .started_ns = eon_clock_ns(),
    };
    if (strategy->plugin_path && !strategy->is_stepped) {
        eon_crash_watch_start(&run->crash_watch, describe_crash, run);
    }
    run->engine_state = run->engine->start(&run->host);
    if (settings->replication == 1 && settings->log.requests > 0) {
        run->replay = eon_replay_create(&run->host, settings->log.requests);
    }
    if (!eon_run_is_well(run, error)) {
        eon_run_free(run);
        return NULL;
    }
    return run;
}

int64_t eon_run_sequence(const eon_run *run) {
    return run->next;
}

eon_connection *eon_run_find_connection(eon_run *run, int64_t sequence) {
    return eon_find_connection(&run->host, run->host.list_connections(&run->host), sequence);
}

int64_t eon_run_remaining(const eon_run *run) {
    return run->end - run->next;
}

const eonsim_context *eon_run_context(const eon_run *run) {
    return run->host.context;
}

/* How many more may be blocked before the run stops. So many can be served without looking. */
static int64_t blocks_left(const eon_run *run) {
    const int64_t most = run->settings.scenario->stop_after_blocks;
    if (most == 0 || run->next <= 0) {
        return INT64_MAX;
    }
    const eon_counts counts = eon_tally_counts(run->host.tally);
    return most - eon_counts_blocked(&counts);
}

static void count_served(eon_run *run, int64_t requests) {
    run->next += requests;
    run->end = blocks_left(run) == 0 ? run->next : run->end;
}

const eonsim_request *eon_run_next(eon_run *run, eon_error *error) {
    if (run->next == 0) {
        eon_tally_reset(run->host.tally, eon_arrivals_now(run->host.arrivals));
    }
    eon_engine_host *host = &run->host;
    host->log =
        run->next >= 0 && run->next < run->settings.log.requests ? &run->settings.log : NULL;
    run->moves_before = host->tally->moves;
    run->request = run->engine->next(run->engine_state);
    host->is_waiting = run->request;
    host->sequence = run->next;
    host->now = run->request ? run->request->arrival : host->now;
    if (run->request && run->next == run->sampling.next) {
        eon_sample_fragmentation(host, &run->sampling);
    }
    if (run->request && run->next >= 0 && run->replay.requests > 0) {
        eon_replay_arrive(&run->replay, host);
    }
    return eon_run_is_well(run, error) ? run->request : NULL;
}

bool eon_run_decide(eon_run *run, eon_decision *decision, eon_error *error) {
    run->engine->decide(run->engine_state, true, decision);
    return eon_run_is_well(run, error);
}

bool eon_run_propose(eon_run *run, eon_decision *decision, eon_error *error) {
    run->engine->decide(run->engine_state, false, decision);
    return eon_run_is_well(run, error);
}

void eon_run_complete(eon_run *run, eon_decision *decision) {
    run->engine->complete(run->engine_state, decision);
}

int64_t eon_run_moves(const eon_run *run) {
    return run->host.tally->moves;
}

void eon_run_choose(eon_run *run, eonsim_choice choice, eon_decision *decision) {
    run->engine->choose(run->engine_state, choice, decision);
}

void eon_run_prefetch(const eon_run *run, bool again) {
    run->engine->prefetch(run->engine_state, again);
}

const eon_menu_calls *eon_run_menu(const eon_run *run) {
    return run->engine->menu;
}

const eonsim_request *eon_run_request(const eon_run *run) {
    return run->request;
}

eon_run *eon_run_copy(const eon_run *run, const uint64_t *seed, eon_error *error) {
    eon_run_settings settings = run->settings;
    settings.seed = &run->host.seed;
    eon_run *copy = eon_run_start(&settings, error);
    if (!copy) {
        return NULL;
    }
    copy->engine->copy(copy->engine_state, run->engine_state, seed);
    copy->next = run->next;
    copy->replay.requests = 0;
    copy->sampling = run->sampling;
    copy->host.is_waiting = run->host.is_waiting;
    copy->end = seed ? EON_MAX(run->next, 0) + settings.scenario->requests : run->end;
    copy->request =
        run->request ? &copy->host.arrivals->batch[copy->host.arrivals->next - 1] : NULL;
    if (!eon_run_is_well(copy, error)) {
        eon_run_free(copy);
        return NULL;
    }
    return copy;
}

static int64_t note_time(eon_run *run, int64_t measured_ns) {
    eon_histogram *times = &run->host.tally->compute_ns;
    const int64_t compute_ns = eon_stopwatch_correct(&run->stopwatch, measured_ns, times);
    /* Only an even sample counts, so that logging the first requests does not weight them more. */
    if (run->settings.log.requests >= run->settings.scenario->requests ||
        run->next % run->timing_stride == 0) {
        eon_histogram_add(times, (uint64_t)compute_ns);
    }
    return compute_ns;
}

bool eon_run_carry_out(eon_run *run, const eon_decision *decision, eon_error *error) {
    const eon_log *log = &run->settings.log;
    const int64_t compute_ns =
        run->is_timed && run->next >= 0 ? note_time(run, decision->compute_ns) : 0;
    if (run->next >= 0 && run->next < log->requests) {
        uint8_t cores[2 * EON_MAX_NODES];
        eon_log_entry entry =
            eon_describe_decision(run->host.context, run->request, decision, cores);
        entry.sequence = run->next;
        entry.compute_ns = compute_ns;
        entry.moves = run->host.tally->moves - run->moves_before;
        log->record(log->listener, &entry, &run->host.error);
    }
    run->engine->carry_out(run->engine_state, decision);
    if (run->next >= 0 && run->replay.requests > 0) {
        eon_replay_serve(&run->replay, &run->host);
    }
    run->host.log = NULL;
    run->host.is_waiting = false;
    count_served(run, 1);
    return eon_run_is_well(run, error);
}

/* The requests to serve before the next that is timed or sampled. */
static int64_t untimed_ahead(const eon_run *run) {
    if (run->next < 0) {
        return -run->next;
    }
    if (run->next < run->settings.log.requests) {
        return 0;
    }
    return EON_MIN((run->timing_stride - run->next % run->timing_stride) % run->timing_stride,
                   run->sampling.next - run->next);
}

bool eon_run_advance(eon_run *run, int64_t requests, eon_error *error) {
    const int64_t end = run->next + EON_MIN(requests, eon_run_remaining(run));
    bool served = true;
    eon_stopwatch_resume(&run->stopwatch);
    while (served && run->next < EON_MIN(end, run->end)) {
        const int64_t room = EON_MIN(end - run->next, blocks_left(run));
        const int64_t untimed = EON_MIN(untimed_ahead(run), room);
        eon_decision decision;
        if (untimed > 0) {
            served = run->engine->serve(run->engine_state, untimed);
            count_served(run, untimed);
        } else {
            served = eon_run_next(run, error) && eon_run_decide(run, &decision, error) &&
                     eon_run_carry_out(run, &decision, error);
        }
    }
    return eon_run_is_well(run, error);
}

bool eon_run_finish(eon_run *run, eon_result *result, eon_arena *arena, eon_error *error) {
    const eon_network *network = &run->settings.scenario->network;
    eon_final_spectrum *drawn = &result->final_spectrum;
    *result = (eon_result){.replay = eon_replay_text(&run->replay, arena)};
    if (run->settings.replication == 1) {
        drawn->fibres = eon_drawn_fibres(network);
        drawn->layers = eon_network_layer_count(network);
        drawn->slots = network->grid.slots;
        drawn->block_widths =
            EON_NEW(arena, uint16_t, (drawn->fibres * drawn->layers * drawn->slots));
    }
    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    if (!run->engine->drain(run->engine_state, *drawn)) {
        return eon_fail(error, "something is still in use after the last departure; this is a "
                               "fault in eonsim, so please report it with the config");
    }
    run->host.tally->wall_s = (double)(eon_clock_ns() - run->started_ns) * 1e-9;
    eon_measure_all(run->host.tally, result, arena);
    return !arena->failed || eon_out_of_memory(error);
}

void eon_run_free(eon_run *run) {
    if (run) {
        if (run->engine_state) {
            run->engine->stop(run->engine_state);
        }
        eon_crash_watch_end(&run->crash_watch);
        eon_arena_free(&run->host.arena);
        free(run);
    }
}
