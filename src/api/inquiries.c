/* The functions of eonsim.h that look past a strategy's context, at its run. */
#include "sim/engine_host.h"
#include "sim/metrics.h"
#include "sim/moves.h"
#include "strategy/plugin/plugin.h"

#include <string.h>

const eonsim_lightpath *eonsim_lightpaths(const eonsim_context *context, int *count) {
    eon_engine_host *host = context->scratch->host;
    const char *function = host->call.function;
    *count = 0;
    if (function && strcmp(function, "route") != 0 && strcmp(function, "allocate") != 0 &&
        strcmp(function, "choose") != 0) {
        eon_plugin_broke_rule(
            context, NULL,
            "it asked for the lightpaths in its %s function, where they are not settled", function);
        return NULL;
    }
    const size_t live = host->list_connections(host);
    if (!EON_RESERVE(&host->arena, host->lightpaths, host->lightpath_capacity, live)) {
        return NULL;
    }
    const eon_network *network = &host->scenario->network;
    for (size_t i = 0; i < live; i++) {
        const eon_connection *own = host->connections[i];
        const eon_placement *placement = &own->placement;
        const eonsim_request request = {.source = own->source, .rate = own->rate};
        host->lightpaths[i] = (eonsim_lightpath){
            own->sequence,         own->source,
            own->target,           own->rate,
            own->arrival,          placement->path,
            placement->first_slot, placement->slots,
            placement->band,       placement->core,
            placement->cores,      eon_mode_of(network, &request, placement)->modulation};
    }
    *count = (int)live;
    return host->lightpaths;
}

/* The list is made once for a request, as no move changes it. NULL if there is no such one. */
static eon_connection *find_connection(eon_engine_host *host, const eonsim_request *waiting,
                                       int64_t sequence) {
    if (host->listed_for != waiting || host->listed_batch != host->arrivals->first_sequence) {
        host->listed_count = host->list_connections(host);
        host->listed_for = waiting;
        host->listed_batch = host->arrivals->first_sequence;
    }
    return eon_find_connection(host, host->listed_count, sequence);
}

bool eonsim_move(const eonsim_context *context, int64_t sequence, int first_slot) {
    eon_engine_host *host = context->scratch->host;
    const char *function = host->call.function;
    if (function && strcmp(function, "choose") != 0) {
        eon_plugin_broke_rule(context, NULL,
                              "it moved a lightpath in its %s function; only choose may", function);
        return false;
    }
    const int slots = host->scenario->network.grid.slots;
    const eonsim_request *waiting =
        function ? host->call.request : &host->arrivals->batch[host->arrivals->next - 1];
    eon_connection *connection = host->is_between_arrivals || (!function && !host->is_waiting)
                                     ? NULL
                                     : find_connection(host, waiting, sequence);
    uint64_t *starts = host->move_starts =
        host->move_starts ? host->move_starts : eon_new_slot_set(host);
    if (!connection || !starts || first_slot < 0 || first_slot >= slots) {
        return false;
    }
    if (first_slot == connection->placement.first_slot) {
        return true;
    }
    if (!eon_find_move_starts(host, connection, starts)) {
        return false;
    }
    eon_slots_clear(starts, 0, first_slot);
    eon_slots_clear(starts, first_slot + 1, slots);
    if (eon_lowest_admissible_move(host, connection, starts) < 0) {
        return false;
    }
    eon_make_move(host, (eon_move){connection, first_slot});
    context->scratch->trial.accepted_rate = -1;
    return true;
}

double eonsim_share(const eonsim_context *context, int source, int target, int rate) {
    const eon_traffic_mix *mix = &context->scratch->host->scenario->mix;
    const int nodes = context->network->graph->node_count;
    if (!eon_plugin_may_ask(context, "node", source, nodes) ||
        !eon_plugin_may_ask(context, "node", target, nodes) ||
        !eon_plugin_may_ask(context, "rate", rate, context->network->transmission.rate_count)) {
        return 0;
    }
    const int pair = source * nodes + target;
    return mix->pairs[rate].joined[pair] && mix->pairs[rate].count > 0
               ? mix->rate_chances[rate] * (mix->weights ? mix->weights[pair] : 1) /
                     mix->pairs[rate].total
               : 0;
}

void eonsim_record(const eonsim_context *context, const char *name, double value) {
    eon_error error;
    if (!eon_record_own(context->scratch->host->tally, name, value, &error)) {
        eon_plugin_broke_rule(context, NULL, "%s", error.message);
    }
}
