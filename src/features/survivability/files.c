#include "features/survivability/files.h"

#include "input/config/describe.h"
#include "input/equipment/table.h"
#include "input/text/times.h"

#include <stdlib.h>
#include <string.h>

/* The columns of both. */
enum {
    GROUP_OR_TIME,
    SOURCE,
    TARGET,
    DURATION,
};

typedef struct {
    const char *group;
    int link;
    eon_origin origin;
} membership;

static bool read_table(eon_named_table *table, const eon_column_form *forms, eon_key_id key,
                       const eon_config *config, eon_error *error) {
    eon_text text;
    return eon_read_named_file(&text, config, &config->plain.values[key], error) &&
           eon_named_table_read(table, forms, &text, config->warnings, error);
}

static bool read_link(int *link, const eon_named_table *table, const eon_row *row,
                      const eon_graph *graph, eon_arena *arena) {
    const eon_arc *arc = eon_table_arc(table, row, SOURCE, graph, arena);
    *link = arc ? arc->id / 2 : 0;
    return arc;
}

static int compare_memberships(const void *one, const void *other) {
    const membership *a = one;
    const membership *b = other;
    const int order = strcmp(a->group, b->group);
    return order != 0 ? order : a->link - b->link;
}

/* Returns their number. A link that a group lists twice, as in both directions, counts once. */
static int gather_groups(eon_numbers *groups, int *links, membership *lines, int count,
                         eon_buffer *warnings) {
    int found = 0;
    int lone_groups = 0;
    const membership *lone = NULL;
    qsort(lines, (size_t)count, sizeof *lines, compare_memberships);
    for (int i = 0; i < count; i++) {
        if (i == 0 || strcmp(lines[i].group, lines[i - 1].group) != 0) {
            groups[found++] = (eon_numbers){links + i, 0};
        }
        eon_numbers *own = &groups[found - 1];
        if (own->count == 0 || own->items[own->count - 1] != lines[i].link) {
            own->items[own->count++] = lines[i].link;
        }
        if (own->count == 1 &&
            (i + 1 == count || strcmp(lines[i].group, lines[i + 1].group) != 0)) {
            lone = lone_groups++ == 0 ? &lines[i] : lone;
        }
    }
    if (lone_groups == 1) {
        eon_warn(warnings, lone->origin, "the group '%.60s' has only this link", lone->group);
    } else if (lone_groups > 1) {
        eon_warn(warnings, lone->origin,
                 "the group '%.60s' has only this link, and is one of %d groups of a single link",
                 lone->group, lone_groups);
    }
    return found;
}

static bool read_groups(eon_numbers **groups, int *group_count, const eon_graph *graph,
                        const eon_config *config, eon_error *error) {
    const eon_column_form forms[] = {
        [GROUP_OR_TIME] = {"group",
                           EON_WORDS("group", "SRLG", "SRG", "risk", "duct", "conduit", "name",
                                     "id"),
                           NULL, false},
        [SOURCE] = {"source", eon_source_words, NULL, false},
        [TARGET] = {"target", eon_target_words, NULL, false},
        {0},
    };
    eon_arena *arena = config->arena;
    eon_named_table table;
    if (!read_table(&table, forms, EON_KEY_RISK_GROUPS, config, error)) {
        return false;
    }
    const int count = (int)(table.end - table.rows);
    if (count > EON_MAX_GROUP_LINES) {
        return eon_reject(error, table.rows[EON_MAX_GROUP_LINES].origin,
                          "the risk groups have more than %d lines; use fewer",
                          EON_MAX_GROUP_LINES);
    }
    membership *lines = EON_NEW(arena, membership, count);
    int *links = EON_NEW(arena, int, count);
    *groups = EON_NEW(arena, eon_numbers, count);
    if (arena->failed) {
        return eon_out_of_memory(error);
    }
    membership *next = lines;
    for (const eon_row *row = table.rows; row < table.end; row++) {
        *next = (membership){eon_table_field(&table, row, GROUP_OR_TIME), .origin = row->origin};
        if (*next->group == '\0' || eon_is_error_value(next->group)) {
            return eon_reject(error, row->origin, "this line has no group; name it, or write none");
        }
        if (!read_link(&next->link, &table, row, graph, arena)) {
            return false;
        }
        next += eon_find_word(next->group, EON_WORDS("none", "no", "-", "--", "–", "n/a", "na",
                                                     "nan", "null")) < 0;
    }
    *group_count = gather_groups(*groups, links, lines, (int)(next - lines), config->warnings);
    return true;
}

