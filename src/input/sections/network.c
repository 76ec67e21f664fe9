#include "input/sections/network.h"

#include "base/words.h"
#include "features/features.h"
#include "input/config/loader.h"
#include "input/config/node_list.h"
#include "input/sections/layers.h"
#include "input/sections/rates.h"

#include <string.h>
#include <strings.h>

static bool read_share(const eon_value *value, const eon_graph *graph, bool *regenerates,
                       eon_error *error) {
    double share = 0;
    if (!eon_parse_fraction(value->text, &share) || share < 0 || share > 1) {
        return eon_reject(error, value->origin,
                          "regenerators = %.60s is not a share; give one from 0%% to 100%%",
                          value->text);
    }
    eon_place_regenerators(graph, share, regenerates);
    return true;
}

static bool read_regenerators(const eon_value *value, const eon_graph *graph, bool *regenerates,
                              eon_arena *arena, eon_error *error) {
    if (strcasecmp(value->text, "none") == 0) {
        return true;
    }
    if (value->text[strlen(value->text) - 1] == '%') {
        return read_share(value, graph, regenerates, error);
    }
    double number = 0;
    if (eon_parse_number(value->text, &number) && eon_graph_find(graph, value->text) < 0) {
        return eon_reject(error, value->origin,
                          "the topology has no node '%s'; for a share of the nodes, write a "
                          "percentage such as 25%%",
                          value->text);
    }
    return eon_read_node_list(value, graph, regenerates, arena, error) >= 0;
}

/* With no regenerator or rate. A guard of shared-links is negative. */
static eon_network read_fibres(const eon_config *config, const eon_graph *graph) {
    const eon_section *plain = &config->plain;
    static const bool NONE[EON_MAX_NODES];
    return (eon_network){
        .regenerates = NONE,
        .graph = graph,
        .grid = {.slots = eon_section_int(plain, EON_KEY_SLOTS),
                 .guard_slots = eon_section_int(plain, EON_KEY_GUARD_SLOTS),
                 .slot_width_ghz = eon_section_number(plain, EON_KEY_SLOT_WIDTH)},
        .shared_spectrum = eon_section_int(plain, EON_KEY_SPECTRUM),
    };
}

bool eon_read_static_network(eon_problem *problem, eon_config *config, eon_error *error) {
    eon_network *network = EON_NEW(config->arena, eon_network, 1);
    if (!(network || eon_out_of_memory(error)) || !eon_read_topology(config, EON_FOR_PLAN, error)) {
        return false;
    }
    *network = read_fibres(config, &config->topology->graph);
    problem->network = network;
    problem->guard_slots =
        network->grid.guard_slots < 0 ? EON_SHARED_LINKS : network->grid.guard_slots;
    return true;
}

bool eon_read_network(eon_network *network, eon_description *description, eon_config *config,
                      const eon_trace_file *trace, eon_error *error) {
    const eon_section *plain = &config->plain;
    const eon_graph *graph = &config->topology->graph;
    eon_layers *layers = NULL;
    bool *regenerates = EON_NEW(config->arena, bool, graph->node_count);
    if (!regenerates) {
        return eon_out_of_memory(error);
    }
    *network = read_fibres(config, graph);
    network->regenerates = regenerates;
    if (network->grid.guard_slots < 0) {
        return eon_reject(
            error, plain->values[EON_KEY_GUARD_SLOTS].origin,
            "shared-links guards are for 'eonsim plan'; give guard_slots as a number");
    }
    return read_regenerators(&plain->values[EON_KEY_REGENERATORS], graph, regenerates,
                             config->arena, error) &&
           eon_read_layers(network, &layers, description, config, error) &&
           eon_read_rates(network, layers, description, config, trace, error) &&
           eon_features_read_network(network, description, config, error);
}
