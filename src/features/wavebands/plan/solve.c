#include "plan/solver.h"

#include "features/wavebands/plan/check.h"
#include "features/wavebands/plan/cross_connect.h"
#include "features/wavebands/plan/methods.h"
#include "network/bridges.h"
#include "network/path_text.h"

static bool check_bridges(const eon_plan_job *job, eon_error *error) {
    const eon_problem *problem = &job->problem;
    const char *const *names = problem->network->graph->names;
    eon_arena arena = {0};
    const eon_bridges bridges = eon_find_bridges(problem->network->graph, &arena);
    bool possible = !arena.failed || eon_out_of_memory(error);
    for (int i = 0; possible && i < problem->demand_count; i++) {
        const eon_lightpath *demand = &problem->demands[i];
        const eon_link *bridge = eon_bridge_between(&bridges, demand->source, demand->target);
        possible =
            !bridge || eon_reject(error, job->methods_origin,
                                  "the demand from %s to %s cannot be protected, as its every "
                                  "route crosses the link %s - %s; add a link, or use bpht alone",
                                  names[demand->source], names[demand->target],
                                  names[bridge->ends[0]], names[bridge->ends[1]]);
    }
    eon_arena_free(&arena);
    return possible;
}

static bool check(const eon_plan_job *job, const eon_plan_options *options, eon_error *error) {
    if (job->method_count > eon_job_has(job, EON_METHOD_BPHT) && !check_bridges(job, error)) {
        return false;
    }
    return !options->wants_model ||
           eon_reject(error, EON_NO_ORIGIN,
                      "problem = waveband has no ILP model; leave out --export-model");
}

static eon_table tabulate_backups(const eon_banded_plan *plan, const eon_network *network,
                                  eon_arena *arena) {
    static const char *const COLUMNS[] = {
        "id",         "source", "target",       "path",
        "first_slot", "slots",  "working_path", "working_first_slot",
        NULL};
    const char **quoted = eon_quote_node_names(network->graph, arena);
    eon_table table = eon_table_create(COLUMNS, arena);
    for (size_t i = 0; quoted && i < plan->backup_count; i++) {
        const eon_lightpath *spare = &plan->backups[i].spare;
        const eon_lightpath *working = &plan->backups[i].working;
        eon_buffer paths[2] = {{.arena = arena}, {.arena = arena}};
        eon_write_path(&paths[0], network, quoted, spare->source, spare->path);
        eon_write_path(&paths[1], network, quoted, working->source, working->path);
        eon_table_add(&table, EON_CELLS(eon_integer((int64_t)i),
                                        eon_string(network->graph->names[spare->source]),
                                        eon_string(network->graph->names[spare->target]),
                                        eon_json(eon_buffer_text(&paths[0])),
                                        eon_integer(spare->first_slot), eon_integer(spare->slots),
                                        eon_json(eon_buffer_text(&paths[1])),
                                        eon_integer(working->first_slot)));
    }
    return table;
}

static eon_plan_record record(const eon_plan_job *job, const eon_banded_plan *plan,
                              eon_attempt attempt, eon_port_totals ports, eon_arena *arena) {
    static const char *const LAYERS[EON_LAYERS] = {"fibre_ports", "band_ports", "wavelength_ports"};
    eon_plan_record made = eon_record_plan(&plan->plan, &job->problem, attempt, arena);
    made.parts[EON_PART_BACKUPS] = tabulate_backups(plan, job->problem.network, arena);
    eon_table_add_column(&made.head, "ports",
                         eon_integer(ports.by_layer[EON_FIBRE_LAYER] +
                                     ports.by_layer[EON_BAND_LAYER] +
                                     ports.by_layer[EON_WAVELENGTH_LAYER]));
    for (int layer = 0; layer < EON_LAYERS; layer++) {
        eon_table_add_column(&made.head, LAYERS[layer], eon_integer(ports.by_layer[layer]));
    }
    eon_table_add_column(&made.head, "fibers", eon_integer(plan->fibers));
    eon_table_add_column(&made.head, "mean_demand",
                         eon_real((double)plan->plan.count / job->problem.demand_count));
    return made;
}

static bool solve(const eon_plan_job *job, const eon_plan_options *options,
                  eon_plan_results *results, eon_arena *arena, eon_error *error) {
    const eon_banding *banding = job->feature_settings;
    bool done = true;
    eon_deadline deadline = {0};
    for (int i = 0; done && i < job->method_count && !eon_is_interrupted(deadline); i++) {
        const eon_method_id method = job->methods[i];
        eon_arena scratch = {0};
        eon_banded_plan plan;
        deadline = eon_begin_attempt(job, options, method);
        done = eon_plan_wavebands(&job->problem, banding, method, &plan, &scratch, error) &&
               (eon_check_banded_plan(&plan, &job->problem, method != EON_METHOD_BPHT, error) ||
                eon_failed_check(method, error));
        if (done) {
            const eon_port_totals ports =
                eon_count_ports(&plan, job->problem.network, banding->band_size, &scratch);
            results->records[results->count++] =
                record(job, &plan, eon_end_attempt(job, method, deadline), ports, arena);
            arena->failed = arena->failed || scratch.failed;
        }
        eon_arena_free(&scratch);
    }
    return done;
}

const eon_solver eon_waveband_solver = {check, solve};
