#include "input/sections/demands.h"

#include "base/alias.h"
#include "base/fingerprint.h"
#include "base/random.h"
#include "input/traffic/demand_file.h"
#include "input/traffic/pair_weights.h"

#include <math.h>

static const eon_key_id SOURCES[] = {EON_KEY_UNIFORM_SLOTS, EON_KEY_UNIFORM_GBPS,
                                     EON_KEY_DEMAND_FILE, EON_KEY_RANDOM_DEMANDS,
                                     EON_KEY_CONFLICT_GRAPH};

bool eon_check_demand_source(const eon_config *config, int scope, eon_error *error) {
    const eon_value *values = config->plain.values;
    const char *found = NULL;
    eon_buffer usable = {.arena = config->arena};
    for (int i = 0; i < EON_COUNT(SOURCES); i++) {
        if (eon_key_scope(SOURCES[i]) & scope) {
            eon_buffer_join(&usable, " or ", eon_keys[SOURCES[i]].name);
        }
    }
    for (int i = 0; i < EON_COUNT(SOURCES); i++) {
        if (values[SOURCES[i]].given && !(eon_key_scope(SOURCES[i]) & scope)) {
            return eon_reject(error, values[SOURCES[i]].origin,
                              "%s is not for problem = %s; use %s, or change the problem in [plan]",
                              eon_keys[SOURCES[i]].name, values[EON_KEY_PROBLEM].text,
                              eon_buffer_text(&usable));
        }
        if (values[SOURCES[i]].given && found) {
            return eon_reject(error, values[SOURCES[i]].origin,
                              "%s and %s both give the demands; keep one", found,
                              eon_keys[SOURCES[i]].name);
        }
        found = values[SOURCES[i]].given ? eon_keys[SOURCES[i]].name : found;
    }
    static const eon_key_id FOR_RANDOM[] = {EON_KEY_DEMAND_SLOTS, EON_KEY_DEMAND_SEED,
                                            EON_KEY_MATRIX, EON_KEY_HUBS};
    for (int i = 0; found && !values[EON_KEY_RANDOM_DEMANDS].given && i < EON_COUNT(FOR_RANDOM);
         i++) {
        if (values[FOR_RANDOM[i]].given) {
            eon_warn(config->warnings, values[FOR_RANDOM[i]].origin,
                     "%s has no effect on a plan without random demands",
                     eon_keys[FOR_RANDOM[i]].name);
        }
    }
    return found ||
           eon_reject(error, values[EON_KEY_UNIFORM_SLOTS].origin,
                      "there are no demands; add [demands] with %s", eon_buffer_text(&usable));
}

bool eon_read_traffic_pairs(eon_problem *pairs, const double **chances, const eon_config *config,
                            eon_error *error) {
    const eon_graph *graph = pairs->network->graph;
    const eon_origin origin = config->plain.values[EON_KEY_TOPOLOGY].origin;
    const int nodes = graph->node_count;
    const eon_pair_weights *given = NULL;
    if (!eon_read_pair_weights(&given, config, error)) {
        return false;
    }
    const double *weights = eon_pair_weights_table(given, config->arena);
    int parts[EON_MAX_NODES];
    eon_graph_label_parts(graph, parts);
    eon_lightpath *demands = EON_NEW(config->arena, eon_lightpath, nodes * nodes);
    double *shares = EON_NEW(config->arena, double, nodes *nodes);
    if (config->arena->failed) {
        return eon_out_of_memory(error);
    }
    int count = 0;
    double total = 0;
    double lost = 0;
    for (int pair = 0; pair < nodes * nodes; pair++) {
        const eon_lightpath demand = {.source = pair / nodes, .target = pair % nodes};
        const double weight = demand.source == demand.target ? 0 : weights ? weights[pair] : 1;
        if (parts[demand.source] != parts[demand.target]) {
            lost += weight;
        } else if (weight > 0) {
            demands[count] = demand;
            total += shares[count++] = weight;
        }
    }
    if (lost > 0) {
        eon_warn(
            config->warnings, origin,
            "%.3g%% of the traffic asked for is between nodes that no path joins, and is left out",
            100 * lost / (lost + total));
    }
    for (int i = 0; i < count; i++) {
        shares[i] /= total;
    }
    pairs->demands = demands;
    pairs->demand_count = count;
    *chances = shares;
    return count > 0 ||
           eon_reject(error, origin,
                      "no path joins any pair that has traffic; add links, or change the traffic");
}

