/* The simulations of an environment, stepped by actions in one call. */
#include "native.h"

typedef struct {
    PyObject ob_base;
    PyObject *members; /* a tuple of native_simulation, of one shape */
    int count, threads;
    bool is_single; /* its arrays then lack the first axis */
    native_vector_kind kind;
    int slots_in_action; /* 0 if an action is a candidate alone */
    int64_t actions;
    double highest_gbps; /* 0 unless rewards go by bit rate */
    Py_ssize_t vector_size;
    PyObject *vector_shape, *mask_shape, *flat_shape;

    /* A step that follows a call for masks makes the next ones, as it has their starts at hand. */
    bool wants_masks;
    PyObject *masks;
    uint64_t changes_at_masks;

    eon_arena arena;
    eonsim_simulation **simulations;
    eonsim_choice *choices;
    eonsim_outcome *outcomes;
    double *stakes;   /* the rewards for accepting */
    bool *free_slots; /* for NATIVE_SPECTRUM */
} batch_object;

static native_simulation *member(const batch_object *self, int index) {
    return (native_simulation *)PyTuple_GET_ITEM(self->members, index);
}

static PyObject *leave(const batch_object *self, int count, PyObject *result) {
    for (int i = 0; i < count; i++) {
        native_leave(member(self, i), NULL);
    }
    return result;
}

static bool enter(const batch_object *self) {
    for (int i = 0; i < self->count; i++) {
        if (!native_enter(member(self, i))) {
            return leave(self, i, NULL);
        }
    }
    return true;
}

static uint64_t count_changes(const batch_object *self) {
    uint64_t changes = 0;
    for (int i = 0; i < self->count; i++) {
        changes += member(self, i)->changes;
    }
    return changes;
}

static PyObject *shape_of(const batch_object *self, Py_ssize_t size) {
    return self->is_single ? PyLong_FromSsize_t(size) : Py_BuildValue("in", self->count, size);
}

static bool equip(batch_object *self, bool by_slot, bool by_bitrate) {
    const eonsim_simulation *first = member(self, 0)->simulation;
    const eonsim_shape shape = first->shape;
    self->slots_in_action = by_slot ? shape.slots : 0;
    self->actions = (int64_t)shape.combinations * (by_slot ? shape.slots : 1) + 1;
    self->highest_gbps = by_bitrate ? native_highest_gbps(first) : 0;
    self->vector_size = native_vector_size(first, self->kind);
    self->simulations = EON_NEW(&self->arena, eonsim_simulation *, self->count);
    self->choices = EON_NEW(&self->arena, eonsim_choice, self->count);
    self->outcomes = EON_NEW(&self->arena, eonsim_outcome, self->count);
    self->stakes = EON_NEW(&self->arena, double, self->count);
    if (self->kind == NATIVE_SPECTRUM) {
        self->free_slots = EON_NEW(&self->arena, bool, (self->count * self->vector_size));
    }
    for (int i = 0; self->simulations && i < self->count; i++) {
        self->simulations[i] = member(self, i)->simulation;
    }
    return (!self->arena.failed || PyErr_NoMemory()) &&
           (self->vector_shape = shape_of(self, self->vector_size)) &&
           (self->mask_shape = shape_of(self, self->actions)) &&
           (self->flat_shape = PyLong_FromLong(self->count));
}

static PyObject *create(PyTypeObject *type, PyObject *arguments, PyObject *keywords) {
    (void)keywords;
    PyObject *members = NULL;
    int is_single = 0;
    int is_spectrum = 0;
    int by_slot = 0;
    int by_bitrate = 0;
    int threads = 0;
    if (!PyArg_ParseTuple(arguments, "O!ppppi", &PyTuple_Type, &members, &is_single, &is_spectrum,
                          &by_slot, &by_bitrate, &threads)) {
        return NULL;
    }
    const Py_ssize_t count = PyTuple_GET_SIZE(members);
    bool is_sound = count > 0 && count <= (is_single ? 1 : INT_MAX);
    for (Py_ssize_t i = 0; is_sound && i < count; i++) {
        is_sound = Py_IS_TYPE(PyTuple_GET_ITEM(members, i), &native_simulation_type);
    }
    batch_object *self =
        (batch_object *)(is_sound ? type->tp_alloc(type, 0)
                                  : PyErr_Format(PyExc_TypeError, "a wrong batch"));
    if (!self) {
        return NULL;
    }
    self->members = Py_NewRef(members);
    self->count = (int)count;
    self->threads = threads;
    self->is_single = is_single;
    self->kind = is_spectrum ? NATIVE_SPECTRUM : NATIVE_DEEPRMSA;
    if (!enter(self) ||
        !leave(self, self->count, equip(self, by_slot, by_bitrate) ? Py_None : NULL)) {
        Py_CLEAR(self);
    }
    return (PyObject *)self;
}

