#include "sweep/agenda.h"

#include "base/order.h"
#include "base/statistics.h"
#include "store/catalogue.h"

/* Looks up the names of an experiment's points and, if `adding`, stores those that are new. */
static void name_points(eon_point *points, eon_database *database, bool adding, eon_arena *arena) {
    const eon_outline *outline = points->outline;
    const int strategy_count = outline->strategy_count;
    const char *scenario = eon_catalogue_find_scenario(database, &outline->description, arena);
    if (!scenario && adding) {
        scenario = eon_catalogue_add_scenario(database, outline, arena);
    }
    if (adding) {
        eon_catalogue_add_caveat(database, scenario, outline);
    }
    for (int i = 0; scenario && i < strategy_count; i++) {
        const eon_description *description = &outline->strategies[i].description;
        const char *strategy = eon_catalogue_find_strategy(database, scenario, description, arena);
        if (!strategy && adding) {
            strategy = eon_catalogue_add_strategy(database, scenario, description, arena);
        }
        for (int load = 0; load < outline->load_count; load++) {
            points[load * strategy_count + i].key.scenario = scenario;
            points[load * strategy_count + i].key.strategy = strategy;
        }
    }
}

static int points_of(const eon_outline *outline) {
    return outline->load_count * outline->strategy_count;
}

static void name_all_points(eon_agenda *agenda, eon_database *database, bool adding) {
    for (int first = 0; first < agenda->point_count;
         first += points_of(agenda->points[first].outline)) {
        name_points(&agenda->points[first], database, adding, agenda->arena);
    }
}

void eon_agenda_register(eon_agenda *agenda, eon_database *database) {
    name_all_points(agenda, database, true);
    for (eon_point *point = agenda->points; point < agenda->points + agenda->point_count; point++) {
        if (!eon_runs_are_wanted(database, point->key, &point->outline->replications)) {
            eon_runs_want(database, point->key, &point->outline->replications);
            point->changed = true;
        }
    }
}

static void list_points(eon_agenda *agenda) {
    const eon_study *study = agenda->study;
    int count = 0;
    for (int i = 0; i < study->outline_count; i++) {
        count += points_of(&study->outlines[i]);
    }
    agenda->points = EON_NEW(agenda->arena, eon_point, count);
    for (int i = 0; agenda->points && i < study->outline_count; i++) {
        eon_outline *outline = &study->outlines[i];
        const int strategy_count = outline->strategy_count;
        for (int point = 0; point < points_of(outline); point++) {
            agenda->points[agenda->point_count++] = (eon_point){
                .outline = outline,
                .strategy = point % strategy_count,
                .key = {.load = outline->loads[point / strategy_count]},
            };
        }
    }
}

