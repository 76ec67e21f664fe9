#include "sim/moves.h"

uint64_t *eon_new_slot_set(eon_engine_host *host) {
    enum {
        WIDEST_CHUNK_WORDS = 8
    };
    const int slots = host->scenario->network.grid.slots;
    return EON_NEW(&host->arena, uint64_t, ((slots / 512 + 1) * WIDEST_CHUNK_WORDS));
}

bool eon_find_move_starts(const eon_engine_host *host, const eon_connection *connection,
                          uint64_t *starts) {
    const eon_placement *placement = &connection->placement;
    const int chunks = eon_slots_chunks(host->scenario->network.grid.slots);
    eon_chunk *set = (eon_chunk *)starts;
    eon_slots_fill(set, chunks);
    for (int hop = 0; hop < placement->path.hops; hop++) {
        eon_slots_and(set, set, (const eon_chunk *)eon_row_at(host, placement, hop), chunks);
    }
    eon_slots_toggle(set, placement->first_slot, placement->slots);
    return eon_slots_starts(set, set, placement->slots, chunks) &&
           !eon_crosses_a_cut(host, placement->path);
}

int eon_lowest_admissible_move(const eon_engine_host *host, eon_connection *connection,
                               uint64_t *starts) {
    const int slots = host->scenario->network.grid.slots;
    const int lowest = eon_slots_next(starts, 0, slots, true);
    if (lowest == slots || host->scenario->network.constraint_count == 0) {
        return lowest < slots ? lowest : -1;
    }
    eon_constraints_freed(host->constraints, &connection->placement);
    const eonsim_outcome outcome =
        eon_narrow_by_imposed(host->constraints, &connection->placement, starts, true);
    eon_constraints_taken(host->constraints, connection, &connection->placement);
    return outcome == EONSIM_ACCEPTED ? eon_slots_next(starts, 0, slots, true) : -1;
}

void eon_make_move(eon_engine_host *host, eon_move move) {
    const int from_slot = move.connection->placement.first_slot;
    host->operations->move(host, move);
    host->tally->moves++;
    eon_tell_log(host,
                 (eon_event){"move", .connection = move.connection,
                             .placement = &move.connection->placement, .from_slot = &from_slot});
}

eon_connection *eon_find_connection(const eon_engine_host *host, size_t count, int64_t sequence) {
    size_t first = 0;
    for (size_t end = count; first < end;) {
        const size_t middle = (first + end) / 2;
        const bool is_older = host->connections[middle]->sequence < sequence;
        first = is_older ? middle + 1 : first;
        end = is_older ? end : middle;
    }
    return first < count && host->connections[first]->sequence == sequence
               ? host->connections[first]
               : NULL;
}
