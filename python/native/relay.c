#include "relay.h"

#include "sim/engine_host.h"
#include "strategy/plugin/plugin.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum {
    WAIT_MS = 50 /* between looks at whether the sweep is cancelled */
};

typedef struct {
    const eonsim_context *context;
    const native_host *host;
    int answers; /* a descriptor */
    size_t next, end;
    char buffer[1 << 14];
} relay;

static bool post_task(relay *self) {
    const eon_strategy *strategy = self->context->settings;
    const eon_engine_host *run = self->context->scratch->host;
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        return false;
    }
    native_task task = {run->load, self->host->hosted, strategy->combination, run->replication,
                        .descriptor = ends[1]};
    snprintf(task.label, sizeof task.label, "%s", strategy->label);
    self->answers = ends[0];
    if (write(self->host->tasks, &task, sizeof task) != sizeof task) {
        close(ends[0]);
        close(ends[1]);
        return false;
    }
    return true;
}

static void *start(const eonsim_context *context) {
    relay *self = EON_NEW(context->arena, relay, 1);
    if (!self) {
        return NULL;
    }
    self->context = context;
    self->host = context->settings->host_data;
    if (!post_task(self)) {
        eon_plugin_broke_rule(context, NULL, "it cannot be reached: %s; use fewer jobs",
                              strerror(errno));
        return NULL;
    }
    return self;
}

static bool receive(relay *self, void *into, size_t size) {
    while (self->end - self->next < size) {
        memmove(self->buffer, self->buffer + self->next, self->end - self->next);
        self->end -= self->next;
        self->next = 0;
        if (*self->host->is_cancelled) {
            return false;
        }
        if (poll(&(struct pollfd){self->answers, POLLIN, 0}, 1, WAIT_MS) > 0) {
            const ssize_t count =
                read(self->answers, self->buffer + self->end, sizeof self->buffer - self->end);
            if (count <= 0) {
                return false;
            }
            self->end += (size_t)count;
        }
    }
    memcpy(into, self->buffer + self->next, size);
    self->next += size;
    return true;
}

static eonsim_choice choose(void *state, const eonsim_request *request) {
    relay *self = state;
    native_answer answer;
    while (receive(self, &answer, sizeof answer)) {
        if (answer.combination == NATIVE_MOVE) {
            if (!eonsim_move(self->context, (int64_t)answer.figure, answer.first_slot)) {
                break;
            }
            continue;
        }
        if (answer.combination != NATIVE_METRIC) {
            self->context->scratch->reported_ns = EON_MAX((int64_t)answer.figure, 1);
            return (eonsim_choice){answer.combination, answer.first_slot};
        }
        char name[64] = "";
        if ((size_t)answer.first_slot >= sizeof name ||
            !receive(self, name, (size_t)answer.first_slot)) {
            break;
        }
        eonsim_record(self->context, name, answer.figure);
    }
    eon_plugin_broke_rule(self->context, request, "it stopped answering");
    return (eonsim_choice){EONSIM_DECLINE, 0};
}

static void stop(void *state) {
    close(((relay *)state)->answers);
}

const eonsim_strategy native_relay = {EONSIM_API_VERSION, .start = start, .choose = choose,
                                      .stop = stop};
