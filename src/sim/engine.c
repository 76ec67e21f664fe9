/* The event loop of one run: for each arrival, release what has departed, sample the
 * fragmentation, and serve the request. Nothing here allocates once the run has settled. */
#include "sim/engine.h"

#include "base/clock.h"
#include "features/wavebands/retuning.h"
#include "sim/calendar.h"
#include "strategy/plugin/plugin.h"
#include "strategy/registry.h"
#include "strategy/search/candidate_walk.h"

/* A router or an allocator, at work. */
typedef struct {
    eonsim_strategy calls;
    void *state;
} actor;

/* The loop that serves most requests is compiled once for each of these, so that a study pays only
 * for what it uses. */
typedef enum {
    PLAIN,
    BANDED,        /* with ports */
    KSP_FIRST_FIT, /* the field's baseline, inlined, which saves it a tenth */
} loop_kind;

typedef struct {
    eon_run *run;
    eon_tally tally;
    eon_spectrum spectrum;
    eon_ports *ports; /* NULL without wavebands */
    eon_calendar calendar;
    eon_live_lightpath *spare;

    actor router;
    actor allocator;
    bool paths_last;
    loop_kind kind;
    eon_context_scratch scratch;
    eonsim_context context;
    eonsim_route route;

    eonsim_request *requests; /* the batch */
    int batch_size;
    int next; /* in the batch */
    eon_generator generator;
    void *trace_reading;
    int64_t undrawn; /* of the run's requests */
} engine;

/* Several times the live lightpaths, so that few are filed twice, and no more than the run needs.
 */
static int choose_batch_size(const eon_run *run) {
    const double wanted = EON_MIN(EON_MAX(8 * run->settings.load, 1024), 1 << 18);
    const int64_t size = EON_MIN((int64_t)wanted, eon_run_remaining(run));
    return (int)((size - 1) / EON_GENERATOR_BLOCK + 1) * EON_GENERATOR_BLOCK;
}

static actor start_actor(const eon_algorithm *algorithm, const eonsim_context *context) {
    return (actor){algorithm->calls,
                   algorithm->calls.start ? algorithm->calls.start(context) : (void *)context};
}

static void start_strategy(engine *self) {
    eon_run *run = self->run;
    const eon_scenario *scenario = run->settings.scenario;
    const eon_strategy *strategy = &scenario->strategies[run->settings.strategy];
    self->context = (eonsim_context){
        .network = &scenario->network,
        .settings = strategy,
        .spectrum = &self->spectrum,
        .ports = self->ports,
        .candidates = eon_uses_candidates(strategy)
                          ? scenario->precomputed[run->settings.strategy].candidates
                          : NULL,
        .arc_costs = scenario->precomputed[run->settings.strategy].arc_costs,
        .width_shares = scenario->width_shares,
        .arena = &run->arena,
        .error = &run->error,
        .chances = scenario->chances,
        .scratch = &self->scratch,
        .services = &eon_plugin_services_of_kernel,
    };
    self->scratch.call = &run->call;
    self->scratch.random =
        eon_random_create(scenario->seed, run->settings.replication, EON_STREAM_STRATEGY);
    const eon_algorithm *router = eon_router_of(strategy);
    const eon_algorithm *allocator = eon_allocator_of(strategy);
    self->paths_last = router->paths_last;
    self->kind = self->ports ? BANDED : eon_is_ksp_first_fit(strategy) ? KSP_FIRST_FIT : PLAIN;
    self->router = start_actor(router, &self->context);
    /* A joint policy has one state, and hears of everything once. */
    self->allocator = allocator == router
                          ? (actor){{.allocate = router->calls.allocate}, self->router.state}
                          : start_actor(allocator, &self->context);
}

