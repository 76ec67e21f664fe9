#include "report/tables/findings.h"

#include "base/buffer.h"
#include "report/tables/format.h"
#include "report/tables/ranking.h"
#include "report/tables/summary.h"

enum {
    MOST_LOADS_TOLD = 12,
    MOST_NAMED = 6,
};

const char *eon_name_strategies(const eon_table *rows, eon_arena *arena) {
    const int named = rows->row_count > MOST_NAMED ? MOST_NAMED - 1 : rows->row_count;
    eon_buffer names = {.arena = arena};
    for (int row = 0; row < named; row++) {
        eon_buffer_join(&names, row == rows->row_count - 1 ? " and " : ", ",
                        eon_table_text(rows, row, "strategy"));
    }
    if (named < rows->row_count) {
        eon_buffer_print(&names, " and %d others", rows->row_count - named);
    }
    return eon_buffer_text(&names);
}

static const char *tell_tie(const eon_ranking *ranking, const eon_table *rows,
                            const eon_metric *metric, eon_arena *arena) {
    const eon_table *leaders = &ranking->leaders;
    const char *names = eon_name_strategies(leaders, arena);
    const char *least = eon_readable_mean(rows, ranking->best, metric, arena);
    double blocked = 0;
    for (int row = 0; row < leaders->row_count; row++) {
        blocked = fmax(blocked, eon_table_number(leaders, row, "blocked"));
    }
    if (metric->is_blocking && blocked < EON_FEW_BLOCKED) {
        return eon_arena_print(arena,
                               blocked == 0
                                   ? "none of %s blocked anything (BBP %s), so longer runs "
                                     "are needed to rank them.\n"
                                   : "%s blocked too few requests to be ranked (BBP from "
                                     "%s); make longer runs.\n",
                               names, least);
    }
    return eon_arena_print(arena, "%s %s (%s %s at best).\n", names,
                           ranking->margin.pairs < 2 ? "have too few replications to be ranked"
                           : leaders->row_count < rows->row_count
                               ? "lead, with no significant difference between them"
                               : "are level, with no significant difference between them",
                           metric->brief, least);
}

const char *eon_finding(eon_database *database, const eon_table *rows, eon_arena *arena) {
    const eon_metric *metric = eon_main_metric(database, rows, arena);
    const eon_ranking ranking = eon_rank(database, rows, metric, arena);
    const eon_comparison margin = ranking.margin;
    const char *best = eon_table_text(rows, ranking.best, "strategy");
    const char *value = eon_readable_mean(rows, ranking.best, metric, arena);
    if (ranking.second < 0) {
        return eon_arena_print(
            arena, metric->is_blocking ? "%s has a BBP of %s.\n" : "%s accepts %s requests.\n",
            best, value);
    }
    if (ranking.leaders.row_count > 1) {
        return tell_tie(&ranking, rows, metric, arena);
    }
    const char *rival = eon_table_text(rows, ranking.second, "strategy");
    if (!metric->is_blocking) {
        return eon_arena_print(
            arena, "%s accepts %s requests: %s more than the next best, %s.\n", best, value,
            eon_format_interval(margin.difference, margin.difference_ci95, arena), rival);
    }
    return eon_arena_print(
        arena, "%s blocks least (BBP %s): %s%% less than the next best, %s.\n", best, value,
        eon_format_interval(-100 * margin.difference / margin.baseline,
                            100 * margin.difference_ci95 / margin.baseline, arena),
        rival);
}

/* Names a strategy only for what it alone is best at. */
static void tell_other_merits(eon_buffer *lines, eon_database *database, const eon_table *rows) {
    eon_arena *arena = lines->arena;
    const eon_metric *metric = eon_second_metric(rows);
    const eon_ranking least = eon_rank(database, rows, metric, arena);
    const eon_ranking fastest = eon_rank(database, rows, eon_metric_named("act_ns"), arena);
    if (least.leaders.row_count == 1) {
        eon_buffer_print(lines, "At that load, %s has the lowest %s (%s).\n",
                         eon_table_text(rows, least.best, "strategy"), metric->brief,
                         eon_readable_mean(rows, least.best, metric, arena));
    }
    if (fastest.leaders.row_count == 1) {
        eon_buffer_print(
            lines, "At that load, %s decides fastest (%s a request).\n",
            eon_table_text(rows, fastest.best, "strategy"),
            eon_format_duration(1e-9 * eon_table_number(rows, fastest.best, "act_ns"), arena));
    }
}

const char *eon_findings(eon_database *database, const eon_table *rows, eon_arena *arena) {
    eon_buffer lines = {.arena = arena};
    int loads = 0;
    for (int first = 0; first < rows->row_count; loads++) {
        first += eon_case_at(rows, first).row_count;
    }
    const int stride = (loads + MOST_LOADS_TOLD - 1) / MOST_LOADS_TOLD;
    for (int first = 0; first < rows->row_count;) {
        const eon_table at_load = eon_case_at(rows, first);
        if (--loads % stride == 0) {
            eon_buffer_print(&lines, "At %s Erlang, %s",
                             eon_format_load(eon_table_number(&at_load, 0, "load"), arena),
                             eon_finding(database, &at_load, arena));
        }
        if (loads == 0 && at_load.row_count > 1) {
            tell_other_merits(&lines, database, &at_load);
        }
        first += at_load.row_count;
    }
    return eon_buffer_text(&lines);
}
