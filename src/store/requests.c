#include "store/requests.h"

#include "network/path_text.h"
#include <string.h>

enum {
    PLAIN_COLUMNS = 13, /* the others are NULL without layers, and binding them takes time */
    MOST_COLUMNS = PLAIN_COLUMNS + 2 + EON_OUTCOME_COUNT,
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
    row_form forms[2]; /* without layers, and with */
    const eon_graph *graph;
    const char **json_names; /* of that graph's nodes */
    eon_buffer paths[ROWS_AT_ONCE];
    eon_buffer cores[ROWS_AT_ONCE];
    eon_cell cells[ROWS_AT_ONCE * MOST_COLUMNS];
};

static row_form make_form(bool has_layers, eon_arena *arena) {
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
    for (int row = 0; row < ROWS_AT_ONCE; row++) {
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
    writer->forms[0] = make_form(false, arena);
    writer->forms[1] = make_form(true, arena);
    for (int row = 0; row < ROWS_AT_ONCE; row++) {
        writer->paths[row].arena = writer->cores[row].arena = arena;
    }
    return arena->failed ? NULL : writer;
}

static void fill_layers(eon_cell *cells, eon_buffer *cores, const eon_layers *layers,
                        const eon_log_entry *entry) {
    cores->length = 0;
    for (int hop = 0; entry->cores && hop < entry->path.hops; hop++) {
        const char digits[] = {(char)('0' + entry->cores[hop] / 10),
                               (char)('0' + entry->cores[hop] % 10)};
        eon_buffer_append(cores, hop == 0 ? "[" : ",", 1);
        eon_buffer_append(cores, digits + (digits[0] == '0'), 2 - (digits[0] == '0'));
    }
    eon_buffer_append(cores, "]", 1);
    *cells++ = eon_string(entry->cores ? layers->bands[entry->band].name : NULL);
    *cells++ = eon_string(entry->cores ? eon_buffer_text(cores) : NULL);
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
    eon_cell *own = writer->cells + (ptrdiff_t)row * writer->forms[network->layers != NULL].columns;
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
    const row_form *form = &writer->forms[network->layers != NULL];
    while (count > 0) {
        const int rows = count >= ROWS_AT_ONCE ? ROWS_AT_ONCE : 1;
        for (int row = 0; row < rows; row++) {
            eon_log_entry entry;
            eon_fibre fibres[EON_MAX_NODES];
            uint8_t cores[EON_MAX_NODES];
            if (!eon_spool_read(spool, &entry, fibres, cores, error)) {
                return false;
            }
            fill_row(writer, row, run_id, network, &entry);
        }
        eon_sql_run(writer->database, rows > 1 ? form->many : form->one, writer->cells,
                    rows * form->columns);
        count -= rows;
    }
    return writer->arena->failed ? eon_out_of_memory(error)
                                 : eon_database_check(writer->database, error);
}
