/* A second, plain simulator of docs/survivability.md. It takes only the requests and the cuts from
 * a run's log, works out all else by listing every path, start and lightpath, and fails the test at
 * the first entry that differs. */
#pragma once

#include "layered_reference.h"

enum {
    TWIN_LINKS = MOST_LAYERED_FIBRES / 2,
    TWIN_GROUPS = 2,
    TWIN_SLOTS = 150,
    TWIN_CONNECTIONS = 1000,
    TWIN_INTERVALS = 4,
};

typedef struct {
    const char *protection, *defragmentation; /* as in a config */
    bool by_node, restores, has_failures;
    bool searches; /* sfps by hops, in place of ksp with k = 3 */
    bool in_layers, checks_worst_case;
    int slots;
} twin_request;

typedef enum {
    TWIN_WORKING,
    TWIN_ON_BACKUP,
    TWIN_DOWN,
    TWIN_HIT,
} twin_service;

typedef struct {
    eonsim_request request;
    int64_t sequence;
    layered_lightpath working, backup; /* the latter has no hops if there is none */
    twin_service service;
    bool was_down;
} twin_connection;

typedef struct {
    bool is_unusable, is_lit;
    uint64_t risks; /* of the working paths whose shared backups hold it */
} twin_slot;

typedef struct {
    int64_t blocked_for_backup, moves, hits, covered, interrupted, contended;
} twin_counts;

typedef struct {
    twin_request asked;
    const eon_network *network;
    const layered_study *study; /* NULL without layers */
    eon_arena *arena;
    int bands, cores;
    bool is_in_group[TWIN_GROUPS][TWIN_LINKS];
    bool is_cut[TWIN_LINKS];
    twin_slot slots[MOST_LAYERED_FIBRES][MOST_BANDS][MOST_CORES][TWIN_SLOTS];
    int lit_slots, dark_slots, backup_slots;
    twin_connection live[TWIN_CONNECTIONS]; /* the oldest first */
    int count;
    const eon_log_entry *next; /* in the log */
    twin_counts counts;
} twin;

/* Makes a random study of that kind, and checks its run. Adds to what has been seen. */
void twin_check_study(fixture *test, twin_request asked, twin_counts *seen);

/* ---- For the twin's own files ---- */

static inline twin_slot *twin_slot_of(twin *self, const layered_lightpath *own, int hop, int slot) {
    return &self->slots[own->path.fibres[hop]][own->band][own->cores[0]][slot];
}

bool twin_is_cut(const twin *self, const plain_path *path);
bool twin_overlap(const layered_lightpath *a, const layered_lightpath *b);
bool twin_share_a_fibre(const layered_lightpath *a, const layered_lightpath *b);
uint64_t twin_risks(const twin *self, const plain_path *path);

/* Fail the test if a slot would be used twice. */
void twin_light(twin *self, const layered_lightpath *own, bool taken);
void twin_hold_backup(twin *self, const twin_connection *own, bool taken);

/* Whether its block lies in usable slots, and whether those are also free and not cut. */
bool twin_is_usable(twin *self, const layered_lightpath *own);
bool twin_is_free(twin *self, const layered_lightpath *own);

/* A path's combinations that are within reach, in the order of search. Returns their number. */
int twin_shapes(const twin *self, int rate, const plain_path *path, layered_lightpath *shapes);

/* The best paths that have none of those risks: k of them, or all for a router that searches. */
path_list twin_candidates(const twin *self, const eonsim_request *request, uint64_t risks);

/* Any cause but a backup's is given as spectrum. */
eonsim_outcome twin_decide(twin *self, twin_connection *own);

/* Each checks the moves that the log has next, and makes them. */
bool twin_make_room(twin *self, twin_connection *own);
void twin_compact(twin *self);
