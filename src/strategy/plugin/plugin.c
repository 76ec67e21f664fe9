/* The functions of eonsim.h that a strategy calls. A wrong argument fails the run, with its cause.
 */
#include "strategy/plugin/plugin.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

void eon_plugin_broke_rule(const eonsim_context *context, const eonsim_request *request,
                           const char *format, ...) {
    if (context->scratch->broke_a_rule) {
        return;
    }
    context->scratch->broke_a_rule = true;
    char rule[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(rule, sizeof rule, format, arguments);
    va_end(arguments);
    const char **names = context->network->graph->names;
    if (request) {
        (void)eon_fail(
            context->error,
            "the plug-in broke a rule on the request from %s to %s of %g Gb/s at time %.9g: %s",
            names[request->source], names[request->target],
            context->network->transmission.rates[request->rate].gbps, request->arrival, rule);
    } else {
        (void)eon_fail(context->error, "the plug-in broke a rule: %s", rule);
    }
}

static bool exists(const eonsim_context *context, const char *thing, int number, int count) {
    if (number < 0 || number >= count) {
        eon_plugin_broke_rule(context, NULL, "it asked about %s %d, and there are %d, from 0",
                              thing, number, count);
    }
    return number >= 0 && number < count;
}

static bool is_node(const eonsim_context *context, int node) {
    return exists(context, "node", node, context->network->graph->node_count);
}

eonsim_outcome eonsim_try_path(const eonsim_context *context, const eonsim_request *request,
                               eonsim_path path, eonsim_route *route) {
    const eon_network *network = context->network;
    if (!is_node(context, request->source) || !is_node(context, request->target) ||
        !exists(context, "rate", request->rate, network->transmission.rate_count)) {
        return EONSIM_ABORTED;
    }
    const char *fault = eon_path_fault(network, request->source, request->target, path);
    if (fault) {
        eon_plugin_broke_rule(context, request, "its path %s", fault);
        return EONSIM_ABORTED;
    }
    route->path = path;
    if (context->view) {
        return context->services->try_in_view(context->view, request, path, route);
    }
    route->slots = eon_rate_slots(&network->transmission.rates[request->rate],
                                  eon_path_stretch(network, request->source, path));
    if (route->slots == 0) {
        return EONSIM_BLOCKED_REACH;
    }
    if (!context->services->find_starts(context, path, route->slots, route->starts)) {
        return EONSIM_BLOCKED_SPECTRUM;
    }
    return eon_constraints_narrow_route(context->constraints, route);
}

eonsim_path eonsim_candidate(const eonsim_context *context, int source, int target, int index) {
    if (!is_node(context, source) || !is_node(context, target) || source == target || index < 0) {
        return (eonsim_path){0};
    }
    const eon_candidate *candidate = eon_context_candidates(context, source, target);
    if (!candidate) {
        context->scratch->broke_a_rule = true;
        return (eonsim_path){0};
    }
    for (; index > 0 && candidate->hops > 0; index--) {
        candidate++;
    }
    return (eonsim_path){candidate->fibres, candidate->hops};
}

eonsim_network eonsim_get_network(const eonsim_context *context) {
    const eon_network *network = context->network;
    return (eonsim_network){network->graph->node_count, eon_fibre_count(network),
                            network->grid.slots, network->transmission.rate_count,
                            network->shared_spectrum};
}

eonsim_fibre eonsim_get_fibre(const eonsim_context *context, int fibre) {
    const eon_network *network = context->network;
    if (!exists(context, "fibre", fibre, eon_fibre_count(network))) {
        return (eonsim_fibre){0};
    }
    const int tail = eon_fibre_tail(network, fibre);
    return (eonsim_fibre){tail, eon_fibre_head(network, fibre),
                          eon_length_in_km(eon_fibre_link(network, fibre)->length)};
}

const char *eonsim_node_name(const eonsim_context *context, int node) {
    return is_node(context, node) ? context->network->graph->names[node] : "";
}

bool eonsim_regenerates(const eonsim_context *context, int node) {
    return is_node(context, node) && context->network->regenerates[node];
}

double eonsim_gbps(const eonsim_context *context, int rate) {
    const eon_transmission *transmission = &context->network->transmission;
    return exists(context, "rate", rate, transmission->rate_count) ? transmission->rates[rate].gbps
                                                                   : 0;
}

bool eonsim_is_free(const eonsim_context *context, int fibre, int slot) {
    return exists(context, "fibre", fibre, eon_fibre_count(context->network)) && slot >= 0 &&
           slot < context->network->grid.slots && context->services->is_free(context, fibre, slot);
}

double eonsim_get_parameter(const eonsim_context *context, const char *name) {
    const eonsim_parameter *declared = context->settings->plugin->parameters;
    for (int i = 0; declared && declared[i].name; i++) {
        if (strcmp(declared[i].name, name) == 0) {
            return context->settings->parameters[i];
        }
    }
    eon_plugin_broke_rule(context, NULL,
                          "it asked for the parameter '%s', which it does not declare", name);
    return NAN;
}

double eonsim_random(const eonsim_context *context) {
    context->scratch->draws++;
    return eon_random_unit(eon_random_next(&context->scratch->random));
}
