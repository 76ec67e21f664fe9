#include "report/tables/findings.h"

#include "base/buffer.h"
#include "report/tables/compare.h"
#include "report/tables/format.h"

enum {
    MOST_LOADS_TOLD = 12
};

/* The row with the least in that column times `sign`, passing over one unless it is -1. */
static int best_row(const eon_table *rows, const char *column, int sign, int except) {
    int best = -1;
    for (int row = 0; row < rows->row_count; row++) {
        if (row != except && (best < 0 || sign * eon_table_number(rows, row, column) <
                                              sign * eon_table_number(rows, best, column))) {
            best = row;
        }
    }
    return best;
}

static int least_row(const eon_table *rows, const char *column, int except) {
    return best_row(rows, column, 1, except);
}

static const char *no_winner(eon_comparison found) {
    return found.pairs < 2 ? "too few replications to choose" : "no significant difference";
}

static void tell_accepted(eon_buffer *lines, eon_database *database, const eon_table *rows) {
    eon_arena *arena = lines->arena;
    const int best = best_row(rows, "accepted", -1, -1);
    const int second = best_row(rows, "accepted", -1, best);
    const eon_point_key point = eon_point_of_row(rows, best);
    eon_buffer_print(lines, "%s accepts %s requests", point.strategy,
                     eon_format_interval(eon_table_number(rows, best, "accepted"),
                                         eon_table_number(rows, best, "accepted_ci95"), arena));
    if (second >= 0) {
        const char *rival = eon_table_text(rows, second, "strategy");
        const eon_comparison found =
            eon_compare_point(database, point, rival, eon_metric_named("accepted"), arena);
        if (found.significant && found.difference > 0) {
            eon_buffer_print(lines, ": %s more than the next best, %s",
                             eon_format_interval(found.difference, found.difference_ci95, arena),
                             rival);
        } else {
            eon_buffer_print(lines, "; %s is next, with %s between them", rival, no_winner(found));
        }
    }
    eon_buffer_print(lines, ".\n");
}

static void tell_load(eon_buffer *lines, eon_database *database, const eon_table *rows) {
    eon_arena *arena = lines->arena;
    const int best = least_row(rows, "bbp", -1);
    const int second = least_row(rows, "bbp", best);
    const eon_point_key point = eon_point_of_row(rows, best);
    const char *bbp = eon_format_blocking(eon_table_number(rows, best, "bbp"),
                                          eon_table_number(rows, best, "bbp_ci95"), arena);
    eon_buffer_print(lines, "At %g Erlang, ", point.load);
    if (second < 0) {
        eon_buffer_print(lines, "%s has a BBP of %s.\n", point.strategy, bbp);
        return;
    }
    const char *rival = eon_table_text(rows, second, "strategy");
    const eon_comparison found =
        eon_compare_point(database, point, rival, eon_metric_named("bbp"), arena);
    if (eon_table_number(rows, second, "blocked") == 0) {
        eon_buffer_print(lines,
                         "neither %s nor %s blocked anything (BBP %s), so longer runs are needed "
                         "to rank them.\n",
                         point.strategy, rival, bbp);
    } else if (eon_table_number(rows, second, "blocked") < EON_FEW_BLOCKED) {
        eon_buffer_print(
            lines, "%s (BBP %s) and %s blocked too few requests to be ranked; make longer runs.\n",
            point.strategy, bbp, rival);
    } else if (found.significant && found.difference < 0) {
        eon_buffer_print(lines, "%s blocks least (BBP %s): %s%% less than the next best, %s.\n",
                         point.strategy, bbp,
                         eon_format_interval(-100 * found.difference / found.baseline,
                                             100 * found.difference_ci95 / found.baseline, arena),
                         rival);
    } else {
        eon_buffer_print(lines, "%s (BBP %s) and %s block least, with %s between them.\n",
                         point.strategy, bbp, rival, no_winner(found));
    }
}

const char *eon_findings(eon_database *database, const eon_table *rows, eon_arena *arena) {
    eon_buffer lines = {.arena = arena};
    const bool is_incremental = !eon_main_metric(database, rows, arena)->is_blocking;
    int loads = 0;
    for (int first = 0; first < rows->row_count; loads++) {
        first += eon_table_group(rows, first, "load").row_count;
    }
    const int stride = (loads + MOST_LOADS_TOLD - 1) / MOST_LOADS_TOLD;
    for (int first = 0; first < rows->row_count;) {
        const eon_table at_load = eon_table_group(rows, first, "load");
        if (--loads % stride == 0) {
            (is_incremental ? tell_accepted : tell_load)(&lines, database, &at_load);
        }
        if (loads == 0 && at_load.row_count > 1) {
            const int tidiest = least_row(&at_load, "sfr", -1);
            const int fastest = least_row(&at_load, "act_ns", -1);
            eon_buffer_print(
                &lines,
                "At that load, %s has the lowest SFR (%.4f), and %s decides fastest (%s a "
                "request).\n",
                eon_table_text(&at_load, tidiest, "strategy"),
                eon_table_number(&at_load, tidiest, "sfr"),
                eon_table_text(&at_load, fastest, "strategy"),
                eon_format_duration(1e-9 * eon_table_number(&at_load, fastest, "act_ns"), arena));
        }
        first += at_load.row_count;
    }
    return eon_buffer_text(&lines);
}