static void stop(void *state) {
    const engine *self = state;
    if (self->trace_reading) {
        self->run->settings.scenario->trace->close(self->trace_reading);
    }
    const actor *actors[] = {&self->router, &self->allocator};
    for (int i = 0; i < EON_COUNT(actors); i++) {
        if (actors[i]->state && actors[i]->calls.stop) {
            actors[i]->calls.stop(actors[i]->state);
        }
    }
}

static void *start(eon_run *run) {
    const eon_scenario *scenario = run->settings.scenario;
    const eon_network *network = &scenario->network;
    engine *self = EON_NEW(&run->arena, engine, 1);
    if (!self) {
        return NULL;
    }
    self->run = run;
    eon_tally_start(&self->tally, network, &run->arena);
    run->tally = &self->tally;
    self->spectrum = eon_spectrum_create(eon_fibre_count(network), network->grid.slots,
                                         eon_scenario_narrowest(scenario), &run->arena);
    self->tally.slot_time = self->spectrum.slot_time;
    self->ports = network->wavebands.band_size > 0 ? eon_ports_create(network, &run->arena) : NULL;
    self->route.starts =
        (uint64_t *)EON_NEW(&run->arena, eon_chunk, eon_slots_chunks(network->grid.slots));
    self->next = self->batch_size = choose_batch_size(run);
    self->requests = EON_NEW(&run->arena, eonsim_request, self->batch_size);
    self->calendar = eon_calendar_create(self->batch_size, &run->arena);
    eon_generator_start(&self->generator, &scenario->mix,
                        (eon_timing){run->settings.load, scenario->mean_holding, scenario->holding},
                        scenario->seed, run->settings.replication);
    self->undrawn = eon_run_remaining(run);
    if (scenario->trace && !run->arena.failed) {
        self->trace_reading = scenario->trace->open(scenario->trace, &run->arena, &run->error);
        self->requests[self->next - 1].arrival = scenario->trace->first_arrival;
    }
    if (!run->arena.failed) {
        start_strategy(self);
    }
    return self;
}

static bool draw_batch(engine *self) {
    const eon_trace *trace = self->run->settings.scenario->trace;
    if (trace) {
        self->batch_size = (int)EON_MIN(self->batch_size, self->undrawn);
        if (!trace->read(self->trace_reading, self->requests, self->calendar.departures,
                         self->batch_size, &self->run->error)) {
            return false;
        }
    } else {
        eon_generator_draw(&self->generator, self->requests, self->calendar.departures,
                           self->batch_size);
    }
    eon_calendar_turn(&self->calendar, self->requests, self->batch_size);
    self->run->batch = self->requests;
    self->run->batch_start = self->run->settings.scenario->requests - self->undrawn;
    self->run->call.request = NULL;
    self->undrawn -= self->batch_size;
    self->next = 0;
    return true;
}

/* A trace, or unreachable = block, can ask for what no path could ever serve. */
static eonsim_outcome true_cause(const engine *self, const eonsim_request *request,
                                 eonsim_outcome told) {
    const eon_scenario *scenario = self->run->settings.scenario;
    const int pair = request->source * scenario->network.graph->node_count + request->target;
    return told != EONSIM_BLOCKED_SPECTRUM || scenario->mix.pairs[request->rate].joined[pair]
               ? told
               : EONSIM_BLOCKED_REACH;
}

EON_INLINE void announce(const engine *self, eonsim_path path, int first_slot, int slots_freed) {
    if (self->router.calls.changed) {
        self->router.calls.changed(self->router.state, path, first_slot, slots_freed);
    }
    if (self->allocator.calls.changed) {
        self->allocator.calls.changed(self->allocator.state, path, first_slot, slots_freed);
    }
}

EON_INLINE void release(engine *self, eon_live_lightpath *lightpath, double now, loop_kind kind) {
    const eonsim_path path = lightpath->path;
    const double measured = now - EON_MAX(lightpath->arrival, self->tally.start);
    eon_spectrum_release(&self->spectrum, path, lightpath->block,
                         measured * lightpath->block.width);
    if (kind != KSP_FIRST_FIT) {
        announce(self, path, lightpath->block.first, lightpath->block.width);
    }
    if (kind == BANDED) {
        eon_ports_remove(self->ports, path, lightpath->block.first);
    }
    lightpath->next = self->spare;
    self->spare = lightpath;
}

