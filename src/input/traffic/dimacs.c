#include "input/traffic/dimacs.h"

#include "base/order.h"
#include "base/warnings.h"
#include "base/words.h"
#include "input/text/row.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

enum {
    MOST_WORDS = 5,
    MOST_SEPARATED_EDGES = 2000000,
};

/* One direction of an edge. */
typedef struct {
    int vertex;
    eon_conflict conflict;
    int line;
} half_edge;

typedef struct {
    eon_arena *arena;
    eon_buffer *warnings;
    eon_error *error;
    eon_origin origin;
    int problem_line;
    int vertex_count;
    int promised_edges, listed_edges;
    bool is_band, has_idle_loop;
    int end_lines[2];        /* where the vertices 0 and N appear, or 0 */
    int *loops;              /* by vertex: the distance between its own colours, or 0 */
    eon_lightpath *vertices; /* of 0 slots until a line gives them */
    half_edge *halves;
    size_t count, capacity;
} reader;

static bool read_integer(const reader *self, const char *word, const char *name, int least,
                         int most, int *integer) {
    double number = 0;
    if (!eon_parse_number(word, &number) || number != floor(number) || number < least ||
        number > most) {
        return eon_reject(self->error, self->origin,
                          "%s cannot be '%.40s'; give a whole number from %d to %d", name, word,
                          least, most);
    }
    *integer = (int)number;
    return true;
}

/* Some files count from 0, which then stands for the last vertex. */
static bool read_vertex(reader *self, const char *word, int *vertex) {
    const int last = self->vertex_count;
    const bool is_zero = strcmp(word, "0") == 0;
    *vertex = last;
    if (!is_zero && !read_integer(self, word, "a vertex", 1, last, vertex)) {
        return false;
    }
    if (*vertex == last && self->end_lines[!is_zero] == 0) {
        self->end_lines[!is_zero] = self->origin.line;
    }
    --*vertex;
    return self->end_lines[0] == 0 || self->end_lines[1] == 0 ||
           eon_reject(self->error, self->origin,
                      "there is a vertex 0 on line %d and a vertex %d on line %d; number them from "
                      "1 to %d",
                      self->end_lines[0], last, self->end_lines[1], last);
}

static bool read_problem_line(reader *self, char **words) {
    self->problem_line = self->origin.line;
    self->is_band = strcasecmp(words[1], "band") == 0;
    return read_integer(self, words[2], "the number of vertices", 1, EON_MAX_DEMANDS,
                        &self->vertex_count) &&
           read_integer(self, words[3], "the number of edges", 0, INT32_MAX,
                        &self->promised_edges) &&
           (((self->vertices = EON_NEW(self->arena, eon_lightpath, self->vertex_count)) &&
             (self->loops = EON_NEW(self->arena, int, self->vertex_count))) ||
            eon_out_of_memory(self->error));
}

static bool read_size(reader *self, char **words) {
    int vertex = 0;
    int slots = 0;
    if (!read_vertex(self, words[1], &vertex) ||
        !read_integer(self, words[2], "a vertex's slots", 1, EON_MAX_SLOTS, &slots)) {
        return false;
    }
    const int earlier = self->vertices[vertex].slots;
    self->vertices[vertex].slots = slots;
    return earlier == 0 || earlier == slots ||
           eon_reject(self->error, self->origin, "vertex %d has %d slots already; keep one line",
                      vertex + 1, earlier);
}

static bool add_edge(reader *self, int a, int b, int guard, int line) {
    if (!EON_RESERVE(self->arena, self->halves, self->capacity, self->count + 2)) {
        return eon_out_of_memory(self->error);
    }
    self->halves[self->count++] = (half_edge){a, {b, guard}, line};
    self->halves[self->count++] = (half_edge){b, {a, guard}, line};
    return true;
}

static bool read_edge(reader *self, char **words, int count) {
    int ends[2] = {0};
    int gap = self->is_band;
    if (!read_vertex(self, words[1], &ends[0]) || !read_vertex(self, words[2], &ends[1]) ||
        (count == 4 && !read_integer(self, words[3], self->is_band ? "a distance" : "a guard", 0,
                                     EON_MAX_SLOTS, &gap))) {
        return false;
    }
    self->listed_edges++;
    if (ends[0] != ends[1]) {
        return gap < self->is_band ||
               add_edge(self, ends[0], ends[1], gap - self->is_band, self->origin.line);
    }
    if (self->is_band) {
        self->loops[ends[0]] = EON_MAX(self->loops[ends[0]], gap);
    } else if (!self->has_idle_loop) {
        self->has_idle_loop = true;
        eon_warn(self->warnings, self->origin,
                 "vertex %d conflicts with itself; such edges are left out", ends[0] + 1);
    }
    return true;
}

