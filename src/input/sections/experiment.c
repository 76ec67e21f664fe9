#include "input/sections/experiment.h"

#include "base/words.h"

#include "features/features.h"
#include "input/sections/network.h"
#include "input/sections/strategies.h"
#include "input/sections/timing.h"
#include "strategy/registry.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static int compare_loads(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static bool read_loads(eon_experiment *experiment, const eon_value *loads, eon_error *error) {
    if (!loads->given) {
        return eon_reject(error, loads->origin,
                          "[traffic] has no loads; add them in Erlang, as in 'loads = 100, 200', "
                          "or name a trace");
    }
    qsort(loads->items, (size_t)loads->count, sizeof *loads->items, compare_loads);
    for (int i = 1; i < loads->count; i++) {
        if (loads->items[i] == loads->items[i - 1]) {
            return eon_reject(
                error, loads->origin,
                "loads repeats %g; list it once, and raise replications for more runs",
                loads->items[i]);
        }
    }
    experiment->loads = loads->items;
    experiment->load_count = loads->count;
    return true;
}

static bool read_replications(eon_replications *plan, const eon_config *config, eon_error *error) {
    const eon_section *plain = &config->plain;
    /* A stop after fewer would too often follow a chance run of close values, and the intervals
     * would cover less than they claim. */
    enum {
        FEWEST_TO_JUDGE_PRECISION = 10
    };
    const eon_value *most = &plain->values[EON_KEY_MAX_REPLICATIONS];
    *plan = (eon_replications){.least = eon_section_int(plain, EON_KEY_REPLICATIONS),
                               .most = eon_section_int(plain, EON_KEY_MAX_REPLICATIONS)};
    if (!plain->values[EON_KEY_PRECISION].given) {
        return true;
    }
    if (plan->most < plan->least && most->given && plain->values[EON_KEY_REPLICATIONS].given) {
        return eon_reject(error, most->origin,
                          "max_replications is less than the %d replications; raise it",
                          plan->least);
    }
    if (plan->most < FEWEST_TO_JUDGE_PRECISION) {
        eon_warn(config->warnings, most->origin,
                 "precision is judged on only %d replications; %d or more are safer", plan->most,
                 FEWEST_TO_JUDGE_PRECISION);
    }
    plan->precision = eon_section_number(plain, EON_KEY_PRECISION);
    plan->most = most->given ? plan->most : EON_MAX(plan->most, plan->least);
    plan->least = EON_MIN(EON_MAX(plan->least, FEWEST_TO_JUDGE_PRECISION), plan->most);
    return true;
}

static void read_run_settings(eon_experiment *experiment, const eon_section *plain) {
    eon_scenario *scenario = &experiment->scenario;
    scenario->holding.mean = eon_section_number(plain, EON_KEY_MEAN_HOLDING);
    scenario->holding.kind = (eon_holding)eon_section_int(plain, EON_KEY_HOLDING);
    scenario->requests = (int64_t)eon_section_number(plain, EON_KEY_REQUESTS);
    scenario->seed = (uint64_t)eon_section_number(plain, EON_KEY_SEED);
    const int64_t warmup = (int64_t)eon_section_number(plain, EON_KEY_WARMUP);
    scenario->warmup = warmup < 0 ? EON_WARMUP_AUTO : warmup;
}

/* Where nothing departs, no more can be accepted than there are slots, which bounds the run. */
static bool read_stop(eon_scenario *scenario, const eon_config *config, eon_error *error) {
    const eon_value *blocks = &config->plain.values[EON_KEY_STOP_AFTER_BLOCKS];
    const eon_value *requests = &config->plain.values[EON_KEY_REQUESTS];
    scenario->stop_after_blocks = blocks->given ? (int64_t)blocks->items[0] : 0;
    if (!blocks->given || scenario->trace) {
        return true;
    }
    const int64_t longest = eon_network_slots(&scenario->network) + scenario->stop_after_blocks;
    if (requests->given && scenario->requests < longest) {
        eon_warn(config->warnings, requests->origin,
                 "a run may end at %" PRId64
                 " requests, before stop_after_blocks; remove this line to be sure",
                 scenario->requests);
    } else {
        scenario->requests = longest;
    }
    return scenario->holding.kind == EON_HOLDING_INFINITE ||
           eon_reject(
               error, blocks->origin,
               "stop_after_blocks is for incremental traffic; add holding = infinite to [traffic]");
}

static int64_t requests_to_log(const eon_section *plain, int64_t measured) {
    const int64_t logged = (int64_t)eon_section_number(plain, EON_KEY_LOG_REQUESTS);
    const bool all = logged == EON_WORD(eon_find_word("all", eon_keys[EON_KEY_LOG_REQUESTS].words));
    return all ? measured : EON_MIN(EON_MAX(logged, 0), measured);
}

/* A study surveys each trace once. A scenario has a copy, to point at its own rates. */
static bool survey_trace(eon_trace_file **trace, const eon_config *config, eon_error *error) {
    const eon_value *value = &config->plain.values[EON_KEY_TRACE];
    const eon_graph *graph = &config->topology->graph;
    if (!value->given) {
        return true;
    }
    const char *key =
        eon_arena_print(config->arena, "trace %p %s", (const void *)graph, value->text);
    const eon_trace_file *known = eon_memo_find(config->memo, key);
    if (!known) {
        eon_trace_file *made = EON_NEW(config->memo->arena, eon_trace_file, 1);
        if (made && !eon_trace_survey(made, eon_config_path(config, value), value->origin, graph,
                                      config->memo->arena, config->warnings, error)) {
            return false;
        }
        known = eon_memo_keep(config->memo, key, made) ? made : NULL;
    }
    *trace = known ? EON_COPY(config->arena, known, 1) : NULL;
    return *trace || eon_out_of_memory(error);
}

