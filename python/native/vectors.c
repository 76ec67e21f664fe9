/* The observations of agents, as flat vectors. docs/python.md defines them. */
#include "native.h"

static Py_ssize_t count_slots(const eonsim_simulation *simulation) {
    return (Py_ssize_t)simulation->shape.rows * simulation->shape.slots;
}

Py_ssize_t native_vector_size(const eonsim_simulation *simulation, native_vector_kind kind) {
    return kind == NATIVE_DEEPRMSA
               ? simulation->shape.deeprmsa
               : 2 * native_network(simulation)->graph->node_count + 1 + count_slots(simulation);
}

double native_highest_gbps(const eonsim_simulation *simulation) {
    const eon_transmission *transmission = &native_network(simulation)->transmission;
    double highest = 0;
    for (int rate = 0; rate < transmission->rate_count; rate++) {
        highest = EON_MAX(highest, transmission->rates[rate].gbps);
    }
    return highest;
}

void native_spell_spectrum(const eonsim_simulation *simulation, const bool *free_slots,
                           float *vector) {
    const eon_network *network = native_network(simulation);
    const eonsim_request *request = eon_simulation_shown(simulation);
    const ptrdiff_t nodes = network->graph->node_count;
    const Py_ssize_t slots = count_slots(simulation);
    memset(vector, 0, (size_t)(2 * nodes + 1) * sizeof *vector);
    if (request) {
        vector[request->source] = vector[nodes + request->target] = 1;
        vector[2 * nodes] = (float)(network->transmission.rates[request->rate].gbps /
                                    native_highest_gbps(simulation));
    }
    for (Py_ssize_t i = 0; i < slots; i++) {
        vector[2 * nodes + 1 + i] = ((const uint8_t *)free_slots)[i];
    }
}

PyObject *native_vector(eonsim_simulation *simulation, native_vector_kind kind) {
    PyObject *size = PyLong_FromSsize_t(native_vector_size(simulation, kind));
    void *data = NULL;
    PyObject *array = native_array(size, native.floats, &data);
    Py_XDECREF(size);
    if (!array) {
        return NULL;
    }
    const eon_observation into = {
        .deeprmsa = kind == NATIVE_DEEPRMSA ? data : NULL,
        .free_slots = kind == NATIVE_SPECTRUM ? malloc((size_t)count_slots(simulation)) : NULL};
    if (!((into.deeprmsa || into.free_slots || eon_out_of_memory(&simulation->error)) &&
          eon_simulation_observe(simulation, &simulation->shape, &into))) {
        Py_CLEAR(array);
        native_raise(&simulation->error);
    } else if (into.free_slots) {
        native_spell_spectrum(simulation, into.free_slots, data);
    }
    free(into.free_slots);
    return array;
}
