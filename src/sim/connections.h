/* The connections of a run, and the three things that happen to one: it is established, moved and
 * released. Nothing else changes the spectrum, so whoever follows it hears of every change here.
 * Nothing allocates once the run has settled. */
#pragma once

#include "sim/calendar.h"
#include "sim/engine_host.h"
#include "strategy/instance.h"
#include "strategy/layered/layered.h"

#include <stdlib.h>

/* What runs for every request is compiled once for each of these, so that a study pays only for
 * what it uses. All give the same results wherever they apply. */
typedef enum {
    EON_LOOP_BASELINE, /* ksp with first fit, inlined, which saves it a tenth */
    EON_LOOP_PLAIN,    /* any strategy */
    EON_LOOP_LAYERED,  /* with bands or cores */
    EON_LOOP_FULL, /* either, and constraints, gauges, a rearranger or extensions, with departures
                      in order */
} eon_loop;

typedef struct {
    eon_spectrum spectrum;
    eon_layered_spectrum layered; /* if there are layers; then `spectrum` has only their sums */
    eon_use *use;                 /* with layers: [layer][modulation] */
    eon_constraints *constraints; /* NULL if there are none */
    eon_instance strategy;
    eon_entry *spare;
    int64_t lit_slots; /* in all fibres; kept by the full loop alone */
} eon_connections;

EON_INLINE bool eon_has_layers(const eon_connections *all, eon_loop loop) {
    return loop == EON_LOOP_LAYERED || (loop == EON_LOOP_FULL && all->use);
}

EON_INLINE eon_use *eon_use_of(const eon_connections *all, const eon_placement *placement,
                               int core) {
    const eon_layers *layers = all->layered.layers;
    return &all->use[eon_layer_of(layers, placement->band, core) * layers->modulation_count +
                     placement->mode->number];
}

/* An empty network, with its constraints and its strategy started. It must not move. */
#define eon_connections_start EON_KERNEL(eon_connections_start)
void eon_connections_start(eon_connections *all, eon_engine_host *host);

/* For the end of a run: draws a bucket's connections, and has them depart at that time. */
#define eon_connections_cut_short EON_KERNEL(eon_connections_cut_short)
void eon_connections_cut_short(const eon_connections *all, eon_entry *live, double end,
                               eon_final_spectrum drawn);

EON_INLINE void eon_connections_take(eon_connections *all, eon_entry *entry,
                                     eon_placement placement, eon_loop loop) {
    const eon_footprint footprint =
        eon_footprint_of(&all->spectrum, placement.first_slot, placement.slots);
    /* Member by member: copied whole, it is stored in parts and loaded in pairs, which stalls. */
    eon_placement *held = &entry->connection.placement;
    held->path.fibres = placement.path.fibres;
    held->path.hops = placement.path.hops;
    held->first_slot = placement.first_slot;
    held->slots = placement.slots;
    entry->footprint = footprint;
    if (eon_has_layers(all, loop)) {
        held->band = placement.band;
        held->core = placement.core;
        held->cores = placement.cores;
        held->mode = placement.mode;
        eon_layered_spectrum_change(&all->layered, held, &entry->footprint, false, 0);
        eon_layered_tell(all->strategy.views, held, false);
    } else {
        eon_spectrum_occupy(&all->spectrum, &placement, footprint);
    }
    if (loop == EON_LOOP_FULL) {
        eon_constraints_taken(all->constraints, &entry->connection, held);
        all->lit_slots += (int64_t)placement.slots * placement.path.hops;
    }
    if (loop == EON_LOOP_PLAIN || loop == EON_LOOP_FULL) {
        eon_roles_tell(&all->strategy.roles, &placement, false);
    }
}

EON_INLINE void eon_connections_free(eon_connections *all, const eon_entry *entry, double slot_time,
                                     eon_loop loop) {
    const eon_placement *placement = &entry->connection.placement;
    if (eon_has_layers(all, loop)) {
        eon_layered_spectrum_change(&all->layered, placement, &entry->footprint, true, slot_time);
        eon_layered_tell(all->strategy.views, placement, true);
    } else {
        eon_spectrum_release(&all->spectrum, placement, entry->footprint, slot_time);
    }
    if (loop == EON_LOOP_FULL) {
        eon_constraints_freed(all->constraints, placement);
        all->lit_slots -= (int64_t)placement->slots * placement->path.hops;
    }
    if (loop == EON_LOOP_PLAIN || loop == EON_LOOP_FULL) {
        eon_roles_tell(&all->strategy.roles, placement, true);
    }
}

/* What the strategy makes of a request, before anything is moved for it. */
EON_INLINE void eon_connections_place(eon_connections *all, const eonsim_request *request,
                                      eon_decision *decision, eon_loop loop) {
    eon_instance *strategy = &all->strategy;
    *decision = (eon_decision){.path_lasts = strategy->paths_last};
    decision->outcome = eon_has_layers(all, loop)
                            ? eon_layered_place(strategy->views, request, &decision->placement)
                            : eon_instance_place(strategy, request, &decision->placement);
}

