/* A config that is loaded for stepping. Its simulations share what is precomputed. */
#include "native.h"

typedef struct {
    PyObject ob_base;
    eon_stepped_study *study;
    eon_model *model; /* the last that was opened, or NULL */
    int combination;
} study_object;

static PyObject *create(PyTypeObject *type, PyObject *arguments, PyObject *keywords) {
    (void)keywords;
    eon_study_source source = {0};
    PyObject *overrides = NULL;
    int has_own_load = 0;
    eon_arena arena = {0};
    study_object *self = PyArg_ParseTuple(arguments, "yO!p", &source.path, &PyList_Type, &overrides,
                                          &has_own_load) &&
                                 native_read_overrides(overrides, &source, &arena)
                             ? (study_object *)type->tp_alloc(type, 0)
                             : NULL;
    eon_error error;
    source.has_own_load = has_own_load;
    if (self && !(self->study = eon_stepped_study_load(source, &error))) {
        Py_CLEAR(self);
        native_raise(&error);
    }
    eon_arena_free(&arena);
    return (PyObject *)self;
}

static void destroy(PyObject *object) {
    study_object *self = (study_object *)object;
    eon_model_drop(self->model);
    eon_stepped_study_drop(self->study);
    Py_TYPE(object)->tp_free(object);
}

static PyObject *warnings(PyObject *object, PyObject *unused) {
    (void)unused;
    return native_text(eon_buffer_text(&((study_object *)object)->study->warnings));
}

static PyObject *find(PyObject *object, PyObject *arguments) {
    const char *scenario = NULL;
    eon_error error;
    if (!PyArg_ParseTuple(arguments, "z", &scenario)) {
        return NULL;
    }
    const int combination = eon_find_combination(((study_object *)object)->study, scenario, &error);
    return combination < 0 ? native_raise(&error) : PyLong_FromLong(combination);
}

static bool open_model(study_object *self, int combination, eon_error *error) {
    if (combination < 0 || combination >= self->study->study.outline_count) {
        return eon_fail(error, "the config has changed since it was read");
    }
    if (!self->model || self->combination != combination) {
        eon_model_drop(self->model);
        self->model = eon_model_open(self->study, combination, error);
        self->combination = combination;
    }
    return self->model != NULL;
}

static PyObject *simulation(PyObject *object, PyObject *arguments) {
    study_object *self = (study_object *)object;
    int combination = 0;
    const char *label = NULL;
    PyObject *given_load = NULL;
    int replication = 0;
    if (!PyArg_ParseTuple(arguments, "izOi", &combination, &label, &given_load, &replication)) {
        return NULL;
    }
    const double load = given_load == Py_None ? 0 : PyFloat_AsDouble(given_load);
    if (PyErr_Occurred()) {
        return NULL;
    }
    eon_error error;
    const int strategy =
        open_model(self, combination, &error) ? eon_find_strategy(self->model, label, &error) : -1;
    if (strategy < 0) {
        return native_raise(&error);
    }
    const eon_experiment *experiment = self->model->experiment;
    eonsim_simulation *made = eon_simulation_create(
        self->model, strategy, given_load == Py_None ? experiment->loads[0] : load,
        experiment->scenario.seed, replication, &error);
    return made ? native_wrap(made) : native_raise(&error);
}

static PyMethodDef METHODS[] = {
    {"warnings", warnings, METH_NOARGS, NULL},
    {"find", find, METH_VARARGS, NULL},
    {"simulation", simulation, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

PyTypeObject native_study_type = {
    .ob_base = {PyObject_HEAD_INIT(NULL) 0},
    .tp_name = "eonsim._native.Study",
    .tp_basicsize = sizeof(study_object),
    .tp_new = create,
    .tp_dealloc = destroy,
    .tp_methods = METHODS,
};
