/* What a simulation shows of itself. */
#include "native.h"

#include "sim/metrics.h"

static PyStructSequence_Field REQUEST[] = {
    {"source", "a node's number"},
    {"target", "a node's number"},
    {"gbps", "its bit rate"},
    {"arrival", "its time"},
    {"holding", "how long it would stay; a fair strategy does not look"},
    {"rate", "the number of its bit rate"},
    {NULL, NULL},
};

static PyStructSequence_Field CANDIDATE[] = {
    {"nodes", "their numbers, from source to target"},
    {"fibres", "their numbers, likewise"},
    {"km", "the path's length"},
    {"slots", "the block's width with its guard; 0 if it is out of reach"},
    {"modulation", "None if it is out of reach"},
    {"band", "its number"},
    {"core", "its number; None with core switching"},
    {NULL, NULL},
};

static PyStructSequence_Field LIGHTPATH[] = {
    {"source", "a node's number"},
    {"target", "a node's number"},
    {"gbps", "its bit rate"},
    {"arrival", "its time"},
    {"fibres", "their numbers, from source to target"},
    {"first_slot", "of its block"},
    {"slots", "the block's width with its guard"},
    {"modulation", "its name"},
    {"band", "its number"},
    {"cores", "a number for each fibre"},
    {"sequence", "the number of its request"},
    {NULL, NULL},
};

bool native_make_records(void) {
    PyStructSequence_Desc kinds[] = {
        {"eonsim.Request", "A request for a connection.", REQUEST, EON_COUNT(REQUEST) - 1},
        {"eonsim.Candidate", "One way to serve a request.", CANDIDATE, EON_COUNT(CANDIDATE) - 1},
        {"eonsim.Lightpath", "One that is lit.", LIGHTPATH, EON_COUNT(LIGHTPATH) - 1},
    };
    return (native.request = PyStructSequence_NewType(&kinds[0])) &&
           (native.candidate = PyStructSequence_NewType(&kinds[1])) &&
           (native.lightpath = PyStructSequence_NewType(&kinds[2]));
}

static PyObject *tuple_of(const int *numbers, int count) {
    PyObject *tuple = PyTuple_New(count);
    for (int i = 0; tuple && i < count; i++) {
        PyObject *number = PyLong_FromLong(numbers[i]);
        PyTuple_SET_ITEM(tuple, i, number);
        if (!number) {
            Py_CLEAR(tuple);
        }
    }
    return tuple;
}

static PyObject *fibres_of(eonsim_path path) {
    int fibres[EON_MAX_NODES];
    for (int hop = 0; hop < path.hops; hop++) {
        fibres[hop] = path.fibres[hop];
    }
    return tuple_of(fibres, path.hops);
}

/* Steals the list, which may be NULL. The run may have failed while it was made. */
static PyObject *finish(eonsim_simulation *simulation, PyObject *list) {
    eon_error error;
    PyObject *tuple = !list                                      ? NULL
                      : eon_run_is_well(simulation->run, &error) ? PyList_AsTuple(list)
                                                                 : native_raise(&error);
    Py_XDECREF(list);
    return tuple;
}

PyObject *native_request(eonsim_simulation *simulation) {
    const eonsim_request *own = simulation->request;
    return own ? native_record(
                     native.request,
                     Py_BuildValue("iidddi", own->source, own->target,
                                   native_network(simulation)->transmission.rates[own->rate].gbps,
                                   own->arrival, own->holding, own->rate))
               : Py_NewRef(Py_None);
}

static int count_candidates(const eonsim_simulation *simulation) {
    return simulation->request
               ? eonsim_count_combinations(eonsim_context_of(simulation), simulation->request)
               : 0;
}

static PyObject *candidate(const eonsim_context *context, const eonsim_request *request,
                           int index) {
    eonsim_combination own;
    if (eonsim_try_combination(context, request, index, &own) == EONSIM_ABORTED) {
        return Py_NewRef(Py_None);
    }
    const eonsim_path path = own.route.path;
    int nodes[EON_MAX_NODES];
    double km = 0;
    nodes[0] = request->source;
    for (int hop = 0; hop < path.hops; hop++) {
        const eonsim_fibre fibre = eonsim_get_fibre(context, path.fibres[hop]);
        nodes[hop + 1] = fibre.from == nodes[hop] ? fibre.to : fibre.from;
        km += fibre.km;
    }
    return native_record(
        native.candidate,
        Py_BuildValue("NNdiNiN", tuple_of(nodes, path.hops + 1), fibres_of(path), km,
                      own.route.slots, native_text(own.modulation), own.band,
                      own.core < 0 ? Py_NewRef(Py_None) : PyLong_FromLong(own.core)));
}

