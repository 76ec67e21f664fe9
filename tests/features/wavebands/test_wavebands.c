/* Ports, waveband strategies and retuning, against the definitions in docs/wavebands.md. The
 * reference counts every node's needs afresh from the live lightpaths whenever it wants them. */
#include "support/reference.h"

#include "features/wavebands/ports.h"
#include "features/wavebands/retuning.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    HERE = -1, /* in place of a fibre: added or dropped */
    MOST_FIBRES = 64,
};

typedef struct {
    int in;
    int out;
} crossing;

typedef struct {
    eon_port_count at[RANDOM_MOST_NODES];
} needs;

static crossing reversed(crossing own, bool reverse) {
    return reverse ? (crossing){own.out, own.in} : own;
}

/* Among one band's crossings of a node. In reverse, it counts multiplexers. */
static int count_demultiplexers(const crossing *all, int count, bool reverse) {
    bool needed[MOST_FIBRES] = {false};
    int total = 0;
    for (int i = 0; i < count; i++) {
        const crossing own = reversed(all[i], reverse);
        for (int j = 0; own.in != HERE && j < count; j++) {
            const crossing other = reversed(all[j], reverse);
            const bool parts_from_it = other.in == own.in && other.out != own.out;
            const bool joins_it = other.in != own.in && other.out == own.out && own.out != HERE;
            total += !needed[own.in] && (parts_from_it || joins_it);
            needed[own.in] = needed[own.in] || parts_from_it || joins_it;
        }
    }
    return total;
}

static needs count_needs(const reference *self) {
    const int size = eon_wavebands_of(self->network)->band_size;
    needs found = {0};
    for (int band = 0; band * size < self->network->grid.slots; band++) {
        crossing crossings[RANDOM_MOST_NODES][MOST_FIBRES];
        int counts[RANDOM_MOST_NODES] = {0};
        for (size_t id = 0; id < self->live_count; id++) {
            const plain_lightpath *own = &self->live[id];
            const plain_path *path = &own->path;
            for (int i = 0; own->first_slot / size == band && i <= path->hops; i++) {
                crossings[path->nodes[i]][counts[path->nodes[i]]++] = (crossing){
                    i > 0 ? path->fibres[i - 1] : HERE, i < path->hops ? path->fibres[i] : HERE};
            }
        }
        for (int node = 0; node < RANDOM_MOST_NODES; node++) {
            found.at[node].demultiplexers +=
                count_demultiplexers(crossings[node], counts[node], false);
            found.at[node].multiplexers +=
                count_demultiplexers(crossings[node], counts[node], true);
        }
    }
    return found;
}

typedef struct {
    reference state;
    const eon_strategy *strategy;
    const char *allocator;
    eon_retuning retuning;
    int tenths;       /* beta */
    eon_ports *ports; /* the product's counts, told of the same events */
} replay;

static eon_ports *create_ports(fixture *test, const eon_network *network) {
    return eon_ports_create(network, eon_wavebands_of(network), &test->arena);
}

static int supply(const replay *self, int node) {
    const eon_network *network = self->state.network;
    return self->tenths * (network->grid.slots / eon_wavebands_of(network)->band_size) *
           (int)(network->graph->arcs[node + 1] - network->graph->arcs[node]) / 10;
}

/* Of going from one state to another, with the ports that are spare in the first. */
static double weigh(const replay *self, const needs *before, const needs *after) {
    double weight = 0;
    for (int node = 0; node < self->state.network->graph->node_count; node++) {
        const eon_port_count had = before->at[node];
        const eon_port_count has = after->at[node];
        const int most = supply(self, node);
        if (has.demultiplexers > most || has.multiplexers > most) {
            return INFINITY;
        }
        weight += (has.demultiplexers - had.demultiplexers) / fmax(most - had.demultiplexers, 1) +
                  (has.multiplexers - had.multiplexers) / fmax(most - had.multiplexers, 1);
    }
    return weight;
}

static needs needs_with(reference *state, const plain_path *path, int slot) {
    assert_true(
        EON_RESERVE(state->arena, state->live, state->live_capacity, state->live_count + 1));
    state->live[state->live_count++] = (plain_lightpath){.path = *path, .first_slot = slot};
    const needs found = count_needs(state);
    state->live_count--;
    return found;
}

