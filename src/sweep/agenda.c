#include "sweep/agenda.h"

#include "store/catalogue.h"

/* Looks up the names of an experiment's points and, if `adding`, stores those that are new. */
static void name_points(eon_point *points, eon_database *database, bool adding, eon_arena *arena) {
    const eon_experiment *experiment = points->experiment;
    const int strategy_count = experiment->scenario.strategy_count;
    const char *scenario = eon_catalogue_find_scenario(database, &experiment->description, arena);
    if (!scenario && adding) {
        scenario = eon_catalogue_add_scenario(database, experiment, arena);
    }
    for (int i = 0; scenario && i < strategy_count; i++) {
        const eon_description *description = &experiment->strategy_descriptions[i];
        const char *strategy = eon_catalogue_find_strategy(database, scenario, description, arena);
        if (!strategy && adding) {
            strategy = eon_catalogue_add_strategy(database, scenario, description, arena);
        }
        for (int load = 0; load < experiment->load_count; load++) {
            points[load * strategy_count + i].key.scenario = scenario;
            points[load * strategy_count + i].key.strategy = strategy;
        }
    }
}

static int points_of(const eon_experiment *experiment) {
    return experiment->load_count * experiment->scenario.strategy_count;
}

static void name_all_points(eon_agenda *agenda, eon_database *database, bool adding) {
    for (int first = 0; first < agenda->point_count;
         first += points_of(agenda->points[first].experiment)) {
        name_points(&agenda->points[first], database, adding, agenda->arena);
    }
}

void eon_agenda_register(eon_agenda *agenda, eon_database *database) {
    name_all_points(agenda, database, true);
}

static void list_points(eon_agenda *agenda) {
    const eon_study *study = agenda->study;
    int count = 0;
    for (int i = 0; i < study->experiment_count; i++) {
        count += points_of(&study->experiments[i]);
    }
    agenda->points = EON_NEW(agenda->arena, eon_point, count);
    for (int i = 0; agenda->points && i < study->experiment_count; i++) {
        eon_experiment *experiment = &study->experiments[i];
        const int strategy_count = experiment->scenario.strategy_count;
        for (int point = 0; point < points_of(experiment); point++) {
            agenda->points[agenda->point_count++] = (eon_point){
                .experiment = experiment,
                .strategy = point % strategy_count,
                .key = {.load = experiment->loads[point / strategy_count]},
            };
        }
    }
}

/* The row of a point's stored runs that has this replication, or -1. */
static int find_stored(const eon_point *point, int replication) {
    int row = EON_MIN(replication, point->stored.row_count) - 1;
    while (row >= 0 && eon_table_number(&point->stored, row, "replication") > replication) {
        row--;
    }
    return row >= 0 && eon_table_number(&point->stored, row, "replication") == replication ? row
                                                                                           : -1;
}

static void consider(eon_agenda *agenda, eon_point *point, int replication) {
    const eon_experiment *experiment = point->experiment;
    const int row = find_stored(point, replication);
    if (row >= 0 &&
        eon_table_number(&point->stored, row, "logged") >= (double)experiment->log_requests) {
        agenda->stored_count++;
    } else if (EON_RESERVE(agenda->arena, agenda->tasks, agenda->task_capacity,
                           agenda->task_count + 1)) {
        const int64_t id = row < 0 ? 0 : (int64_t)eon_table_number(&point->stored, row, "id");
        agenda->tasks[agenda->task_count++] = (eon_task){point, replication, row >= 0, id};
        agenda->rows += (double)experiment->log_requests;
        agenda->requests += (double)(experiment->scenario.requests +
                                     eon_scenario_warmup(&experiment->scenario, point->key.load));
    }
}

bool eon_agenda_draw_up(eon_agenda *agenda, eon_study *study, eon_database *database,
                        eon_arena *arena, eon_error *error) {
    *agenda = (eon_agenda){.study = study, .arena = arena};
    list_points(agenda);
    if (database) {
        name_all_points(agenda, database, false);
    }
    int most_replications = 0;
    for (int i = 0; i < agenda->point_count; i++) {
        eon_point *point = &agenda->points[i];
        if (point->key.strategy) {
            point->stored = eon_runs_stored(database, point->key, arena);
        }
        most_replications = EON_MAX(most_replications, point->experiment->replications);
    }
    for (int replication = 1; replication <= most_replications; replication++) {
        for (int i = 0; i < agenda->point_count; i++) {
            if (replication <= agenda->points[i].experiment->replications) {
                consider(agenda, &agenda->points[i], replication);
            }
        }
    }
    return arena->failed ? eon_out_of_memory(error)
                         : !database || eon_database_check(database, error);
}
