#include "base/words.h"
#include "cli/command.h"
#include "input/config/keys.h"
#include "input/topology/builtin.h"
#include "input/topology/topology.h"
#include "plan/method.h"
#include "report/tables/print.h"
#include "strategy/registry.h"

#include <string.h>

static bool list_topologies(eon_arena *arena, eon_error *error) {
    static const char *const COLUMNS[] = {"topology", "nodes", "links", "km", NULL};
    eon_table table = eon_table_create(COLUMNS, arena);
    for (const eon_builtin_topology *builtin = eon_builtin_topologies; builtin->name; builtin++) {
        eon_buffer warnings = {.arena = arena};
        eon_topology topology;
        if (!eon_topology_load(&topology, builtin->name, "", EON_NO_ORIGIN,
                               &(eon_topology_options){0}, &warnings, error)) {
            return false;
        }
        const eon_graph *graph = &topology.graph;

        eon_table_add(&table, EON_CELLS(eon_string(builtin->name), eon_integer(graph->node_count),
                                        eon_integer(graph->link_count),
                                        eon_real(eon_graph_total_km(graph))));
    }
    eon_table_add(
        &table, EON_CELLS(eon_string("ring-N"), eon_string("N"), eon_string("N"), eon_string("N")));
    eon_print_aligned(stdout, &table);
    return true;
}

static void list_strategies(eon_arena *arena) {
    static const char *const COLUMNS[] = {"key", "value", "meaning", NULL};
    static const char *const COSTS[] = {
        [EON_COST_MHR] = "minimum hops: 1",
        [EON_COST_LBR] = "load balance: 1 / the fibre's free slots",
        [EON_COST_MIR] = "minimum interference: the pairs with a candidate path on the fibre",
        [EON_COST_KM] = "the link's length",
    };
    eon_table table = eon_table_create(COLUMNS, arena);
    for (const eon_algorithm *const *router = eon_routers; *router; router++) {
        eon_table_add(&table, EON_CELLS(eon_string("routing"), eon_string((*router)->name),
                                        eon_string((*router)->summary)));
    }
    for (int i = 0; i < EON_COUNT(COSTS); i++) {
        eon_table_add(&table,
                      EON_CELLS(eon_string("cost"), eon_string(eon_keys[EON_KEY_COST].words[i]),
                                eon_string(COSTS[i])));
    }
    for (const eon_algorithm *const *allocator = eon_allocators; *allocator; allocator++) {
        eon_table_add(&table, EON_CELLS(eon_string("allocator"), eon_string((*allocator)->name),
                                        eon_string((*allocator)->summary)));
    }
    for (const eon_method *method = eon_methods; method < eon_methods + EON_METHOD_COUNT;
         method++) {
        eon_table_add(&table, EON_CELLS(eon_string("methods"), eon_string(method->name),
                                        eon_string(method->summary)));
    }
    eon_print_aligned(stdout, &table);
}

static void list_keys(eon_arena *arena) {
    static const char *const COLUMNS[] = {"config key", "default", "meaning", NULL};
    eon_table table = eon_table_create(COLUMNS, arena);
    for (const eon_key *key = eon_keys; key < eon_keys + EON_KEY_COUNT; key++) {
        const char *label = eon_find_section_kind(key->section)->label;
        const char *name = eon_arena_print(arena, "%s.%s%s%s", key->section, label ? label : "",
                                           label ? "." : "", key->name);
        eon_buffer meaning = {.arena = arena};
        eon_buffer_print(&meaning, "%s", key->help);
        for (int i = 0; key->words && key->words[i]; i++) {
            const char *opening = key->type == EON_TYPE_CHOICE ? ": " : ", or ";
            eon_buffer_join(&meaning, i == 0 ? opening : ", ", key->words[i]);
        }
        eon_table_add(
            &table, EON_CELLS(eon_string(name),
                              eon_string(key->flags & EON_REQUIRED ? "(required)" : key->fallback),
                              eon_string(eon_buffer_text(&meaning))));
    }
    eon_print_aligned(stdout, &table);
}

static bool list(eon_invocation *invocation, eon_error *error) {
    static const char *const TOPICS[] = {"topologies", "strategies", "keys", NULL};
    const bool all = invocation->operands.count == 0;
    const char *topic = all ? "" : invocation->operands.items[0];
    const int chosen = eon_find_word(topic, TOPICS);
    if (!all && chosen < 0) {
        return eon_reject(error, EON_NO_ORIGIN, "there is no list of '%s'; %s", topic,
                          eon_suggest(topic, TOPICS, invocation->arena));
    }
    if ((all || chosen == 0) && !list_topologies(invocation->arena, error)) {
        return false;
    }
    if (all || chosen == 1) {
        fputs(all ? "\n" : "", stdout);
        list_strategies(invocation->arena);
    }
    if (all || chosen == 2) {
        fputs(all ? "\n" : "", stdout);
        list_keys(invocation->arena);
    }
    return true;
}

const eon_command eon_list_command = {
    .name = "list",
    .operands = "[topologies | strategies | keys]",
    .most_operands = 1,
    .summary = "list the built-in topologies, strategies and config keys",
    .description = "Lists what a config can name: the built-in topologies, the routers, costs and\n"
                   "allocators, the planning methods, and every key with its default.",
    .run = list,
};
