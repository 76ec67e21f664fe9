#include "native.h"

#include "base/version.h"
#include "sweep/sweep.h"

#include <dlfcn.h>
#include <signal.h>
#include <sys/prctl.h>

native_objects native;

static PyObject *end_with_parent(PyObject *module, PyObject *unused) {
    (void)module;
    (void)unused;
    return prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 ? Py_NewRef(Py_None)
                                                 : PyErr_SetFromErrno(PyExc_OSError);
}

static PyMethodDef FUNCTIONS[] = {
    {"read_results", native_read_results, METH_VARARGS, NULL},
    {"end_with_parent", end_with_parent, METH_NOARGS, NULL},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "eonsim._native", .m_size = -1,
                                 .m_methods = FUNCTIONS};

/* Python loads an extension privately, but a plug-in must find the functions of eonsim.h in it. */
static void offer_symbols(void) {
    Dl_info self;
    if (dladdr(&native, &self)) {
        (void)dlopen(self.dli_fname, RTLD_NOW | RTLD_NOLOAD | RTLD_GLOBAL);
    }
}

static bool import_objects(void) {
    PyObject *numpy = PyImport_ImportModule("numpy");
    PyObject *errors = numpy ? PyImport_ImportModule("eonsim.errors") : NULL;
    const struct {
        PyObject **object, *module;
        const char *name, *dtype;
    } wanted[] = {
        {&native.input_error, errors, "InputError", NULL},
        {&native.simulation_error, errors, "SimulationError", NULL},
        {&native.empty, numpy, "empty", NULL},
        {&native.bools, numpy, "dtype", "bool"},
        {&native.floats, numpy, "dtype", "float32"},
        {&native.doubles, numpy, "dtype", "float64"},
    };
    bool found = errors != NULL;
    for (int i = 0; found && i < EON_COUNT(wanted); i++) {
        *wanted[i].object =
            wanted[i].dtype
                ? PyObject_CallMethod(wanted[i].module, wanted[i].name, "s", wanted[i].dtype)
                : PyObject_GetAttrString(wanted[i].module, wanted[i].name);
        found = *wanted[i].object != NULL;
    }
    Py_XDECREF(numpy);
    Py_XDECREF(errors);
    return found;
}

static bool add_constants(PyObject *module) {
    PyObject *outcomes = PyList_New(0);
    for (int i = 0; i < EON_OUTCOME_COUNT; i++) {
        native_append(&outcomes, native_text(eon_causes[i].name));
    }
    const bool added = outcomes && PyModule_AddObjectRef(module, "OUTCOMES", outcomes) == 0 &&
                       PyModule_AddStringConstant(module, "VERSION", EON_VERSION) == 0 &&
                       PyModule_AddIntConstant(module, "MOST_THREADS", EON_MAX_THREADS) == 0;
    Py_XDECREF(outcomes);
    return added;
}

PyMODINIT_FUNC PyInit__native(void);
PyMODINIT_FUNC PyInit__native(void) {
    PyObject *module =
        import_objects() && native_make_records() ? PyModule_Create(&definition) : NULL;
    PyTypeObject *const types[] = {&native_study_type, &native_simulation_type, &native_batch_type,
                                   &native_sweep_type, native.request,          native.candidate,
                                   native.lightpath};
    bool added = module && add_constants(module);
    for (int i = 0; added && i < EON_COUNT(types); i++) {
        added = PyModule_AddType(module, types[i]) == 0;
    }
    if (!added) {
        Py_XDECREF(module);
        return NULL;
    }
    offer_symbols();
    return module;
}
