#include "native.h"

#include "base/clock.h"
#include "sim/engine_host.h"
#include "sim/metrics.h"

enum {
    SLICE_NS = 20000000, /* of a warm-up, between looks for Ctrl-C */
    BETWEEN_LOOKS = 64,  /* requests, between looks at the clock */
};

PyObject *native_wrap(eonsim_simulation *simulation) {
    native_simulation *self =
        (native_simulation *)native_simulation_type.tp_alloc(&native_simulation_type, 0);
    if (!self) {
        eonsim_close(simulation);
        return NULL;
    }
    self->simulation = simulation;
    return (PyObject *)self;
}

static void destroy(PyObject *object) {
    native_simulation *self = (native_simulation *)object;
    native_changed(self);
    eonsim_close(self->simulation);
    Py_TYPE(object)->tp_free(object);
}

eonsim_simulation *native_enter(native_simulation *self) {
    if (self->is_busy || !self->simulation) {
        PyErr_SetString(native.simulation_error,
                        self->is_busy ? "another thread is using the simulation; give each its own"
                                      : "the simulation is closed");
        return NULL;
    }
    self->is_busy = true;
    return self->simulation;
}

PyObject *native_leave(native_simulation *self, PyObject *result) {
    self->is_busy = false;
    return result;
}

typedef PyObject *method(native_simulation *self, PyObject *arguments);

static PyObject *call(PyObject *object, method *body, PyObject *arguments) {
    native_simulation *self = (native_simulation *)object;
    const eonsim_simulation *own = native_enter(self);
    return own ? native_leave(self,
                              own->has_failed ? native_raise(&own->error) : body(self, arguments))
               : NULL;
}

/* Defines call_NAME, which holds a simulation that has not failed while NAME runs. */
#define METHOD(name)                                                                               \
    static method name;                                                                            \
    static PyObject *call_##name(PyObject *object, PyObject *arguments) {                          \
        return call(object, name, arguments);                                                      \
    }                                                                                              \
    static PyObject *name(native_simulation *self, PyObject *arguments)

static PyObject *inquire(PyObject *object, void *inquiry) {
    native_simulation *self = (native_simulation *)object;
    eonsim_simulation *own = native_enter(self);
    return own ? native_leave(self, own->has_failed ? native_raise(&own->error)
                                                    : ((native_inquiry *)inquiry)(own))
               : NULL;
}

static PyObject *candidates(PyObject *object, void *unused) {
    (void)unused;
    native_simulation *self = (native_simulation *)object;
    if (!self->candidates || self->is_busy) {
        PyObject *made = inquire(object, native_candidates);
        if (!made) {
            return NULL;
        }
        self->candidates = made;
    }
    return Py_NewRef(self->candidates);
}

static PyObject *progress(eonsim_simulation *own) {
    return Py_BuildValue("LLLKi", (long long)eon_run_sequence(own->run), (long long)own->served,
                         (long long)own->blocked, (unsigned long long)own->seed,
                         own->settings.replication);
}

static PyObject *is_waiting(eonsim_simulation *own) {
    return PyBool_FromLong(own->request != NULL);
}

static PyObject *warm_up(eonsim_simulation *own) {
    bool is_well = true;
    while (is_well && eon_simulation_warmup_left(own) > 0) {
        const int64_t started = eon_clock_ns();
        PyThreadState *thread = PyEval_SaveThread();
        while (is_well && eon_simulation_warmup_left(own) > 0 &&
               eon_clock_ns() - started < SLICE_NS) {
            is_well = eon_simulation_warm_up(
                own, EON_MIN(BETWEEN_LOOKS, eon_simulation_warmup_left(own)));
        }
        PyEval_RestoreThread(thread);
        if (PyErr_CheckSignals() != 0) {
            return NULL;
        }
    }
    return is_well ? Py_NewRef(Py_None) : native_raise(&own->error);
}

METHOD(begin) {
    const int warms_up = PyObject_IsTrue(arguments);
    PyObject *result = warms_up < 0 ? NULL
                       : warms_up   ? warm_up(self->simulation)
                                    : Py_NewRef(Py_None);
    native_changed(self);
    if (result && !eon_simulation_begin(self->simulation)) {
        Py_DECREF(result);
        return native_raise(&self->simulation->error);
    }
    return result;
}

static PyObject *rewind_to(PyObject *object, PyObject *arguments) {
    native_simulation *self = (native_simulation *)object;
    unsigned long long seed = 0;
    int replication = 0;
    eonsim_simulation *own =
        PyArg_ParseTuple(arguments, "Ki", &seed, &replication) ? native_enter(self) : NULL;
    if (!own) {
        return NULL;
    }
    native_changed(self);
    return native_leave(self, eon_simulation_rewind(own, seed, replication)
                                  ? Py_NewRef(Py_None)
                                  : native_raise(&own->error));
}