/* Gives the entry its own copy of a path, and of its cores if it has a list of them. */
EON_INLINE bool eon_entry_keep_path(eon_entry *entry, eon_placement *placement, eon_arena *arena) {
    const int hops = eon_padded_hops(placement->path.hops);
    if (EON_UNLIKELY(hops > entry->storage_hops)) {
        entry->storage_hops = EON_MAX(2 * hops, 16);
        entry->storage = EON_NEW(arena, eon_fibre, entry->storage_hops);
        entry->core_storage = EON_NEW(arena, uint8_t, entry->storage_hops);
        if (arena->failed) {
            return false;
        }
    }
    for (int hop = 0; hop < hops; hop += EON_HOP_GROUP) {
        memcpy(entry->storage + hop, placement->path.fibres + hop,
               EON_HOP_GROUP * sizeof(eon_fibre));
    }
    placement->path.fibres = entry->storage;
    if (placement->cores) {
        placement->cores =
            memcpy(entry->core_storage, placement->cores, (size_t)placement->path.hops);
    }
    return true;
}

/* A connection that has yet to take its placement and be filed; NULL if memory ran out. */
EON_INLINE eon_entry *eon_connections_add(eon_connections *all, eon_arena *arena) {
    eon_entry *entry = all->spare;
    if (EON_UNLIKELY(!entry)) {
        return EON_NEW(arena, eon_entry, 1);
    }
    all->spare = entry->next;
    return entry;
}

/* The new block must be free but for its own slots. Where the two could not disturb each other, it
 * is taken before the old one is freed. */
static inline void eon_connections_move(eon_connections *all, eon_move move) {
    eon_entry *entry = eon_entry_of(move.connection);
    const eon_entry before = *entry;
    eon_placement placement = before.connection.placement;
    const bool frees_first =
        all->use || abs(move.first_slot - placement.first_slot) < placement.slots;
    placement.first_slot = move.first_slot;
    if (frees_first) {
        eon_connections_free(all, &before, 0, EON_LOOP_FULL);
    }
    eon_connections_take(all, entry, placement, EON_LOOP_FULL);
    if (!frees_first) {
        eon_connections_free(all, &before, 0, EON_LOOP_FULL);
    }
}

/* Its slots times the part of its life that comes after `start`. */
EON_INLINE double eon_slot_time(const eon_connection *connection, double start) {
    return (connection->departure - EON_MAX(connection->arrival, start)) *
           connection->placement.slots;
}

EON_INLINE void eon_count_use(const eon_connections *all, const eon_placement *placement,
                              double slot_time) {
    if (!EON_UNLIKELY(placement->cores)) {
        eon_use_of(all, placement, placement->core)->slot_time += slot_time * placement->path.hops;
        return;
    }
    for (int hop = 0; hop < placement->path.hops; hop++) {
        eon_use_of(all, placement, placement->cores[hop])->slot_time += slot_time;
    }
}

EON_INLINE void eon_count_slot_time(const eon_connections *all, const eon_placement *placement,
                                    double slot_time) {
    for (int hop = 0; hop < placement->path.hops; hop++) {
        all->spectrum.slot_time[placement->path.fibres[hop]] += slot_time;
    }
    if (all->use) {
        eon_count_use(all, placement, slot_time);
    }
}

/* The use of the fibres is counted from `start` on. */
EON_INLINE void eon_connections_release_one(eon_connections *all, eon_entry *entry, double start,
                                            eon_loop loop) {
    const double slot_time = eon_slot_time(&entry->connection, start);
    if (eon_has_layers(all, loop)) {
        eon_count_use(all, &entry->connection.placement, slot_time);
    }
    eon_connections_free(all, entry, slot_time, loop);
    entry->next = all->spare;
    all->spare = entry;
}

/* Releases a bucket of the calendar. The use of the fibres is counted from `start` on. */
EON_INLINE void eon_connections_release(eon_connections *all, eon_entry *due, double start,
                                        eon_loop loop) {
    if (loop == EON_LOOP_FULL) {
        /* Before the sort: a sum of reals depends on its order, and must not on the loop. */
        for (const eon_entry *entry = due; entry; entry = entry->next) {
            eon_count_slot_time(all, &entry->connection.placement,
                                eon_slot_time(&entry->connection, start));
        }
        due = due && due->next ? eon_calendar_in_order(due) : due;
    }
    while (due) {
        eon_entry *next = due->next;
        const double slot_time = loop == EON_LOOP_FULL ? 0 : eon_slot_time(&due->connection, start);
        if (loop == EON_LOOP_LAYERED) {
            eon_count_use(all, &due->connection.placement, slot_time);
        }
        eon_connections_free(all, due, slot_time, loop);
        due->next = all->spare;
        all->spare = due;
        due = next;
    }
}
