#include "input/traffic/pair_table.h"

#include "input/text/file.h"
#include "input/text/remarks.h"
#include "input/text/roll.h"
#include "input/text/square.h"
#include "input/text/totals.h"
#include "input/topology/nodes.h"
#include "input/traffic/pair_list.h"

#include <string.h>
#include <strings.h>

typedef struct {
    const eon_pair_reader *reader;
    const eon_config *config;
    const eon_graph *graph;
    eon_error *error;
    eon_origin origin;

    enum {
        LIST,
        SQUARE,
        DRAFT
    } shape;
    eon_sheet sheet;
    eon_square square;
    eon_draft draft;

    bool *is_given; /* [source][target]: it has an amount that is not 0 */
    int first_line; /* of the entries; 0 before one */
    bool mirrors;   /* in this pass */
} table;

static eonsim_path reversed(eonsim_path path, const eon_network *network, eon_arena *arena) {
    eon_fibre *fibres = path.hops > 0 ? EON_NEW(arena, eon_fibre, path.hops) : NULL;
    for (int hop = 0; fibres && hop < path.hops; hop++) {
        fibres[hop] = (eon_fibre)(path.fibres[path.hops - 1 - hop] ^ !network->shared_spectrum);
    }
    return (eonsim_path){fibres, fibres ? path.hops : 0};
}

static bool pass_on(void *state, const eon_pair_entry *entry) {
    table *self = state;
    const int nodes = self->graph->node_count;
    self->first_line = self->first_line > 0 ? self->first_line : entry->origin.line;
    if (!self->mirrors) {
        self->is_given[entry->source * nodes + entry->target] |= entry->amount != 0;
        return self->reader->take(self->reader->state, entry);
    }
    if (entry->amount == 0 || self->is_given[entry->target * nodes + entry->source]) {
        return true;
    }
    eon_pair_entry image = *entry;
    image.source = entry->target;
    image.target = entry->source;
    image.path = reversed(entry->path, self->reader->network, self->config->arena);
    return self->reader->take(self->reader->state, &image);
}

static const char *first_three(const table *self, const int *order) {
    eon_buffer names = {.arena = self->config->arena};
    for (int i = 0; i < EON_MIN(self->graph->node_count, 3); i++) {
        eon_buffer_join(&names, ", ", self->graph->names[order ? order[i] : i]);
    }
    return eon_buffer_text(&names);
}

/* The node of each row of a table that does not name them. */
static int *order_unnamed(const table *self, eon_origin origin) {
    const eon_topology *topology = self->config->topology;
    const eon_value *choice = &self->config->plain.values[EON_KEY_MATRIX_ORDER];
    int *nodes = EON_COPY(self->config->arena, topology->file_order, self->graph->node_count);
    for (int i = 0; nodes && choice->items[0] == 0 && i < self->graph->node_count; i++) {
        nodes[i] = i;
    }
    if (topology->has_own_order && !choice->given) {
        eon_warn(self->config->warnings, origin,
                 "the matrix has no names, so its rows are taken to be %s and so on, in the order "
                 "of the nodes' names, but the topology's file has them as %s and so on; to "
                 "choose, set traffic.matrix_order = names or file, or add a header row",
                 first_three(self, NULL), first_three(self, topology->file_order));
    }
    return nodes;
}

static int *find_named(const table *self, const char **names, bool are_rows) {
    const eon_square *square = &self->square;
    int *nodes = EON_NEW(self->config->arena, int, square->size);
    for (int i = 0; nodes && i < square->size; i++) {
        const eon_origin origin =
            square->rows[are_rows && square->first_column > 0 ? i : -1].origin;
        if (!eon_read_node(self->graph, names[i], origin, &nodes[i], self->config->arena,
                           self->error)) {
            return NULL;
        }
    }
    return nodes;
}

static void report_absent(const table *self, const int *nodes) {
    bool is_there[EON_MAX_NODES] = {false};
    eon_roll absent = eon_roll_create(self->config->arena);
    for (int i = 0; i < self->square.size; i++) {
        is_there[nodes[i]] = true;
    }
    for (int node = 0; node < self->graph->node_count; node++) {
        if (!is_there[node]) {
            eon_enrol(&absent, self->graph->names[node], NULL, self->origin);
        }
    }
    eon_report_roll(&absent, "the matrix has no row for these nodes", self->config->warnings);
}

