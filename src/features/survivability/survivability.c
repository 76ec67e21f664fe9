#include "features/survivability/survivability.h"

#include "features/survivability/cuts.h"
#include "features/survivability/protection.h"
#include "strategy/strategy.h"

typedef enum {
    ON_WORKING,
    ON_BACKUP,
    DOWN,
    HIT, /* by the cut of this instant, and yet to be seen to */
} service;

/* Of one connection. */
typedef struct record {
    eon_backup backup;
    service service;
    bool was_down;
    struct record *next_spare;
} record;

typedef struct {
    eon_engine_host *host;
    const eon_survivability_settings *settings;
    eon_protection protection;
    eon_cuts cuts;
    eonsim_request request; /* that is being decided */
    int64_t live, down;
    eon_survivability_sums sums;
    record *spare;
} survivability;

static void *start(eon_engine_host *host, const void *given) {
    const eon_survivability_settings *settings = given;
    survivability *self = EON_NEW(&host->arena, survivability, 1);
    if (!self) {
        return NULL;
    }
    self->host = host;
    self->settings = settings;
    self->cuts.next_time = INFINITY;
    if (settings->protection != EON_UNPROTECTED) {
        eon_protection_start(&self->protection, host, settings);
    }
    if (settings->failures) {
        eon_cuts_start(&self->cuts, host, settings->failures, settings->exposure.risks);
    }
    return self;
}

static void elapse(void *state, double from, double to) {
    survivability *self = state;
    const int64_t lit_backups = self->protection.backup_slots;
    self->sums.working_slot_time += (to - from) * (double)(*self->host->lit_slots - lit_backups);
    self->sums.backup_slot_time += (to - from) * (double)(self->host->dark_slots + lit_backups);
    self->sums.time_held += (to - from) * (double)self->live;
    self->sums.time_down += (to - from) * (double)self->down;
}

/* ---- Admission ---- */

static void arrived(void *state, const eonsim_request *request) {
    survivability *self = state;
    self->request = *request;
    eon_protection_forget(&self->protection);
}

static bool touches(const eon_network *network, eon_fibre fibre, int node) {
    const eon_link *link = eon_fibre_link(network, fibre);
    return link->ends[0] == node || link->ends[1] == node;
}

/* A plug-in may also try a path for a request of its own making, which is not judged. Only what
 * the state remembers of the last answer changes. */
static bool narrow(const void *state, const eon_placement *shape, uint64_t *starts,
                   bool lowest_only) {
    (void)lowest_only;
    survivability *self = (survivability *)state;
    if (!self || self->request.source == self->request.target) {
        return true;
    }
    const eon_network *network = &self->host->scenario->network;
    const eonsim_path path = eon_fresh_path(&shape->path);
    const bool passes = !touches(network, path.fibres[0], self->request.source) ||
                        !touches(network, path.fibres[path.hops - 1], self->request.target) ||
                        eon_has_backup(&self->protection, &self->request, path);
    if (!passes) {
        eon_slots_clear(starts, 0, network->grid.slots);
    }
    return passes;
}

static void complete(void *state, const eonsim_request *request, eon_decision *decision) {
    survivability *self = state;
    if (decision->outcome == EONSIM_ACCEPTED && self->settings->protection != EON_UNPROTECTED) {
        eon_protect_decision(&self->protection, request, decision);
    }
}

/* NULL if memory ran out. */
static record *keep_record(survivability *self, eon_connection *connection) {
    record *own = self->spare ? self->spare : EON_NEW(&self->host->arena, record, 1);
    if (own) {
        self->spare = own->next_spare;
        own->service = ON_WORKING;
        own->was_down = false;
        self->live++;
    }
    return connection->record = own;
}

static void served(void *state, const eonsim_request *request, eon_connection *connection,
                   const eon_placement *backup) {
    (void)request;
    survivability *self = state;
    record *own = connection ? keep_record(self, connection) : NULL;
    if (own && backup) {
        eon_hold_backup(&self->protection, &own->backup, connection, backup, self->host->now);
    }
}

/* ---- Recovery ---- */

static void set_service(survivability *self, record *own, service wanted) {
    if (self->protection.shared && (own->service == ON_BACKUP) != (wanted == ON_BACKUP)) {
        eon_toggle_claim(self->protection.shared, own->backup.placement);
    }
    self->down += (wanted == DOWN) - (own->service == DOWN);
    own->service = wanted;
}

static void switch_to(survivability *self, const eon_connection *connection, service wanted) {
    static const char *const EVENTS[] = {
        [ON_WORKING] = "working", [ON_BACKUP] = "backup", [DOWN] = "down"};
    record *own = connection->record;
    set_service(self, own, wanted);
    self->sums.interrupted += wanted == DOWN && !own->was_down && connection->sequence >= 0;
    own->was_down = own->was_down || wanted == DOWN;
    eon_tell_log(self->host, (eon_event){EVENTS[wanted], .connection = connection});
}

/* It keeps its slots while the new route is sought. A strategy that another process serves cannot
 * be asked, and is then ksp. */
static bool restore(survivability *self, eon_connection *connection) {
    eon_engine_host *host = self->host;
    record *own = connection->record;
    const eonsim_request *request = &self->request;
    eon_decision decision = {.path_lasts = true};
    arrived(self, &(eonsim_request){host->now, connection->departure - host->now,
                                    connection->source, connection->target, connection->rate});
    if (host->context->settings->host_data) {
        const eon_candidate *candidates = eon_request_candidates(host->context, request);
        decision.outcome =
            candidates ? host->operations->place_on(host, request, candidates, &decision.placement)
                       : EONSIM_ABORTED;
    } else {
        host->operations->place(host, request, &decision);
    }
    complete(self, request, &decision);
    if (decision.outcome != EONSIM_ACCEPTED) {
        return false;
    }
    eon_release_backup(&self->protection, &own->backup, connection);
    host->operations->reroute(host, connection, decision.placement);
    own->service = ON_WORKING;
    eon_tell_log(host, (eon_event){"restored", .connection = connection,
                                   .placement = &connection->placement});
    if (decision.backup && !eon_has_failed(host)) {
        eon_hold_backup(&self->protection, &own->backup, connection, decision.backup, host->now);
        eon_tell_log(
            host, (eon_event){"protected", .connection = connection, .placement = decision.backup});
    }
    eon_cuts_seal(&self->cuts);
    return true;
}

