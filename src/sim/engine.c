/* The life of a request: it arrives, a decision is made, and that is carried out. Throughout,
 * `arrival` is its place in the batch. */
#include "sim/engine.h"

#include "base/clock.h"
#include "sim/engine_state.h"
#include "strategy/search/candidate_walk.h"

EON_INLINE bool is_extended(const eon_engine_state *self, eon_loop loop) {
    return loop == EON_LOOP_FULL && self->is_extended;
}

/* ---- The three steps ---- */

/* Releases what has departed by then, and notes how the request finds the network. */
EON_INLINE void arrive(eon_engine_state *self, int arrival, eon_loop loop) {
    eon_tally *tally = &self->tally;
    if (is_extended(self, loop)) {
        eon_arrive_extended(self, arrival);
    } else {
        eon_connections_release(&self->connections, eon_calendar_take(&self->calendar, arrival),
                                tally->start, loop);
    }
    tally->fragment_slots += (double)self->connections.spectrum.fragment_slots;
    for (int i = 0; loop == EON_LOOP_FULL && i < tally->gauge_count; i++) {
        tally->gauges[i].sum += tally->gauges[i].read(&self->connections.strategy.context);
    }
}

/* A trace, or unreachable = block, can ask for what no path could ever serve. */
static eonsim_outcome true_cause(const eon_engine_state *self, const eonsim_request *request,
                                 eonsim_outcome told) {
    const eon_scenario *scenario = self->host->scenario;
    const int pair = request->source * scenario->network.graph->node_count + request->target;
    return told != EONSIM_BLOCKED_SPECTRUM || scenario->mix.pairs[request->rate].joined[pair]
               ? told
               : EONSIM_BLOCKED_REACH;
}

/* The strategy places the request or, failing that, may move a connection to make room. */
EON_INLINE void decide(eon_engine_state *self, const eonsim_request *request,
                       eon_decision *decision, eon_loop loop) {
    eon_instance *strategy = &self->connections.strategy;
    eon_connections_place(&self->connections, request, decision, loop);
    if (decision->outcome == EONSIM_ACCEPTED || decision->outcome == EONSIM_ABORTED) {
        return;
    }
    decision->outcome = true_cause(self, request, decision->outcome);
    eon_rearranger *rearrange =
        loop == EON_LOOP_FULL ? strategy->context.settings->rearrange : NULL;
    if (rearrange && decision->outcome != EONSIM_BLOCKED_REACH) {
        decision->move = rearrange(&strategy->context, request, &decision->placement);
        if (decision->move.connection) {
            decision->averted = decision->outcome;
            decision->outcome = EONSIM_ACCEPTED;
        }
    }
}

/* Extensions have the last word: one may find a backup, or make room. */
EON_INLINE void complete(eon_engine_state *self, const eonsim_request *request,
                         eon_decision *decision, eon_loop loop) {
    if (is_extended(self, loop) && decision->outcome != EONSIM_ABORTED) {
        eon_complete_extended(self->host, request, decision);
    }
}

