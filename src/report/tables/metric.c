#include "report/tables/metric.h"

#include "base/words.h"
#include "store/own_metrics.h"

const eon_metric *eon_main_metric(eon_database *database, const eon_table *rows, eon_arena *arena) {
    const char *scenario = eon_table_text(rows, 0, "scenario");
    const bool stops = *eon_results_setting(database, scenario, "run.stop_after_blocks", arena);
    return eon_metric_named(stops ? "accepted" : "bbp");
}

const eon_metric *eon_second_metric(const eon_table *rows) {
    const eon_metric *metric = eon_metric_named("sfr");
    for (const eon_metric *own = eon_metrics; own < eon_metrics + eon_metric_count; own++) {
        metric = own->replaces_sfr && !isnan(eon_table_number(rows, 0, own->name)) ? own : metric;
    }
    return metric;
}

static const eon_metric *find_metric(const char *name, const char *const *own, eon_arena *arena,
                                     eon_error *error) {
    const char **names = EON_NEW(arena, const char *, eon_metric_count + EON_MAX_MEANS + 1);
    if (!names) {
        (void)eon_out_of_memory(error);
        return NULL;
    }
    int count = 0;
    for (int i = 0; i < eon_metric_count; i++) {
        if (eon_metrics[i].mean != EON_NO_MEAN) {
            names[count++] = eon_metrics[i].name;
        }
    }
    const int found = eon_find_word(name, names);
    for (int i = 0; own[i] && i < EON_MAX_MEANS; i++) {
        names[count++] = own[i];
    }
    if (found < 0 && eon_metric_named(name)) {
        (void)eon_reject(error, EON_NO_ORIGIN,
                         "%s has no mean in the summary; query the table runs for it", name);
        return NULL;
    }
    if (found < 0) {
        (void)eon_reject(error, EON_NO_ORIGIN, "unknown metric '%s'; %s", name,
                         eon_suggest(name, names, arena));
        return NULL;
    }
    return eon_metric_named(names[found]);
}

bool eon_require_results(const eon_database *database, const eon_table *summary, eon_error *error) {
    return summary->row_count > 0 ||
           eon_reject(error, ((eon_origin){eon_database_path(database), 0}),
                      "there are no finished runs, or none that the options choose; make some with "
                      "'eonsim run', or see any plans and bounds with 'eonsim show'");
}

bool eon_require_name(const eon_table *summary, const char *column, const char *name,
                      eon_arena *arena, eon_error *error) {
    if (eon_table_find(summary, column, name) >= 0) {
        return true;
    }
    const char *names[100] = {NULL};
    for (int row = 0, count = 0; row < summary->row_count && count + 1 < EON_COUNT(names); row++) {
        const char *known = eon_table_text(summary, row, column);
        if (eon_find_word(known, names) < 0) {
            names[count++] = known;
        }
    }
    return eon_reject(error, EON_NO_ORIGIN, "there is no %s '%s' in the results; %s", column, name,
                      eon_suggest(name, names, arena));
}

static const eon_metric *own_metric(const char *name, eon_table *summary, eon_arena *arena,
                                    eon_error *error) {
    const eon_metric made = {name, .brief = name, .title = name, .may_be_negative = true};
    eon_table kept = eon_table_create(summary->columns, arena);
    for (int row = 0; row < summary->row_count; row++) {
        if (!isnan(eon_table_number(summary, row, name))) {
            eon_table_add(&kept, eon_table_row(summary, row), summary->column_count);
        }
    }
    *summary = kept;
    const eon_metric *metric = EON_COPY(arena, &made, 1);
    return !arena->failed || eon_out_of_memory(error) ? metric : NULL;
}

const eon_metric *eon_choose_metric(const char *name, eon_database *database, eon_table *summary,
                                    eon_arena *arena, eon_error *error) {
    const char *const *own = eon_own_metric_names(database, summary, arena);
    if (name && eon_find_word(name, own) >= 0) {
        return own_metric(own[eon_find_word(name, own)], summary, arena, error);
    }
    const eon_metric *metric =
        name ? find_metric(name, own, arena, error) : eon_main_metric(database, summary, arena);
    bool is_there = metric && eon_require_results(database, summary, error);
    for (int row = 0; is_there && row < summary->row_count; row++) {
        is_there =
            !isnan(eon_table_number(summary, row, metric->name)) ||
            eon_reject(error, EON_NO_ORIGIN,
                       "'%s' has no %s, which needs %s; choose others with --scenario",
                       eon_table_text(summary, row, "scenario"), metric->name,
                       metric->needs ? metric->needs : "its runs made again, in a new database");
    }
    return is_there ? metric : NULL;
}