/* Brings the network to the moment just before the day's arrival. */
EON_INLINE void pass_day(engine *self, int day, loop_kind kind) {
    for (eon_live_lightpath *due = eon_calendar_take(&self->calendar, day); due;) {
        eon_live_lightpath *next = due->next;
        release(self, due, due->departure, kind);
        due = next;
    }
    self->tally.fragment_slots += (double)self->spectrum.fragment_slots;
    if (kind == BANDED) {
        self->tally.ports_in_use += self->ports->in_use;
    }
}

EON_INLINE eonsim_outcome decide(engine *self, const eonsim_request *request, int *first_slot) {
    const eonsim_outcome outcome =
        self->router.calls.route(self->router.state, request, &self->route);
    if (outcome != EONSIM_ACCEPTED) {
        return true_cause(self, request, outcome);
    }
    *first_slot = self->allocator.calls.allocate(self->allocator.state, request, &self->route);
    if (EON_UNLIKELY(*first_slot < 0)) {
        return *first_slot == EON_ALLOCATION_ABORTED ? EONSIM_ABORTED : EONSIM_BLOCKED_SPECTRUM;
    }
    return EONSIM_ACCEPTED;
}

static eonsim_path path_of(const void *holder) {
    return ((const eon_live_lightpath *)holder)->path;
}

/* For a request that is blocked for that cause. If a move helps, it is made, and the route and
 * `first_slot` are set. */
static eon_retuned retune(engine *self, const eonsim_request *request, eonsim_outcome cause,
                          int *first_slot) {
    const bool may_help = self->context.settings->retuning != EON_RETUNING_NONE &&
                          (cause == EONSIM_BLOCKED_SPECTRUM || cause == EONSIM_BLOCKED_PORTS);
    const eon_retuning_move move =
        may_help ? eon_find_retuning(&self->context, self->ports, request, path_of)
                 : (eon_retuning_move){0};
    eon_live_lightpath *moved = move.holder;
    if (!moved) {
        return (eon_retuned){0};
    }
    const eon_block left = moved->block;
    moved->block = eon_spectrum_block(&self->spectrum, move.to_slot, 1);
    eon_spectrum_occupy(&self->spectrum, moved->path, moved->block);
    eon_ports_add(self->ports, moved->path, move.to_slot, moved);
    announce(self, moved->path, move.to_slot, -1);
    eon_spectrum_release(&self->spectrum, moved->path, left, 0);
    eon_ports_remove(self->ports, moved->path, move.from_slot);
    announce(self, moved->path, move.from_slot, 1);
    self->tally.averted[cause]++;
    self->route.path = move.path;
    self->route.slots = 1;
    *first_slot = move.from_slot;
    return (eon_retuned){cause, move.to_slot, moved->sequence};
}

/* Gives the lightpath its own copy of its path. */
static bool keep_path(engine *self, eon_live_lightpath *lightpath) {
    const int hops = eon_padded_hops(lightpath->path.hops);
    if (EON_UNLIKELY(hops > lightpath->storage_hops)) {
        lightpath->storage_hops = EON_MAX(2 * hops, 16);
        lightpath->storage = EON_NEW(&self->run->arena, eon_fibre, lightpath->storage_hops);
        if (!lightpath->storage) {
            return false;
        }
    }
    for (int hop = 0; hop < hops; hop += EON_HOP_GROUP) {
        memcpy(lightpath->storage + hop, lightpath->path.fibres + hop,
               EON_HOP_GROUP * sizeof(eon_fibre));
    }
    lightpath->path.fibres = lightpath->storage;
    return true;
}

