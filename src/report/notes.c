#include "report/notes.h"

#include "report/format.h"
#include "traffic/generator.h"

#include <string.h>

static const char *setting_of(const eon_table *settings, const char *key) {
    for (int row = 0; row < settings->row_count; row++) {
        if (strcmp(eon_table_text(settings, row, "key"), key) == 0) {
            return eon_table_text(settings, row, "value");
        }
    }
    return "";
}

const char *eon_scenario_headline(eon_database *database, const char *scenario, eon_arena *arena) {
    const eon_table facts = eon_results_scenario(database, scenario, arena);
    const eon_table settings = eon_results_settings(database, scenario, "", arena);
    return eon_arena_print(
        arena, "%.0f nodes, %s, %s (%s), %s requests a run", eon_table_number(&facts, 0, "nodes"),
        eon_format_count(eon_table_number(&facts, 0, "links"), "link", "links", arena),
        eon_format_count(eon_table_number(&facts, 0, "slots"), "slot", "slots", arena),
        setting_of(&settings, "network.spectrum"), setting_of(&settings, "run.requests"));
}

/* "name" for "name #2", and NULL for a name without such a number. */
static const char *original_of(const char *name, eon_arena *arena) {
    const char *mark = strrchr(name, '#');
    const bool numbered = mark && mark > name && mark[-1] == ' ' && mark[1] != '\0' &&
                          mark[1 + strspn(mark + 1, "0123456789")] == '\0';
    return numbered ? eon_arena_print(arena, "%.*s", (int)(mark - 1 - name), name) : NULL;
}

static void note_differences(eon_buffer *notes, const char *name, const char *original,
                             const eon_table *differences, bool other_topology) {
    eon_buffer list = {.arena = notes->arena};
    if (other_topology) {
        eon_buffer_print(&list, "the topology's links");
    }
    for (int row = 0; row < differences->row_count; row++) {
        const char *value = eon_table_text(differences, row, "value");
        const char *other = eon_table_text(differences, row, "other");
        eon_buffer_join(&list, "; ",
                        eon_arena_print(notes->arena, "%s = %.60s, not %.60s",
                                        eon_table_text(differences, row, "key"),
                                        *value ? value : "unset", *other ? other : "unset"));
    }
    eon_buffer_print(notes, "'%s' differs from '%s' in: %s.\n", name, original,
                     eon_buffer_text(&list));
}

static bool appears_earlier(const eon_table *summary, int row) {
    const char *strategy = eon_table_text(summary, row, "strategy");
    while (--row >= 0 && strcmp(eon_table_text(summary, row, "strategy"), strategy) != 0) {
    }
    return row >= 0;
}

static void note_renamings(eon_buffer *notes, eon_database *database, const eon_table *summary) {
    eon_arena *arena = notes->arena;
    const char *scenario = eon_table_text(summary, 0, "scenario");
    const char *original = original_of(scenario, arena);
    if (original) {
        const eon_table differences =
            eon_results_differences(database, scenario, "", original, "", arena);
        note_differences(notes, scenario, original, &differences,
                         !eon_results_same_topology(database, scenario, original));
    }
    for (int row = 0; row < summary->row_count; row++) {
        const char *strategy = eon_table_text(summary, row, "strategy");
        original = original_of(strategy, arena);
        if (original && !appears_earlier(summary, row)) {
            const eon_table differences =
                eon_results_differences(database, scenario, strategy, scenario, original, arena);
            note_differences(notes, strategy, original, &differences, false);
        }
    }
}

void eon_note_traffic(eon_buffer *notes, double left_out, double combinations, bool truncated) {
    if (left_out > 0) {
        eon_buffer_print(notes,
                         "%.0f of %.0f combinations of source, target and rate are left out, as no "
                         "path could serve them; the others share the load.\n",
                         left_out, combinations);
    }
    if (truncated) {
        eon_buffer_print(notes,
                         "Holding times are truncated, so the real load is %.3f of that stated.\n",
                         EON_TRUNCATED_MEAN);
    }
}

const char *eon_scenario_notes(eon_database *database, const eon_table *summary, eon_arena *arena) {
    const char *scenario = eon_table_text(summary, 0, "scenario");
    const eon_table facts = eon_results_scenario(database, scenario, arena);
    const eon_table settings = eon_results_settings(database, scenario, "", arena);
    eon_buffer notes = {.arena = arena};
    note_renamings(&notes, database, summary);
    eon_note_traffic(&notes, eon_table_number(&facts, 0, "left_out"),
                     eon_table_number(&facts, 0, "combinations"),
                     strcmp(setting_of(&settings, "traffic.holding"), "truncated") == 0);
    return eon_buffer_text(&notes);
}
