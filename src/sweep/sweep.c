#include "sweep/sweep.h"

#include "base/clock.h"
#include "sweep/fitting.h"
#include "sweep/stage.h"
#include "sweep/writer.h"

#include <sched.h>
#include <signal.h>
#include <unistd.h>

static const double TICK_S = 0.1;
static const int64_t SLOW_BUILD_NS = 50000000;

typedef struct {
    eon_agenda *agenda;
    const eon_sweep_options *options;
    eon_sweep_outcome *outcome;
    eon_error *error;
    bool failed;
    int64_t started_ns;

    eon_writer writer;
    eon_stage stage;
    eon_pool *pool;
    eon_fitting fitting; /* one that is under way counts as a job, and has entered its scenario */
    size_t submitted;
    int jobs_out;        /* submitted, and not yet written */
    bool builds_quickly; /* as the last scenario did */

    struct ev_loop *loop;
    ev_async job_ended;
    ev_idle writing;
    ev_timer tick;
    ev_signal signals[2];
} sweep;

int eon_usable_processors(void) {
    cpu_set_t allowed;
    const long count = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                           ? CPU_COUNT(&allowed)
                           : sysconf(_SC_NPROCESSORS_ONLN);
    return (int)EON_MAX(EON_MIN(count, EON_MAX_THREADS), 1);
}

static void stop(sweep *self, bool failed) {
    self->failed = self->failed || failed;
    ev_break(self->loop, EVBREAK_ALL);
}

/* Enough runs are out to keep the workers busy while the writer works, but their logs must not pile
 * up if it is the slower. Another scenario is built only for a worker that would be idle. */
static int most_jobs_out(const sweep *self, const eon_task *next) {
    if (!eon_stage_has(&self->stage, next->point->outline->combination)) {
        return self->options->threads;
    }
    const bool long_log = next->point->outline->log_requests > EON_SPOOL_IN_MEMORY;
    return long_log ? self->options->threads + 1 : 2 * self->options->threads + 30;
}

/* Building blocks the loop, so finished runs are committed before it if it may take long. */
static const eon_scenario *build_scenario(sweep *self, int combination) {
    if (!(self->builds_quickly ? eon_writer_commit_if_due : eon_writer_commit)(&self->writer,
                                                                               self->error)) {
        return NULL;
    }
    const int64_t started = eon_clock_ns();
    const eon_scenario *scenario = eon_stage_enter(&self->stage, combination, self->error);
    self->builds_quickly = eon_clock_ns() - started < SLOW_BUILD_NS;
    return scenario;
}

/* It builds a scenario only if the writer is idle, and then clears `idle`: so each gets a turn of
 * the loop to itself. */
static bool submit_jobs(sweep *self, bool *idle) {
    eon_database *database = self->writer.database;
    for (; self->submitted < self->agenda->task_count; self->submitted++, self->jobs_out++) {
        eon_task *task = &self->agenda->tasks[self->submitted];
        const eon_point *point = task->point;
        const int combination = point->outline->combination;
        const bool is_built = eon_stage_has(&self->stage, combination);
        if (self->fitting.fit || self->jobs_out >= most_jobs_out(self, task) ||
            !(is_built || *idle || self->jobs_out == 0)) {
            break;
        }
        *idle = *idle && is_built;
        const eon_scenario *scenario = is_built
                                           ? eon_stage_enter(&self->stage, combination, self->error)
                                           : build_scenario(self, combination);
        if (!scenario) {
            return false;
        }
        const int strategy = point->outline->first_strategy + point->strategy;
        if (eon_lacks_fit(scenario, strategy) &&
            !eon_fitting_begin(&self->fitting, point, scenario, self->error)) {
            return false;
        }
        if (self->fitting.fit) {
            self->jobs_out++;
            break;
        }
        eon_pooled_run *pooled = eon_pooled_run_create();
        if (!pooled) {
            return eon_out_of_memory(self->error);
        }
        pooled->owner = task;
        pooled->database_path = eon_database_path(database);
        pooled->settings = (eon_run_settings){
            .scenario = scenario,
            .strategy = strategy,
            .load = point->key.load,
            .replication = task->replication,
            .cpu = self->options->cpu,
            .log = {.requests = point->outline->log_requests},
            .name = eon_arena_print(&pooled->arena, "%s on %s at %g Erlang, replication %d",
                                    point->key.strategy, point->key.scenario, point->key.load,
                                    task->replication),
        };
        eon_pool_submit(self->pool, pooled);
    }
    return true;
}

