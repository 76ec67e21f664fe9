#include "report/page/rate_picture.h"

#include "report/page/html.h"
#include "report/tables/format.h"
#include "store/columns.h"

enum {
    MOST_GROUPS = 6 /* of rates, for one strategy */
};

typedef struct {
    const char *name;                  /* NULL past the last group */
    double blocked[EON_OUTCOME_COUNT]; /* the share of its requests, by cause */
    double all_blocked;
} group;

typedef struct {
    int each[EON_OUTCOME_COUNT];
    int count;
} cause_list;

/* Those that can occur there. */
static cause_list causes_in(eon_database *database, const eon_table *rows, eon_arena *arena) {
    const char *scenario = eon_table_text(rows, 0, "scenario");
    cause_list causes = {.count = 0};
    for (int cause = EON_FIRST_CAUSE; cause < EON_OUTCOME_COUNT; cause++) {
        const char *key = eon_causes[cause].key;
        bool can_occur = !key || *eon_results_setting(database, scenario, key, arena);
        for (int row = 0; !can_occur && row < rows->row_count; row++) {
            const eon_table settings = eon_results_settings(
                database, scenario, eon_table_text(rows, row, "strategy"), arena);
            can_occur = eon_table_find(&settings, "key", key) >= 0;
        }
        if (can_occur) {
            causes.each[causes.count++] = cause;
        }
    }
    return causes;
}

const char *eon_cause_styles(eon_arena *arena) {
    eon_buffer styles = {.arena = arena};
    for (int cause = EON_FIRST_CAUSE; cause < EON_OUTCOME_COUNT; cause++) {
        eon_buffer_print(&styles, ".for-%s { background: %s; }\n", eon_causes[cause].name,
                         eon_causes[cause].colour);
    }
    return eon_buffer_text(&styles);
}

static void pool_rates(const eon_table *rates, group groups[MOST_GROUPS], eon_arena *arena) {
    const int stride = (rates->row_count + MOST_GROUPS - 1) / MOST_GROUPS;
    for (int first = 0; first < rates->row_count; first += stride, groups++) {
        const int last = EON_MIN(first + stride, rates->row_count) - 1;
        double requests = 0;
        for (int row = first; row <= last; row++) {
            requests += eon_table_number(rates, row, "requests");
        }
        for (int cause = EON_FIRST_CAUSE; cause < EON_OUTCOME_COUNT; cause++) {
            const char *column = eon_cause_column(cause, arena);
            for (int row = first; row <= last; row++) {
                groups->blocked[cause] += eon_table_number(rates, row, column) / fmax(requests, 1);
            }
            groups->all_blocked += groups->blocked[cause];
        }
        groups->name = eon_arena_print(arena, "%g", eon_table_number(rates, first, "gbps"));
        if (last > first) {
            groups->name = eon_arena_print(arena, "%s to %g", groups->name,
                                           eon_table_number(rates, last, "gbps"));
        }
    }
}

static void write_group(eon_buffer *page, const char *strategy, const group *own,
                        const cause_list *causes, double longest) {
    eon_buffer bars = {.arena = page->arena};
    eon_buffer_print(page, "<tr><td>%s</td><td>%s</td>", eon_html_escape(strategy, page->arena),
                     own->name);
    for (int i = 0; i < causes->count; i++) {
        const int cause = causes->each[i];
        eon_buffer_print(page, "<td>%s</td>",
                         eon_format_number(own->blocked[cause], 3, page->arena));
        eon_buffer_print(&bars, "<i class=\"for-%s\" style=\"width:%.2f%%\"></i>",
                         eon_causes[cause].name, 99 * own->blocked[cause] / longest);
    }
    eon_buffer_print(page, "<td class=\"bars\">%s</td></tr>\n", eon_buffer_text(&bars));
}

void eon_draw_rates(eon_buffer *page, eon_database *database, const eon_table *rows) {
    const cause_list causes = causes_in(database, rows, page->arena);
    group *groups = EON_NEW(page->arena, group, rows->row_count * MOST_GROUPS);
    double longest = 1e-300;
    for (int row = 0; groups && row < rows->row_count; row++) {
        const eon_table rates =
            eon_results_rates(database, eon_point_of_row(rows, row), page->arena);
        pool_rates(&rates, groups + row * MOST_GROUPS, page->arena);
        for (int i = row * MOST_GROUPS; i < (row + 1) * MOST_GROUPS; i++) {
            longest = fmax(longest, groups[i].all_blocked);
        }
    }
    eon_buffer headings = {.arena = page->arena};
    eon_buffer_print(page, "<p class=\"legend\">The share of requests blocked for");
    for (int i = 0; i < causes.count; i++) {
        const int cause = causes.each[i];
        eon_buffer_print(page, " <i class=\"for-%s\"></i>%s", eon_causes[cause].name,
                         eon_causes[cause].name);
        eon_buffer_print(&headings, "<th>%s</th>", eon_causes[cause].name);
    }
    eon_buffer_print(page,
                     "</p>\n<div class=\"scroll\"><table "
                     "class=\"rates\">\n<tr><th>strategy</th><th>Gb/s</th>%s<th></th></tr>\n",
                     eon_buffer_text(&headings));
    for (int i = 0; groups && i < rows->row_count * MOST_GROUPS; i++) {
        if (groups[i].name) {
            write_group(
                page, i % MOST_GROUPS == 0 ? eon_table_text(rows, i / MOST_GROUPS, "strategy") : "",
                &groups[i], &causes, longest);
        }
    }
    eon_buffer_print(page, "</table></div>\n");
}