/* An accepted request becomes a connection, which holds its placement until it departs. */
EON_INLINE bool carry_out(eon_engine_state *self, int arrival, const eonsim_request *request,
                          eon_decision decision, eon_loop loop) {
    eon_arena *arena = &self->host->arena;
    if (EON_UNLIKELY(decision.outcome == EONSIM_ABORTED)) {
        return false;
    }
    self->tally.rate_counts[request->rate].by_outcome[decision.outcome]++;
    if (decision.outcome != EONSIM_ACCEPTED) {
        eon_tally_pair(&self->tally, request)->blocked++;
        if (is_extended(self, loop)) {
            eon_serve_extended(self->host, request, NULL, NULL);
        }
        return true;
    }
    if (decision.move.connection) {
        eon_connections_move(&self->connections, decision.move);
        self->tally.averted.by_outcome[decision.averted]++;
    }
    eon_entry *entry = eon_connections_add(&self->connections, arena);
    if (EON_UNLIKELY(!entry) || !((decision.path_lasts && !decision.placement.cores) ||
                                  eon_entry_keep_path(entry, &decision.placement, arena))) {
        return false;
    }
    entry->connection.sequence = self->arrivals.first_sequence + arrival;
    entry->connection.arrival = request->arrival;
    if (loop != EON_LOOP_BASELINE) {
        entry->connection.source = request->source;
        entry->connection.target = request->target;
        entry->connection.rate = (uint16_t)request->rate;
    }
    if (loop == EON_LOOP_FULL) {
        entry->connection.is_violated = entry->connection.is_admitted = false;
    }
    eon_calendar_file(&self->calendar, entry, arrival);
    eon_connections_take(&self->connections, entry, decision.placement, loop);
    self->tally.hops += decision.placement.path.hops;
    if (eon_has_layers(&self->connections, loop)) {
        eon_use_of(&self->connections, &decision.placement, decision.placement.core)->lightpaths++;
    }
    if (is_extended(self, loop)) {
        eon_serve_extended(self->host, request, &entry->connection, decision.backup);
    }
    return true;
}

/* ---- The steps in a loop ---- */

static bool begin_batch(eon_engine_state *self) {
    self->host->call.request = NULL;
    if (!eon_arrivals_draw(&self->arrivals, self->calendar.departures, &self->host->error)) {
        return false;
    }
    eon_calendar_begin_batch(&self->calendar, self->arrivals.batch, self->arrivals.count);
    return true;
}

/* The candidates are looked up before the departures, whose number is often mispredicted, so that
 * the processor has them when it recovers. */
EON_INLINE eon_decision arrive_and_decide_baseline(eon_engine_state *self, int arrival,
                                                   const eonsim_request *request) {
    eon_chunk starts[EON_MAX_CHUNKS];
    eonsim_route route = {.starts = (uint64_t *)starts};
    eon_candidate_walk walk = eon_walk_candidates(&self->connections.strategy.context, request);
    walk.constraints = NULL;
    walk.spectrum = &self->connections.spectrum;
    __builtin_prefetch(walk.next->fibres);
    __builtin_prefetch(self->calendar.buckets[arrival + 1]);
    arrive(self, arrival, EON_LOOP_BASELINE);
    if (!eon_next_feasible(&walk, &route)) {
        return (eon_decision){.outcome = true_cause(self, request, walk.cause)};
    }
    const int first_slot = eon_slots_first(starts, eon_spectrum_chunks(walk.spectrum));
    return (eon_decision){
        EONSIM_ACCEPTED, {route.path, first_slot, .slots = route.slots}, .path_lasts = true};
}

EON_INLINE bool serve_one(eon_engine_state *self, int arrival, eon_loop loop) {
    const eonsim_request *request = &self->arrivals.batch[arrival];
    if (loop == EON_LOOP_BASELINE) {
        return carry_out(self, arrival, request, arrive_and_decide_baseline(self, arrival, request),
                         loop);
    }
    arrive(self, arrival, loop);
    eon_decision decision;
    decide(self, request, &decision, loop);
    complete(self, request, &decision, loop);
    return carry_out(self, arrival, request, decision, loop);
}

EON_INLINE bool serve_in(eon_engine_state *self, int64_t count, eon_loop loop) {
    eon_arrivals *arrivals = &self->arrivals;
    while (count > 0) {
        if (arrivals->next == arrivals->count && !begin_batch(self)) {
            return false;
        }
        const int end = (int)EON_MIN(arrivals->next + count, arrivals->count);
        for (int arrival = arrivals->next; arrival < end; arrival++) {
            if (!serve_one(self, arrival, loop)) {
                return false;
            }
        }
        eon_tally_requests_by_pair(&self->tally, arrivals->batch + arrivals->next,
                                   end - arrivals->next);
        count -= end - arrivals->next;
        arrivals->next = end;
    }
    return true;
}