EON_INLINE bool establish(engine *self, int day, const eonsim_route *route, int first_slot,
                          loop_kind kind) {
    const eonsim_request *request = &self->requests[day];
    const eonsim_path path = route->path;
    eon_live_lightpath *lightpath = self->spare;
    if (EON_UNLIKELY(!lightpath) &&
        !(lightpath = EON_NEW(&self->run->arena, eon_live_lightpath, 1))) {
        return false;
    }
    self->spare = lightpath->next;
    lightpath->arrival = request->arrival;
    lightpath->path = path;
    const eon_block block = eon_spectrum_block(&self->spectrum, first_slot, route->slots);
    lightpath->block = block;
    eon_calendar_file(&self->calendar, lightpath, day);
    eon_spectrum_occupy(&self->spectrum, path, block);
    if (kind == BANDED) {
        lightpath->sequence = self->run->batch_start + day;
        eon_ports_add(self->ports, path, first_slot, lightpath);
    }
    self->tally.hops += path.hops;
    if (kind == KSP_FIRST_FIT) {
        return true;
    }
    announce(self, path, first_slot, -block.width);
    return self->paths_last || keep_path(self, lightpath);
}

EON_INLINE bool carry_out(engine *self, int day, eonsim_outcome outcome, const eonsim_route *route,
                          int first_slot, loop_kind kind) {
    if (EON_UNLIKELY(outcome == EONSIM_ABORTED)) {
        return false;
    }
    self->tally.rate_counts[self->requests[day].rate].by_outcome[outcome]++;
    return outcome != EONSIM_ACCEPTED || establish(self, day, route, first_slot, kind);
}

EON_INLINE eonsim_outcome decide_or_retune(engine *self, const eonsim_request *request,
                                           int *first_slot, eon_retuned *retuned, loop_kind kind) {
    const eonsim_outcome outcome = decide(self, request, first_slot);
    if (kind != BANDED || outcome == EONSIM_ACCEPTED) {
        return outcome;
    }
    *retuned = retune(self, request, outcome, first_slot);
    return retuned->averted == outcome ? EONSIM_ACCEPTED : outcome;
}

EON_INLINE bool serve_day(engine *self, int day, loop_kind kind) {
    int first_slot = -1;
    eon_retuned unused;
    pass_day(self, day, kind);
    const eonsim_outcome outcome =
        decide_or_retune(self, &self->requests[day], &first_slot, &unused, kind);
    return carry_out(self, day, outcome, &self->route, first_slot, kind);
}

/* The candidates are looked up before the departures, whose number is often mispredicted, so that
 * the processor has them when it recovers. */
EON_INLINE bool serve_day_by_ksp_first_fit(engine *self, int day) {
    const eonsim_request *request = &self->requests[day];
    eon_chunk starts[EON_MAX_CHUNKS];
    eonsim_route route = {.starts = (uint64_t *)starts};
    eon_candidate_walk walk = eon_walk_candidates(&self->context, request);
    walk.ports = NULL;
    walk.spectrum = &self->spectrum;
    __builtin_prefetch(walk.next->fibres);
    __builtin_prefetch(self->calendar.days[day + 1]);
    pass_day(self, day, KSP_FIRST_FIT);
    if (!eon_next_feasible(&walk, &route)) {
        return carry_out(self, day, true_cause(self, request, walk.cause), &route, -1,
                         KSP_FIRST_FIT);
    }
    return carry_out(self, day, EONSIM_ACCEPTED, &route,
                     eon_slots_first(starts, eon_spectrum_chunks(&self->spectrum)), KSP_FIRST_FIT);
}

