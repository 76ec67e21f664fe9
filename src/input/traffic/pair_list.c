#include "input/traffic/pair_list.h"

#include "input/text/remarks.h"
#include "input/topology/nodes.h"
#include "input/traffic/path.h"

#include <string.h>

enum {
    SOURCE,
    TARGET,
    PATH,
    BETA,
    AMOUNT,
    ROLES
};

typedef struct {
    const eon_pair_reader *reader;
    const eon_pair_form *form;
    const eon_graph *graph;
    const eon_sheet *sheet;
    eon_buffer *warnings;
    eon_error *error;
    int of[ROLES];         /* columns, or -1 */
    int most;              /* fields in a row */
    const eon_row *header; /* or NULL */
} list;

static const char *const NOT_AMOUNTS[] = {"first", "start", "last", "end", "index",
                                          "guard", "unit",  "id",   NULL};

static int find_amount(const eon_row *header, const char *const *words) {
    return words ? eon_find_column_except(header, words, NOT_AMOUNTS) : -1;
}

static bool is_node(const list *self, const eon_row *row, int column) {
    return eon_graph_find(self->graph, eon_field(row, column)) >= 0;
}

static bool is_all_numbers(const eon_row *row) {
    int count = 0;
    while (count < row->count && eon_looks_numeric(row->fields[count])) {
        count++;
    }
    return count == row->count;
}

static bool is_entry(const list *self, const eon_row *row, const int ends[2]) {
    const bool has_number =
        eon_looks_numeric(eon_field(row, 2)) && (row->count == 3 || self->form->other_words);
    return eon_has_error_value(row) || (row->count > 3 && is_all_numbers(row)) ||
           (row->count >= 2 &&
            (is_node(self, row, ends[0]) || is_node(self, row, ends[1]) || has_number));
}

/* It names the ends, or the amount as in "City A,City B,Gbps". Between blanks, that could be a
 * title. */
static bool is_header(const list *self, const eon_row *row) {
    return eon_names_ends(row, NULL) ||
           (self->sheet->dialect.separator != ' ' &&
            (find_amount(row, self->form->amount_words) >= 2 ||
             find_amount(row, self->form->other_words) >= 2 || eon_has_other_unit(row, 2) ||
             (self->reader->network && eon_find_column(row, eon_path_words) >= 2)));
}

/* Sets the columns, or returns false if the header leaves the ends unknown. */
static bool find_columns(const list *self, const eon_row *header, int of[ROLES]) {
    static const char *const VAGUE[] = {"size",    "demand", "width", "bandwidth",
                                        "traffic", "weight", "value", NULL};
    const eon_pair_form *form = self->form;
    of[PATH] = self->reader->network
                   ? eon_find_column_except(header, eon_path_words, EON_WORDS("id", "length", "km"))
                   : -1;
    of[BETA] = form->has_beta ? eon_find_column(header, EON_WORDS("beta", "β")) : -1;
    of[AMOUNT] = find_amount(header, form->amount_words);
    if (!eon_find_ends(header, of[AMOUNT], of)) {
        return false;
    }
    const int other = form->amount ? eon_find_only_other(header, of, AMOUNT) : -1;
    if (!form->other_words) {
        of[AMOUNT] = other >= 0 ? other : of[AMOUNT];
    } else if (of[AMOUNT] < 0 && find_amount(header, form->other_words) < 0 &&
               eon_find_column(header, EON_WORDS("unit")) < 0) {
        of[AMOUNT] = find_amount(header, VAGUE);
    }
    return true;
}