bool eon_read_risks(eon_risks *risks, eon_description *description, const eon_graph *graph,
                    const eon_config *config, eon_error *error) {
    eon_numbers *groups = NULL;
    int count = 0;
    if (config->plain.values[EON_KEY_RISK_GROUPS].given &&
        !read_groups(&groups, &count, graph, config, error)) {
        return false;
    }
    *risks = eon_risks_create(graph->link_count, groups, count, config->arena);
    if (config->arena->failed) {
        return eon_out_of_memory(error);
    }
    eon_digest digest = eon_digest_start();
    for (const eon_numbers *own = risks->links; own < risks->links + risks->count; own++) {
        eon_digest_add(&digest, &own->count, sizeof own->count);
        eon_digest_add(&digest, own->items, (size_t)own->count * sizeof *own->items);
    }
    if (count > 0) {
        eon_describe_digest(description, "risk_contents", digest, config->arena);
    }
    return true;
}

static int compare_changes(const void *one, const void *other) {
    const eon_scripted_change *a = one;
    const eon_scripted_change *b = other;
    return a->time != b->time   ? (a->time > b->time) - (a->time < b->time)
           : a->link != b->link ? a->link - b->link
                                : a->sign - b->sign;
}

static bool check_units(const eon_named_table *table, eon_buffer *warnings) {
    if (!table->header) {
        return true;
    }
    const double time =
        eon_mentioned_time_unit(eon_table_field(table, table->header, GROUP_OR_TIME)).value;
    const double duration =
        eon_mentioned_time_unit(eon_table_field(table, table->header, DURATION)).value;
    if (time > 0 || duration > 0) {
        eon_warn(warnings, table->header->origin,
                 "the header's unit is not converted: times and durations are taken to be in that "
                 "of the holding times");
    }
    return time == 0 || duration == 0 || time == duration ||
           eon_reject(table->error, table->header->origin,
                      "the time and the duration have different units; give both in that of the "
                      "holding times");
}

bool eon_read_failure_script(eon_failures *failures, eon_description *description,
                             const eon_graph *graph, const eon_config *config, eon_error *error) {
    const eon_column_form forms[] = {
        [GROUP_OR_TIME] = {"time", EON_WORDS("time", "start", "when", "at"),
                           EON_WORDS("repair", "duration", "end", "node", "down"), false},
        [SOURCE] = {"source", eon_source_words, EON_WORDS("time"), false},
        [TARGET] = {"target", eon_target_words, EON_WORDS("time"), false},
        [DURATION] = {"duration", EON_WORDS("duration", "downtime", "outage"),
                      EON_WORDS("start", "begin", "end", "until", "from", "to", "id"), false},
        {0},
    };
    eon_named_table table;
    if (!read_table(&table, forms, EON_KEY_FAILURE_FILE, config, error) ||
        !check_units(&table, config->warnings)) {
        return false;
    }
    const size_t count = 2 * (size_t)(table.end - table.rows);
    eon_scripted_change *changes = EON_NEW(config->arena, eon_scripted_change, count);
    if (!changes) {
        return eon_out_of_memory(error);
    }
    eon_scripted_change *next = changes;
    for (const eon_row *row = table.rows; row < table.end; row++) {
        double time = 0;
        double duration = 0;
        int link = 0;
        if (!eon_table_real(&table, row, GROUP_OR_TIME, 0, 1e15, &time) ||
            !read_link(&link, &table, row, graph, config->arena) ||
            !eon_table_real(&table, row, DURATION, 1e-12, 1e15, &duration)) {
            return false;
        }
        *next++ = (eon_scripted_change){time + 0.0, link, 1};
        *next++ = (eon_scripted_change){time + duration, link, -1};
    }
    qsort(changes, count, sizeof *changes, compare_changes);
    eon_digest digest = eon_digest_start();
    eon_digest_add(&digest, changes, count * sizeof *changes);
    eon_describe_digest(description, "failure_contents", digest, config->arena);
    *failures = (eon_failures){.script = changes, .script_length = count};
    return true;
}
