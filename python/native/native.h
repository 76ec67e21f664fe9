/* What the files of the extension share. It is thin: python/eonsim checks the arguments' meaning
 * and has the documentation, and _native.pyi there lists what is here.
 *
 * Arrays are made by calling numpy.empty, so that one build serves every version of NumPy. None of
 * them points into a simulation. */
#pragma once

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "api/simulation.h"

/* Set when the module is imported. */
typedef struct {
    PyObject *input_error, *simulation_error;
    PyObject *empty, *bools, *floats, *doubles; /* numpy.empty, and three dtypes */
    PyTypeObject *request, *candidate, *lightpath;
} native_objects;

extern native_objects native;
extern PyTypeObject native_study_type, native_simulation_type, native_batch_type, native_sweep_type;

/* Raises it, and returns NULL. */
PyObject *native_raise(const eon_error *error);

/* None for NULL. */
PyObject *native_text(const char *text);

PyObject *native_value(eon_cell cell);

/* A list of bytes, as the overrides of a source. They last as long as the arena. */
bool native_read_overrides(PyObject *list, eon_study_source *source, eon_arena *arena);

/* Steals the item. On failure it clears the container, which may already be NULL. */
void native_append(PyObject **list, PyObject *item);
void native_put(PyObject **dict, const char *key, PyObject *item);

/* Steals the tuple, which may be NULL. */
PyObject *native_record(PyTypeObject *type, PyObject *fields);

/* A new array, whose `data` the caller must fill. */
PyObject *native_array(PyObject *shape, PyObject *dtype, void **data);

typedef struct {
    PyObject ob_base;
    eonsim_simulation *simulation; /* NULL once it is closed */
    bool is_busy;
    uint64_t changes;     /* so that what was observed is known to be stale */
    PyObject *candidates; /* of the request that waits; or NULL */
} native_simulation;

/* Takes it over. */
PyObject *native_wrap(eonsim_simulation *simulation);

/* Any call of Python may let another thread run, so a method holds its simulation throughout. This
 * raises if it is closed or held. Leaving returns its second argument. */
eonsim_simulation *native_enter(native_simulation *self);
PyObject *native_leave(native_simulation *self, PyObject *result);

static inline void native_changed(native_simulation *self) {
    self->changes++;
    Py_CLEAR(self->candidates);
}

static inline const eon_network *native_network(const eonsim_simulation *simulation) {
    return &simulation->settings.scenario->network;
}

/* What a simulation shows, in inquiries.c. Each is given one that has not failed. */
bool native_make_records(void);
typedef PyObject *native_inquiry(eonsim_simulation *simulation);
native_inquiry native_request, native_candidates, native_lightpaths, native_description,
    native_metrics, native_mask, native_free;

/* The vectors for agents, in vectors.c. */
typedef enum {
    NATIVE_DEEPRMSA,
    NATIVE_SPECTRUM,
} native_vector_kind;

Py_ssize_t native_vector_size(const eonsim_simulation *simulation, native_vector_kind kind);
double native_highest_gbps(const eonsim_simulation *simulation);
void native_spell_spectrum(const eonsim_simulation *simulation, const bool *free_slots,
                           float *vector);
PyObject *native_vector(eonsim_simulation *simulation, native_vector_kind kind);

PyObject *native_read_results(PyObject *module, PyObject *arguments);
