/* The steps of a request in a run that has extensions. */
#include "sim/engine_state.h"

static void elapse(eon_engine_host *host, double until) {
    EON_TELL_EXTENSIONS(&host->extensions, elapse, host->now, until);
    host->now = until;
}

/* Lets the extensions' events happen that come before that time, or also at it. */
static void pass_time(eon_engine_host *host, double until, bool is_included) {
    const eon_extensions *all = &host->extensions;
    for (;;) {
        int first = -1;
        double time = INFINITY;
        for (int i = 0; i < all->count; i++) {
            const double own =
                all->each[i]->next_event ? all->each[i]->next_event(all->states[i]) : INFINITY;
            first = own < time ? i : first;
            time = EON_MIN(own, time);
        }
        if (first < 0 || time > until || (time == until && !is_included) || eon_has_failed(host)) {
            break;
        }
        elapse(host, EON_MAX(time, host->now));
        all->each[first]->happen(all->states[first]);
    }
    elapse(host, until);
}

void eon_arrive_extended(eon_engine_state *self, int arrival) {
    eon_engine_host *host = self->host;
    const eonsim_request *request = &self->arrivals.batch[arrival];
    eon_entry *due = eon_calendar_take(&self->calendar, arrival);
    host->sequence = self->arrivals.first_sequence + arrival;
    host->is_between_arrivals = true;
    for (due = due && due->next ? eon_calendar_in_order(due) : due; due;) {
        eon_entry *entry = due;
        eon_connection *connection = &entry->connection;
        due = entry->next;
        pass_time(host, connection->departure, false);
        *(connection->older ? &connection->older->newer : &host->oldest) = connection->newer;
        *(connection->newer ? &connection->newer->older : &host->newest) = connection->older;
        eon_connections_release_one(&self->connections, entry, self->tally.start, EON_LOOP_FULL);
        EON_TELL_EXTENSIONS(&host->extensions, departed, connection);
    }
    pass_time(host, request->arrival, true);
    host->is_between_arrivals = false;
    EON_TELL_EXTENSIONS(&host->extensions, arrived, request);
}

void eon_complete_extended(eon_engine_host *host, const eonsim_request *request,
                           eon_decision *decision) {
    EON_TELL_EXTENSIONS(&host->extensions, complete, request, decision);
    if (eon_has_failed(host)) {
        decision->outcome = EONSIM_ABORTED;
    }
}

void eon_serve_extended(eon_engine_host *host, const eonsim_request *request,
                        eon_connection *connection, const eon_placement *backup) {
    if (connection) {
        eon_append_connection(host, connection);
    }
    EON_TELL_EXTENSIONS(&host->extensions, served, request, connection, backup);
}