static bool read_square(table *self) {
    const eon_square *square = &self->square;
    if (!square->names && square->size != self->graph->node_count) {
        return eon_reject(self->error, square->rows->origin,
                          "the matrix is %d by %d, but the topology has %d nodes; give a row and a "
                          "column for each",
                          square->size, square->size, self->graph->node_count);
    }
    const int *sources = square->names ? find_named(self, square->names, true)
                                       : order_unnamed(self, square->rows->origin);
    const int *targets =
        sources && square->names ? find_named(self, square->column_names, false) : sources;
    if (!targets) {
        return self->config->arena->failed && eon_out_of_memory(self->error);
    }
    for (int row = 0; row < square->size; row++) {
        for (int column = 0; column < square->size; column++) {
            eon_pair_entry entry = {sources[row], targets[column], .is_in_matrix = true,
                                    .origin = square->rows[row].origin};
            if (!eon_square_entry(square, &self->sheet.dialect, row, column, &entry.amount,
                                  self->error) ||
                !pass_on(self, &entry)) {
                return false;
            }
        }
    }
    const eon_row *header = square->names ? square->rows - 1 : NULL;
    const char *corner = header && header->count > square->size ? header->fields[0] : "";
    if (strncasecmp(corner, "to", 2) == 0 && eon_mentions(corner, eon_source_words)) {
        eon_warn(self->config->warnings, header->origin,
                 "rows are read as sources and columns as targets, whatever '%.60s' says; if they "
                 "are not, transpose the matrix",
                 corner);
    }
    report_absent(self, sources);
    eon_square_report_gaps(square, false, self->config->warnings);
    return true;
}

/* Net2Plan's files of traffic alone call their nodes "Node 0" and so on, whatever the topology
 * does. */
static bool names_by_place(const table *self) {
    const eon_draft *draft = &self->draft;
    bool by_place = draft->link_count == 0 && draft->node_count == (size_t)self->graph->node_count;
    for (size_t i = 0; by_place && i < draft->node_count; i++) {
        const eon_draft_node *node = &draft->nodes[i];
        by_place = eon_graph_find(self->graph, node->label) < 0 &&
                   strcmp(node->label, eon_arena_print(draft->arena, "Node %d", node->place)) == 0;
    }
    return by_place;
}

static bool read_draft(table *self) {
    const eon_draft *draft = &self->draft;
    const int *by_place = names_by_place(self) ? order_unnamed(self, self->origin) : NULL;
    bool valid = draft->demand_count > 0 ||
                 eon_reject(self->error, self->origin,
                            "this is %s without demands; name a file that has some", draft->format);
    if (self->reader->form->other_words) {
        eon_warn(self->config->warnings, self->origin, "its demands %s%s are taken as %s",
                 *draft->demand_unit ? "in " : "have no unit, and", draft->demand_unit,
                 self->reader->form->amount);
    }
    for (size_t i = 0; valid && i < draft->demand_count; i++) {
        const eon_draft_demand *demand = &draft->demands[i];
        int ends[2] = {0};
        for (int end = 0; valid && end < 2; end++) {
            if (by_place) {
                ends[end] = by_place[eon_draft_node_labelled(draft, demand->ends[end])->place];
            } else {
                valid = eon_read_node(self->graph, demand->ends[end], demand->origin, &ends[end],
                                      self->config->arena, self->error);
            }
        }
        valid = valid &&
                pass_on(self, &(eon_pair_entry){ends[0], ends[1], demand->amount,
                                                .is_in_matrix = true, .origin = demand->origin});
    }
    return valid;
}

static bool read_entries(table *self) {
    const eon_pair_reader through = {self->reader->form, self->reader->network, pass_on, self};
    return self->shape == DRAFT ? read_draft(self)
           : self->shape == SQUARE
               ? read_square(self)
               : eon_read_pair_list(&through, self->config, &self->sheet, self->error);
}

/* How many rows start with two different nodes. */
static int count_pairs(const table *self) {
    int count = 0;
    for (const eon_row *row = self->sheet.rows; row < self->sheet.rows + self->sheet.count; row++) {
        const int source = eon_graph_find(self->graph, eon_field(row, 0));
        const int target = eon_graph_find(self->graph, eon_field(row, 1));
        count += source >= 0 && target >= 0 && source != target;
    }
    return count;
}

/* A bare square of the topology's size, even with something on its diagonal. */
static bool fills_square(const table *self) {
    const int size = self->graph->node_count;
    bool fills = self->sheet.count == size;
    for (int row = 0; fills && row < size; row++) {
        const char *first = self->sheet.rows[row].fields[0];
        fills = self->sheet.rows[row].count == size &&
                (eon_looks_numeric(first) || eon_is_error_value(first));
    }
    return fills;
}

static bool names_only_nodes(const table *self) {
    bool found = true;
    for (int i = 0; found && i < 2 * self->sheet.count; i++) {
        found = eon_graph_find(self->graph, eon_field(&self->sheet.rows[i / 2], i % 2)) >= 0;
    }
    return found;
}

