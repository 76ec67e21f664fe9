#include "report/tables/notes.h"

#include "base/warnings.h"
#include "features/features.h"
#include "report/tables/format.h"
#include "store/catalogue.h"

#include <string.h>

static const char *spectrum_of(const eon_table *facts, eon_arena *arena) {
    const double cores = eon_table_number(facts, 0, "cores");
    const char *bands = eon_table_text(facts, 0, "bands");
    const char *slots =
        eon_format_count(eon_table_number(facts, 0, "slots"), "slot", "slots", arena);
    slots = *bands
                ? eon_arena_print(arena, "%s in %.*s", slots,
                                  (int)(strchr(bands, ',') ? strlen(bands) : strcspn(bands, " ")),
                                  bands)
                : slots;
    return cores > 1 ? eon_arena_print(arena, "%.0f cores of %s", cores, slots) : slots;
}

const char *eon_scenario_headline(eon_database *database, const char *scenario, eon_arena *arena) {
    const eon_table facts = eon_results_scenario(database, scenario, arena);
    const char *blocks = eon_results_setting(database, scenario, "run.stop_after_blocks", arena);
    return eon_arena_print(
        arena, "%.0f nodes, %s, %s (%s), %s%s a run", eon_table_number(&facts, 0, "nodes"),
        eon_format_count(eon_table_number(&facts, 0, "links"), "link", "links", arena),
        spectrum_of(&facts, arena),
        eon_results_setting(database, scenario, "network.spectrum", arena),
        *blocks ? blocks : eon_results_setting(database, scenario, "run.requests", arena),
        *blocks ? " blocked to end" : " requests");
}

/* "name" for "name #2", and NULL for a name without such a number. */
static const char *original_of(const char *name, eon_arena *arena) {
    const char *plain = eon_catalogue_plain_name(name, arena);
    return strcmp(plain, name) == 0 ? NULL : plain;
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
        if (strcmp(eon_table_text(differences, row, "key"), "trace_revision") == 0) {
            eon_buffer_join(&list, "; ",
                            "a correction to the trace's load, and to ties in its times");
            continue;
        }
        eon_buffer_join(&list, "; ",
                        eon_arena_print(notes->arena, "%s = %.60s, not %.60s",
                                        eon_table_text(differences, row, "key"),
                                        *value ? value : "unset", *other ? other : "unset"));
    }
    eon_buffer_print(notes, "'%s' differs from '%s' in: %s.\n", name, original,
                     eon_buffer_text(&list));
}

static void note_renamings(eon_buffer *notes, eon_database *database, const eon_table *summary) {
    eon_arena *arena = notes->arena;
    const char *scenario = eon_table_text(summary, 0, "scenario");
    const char *original = original_of(scenario, arena);
    /* A plan of that name has little to compare. */
    if (original && *eon_results_setting(database, original, "run.seed", arena)) {
        const eon_table differences =
            eon_results_differences(database, scenario, "", original, "", arena);
        note_differences(notes, scenario, original, &differences,
                         !eon_results_same_topology(database, scenario, original));
    }
    for (int row = 0; row < summary->row_count; row++) {
        const char *strategy = eon_table_text(summary, row, "strategy");
        original = original_of(strategy, arena);
        /* The original may have been forgotten. */
        if (original && eon_table_find(summary, "strategy", strategy) == row &&
            eon_results_settings(database, scenario, original, arena).row_count > 0) {
            const eon_table differences =
                eon_results_differences(database, scenario, strategy, scenario, original, arena);
            note_differences(notes, strategy, original, &differences, false);
        }
    }
}

static void note_traffic(eon_buffer *notes, const char *caveat, double left_out,
                         double combinations, bool truncated) {
    if (left_out > 0) {
        eon_buffer_print(notes,
                         "%.0f of %.0f combinations of source, target and rate are left out, as no "
                         "path could serve them; the others share the load.\n",
                         left_out, combinations);
    }
    if (*caveat) {
        eon_buffer_print(notes, "%s%s\n", left_out > 0 ? "Warning: " : "", caveat);
    }
    if (truncated) {
        eon_buffer_print(notes,
                         "Holding times are truncated, so the real load is %.3f of that stated.\n",
                         EON_TRUNCATED_MEAN);
    }
}

