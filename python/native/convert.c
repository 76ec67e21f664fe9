/* Between C's values and Python's. */
#include "native.h"

PyObject *native_text(const char *text) {
    return text ? PyUnicode_DecodeUTF8(text, (Py_ssize_t)strlen(text), "replace")
                : Py_NewRef(Py_None);
}

PyObject *native_raise(const eon_error *error) {
    PyObject *message = native_text(error->message);
    if (message) {
        PyErr_SetObject(error->kind == EON_BAD_INPUT ? native.input_error : native.simulation_error,
                        message);
        Py_DECREF(message);
    }
    return NULL;
}

bool native_read_overrides(PyObject *list, eon_study_source *source, eon_arena *arena) {
    const Py_ssize_t count = PyList_GET_SIZE(list);
    const char **overrides = EON_NEW(arena, const char *, count + 1);
    for (Py_ssize_t i = 0; overrides && i < count; i++) {
        char *text = NULL;
        if (PyBytes_AsStringAndSize(PyList_GET_ITEM(list, i), &text, NULL) != 0) {
            return false;
        }
        overrides[i] = eon_arena_print(arena, "%s", text);
    }
    source->overrides = overrides;
    source->override_count = (int)count;
    return !arena->failed || PyErr_NoMemory();
}

void native_append(PyObject **list, PyObject *item) {
    if (!*list || !item || PyList_Append(*list, item) != 0) {
        Py_CLEAR(*list);
    }
    Py_XDECREF(item);
}

void native_put(PyObject **dict, const char *key, PyObject *item) {
    if (!*dict || !item || PyDict_SetItemString(*dict, key, item) != 0) {
        Py_CLEAR(*dict);
    }
    Py_XDECREF(item);
}

PyObject *native_record(PyTypeObject *type, PyObject *fields) {
    PyObject *record = fields ? PyStructSequence_New(type) : NULL;
    for (Py_ssize_t i = 0; record && i < PyTuple_GET_SIZE(fields); i++) {
        PyStructSequence_SetItem(record, i, Py_NewRef(PyTuple_GET_ITEM(fields, i)));
    }
    Py_XDECREF(fields);
    return record;
}

PyObject *native_array(PyObject *shape, PyObject *dtype, void **data) {
    PyObject *const arguments[] = {shape, dtype};
    PyObject *array = shape ? PyObject_Vectorcall(native.empty, arguments, 2, NULL) : NULL;
    Py_buffer view;
    if (!array || PyObject_GetBuffer(array, &view, PyBUF_WRITABLE) != 0) {
        Py_XDECREF(array);
        return NULL;
    }
    *data = view.buf;
    PyBuffer_Release(&view);
    return array;
}

PyObject *native_value(eon_cell cell) {
    return cell.type == EON_CELL_INTEGER   ? PyLong_FromLongLong(cell.integer)
           : cell.type == EON_CELL_BOOLEAN ? PyBool_FromLong(cell.integer != 0)
           : cell.type == EON_CELL_REAL    ? PyFloat_FromDouble(cell.real)
                                           : native_text(eon_has_text(cell) ? cell.text : NULL);
}
