/* A study that is run into a database, on a thread of the caller's, while another may cancel it. */
#include "native.h"
#include "relay.h"

#include "base/plain_locale.h"
#include "sweep/sweep.h"

typedef struct {
    PyObject ob_base;
    eon_arena arena;
    eon_buffer warnings;
    eon_study study;
    eon_agenda agenda;
    bool has_run;
    atomic_bool is_cancelled;
    _Atomic double fraction;
    eon_error failure; /* of the first run that failed */
} sweep_object;

/* From a list of labels and identities. */
static bool read_hosted(sweep_object *self, PyObject *list, int tasks, eon_study_source *source) {
    const Py_ssize_t count = PyList_GET_SIZE(list);
    eon_hosted_strategy *hosted = EON_NEW(&self->arena, eon_hosted_strategy, count + 1);
    native_host *hosts = EON_NEW(&self->arena, native_host, count + 1);
    for (int i = 0; !self->arena.failed && i < count; i++) {
        const char *label = NULL;
        const char *identity = NULL;
        if (!PyArg_ParseTuple(PyList_GET_ITEM(list, i), "ss", &label, &identity)) {
            return false;
        }
        hosts[i] = (native_host){i, tasks, &self->is_cancelled};
        hosted[i] = (eon_hosted_strategy){eon_arena_print(&self->arena, "%s", label),
                                          eon_arena_print(&self->arena, "%s", identity),
                                          &native_relay, &hosts[i]};
    }
    source->hosted = hosted;
    source->path = eon_arena_print(&self->arena, "%s", source->path);
    return !self->arena.failed || PyErr_NoMemory();
}

static bool load(sweep_object *self, PyObject *arguments) {
    eon_study_source source = {0};
    PyObject *overrides = NULL;
    PyObject *hosted = NULL;
    int tasks = 0;
    if (!PyArg_ParseTuple(arguments, "yO!O!i", &source.path, &PyList_Type, &overrides, &PyList_Type,
                          &hosted, &tasks) ||
        !native_read_overrides(overrides, &source, &self->arena) ||
        !read_hosted(self, hosted, tasks, &source)) {
        return false;
    }
    eon_error error;
    self->warnings.arena = &self->arena;
    const locale_t callers = eon_use_plain_locale();
    const bool is_loaded = eon_study_load(&self->study, &source, &self->warnings, &error);
    uselocale(callers);
    return is_loaded || native_raise(&error);
}

static PyObject *create(PyTypeObject *type, PyObject *arguments, PyObject *keywords) {
    (void)keywords;
    sweep_object *self = (sweep_object *)type->tp_alloc(type, 0);
    if (self && !load(self, arguments)) {
        Py_CLEAR(self);
    }
    return (PyObject *)self;
}

static void destroy(PyObject *object) {
    sweep_object *self = (sweep_object *)object;
    eon_study_free(&self->study);
    eon_arena_free(&self->arena);
    Py_TYPE(object)->tp_free(object);
}

static void on_progress(void *listener, const eon_progress *progress) {
    ((sweep_object *)listener)->fraction = progress->fraction;
}

static void on_failed_run(void *listener, const eon_error *error) {
    sweep_object *self = listener;
    self->failure = self->failure.kind == 0 ? *error : self->failure;
}

static bool carry_out(sweep_object *self, const char *path, int threads, eon_error *error) {
    eon_sweep_options options = {.threads = threads > 0 ? threads : eon_usable_processors(),
                                 .on_progress = on_progress,
                                 .on_failed_run = on_failed_run,
                                 .listener = self,
                                 .is_cancelled = &self->is_cancelled};
    eon_sweep_outcome outcome;
    eon_database *database =
        eon_cpu_allowed(&options.cpu, error) ? eon_database_open_to_write(path, error) : NULL;
    const bool done = database &&
                      eon_agenda_draw_up(&self->agenda, &self->study, EON_WHOLE_STUDY, database,
                                         &self->arena, error) &&
                      eon_sweep_run(&self->agenda, database, &options, &outcome, error) &&
                      eon_database_check(database, error) &&
                      (self->failure.kind == 0 || eon_fail(error, "%s", self->failure.message));
    eon_database_close(database);
    return done;
}

/* Returns the scenario, strategy and load of each point as they are stored, and its label. */
static PyObject *run(PyObject *object, PyObject *arguments) {
    sweep_object *self = (sweep_object *)object;
    const char *path = NULL;
    int threads = 0;
    if (!PyArg_ParseTuple(arguments, "yi", &path, &threads)) {
        return NULL;
    }
    if (self->has_run || threads > EON_MAX_THREADS) {
        return PyErr_Format(PyExc_ValueError, "a wrong sweep");
    }
    self->has_run = true;
    eon_error error;
    PyThreadState *thread = PyEval_SaveThread();
    const locale_t callers = eon_use_plain_locale();
    const bool done = carry_out(self, path, threads, &error);
    uselocale(callers);
    PyEval_RestoreThread(thread);
    PyObject *points = done ? PyList_New(0) : native_raise(&error);
    for (int i = 0; points && i < self->agenda.point_count; i++) {
        const eon_point *own = &self->agenda.points[i];
        native_append(
            &points,
            Py_BuildValue("NNdN", native_text(own->key.scenario), native_text(own->key.strategy),
                          own->key.load,
                          native_text(own->outline->strategies[own->strategy].description.name)));
    }
    return points;
}

static PyObject *warnings(PyObject *object, PyObject *unused) {
    (void)unused;
    return native_text(eon_buffer_text(&((sweep_object *)object)->warnings));
}

static PyObject *cancel(PyObject *object, PyObject *unused) {
    (void)unused;
    ((sweep_object *)object)->is_cancelled = true;
    Py_RETURN_NONE;
}

static PyObject *fraction(PyObject *object, PyObject *unused) {
    (void)unused;
    return PyFloat_FromDouble(((sweep_object *)object)->fraction);
}

static PyMethodDef METHODS[] = {
    {"run", run, METH_VARARGS, NULL},
    {"warnings", warnings, METH_NOARGS, NULL},
    {"cancel", cancel, METH_NOARGS, NULL},
    {"fraction", fraction, METH_NOARGS, NULL},
    {NULL, NULL, 0, NULL},
};

PyTypeObject native_sweep_type = {
    .ob_base = {PyObject_HEAD_INIT(NULL) 0},
    .tp_name = "eonsim._native.Sweep",
    .tp_basicsize = sizeof(sweep_object),
    .tp_new = create,
    .tp_dealloc = destroy,
    .tp_methods = METHODS,
};