METHOD(step) {
    eonsim_simulation *own = self->simulation;
    eonsim_choice choice;
    int takes_suggestion = 0;
    if (!PyArg_ParseTuple(arguments, "iip", &choice.combination, &choice.first_slot,
                          &takes_suggestion)) {
        return NULL;
    }
    own->has_suggestion = own->has_suggestion && takes_suggestion;
    native_changed(self);
    const eonsim_outcome outcome = eonsim_step(own, choice);
    return outcome == EONSIM_ABORTED ? native_raise(&own->error) : PyLong_FromLong(outcome);
}

METHOD(suggest) {
    (void)arguments;
    eonsim_choice choice;
    if (eonsim_suggest(self->simulation, &choice, NULL) == EONSIM_ABORTED) {
        return native_raise(&self->simulation->error);
    }
    return choice.combination == EONSIM_DECLINE
               ? Py_NewRef(Py_None)
               : Py_BuildValue("ii", choice.combination, choice.first_slot);
}

METHOD(copy) {
    const uint64_t seed = arguments == Py_None ? 0 : PyLong_AsUnsignedLongLong(arguments);
    if (PyErr_Occurred()) {
        return NULL;
    }
    eonsim_simulation *made = eonsim_copy(self->simulation, arguments == Py_None ? NULL : &seed);
    return made ? native_wrap(made) : native_raise(&self->simulation->error);
}

METHOD(observe) {
    const int is_spectrum = PyObject_IsTrue(arguments);
    return is_spectrum < 0
               ? NULL
               : native_vector(self->simulation, is_spectrum ? NATIVE_SPECTRUM : NATIVE_DEEPRMSA);
}

METHOD(record) {
    const char *name = NULL;
    double value = 0;
    eon_error error;
    if (!PyArg_ParseTuple(arguments, "sd", &name, &value)) {
        return NULL;
    }
    return eon_record_own(eonsim_context_of(self->simulation)->scratch->host->tally, name, value,
                          &error)
               ? Py_NewRef(Py_None)
               : native_raise(&error);
}

METHOD(move) {
    long long sequence = 0;
    int first_slot = 0;
    if (!PyArg_ParseTuple(arguments, "Li", &sequence, &first_slot)) {
        return NULL;
    }
    native_changed(self);
    return PyBool_FromLong(self->simulation->request &&
                           eonsim_move(eonsim_context_of(self->simulation), sequence, first_slot));
}

METHOD(draw) {
    (void)arguments;
    return PyFloat_FromDouble(eonsim_random(eonsim_context_of(self->simulation)));
}

METHOD(share) {
    const eonsim_context *context = eonsim_context_of(self->simulation);
    const eonsim_network network = eonsim_get_network(context);
    int source = 0;
    int target = 0;
    int rate = 0;
    if (!PyArg_ParseTuple(arguments, "iii", &source, &target, &rate)) {
        return NULL;
    }
    if (EON_MIN(EON_MIN(source, target), rate) < 0 || EON_MAX(source, target) >= network.nodes ||
        rate >= network.rates) {
        return PyErr_Format(
            native.input_error,
            "there is no share (%d, %d, %d); the %d nodes and %d rates count from 0", source,
            target, rate, network.nodes, network.rates);
    }
    return PyFloat_FromDouble(eonsim_share(context, source, target, rate));
}

static PyObject *close_it(PyObject *object, PyObject *unused) {
    (void)unused;
    native_simulation *self = (native_simulation *)object;
    if (self->simulation && !native_enter(self)) {
        return NULL;
    }
    eonsim_close(self->simulation);
    self->simulation = NULL;
    native_changed(self);
    return native_leave(self, Py_NewRef(Py_None));
}

static PyMethodDef METHODS[] = {
    {"begin", call_begin, METH_O, NULL},         {"rewind", rewind_to, METH_VARARGS, NULL},
    {"step", call_step, METH_VARARGS, NULL},     {"suggest", call_suggest, METH_NOARGS, NULL},
    {"copy", call_copy, METH_O, NULL},           {"observe", call_observe, METH_O, NULL},
    {"record", call_record, METH_VARARGS, NULL}, {"move", call_move, METH_VARARGS, NULL},
    {"random", call_draw, METH_NOARGS, NULL},    {"share", call_share, METH_VARARGS, NULL},
    {"close", close_it, METH_NOARGS, NULL},      {NULL, NULL, 0, NULL},
};

static PyGetSetDef ATTRIBUTES[] = {
    {"request", inquire, NULL, NULL, native_request},
    {"candidates", candidates, NULL, NULL, NULL},
    {"mask", inquire, NULL, NULL, native_mask},
    {"free", inquire, NULL, NULL, native_free},
    {"lightpaths", inquire, NULL, NULL, native_lightpaths},
    {"description", inquire, NULL, NULL, native_description},
    {"metrics", inquire, NULL, NULL, native_metrics},
    {"progress", inquire, NULL, NULL, progress},
    {"is_waiting", inquire, NULL, NULL, is_waiting},
    {NULL, NULL, NULL, NULL, NULL},
};

PyTypeObject native_simulation_type = {
    .ob_base = {PyObject_HEAD_INIT(NULL) 0},
    .tp_name = "eonsim._native.Simulation",
    .tp_basicsize = sizeof(native_simulation),
    .tp_dealloc = destroy,
    .tp_methods = METHODS,
    .tp_getset = ATTRIBUTES,
};