static bool expects_traffic(const eon_scenario *scenario) {
    bool found = false;
    for (int i = 0; i < scenario->strategy_count; i++) {
        found = found || eon_router_of(&scenario->strategies[i])->uses_chances ||
                eon_allocator_of(&scenario->strategies[i])->uses_segments;
    }
    return found;
}

/* A trace settles the load, the holding times and the length of a run, and there is only one of it.
 */
static bool replay(eon_experiment *experiment, eon_trace_file *trace, const eon_config *config,
                   eon_error *error) {
    static const eon_key_id OVERRULED[] = {EON_KEY_LOADS,     EON_KEY_MEAN_HOLDING,
                                           EON_KEY_HOLDING,   EON_KEY_REPLICATIONS,
                                           EON_KEY_PRECISION, EON_KEY_UNREACHABLE};
    const eon_value *values = config->plain.values;
    eon_scenario *scenario = &experiment->scenario;
    for (int i = 0; i < EON_COUNT(OVERRULED); i++) {
        const eon_value *value = &values[OVERRULED[i]];
        if (value->given && !(OVERRULED[i] == EON_KEY_REPLICATIONS && value->items[0] == 1)) {
            eon_warn(config->warnings, value->origin, "%s has no effect with a trace",
                     eon_keys[OVERRULED[i]].name);
        }
    }
    const eon_key_id weights = values[EON_KEY_MATRIX].given ? EON_KEY_MATRIX : EON_KEY_HUBS;
    if (values[weights].given && !expects_traffic(scenario)) {
        eon_warn(config->warnings, values[weights].origin,
                 "%s has no effect with a trace, but on what fs, mscl, priced and learned expect",
                 eon_keys[weights].name);
    }
    scenario->warmup = EON_MAX(scenario->warmup, 0);
    const int64_t left = trace->requests - scenario->warmup;
    if (left < 1) {
        return eon_reject(error, values[EON_KEY_WARMUP].origin,
                          "the warm-up takes all %" PRId64 " requests of the trace; shorten it",
                          trace->requests);
    }
    scenario->requests = values[EON_KEY_REQUESTS].given ? EON_MIN(scenario->requests, left) : left;
    if (scenario->requests < left) {
        eon_warn(config->warnings, values[EON_KEY_REQUESTS].origin,
                 "only %" PRId64 " of the trace's %" PRId64
                 " requests are measured; remove this line for all",
                 scenario->requests, left);
    }
    scenario->holding.kind = EON_HOLDING_EXPONENTIAL;
    scenario->trace = &trace->calls;
    trace->transmission = &scenario->network.transmission;
    experiment->loads = &trace->load;
    experiment->load_count = 1;
    experiment->replications = (eon_replications){.least = 1};
    if (trace->revision > 1) {
        eon_describe_setting(&experiment->description, "trace_revision",
                             eon_arena_print(config->arena, "%d", trace->revision), config->arena);
    }
    eon_describe_setting(&experiment->description, "trace_contents", trace->fingerprint.hex,
                         config->arena);
    return true;
}

/* What is stored of a scenario beyond its keys. */
static void describe(const eon_loader *loader, const eon_config *config,
                     eon_experiment *experiment) {
    const eon_scenario *scenario = &experiment->scenario;
    const eon_graph *graph = scenario->network.graph;
    eon_buffer regenerators = {.arena = config->arena};
    for (int node = 0; node < graph->node_count; node++) {
        if (scenario->network.regenerates[node]) {
            eon_buffer_join(&regenerators, ", ", graph->names[node]);
        }
    }
    eon_describe_setting(&experiment->description, "network.regenerators",
                         regenerators.length > 0 ? regenerators.data : "none", config->arena);
    if (scenario->trace) {
        eon_describe_setting(
            &experiment->description, "run.requests",
            eon_arena_print(config->arena, "%s", eon_numeral_of((double)scenario->requests).text),
            config->arena);
    }
    eon_loader_describe(loader, config, EON_FOR_RUN, NULL, &experiment->description);
}

bool eon_read_experiment(eon_experiment *experiment, const eon_loader *loader, eon_config *config,
                         eon_shared_mix **mix, eon_error *error) {
    eon_scenario *scenario = &experiment->scenario;
    eon_trace_file *trace = NULL;
    if (!eon_loader_check_command(loader, EON_FOR_RUN, error) ||
        !eon_read_topology(config, EON_FOR_RUN, error) || !survey_trace(&trace, config, error) ||
        !eon_read_network(&scenario->network, &experiment->description, config, trace, error) ||
        !eon_read_strategies(experiment, config, error) ||
        !read_replications(&experiment->replications, config, error)) {
        return false;
    }
    read_run_settings(experiment, &config->plain);
    if (!(trace ? replay(experiment, trace, config, error)
                : read_loads(experiment, &config->plain.values[EON_KEY_LOADS], error)) ||
        !read_stop(scenario, config, error) || !eon_read_timing(experiment, config, error) ||
        !eon_read_shared_mix(experiment, config, mix, error) ||
        !eon_features_read_experiment(experiment, config, error)) {
        return false;
    }
    const eon_value *most = &config->plain.values[EON_KEY_MAX_REPLICATIONS];
    if (most->given && experiment->replications.precision == 0 && !loader->purpose) {
        eon_warn(config->warnings, most->origin,
                 "max_replications has no effect without precision");
    }
    experiment->log_requests = requests_to_log(&config->plain, scenario->requests);
    describe(loader, config, experiment);
    return true;
}
