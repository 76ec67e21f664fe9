#include "store/requests.h"

#include "network/path_text.h"
#include <string.h>

enum {
    COLUMNS = 12,
    /* One statement for many rows is three times as fast as one for each. */
    ROWS_AT_ONCE = 64,
};

#define INSERT "INSERT OR IGNORE INTO requests VALUES "
#define ROW "(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"

struct eon_request_writer {
    eon_database *database;
    eon_arena *arena;
    const char *insert_many;
    const eon_graph *graph;
    const char **json_names; /* of that graph's nodes */
    eon_buffer paths[ROWS_AT_ONCE];
    eon_cell cells[ROWS_AT_ONCE * COLUMNS];
};

eon_request_writer *eon_request_writer_create(eon_database *database, eon_arena *arena) {
    eon_request_writer *writer = EON_NEW(arena, eon_request_writer, 1);
    eon_buffer sql = {.arena = arena};
    for (int row = 0; writer && row < ROWS_AT_ONCE; row++) {
        eon_buffer_join(&sql, ", ", row == 0 ? INSERT ROW : ROW);
        writer->paths[row].arena = arena;
    }
    if (!writer || arena->failed) {
        return NULL;
    }
    writer->database = database;
    writer->arena = arena;
    writer->insert_many = eon_buffer_text(&sql);
    return writer;
}

static void fill_row(eon_request_writer *writer, int row, int64_t run_id,
                     const eon_network *network, const eon_log_entry *entry) {
    const eonsim_request *request = &entry->request;
    const bool accepted = entry->outcome == EONSIM_ACCEPTED;
    if (accepted) {
        eon_write_path(&writer->paths[row], network, writer->json_names, request->source,
                       entry->path);
    }
    const eon_cell cells[COLUMNS] = {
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
    };
    memcpy(writer->cells + (ptrdiff_t)row * COLUMNS, cells, sizeof cells);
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
    while (count > 0) {
        const int rows = count >= ROWS_AT_ONCE ? ROWS_AT_ONCE : 1;
        for (int row = 0; row < rows; row++) {
            eon_log_entry entry;
            eon_fibre fibres[EON_MAX_NODES];
            if (!eon_spool_read(spool, &entry, fibres, error)) {
                return false;
            }
            fill_row(writer, row, run_id, network, &entry);
        }
        eon_sql_run(writer->database, rows > 1 ? writer->insert_many : INSERT ROW, writer->cells,
                    rows * COLUMNS);
        count -= rows;
    }
    return writer->arena->failed ? eon_out_of_memory(error)
                                 : eon_database_check(writer->database, error);
}