static bool read_header(list *self, const eon_row *header) {
    const eon_pair_form *form = self->form;
    if (!find_columns(self, header, self->of)) {
        return eon_reject(self->error, header->origin,
                          "the header does not say which columns are the ends; name the columns %s",
                          form->columns);
    }
    if (self->of[AMOUNT] < 0 && form->other_remedy && find_amount(header, form->other_words) >= 0) {
        return eon_reject(self->error, header->origin, "the header has no column of %s, %s",
                          form->amount, form->other_remedy);
    }
    if (form->amount && (self->of[AMOUNT] < 0 ||
                         (form->other_words && eon_has_other_unit(header, self->of[AMOUNT])))) {
        return eon_reject(self->error, header->origin,
                          "the header has no column of %s; name the columns %s", form->amount,
                          form->columns);
    }
    const char *heading = eon_field(header, self->of[AMOUNT]);
    if (eon_mentions(heading, EON_WORDS("km", "length", "distance", "delay", "cost", "surviv"))) {
        eon_warn(self->warnings, header->origin,
                 "the column '%.60s' is taken as the %s; if it is not, add a column of that name",
                 heading, form->amount);
    }
    self->header = header;
    self->most = header->count;
    eon_sheet_report_unused(self->sheet, header, self->of, ROLES, self->warnings);
    return true;
}

static void report_comment(const list *self) {
    const eon_row *comment = &self->sheet->comment;
    int of[ROLES];
    if (comment->count > 0 && is_header(self, comment) &&
        (!find_columns(self, comment, of) || of[SOURCE] != 0 || of[TARGET] != 1 ||
         of[AMOUNT] != self->of[AMOUNT] ||
         (self->form->other_words && eon_has_other_unit(comment, of[AMOUNT])))) {
        eon_report_commented_header(comment->origin, self->warnings);
    }
}

static bool is_in_graph(const void *graph, const char *word) {
    return eon_graph_find(graph, word) >= 0;
}

/* Titles and a header come before the first row that has a node or an amount. NULL after a
 * rejection. */
static const eon_row *read_top(list *self) {
    const eon_row *end = self->sheet->rows + self->sheet->count;
    const eon_row *header = NULL;
    const eon_row *first = self->sheet->rows;
    for (int of[ROLES] = {0, 1}; first < end && !is_entry(self, first, of); first++) {
        if (is_header(self, first)) {
            header = first;
            (void)find_columns(self, header, of);
        }
    }
    if (header && !read_header(self, header)) {
        return NULL;
    }
    /* Under the header, a row could give a unit that the amounts must have. */
    first = header && (self->form->other_words || !self->form->amount) ? header + 1 : first;
    for (const eon_row *row = header ? header + 1 : self->sheet->rows; first < end && row < first;
         row++) {
        if (header || row->count == first->count ||
            (row->count >= 3 && self->sheet->dialect.separator != ' ')) {
            eon_warn(self->warnings, row->origin,
                     "this line names no node, and is taken for a heading%s%s",
                     header ? "" : "; as it is not understood, the columns are taken to be ",
                     header ? "" : self->form->columns);
        } else {
            eon_report_title(self->sheet->text.lines[row->origin.line - 1],
                             &(eon_node_names){is_in_graph, self->graph}, row->origin,
                             self->warnings);
        }
    }
    if (!header) {
        report_comment(self);
    }
    return first;
}

/* A file with long rows was probably meant as a square, which one wrong name is enough to spoil. */
static bool check_names_of_square(const list *self) {
    const eon_sheet *sheet = self->sheet;
    bool is_past_header = false;
    bool known = true;
    for (const eon_row *row = sheet->rows; known && row < sheet->rows + sheet->count; row++) {
        const int end = row->count < self->graph->node_count ? 0 : is_past_header ? 1 : row->count;
        for (int column = !is_past_header; known && column < end; column++) {
            const char *name = row->fields[column];
            int node = 0;
            known = !*name || *name == '-' || eon_looks_numeric(name) ||
                    eon_read_node(self->graph, name, row->origin, &node, self->warnings->arena,
                                  self->error);
        }
        is_past_header = is_past_header || end > 0;
    }
    return known;
}