static double weigh_adding(replay *self, const plain_path *path, int slot) {
    const needs before = count_needs(&self->state);
    const needs after = needs_with(&self->state, path, slot);
    return weigh(self, &before, &after);
}

typedef struct {
    eonsim_outcome outcome;
    const plain_path *path;
    int slot;
    double score;
    plain_lightpath *moved;
    int to_slot;
} decision;

static double share_unlit(const reference *state, const plain_path *path, int slot) {
    const int size = eon_wavebands_of(state->network)->band_size;
    int unlit = 0;
    for (int hop = 0; hop < path->hops; hop++) {
        unlit += !memchr(reference_row(state, path->fibres[hop]) + slot - slot % size, true,
                         (size_t)size);
    }
    return (double)unlit / path->hops;
}

static decision decide(replay *self, path_list paths) {
    decision best = {EONSIM_BLOCKED_SPECTRUM, .score = INFINITY};
    for (const plain_path *path = paths.paths; path < paths.paths + paths.count; path++) {
        for (int slot = 0; slot < self->state.network->grid.slots; slot++) {
            if (!reference_fits(&self->state, path, slot, 1)) {
                continue;
            }
            const double weight = weigh_adding(self, path, slot);
            const double score = isinf(weight)                        ? INFINITY
                                 : strcmp(self->allocator, "ff") == 0 ? 0
                                 : strcmp(self->allocator, "mor") == 0
                                     ? share_unlit(&self->state, path, slot)
                                 : path->hops == 1 ? -1
                                                   : weight / path->hops;
            if (score < best.score - 1e-9) {
                best = (decision){EONSIM_ACCEPTED, path, slot, .score = score};
            } else if (!best.path) {
                best.outcome = EONSIM_BLOCKED_PORTS;
            }
        }
    }
    return best;
}

static void mark(reference *state, const plain_lightpath *lightpath, bool taken) {
    for (int hop = 0; hop < lightpath->path.hops; hop++) {
        reference_row(state, lightpath->path.fibres[hop])[lightpath->first_slot] = taken;
    }
}

static void move(reference *state, plain_lightpath *lightpath, int slot) {
    mark(state, lightpath, false);
    lightpath->first_slot = slot;
    mark(state, lightpath, true);
}

/* Infinite unless that move can be made, and lets the request have the slot. */
static double weigh_retuning(replay *self, const decision *tried) {
    reference *state = &self->state;
    const plain_path moved_path = tried->moved->path;
    if (!reference_fits(state, &moved_path, tried->to_slot, 1) ||
        isinf(weigh_adding(self, &moved_path, tried->to_slot))) {
        return INFINITY;
    }
    const needs before = count_needs(state);
    move(state, tried->moved, tried->to_slot);
    const needs after = count_needs(state);
    const double weight =
        reference_fits(state, tried->path, tried->slot, 1)
            ? weigh(self, &before, &after) + weigh_adding(self, tried->path, tried->slot)
            : INFINITY;
    move(state, tried->moved, tried->slot);
    return weight;
}

static void try_moving(replay *self, decision tried, decision *best) {
    const eon_network *network = self->state.network;
    const int size = eon_wavebands_of(network)->band_size;
    const eon_retuning scheme = self->retuning;
    for (int pass = scheme == EON_RETUNING_INTER; pass <= (scheme != EON_RETUNING_INTRA); pass++) {
        bool works = false;
        for (tried.to_slot = 0; tried.to_slot < network->grid.slots; tried.to_slot++) {
            tried.score = pass == 1 || tried.to_slot / size == tried.slot / size
                              ? weigh_retuning(self, &tried)
                              : INFINITY;
            works = works || isfinite(tried.score);
            if (tried.score < best->score - 1e-9 && (scheme == EON_RETUNING_PAWR || !best->moved)) {
                *best = tried;
            }
        }
        pass += works;
    }
}

static decision retune(replay *self, path_list paths, decision best) {
    reference *state = &self->state;
    for (const plain_path *path = paths.paths; path < paths.paths + paths.count; path++) {
        for (int slot = 0; slot < state->network->grid.slots; slot++) {
            for (size_t i = 0; !reference_fits(state, path, slot, 1) && i < state->live_count;
                 i++) {
                if (state->live[i].first_slot == slot) {
                    try_moving(self, (decision){best.outcome, path, slot, .moved = &state->live[i]},
                               &best);
                }
            }
        }
    }
    return best;
}