static void destroy(PyObject *object) {
    batch_object *self = (batch_object *)object;
    PyObject *const held[] = {self->members, self->vector_shape, self->mask_shape, self->flat_shape,
                              self->masks};
    for (int i = 0; i < EON_COUNT(held); i++) {
        Py_XDECREF(held[i]);
    }
    eon_arena_free(&self->arena);
    Py_TYPE(object)->tp_free(object);
}

/* Any of the three may be NULL. */
static bool run_batch(batch_object *self, const eonsim_choice *choices, float *vectors,
                      bool *masks) {
    const bool spells = vectors && self->kind == NATIVE_SPECTRUM;
    const eonsim_batch batch = {EONSIM_API_VERSION,
                                self->count,
                                self->simulations,
                                self->threads,
                                choices,
                                self->outcomes,
                                .starts = self->slots_in_action > 0 ? masks : NULL,
                                .feasible = self->slots_in_action > 0 ? NULL : masks,
                                .free_slots = spells ? self->free_slots : NULL,
                                .deeprmsa = spells ? NULL : vectors};
    PyThreadState *thread = self->is_single ? NULL : PyEval_SaveThread();
    const int failed = eonsim_step_batch(&batch);
    for (ptrdiff_t i = 0; spells && failed == -1 && i < self->count; i++) {
        const eonsim_simulation *own = self->simulations[i];
        native_spell_spectrum(own, self->free_slots + i * own->shape.rows * own->shape.slots,
                              vectors + i * self->vector_size);
    }
    if (thread) {
        PyEval_RestoreThread(thread);
    }
    return failed == -1 || (failed >= 0 ? native_raise(&self->simulations[failed]->error)
                                        : PyErr_Format(PyExc_TypeError, "a wrong batch"));
}

/* Returns the vectors after the choices, which may be NULL. */
static PyObject *advance(batch_object *self, const eonsim_choice *choices) {
    void *vector_data = NULL;
    void *mask_data = NULL;
    Py_CLEAR(self->masks);
    PyObject *vectors = native_array(self->vector_shape, native.floats, &vector_data);
    if (vectors && self->wants_masks &&
        !(self->masks = native_array(self->mask_shape, native.bools, &mask_data))) {
        Py_CLEAR(vectors);
    }
    for (int i = 0; vectors && choices && i < self->count; i++) {
        native_changed(member(self, i));
    }
    self->wants_masks = false;
    self->changes_at_masks = count_changes(self);
    if (vectors && !run_batch(self, choices, vector_data, mask_data)) {
        Py_CLEAR(vectors);
        Py_CLEAR(self->masks);
    }
    return vectors;
}

static PyObject *observe(PyObject *object, PyObject *unused) {
    (void)unused;
    batch_object *self = (batch_object *)object;
    return enter(self) ? leave(self, self->count, advance(self, NULL)) : NULL;
}

static PyObject *give_masks(PyObject *object, PyObject *unused) {
    (void)unused;
    batch_object *self = (batch_object *)object;
    if (!enter(self)) {
        return NULL;
    }
    PyObject *masks = self->masks;
    self->masks = NULL;
    self->wants_masks = true;
    if (!masks || self->changes_at_masks != count_changes(self)) {
        void *data = NULL;
        Py_XDECREF(masks);
        masks = native_array(self->mask_shape, native.bools, &data);
        if (masks && !run_batch(self, NULL, NULL, data)) {
            Py_CLEAR(masks);
        }
    }
    return leave(self, self->count, masks);
}

/* One outside the space is illegal as any other. */
static void take_action(const batch_object *self, int index, int64_t action) {
    const eonsim_simulation *own = self->simulations[index];
    const int slots = self->slots_in_action;
    self->choices[index] =
        action < 0 || action >= self->actions - 1 ? (eonsim_choice){EONSIM_DECLINE, 0}
        : slots > 0 ? (eonsim_choice){(int)(action / slots), (int)(action % slots)}
                    : (eonsim_choice){(int)action, EONSIM_FIRST_FIT};
    self->stakes[index] =
        !own->request ? 0
        : self->highest_gbps > 0
            ? native_network(own)->transmission.rates[own->request->rate].gbps / self->highest_gbps
            : 1;
}