EON_INLINE bool serve_days(engine *self, int64_t count, loop_kind kind) {
    while (count > 0) {
        if (self->next == self->batch_size && !draw_batch(self)) {
            return false;
        }
        const int end = (int)EON_MIN(self->next + count, self->batch_size);
        for (int day = self->next; day < end; day++) {
            if (!(kind == KSP_FIRST_FIT ? serve_day_by_ksp_first_fit(self, day)
                                        : serve_day(self, day, kind))) {
                return false;
            }
        }
        count -= end - self->next;
        self->next = end;
    }
    return true;
}

static __attribute__((noinline)) bool serve_banded(engine *self, int64_t count) {
    return serve_days(self, count, BANDED);
}

static __attribute__((noinline)) bool serve_ksp_first_fit(engine *self, int64_t count) {
    return serve_days(self, count, KSP_FIRST_FIT);
}

static bool serve(void *state, int64_t count) {
    engine *self = state;
    return self->kind == BANDED          ? serve_banded(self, count)
           : self->kind == KSP_FIRST_FIT ? serve_ksp_first_fit(self, count)
                                         : serve_days(self, count, PLAIN);
}

static bool serve_timed(void *state, eon_log_entry *entry) {
    engine *self = state;
    if (self->next == self->batch_size && !draw_batch(self)) {
        return false;
    }
    const int day = self->next++;
    const eonsim_request *request = &self->requests[day];
    pass_day(self, day, self->kind);
    /* Finding candidates counts as precomputation. */
    if (self->context.candidates &&
        !eon_context_candidates(&self->context, request->source, request->target)) {
        return false;
    }
    *entry = (eon_log_entry){.request = *request, .first_slot = -1};
    const int64_t before = eon_clock_ns();
    entry->outcome =
        decide_or_retune(self, request, &entry->first_slot, &entry->retuned, self->kind);
    entry->compute_ns = eon_clock_ns() - before;
    if (entry->outcome == EONSIM_ACCEPTED) {
        entry->path = self->route.path;
        entry->slots = self->route.slots;
    } else {
        entry->slots = self->context.network->transmission.rates[request->rate].modes[0].slots;
    }
    return carry_out(self, day, entry->outcome, &self->route, entry->first_slot, self->kind);
}

/* Before the first batch, its last request holds the time at which the run begins. */
static double last_arrival(const engine *self) {
    return self->requests[self->next - 1].arrival;
}

static void begin_measuring(void *state) {
    engine *self = state;
    eon_tally_reset(&self->tally, self->context.network, last_arrival(self));
}

static void draw(eon_final_spectrum final_spectrum, int slots,
                 const eon_live_lightpath *lightpath) {
    for (int hop = 0; hop < lightpath->path.hops; hop++) {
        const int fibre = lightpath->path.fibres[hop];
        if (fibre < final_spectrum.fibres) {
            final_spectrum.block_widths[fibre * slots + lightpath->block.first] =
                (uint16_t)lightpath->block.width;
        }
    }
}

static bool drain(void *state, eon_final_spectrum final_spectrum) {
    engine *self = state;
    self->tally.end = last_arrival(self);
    for (int day = self->next; day <= self->calendar.day_count; day++) {
        for (eon_live_lightpath *live = eon_calendar_take(&self->calendar, day); live;) {
            eon_live_lightpath *next = live->next;
            draw(final_spectrum, self->spectrum.slots, live);
            release(self, live, self->tally.end, self->kind);
            live = next;
        }
    }
    const eon_spectrum *spectrum = &self->spectrum;
    bool all_free = spectrum->fragment_slots == 0 && (!self->ports || self->ports->in_use == 0);
    for (int fibre = 0; fibre < eon_fibre_count(self->context.network); fibre++) {
        eon_chunk *row = eon_spectrum_row(spectrum, (eon_fibre)fibre);
        eon_slots_toggle(row, 0, spectrum->slots);
        all_free = all_free && !eon_slots_any(row, eon_spectrum_chunks(spectrum));
    }
    return all_free;
}

const eon_engine EON_KERNEL(eon_engine) = {start, serve, serve_timed, begin_measuring, drain, stop};
