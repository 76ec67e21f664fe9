#include "report/tables/findings.h"

#include "base/buffer.h"
#include "report/tables/format.h"
#include "report/tables/ranking.h"
#include "report/tables/summary.h"

enum {
    MOST_LOADS_TOLD = 12,
    MOST_NAMED = 6,
};

/* "a, b and c". */
static const char *names_of(const eon_table *rows, eon_arena *arena) {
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
    const char *names = names_of(leaders, arena);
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

/* The scenarios that are judged as the first is. The loads of a search are no study's choice, so it
 * counts only where there is nothing else. */
static eon_table judged_rows(eon_database *database, const eon_table *summary, eon_arena *arena) {
    eon_table judged = eon_table_create(summary->columns, arena);
    for (int first = 0; first < summary->row_count;) {
        const eon_table rows = eon_table_group(summary, first, "scenario");
        const bool counts =
            !*eon_results_setting(database, eon_table_text(&rows, 0, "scenario"), "purpose",
                                  arena) &&
            (judged.row_count == 0 ||
             eon_main_metric(database, &rows, arena) == eon_main_metric(database, &judged, arena));
        for (int row = 0; counts && row < rows.row_count; row++) {
            eon_table_add(&judged, eon_table_row(&rows, row), rows.column_count);
        }
        first += rows.row_count;
    }
    return judged.row_count > 0 ? judged : *summary;
}

static const char *tell_of_one(const eon_table *rows, const eon_metric *metric, eon_arena *arena) {
    int ends[2] = {0, 0};
    for (int row = 0; row < rows->row_count; row++) {
        const double value = eon_table_number(rows, row, metric->name);
        ends[0] = value < eon_table_number(rows, ends[0], metric->name) ? row : ends[0];
        ends[1] = value > eon_table_number(rows, ends[1], metric->name) ? row : ends[1];
    }
    const char *least = eon_readable_mean(rows, ends[0], metric, arena);
    return eon_arena_print(arena, "No two strategies share a load, so none is ranked. %s %s.\n",
                           metric->is_blocking ? "BBP is" : "The requests accepted are",
                           ends[0] == ends[1]
                               ? least
                               : eon_arena_print(arena, "from %s to %s", least,
                                                 eon_readable_mean(rows, ends[1], metric, arena)));
}

static void tell_leaders(eon_buffer *lines, const eon_overall_ranking *ranking,
                         const eon_metric *metric, const char *cases) {
    const eon_table *all = &ranking->strategies;
    const char *names = names_of(&ranking->leaders, lines->arena);
    const char *over = ranking->cases > 1
                           ? eon_arena_print(lines->arena, " over %d %s", ranking->cases, cases)
                           : "";
    if (ranking->leaders.row_count > 1) {
        eon_buffer_print(
            lines, "No strategy is best%s: %s %s, with no significant difference in %s.\n", over,
            names, ranking->leaders.row_count < all->row_count ? "lead together" : "are level",
            metric->is_blocking ? "blocking" : "the requests accepted");
        return;
    }
    eon_buffer_print(lines,
                     metric->is_blocking
                         ? "%s blocks least%s: its BBP is %s%% below that of the next best, %s%s.\n"
                         : "%s accepts most requests%s: %s%% more than the next best, %s%s.\n",
                     names, over, eon_format_number(100 * ranking->gain, 2, lines->arena),
                     eon_table_text(all, ranking->second, "strategy"),
                     ranking->cases > 1 ? ", on average" : "");
    if (ranking->lost > 0) {
        eon_buffer_print(lines, "It is not best throughout: in %d of them, another is ahead.\n",
                         ranking->lost);
    }
}

const char *eon_verdict(eon_database *database, const eon_table *summary, eon_arena *arena) {
    const eon_table rows = judged_rows(database, summary, arena);
    const eon_metric *metric = eon_main_metric(database, &rows, arena);
    const eon_overall_ranking ranking = eon_rank_overall(database, &rows, metric, arena);
    const bool is_one = eon_table_group(&rows, 0, "scenario").row_count == rows.row_count;
    const char *cases = is_one ? "loads"
                        : eon_table_group(&rows, 0, "load").row_count == rows.row_count
                            ? "scenarios"
                            : "pairs of scenario and load";
    if (ranking.strategies.row_count < 2) {
        return tell_of_one(&rows, metric, arena);
    }
    if (ranking.cases == 0) {
        return "No strategy is best: too few requests were blocked to rank them. Make longer runs, "
               "or raise the load.\n";
    }
    if (ranking.replications < 2) {
        return "No strategy can be called best: that needs two replications or more.\n";
    }
    eon_buffer lines = {.arena = arena};
    tell_leaders(&lines, &ranking, metric, cases);
    if (ranking.quiet > 0) {
        eon_buffer_print(&lines,
                         "That leaves out %d of the %s, where too few requests were blocked.\n",
                         ranking.quiet, cases);
    }
    if (ranking.incomplete > 0) {
        eon_buffer_print(&lines, "That leaves out %d of the %s, where some strategy was not run.\n",
                         ranking.incomplete, cases);
    }
    return eon_buffer_text(&lines);
}
