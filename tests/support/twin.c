/* The twin's run: requests, departures, cuts, and the metrics. */
#include "twin.h"

#include "sim/fragmentation.h"

#include <math.h>
#include <string.h>

enum {
    REQUESTS = 240,
    COMPACT_EVERY = 7,
};

typedef struct {
    double now;
    double held, down, working, backup;
    double slot_time[TWIN_INTERVALS], duration[TWIN_INTERVALS];
    int blocked[TWIN_INTERVALS];
    double external, entropy, rss, rows;
    eon_sampling sampling;
    int accepted;
} account;

static void expect_event(twin *self, const char *event, const twin_connection *own) {
    assert_string_equal(self->next->event ? self->next->event : "a request", event);
    assert_int_equal(self->next++->move.sequence, own->sequence);
}

static void expect_placement(const layered_lightpath *own, const eon_placement *logged) {
    assert_true(reference_is_path(&own->path, logged->path));
    assert_int_equal(logged->first_slot, own->first_slot);
    assert_int_equal(logged->slots, own->slots);
    assert_int_equal(logged->band, own->band);
    assert_int_equal(logged->cores ? logged->cores[0] : 0, own->cores[0]);
}

static void expect_logged(const layered_lightpath *own, const eon_log_entry *entry) {
    expect_placement(own, &(eon_placement){entry->path, entry->first_slot, entry->slots,
                                           entry->band, .cores = entry->cores});
}

static void hold(twin *self, const twin_connection *own, bool taken) {
    twin_light(self, &own->working, taken);
    twin_hold_backup(self, own, taken);
}

/* ---- Cuts ---- */

static bool can_switch(twin *self, const twin_connection *own) {
    bool is_whole = own->backup.path.hops > 0 && !twin_is_cut(self, &own->backup.path);
    for (int i = 0; is_whole && i < self->count; i++) {
        is_whole = self->live[i].service != TWIN_ON_BACKUP ||
                   !twin_overlap(&self->live[i].backup, &own->backup);
        self->counts.contended += !is_whole;
    }
    return is_whole;
}

static bool restore(twin *self, twin_connection *own) {
    twin_connection renewed = {own->request, own->sequence, .was_down = own->was_down};
    if (!self->asked.restores || twin_decide(self, &renewed) != EONSIM_ACCEPTED) {
        return false;
    }
    hold(self, own, false);
    *own = renewed;
    hold(self, own, true);
    expect_event(self, "restored", own);
    expect_logged(&own->working, self->next - 1);
    if (own->backup.path.hops > 0) {
        expect_event(self, "protected", own);
        expect_logged(&own->backup, self->next - 1);
    }
    return true;
}

static void recover(twin *self) {
    for (twin_connection *own = self->live; own < self->live + self->count; own++) {
        const bool is_hit = own->service == TWIN_HIT;
        if ((is_hit || own->service == TWIN_DOWN) && can_switch(self, own)) {
            own->service = TWIN_ON_BACKUP;
            expect_event(self, "backup", own);
        } else if (is_hit && !restore(self, own)) {
            own->service = TWIN_DOWN;
            self->counts.interrupted += !own->was_down;
            own->was_down = true;
            expect_event(self, "down", own);
        }
        self->counts.hits += is_hit;
        self->counts.covered += is_hit && own->service != TWIN_DOWN;
    }
}

static bool is_of_a_link(const eon_log_entry *entry) {
    return entry->event && !entry->has_connection;
}

static void change_links(twin *self) {
    for (const double now = self->next->request.arrival;
         is_of_a_link(self->next) && self->next->request.arrival == now; self->next++) {
        const eonsim_request *ends = &self->next->request;
        self->is_cut[eon_graph_arc(self->network->graph, ends->source, ends->target)->id / 2] =
            strcmp(self->next->event, "cut") == 0;
    }
    for (twin_connection *own = self->live; own < self->live + self->count; own++) {
        if (own->service != TWIN_WORKING && !twin_is_cut(self, &own->working.path)) {
            own->service = TWIN_WORKING;
            expect_event(self, "working", own);
        } else if (own->service != TWIN_DOWN &&
                   twin_is_cut(self, own->service == TWIN_WORKING ? &own->working.path
                                                                  : &own->backup.path)) {
            own->service = TWIN_HIT;
        }
    }
    recover(self);
}

