/* What `show`, `compare` and `plot` make of a database. */
#include "native.h"

#include "base/files.h"
#include "base/plain_locale.h"
#include "report/figures/choice.h"
#include "report/figures/curves.h"
#include "report/figures/gnuplot.h"
#include "report/figures/overlays.h"
#include "report/tables/compare.h"
#include "report/tables/notes.h"
#include "store/bounds.h"
#include "store/database.h"
#include "store/summary.h"

typedef struct {
    const char *task; /* "summary", "compare" or "plot" */
    const char *metric, *baseline;
    const char *image, *x_key;
    eon_buffer warnings;
} question;

static PyObject *rows_of(const eon_table *table) {
    PyObject *rows = PyList_New(0);
    for (int row = 0; rows && row < table->row_count; row++) {
        PyObject *dict = PyDict_New();
        for (int i = 0; dict && i < table->column_count; i++) {
            native_put(&dict, table->columns[i], native_value(eon_table_row(table, row)[i]));
        }
        native_append(&rows, dict);
    }
    return rows;
}

/* Those rows whose scenario, strategy and load are in the container. */
static bool keep_points(eon_table *summary, PyObject *points) {
    eon_table kept = eon_table_create(summary->columns, summary->arena);
    for (int row = 0; row < summary->row_count; row++) {
        PyObject *key = Py_BuildValue("NNd", native_text(eon_table_text(summary, row, "scenario")),
                                      native_text(eon_table_text(summary, row, "strategy")),
                                      eon_table_number(summary, row, "load"));
        const int is_wanted = key ? PySequence_Contains(points, key) : -1;
        Py_XDECREF(key);
        if (is_wanted < 0) {
            return false;
        }
        if (is_wanted) {
            eon_table_add(&kept, eon_table_row(summary, row), summary->column_count);
        }
    }
    *summary = kept;
    return true;
}

static bool compare(const question *self, eon_database *database, eon_table *rows,
                    eon_error *error) {
    eon_arena *arena = self->warnings.arena;
    const eon_metric *metric = eon_choose_metric(self->metric, database, rows, arena, error);
    return metric && eon_compare_or_reject(rows, database, rows, self->baseline, metric, error);
}

static bool plot(question *self, eon_database *database, eon_table *rows, eon_error *error) {
    eon_arena *arena = self->warnings.arena;
    const int format = eon_find_word(eon_file_ending(self->image), eon_image_endings);
    if (format < 0) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "cannot draw '%s'; end its name with .svg, .pdf or .png", self->image);
    }
    eon_figure *figure =
        eon_figure_of_runs(database, rows, self->metric, self->x_key, &self->warnings, error);
    const eon_table bounds = eon_results_bounds(database, NULL, arena);
    if (!figure ||
        (figure->is_against_load && !eon_figure_add_bounds(figure, &bounds, arena, error))) {
        return false;
    }
    const eon_chart chart = eon_chart_of_curves(figure, arena);
    eon_buffer image = {.arena = arena};
    return eon_gnuplot_draw(&chart, (eon_image_format)format, &image, error) &&
           eon_write_file(self->image, &image, error);
}

/* Returns the rows and the warnings. */
static PyObject *answer(question *self, eon_database *database, PyObject *points) {
    eon_error error;
    eon_table rows = eon_summary_all(database, self->warnings.arena);
    if (points == Py_None) {
        eon_warn_of_left_out(&self->warnings, database, &rows);
    } else if (!keep_points(&rows, points)) {
        return NULL;
    }
    const bool is_answered =
        eon_database_check(database, &error) &&
        (strcmp(self->task, "compare") != 0 || compare(self, database, &rows, &error)) &&
        (strcmp(self->task, "plot") != 0 || plot(self, database, &rows, &error)) &&
        eon_database_check(database, &error) &&
        (!self->warnings.arena->failed || eon_out_of_memory(&error));
    return is_answered
               ? Py_BuildValue("NN", rows_of(&rows), native_text(eon_buffer_text(&self->warnings)))
               : native_raise(&error);
}

PyObject *native_read_results(PyObject *module, PyObject *arguments) {
    (void)module;
    eon_arena arena = {0};
    question self = {.warnings = {.arena = &arena}};
    const char *path = NULL;
    PyObject *points = NULL;
    if (!PyArg_ParseTuple(arguments, "yOs|zzyz", &path, &points, &self.task, &self.metric,
                          &self.baseline, &self.image, &self.x_key)) {
        return NULL;
    }
    self.image = self.image ? self.image : "";
    eon_error error;
    const locale_t callers = eon_use_plain_locale();
    eon_database *database = eon_database_open(path, &error);
    PyObject *result = database ? answer(&self, database, points) : native_raise(&error);
    eon_database_close(database);
    uselocale(callers);
    eon_arena_free(&arena);
    return result;
}
