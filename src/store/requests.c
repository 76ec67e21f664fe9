#include "store/requests.h"

#include "network/path_text.h"
#include <string.h>

enum {
    PLAIN_COLUMNS = 13, /* the others are NULL without layers, and binding them takes time */
    RARE_COLUMNS = 6,   /* of a request that has a backup or moves */
    MOST_COLUMNS = PLAIN_COLUMNS + 2 + EON_OUTCOME_COUNT + RARE_COLUMNS,
    /* One statement for many rows is three times as fast as one for each. */
    ROWS_AT_ONCE = 64,
};

typedef struct {
    int columns;
    const char *one, *many; /* the statements for one row, and for ROWS_AT_ONCE */
} row_form;

struct eon_request_writer {
    eon_database *database;
    eon_arena *arena;
    row_form forms[2][2]; /* by whether there are layers, and then rare columns */
    const eon_graph *graph;
    const char **json_names; /* of that graph's nodes */
    eon_buffer paths[ROWS_AT_ONCE];
    eon_buffer cores[ROWS_AT_ONCE];
    eon_buffer other_path, other_cores; /* of a backup or an event */
    eon_cell cells[ROWS_AT_ONCE * MOST_COLUMNS];
};

static row_form make_form(bool has_layers, bool is_rare, eon_arena *arena) {
    row_form form = {.columns = PLAIN_COLUMNS + 2 * has_layers};
    eon_buffer sql = {.arena = arena};
    eon_buffer_print(&sql,
                     "INSERT OR IGNORE INTO requests (run_id, seq, arrival, holding, source, "
                     "target, gbps, outcome, path, first_slot, slots, compute_ns, modulation%s",
                     has_layers ? ", band, cores" : "");
    for (int cause = 0; has_layers && cause < EON_OUTCOME_COUNT; cause++) {
        if (eon_causes[cause].figure) {
            eon_buffer_join(&sql, ", ", eon_causes[cause].figure);
            form.columns++;
        }
    }
    if (is_rare) {
        eon_buffer_print(
            &sql,
            ", backup_path, backup_first_slot, backup_slots, backup_band, backup_cores, moves");
        form.columns += RARE_COLUMNS;
    }
    for (int row = 0; row < (is_rare ? 1 : ROWS_AT_ONCE); row++) {
        for (int column = 0; column < form.columns; column++) {
            eon_buffer_join(&sql, column > 0 ? ", " : row > 0 ? "), (" : ") VALUES (", "?");
        }
        form.one = row == 0 ? eon_arena_print(arena, "%s)", eon_buffer_text(&sql)) : form.one;
    }
    eon_buffer_print(&sql, ")");
    form.many = eon_buffer_text(&sql);
    return form;
}

eon_request_writer *eon_request_writer_create(eon_database *database, eon_arena *arena) {
    eon_request_writer *writer = EON_NEW(arena, eon_request_writer, 1);
    if (!writer) {
        return NULL;
    }
    writer->database = database;
    writer->arena = arena;
    for (int i = 0; i < 4; i++) {
        writer->forms[i / 2][i % 2] = make_form(i / 2, i % 2, arena);
    }
    writer->other_path.arena = writer->other_cores.arena = arena;
    for (int row = 0; row < ROWS_AT_ONCE; row++) {
        writer->paths[row].arena = writer->cores[row].arena = arena;
    }
    return arena->failed ? NULL : writer;
}

/* Its band and its cores, which are NULL unless it has the latter. */
static void fill_layer(eon_cell cells[2], eon_buffer *text, const eon_layers *layers,
                       const eon_placement *placement) {
    const uint8_t *cores = layers ? placement->cores : NULL;
    text->length = 0;
    for (int hop = 0; cores && hop < placement->path.hops; hop++) {
        const char digits[] = {(char)('0' + cores[hop] / 10), (char)('0' + cores[hop] % 10)};
        eon_buffer_append(text, hop == 0 ? "[" : ",", 1);
        eon_buffer_append(text, digits + (digits[0] == '0'), 2 - (digits[0] == '0'));
    }
    eon_buffer_append(text, "]", 1);
    cells[0] = eon_string(cores ? layers->bands[placement->band].name : NULL);
    cells[1] = eon_string(cores ? eon_buffer_text(text) : NULL);
}

static eon_placement placement_of(const eon_log_entry *entry) {
    return (eon_placement){entry->path, entry->first_slot, entry->slots, entry->band,
                           .cores = entry->cores};
}

/* Path, first slot, slots, band and cores; all NULL if it has no hops. */
static void fill_other(eon_cell cells[5], eon_request_writer *writer, const eon_network *network,
                       int source, const eon_placement *placement) {
    const bool exists = placement->path.hops > 0;
    if (exists) {
        eon_write_path(&writer->other_path, network, writer->json_names, source, placement->path);
    }
    cells[0] = eon_string(exists ? eon_buffer_text(&writer->other_path) : NULL);
    cells[1] = exists ? eon_integer(placement->first_slot) : eon_null();
    cells[2] = exists ? eon_integer(placement->slots) : eon_null();
    fill_layer(cells + 3, &writer->other_cores, network->layers, placement);
}

