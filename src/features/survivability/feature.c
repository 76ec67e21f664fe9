/* Protection and failures as a config asks for them. */
#include "features/features.h"
#include "features/survivability/caveats.h"
#include "features/survivability/files.h"
#include "features/survivability/shared_backups.h"
#include "features/survivability/survivability.h"
#include "strategy/registry.h"

static bool has_failures(const eon_config *config) {
    const eon_value *values = config->plain.values;
    return values[EON_KEY_MTTF].given || values[EON_KEY_MTTF_1000KM].given ||
           values[EON_KEY_FAILURE_FILE].given;
}

static bool check_protection(eon_protection_kind protection, const eon_network *network,
                             eon_origin origin, eon_error *error) {
    const eon_constraint *varying = eon_find_varying_constraint(network);
    if (protection != EON_UNPROTECTED && eon_find_constraint(network, EONSIM_BLOCKED_PORTS)) {
        return eon_reject(error, origin,
                          "a backup would need ports at the same ends as its working path, which "
                          "is not simulated; remove [wavebands], or plan it with 'eonsim plan'");
    }
    if (protection == EON_SHARED && varying) {
        return eon_reject(
            error, origin,
            "a shared backup is dark until a cut, so its %s cannot be checked against what is lit "
            "now; use check = worst-case, or protection = dedicated",
            varying->name);
    }
    return protection != EON_SHARED || !network->layers || !network->layers->core_switching ||
           eon_reject(error, origin,
                      "a shared backup is sought in one core from end to end; use core_switching = "
                      "no, or protection = dedicated");
}

/* A Python strategy decides on a twin of its run, which must find the same backups and routes. */
static bool check_hosted(const eon_strategy *strategy, eon_origin origin, eon_error *error) {
    return !strategy->host_data ||
           (strcmp(eon_routers[strategy->router]->name, "ksp") == 0 &&
            strcmp(eon_allocators[strategy->allocator]->name, "rf") != 0) ||
           eon_reject(error, origin,
                      "a Python strategy's backups and new routes are found by ksp, without random "
                      "numbers; leave its routing out, and use another allocator than rf");
}

static bool read_strategy(eon_strategy *strategy, const eon_section *section,
                          const eon_network *network, const eon_config *config, eon_error *error) {
    const eon_survivability_settings settings = {
        (eon_protection_kind)eon_section_int(section, EON_KEY_PROTECTION),
        eon_section_int(section, EON_KEY_RESTORATION) && has_failures(config),
        .exposure = {network, .has_nodes = eon_section_int(section, EON_KEY_DISJOINT)}};
    const bool protects = settings.protection != EON_UNPROTECTED;
    if (!protects && !has_failures(config)) {
        return true;
    }
    const eon_origin origin =
        section->values[protects ? EON_KEY_PROTECTION : EON_KEY_RESTORATION].origin;
    const bool needs_constraint = protects && eon_router_of(strategy)->uses_candidates;
    eon_attach(strategy, (eon_attachment){&eon_survivability, EON_COPY(config->arena, &settings, 1),
                                          needs_constraint ? &eon_backup_constraint : NULL});
    return (!config->arena->failed || eon_out_of_memory(error)) &&
           check_protection(settings.protection, network, origin, error) &&
           (!(protects || settings.restores) || check_hosted(strategy, origin, error));
}

/* A group fails as often as its longest link would. */
static bool read_random_failures(eon_failures *failures, const eon_risks *risks,
                                 const eon_graph *graph, const eon_config *config,
                                 eon_error *error) {
    const eon_value *values = config->plain.values;
    const eon_value *mttf =
        &values[values[EON_KEY_MTTF].given ? EON_KEY_MTTF : EON_KEY_MTTF_1000KM];
    double *times = EON_NEW(config->arena, double, risks->count);
    if (!values[EON_KEY_MTTR].given) {
        return eon_reject(error, mttf->origin,
                          "[failures] has no mttr; add it, as in 'mttr = 2': %s",
                          eon_keys[EON_KEY_MTTR].help);
    }
    for (int risk = 0; times && risk < risks->count; risk++) {
        double km = 0;
        for (int i = 0; i < risks->links[risk].count; i++) {
            km = fmax(km, eon_length_in_km(graph->links[risks->links[risk].items[i]].length));
        }
        times[risk] = values[EON_KEY_MTTF].given ? mttf->items[0]
                      : km > 0                   ? mttf->items[0] * 1000 / km
                                                 : INFINITY;
    }
    *failures = (eon_failures){times, .mttr = values[EON_KEY_MTTR].items[0]};
    return times || eon_out_of_memory(error);
}

