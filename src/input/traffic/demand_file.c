#include "input/traffic/demand_file.h"

eon_demand_list eon_demand_list_create(const eon_network *network, eon_buffer *warnings,
                                       eon_error *error) {
    eon_demand_list list = {
        .network = network, .warnings = warnings, .error = error, .most = EON_MAX_DEMANDS};
    eon_graph_label_parts(network->graph, list.parts);
    return list;
}

bool eon_demand_list_add(eon_demand_list *list, eon_pair_entry demand) {
    const char *source = list->network->graph->names[demand.source];
    const char *target = list->network->graph->names[demand.target];
    if (demand.source == demand.target) {
        return eon_reject(list->error, demand.origin,
                          "the demand is from %s to itself; correct or remove it", source);
    }
    if (list->parts[demand.source] != list->parts[demand.target]) {
        return eon_reject(list->error, demand.origin,
                          "there is no route from %s to %s; add a link, or leave the demand out",
                          source, target);
    }
    if (!(demand.amount > 0)) {
        return eon_reject(
            list->error, demand.origin,
            "the demand from %s to %s has a size of %g; give a positive one, or remove it", source,
            target, demand.amount);
    }
    if (list->count == (size_t)list->most) {
        return eon_reject(list->error, demand.origin, "there are more than %d demands; use fewer",
                          list->most);
    }
    if (!EON_RESERVE(list->warnings->arena, list->demands, list->capacity, list->count + 1)) {
        return eon_out_of_memory(list->error);
    }
    list->demands[list->count++] = demand;
    return true;
}

bool eon_list_all_pairs(eon_demand_list *list, const eon_value *value) {
    const int nodes = list->network->graph->node_count;
    if (nodes * (nodes - 1) > list->most) {
        return eon_reject(list->error, value->origin,
                          "%d nodes make more than %d demands; use random or file", nodes,
                          list->most);
    }
    bool valid = true;
    for (int pair = 0; valid && pair < nodes * nodes; pair++) {
        valid =
            pair / nodes == pair % nodes ||
            eon_demand_list_add(list, (eon_pair_entry){pair / nodes, pair % nodes, value->items[0],
                                                       .origin = value->origin});
    }
    return valid;
}

static bool take_entry(void *list, const eon_pair_entry *entry) {
    return (entry->is_in_matrix && entry->amount == 0) || eon_demand_list_add(list, *entry);
}

bool eon_read_demand_file(eon_demand_list *list, const eon_config *config, const eon_value *file) {
    static const char *const SLOTS[] = {"slot", "fs", "carrier", "wavelength", "lightpaths", NULL};
    static const char *const RATES[] = {"gbps", "gb", "gbit", "rate", "bitrate", NULL};
    static const eon_pair_form IN_SLOTS = {.amount = "slots",
                                           .columns = "source, target, slots and perhaps path",
                                           .amount_words = SLOTS,
                                           .other_words = RATES,
                                           .other_remedy =
                                               "and only problem = protection takes Gb/s; set that "
                                               "in [plan], or work out each demand's slots",
                                           .is_directed_list = true};
    static const eon_pair_form IN_GBPS = {.amount = "Gb/s",
                                          .columns = "source, target, gbps and perhaps beta",
                                          .amount_words = RATES,
                                          .other_words = SLOTS,
                                          .has_beta = true,
                                          .is_directed_list = true};
    /* A protected demand is spread over several paths, so it takes none. */
    const eon_pair_reader reader = {list->in_gbps ? &IN_GBPS : &IN_SLOTS,
                                    list->in_gbps ? NULL : list->network, take_entry, list};
    return eon_read_pair_table(&reader, config, file, list->error) &&
           (list->count > 0 ||
            eon_reject(list->error, ((eon_origin){eon_config_path(config, file), 0}),
                       "the file has no demands; write one a line, as %s", reader.form->columns));
}