static bool can_switch(const survivability *self, const eon_placement *backup) {
    return backup && !eon_crosses_a_cut(self->host, backup->path) &&
           (!self->protection.shared || eon_is_unclaimed(self->protection.shared, backup));
}

/* Sees to those that are hit or down, the oldest first. */
static void recover(survivability *self) {
    eon_engine_host *host = self->host;
    for (eon_connection *connection = host->oldest; connection && !eon_has_failed(host);
         connection = connection->newer) {
        const record *own = connection->record;
        const bool is_hit = own->service == HIT;
        if ((is_hit || own->service == DOWN) && can_switch(self, own->backup.placement)) {
            switch_to(self, connection, ON_BACKUP);
        } else if (is_hit && !(self->settings->restores && restore(self, connection))) {
            switch_to(self, connection, DOWN);
        }
        self->sums.hits += is_hit;
        self->sums.covered += is_hit && own->service != DOWN;
    }
}

static double next_event(const void *state) {
    return ((const survivability *)state)->cuts.next_time;
}

/* Backups are given up before any is claimed. */
static void happen(void *state) {
    survivability *self = state;
    eon_engine_host *host = self->host;
    eon_cuts_advance(&self->cuts);
    for (const eon_connection *connection = host->oldest; connection;
         connection = connection->newer) {
        record *own = connection->record;
        const bool is_whole = !eon_crosses_a_cut(host, connection->placement.path);
        if (is_whole && own->service != ON_WORKING) {
            switch_to(self, connection, ON_WORKING);
        } else if (!is_whole && (own->service == ON_WORKING ||
                                 (own->service == ON_BACKUP &&
                                  eon_crosses_a_cut(host, own->backup.placement->path)))) {
            set_service(self, own, HIT);
        }
    }
    recover(self);
}

static void departed(void *state, eon_connection *connection) {
    survivability *self = state;
    record *own = connection->record;
    const bool gives_way = own->service == ON_BACKUP && self->protection.shared && self->down > 0;
    const bool frees_cut_slots =
        own->service != ON_WORKING ||
        (own->backup.placement && eon_crosses_a_cut(self->host, own->backup.placement->path));
    set_service(self, own, ON_WORKING);
    eon_release_backup(&self->protection, &own->backup, connection);
    own->next_spare = self->spare;
    self->spare = own;
    self->live--;
    if (frees_cut_slots) {
        eon_cuts_seal(&self->cuts);
    }
    if (gives_way) {
        recover(self);
    }
}

/* ---- The run as a whole ---- */

static void reset(void *state) {
    survivability *self = state;
    self->sums = (eon_survivability_sums){0};
    self->cuts.count = 0;
}

static void copy(void *state, const void *original, const uint64_t *seed) {
    survivability *self = state;
    const survivability *other = original;
    for (eon_connection *connection = self->host->oldest; connection;
         connection = connection->newer) {
        const record *theirs = connection->record;
        const eon_backup *backup = &theirs->backup;
        record *own = keep_record(self, connection);
        if (own && backup->placement) {
            eon_hold_backup(&self->protection, &own->backup, connection, backup->placement,
                            backup->lit ? backup->lit->arrival : 0);
        }
        if (!own || self->host->arena.failed) {
            return;
        }
        set_service(self, own, theirs->service);
        own->was_down = theirs->was_down;
    }
    if (self->protection.shared) {
        eon_shared_backups_copy(self->protection.shared, other->protection.shared);
    }
    if (self->settings->failures) {
        eon_cuts_copy(&self->cuts, &other->cuts, seed);
    }
    self->request = other->request;
    self->sums = other->sums;
}

static void finish(void *state, eon_final_spectrum drawn) {
    survivability *self = state;
    if (self->settings->failures) {
        eon_cuts_finish(&self->cuts);
    }
    if (self->protection.shared) {
        eon_draw_shared(self->protection.shared, drawn);
    }
    for (const eon_connection *connection = self->host->oldest; connection;
         connection = connection->newer) {
        record *own = connection->record;
        if (own->backup.lit) {
            eon_draw_block(drawn, self->host->scenario->network.layers, own->backup.placement);
        }
        eon_release_backup(&self->protection, &own->backup, connection);
    }
}

static void stop(void *state) {
    eon_backup_paths_free(((survivability *)state)->protection.paths);
}

eon_survivability_sums eon_survivability_sums_of(const void *state) {
    const survivability *self = state;
    eon_survivability_sums sums = self->sums;
    sums.cuts = self->settings->failures ? self->cuts.count : -1;
    return sums;
}

const eon_extension eon_survivability = {
    .start = start,
    .elapse = elapse,
    .next_event = next_event,
    .happen = happen,
    .arrived = arrived,
    .complete = complete,
    .served = served,
    .departed = departed,
    .reset = reset,
    .copy = copy,
    .finish = finish,
    .stop = stop,
};

const eon_constraint eon_backup_constraint = {
    .name = "backups",
    .refusal = "its path has no backup",
    .cause = EONSIM_BLOCKED_BACKUP,
    .narrow = narrow,
};
