#include "input/sections/planning.h"

#include "base/files.h"
#include "features/features.h"
#include "input/sections/demands.h"
#include "input/sections/network.h"
#include "input/sections/protection.h"
#include "input/text/file.h"
#include "input/traffic/dimacs.h"

#include <string.h>

static const char *methods_for(eon_problem_kind kind, eon_arena *arena) {
    eon_buffer names = {.arena = arena};
    for (const eon_method *method = eon_methods; method < eon_methods + EON_METHOD_COUNT;
         method++) {
        if (method->problems & 1 << kind) {
            eon_buffer_join(&names, ", ", method->name);
        }
    }
    return eon_buffer_text(&names);
}

static bool read_methods(eon_plan_job *job, const eon_config *config, eon_error *error) {
    const eon_value *value = &config->plain.values[EON_KEY_METHODS];
    const eon_problem_kind kind = job->problem.kind;
    job->methods_origin = value->origin;
    for (eon_method_id id = 0; !value->given && id < EON_METHOD_COUNT; id++) {
        if (eon_methods[id].default_for & 1 << kind) {
            job->methods[job->method_count++] = id;
        }
    }
    for (int i = 0; i < value->count; i++) {
        const eon_method_id id = (eon_method_id)value->items[i];
        if (!(eon_methods[id].problems & 1 << kind)) {
            return eon_reject(error, value->origin,
                              "%s is not a method for problem = %s; use %s, or change the problem",
                              eon_methods[id].name, eon_keys[EON_KEY_PROBLEM].words[kind],
                              methods_for(kind, config->arena));
        }
        if (eon_job_has(job, id)) {
            return eon_reject(error, value->origin, "methods repeats %s; list it once",
                              eon_methods[id].name);
        }
        job->methods[job->method_count++] = id;
    }
    return true;
}

static bool read_conflict_graph(eon_problem *problem, const eon_config *config, eon_error *error) {
    const eon_value *values = config->plain.values;
    const eon_value *file = &values[EON_KEY_CONFLICT_GRAPH];
    if (problem->kind != EON_PROBLEM_DSA && values[EON_KEY_PROBLEM].given) {
        return eon_reject(error, file->origin,
                          "a conflict graph has no routes to choose; set problem = dsa");
    }
    if (problem->objective == EON_OBJECTIVE_TOTAL) {
        return eon_reject(error, values[EON_KEY_OBJECTIVE].origin,
                          "a conflict graph has no fibres to add up; use objective = max");
    }
    if (values[EON_KEY_TOPOLOGY].given || values[EON_KEY_GUARD_SLOTS].given ||
        values[EON_KEY_POSITIONS].given || values[EON_KEY_SPECTRUM].given) {
        eon_warn(config->warnings, file->origin,
                 "[network] has no effect: the conflict graph gives all conflicts and guards");
    }
    eon_text text;
    problem->kind = EON_PROBLEM_DSA;
    return eon_read_input(&text, eon_config_path(config, file), file->origin, config->warnings,
                          error) &&
           eon_read_dimacs(problem, &text, config->warnings, error);
}

static bool read_problem(eon_plan_job *job, eon_config *config, eon_error *error) {
    eon_problem *problem = &job->problem;
    const bool is_graph = config->plain.values[EON_KEY_CONFLICT_GRAPH].given;
    if (!eon_check_demand_source(config, EON_FOR_RSA << problem->kind, error) ||
        !(is_graph ? read_conflict_graph(problem, config, error)
                   : eon_read_static_network(problem, config, error))) {
        return false;
    }
    if (problem->kind == EON_PROBLEM_PROTECTION) {
        return eon_read_protection(job, config, error) &&
               eon_features_read_plan(job, config, error);
    }
    if (!is_graph && !eon_read_demands(problem, config, error)) {
        return false;
    }
    eon_describe_setting(&job->description, "demand_contents",
                         eon_fingerprint_demands(problem, config->arena), config->arena);
    return eon_features_read_plan(job, config, error);
}

bool eon_read_plan_job(void *place, const eon_loader *loader, eon_config *config,
                       eon_error *error) {
    eon_plan_job *job = place;
    *job = (eon_plan_job){0};
    eon_section *plain = &config->plain;
    const eon_value *graph = &plain->values[EON_KEY_CONFLICT_GRAPH];
    eon_problem *problem = &job->problem;
    *problem = (eon_problem){
        .kind = (eon_problem_kind)eon_section_int(plain, EON_KEY_PROBLEM),
        .objective = (eon_objective)eon_section_int(plain, EON_KEY_OBJECTIVE),
        .k = eon_section_int(plain, EON_KEY_PLAN_K),
        .path_order = (eon_path_order)eon_section_int(plain, EON_KEY_PLAN_PATH_ORDER),
        .seed = (uint64_t)eon_section_number(plain, EON_KEY_PLAN_SEED),
    };
    job->time_limit_s = eon_section_number(plain, EON_KEY_TIME_LIMIT);
    job->fibre_slots =
        plain->values[EON_KEY_SLOTS].given ? eon_section_int(plain, EON_KEY_SLOTS) : 0;
    if (!eon_loader_check_command(loader, EON_FOR_PLAN, error) ||
        !read_problem(job, config, error) || !read_methods(job, config, error)) {
        return false;
    }
    plain->values[EON_KEY_PROBLEM].items[0] = problem->kind;
    const int scope = EON_FOR_RSA << problem->kind;
    eon_loader_describe(loader, config, scope,
                        graph->given ? eon_file_stem(graph->text, config->arena) : NULL,
                        &job->description);
    return true;
}