static bool is_square(table *self) {
    const eon_pair_form *form = self->reader->form;
    const bool are_weights = form->amount && !form->other_words;
    const int nodes = self->graph->node_count;
    const bool fills = are_weights && fills_square(self);
    bool found = eon_find_square(&self->square, &self->sheet, self->config->arena);
    /* A short list with a bad line could pass for a square of another size. */
    found = found && (self->square.size == nodes || self->square.size > 4 ||
                      (are_weights && self->square.names) || count_pairs(self) == 0);
    const bool could_be_pairs = fills && nodes == 3 && count_pairs(self) > 0;
    if (!found && fills && !(could_be_pairs && names_only_nodes(self))) {
        found = true;
        self->square = (eon_square){.size = nodes, .rows = self->sheet.rows};
    }
    if (could_be_pairs) {
        eon_warn(self->config->warnings, self->origin,
                 "three rows of three could be a matrix or a list of pairs, and are read as %s; to "
                 "choose, add a header: the nodes' names, or source, target and %s",
                 found ? "a matrix" : "pairs", form->amount);
    }
    return found;
}

static bool open_table(table *self, const eon_value *file) {
    eon_buffer *warnings = self->config->warnings;
    eon_text text;
    if (!eon_read_input(&text, eon_config_path(self->config, file), file->origin, warnings,
                        self->error)) {
        return false;
    }
    self->origin = (eon_origin){text.file, 0};
    if (eon_is_structured(&text) && self->reader->form->amount) {
        self->shape = DRAFT;
        return eon_draft_read(&self->draft, &text, NULL, false, warnings, self->error);
    }
    if (!eon_sheet_read(&self->sheet, &text, warnings, self->error)) {
        return false;
    }
    eon_sheet_drop_totals(&self->sheet, self->graph, warnings);
    self->shape = is_square(self) ? SQUARE : LIST;
    if (self->shape == LIST) {
        eon_sheet_drop_empty_columns(&self->sheet);
    }
    return true;
}

/* Of the pairs of nodes that have anything, how many have it one way only, and how many both ways.
 */
static void count_directions(const table *self, int counts[3]) {
    const int nodes = self->graph->node_count;
    for (int source = 0; source < nodes; source++) {
        for (int target = 0; target < source; target++) {
            counts[self->is_given[source * nodes + target] +
                   self->is_given[target * nodes + source]]++;
        }
    }
}

static bool settle_symmetry(table *self) {
    const eon_value *symmetric = &self->config->plain.values[EON_KEY_SYMMETRIC];
    const eon_pair_form *form = self->reader->form;
    int counts[3] = {0};
    count_directions(self, counts);
    if (!symmetric->given && counts[1] > 3 * counts[2] &&
        !(form->is_directed_list && self->shape == LIST)) {
        eon_warn(self->config->warnings, self->origin,
                 "%d of its %d pairs are given in one direction only, so nothing goes the other "
                 "way; to mirror them set traffic.symmetric = yes, and to keep them so, no",
                 counts[1], counts[1] + counts[2]);
    }
    self->mirrors = symmetric->items[0] != 0;
    if (self->mirrors && counts[2] > 0) {
        eon_warn(
            self->config->warnings, self->origin,
            "symmetric = yes leaves as they are the %d pairs that are given in both directions",
            counts[2]);
    }
    return !self->mirrors || read_entries(self);
}

/* Weights are relative, so any unit will do for them. */
static void report_unit(const table *self) {
    const eon_pair_form *form = self->reader->form;
    const eon_text *text = &self->sheet.text;
    if (form->other_words) {
        eon_report_unit_in(text->lines, self->first_line - 1, eon_other_rate_units,
                           EON_WORDS("gbps", "gb", "gbit", "slot"),
                           eon_arena_print(self->config->arena,
                                           "the sizes are read as %s; convert them if they are not",
                                           form->amount),
                           text->file, self->config->warnings);
    }
}

bool eon_read_pair_table(const eon_pair_reader *reader, const eon_config *config,
                         const eon_value *file, eon_error *error) {
    const eon_graph *graph = &config->topology->graph;
    table self = {reader, config, graph, error,
                  .is_given = EON_NEW(config->arena, bool, graph->node_count * graph->node_count)};
    if (!self.is_given) {
        return eon_out_of_memory(error);
    }
    if (!open_table(&self, file) || !read_entries(&self)) {
        return eon_offer_other_sheets(eon_config_path(config, file), config->arena, error);
    }
    if (self.shape != DRAFT) {
        eon_report_doubt(&self.sheet.dialect, false, config->warnings);
        report_unit(&self);
    }
    return reader->form->is_never_mirrored || settle_symmetry(&self);
}