const char *eon_outline_notes(const eon_outline *outline, eon_arena *arena) {
    eon_buffer notes = {.arena = arena};
    note_traffic(&notes, outline->caveat, outline->has_trace ? 0 : (double)outline->left_out,
                 (double)outline->combinations, outline->holding.kind == EON_HOLDING_TRUNCATED);
    return eon_buffer_text(&notes);
}

/* A trace asks for what it lists, so nothing of it is left out. */
static double count_left_out(eon_database *database, const char *scenario, eon_arena *arena) {
    const eon_table facts = eon_results_scenario(database, scenario, arena);
    return *eon_results_setting(database, scenario, "traffic.trace", arena)
               ? 0
               : eon_table_number(&facts, 0, "left_out");
}

static const char *stored_caveat(eon_database *database, const char *scenario, eon_arena *arena) {
    const char *caveat = eon_results_setting(database, scenario, EON_CAVEAT_KEY, arena);
    return *caveat || count_left_out(database, scenario, arena) == 0
               ? caveat
               : "the blocking does not count the traffic that is left out, which may be much of "
                 "what was asked for. To see how much, run the config again; no run is repeated.";
}

void eon_warn_of_left_out(eon_buffer *warnings, eon_database *database, const eon_table *summary) {
    for (int first = 0; first < summary->row_count;
         first += eon_table_group(summary, first, "scenario").row_count) {
        const char *scenario = eon_table_text(summary, first, "scenario");
        if (count_left_out(database, scenario, warnings->arena) > 0) {
            eon_warn(warnings, (eon_origin){scenario, 0}, "%s",
                     stored_caveat(database, scenario, warnings->arena));
        }
    }
}

static void note_capacities(eon_buffer *notes, eon_table found) {
    for (int row = 0; row < found.row_count; row++) {
        eon_buffer_print(
            notes, "%s reaches a BBP of %g at %s Erlang.\n",
            eon_table_text(&found, row, "strategy"), eon_table_number(&found, row, "target_bbp"),
            eon_format_interval(eon_table_number(&found, row, "load"),
                                eon_table_number(&found, row, "load_ci95"), notes->arena));
    }
}

const char *eon_scenario_notes(eon_database *database, const eon_table *summary, eon_arena *arena) {
    const char *scenario = eon_table_text(summary, 0, "scenario");
    const eon_table facts = eon_results_scenario(database, scenario, arena);

    eon_buffer notes = {.arena = arena};
    note_renamings(&notes, database, summary);
    const char *lengths = eon_results_setting(database, scenario, "lengths", arena);
    if (*lengths) {
        eon_buffer_print(&notes, "Link lengths: %s.\n", lengths);
    }
    if (*eon_results_setting(database, scenario, "link_contents", arena)) {
        eon_buffer_print(&notes, "Each link has the slots, bands and cores that the topology gives "
                                 "it, so some may have fewer than the line above says.\n");
    }
    eon_features_note(&notes, database, scenario);
    note_capacities(&notes, eon_results_capacities(database, scenario, arena));
    const bool is_trace = *eon_results_setting(database, scenario, "traffic.trace", arena);
    if (is_trace) {
        eon_buffer_print(&notes, "The requests come from a trace; its load is as measured, or 0 if "
                                 "that is unbounded.\n");
    }
    note_traffic(&notes, stored_caveat(database, scenario, arena),
                 count_left_out(database, scenario, arena),
                 eon_table_number(&facts, 0, "combinations"),
                 strcmp(eon_results_setting(database, scenario, "traffic.holding", arena),
                        "truncated") == 0);
    const eon_table missing = eon_results_missing(database, scenario, arena);
    if (missing.row_count > 0) {
        eon_buffer_print(&notes, "Unfinished: runs are missing at %s.\n",
                         eon_format_count(missing.row_count, "point", "points", arena));
    }
    return eon_buffer_text(&notes);
}