/* Returns the ports in use. */
static int expect_counts(const replay *self) {
    const needs found = count_needs(&self->state);
    int total = 0;
    for (int node = 0; node < self->state.network->graph->node_count; node++) {
        const eon_port_count spare = self->ports->spare[node];
        assert_true(spare.demultiplexers >= 0 && spare.multiplexers >= 0);
        assert_int_equal(spare.demultiplexers, supply(self, node) - found.at[node].demultiplexers);
        assert_int_equal(spare.multiplexers, supply(self, node) - found.at[node].multiplexers);
        total += found.at[node].demultiplexers + found.at[node].multiplexers;
    }
    assert_int_equal(self->ports->in_use, total);
    return total;
}

static void tell_ports(replay *self, const plain_path *path, int slot, bool adds) {
    eon_fibre fibres[RANDOM_MOST_NODES];
    for (int hop = 0; hop < path->hops; hop++) {
        fibres[hop] = (eon_fibre)path->fibres[hop];
    }
    if (adds) {
        eon_ports_add(self->ports, (eonsim_path){fibres, path->hops}, slot, NULL);
    } else {
        eon_ports_remove(self->ports, (eonsim_path){fibres, path->hops}, slot);
    }
}

static void pass_time(replay *self, double now) {
    reference *state = &self->state;
    for (size_t i = state->live_count; i-- > 0;) {
        if (state->live[i].departure <= now) {
            tell_ports(self, &state->live[i].path, state->live[i].first_slot, false);
            mark(state, &state->live[i], false);
            state->live[i] = state->live[--state->live_count];
            expect_counts(self);
        }
    }
}

static void expect_decision(replay *self, const eon_log_entry *log, const eon_log_entry *entry) {
    reference *state = &self->state;
    path_list paths = reference_paths(state->network, entry->request.source, entry->request.target,
                                      EON_ORDER_HOPS, state->arena);
    paths.count = EON_MIN(paths.count, (size_t)self->strategy->k);
    /* Trials must not move the lightpaths in memory. */
    assert_true(
        EON_RESERVE(state->arena, state->live, state->live_capacity, state->live_count + 1));
    decision expected = decide(self, paths);
    if (!expected.path && self->retuning != EON_RETUNING_NONE) {
        expected = retune(self, paths, expected);
    }
    assert_int_equal(entry->move.averted, expected.moved ? expected.outcome : EONSIM_ACCEPTED);
    assert_int_equal(entry->outcome, expected.path ? EONSIM_ACCEPTED : expected.outcome);
    if (expected.moved) {
        const eonsim_request *owner = &log[entry->move.sequence].request;
        assert_true(owner->arrival + owner->holding == expected.moved->departure);
        assert_int_equal(entry->move.to_slot, expected.to_slot);
        tell_ports(self, &expected.moved->path, expected.to_slot, true);
        tell_ports(self, &expected.moved->path, expected.slot, false);
        move(state, expected.moved, expected.to_slot);
        expect_counts(self);
    }
    if (expected.path) {
        assert_true(reference_is_path(expected.path, entry->path));
        assert_int_equal(entry->first_slot, expected.slot);
        reference_establish(state, entry);
        tell_ports(self, expected.path, expected.slot, true);
        expect_counts(self);
    }
}

static eon_experiment *load_random(fixture *test, int slots, const char *sections) {
    return fixture_load(
        test,
        eon_arena_print(&test->arena,
                        "[network]\ntopology = net.txt\nslots = %d\n[traffic]\nloads = %d\n"
                        "[rate.100]\nwidth_ghz = 12.5\n[output]\nlog_requests = all\n"
                        "[run]\nrequests = 250\nwarmup = 0\n[strategy.s]\npath_order = hops\n%s",
                        slots, 5 * slots, sections));
}

