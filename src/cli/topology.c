#include "input/topology/topology.h"
#include "base/files.h"
#include "cli/common.h"
#include "input/config/value.h"
#include "input/text/file.h"
#include "input/topology/topology_text.h"
#include "network/distances.h"
#include "report/tables/print.h"

#include <string.h>
#include <strings.h>

/* The greatest of the shortest distances between two nodes that a path joins. */
static eon_length diameter_of(const eon_graph *graph, eon_arena *arena) {
    eon_distances distances = eon_distances_create(graph, eon_length_costs(graph, arena), arena);
    eon_cost *row = EON_NEW(arena, eon_cost, graph->node_count);
    eon_cost diameter = 0;
    for (int target = 0; !arena->failed && target < graph->node_count; target++) {
        eon_distances_compute(&distances, target, row);
        for (int node = 0; node < graph->node_count; node++) {
            diameter = EON_MAX(diameter, row[node] % EON_NO_PATH);
        }
    }
    return (eon_length)diameter;
}

static eon_table describe(const eon_topology *topology, eon_arena *arena) {
    static const char *const COLUMNS[] = {"name",
                                          "format",
                                          "nodes",
                                          "links",
                                          "total_km",
                                          "shortest_link_km",
                                          "longest_link_km",
                                          "diameter_km",
                                          "least_degree",
                                          "greatest_degree",
                                          "connected",
                                          "lengths",
                                          "demands",
                                          NULL};
    const eon_graph *graph = &topology->graph;
    eon_length shortest = EON_UNLIMITED;
    eon_length longest = 0;
    for (int link = 0; link < graph->link_count; link++) {
        shortest = EON_MIN(shortest, graph->links[link].length);
        longest = EON_MAX(longest, graph->links[link].length);
    }
    int least = graph->node_count;
    int greatest = 0;
    for (int node = 0; node < graph->node_count; node++) {
        least = EON_MIN(least, eon_graph_degree(graph, node));
        greatest = EON_MAX(greatest, eon_graph_degree(graph, node));
    }
    eon_table table = eon_table_create(COLUMNS, arena);
    const eon_length diameter = diameter_of(graph, arena);
    eon_table_add(
        &table, EON_CELLS(eon_string(topology->name), eon_string(topology->format),
                          eon_integer(graph->node_count), eon_integer(graph->link_count),
                          eon_real(eon_graph_total_km(graph)), eon_real(eon_length_in_km(shortest)),
                          eon_real(eon_length_in_km(longest)), eon_real(eon_length_in_km(diameter)),
                          eon_integer(least), eon_integer(greatest),
                          eon_boolean(eon_graph_cut_off_node(graph) < 0),
                          eon_string(topology->lengths), eon_integer(topology->demands)));
    return table;
}

/* The keys that bear on a topology may be given as for a config. */
static bool read_options(const eon_invocation *invocation, eon_topology_options *options,
                         eon_buffer *warnings, eon_error *error) {
    const eon_strings settings = eon_option_values(invocation, "set");
    for (int i = 0; i < settings.count; i++) {
        const char *setting = settings.items[i];
        const size_t length = strcspn(setting, "=");
        const char *name =
            eon_trim(eon_arena_print(invocation->arena, "%.*s", (int)length, setting));
        const eon_key_id id = strncasecmp(name, "network.", 8) == 0
                                  ? eon_find_key("network", name + 8)
                                  : EON_KEY_COUNT;
        eon_value value = {
            .text = eon_trim(eon_arena_print(invocation->arena, "%s",
                                             setting + length + (setting[length] != '\0'))),
            .origin = {"--set", 0}};
        if (id != EON_KEY_DEFAULT_LENGTH && id != EON_KEY_SIMPLIFY && id != EON_KEY_POSITIONS &&
            id != EON_KEY_LINK_SLOTS) {
            return eon_reject(error, value.origin,
                              "'%s' does not bear on a topology; use network.default_length_km, "
                              "network.positions, network.link_slots or network.simplify",
                              name);
        }
        if (!eon_value_parse(&value, id, warnings, error)) {
            return false;
        }
        if (id == EON_KEY_SIMPLIFY) {
            options->simplify = value.items[0] != 0;
        } else if (id == EON_KEY_LINK_SLOTS) {
            options->takes_equipment = value.items[0] != 0;
        } else if (id == EON_KEY_POSITIONS) {
            options->positions = value.text;
        } else {
            options->default_km = value.items[0];
        }
    }
    return true;
}

static bool convert(const eon_topology *topology, const char *input, const char *path,
                    eon_arena *arena, eon_error *error) {
    if (eon_same_file(eon_split_input_name(input, arena).file, path)) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "'%s' is the file being read; name another to write", path);
    }
    eon_buffer text = {.arena = arena};
    eon_buffer_print(&text, "# Lengths %s.\n%s%s", topology->lengths,
                     eon_edge_list_write(&topology->graph, arena),
                     eon_edge_list_write_positions(&topology->graph, arena));
    return eon_write_file(path, &text, error);
}

static bool topology(eon_invocation *invocation, eon_error *error) {
    eon_arena *arena = invocation->arena;
    const char *name = invocation->operands.items[0];
    const char *output = eon_option_value(invocation, "output");
    eon_buffer warnings = {.arena = arena};
    eon_topology_options options = {0};
    eon_topology loaded;
    if (!read_options(invocation, &options, &warnings, error) ||
        !eon_topology_load(&loaded, name, name, EON_NO_ORIGIN, &options, &warnings, error) ||
        (output && !convert(&loaded, name, output, arena, error))) {
        return false;
    }
    if (output && options.takes_equipment) {
        eon_warn(&warnings, (eon_origin){output, 0},
                 "this has each link once, without its slots, bands or cores");
    }
    eon_topology_report_slots(&loaded, 0, &warnings);
    eon_print_warnings(&warnings);
    const eon_table facts = describe(&loaded, arena);
    if (facts.row_count == 0 || eon_option_value(invocation, "json")) {
        return (facts.row_count > 0 && eon_print_json_row(stdout, &facts)) ||
               eon_out_of_memory(error);
    }
    for (int i = 0; i < facts.column_count; i++) {
        eon_numeral numeral;
        const eon_cell cell = facts.cells[i];
        printf("%-18s%s\n", facts.columns[i],
               cell.type == EON_CELL_BOOLEAN ? cell.integer ? "yes" : "no"
                                             : eon_cell_text(cell, &numeral));
    }
    return true;
}

const eon_command eon_topology_command = {
    .name = "topology",
    .operands = "NAME|FILE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "describe a network, or convert it to an edge list",
    .description =
        "Reads a built-in topology or a file: an edge list, CSV or workbook, an adjacency\n"
        "matrix, SNDlib, GML, GraphML, Net2Plan, or node-link, Flex Net Sim, SNetS or GNPy JSON.",
    .options =
        {
            {"output", 'o', "FILE", "also write it as an edge list"},
            {"json", 0, NULL, "print the description as a JSON object"},
            {"set", 0, "network.KEY=VALUE",
             "default_length_km, positions or simplify, as in a config"},
        },
    .run = topology,
};