PyObject *native_candidates(eonsim_simulation *simulation) {
    const int count = count_candidates(simulation);
    PyObject *list = PyList_New(0);
    for (int index = 0; list && index < count; index++) {
        native_append(&list, candidate(eonsim_context_of(simulation), simulation->request, index));
    }
    return finish(simulation, list);
}

PyObject *native_lightpaths(eonsim_simulation *simulation) {
    const eonsim_context *context = eonsim_context_of(simulation);
    int count = 0;
    const eonsim_lightpath *all = eonsim_lightpaths(context, &count);
    PyObject *list = PyList_New(0);
    for (int i = 0; list && i < count; i++) {
        const eonsim_lightpath *own = &all[i];
        int cores[EON_MAX_NODES];
        for (int hop = 0; hop < own->path.hops; hop++) {
            cores[hop] = own->cores ? own->cores[hop] : own->core;
        }
        PyObject *fields = Py_BuildValue(
            "iiddNiiNiNL", own->source, own->target, eonsim_gbps(context, own->rate), own->arrival,
            fibres_of(own->path), own->first_slot, own->slots, native_text(own->modulation),
            own->band, tuple_of(cores, own->path.hops), (long long)own->sequence);
        native_append(&list, native_record(native.lightpath, fields));
    }
    return finish(simulation, list);
}

PyObject *native_description(eonsim_simulation *simulation) {
    const eonsim_context *context = eonsim_context_of(simulation);
    const eonsim_network network = eonsim_get_network(context);
    const eonsim_layers layers = eonsim_get_layers(context);
    const eon_run_settings *settings = &simulation->settings;
    PyObject *nodes = PyList_New(0);
    PyObject *fibres = PyList_New(0);
    PyObject *rates = PyList_New(0);
    PyObject *bands = PyList_New(0);
    for (int i = 0; i < network.nodes; i++) {
        native_append(&nodes, native_text(eonsim_node_name(context, i)));
    }
    for (int i = 0; i < network.fibres; i++) {
        const eonsim_fibre own = eonsim_get_fibre(context, i);
        native_append(&fibres, Py_BuildValue("iid", own.from, own.to, own.km));
    }
    for (int i = 0; i < network.rates; i++) {
        native_append(&rates, PyFloat_FromDouble(eonsim_gbps(context, i)));
    }
    for (int i = 0; i < layers.bands; i++) {
        const eonsim_band own = eonsim_get_band(context, i);
        native_append(&bands, Py_BuildValue("Ni", native_text(own.name), own.slots));
    }
    return Py_BuildValue(
        "NNNNiiNd", nodes, fibres, rates, bands, layers.cores, simulation->shape.slots,
        native_text(settings->scenario->strategies[settings->strategy].label), settings->load);
}

PyObject *native_metrics(eonsim_simulation *simulation) {
    const eon_result *result = eon_simulation_result(simulation);
    if (!result) {
        return native_raise(&simulation->error);
    }
    eon_arena scratch = {0};
    const eon_table figures = eon_list_metrics(result, &scratch);
    PyObject *all = scratch.failed ? PyErr_NoMemory() : PyDict_New();
    for (int row = 0; all && row < figures.row_count; row++) {
        native_put(&all, eon_table_text(&figures, row, "name"),
                   native_value(eon_table_cell(&figures, row, "value")));
    }
    eon_arena_free(&scratch);
    return all;
}

/* Steals the array's shape. */
static PyObject *observe(eonsim_simulation *simulation, const eonsim_shape *shape,
                         PyObject *array_shape, bool of_starts) {
    void *data = NULL;
    PyObject *array = native_array(array_shape, native.bools, &data);
    const eon_observation into = {.starts = of_starts ? data : NULL,
                                  .free_slots = of_starts ? NULL : data};
    Py_XDECREF(array_shape);
    if (array && !eon_simulation_observe(simulation, shape, &into)) {
        Py_DECREF(array);
        return native_raise(&simulation->error);
    }
    return array;
}

PyObject *native_mask(eonsim_simulation *simulation) {
    eonsim_shape shape = simulation->shape;
    shape.combinations = count_candidates(simulation);
    return observe(simulation, &shape, Py_BuildValue("ii", shape.combinations, shape.slots), true);
}

PyObject *native_free(eonsim_simulation *simulation) {
    const eonsim_shape *shape = &simulation->shape;
    const eonsim_layers layers = eonsim_get_layers(eonsim_context_of(simulation));
    const int count = layers.bands * layers.cores;
    return observe(simulation, shape,
                   count == 1 ? Py_BuildValue("ii", shape->rows, shape->slots)
                              : Py_BuildValue("iiii", layers.bands, layers.cores,
                                              shape->rows / count, shape->slots),
                   false);
}