/* Whichever link, group or inner node fails alone, each connection has a whole path of its own. */
static void cut_each_in_turn(const twin *self) {
    for (int risk = 0; risk < TWIN_LINKS + TWIN_GROUPS + RANDOM_MOST_NODES; risk++) {
        const layered_lightpath *switched[TWIN_CONNECTIONS];
        int count = 0;
        for (const twin_connection *own = self->live; own < self->live + self->count; own++) {
            if (twin_risks(self, &own->working.path) >> risk & 1) {
                assert_true(own->backup.path.hops > 0 &&
                            !(twin_risks(self, &own->backup.path) >> risk & 1));
                for (int i = 0; i < count; i++) {
                    assert_false(twin_overlap(switched[i], &own->backup));
                }
                switched[count++] = &own->backup;
            }
        }
    }
}

/* ---- Time ---- */

static void elapse(const twin *self, account *sums, int interval, double until) {
    const double time = until - sums->now;
    for (int i = 0; i < self->count; i++) {
        sums->held += time;
        sums->down += self->live[i].service == TWIN_DOWN ? time : 0;
    }
    sums->working += time * (self->lit_slots - self->backup_slots);
    sums->backup += time * (self->dark_slots + self->backup_slots);
    sums->slot_time[interval] += time * (self->lit_slots + self->dark_slots);
    sums->duration[interval] += time;
    sums->now = until;
}

static double departure_of(const twin_connection *own) {
    return own->request.arrival + own->request.holding;
}

static void pass_time(twin *self, account *sums, int interval, double until) {
    while (self->count > 0) {
        twin_connection *first = self->live;
        for (twin_connection *own = self->live; own < self->live + self->count; own++) {
            first = departure_of(own) < departure_of(first) ? own : first;
        }
        if (departure_of(first) > until) {
            break;
        }
        elapse(self, sums, interval, departure_of(first));
        hold(self, first, false);
        memmove(first, first + 1, (size_t)(self->live + --self->count - first) * sizeof *first);
        recover(self);
    }
    elapse(self, sums, interval, until);
}

static void sample_row(const twin_slot *row, int slots, bool is_cut, account *sums) {
    double runs[TWIN_SLOTS + 1] = {0};
    double usable = 0;
    double total = 0;
    int count = 0;
    for (int slot = 0; slot < slots; slot++) {
        const bool is_free =
            !is_cut && !row[slot].is_unusable && !row[slot].is_lit && row[slot].risks == 0;
        runs[count] += is_free;
        count += !is_free && runs[count] > 0;
        usable += !row[slot].is_unusable;
        total += is_free;
    }
    double longest = 0;
    double squares = 0;
    for (const double *run = runs; *run > 0; run++) {
        longest = fmax(longest, *run);
        squares += *run * *run;
        sums->entropy += *run / usable * log(usable / *run);
    }
    sums->external += total > 0 ? 1 - longest / total : 0;
    sums->rss += total > 0 ? 1 - sqrt(squares) / total : 0;
    sums->rows += usable > 0;
}