static bool read_failures(eon_failures *failures, const eon_risks *risks,
                          eon_experiment *experiment, const eon_config *config, eon_error *error) {
    enum {
        MOST_CUTS_FOR_A_REQUEST = 100
    };
    const eon_value *values = config->plain.values;
    const eon_value *file = &values[EON_KEY_FAILURE_FILE];
    const eon_scenario *scenario = &experiment->scenario;
    const eon_graph *graph = scenario->network.graph;
    const eon_origin origin = values[file->given                  ? EON_KEY_FAILURE_FILE
                                     : values[EON_KEY_MTTF].given ? EON_KEY_MTTF
                                                                  : EON_KEY_MTTF_1000KM]
                                  .origin;
    if (values[EON_KEY_MTTF].given + values[EON_KEY_MTTF_1000KM].given + file->given > 1) {
        return eon_reject(error, origin,
                          "[failures] takes one of mttf, mttf_1000km and file; remove the others");
    }
    if (!(file->given
              ? eon_read_failure_script(failures, &experiment->description, graph, config, error)
              : read_random_failures(failures, risks, graph, config, error))) {
        return false;
    }
    if (file->given && values[EON_KEY_MTTR].given) {
        eon_warn(config->warnings, values[EON_KEY_MTTR].origin,
                 "mttr has no effect, as the file has the durations");
    }
    eon_warn_of_few_cuts(failures, risks, experiment, origin, config->warnings);
    const eon_span span = eon_expected_span(scenario, experiment->loads[0]);
    return eon_cut_rate(failures, risks) * (span.end - span.start) <=
               MOST_CUTS_FOR_A_REQUEST * (double)scenario->requests + 1e6 ||
           eon_reject(error, origin,
                      "there would be more than %d cuts for each request; give the times in the "
                      "unit of the holding times",
                      MOST_CUTS_FOR_A_REQUEST);
}

static void warn_of_idle_keys(const eon_config *config, bool any_protects) {
    const eon_value *groups = &config->plain.values[EON_KEY_RISK_GROUPS];
    if (groups->given && !any_protects && !has_failures(config)) {
        eon_warn(config->warnings, groups->origin,
                 "risk_groups has no effect without protection or failures");
    }
    for (const eon_section *own = config->labelled; own < config->labelled + config->labelled_count;
         own++) {
        const eon_value *values = own->values;
        if (values[EON_KEY_DISJOINT].given &&
            !eon_section_lists(own, EON_KEY_PROTECTION, EON_DEDICATED) &&
            !eon_section_lists(own, EON_KEY_PROTECTION, EON_SHARED)) {
            eon_warn(config->warnings, values[EON_KEY_DISJOINT].origin,
                     "disjoint has no effect without protection");
        }
        if (eon_section_lists(own, EON_KEY_RESTORATION, true) && !has_failures(config)) {
            eon_warn(config->warnings, values[EON_KEY_RESTORATION].origin,
                     "restoration has no effect without [failures]");
        }
    }
}

/* Gives each strategy's settings the scenario's part. */
static bool share_out(const eon_scenario *scenario, const eon_risks *risks,
                      const eon_failures *failures, const eon_config *config, eon_error *error) {
    const eon_origin origin = config->plain.values[EON_KEY_TOPOLOGY].origin;
    eon_exposure widest = {0};
    for (int i = 0; i < scenario->strategy_count; i++) {
        eon_survivability_settings *own =
            eon_attached_settings(&scenario->strategies[i], &eon_survivability);
        if (!own) {
            continue;
        }
        own->exposure.risks = risks;
        own->failures = failures;
        widest = own->protection != EON_UNPROTECTED && !widest.has_nodes ? own->exposure : widest;
        if (own->protection == EON_SHARED && eon_shared_backups_bytes(&own->exposure) > 0x1p30) {
            return eon_reject(
                error, origin,
                "shared protection keeps each risk's slots on every fibre, which here would pass "
                "the limit of 1 GiB; use protection = dedicated, or fewer slots or cores");
        }
    }
    if (widest.risks) {
        eon_warn_of_unprotectable(&widest, origin, config->warnings);
    }
    warn_of_idle_keys(config, widest.risks);
    return true;
}

static bool read_experiment(eon_experiment *experiment, const eon_config *config,
                            eon_error *error) {
    const eon_scenario *scenario = &experiment->scenario;
    const eon_value *values = config->plain.values;
    bool is_wanted = values[EON_KEY_RISK_GROUPS].given;
    for (int i = 0; i < scenario->strategy_count; i++) {
        is_wanted =
            is_wanted || eon_attached_settings(&scenario->strategies[i], &eon_survivability);
    }
    /* A key that is left out has the place of its section, if there is one. */
    if (!has_failures(config) &&
        (values[EON_KEY_MTTR].given ||
         (values[EON_KEY_MTTF].origin.line > 0 && !values[EON_KEY_RISK_GROUPS].given))) {
        return eon_reject(error, values[EON_KEY_MTTR].origin,
                          "[failures] does not say when links fail; add mttf, mttf_1000km or file");
    }
    if (!is_wanted) {
        warn_of_idle_keys(config, false);
        return true;
    }
    eon_risks *risks = EON_NEW(config->arena, eon_risks, 1);
    eon_failures *failures = has_failures(config) ? EON_NEW(config->arena, eon_failures, 1) : NULL;
    return (!config->arena->failed || eon_out_of_memory(error)) &&
           eon_read_risks(risks, &experiment->description, scenario->network.graph, config,
                          error) &&
           (!failures || read_failures(failures, risks, experiment, config, error)) &&
           share_out(scenario, risks, failures, config, error);
}

static void note(eon_buffer *notes, eon_database *database, const char *scenario) {
    if (*eon_results_setting(database, scenario, "failures.mttr", notes->arena)) {
        eon_buffer_print(
            notes, "Outages are rare, so an unavailability of 0 means only that none was seen.\n");
    }
}

const eon_feature eon_survivability_feature = {
    .read_strategy = read_strategy, .read_experiment = read_experiment, .note = note};