static bool draw_demands(eon_problem *problem, const eon_config *config, eon_error *error) {
    const eon_value *sizes = &config->plain.values[EON_KEY_DEMAND_SLOTS];
    const uint64_t seed = (uint64_t)eon_section_number(&config->plain, EON_KEY_DEMAND_SEED);
    const int count = eon_section_int(&config->plain, EON_KEY_RANDOM_DEMANDS);
    const double *chances = NULL;
    eon_alias alias;
    if (!eon_read_traffic_pairs(problem, &chances, config, error)) {
        return false;
    }
    eon_lightpath *demands = EON_NEW(config->arena, eon_lightpath, count);
    if (!demands || !eon_alias_build(&alias, chances, problem->demand_count, config->arena)) {
        return eon_out_of_memory(error);
    }
    eon_random pair_dice = eon_random_create(seed, 0, EON_STREAM_PAIRS);
    eon_random size_dice = eon_random_create(seed, 0, EON_STREAM_RATES);
    for (int i = 0; i < count; i++) {
        demands[i] = problem->demands[eon_alias_draw(&alias, eon_random_next(&pair_dice))];
        demands[i].slots = (int)sizes->items[eon_random_index(&size_dice, sizes->count)];
    }
    problem->demands = demands;
    problem->demand_count = count;
    return true;
}

static bool take_listed(eon_problem *problem, const eon_demand_list *list) {
    eon_lightpath *demands = EON_NEW(list->warnings->arena, eon_lightpath, list->count);
    for (size_t i = 0; demands && i < list->count; i++) {
        const eon_pair_entry *own = &list->demands[i];
        if (own->amount != floor(own->amount) || own->amount > EON_MAX_SLOTS) {
            return eon_reject(list->error, own->origin,
                              "a demand cannot take %g slots; give a whole number from 1 to %d",
                              own->amount, EON_MAX_SLOTS);
        }
        demands[i] = (eon_lightpath){own->source, own->target, (int)own->amount, .path = own->path};
    }
    problem->demands = demands;
    problem->demand_count = (int)list->count;
    return demands || eon_out_of_memory(list->error);
}

bool eon_read_demands(eon_problem *problem, const eon_config *config, eon_error *error) {
    const eon_value *values = config->plain.values;
    eon_demand_list list = eon_demand_list_create(problem->network, config->warnings, error);
    const bool read = values[EON_KEY_RANDOM_DEMANDS].given
                          ? draw_demands(problem, config, error)
                          : (values[EON_KEY_DEMAND_FILE].given
                                 ? eon_read_demand_file(&list, config, &values[EON_KEY_DEMAND_FILE])
                                 : eon_list_all_pairs(&list, &values[EON_KEY_UNIFORM_SLOTS])) &&
                                take_listed(problem, &list);
    const int guard =
        eon_has_one_guard(problem) ? problem->guard_slots : problem->network->graph->node_count;
    double total = 0;
    for (int i = 0; read && i < problem->demand_count; i++) {
        total += problem->demands[i].slots + guard;
    }
    return read && eon_check_total_slots(total, config->plain.origin, error);
}

const char *eon_fingerprint_demands(const eon_problem *problem, eon_arena *arena) {
    eon_digest digest = eon_digest_start();
    for (int i = 0; i < problem->demand_count; i++) {
        const eon_lightpath *demand = &problem->demands[i];
        const int facts[] = {demand->source, demand->target, demand->slots, demand->path.hops};
        eon_digest_add(&digest, facts, sizeof facts);
        eon_digest_add(&digest, demand->path.fibres, (size_t)demand->path.hops * sizeof(eon_fibre));
        if (!problem->network) {
            const int degree = (int)(problem->graph.rows[i + 1] - problem->graph.rows[i]);
            eon_digest_add(&digest, &degree, sizeof degree);
            eon_digest_add(&digest, problem->graph.rows[i], (size_t)degree * sizeof(eon_conflict));
        }
    }
    return eon_arena_print(arena, "%s", eon_digest_finish(digest).hex);
}