static void report_failure(sweep *self, eon_pooled_run *pooled) {
    eon_error_prefix(&pooled->error, "%s", pooled->settings.name);
    self->outcome->progress.failed++;
    self->options->on_failed_run(self->options->listener, &pooled->error);
    eon_pooled_run_free(pooled);
}

static bool take_trial(sweep *self, eon_pooled_run *trial) {
    if (!eon_fitting_take(&self->fitting, trial, self->error)) {
        return false;
    }
    if (self->fitting.fit) {
        return true;
    }
    self->jobs_out--;
    eon_stage_leave(&self->stage, self->fitting.point->outline->combination);
    return eon_writer_commit(&self->writer, self->error);
}

/* Writes a slice of the next ended run. Sets `idle` if there is none. */
static bool write_some(sweep *self, bool *idle) {
    eon_pooled_run *pooled = self->writer.pooled ? NULL : eon_pool_collect(self->pool);
    *idle = !pooled && !self->writer.pooled;
    if (*idle) {
        return true;
    }
    if (pooled && eon_is_trial(pooled)) {
        return take_trial(self, pooled);
    }
    const eon_task *task = (pooled ? pooled : self->writer.pooled)->owner;
    bool written = true;
    if (pooled && !pooled->succeeded) {
        report_failure(self, pooled);
    } else {
        written = (!pooled || eon_writer_take(&self->writer, pooled, self->error)) &&
                  eon_writer_continue(&self->writer, self->error);
    }
    if (!self->writer.pooled) {
        self->jobs_out--;
        eon_stage_leave(&self->stage, task->point->outline->combination);
    }
    return written;
}

/* Once every run is written, asks the agenda for more. */
static bool continue_agenda(sweep *self) {
    if (self->jobs_out > 0 || self->submitted < self->agenda->task_count) {
        return true;
    }
    self->submitted = 0;
    return eon_writer_commit(&self->writer, self->error) &&
           eon_agenda_next_round(self->agenda, self->writer.database, self->error);
}

static void on_writing(struct ev_loop *loop, ev_idle *watcher, int events) {
    (void)events;
    sweep *self = ev_userdata(loop);
    bool idle = false;
    if (!write_some(self, &idle) || !continue_agenda(self) || !submit_jobs(self, &idle)) {
        stop(self, true);
    } else if (self->jobs_out == 0) {
        stop(self, false);
    } else if (idle) {
        ev_idle_stop(loop, watcher);
    }
}

static void on_job_ended(struct ev_loop *loop, ev_async *watcher, int events) {
    (void)watcher;
    (void)events;
    sweep *self = ev_userdata(loop);
    ev_idle_start(loop, &self->writing);
}

static void update_progress(sweep *self) {
    eon_progress *progress = &self->outcome->progress;
    progress->runs = self->agenda->run_count;
    progress->committed = self->writer.committed;
    progress->requests = eon_pool_served(self->pool) - self->fitting.requests;
    progress->fitting_s = self->fitting.seconds;
    progress->fitting = self->fitting.fit ? &self->fitting.point->key : NULL;
    progress->fit_fraction = self->fitting.fit ? eon_fit_fraction(self->fitting.fit) : 0;
    progress->elapsed_s = (double)(eon_clock_ns() - self->started_ns) * 1e-9;
    /* Writing a row takes about as long as serving this many requests. */
    const double row_weight = 10;
    progress->fraction = (progress->requests + row_weight * (double)self->writer.rows) /
                         (self->agenda->requests + row_weight * self->agenda->rows);
}

static void on_tick(struct ev_loop *loop, ev_timer *watcher, int events) {
    (void)watcher;
    (void)events;
    sweep *self = ev_userdata(loop);
    if (!eon_writer_commit_if_due(&self->writer, self->error)) {
        stop(self, true);
    }
    if (self->options->is_cancelled && *self->options->is_cancelled) {
        stop(self, false);
    }
    update_progress(self);
    if (self->options->on_progress) {
        self->options->on_progress(self->options->listener, &self->outcome->progress);
    }
}

