/* Risks: what can fail as one. Each risk group is one, and so is each link that is in no group. */
#pragma once

#include "network/network.h"

typedef struct {
    int *items;
    int count;
} eon_numbers;

typedef struct {
    int count;
    eon_numbers *links;   /* by risk, ascending */
    eon_numbers *of_link; /* by link: its risks */
    int memberships;      /* the sum of either's counts */
} eon_risks;

/* The groups may be in any order, and each has its links in ascending order. A failure shows in
 * the arena. */
eon_risks eon_risks_create(int link_count, eon_numbers *groups, int group_count, eon_arena *arena);

/* What a backup must not share with its working path. With `has_nodes`, node v is the risk
 * numbered count + v. */
typedef struct {
    const eon_network *network;
    const eon_risks *risks;
    bool has_nodes;
} eon_exposure;

static inline int eon_exposure_risk_count(const eon_exposure *exposure) {
    return exposure->risks->count + exposure->has_nodes * exposure->network->graph->node_count;
}

/* Room for the risks of any path; its items are NULL if memory ran out. */
eon_numbers eon_room_for_risks(const eon_exposure *exposure, eon_arena *arena);

/* Lists the risks of a path's links and inner nodes. One may come several times. */
void eon_list_risks(const eon_exposure *exposure, int source, eonsim_path path, eon_numbers *found);

/* Sets, by link, whether one of those risks takes it. */
void eon_mark_exposed_links(const eon_exposure *exposure, eon_numbers risks, bool *is_exposed);