static eon_result replay_random_run(fixture *test, const char *allocator, eon_retuning retuning) {
    static const char *const RETUNINGS[] = {"none", "intra", "inter", "pawr"};
    const int size = fixture_random(test, 1, 4);
    replay self = {
        .allocator = allocator, .retuning = retuning, .tenths = fixture_random(test, 0, 8)};
    random_topology(test);
    const eon_experiment *experiment =
        load_random(test, size * fixture_random(test, 2, 3),
                    eon_arena_print(&test->arena,
                                    "routing = ksp\nk = %d\nallocator = %s\nretuning = %s\n"
                                    "[wavebands]\nband_size = %d\nbeta = 0.%d\n",
                                    fixture_random(test, 1, 3), allocator, RETUNINGS[retuning],
                                    size, self.tenths));
    const recorded_run run = fixture_run(test, fixture_settings(experiment, 0));
    self.strategy = experiment->scenario.strategies;
    self.state = reference_create(&experiment->scenario.network, &test->arena);
    self.ports = create_ports(test, self.state.network);
    double in_use = 0;
    int64_t averted[EON_OUTCOME_COUNT] = {0};
    for (const eon_log_entry *entry = run.log; entry < run.log + run.count; entry++) {
        pass_time(&self, entry->request.arrival);
        in_use += expect_counts(&self);
        expect_decision(&self, run.log, entry);
        averted[entry->move.averted] += entry->move.averted != EONSIM_ACCEPTED;
    }
    pass_time(&self, INFINITY);
    assert_int_equal(expect_counts(&self), 0);
    assert_close(fixture_metric(run.result, "ports_in_use"), in_use / (double)run.count, 1e-9);
    assert_int_equal(fixture_metric(run.result, "averted_spectrum"),
                     averted[EONSIM_BLOCKED_SPECTRUM]);
    assert_int_equal(fixture_metric(run.result, "averted_ports"), averted[EONSIM_BLOCKED_PORTS]);
    assert_int_equal(fixture_metric(run.result, "retunings"),
                     averted[EONSIM_BLOCKED_SPECTRUM] + averted[EONSIM_BLOCKED_PORTS]);
    return run.result;
}

static void every_event_follows_the_definitions(void **state) {
    static const char *const ALLOCATORS[] = {"ff", "wgb", "mor"};
    for (eon_retuning scheme = EON_RETUNING_NONE; scheme <= EON_RETUNING_PAWR; scheme++) {
        int64_t for_spectrum = 0;
        int64_t for_ports = 0;
        for (int i = 0; i < 24; i++) {
            const eon_result result = replay_random_run(*state, ALLOCATORS[i % 3], scheme);
            const int64_t *blocked = result.counts.by_outcome;
            const bool retunes = scheme != EON_RETUNING_NONE;
            for_spectrum += retunes ? (int64_t)fixture_metric(result, "averted_spectrum")
                                    : blocked[EONSIM_BLOCKED_SPECTRUM];
            for_ports += retunes ? (int64_t)fixture_metric(result, "averted_ports")
                                 : blocked[EONSIM_BLOCKED_PORTS];
        }
        assert_true(for_spectrum > 10 && for_ports > 10);
    }
}

/* With any router and allocator that can be used, and across the words of a set of slots. */
static void needs_never_pass_the_supply(void **state) {
    static const char *const STRATEGIES[] = {"ff-ksp",
                                             "mscl",
                                             "priced",
                                             "ksp\nallocator = lf",
                                             "ksp\nallocator = bf",
                                             "ksp\nallocator = ef",
                                             "ksp\nallocator = rf",
                                             "ksp\nallocator = mu",
                                             "ksp\nallocator = as",
                                             "ksp\nallocator = fs"};
    fixture *test = *state;
    for (int i = 0; i < 3 * EON_COUNT(STRATEGIES); i++) {
        random_topology(test);
        const eon_experiment *experiment = load_random(
            test, i % 3 == 0 ? 69 : 15,
            eon_arena_print(&test->arena,
                            "routing = %s\nretuning = %s\n[wavebands]\nband_size = 3\nbeta = 0.1\n",
                            STRATEGIES[i / 3], i % 3 == 2 ? "inter" : "none"));
        const recorded_run run = fixture_run(test, fixture_settings(experiment, 0));
        replay self = {reference_create(&experiment->scenario.network, &test->arena), .tenths = 1,
                       .ports = create_ports(test, &experiment->scenario.network)};
        for (const eon_log_entry *entry = run.log; entry < run.log + run.count; entry++) {
            pass_time(&self, entry->request.arrival);
            for (plain_lightpath *own = self.state.live;
                 entry->move.averted != EONSIM_ACCEPTED &&
                 own < self.state.live + self.state.live_count;
                 own++) {
                const eonsim_request *owner = &run.log[entry->move.sequence].request;
                if (own->departure == owner->arrival + owner->holding) {
                    tell_ports(&self, &own->path, entry->move.to_slot, true);
                    tell_ports(&self, &own->path, own->first_slot, false);
                    move(&self.state, own, entry->move.to_slot);
                }
            }
            if (entry->outcome == EONSIM_ACCEPTED) {
                reference_establish(&self.state, entry);
                eon_ports_add(self.ports, entry->path, entry->first_slot, NULL);
            }
            expect_counts(&self);
        }
    }
}