static void on_signal(struct ev_loop *loop, ev_signal *watcher, int events) {
    (void)events;
    sweep *self = ev_userdata(loop);
    self->outcome->signal = watcher->signum;
    stop(self, false);
}

/* Keeps a signal from being fed to a loop that is starting or ending. */
static pthread_mutex_t signal_lock = PTHREAD_MUTEX_INITIALIZER;

void eon_sweep_feed_signal(int signal) {
    pthread_mutex_lock(&signal_lock);
    ev_feed_signal(signal);
    pthread_mutex_unlock(&signal_lock);
}

static void start_watchers(sweep *self) {
    static const int SIGNALS[] = {SIGINT, SIGTERM};
    ev_set_userdata(self->loop, self);
    ev_async_init(&self->job_ended, on_job_ended);
    ev_async_start(self->loop, &self->job_ended);
    /* Above the others, or a stream of short runs would keep it from ever being idle. */
    ev_idle_init(&self->writing, on_writing);
    ev_set_priority(&self->writing, 1);
    ev_idle_start(self->loop, &self->writing);
    ev_timer_init(&self->tick, on_tick, TICK_S, TICK_S);
    ev_timer_start(self->loop, &self->tick);
    /* The caller may take signals on another thread. Whether libev unblocks them here differs
     * between its manual and its code. */
    sigset_t mask;
    pthread_sigmask(SIG_SETMASK, NULL, &mask);
    pthread_mutex_lock(&signal_lock);
    for (int i = 0; self->options->stops_on_signals && i < EON_COUNT(SIGNALS); i++) {
        ev_signal_init(&self->signals[i], on_signal, SIGNALS[i]);
        ev_signal_start(self->loop, &self->signals[i]);
    }
    pthread_mutex_unlock(&signal_lock);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
}

/* Keeps what has ended, but for a long log, which could take too long to write. */
static bool wind_down(sweep *self) {
    eon_pool_stop(self->pool);
    bool written = true;
    for (bool idle = false; written && !idle && !self->writer.pooled;) {
        written = write_some(self, &idle);
    }
    return written && (self->writer.pooled || eon_writer_commit(&self->writer, self->error));
}

static bool run_loop(sweep *self) {
    self->loop = ev_loop_new(EVFLAG_NOENV);
    if (!self->loop) {
        return eon_fail(self->error, "cannot start an event loop");
    }
    start_watchers(self);

    self->pool = eon_pool_start(self->options->threads, self->loop, &self->job_ended, self->error);
    if (self->pool) {
        self->fitting = (eon_fitting){self->writer.database, self->pool, .cpu = self->options->cpu};
        ev_run(self->loop, 0);
        self->failed = self->failed || !wind_down(self);
        update_progress(self);
        eon_pool_free(self->pool);
        eon_fit_free(self->fitting.fit);
    }
    pthread_mutex_lock(&signal_lock);
    for (int i = 0; i < EON_COUNT(self->signals); i++) {
        ev_signal_stop(self->loop, &self->signals[i]);
    }
    pthread_mutex_unlock(&signal_lock);
    ev_loop_destroy(self->loop);
    return self->pool && !self->failed;
}

bool eon_sweep_run(eon_agenda *agenda, eon_database *database, const eon_sweep_options *options,
                   eon_sweep_outcome *outcome, eon_error *error) {
    *outcome = (eon_sweep_outcome){.progress = {.runs = agenda->run_count}};
    sweep self = {.agenda = agenda,
                  .options = options,
                  .outcome = outcome,
                  .error = error,
                  .stage = {.study = agenda->study}};
    self.started_ns = eon_clock_ns();
    bool completed = true;
    if (agenda->task_count > 0 || agenda->wants_other_runs) {
        completed = eon_writer_start(&self.writer, agenda, database, error) &&
                    (agenda->task_count == 0 || run_loop(&self));
    }
    eon_pooled_run_free(self.writer.pooled);
    eon_stage_free(&self.stage);
    return completed;
}