static bool read_line(reader *self, char *line) {
    char *words[MOST_WORDS];
    int count = 0;
    if (line[0] == '#' && line[1] != '#' &&
        eon_is_error_value(eon_arena_print(self->arena, "%.*s", (int)strcspn(line, " \t"), line))) {
        return eon_reject(self->error, self->origin,
                          "this line starts with a spreadsheet's error; mend that cell");
    }
    line[strcspn(line, "#")] = '\0';
    for (char *word = NULL; count < MOST_WORDS && (word = strsep(&line, " \t\""));) {
        words[count] = eon_trim(word);
        count += *words[count] != '\0';
    }
    const int kind = count == 0 ? 'c' : tolower((unsigned char)words[0][0]);
    if (kind == 'c') {
        return true;
    }
    if (self->problem_line == 0) {
        if (kind == 'p' && count > 4) {
            eon_warn(self->warnings, self->origin,
                     "'%.40s', after the number of edges, is not used", words[4]);
        }
        return kind == 'p' && count >= 4
                   ? read_problem_line(self, words)
                   : eon_reject(self->error, self->origin,
                                "a DIMACS graph starts with 'p edge VERTICES EDGES'; add that "
                                "line, and put 'c' before comments");
    }
    if (kind == 'n' && count == 3) {
        return read_size(self, words);
    }
    if (kind == 'f') {
        return eon_reject(self->error, self->origin,
                          "this line limits a vertex to some colours, which a plan cannot do; to "
                          "plan without such limits, remove the 'f' lines");
    }
    if (kind == 'v' && count == 3) {
        return eon_reject(self->error, self->origin,
                          "a 'v' line may be a weight or a coordinate; if it is the vertex's "
                          "slots, start it with 'n', and otherwise with 'c'");
    }
    return kind == 'e' && (count == 3 || count == 4)
               ? read_edge(self, words, count)
               : eon_reject(self->error, self->origin,
                            "this line is not understood; write 'n VERTEX SLOTS', 'e VERTEX VERTEX "
                            "GUARD', or 'c' and a comment");
}

static bool build_graph(reader *self, eon_conflict_graph *graph) {
    int64_t *keys = EON_NEW(self->arena, int64_t, self->count);
    for (size_t i = 0; keys && i < self->count; i++) {
        keys[i] =
            (int64_t)self->halves[i].vertex * self->vertex_count + self->halves[i].conflict.other;
    }
    const int *order = keys ? eon_order_by(keys, (int)self->count, self->arena) : NULL;
    eon_conflict *edges = EON_NEW(self->arena, eon_conflict, self->count);
    graph->rows = EON_NEW(self->arena, eon_conflict *, self->vertex_count + 1);
    if (!order || self->arena->failed) {
        return eon_out_of_memory(self->error);
    }
    size_t at = 0;
    for (int vertex = 0; vertex <= self->vertex_count; vertex++) {
        for (graph->rows[vertex] = edges;
             at < self->count && self->halves[order[at]].vertex == vertex; at++) {
            const half_edge *half = &self->halves[order[at]];
            if (at == 0 || keys[order[at]] != keys[order[at - 1]]) {
                *edges++ = half->conflict;
            } else if (edges[-1].guard != half->conflict.guard) {
                return eon_reject(self->error, ((eon_origin){self->origin.file, half->line}),
                                  "this edge has a %s of %d on line %d; keep one",
                                  self->is_band ? "distance" : "guard",
                                  edges[-1].guard + self->is_band,
                                  self->halves[order[at - 1]].line);
            }
        }
    }
    return true;
}

/* A file that was cut short would give a plan that is too good. Some files count both directions,
 * whether or not they list both. */
static bool check_edge_count(const reader *self, const eon_conflict_graph *graph) {
    eon_buffer *warnings = self->warnings;
    const eon_origin origin = {self->origin.file, self->problem_line};
    const int listed = self->listed_edges;
    const int repeats =
        (int)((ptrdiff_t)self->count - (graph->rows[self->vertex_count] - graph->rows[0])) / 2;
    const int distinct = listed - repeats;
    if (listed > 0 && repeats == 0 && 2 * listed == self->promised_edges) {
        eon_warn(
            warnings, origin,
            "this line promises %d edges, and the file has %d, so it is taken to count each twice",
            self->promised_edges, listed);
        return true;
    }
    if (listed < self->promised_edges) {
        return eon_reject(self->error, origin,
                          "this line promises %d edges, and the file has %d; is it cut short? If "
                          "not, correct the count",
                          self->promised_edges, listed);
    }
    if (listed != self->promised_edges && distinct != self->promised_edges) {
        eon_warn(warnings, origin, "this line promises %d edges, and the file has %d; all are used",
                 self->promised_edges, distinct);
    }
    return true;
}