static __attribute__((noinline)) bool serve_baseline(eon_engine_state *self, int64_t count) {
    return serve_in(self, count, EON_LOOP_BASELINE);
}

static __attribute__((noinline)) bool serve_layered(eon_engine_state *self, int64_t count) {
    return serve_in(self, count, EON_LOOP_LAYERED);
}

static __attribute__((noinline)) bool serve_full(eon_engine_state *self, int64_t count) {
    return serve_in(self, count, EON_LOOP_FULL);
}

static bool serve(void *state, int64_t count) {
    eon_engine_state *self = state;
    return self->loop == EON_LOOP_BASELINE  ? serve_baseline(self, count)
           : self->loop == EON_LOOP_LAYERED ? serve_layered(self, count)
           : self->loop == EON_LOOP_FULL    ? serve_full(self, count)
                                            : serve_in(self, count, EON_LOOP_PLAIN);
}

/* ---- The steps one at a time ---- */

static const eonsim_request *step_to_next(void *state) {
    eon_engine_state *self = state;
    if (self->arrivals.next == self->arrivals.count && !begin_batch(self)) {
        return NULL;
    }
    const int arrival = self->arrivals.next++;
    if (self->loop == EON_LOOP_PLAIN) {
        arrive(self, arrival, EON_LOOP_PLAIN);
    } else {
        arrive(self, arrival, self->loop);
    }
    return &self->arrivals.batch[arrival];
}

static void step_to_complete(void *state, eon_decision *decision) {
    eon_engine_state *self = state;
    complete(self, &self->arrivals.batch[self->arrivals.next - 1], decision, EON_LOOP_FULL);
}

static void step_to_decide(void *state, bool completes, eon_decision *decision) {
    eon_engine_state *self = state;
    const eonsim_context *context = &self->connections.strategy.context;
    const eonsim_request *request = &self->arrivals.batch[self->arrivals.next - 1];
    /* Finding candidates counts as precomputation, and is not timed. */
    if (context->precomputed.candidates && !eon_request_candidates(context, request)) {
        *decision = (eon_decision){.outcome = EONSIM_ABORTED};
        return;
    }
    const int64_t before = eon_clock_ns();
    decide(self, request, decision, self->loop);
    if (completes) {
        step_to_complete(state, decision);
    }
    decision->compute_ns =
        context->scratch->reported_ns > 0 ? context->scratch->reported_ns : eon_clock_ns() - before;
}

static void step_to_choose(void *state, eonsim_choice choice, eon_decision *decision) {
    const eon_engine_state *self = state;
    const eonsim_request *request = &self->arrivals.batch[self->arrivals.next - 1];
    const eon_menu menu = eon_menu_of(&self->connections.strategy.context, request);
    eon_combination item;
    *decision = (eon_decision){.path_lasts = true};
    decision->outcome = eon_menu_choose(&menu, choice, &item, &decision->placement);
    if (decision->outcome != EONSIM_ACCEPTED) {
        decision->outcome = true_cause(self, request, decision->outcome);
    }
}

static bool step_to_carry_out(void *state, const eon_decision *decision) {
    eon_engine_state *self = state;
    const int arrival = self->arrivals.next - 1;
    const eonsim_request *request = &self->arrivals.batch[arrival];
    eon_tally_pair(&self->tally, request)->requests++;
    return self->loop == EON_LOOP_PLAIN
               ? carry_out(self, arrival, request, *decision, EON_LOOP_PLAIN)
               : carry_out(self, arrival, request, *decision, self->loop);
}

const eon_engine EON_KERNEL(eon_engine) = {
    .start = eon_engine_start,
    .next = step_to_next,
    .decide = step_to_decide,
    .choose = step_to_choose,
    .complete = step_to_complete,
    .carry_out = step_to_carry_out,
    .serve = serve,
    .prefetch = eon_engine_prefetch,
    .copy = eon_engine_copy,
    .menu = &eon_menu_calls_of_kernel,
    .drain = eon_engine_drain,
    .stop = eon_engine_stop,
};