typedef struct {
    double reward, rbp, bbp;
    bool terminated, truncated;
} verdict;

static verdict judge(const batch_object *self, int index) {
    const eonsim_simulation *own = self->simulations[index];
    const int64_t most_blocked = own->settings.scenario->stop_after_blocks;
    const bool terminated = most_blocked > 0 && own->blocked >= most_blocked;
    const double stake = self->stakes[index];
    return (verdict){self->outcomes[index] == EONSIM_ACCEPTED ? stake : 0 - stake,
                     own->blocked > 0 ? (double)own->blocked / (double)own->served : 0,
                     own->blocked > 0 ? own->blocked_ghz / own->ghz : 0, terminated,
                     !own->request && !terminated};
}

static PyObject *step_one(PyObject *object, PyObject *argument) {
    batch_object *self = (batch_object *)object;
    const Py_ssize_t action = PyNumber_AsSsize_t(argument, NULL);
    if ((action == -1 && PyErr_Occurred()) || !enter(self)) {
        return NULL;
    }
    const eonsim_simulation *own = self->simulations[0];
    if (!self->is_single || (!own->request && !own->has_failed)) {
        return leave(self, self->count,
                     PyErr_Format(native.simulation_error, "no request is waiting; call reset"));
    }
    take_action(self, 0, action);
    PyObject *vector = advance(self, self->choices);
    const verdict found = judge(self, 0);
    return leave(self, 1,
                 vector ? Py_BuildValue("NdOO{sdsd}", vector, found.reward,
                                        found.terminated ? Py_True : Py_False,
                                        found.truncated ? Py_True : Py_False, "rbp", found.rbp,
                                        "bbp", found.bbp)
                        : NULL);
}

/* The vectors, and an array for each member of a verdict. */
static PyObject *step_all(batch_object *self, const int64_t *actions) {
    PyObject *const types[] = {native.doubles, native.bools, native.bools, native.doubles,
                               native.doubles};
    void *data[EON_COUNT(types)] = {NULL};
    PyObject *arrays = Py_BuildValue("[O]", Py_None);
    for (int i = 0; arrays && i < EON_COUNT(types); i++) {
        native_append(&arrays, native_array(self->flat_shape, types[i], &data[i]));
    }
    for (int i = 0; i < self->count; i++) {
        take_action(self, i, actions[i]);
    }
    PyObject *vectors = arrays ? advance(self, self->choices) : NULL;
    if (!vectors) {
        Py_XDECREF(arrays);
        return NULL;
    }
    PyList_SetItem(arrays, 0, vectors);
    for (int i = 0; i < self->count; i++) {
        const verdict found = judge(self, i);
        ((double *)data[0])[i] = found.reward;
        ((bool *)data[1])[i] = found.terminated;
        ((bool *)data[2])[i] = found.truncated;
        ((double *)data[3])[i] = found.rbp;
        ((double *)data[4])[i] = found.bbp;
    }
    return arrays;
}

static PyObject *step(PyObject *object, PyObject *argument) {
    batch_object *self = (batch_object *)object;
    Py_buffer actions;
    if (PyObject_GetBuffer(argument, &actions, PyBUF_SIMPLE) != 0) {
        return NULL;
    }
    PyObject *result = NULL;
    if (actions.len != self->count * (Py_ssize_t)sizeof(int64_t)) {
        PyErr_Format(native.input_error,
                     "there are %zd actions; give one for each of the %d environments",
                     actions.len / (Py_ssize_t)sizeof(int64_t), self->count);
    } else if (enter(self)) {
        result = leave(self, self->count, step_all(self, actions.buf));
    }
    PyBuffer_Release(&actions);
    return result;
}

static PyObject *sizes(PyObject *object, PyObject *unused) {
    (void)unused;
    const batch_object *self = (batch_object *)object;
    return Py_BuildValue("nL", self->vector_size, (long long)self->actions);
}

static PyMethodDef METHODS[] = {
    {"observe", observe, METH_NOARGS, NULL}, {"masks", give_masks, METH_NOARGS, NULL},
    {"step_one", step_one, METH_O, NULL},    {"step", step, METH_O, NULL},
    {"sizes", sizes, METH_NOARGS, NULL},     {NULL, NULL, 0, NULL},
};

PyTypeObject native_batch_type = {
    .ob_base = {PyObject_HEAD_INIT(NULL) 0},
    .tp_name = "eonsim._native.Batch",
    .tp_basicsize = sizeof(batch_object),
    .tp_new = create,
    .tp_dealloc = destroy,
    .tp_methods = METHODS,
};