static bool check_fields(const list *self, const eon_row *row, bool spills) {
    const eon_pair_form *form = self->form;
    const char *missing = !*eon_field(row, self->of[SOURCE])                   ? "source"
                          : !*eon_field(row, self->of[TARGET])                 ? "target"
                          : form->amount && !*eon_field(row, self->of[AMOUNT]) ? form->amount
                                                                               : NULL;
    if (row->count > self->most && !spills && !form->amount) {
        eon_warn(self->warnings, (eon_origin){row->origin.file, 0},
                 "fields past the header's are not used");
    } else if (row->count > self->most && !spills) {
        return (eon_names_ends(self->sheet->rows, NULL) || check_names_of_square(self)) &&
               eon_reject(self->error, row->origin,
                          "this line has %d fields; write %s on each line, or a square of %d by %d "
                          "with the same names along the top and the side",
                          row->count, form->columns, self->graph->node_count,
                          self->graph->node_count);
    }
    return !missing || eon_reject(self->error, row->origin, "this line has no %s; write %s",
                                  missing, form->columns);
}

/* A share may be a percentage, by its own sign or, for a beta, by its heading's. */
static bool read_share(const list *self, const eon_row *row, int column, const char *name,
                       double *value) {
    const char *text = eon_field(row, column);
    const char *heading =
        self->header && strcmp(name, "beta") == 0 ? eon_field(self->header, column) : "";
    const size_t length = strlen(text);
    const bool is_percentage = length > 0 && text[length - 1] == '%';
    const bool valid = eon_read_number(
        &self->sheet->dialect,
        is_percentage
            ? eon_trim(eon_arena_print(self->warnings->arena, "%.*s", (int)length - 1, text))
            : text,
        name, row->origin, value, self->error);
    *value /= is_percentage || strchr(heading, '%') ? 100 : 1;
    return valid;
}

static bool read_amount(const list *self, const eon_row *row, double *amount) {
    const char *text = eon_field(row, self->of[AMOUNT]);
    return !self->form->amount ||
           (self->form->other_words
                ? eon_read_number(&self->sheet->dialect, text, "size", row->origin, amount,
                                  self->error)
                : read_share(self, row, self->of[AMOUNT], self->form->amount, amount));
}

static bool read_row(const list *self, const eon_row *row) {
    eon_arena *arena = self->warnings->arena;
    const bool spills = self->of[PATH] == self->most - 1;
    const char *path = eon_path_in_row(row, self->of[PATH], spills, arena);
    const char *beta = eon_field(row, self->of[BETA]);
    eon_pair_entry entry = {.amount = 1, .has_beta = *beta, .origin = row->origin};
    double number = 0;
    if (!self->form->amount && eon_parse_number(path, &number)) {
        eon_warn(self->warnings, (eon_origin){row->origin.file, 0},
                 "a number in the place of a path is not used");
        path = "";
    }
    return check_fields(self, row, spills) &&
           eon_read_node(self->graph, eon_field(row, self->of[SOURCE]), row->origin, &entry.source,
                         arena, self->error) &&
           eon_read_node(self->graph, eon_field(row, self->of[TARGET]), row->origin, &entry.target,
                         arena, self->error) &&
           read_amount(self, row, &entry.amount) &&
           (!*beta || read_share(self, row, self->of[BETA], "beta", &entry.beta)) &&
           (!*path || entry.source == entry.target ||
            eon_read_path(&entry.path, path, self->reader->network,
                          (int[]){entry.source, entry.target}, row->origin, arena, self->error)) &&
           self->reader->take(self->reader->state, &entry);
}

bool eon_read_pair_list(const eon_pair_reader *reader, const eon_config *config,
                        const eon_sheet *sheet, eon_error *error) {
    list self = {reader, reader->form, &config->topology->graph, sheet, config->warnings, error,
                 {0, 1}, .most = 2};
    self.of[AMOUNT] = self.form->amount ? self.most++ : -1;
    self.of[PATH] = reader->network ? self.most++ : -1;
    self.of[BETA] = self.form->has_beta ? self.most++ : -1;
    const eon_row *row = read_top(&self);
    bool valid = row != NULL;
    for (; valid && row < sheet->rows + sheet->count; row++) {
        valid = read_row(&self, row);
    }
    return valid;
}