static void serve(twin *self, account *sums, const eon_log_entry *entry, int interval) {
    const char *way = self->asked.defragmentation;
    const int64_t moves_before = self->counts.moves;
    const bool is_sampled = entry->sequence == sums->sampling.next;
    if (is_sampled) {
        eon_sampling_advance(&sums->sampling, &(eon_scenario){.requests = REQUESTS});
    }
    twin_connection own = {entry->request, .sequence = entry->sequence};
    if (strcmp(way, "compact") == 0 && entry->sequence % COMPACT_EVERY == 0) {
        twin_compact(self);
    }
    for (int i = 0; is_sampled && i < eon_fibre_count(self->network) * self->bands * self->cores;
         i++) {
        const int fibre = i / self->cores / self->bands;
        sample_row(self->slots[fibre][i / self->cores % self->bands][i % self->cores],
                   self->asked.slots, self->is_cut[eon_fibre_link_id(self->network, fibre)], sums);
    }
    eonsim_outcome outcome = twin_decide(self, &own);
    if (outcome == EONSIM_BLOCKED_SPECTRUM &&
        (strcmp(way, "hop") == 0 || strcmp(way, "push-pull") == 0)) {
        outcome = twin_make_room(self, &own) ? EONSIM_ACCEPTED : outcome;
    }
    assert_ptr_equal(self->next++, entry);
    assert_int_equal(entry->moves, self->counts.moves - moves_before);
    assert_int_equal(entry->outcome == EONSIM_ACCEPTED || entry->outcome == EONSIM_BLOCKED_BACKUP
                         ? entry->outcome
                         : EONSIM_BLOCKED_SPECTRUM,
                     outcome);
    self->counts.blocked_for_backup += outcome == EONSIM_BLOCKED_BACKUP;
    sums->blocked[interval] += outcome != EONSIM_ACCEPTED;
    if (outcome == EONSIM_ACCEPTED) {
        expect_logged(&own.working, entry);
        expect_placement(&own.backup, &entry->backup);
        hold(self, &own, true);
        self->live[self->count++] = own;
        sums->accepted++;
    }
}

static void expect_ratio(const eon_result *result, const char *name, double part, double whole) {
    if (whole > 0) {
        assert_close(fixture_metric(*result, name), part / whole, 1e-9);
    }
}

static void check_metrics(const twin *self, const account *sums, const eon_result *result) {
    const double slots = (double)eon_network_slots(self->network);
    const double has_failures = self->asked.has_failures;
    expect_ratio(result, "unavailability", sums->down, sums->held * has_failures);
    expect_ratio(result, "interrupted", (double)self->counts.interrupted,
                 sums->accepted * has_failures);
    expect_ratio(result, "restored", (double)self->counts.covered, (double)self->counts.hits);
    expect_ratio(result, "moves", (double)self->counts.moves, 1);
    expect_ratio(result, "backup_bp", (double)self->counts.blocked_for_backup, REQUESTS);
    expect_ratio(result, "backup_overhead", sums->backup, sums->working);
    expect_ratio(result, "utilization", sums->working + sums->backup, sums->now * slots);
    expect_ratio(result, "external_fragmentation", sums->external, sums->rows);
    expect_ratio(result, "entropy", sums->entropy, sums->rows);
    expect_ratio(result, "rss_fragmentation", sums->rss, sums->rows);
    const eon_table *timeline = &result->tables[result->table_count - 1].rows;
    for (int i = 0; i < TWIN_INTERVALS; i++) {
        assert_close(eon_table_number(timeline, i, "blocked"), sums->blocked[i], 0);
        assert_close(eon_table_number(timeline, i, "utilization"),
                     sums->slot_time[i] / sums->duration[i] / slots, 1e-9);
    }
}

static void replay(fixture *test, twin *self, const recorded_run *run) {
    account sums = {0};
    for (self->next = run->log; self->next < run->log + run->count;) {
        const eon_log_entry *cause = self->next;
        while (cause->has_connection) {
            cause++;
        }
        const int interval = (int)(cause->sequence * TWIN_INTERVALS / REQUESTS);
        pass_time(self, &sums, interval, cause->request.arrival);
        if (is_of_a_link(cause)) {
            assert_ptr_equal(self->next, cause);
            change_links(self);
        } else {
            serve(self, &sums, cause, interval);
        }
        if (strcmp(self->asked.protection, "none") != 0 && fixture_random(test, 0, 15) == 0) {
            cut_each_in_turn(self);
        }
    }
    check_metrics(self, &sums, &run->result);
}

/* ---- The study ---- */

static void write_groups(fixture *test, twin *self) {
    const eon_graph *graph = self->network->graph;
    eon_buffer text = {.arena = &test->arena};
    for (int i = 0; i < 2 * TWIN_GROUPS; i++) {
        const int link = fixture_random(test, 0, graph->link_count - 1);
        self->is_in_group[i / 2][link] = true;
        eon_buffer_print(&text, "g%d,%s,%s\n", i / 2, graph->names[graph->links[link].ends[i % 2]],
                         graph->names[graph->links[link].ends[1 - i % 2]]);
    }
    fixture_write(test, "groups.csv", eon_buffer_text(&text));
}