/* The row of a point's stored runs that has this replication, or -1. */
static int find_stored(const eon_point *point, int replication) {
    int low = 0;
    for (int high = point->stored.row_count; low < high;) {
        const int middle = (low + high) / 2;
        if (eon_table_number(&point->stored, middle, "replication") < replication) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return eon_table_number(&point->stored, low, "replication") == replication ? low : -1;
}

/* The replications that a point should have after this round, given those listed so far. */
static int replications_wanted(const eon_point *point) {
    const eon_replications *plan = &point->outline->replications;
    const int listed = point->listed;
    if (listed == 0) {
        return plan->least;
    }
    if (plan->precision == 0 || listed >= plan->most || find_stored(point, listed) != listed - 1) {
        return listed;
    }
    eon_sample sample = {0};
    for (int row = 0; row < listed; row++) {
        eon_sample_add(&sample, eon_table_number(&point->stored, row, "bbp"));
    }
    const double half_width = eon_sample_ci95(&sample);
    if (sample.mean > 0 && half_width <= plan->precision * sample.mean) {
        /* The summary takes in any further runs that an earlier study left, so they are judged too.
         */
        return EON_MIN(point->stored.row_count, plan->most);
    }
    /* The half-width shrinks with the root of the count. Few large steps give chance fewer
     * occasions to stop a point too early than many small ones would. */
    const double excess = sample.mean > 0 ? half_width / (plan->precision * sample.mean) : 2;
    return (int)fmin(ceil(listed * fmin(fmax(1.1 * excess * excess, 1.25), 4)), plan->most);
}

static int64_t next_id(eon_agenda *agenda, eon_database *database, int64_t highest_id) {
    do {
        agenda->last_id++;
    } while (agenda->last_id <= highest_id && !eon_runs_id_is_free(database, agenda->last_id));
    return agenda->last_id;
}

static void consider(eon_agenda *agenda, eon_task task) {
    const eon_point *point = task.point;
    const eon_outline *outline = point->outline;
    if (point->in_shard && task.replication <= outline->replications.least &&
        !point->in_shard[task.replication - 1]) {
        return;
    }
    if (task.is_stored && eon_table_number(&point->stored, find_stored(point, task.replication),
                                           "logged") >= (double)outline->log_requests) {
        agenda->stored_count++;
    } else if (EON_RESERVE(agenda->arena, agenda->tasks, agenda->task_capacity,
                           agenda->task_count + 1)) {
        agenda->tasks[agenda->task_count++] = task;
        agenda->run_count++;
        agenda->rows += (double)outline->log_requests;
        agenda->requests += (double)eon_outline_requests(outline, point->key.load);
    }
}

typedef struct {
    eon_point *point;
    int wanted;
} growth;

/* Returns whether any point grew. Runs of other shards use up their ids too. */
static bool list_round(eon_agenda *agenda, eon_database *database, growth *growing) {
    int count = 0;
    for (eon_point *point = agenda->points; point < agenda->points + agenda->point_count; point++) {
        if (!point->finished && point->key.strategy) {
            point->stored = eon_runs_stored(database, point->key, agenda->arena);
        }
        const int wanted = point->finished ? 0 : replications_wanted(point);
        growing[count] = (growth){point, wanted};
        count += wanted > point->listed;
        point->finished = wanted <= point->listed || point->outline->replications.precision == 0;
    }
    const bool grew = count > 0;
    const int64_t highest_id = database ? eon_runs_highest_id(database) : 0;
    while (count > 0) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            eon_point *point = growing[i].point;
            const int row = find_stored(point, ++point->listed);
            const int64_t id = row >= 0 ? (int64_t)eon_table_number(&point->stored, row, "id")
                                        : next_id(agenda, database, highest_id);
            consider(agenda, (eon_task){point, point->listed, row >= 0, id});
            growing[kept] = growing[i];
            kept += point->listed < growing[i].wanted;
        }
        count = kept;
    }
    return grew;
}

static void group_by_scenario(eon_agenda *agenda) {
    eon_arena scratch = {0};
    const eon_task *listed = EON_COPY(&scratch, agenda->tasks, agenda->task_count);
    int64_t *keys = EON_NEW(&scratch, int64_t, agenda->task_count);
    for (size_t i = 0; keys && i < agenda->task_count; i++) {
        keys[i] = agenda->tasks[i].point->outline->combination;
    }
    const int *order =
        scratch.failed ? NULL : eon_order_by(keys, (int)agenda->task_count, &scratch);
    for (size_t i = 0; order && i < agenda->task_count; i++) {
        agenda->tasks[i] = listed[order[i]];
    }
    agenda->arena->failed = agenda->arena->failed || !order;
    eon_arena_free(&scratch);
}

bool eon_agenda_next_round(eon_agenda *agenda, eon_database *database, eon_error *error) {
    growth *growing = EON_NEW(agenda->arena, growth, agenda->point_count);
    agenda->task_count = 0;
    for (bool grew = true; grew && agenda->task_count == 0 && !agenda->arena->failed;) {
        grew = list_round(agenda, database, growing);
    }
    if (agenda->study->outline_count > 1) {
        group_by_scenario(agenda);
    }
    return agenda->arena->failed ? eon_out_of_memory(error)
                                 : !database || eon_database_check(database, error);
}

bool eon_agenda_draw_up(eon_agenda *agenda, eon_study *study, eon_shard shard,
                        eon_database *database, eon_arena *arena, eon_error *error) {
    *agenda = (eon_agenda){.study = study, .arena = arena};
    list_points(agenda);
    if (shard.count > 1) {
        eon_shard_assign(agenda->points, agenda->point_count, shard, arena);
    }
    if (database) {
        name_all_points(agenda, database, false);
    }
    for (int i = 0; !agenda->wants_other_runs && i < agenda->point_count; i++) {
        const eon_point *point = &agenda->points[i];
        agenda->wants_other_runs =
            !point->key.strategy ||
            eon_catalogue_lacks_caveat(database, point->key.scenario, point->outline) ||
            !eon_runs_are_wanted(database, point->key, &point->outline->replications);
    }
    return eon_agenda_next_round(agenda, database, error);
}
