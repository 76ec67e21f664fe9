#include "store/columns.h"

#include "sim/metrics.h"

#include <string.h>

typedef struct {
    const char *name;
    const char *type;
    int format;
    bool may_be_null;
    const char *earlier; /* its value in rows from before it was added, if not NULL */
    const char *note;
} column;

typedef struct {
    eon_arena *arena;
    column *items;
    size_t count, capacity;
} column_list;

const char *eon_interval_column(const char *name, eon_arena *arena) {
    return eon_arena_print(arena, "%s_ci95", name);
}

static void add(column_list *list, column own) {
    if (EON_RESERVE(list->arena, list->items, list->capacity, list->count + 1)) {
        list->items[list->count++] = own;
    }
}

static void list_causes(column_list *list) {
    for (int cause = EON_FIRST_CAUSE; cause < EON_OUTCOME_COUNT; cause++) {
        add(list, (column){eon_cause_column(cause, list->arena), "INTEGER",
                           eon_causes[cause].format, .earlier = "0"});
    }
}

static void list_metrics(column_list *list) {
    for (const eon_metric *own = eon_metrics; own < eon_metrics + eon_metric_count; own++) {
        add(list, (column){own->name, own->is_count ? "INTEGER" : "REAL", own->format,
                           own->needs != NULL, .note = own->note});
    }
}

static void list_means(column_list *list) {
    for (const eon_metric *own = eon_metrics; own < eon_metrics + eon_metric_count; own++) {
        if (own->mean == EON_MEAN_STORED) {
            add(list, (column){own->name, "REAL", own->format, own->needs != NULL,
                               .note = own->is_count ? "in a run" : NULL});
            add(list, (column){eon_interval_column(own->name, list->arena), "REAL", own->format,
                               .may_be_null = true});
        }
    }
}

static void list_figures(column_list *list) {
    for (int cause = EON_FIRST_CAUSE; cause < EON_OUTCOME_COUNT; cause++) {
        if (eon_causes[cause].figure) {
            add(list, (column){eon_causes[cause].figure, "REAL", eon_causes[cause].format,
                               .may_be_null = true});
        }
    }
}

static const struct {
    const char *table;
    const char *mark; /* in schema.sql, in braces; NULL if format 1 has none of them */
    void (*list)(column_list *list);
} GROUPS[] = {
    {"runs", "causes}", list_causes},          {"runs", "metrics}", list_metrics},
    {"rate_blocking", "causes}", list_causes}, {"summary", "means}", list_means},
    {"requests", NULL, list_figures},
};

/* As it is added to a table that may have rows. */
static const char *later_definition(const column *own, eon_arena *arena) {
    return eon_arena_print(arena, "%s %s%s%s", own->name, own->type,
                           own->earlier ? " NOT NULL DEFAULT " : "",
                           own->earlier ? own->earlier : "");
}

int eon_columns_format(void) {
    int format = 1;
    for (int cause = EON_FIRST_CAUSE; cause < EON_OUTCOME_COUNT; cause++) {
        format = EON_MAX(format, eon_causes[cause].format);
    }
    for (int i = 0; i < eon_metric_count; i++) {
        format = EON_MAX(format, eon_metrics[i].format);
    }
    return format;
}

static void fill_in(eon_buffer *script, const char *mark, bool is_later) {
    column_list list = {.arena = script->arena};
    int group = 0;
    while (strncmp(mark, GROUPS[group].mark, strlen(GROUPS[group].mark)) != 0) {
        group++;
    }
    GROUPS[group].list(&list);
    for (const column *own = list.items; own && own < list.items + list.count; own++) {
        if (is_later && own->format > 1) {
            eon_buffer_print(script, "    %s,\n", later_definition(own, script->arena));
        } else if (!is_later && own->format == 1) {
            eon_buffer_print(script, "    %s %s%s,%s%s\n", own->name, own->type,
                             own->may_be_null ? "" : " NOT NULL", own->note ? " -- " : "",
                             own->note ? own->note : "");
        }
    }
}

/* The later columns stand where an upgrade would add them, which takes a millisecond for each. */
const char *eon_columns_fill_in(const char *script, eon_arena *arena) {
    eon_buffer filled = {.arena = arena};
    for (const char *mark = NULL; (mark = strstr(script, "    {"));
         script = strchr(mark, '\n') + 1) {
        const char *name = strchr(mark, '{') + 1;
        const bool is_later = strncmp(name, "later ", strlen("later ")) == 0;
        eon_buffer_append(&filled, script, (size_t)(mark - script));
        fill_in(&filled, name + is_later * strlen("later "), is_later);
    }
    eon_buffer_print(&filled, "%s", script);
    return eon_buffer_text(&filled);
}

void eon_columns_add_missing(eon_database *database) {
    eon_arena arena = {0};
    for (int group = 0; group < EON_COUNT(GROUPS); group++) {
        const char *table = GROUPS[group].table;
        const eon_table present =
            eon_sql_table(database, &arena, "SELECT name FROM pragma_table_info(?)",
                          EON_CELLS(eon_string(table)));
        column_list list = {.arena = &arena};
        GROUPS[group].list(&list);
        for (size_t i = 0; i < list.count; i++) {
            const column *own = &list.items[i];
            if (eon_table_find(&present, "name", own->name) < 0) {
                eon_buffer sql = {.arena = &arena};
                eon_buffer_print(&sql, "ALTER TABLE %s ADD COLUMN %s", table,
                                 later_definition(own, &arena));
                eon_database_begin(database);
                eon_sql_script(database, eon_sql_keep(database, &sql));
            }
        }
    }
    eon_arena_free(&arena);
}
