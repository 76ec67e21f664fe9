/* What a run tells of each logged request, and of the events since the one before. */
#pragma once

#include "base/error.h"
#include "sim/decision.h"

/* A move that let a request in. */
typedef struct {
    eonsim_outcome averted; /* the cause of blocking; accepted if nothing moved */
    int64_t sequence;       /* of the moved connection's own request, negative in the warm-up */
    int from_slot;
    int to_slot;
} eon_logged_move;

typedef struct {
    int64_t sequence; /* among the measured requests, from 0 */
    eonsim_request request;
    eonsim_outcome outcome;
    eonsim_path path; /* no hops if blocked */
    int first_slot;   /* -1 if blocked */
    int slots;        /* if blocked, the rate's narrowest block */
    int band;
    const uint8_t *cores; /* by hop, if it was accepted where there are layers; otherwise NULL */
    const eon_named_mode *mode;        /* NULL if blocked */
    double figures[EON_OUTCOME_COUNT]; /* by the cause of each constraint that has one; otherwise
                                          NaN */
    int64_t compute_ns;
    eon_logged_move move;
    eon_placement backup; /* no hops if it has none; its cores are as the entry's */
    int64_t moves;        /* other than that one, since the request before */

    /* An event has its name here, and is otherwise NULL. Its `sequence` is that of the next
     * request, and `request` has its time and its ends. `move` has any connection, and any earlier
     * slot. */
    const char *event;
    bool has_connection;
} eon_log_entry;

/* All but the sequence and the time, for a decision that has yet to be carried out. The entry's
 * cores, and then those of its backup, are put in `cores`. */
eon_log_entry eon_describe_decision(const eonsim_context *context, const eonsim_request *request,
                                    const eon_decision *decision, uint8_t cores[2 * EON_MAX_NODES]);

/* Hears of the first `requests` measured requests. The entry lasts only for the call. */
typedef struct {
    int64_t requests;
    bool (*record)(void *listener, const eon_log_entry *entry, eon_error *error);
    void *listener;
} eon_log;

/* Of a link or of a connection. The other pointers may be NULL too. */
typedef struct {
    const char *name;
    const eon_link *link;
    const eon_connection *connection;
    const eon_placement *placement;
    const int *from_slot;
} eon_event;

void eon_log_event(const eon_log *log, const eonsim_context *context, int64_t sequence, double time,
                   const eon_event *event, eon_error *error);
