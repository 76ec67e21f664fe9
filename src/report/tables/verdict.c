#include "report/tables/verdict.h"

#include "base/buffer.h"
#include "report/tables/findings.h"
#include "report/tables/format.h"
#include "report/tables/overall_ranking.h"
#include "report/tables/summary.h"

#include <string.h>

/* The scenarios that are judged as the first is; it counts those that are judged otherwise. The
 * loads of a search are no study's choice, so it counts only where there is nothing else. */
static eon_table judged_rows(eon_database *database, const eon_table *summary, int *others,
                             eon_arena *arena) {
    eon_table judged = eon_table_create(summary->columns, arena);
    for (int first = 0; first < summary->row_count;) {
        const eon_table rows = eon_table_group(summary, first, "scenario");
        const bool is_study =
            !*eon_results_setting(database, eon_table_text(&rows, 0, "scenario"), "purpose", arena);
        const bool is_alike =
            judged.row_count == 0 ||
            eon_main_metric(database, &rows, arena) == eon_main_metric(database, &judged, arena);
        for (int row = 0; is_study && is_alike && row < rows.row_count; row++) {
            eon_table_add(&judged, eon_table_row(&rows, row), rows.column_count);
        }
        *others += is_study && !is_alike;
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

static const char *name_of(const eon_overall_ranking *ranking, int strategy) {
    return eon_table_text(&ranking->strategies, strategy, "strategy");
}

static void tell_winner(eon_buffer *lines, const eon_overall_ranking *ranking,
                        const eon_metric *metric, const char *over, const char *cases) {
    const eon_match *match = &ranking->matches[ranking->second];
    const char *percent = match->gain > 0.99 && match->gain < 1
                              ? "over 99"
                              : eon_format_number(100 * match->gain, 2, lines->arena);
    eon_buffer_print(lines,
                     metric->is_blocking
                         ? "%s blocks least%s: its BBP is %s%% below that of the next best, %s%s.\n"
                         : "%s accepts most requests%s, with %s%% fewer for the next best, %s%s.\n",
                     name_of(ranking, ranking->best), over, percent,
                     name_of(ranking, ranking->second), match->cases > 1 ? ", on average" : "");
    int rival = ranking->second;
    for (int i = 0; i < ranking->strategies.row_count; i++) {
        rival = ranking->matches[i].lost > ranking->matches[rival].lost ? i : rival;
    }
    if (ranking->matches[rival].lost > 0) {
        eon_buffer_print(lines, "It is not best throughout: %s is ahead in %d of the %s.\n",
                         name_of(ranking, rival), ranking->matches[rival].lost, cases);
    }
}

static void tell_tie(eon_buffer *lines, const eon_overall_ranking *ranking,
                     const eon_metric *metric, const char *over, const char *cases) {
    const eon_table *leaders = &ranking->leaders;
    for (int i = 0; i < ranking->strategies.row_count; i++) {
        const eon_match *match = &ranking->matches[i];
        if (match->clearly_won > 0 && match->clearly_lost > 0 &&
            eon_table_find(leaders, "strategy", name_of(ranking, i)) >= 0) {
            eon_buffer_print(lines,
                             "No strategy is best throughout: %s is clearly ahead of %s in %d of "
                             "the %d %s, and clearly behind it in %d.\n",
                             name_of(ranking, ranking->best), name_of(ranking, i),
                             match->clearly_won, match->cases, cases, match->clearly_lost);
            return;
        }
    }
    const eon_match *match = &ranking->matches[ranking->second];
    eon_buffer_print(
        lines, "No strategy is best%s: %s %s, with no significant difference in %s%s.\n", over,
        eon_name_strategies(leaders, lines->arena),
        leaders->row_count < ranking->strategies.row_count ? "lead together" : "are level",
        metric->is_blocking ? "blocking" : "the requests accepted",
        match->cases > 1 ? " on average" : "");
    if (match->clearly_won + match->clearly_lost > 0) {
        const bool has_won = match->clearly_won > 0;
        eon_buffer_print(lines, "Yet %s is clearly ahead of %s in %d of the %s.\n",
                         name_of(ranking, has_won ? ranking->best : ranking->second),
                         name_of(ranking, has_won ? ranking->second : ranking->best),
                         match->clearly_won + match->clearly_lost, cases);
    }
}

static void tell_leaders(eon_buffer *lines, const eon_overall_ranking *ranking,
                         const eon_metric *metric, const char *cases) {
    const eon_match *match = &ranking->matches[ranking->second];
    const char *over =
        match->cases > 1 ? eon_arena_print(lines->arena, " over %d %s", match->cases, cases) : "";
    if (match->cases == 0 && match->quiet == 0) {
        eon_buffer_print(lines, "No strategy can be called best: that needs two replications or "
                                "more, the same for each.\n");
        return;
    }
    if (match->cases == 0) {
        eon_buffer_print(lines,
                         "No strategy is best: %s blocked too few requests to be ranked. Make "
                         "longer runs, or raise the load.\n",
                         eon_name_strategies(&ranking->leaders, lines->arena));
        return;
    }
    (ranking->leaders.row_count > 1 ? tell_tie : tell_winner)(lines, ranking, metric, over, cases);
    const struct {
        int count;
        const char *reason;
    } omissions[] = {{match->quiet, "too few requests were blocked"},
                     {match->unpaired, "the strategies share fewer than two replications"},
                     {ranking->incomplete, "some strategy was not run"}};
    for (int i = 0; i < EON_COUNT(omissions); i++) {
        if (omissions[i].count > 0) {
            eon_buffer_print(lines, "That leaves out %d of the %s, where %s.\n", omissions[i].count,
                             cases, omissions[i].reason);
        }
    }
}

/* Blocking is not all that a study of failures or of ports is about. */
static void tell_second_metric(eon_buffer *lines, eon_database *database, const eon_table *rows) {
    const eon_metric *metric = eon_second_metric(rows);
    for (int first = 0; !metric->replaces_sfr && first < rows->row_count;) {
        const eon_table own = eon_table_group(rows, first, "scenario");
        metric = eon_second_metric(&own);
        first += own.row_count;
    }
    if (!metric->replaces_sfr) {
        return;
    }
    const eon_overall_ranking ranking = eon_rank_overall(database, rows, metric, lines->arena);
    const int leaders = ranking.leaders.row_count;
    if (ranking.second >= 0 && leaders < ranking.strategies.row_count) {
        eon_buffer_print(lines, "By %s, %s %s lowest.\n", metric->brief,
                         eon_name_strategies(&ranking.leaders, lines->arena),
                         leaders > 1 ? "are" : "is");
    }
}

/* The first setting in which a strategy differs from its namesake, or NULL. A sweep of a strategy's
 * key, which shows in the scenario's name, is meant. */
static const char *unswept_difference(eon_database *database, const char *scenario,
                                      eon_point_key usual, eon_arena *arena) {
    const eon_table differences = eon_results_differences(database, scenario, usual.strategy,
                                                          usual.scenario, usual.strategy, arena);
    for (int row = 0; row < differences.row_count; row++) {
        const char *key = eon_table_text(&differences, row, "key");
        if (!strstr(scenario, eon_arena_print(arena, ".%s=", key))) {
            return key;
        }
    }
    return NULL;
}

/* A strategy's name is unique only within its scenario. */
static void tell_of_namesakes(eon_buffer *lines, eon_database *database, const eon_table *rows,
                              const eon_table *strategies) {
    for (int first = 0; first < rows->row_count;) {
        const eon_table own = eon_table_group(rows, first, "scenario");
        const char *scenario = eon_table_text(&own, 0, "scenario");
        for (int i = 0; i < strategies->row_count; i++) {
            const eon_point_key usual = eon_point_of_row(strategies, i);
            const char *key = eon_table_find(&own, "strategy", usual.strategy) < 0
                                  ? NULL
                                  : unswept_difference(database, scenario, usual, lines->arena);
            if (key) {
                eon_buffer_print(lines,
                                 "Warning: %s is not the same in every scenario: its %s differs in "
                                 "'%s'. To judge one study, report on its config.\n",
                                 usual.strategy, key, scenario);
                return;
            }
        }
        first += own.row_count;
    }
}

const char *eon_verdict(eon_database *database, const eon_table *summary, eon_arena *arena) {
    int others = 0;
    const eon_table rows = judged_rows(database, summary, &others, arena);
    const eon_metric *metric = eon_main_metric(database, &rows, arena);
    const eon_overall_ranking ranking = eon_rank_overall(database, &rows, metric, arena);
    const char *cases = eon_table_group(&rows, 0, "scenario").row_count == rows.row_count ? "loads"
                        : eon_table_group(&rows, 0, "load").row_count == rows.row_count
                            ? "scenarios"
                            : "pairs of scenario and load";
    eon_buffer lines = {.arena = arena};
    if (ranking.second < 0) {
        eon_buffer_print(&lines, "%s", tell_of_one(&rows, metric, arena));
    } else {
        tell_leaders(&lines, &ranking, metric, cases);
        tell_second_metric(&lines, database, &rows);
        tell_of_namesakes(&lines, database, &rows, &ranking.strategies);
    }
    if (others > 0) {
        eon_buffer_print(&lines, "That leaves out %s judged by %s.\n",
                         eon_format_count(others, "scenario that is", "scenarios that are", arena),
                         metric->is_blocking ? "the requests accepted" : "blocking");
    }
    return eon_buffer_text(&lines);
}