/* A, B, C and D are the ends of a star, and X is its centre. */
static eonsim_path path_in_star(fixture *test, const char *ends) {
    eon_fibre *fibres = EON_NEW(&test->arena, eon_fibre, 2);
    int hops = 0;
    if (ends[0] != 'X') {
        fibres[hops++] = (eon_fibre)(2 * (ends[0] - 'A'));
    }
    if (ends[1] != 'X') {
        fibres[hops++] = (eon_fibre)(2 * (ends[1] - 'A') + 1);
    }
    return (eonsim_path){fibres, hops};
}

static void each_cost_of_equation_3_37_has_an_example(void **state) {
    static const struct {
        const char *there; /* before a lightpath from A to B */
        eon_port_count cost;
    } CASES[] = {
        {"", {0, 0}},   {"AB", {0, 0}}, {"ACAXDBXB", {0, 0}}, {"XBCB", {1, 0}}, {"AXAC", {0, 1}},
        {"AX", {1, 1}}, {"XB", {1, 1}}, {"CB", {2, 1}},       {"AC", {1, 2}},   {"ACDB", {2, 2}},
    };
    fixture *test = *state;
    fixture_write(test, "net.txt", "A X 1\nB X 1\nC X 1\nD X 1\n");
    const eon_network *network =
        &load_random(test, 16, "routing = ksp\n[wavebands]\nband_size = 8\nbeta = 1\n")
             ->scenario.network;
    for (int i = 0; i < EON_COUNT(CASES); i++) {
        eon_ports *ports = create_ports(test, network);
        for (int slot = 0; CASES[i].there[slot]; slot += 2) {
            eon_ports_add(ports, path_in_star(test, CASES[i].there + slot), slot, NULL);
        }
        const eonsim_path path = path_in_star(test, "AB");
        const eon_port_count cost = eon_ports_extra(ports, path, 1, 0);
        assert_memory_equal(&cost, &CASES[i].cost, sizeof cost);
        assert_close(eon_ports_weight(ports, path, 0, INFINITY),
                     (double)cost.demultiplexers / ports->spare[4].demultiplexers +
                         (double)cost.multiplexers / ports->spare[4].multiplexers,
                     1e-12);
        assert_close(eon_ports_weight(ports, path, 1, INFINITY), 0, 0);
    }
}

static void with_beta_1_first_fit_decides_as_without_wavebands(void **state) {
    fixture *test = *state;
    for (int i = 0; i < 40; i++) {
        const int size = fixture_random(test, 1, 5);
        const int slots = size * fixture_random(test, 1, 4);
        random_topology(test);
        const recorded_run plain =
            fixture_run(test, fixture_settings(load_random(test, slots, "routing = ksp\n"), 0));
        const char *sections = eon_arena_print(
            &test->arena, "routing = ksp\n[wavebands]\nband_size = %d\nbeta = 1\n", size);
        const recorded_run banded =
            fixture_run(test, fixture_settings(load_random(test, slots, sections), 0));
        for (size_t j = 0; j < plain.count; j++) {
            assert_int_equal(banded.log[j].outcome, plain.log[j].outcome);
            assert_int_equal(banded.log[j].first_slot, plain.log[j].first_slot);
            assert_int_equal(banded.log[j].path.hops, plain.log[j].path.hops);
            for (int hop = 0; hop < plain.log[j].path.hops; hop++) {
                assert_int_equal(banded.log[j].path.fibres[hop], plain.log[j].path.fibres[hop]);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(every_event_follows_the_definitions),
        EON_TEST(needs_never_pass_the_supply),
        EON_TEST(each_cost_of_equation_3_37_has_an_example),
        EON_TEST(with_beta_1_first_fit_decides_as_without_wavebands),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
