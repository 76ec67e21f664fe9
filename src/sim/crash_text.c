#include "sim/crash_text.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

void eon_describe_crash(const eon_engine_host *host, const char *run_name, char *text,
                        size_t size) {
    const eon_scenario *scenario = host->scenario;
    const eonsim_request *request = host->call.request;
    const char *function = host->call.function;
    char moment[400] = "";
    if (request) {
        const int64_t sequence = host->arrivals->first_sequence + (request - host->arrivals->batch);
        const bool decides =
            function && (strcmp(function, "route") == 0 || strcmp(function, "choose") == 0 ||
                         strcmp(function, "allocate") == 0);
        snprintf(moment, sizeof moment,
                 ", %s request %" PRId64 "%s, from %.100s to %.100s of %g Gb/s at time %.9g",
                 decides ? "on" : "after",
                 sequence + (sequence < 0 ? eon_scenario_warmup(scenario, host->load) : 0),
                 sequence < 0 ? " of the warm-up" : "",
                 scenario->network.graph->names[request->source],
                 scenario->network.graph->names[request->target],
                 scenario->network.transmission.rates[request->rate].gbps, request->arrival);
    }
    snprintf(text, size,
             "the plug-in %s %s%s%s, in the run of %s%s; committed runs are kept. To "
             "find the line, build it with -g, and run eonsim under gdb with -j 1",
             scenario->strategies[host->strategy].plugin_path,
             function ? "crashed in its " : "may have damaged memory before eonsim crashed",
             function ? function : "", function ? " function" : "",
             run_name ? run_name : "its strategy", moment);
}