static void add_event(eon_request_writer *writer, int64_t run_id, const eon_network *network,
                      const eon_log_entry *entry, int64_t number) {
    const eon_placement placement = placement_of(entry);
    eon_cell cells[14] = {
        eon_integer(run_id),
        eon_integer(entry->sequence),
        eon_integer(number),
        eon_real(entry->request.arrival),
        eon_string(entry->event),
        eon_string(network->graph->names[entry->request.source]),
        eon_string(network->graph->names[entry->request.target]),
        entry->has_connection ? eon_integer(entry->move.sequence) : eon_null(),
        entry->move.from_slot >= 0 ? eon_integer(entry->move.from_slot) : eon_null(),
    };
    fill_other(cells + 9, writer, network, entry->request.source, &placement);
    eon_sql_run(writer->database,
                "INSERT OR IGNORE INTO events VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                cells, EON_COUNT(cells));
}

static void fill_layers(eon_cell *cells, eon_buffer *cores, const eon_layers *layers,
                        const eon_log_entry *entry) {
    const eon_placement placement = placement_of(entry);
    fill_layer(cells, cores, layers, &placement);
    cells += 2;
    for (int cause = 0; cause < EON_OUTCOME_COUNT; cause++) {
        if (eon_causes[cause].figure) {
            *cells++ = eon_real(entry->figures[cause]);
        }
    }
}

static void fill_row(eon_request_writer *writer, int row, int64_t run_id,
                     const eon_network *network, const eon_log_entry *entry) {
    const eonsim_request *request = &entry->request;
    const bool accepted = entry->outcome == EONSIM_ACCEPTED;
    if (accepted) {
        eon_write_path(&writer->paths[row], network, writer->json_names, request->source,
                       entry->path);
    }
    const eon_cell cells[PLAIN_COLUMNS] = {
        eon_integer(run_id),
        eon_integer(entry->sequence),
        eon_real(request->arrival),
        eon_real(request->holding),
        eon_string(network->graph->names[request->source]),
        eon_string(network->graph->names[request->target]),
        eon_real(network->transmission.rates[request->rate].gbps),
        eon_string(eon_causes[entry->outcome].name),
        eon_string(accepted ? eon_buffer_text(&writer->paths[row]) : NULL),
        accepted ? eon_integer(entry->first_slot) : eon_null(),
        eon_integer(entry->slots),
        eon_integer(entry->compute_ns),
        eon_string(entry->mode ? entry->mode->modulation : NULL),
    };
    eon_cell *own =
        writer->cells + (ptrdiff_t)row * writer->forms[network->layers != NULL]->columns;
    memcpy(own, cells, sizeof cells);
    if (network->layers) {
        fill_layers(own + PLAIN_COLUMNS, &writer->cores[row], network->layers, entry);
    }
    if (entry->move.averted != EONSIM_ACCEPTED) {
        eon_sql_run(writer->database, "INSERT OR IGNORE INTO retunings VALUES (?, ?, ?, ?, ?, ?)",
                    EON_CELLS(eon_integer(run_id), eon_integer(entry->sequence),
                              eon_string(eon_causes[entry->move.averted].name),
                              eon_integer(entry->move.sequence), eon_integer(entry->move.from_slot),
                              eon_integer(entry->move.to_slot)));
    }
}

bool eon_request_writer_copy(eon_request_writer *writer, int64_t run_id, const eon_network *network,
                             eon_spool *spool, int count, eon_error *error) {
    if (writer->graph != network->graph) {
        writer->graph = network->graph;
        writer->json_names = eon_quote_node_names(network->graph, writer->arena);
    }
    if (!writer->json_names) {
        return eon_out_of_memory(error);
    }
    const row_form *form = writer->forms[network->layers != NULL];
    int rows = 0;
    for (int64_t events = 0; count > 0;) {
        eon_log_entry entry;
        eon_spooled_path paths[2];
        if (!eon_spool_read(spool, &entry, paths, error)) {
            return false;
        }
        if (entry.event) {
            add_event(writer, run_id, network, &entry, events++);
            continue;
        }
        count--;
        events = 0;
        fill_row(writer, rows, run_id, network, &entry);
        if (entry.backup.path.hops > 0 || entry.moves > 0) {
            eon_cell *cells = writer->cells + (ptrdiff_t)rows * form->columns;
            fill_other(cells + form->columns, writer, network, entry.request.source, &entry.backup);
            cells[form[1].columns - 1] = eon_integer(entry.moves);
            eon_sql_run(writer->database, form[1].one, cells, form[1].columns);
        } else if (++rows == ROWS_AT_ONCE) {
            eon_sql_run(writer->database, form->many, writer->cells, rows * form->columns);
            rows = 0;
        }
    }
    for (int row = 0; row < rows; row++) {
        eon_sql_run(writer->database, form->one, writer->cells + (ptrdiff_t)row * form->columns,
                    form->columns);
    }
    return writer->arena->failed ? eon_out_of_memory(error)
                                 : eon_database_check(writer->database, error);
}