static const eon_experiment *add_keys(fixture *test, twin *self, double load) {
    const twin_request *asked = &self->asked;
    eon_arena *arena = &test->arena;
    const char *keys[12] = {
        eon_arena_print(arena, "strategy.s.protection=%s", asked->protection),
        eon_arena_print(arena, "strategy.s.disjoint=%s", asked->by_node ? "node" : "link"),
        eon_arena_print(arena, "strategy.s.restoration=%d", asked->restores),
        eon_arena_print(arena, "strategy.s.defragmentation=%s", asked->defragmentation),
        eon_arena_print(arena, "strategy.s.compact_every=%d", COMPACT_EVERY),
        eon_arena_print(arena, "output.timeline=%d", TWIN_INTERVALS),
    };
    int count = 6;
    if (asked->has_failures) {
        keys[count++] = eon_arena_print(arena, "failures.mttf=%g", 0.4 * REQUESTS / load);
        keys[count++] = eon_arena_print(arena, "failures.mttr=%g", 0.06 * REQUESTS / load);
    }
    if (fixture_random(test, 0, 2) == 0) {
        write_groups(test, self);
        keys[count] = "failures.risk_groups=groups.csv";
    }
    return fixture_load_file(test, eon_arena_print(arena, "%s/study.ini", test->folder), keys);
}

void twin_check_study(fixture *test, twin_request asked, twin_counts *seen) {
    const char *routing = asked.searches ? "routing = sfps\n" : "routing = ksp\n";
    eon_arena arena = {0};
    twin *self = EON_NEW(&arena, twin, 1);
    self->asked = asked;
    self->arena = &arena;
    const layered_study *study = self->study =
        asked.in_layers
            ? random_layered_study(
                  test,
                  (layered_request){asked.slots, asked.checks_worst_case ? "worst-case" : NULL,
                                    .links_differ = asked.slots % 2, .strategies = routing},
                  REQUESTS)
            : NULL;
    const eon_experiment *first =
        study ? study->experiment
              : random_study(test, asked.slots, REQUESTS,
                             eon_arena_print(&arena, "[strategy.s]\n%s", routing));
    self->network = &first->scenario.network;
    self->bands = study ? study->bands : 1;
    self->cores = study ? study->cores : 1;
    for (int i = 0; study && i < MOST_LAYERED_FIBRES * self->bands * self->cores * TWIN_SLOTS;
         i++) {
        const int slot = i % TWIN_SLOTS;
        const int core = i / TWIN_SLOTS % self->cores;
        const int band = i / TWIN_SLOTS / self->cores % self->bands;
        const int fibre = i / TWIN_SLOTS / self->cores / self->bands;
        self->slots[fibre][band][core][slot].is_unusable =
            slot >= study->slots[fibre][band][core] || study->is_reserved[fibre][band][core][slot];
    }
    const eon_experiment *experiment = add_keys(test, self, first->loads[0]);
    layered_study reloaded = study ? *study : (layered_study){0};
    self->network = reloaded.network = &experiment->scenario.network;
    self->study = study ? &reloaded : NULL;

    eon_run_settings settings = fixture_settings(experiment, 0);
    const recorded_run run = fixture_run(test, settings);
    replay(test, self, &run);
    settings.log.requests = 0;
    settings.cpu = (eon_cpu)fixture_random(test, 0, (int)eon_cpu_best());
    const recorded_run unlogged = fixture_run(test, settings);
    fixture_assert_same_metrics(&run.result, &unlogged.result);
    *seen = (twin_counts){seen->blocked_for_backup + self->counts.blocked_for_backup,
                          seen->moves + self->counts.moves,
                          seen->hits + self->counts.hits,
                          seen->covered + self->counts.covered,
                          seen->interrupted + self->counts.interrupted,
                          seen->contended + self->counts.contended};
    eon_arena_free(&arena);
}
