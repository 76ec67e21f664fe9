#include "features/survivability/caveats.h"

#include <math.h>
#include <string.h>

enum {
    MOST_NAMED = 6,
    FEW_CUTS = 20,
};

typedef struct {
    const eon_graph *graph;
    bool *is_exposed; /* by link */
    bool *is_in_tree;
    int *parts;  /* by node */
    int *counts; /* room for two to a node */
} survey;

static const char *name_of_risk(const eon_exposure *exposure, int risk, eon_arena *arena) {
    const eon_graph *graph = exposure->network->graph;
    if (risk >= exposure->risks->count) {
        return eon_arena_print(arena, "node %s", graph->names[risk - exposure->risks->count]);
    }
    const eon_numbers links = exposure->risks->links[risk];
    const int *ends = graph->links[links.items[0]].ends;
    return eon_arena_print(arena, "%s %s-%s",
                           links.count > 1 ? "a risk group with the link" : "the bridge",
                           graph->names[ends[0]], graph->names[ends[1]]);
}

/* Of the pairs that were joined, and that do not end at the failed node. Returns how many. */
static int count_separated(const survey *self, const int *whole, int failed_node, int example[2]) {
    const int nodes = self->graph->node_count;
    int *in_part = memset(self->counts, 0, 2 * (size_t)nodes * sizeof *self->counts);
    int *in_whole = in_part + nodes;
    int pairs = 0;
    for (int node = 0; node < nodes; node++) {
        const int apart =
            node == failed_node ? 0 : in_whole[whole[node]]++ - in_part[self->parts[node]]++;
        for (int other = node - 1; pairs == 0 && apart > 0 && other >= 0; other--) {
            if (other != failed_node && whole[other] == whole[node] &&
                self->parts[other] != self->parts[node]) {
                example[0] = other;
                example[1] = node;
            }
        }
        pairs += apart;
    }
    return pairs;
}

/* Only a risk that takes a link of a spanning tree can separate anything. */
void eon_warn_of_unprotectable(const eon_exposure *exposure, eon_origin origin,
                               eon_buffer *warnings) {
    const eon_graph *graph = exposure->network->graph;
    eon_arena *arena = warnings->arena;
    const survey self = {
        graph, EON_NEW(arena, bool, graph->link_count), EON_NEW(arena, bool, graph->link_count),
        EON_NEW(arena, int, graph->node_count), EON_NEW(arena, int, (2 * graph->node_count))};
    if (arena->failed) {
        return;
    }
    eon_graph_span(graph, NULL, self.parts, self.is_in_tree);
    const int *whole = EON_COPY(arena, self.parts, graph->node_count);
    for (int risk = 0, named = 0;
         whole && named <= MOST_NAMED && risk < eon_exposure_risk_count(exposure); risk++) {
        const int node = risk - exposure->risks->count;
        bool may_separate = node >= 0;
        for (int i = 0; node < 0 && i < exposure->risks->links[risk].count; i++) {
            may_separate = may_separate || self.is_in_tree[exposure->risks->links[risk].items[i]];
        }
        if (!may_separate) {
            continue;
        }
        int example[2] = {0};
        eon_mark_exposed_links(exposure, (eon_numbers){&(int){risk}, 1}, self.is_exposed);
        eon_graph_span(graph, self.is_exposed, self.parts, NULL);
        const int pairs = count_separated(&self, whole, node, example);
        if (pairs > 0 && named++ == MOST_NAMED) {
            eon_warn(warnings, origin,
                     "further pairs can have no backup; the table pair_blocking shows them");
        } else if (pairs > 0) {
            eon_warn(warnings, origin,
                     "every path between %s and %s crosses %s, so their requests%s can have no "
                     "backup, and are all blocked",
                     graph->names[example[0]], graph->names[example[1]],
                     name_of_risk(exposure, risk, arena),
                     pairs > 1 ? eon_arena_print(
                                     arena,
                                     ", and those of %d more pair%s (see the table pair_blocking),",
                                     pairs - 1, pairs > 2 ? "s" : "")
                               : "");
        }
    }
}

double eon_cut_rate(const eon_failures *failures, const eon_risks *risks) {
    double rate = 0;
    for (int risk = 0; failures->mttf && risk < risks->count; risk++) {
        rate += 1 / (failures->mttf[risk] + failures->mttr);
    }
    return rate;
}

void eon_warn_of_few_cuts(const eon_failures *failures, const eon_risks *risks,
                          const eon_experiment *experiment, eon_origin origin,
                          eon_buffer *warnings) {
    for (int i = experiment->load_count - 1; i >= 0; i--) {
        const double load = experiment->loads[i];
        const eon_span span = eon_expected_span(&experiment->scenario, load);
        const double expected = eon_cut_rate(failures, risks) * (span.end - span.start) *
                                experiment->replications.least;
        size_t missed = 0;
        for (size_t j = 0; j < failures->script_length; j++) {
            const eon_scripted_change *own = &failures->script[j];
            missed += own->sign > 0 && (own->time < span.start || own->time > span.end);
        }
        if (missed > 0) {
            eon_warn(warnings, origin,
                     "at %g Erlang a run measures from about time %.6g to %.6g, which leaves out "
                     "%zu of the %zu cuts; move them, or change warmup or requests",
                     load, span.start, span.end, missed, failures->script_length / 2);
            return;
        }
        if (failures->mttf && expected < FEW_CUTS) {
            eon_warn(warnings, origin,
                     "the runs at %g Erlang will see about %.2g cuts in all, too few to measure "
                     "unavailability; raise requests, or lower the time to failure",
                     load, expected);
            return;
        }
    }
}
