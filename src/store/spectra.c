#include "store/spectra.h"

#include "network/slots.h"
#include "store/schema.h"

static void add_run(eon_buffer *list, int first, int slots) {
    eon_buffer_print(list, "%s[%d,%d]", list->length > 0 ? "," : "", first, slots);
}

/* Without memory the text is null, which the table refuses. */
static eon_cell as_json(const eon_buffer *list) {
    const char *text = eon_arena_print(list->arena, "[%s]", eon_buffer_text(list));
    return eon_string(list->arena->failed ? NULL : text);
}

static eon_cell blocks_of(eon_final_spectrum drawn, int fibre, int layer, eon_arena *arena) {
    const uint16_t *widths = eon_final_row(drawn, fibre, layer);
    eon_buffer list = {.arena = arena};
    for (int slot = 0; slot < drawn.slots; slot++) {
        if (widths[slot] > 0) {
            add_run(&list, slot, widths[slot]);
        }
    }
    return as_json(&list);
}

static eon_cell unusable_of(const uint64_t *usable, int slots, eon_arena *arena) {
    eon_buffer list = {.arena = arena};
    for (int slot = 0; (slot = eon_slots_next(usable, slot, slots, false)) < slots;) {
        const int end = eon_slots_next(usable, slot, slots, true);
        add_run(&list, slot, end - slot);
        slot = end;
    }
    return as_json(&list);
}

static void add_fibre(eon_database *database, int64_t id, const eon_layers *layers,
                      eon_final_spectrum drawn, int fibre) {
    eon_arena arena = {0};
    if (!layers) {
        eon_sql_run(
            database, "INSERT INTO spectrum VALUES (?, ?, ?)",
            EON_CELLS(eon_integer(id), eon_integer(fibre), blocks_of(drawn, fibre, 0, &arena)));
    }
    for (int layer = 0; layers && layer < eon_layer_count(layers); layer++) {
        const eon_band *band = &layers->bands[layer / layers->cores];
        eon_sql_run(
            database, "INSERT INTO core_spectrum VALUES (?, ?, ?, ?, ?, ?)",
            EON_CELLS(eon_integer(id), eon_integer(fibre), eon_string(band->name),
                      eon_integer(layer % layers->cores), blocks_of(drawn, fibre, layer, &arena),
                      unusable_of(eon_usable_slots(layers, layer, fibre), band->slots, &arena)));
    }
    eon_arena_free(&arena);
}

/* A layer has a row for its first modulation even if nothing used it, so that its slots count. */
static void add_use(eon_database *database, int64_t id, const eon_layers *layers,
                    const eon_result *result, int layer) {
    int64_t usable = 0;
    for (int fibre = 0; fibre < layers->fibre_count; fibre++) {
        usable += eon_usable_count(layers, layer, fibre);
    }
    for (int i = 0; usable > 0 && i < layers->modulation_count; i++) {
        const eon_use use = result->use[layer * layers->modulation_count + i];
        const double in_use = result->period > 0 ? use.slot_time / result->period : 0;
        if (i == 0 || use.lightpaths > 0 || in_use > 0) {
            eon_sql_run(
                database, "INSERT INTO spectrum_use VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                EON_CELLS(eon_integer(id), eon_string(layers->bands[layer / layers->cores].name),
                          eon_integer(layer % layers->cores), eon_string(layers->modulations[i]),
                          eon_integer(use.lightpaths), eon_real(in_use), eon_integer(usable),
                          eon_real(in_use / (double)usable)));
        }
    }
}

void eon_spectra_add(eon_database *database, int64_t run_id, const eon_network *network,
                     const eon_result *result) {
    for (int fibre = 0; fibre < result->final_spectrum.fibres; fibre++) {
        add_fibre(database, run_id, network->layers, result->final_spectrum, fibre);
    }
    for (int layer = 0; network->layers && layer < eon_layer_count(network->layers); layer++) {
        add_use(database, run_id, network->layers, result, layer);
    }
}

eon_table eon_spectra_of_cores(eon_database *database, eon_point_key point, eon_arena *arena) {
    return eon_sql_table(database, arena,
                         "SELECT fibre, source, target, band, core, blocks, unusable FROM runs "
                         "JOIN core_spectrum s ON s.run_id = id"
                         " JOIN link_utilization USING (run_id, fibre)" EON_OF_POINT
                         " AND replication = 1 ORDER BY core, fibre, s.rowid",
                         EON_CELLS(EON_POINT_CELLS(point)));
}

eon_table eon_spectra_use(eon_database *database, eon_point_key point, eon_arena *arena) {
#define SHARE " sum(accepted) * 1.0 / (SELECT sum(accepted) FROM own) AS share,"
    return eon_sql_table(
        database, arena,
        "WITH own AS (SELECT u.*, u.rowid AS place FROM runs JOIN spectrum_use u ON run_id = "
        "id" EON_OF_POINT "),"
        " layers AS (SELECT band, core, min(place) AS place, sum(accepted) AS accepted, "
        "sum(slots_in_use) AS used, max(usable_slots) AS usable FROM own GROUP BY run_id, band, "
        "core)"
        " SELECT 'band' AS part, band AS name," SHARE
        " sum(used) / sum(usable) AS utilization, min(place) AS place FROM layers GROUP BY band"
        " UNION ALL SELECT 'core', CAST(core AS TEXT)," SHARE
        " sum(used) / sum(usable), core FROM layers GROUP BY core"
        " UNION ALL SELECT 'modulation', modulation," SHARE
        " sum(slots_in_use) / (SELECT sum(usable) FROM layers), min(place) FROM own GROUP BY "
        "modulation"
        " ORDER BY part, place",
        EON_CELLS(EON_POINT_CELLS(point)));
}

void eon_replay_add(eon_database *database, int64_t run_id, const eon_result *result) {
    if (result->replay) {
        eon_sql_run(database, "REPLACE INTO replays VALUES (?, ?)",
                    EON_CELLS(eon_integer(run_id), eon_string(result->replay)));
    }
}

const char *eon_replay_of(eon_database *database, eon_point_key point, eon_arena *arena) {
    if (!eon_schema_has_table(database, "main", "replays")) {
        return "";
    }
    const eon_table found = eon_sql_table(
        database, arena, "SELECT changes FROM runs JOIN replays ON run_id = id" EON_OF_POINT,
        EON_CELLS(EON_POINT_CELLS(point)));
    return eon_table_text(&found, 0, "changes");
}

eon_table eon_replayed_requests(eon_database *database, eon_point_key point, eon_arena *arena) {
    return eon_sql_table(database, arena,
                         "SELECT source, target, gbps, outcome FROM requests, ("
                         " SELECT id, json_array_length(changes) - 1 AS count"
                         " FROM runs JOIN replays ON run_id = id" EON_OF_POINT " LIMIT 1)"
                         " WHERE run_id = id AND seq < count ORDER BY seq",
                         EON_CELLS(EON_POINT_CELLS(point)));
}
