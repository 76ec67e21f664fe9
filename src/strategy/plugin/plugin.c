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

bool eon_plugin_may_ask(const eonsim_context *context, const char *thing, int number, int count) {
    if (number < 0 || number >= count) {
        eon_plugin_broke_rule(context, NULL, "it asked about %s %d, and there are %d, from 0",
                              thing, number, count);
    }
    return number >= 0 && number < count;
}

EON_INLINE bool exists(const eonsim_context *context, const char *thing, int number, int count) {
    return !EON_UNLIKELY((unsigned)number >= (unsigned)count) ||
           eon_plugin_may_ask(context, thing, number, count);
}

EON_INLINE bool is_node(const eonsim_context *context, int node) {
    return exists(context, "node", node, context->network->graph->node_count);
}

static bool is_request(const eonsim_context *context, const eonsim_request *request) {
    return is_node(context, request->source) && is_node(context, request->target) &&
           exists(context, "rate", request->rate, context->network->transmission.rate_count);
}

static __attribute__((noinline)) eonsim_outcome try_any_path(const eonsim_context *context,
                                                             const eonsim_request *request,
                                                             eonsim_path path,
                                                             eonsim_route *route) {
    const eon_network *network = context->network;
    if (!is_request(context, request)) {
        return EONSIM_ABORTED;
    }
    if (network->layers) {
        eon_plugin_broke_rule(
            context, request,
            "a path alone does not say which band and core; call eonsim_try_combination");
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

eonsim_outcome eonsim_try_path(const eonsim_context *context, const eonsim_request *request,
                               eonsim_path path, eonsim_route *route) {
    return eon_is_on_trial(&context->scratch->trial, request, path) &&
                   (unsigned)request->rate < (unsigned)context->network->transmission.rate_count
               ? context->services->try_candidate(context, request, route)
               : try_any_path(context, request, path, route);
}

eonsim_path eonsim_candidate(const eonsim_context *context, int source, int target, int index) {
    if (!is_node(context, source) || !is_node(context, target) || source == target || index < 0) {
        return (eonsim_path){0};
    }
    const eon_candidates *all = context->precomputed.candidates;
    const eon_plugin_call *call = context->scratch->call;
    const int rate =
        call->function && call->request ? call->request->rate : all->kinds[all->kind_count - 1];
    const eon_candidate *candidate = eon_context_candidates(context, source, target, rate);
    if (!candidate) {
        context->scratch->broke_a_rule = true;
        return (eonsim_path){0};
    }
    for (; index > 0 && candidate->hops > 0; index--) {
        candidate++;
    }
    const bool is_tried_quickly = candidate->hops > 0 && !context->scratch->views;
    context->scratch->trial = (eon_trial){is_tried_quickly ? candidate : NULL, source, target, -1};
    return (eonsim_path){candidate->fibres, candidate->hops};
}

int eonsim_count_combinations(const eonsim_context *context, const eonsim_request *request) {
    return is_request(context, request) && request->source != request->target
               ? context->services->count_combinations(context, request)
               : 0;
}

eonsim_outcome eonsim_try_combination(const eonsim_context *context, const eonsim_request *request,
                                      int index, eonsim_combination *combination) {
    if (!exists(context, "combination", index, eonsim_count_combinations(context, request))) {
        *combination = (eonsim_combination){.route.starts = (uint64_t *)context->scratch->starts};
        return EONSIM_ABORTED;
    }
    return context->services->try_combination(context, request, index, combination);
}

eonsim_layers eonsim_get_layers(const eonsim_context *context) {
    const eon_layers *layers = context->whole->network->layers;
    return layers ? (eonsim_layers){layers->band_count, layers->cores, layers->core_switching}
                  : (eonsim_layers){1, 1, false};
}

eonsim_band eonsim_get_band(const eonsim_context *context, int band) {
    const eon_layers *layers = context->whole->network->layers;
    if (!exists(context, "band", band, eonsim_get_layers(context).bands)) {
        return (eonsim_band){0};
    }
    return layers ? (eonsim_band){layers->bands[band].name, layers->bands[band].slots}
                  : (eonsim_band){NULL, context->network->grid.slots};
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

static const uint64_t NO_SLOTS[EON_MAX_SLOTS / 64];

const uint64_t *eonsim_free_slots(const eonsim_context *context, int fibre) {
    return exists(context, "fibre", fibre, eon_fibre_count(context->network))
               ? context->services->free_slots(context, -1, fibre)
               : NO_SLOTS;
}

const uint64_t *eonsim_free_slots_in(const eonsim_context *context, int band, int core, int fibre) {
    const eonsim_layers layers = eonsim_get_layers(context);
    return exists(context, "band", band, layers.bands) &&
                   exists(context, "core", core, layers.cores) &&
                   exists(context, "fibre", fibre, eon_fibre_count(context->network))
               ? context->services->free_slots(context, band * layers.cores + core, fibre)
               : NO_SLOTS;
}

bool eonsim_is_free(const eonsim_context *context, int fibre, int slot) {
    const uint64_t *words = eonsim_free_slots(context, fibre);
    return slot >= 0 && slot < context->network->grid.slots && words[slot / 64] >> slot % 64 & 1;
}

static void reject_parameter(const eonsim_context *context, const char *name) {
    eon_plugin_broke_rule(context, NULL,
                          "it asked for the parameter '%s', which it does not declare", name);
}

double eonsim_get_parameter(const eonsim_context *context, const char *name) {
    const eonsim_strategy *plugin = context->settings->plugin;
    for (int i = 0; plugin && plugin->parameters && plugin->parameters[i].name; i++) {
        if (strcmp(plugin->parameters[i].name, name) == 0) {
            return context->settings->parameters[i];
        }
    }
    reject_parameter(context, name);
    return NAN;
}

const char *eonsim_get_text(const eonsim_context *context, const char *name) {
    const eonsim_strategy *plugin = context->settings->plugin;
    for (int i = 0; plugin && plugin->text_parameters && plugin->text_parameters[i].name; i++) {
        if (strcmp(plugin->text_parameters[i].name, name) == 0) {
            return context->settings->texts[i];
        }
    }
    reject_parameter(context, name);
    return "";
}

double eonsim_random(const eonsim_context *context) {
    context->scratch->draws++;
    return eon_random_unit(eon_random_next(&context->scratch->random));
}
