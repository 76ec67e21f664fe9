#include "store/catalogue.h"

#include "base/version.h"

#include <string.h>

static const char *name_in(eon_table table) {
    return table.row_count > 0 ? eon_table_text(&table, 0, "name") : NULL;
}

const char *eon_catalogue_find_scenario(eon_database *database, const eon_description *description,
                                        eon_arena *arena) {
    return name_in(eon_sql_table(database, arena,
                                 "SELECT scenario AS name FROM scenarios WHERE fingerprint = ?",
                                 EON_CELLS(eon_string(description->fingerprint.hex))));
}

const char *eon_catalogue_find_strategy(eon_database *database, const char *scenario,
                                        const eon_description *description, eon_arena *arena) {
    return name_in(eon_sql_table(
        database, arena,
        "SELECT strategy AS name FROM strategies WHERE scenario = ? AND fingerprint = ?",
        EON_CELLS(eon_string(scenario), eon_string(description->fingerprint.hex))));
}

const char *eon_catalogue_plain_name(const char *name, eon_arena *arena) {
    const char *mark = strrchr(name, '#');
    const bool numbered = mark && mark > name && mark[-1] == ' ' && mark[1] != '\0' &&
                          mark[1 + strspn(mark + 1, "0123456789")] == '\0';
    return numbered ? eon_arena_print(arena, "%.*s", (int)(mark - 1 - name), name) : name;
}

const char *eon_catalogue_free_name(eon_database *database, const char *scenario,
                                    const char *wanted, eon_arena *arena) {
    const char *is_taken = scenario
                               ? "SELECT 1 FROM strategies WHERE scenario = ?1 AND strategy = ?2"
                               : "SELECT 1 FROM scenarios WHERE scenario = ?2";
    const char *name = wanted;
    for (int number = 2;
         eon_sql_integer(database, is_taken, EON_CELLS(eon_string(scenario), eon_string(name)));
         number++) {
        name = eon_arena_print(arena, "%s #%d", wanted, number);
    }
    return name;
}

static void add_settings(eon_database *database, const char *scenario, const char *strategy,
                         const eon_description *description) {
    for (size_t i = 0; i < description->count; i++) {
        const eon_setting *setting = &description->settings[i];
        eon_sql_run(database, "INSERT INTO settings VALUES (?, ?, ?, ?)",
                    EON_CELLS(eon_string(scenario), eon_string(strategy), eon_string(setting->key),
                              eon_string(setting->value)));
    }
}

/* A conflict graph has no nodes. */
static const char *add_scenario(eon_database *database, const eon_description *description,
                                const char *kind, int nodes, int links, eon_arena *arena) {
    const char *name = eon_catalogue_free_name(database, NULL, description->name, arena);
    eon_sql_run(
        database,
        "INSERT INTO scenarios (scenario, fingerprint, kind, nodes, links, topology) "
        "VALUES (?, ?, ?, ?, ?, ?)",
        EON_CELLS(eon_string(name), eon_string(description->fingerprint.hex), eon_string(kind),
                  nodes > 0 ? eon_integer(nodes) : eon_null(),
                  nodes > 0 ? eon_integer(links) : eon_null(),
                  eon_string(nodes > 0 ? eon_arena_print(arena, "%s%s", description->topology,
                                                         description->positions)
                                       : NULL)));
    add_settings(database, name, "", description);
    return name;
}

const char *eon_catalogue_add_scenario(eon_database *database, const eon_outline *outline,
                                       eon_arena *arena) {
    const char *name =
        add_scenario(database, &outline->description, "run", outline->nodes, outline->links, arena);
    eon_sql_run(
        database,
        "UPDATE scenarios SET (slots, narrowest_block, combinations, left_out, bbp_weight, "
        "bitrate_weight, cores, bands) = (?, ?, ?, ?, ?, ?, nullif(?, 0), ?) WHERE scenario = ?",
        EON_CELLS(eon_integer(outline->slots), eon_integer(outline->narrowest_block),
                  eon_integer(outline->combinations), eon_integer(outline->left_out),
                  eon_real(outline->bbp_weight), eon_real(outline->bitrate_weight),
                  eon_integer(outline->cores), eon_string(outline->bands), eon_string(name)));
    return name;
}

bool eon_catalogue_lacks_caveat(eon_database *database, const char *scenario,
                                const eon_outline *outline) {
    return *outline->caveat &&
           !eon_sql_integer(
               database, "SELECT 1 FROM settings WHERE scenario = ? AND strategy = '' AND key = ?",
               EON_CELLS(eon_string(scenario), eon_string(EON_CAVEAT_KEY)));
}

void eon_catalogue_add_caveat(eon_database *database, const char *scenario,
                              const eon_outline *outline) {
    eon_setting caveat = {EON_CAVEAT_KEY, outline->caveat};
    if (eon_catalogue_lacks_caveat(database, scenario, outline)) {
        add_settings(database, scenario, "", &(eon_description){.settings = &caveat, .count = 1});
    }
}

const char *eon_catalogue_add_static(eon_database *database, const eon_description *description,
                                     const char *kind, const eon_network *network,
                                     eon_arena *arena) {
    const char *name = eon_catalogue_find_scenario(database, description, arena);
    return name
               ? name
               : add_scenario(database, description, kind, network ? network->graph->node_count : 0,
                              network ? network->graph->link_count : 0, arena);
}

const char *eon_catalogue_add_strategy(eon_database *database, const char *scenario,
                                       const eon_description *description, eon_arena *arena) {
    const char *name = eon_catalogue_free_name(database, scenario, description->name, arena);
    eon_sql_run(database, "INSERT INTO strategies VALUES (NULL, ?, ?, ?)",
                EON_CELLS(eon_string(scenario), eon_string(name),
                          eon_string(description->fingerprint.hex)));
    add_settings(database, scenario, name, description);
    return name;
}

int64_t eon_catalogue_add_study(eon_database *database, const eon_provenance *study) {
    const eon_cell row[] = {eon_string(EON_VERSION), eon_string(study->config_path),
                            eon_string(study->config_text), eon_string(study->overrides)};
#define SAME "FROM studies WHERE (version, config_path, config_text, overrides) = (?1, ?2, ?3, ?4)"
    eon_sql_run(database,
                "INSERT INTO studies SELECT NULL, datetime('now'), ?1, ?2, ?3, ?4"
                " WHERE NOT EXISTS (SELECT 1 " SAME ")",
                row, EON_COUNT(row));
    return eon_sql_integer(database, "SELECT id " SAME, row, EON_COUNT(row));
}