static int colours_of(const reader *self, int vertex) {
    return self->loops[vertex] > 0 ? EON_MAX(self->vertices[vertex].slots, 1) : 1;
}

/* Joins each of one vertex's colours to each of another's, or to its own others. */
static bool join_colours(reader *self, const int *firsts, int a, int b, int guard) {
    bool valid = true;
    for (int i = firsts[a]; valid && i < firsts[a + 1]; i++) {
        for (int j = EON_MAX(firsts[b], i + 1); valid && j < firsts[b + 1]; j++) {
            valid = add_edge(self, i, j, guard, 0);
        }
    }
    return valid;
}

/* Makes each colour of a vertex with a loop a vertex of its own. */
static bool separate_colours(reader *self, eon_conflict_graph *graph) {
    const reader whole = *self;
    const eon_origin origin = {self->origin.file, self->problem_line};
    double vertices = 0;
    double edges = 0;
    for (int vertex = 0; vertex < whole.vertex_count; vertex++) {
        const double own = colours_of(&whole, vertex);
        vertices += own;
        edges += own * (own - 1) / 2;
        for (const eon_conflict *edge = graph->rows[vertex]; edge < graph->rows[vertex + 1];
             edge++) {
            edges += own * colours_of(&whole, edge->other) / 2;
        }
    }
    if (vertices == whole.vertex_count) {
        return true;
    }
    if (vertices > EON_MAX_DEMANDS || edges > MOST_SEPARATED_EDGES) {
        return eon_reject(
            self->error, origin,
            "the vertices' colours make more than %d demands or %d conflicts; use a smaller graph",
            EON_MAX_DEMANDS, MOST_SEPARATED_EDGES);
    }
    eon_warn(self->warnings, origin,
             "this is multicolouring: each 'n' line gives its vertex that many separate slots, its "
             "loop's distance apart, which are numbered in turn as %.0f demands; for one slot a "
             "vertex, remove those lines",
             vertices);
    int *firsts = EON_NEW(self->arena, int, whole.vertex_count + 1);
    self->vertex_count = (int)vertices;
    self->vertices = EON_NEW(self->arena, eon_lightpath, self->vertex_count);
    self->count = 0;
    bool valid = (firsts && self->vertices) || eon_out_of_memory(self->error);
    for (int vertex = 0; valid && vertex < whole.vertex_count; vertex++) {
        firsts[vertex + 1] = firsts[vertex] + colours_of(&whole, vertex);
        self->vertices[firsts[vertex]].slots =
            whole.loops[vertex] > 0 ? 1 : whole.vertices[vertex].slots;
    }
    for (int vertex = 0; valid && vertex < whole.vertex_count; vertex++) {
        valid = join_colours(self, firsts, vertex, vertex, whole.loops[vertex] - 1);
        for (const eon_conflict *edge = graph->rows[vertex];
             valid && edge < graph->rows[vertex + 1]; edge++) {
            valid = join_colours(self, firsts, vertex, edge->other, edge->guard);
        }
    }
    return valid && build_graph(self, graph);
}

bool eon_read_dimacs(eon_problem *problem, const eon_text *text, eon_buffer *warnings,
                     eon_error *error) {
    reader self = {
        .arena = warnings->arena, .warnings = warnings, .error = error, .origin = {text->file, 0}};
    while (self.origin.line < text->line_count) {
        if (!read_line(&self, text->lines[self.origin.line++])) {
            return false;
        }
    }
    if (self.problem_line == 0) {
        return eon_reject(error, ((eon_origin){text->file, 0}),
                          "the file has no graph; start it with 'p edge VERTICES EDGES'");
    }
    if (self.end_lines[0] > 0) {
        eon_warn(warnings, (eon_origin){text->file, self.end_lines[0]},
                 "the vertices count from 0, so vertex 0 is demand %d", self.vertex_count);
    }
    if (!build_graph(&self, &problem->graph) || !check_edge_count(&self, &problem->graph) ||
        !separate_colours(&self, &problem->graph)) {
        return false;
    }
    double total = 0;
    for (int vertex = 0; vertex < self.vertex_count; vertex++) {
        int guard = 0;
        for (const eon_conflict *edge = problem->graph.rows[vertex];
             edge < problem->graph.rows[vertex + 1]; edge++) {
            guard = EON_MAX(guard, edge->guard);
        }
        self.vertices[vertex].slots = EON_MAX(self.vertices[vertex].slots, 1);
        total += self.vertices[vertex].slots + guard;
    }
    problem->demands = self.vertices;
    problem->demand_count = self.vertex_count;
    return eon_check_total_slots(total, (eon_origin){text->file, 0}, error);
}
