#include "report/tables/metric.h"

#include "base/words.h"

const eon_metric *eon_main_metric(eon_database *database, const eon_table *rows, eon_arena *arena) {
    const char *scenario = eon_table_text(rows, 0, "scenario");
    const bool stops = *eon_results_setting(database, scenario, "run.stop_after_blocks", arena);
    return eon_metric_named(stops ? "accepted" : "bbp");
}

const eon_metric *eon_find_metric(const char *name, eon_arena *arena, eon_error *error) {
    const char **names = EON_NEW(arena, const char *, eon_metric_count + 1);
    if (!names) {
        (void)eon_out_of_memory(error);
        return NULL;
    }
    for (int i = 0, count = 0; i < eon_metric_count; i++) {
        if (eon_metrics[i].mean != EON_NO_MEAN) {
            names[count++] = eon_metrics[i].name;
        }
    }
    const int found = eon_find_word(name, names);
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
