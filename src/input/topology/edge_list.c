/* A topology as a table: one link a row, or else an adjacency matrix. */
#include "input/topology/draft.h"

#include "input/text/remarks.h"
#include "input/text/roll.h"
#include "input/text/totals.h"
#include "input/text/units.h"
#include "input/topology/adjacency.h"
#include "input/topology/positions.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

enum {
    SOURCE,
    TARGET,
    LENGTH,
    UNIT,
    RETURN_LENGTH,
    SLOTS,
    LATITUDE,                  /* of the source, and then of the target */
    LONGITUDE = LATITUDE + 2,  /* likewise */
    EQUIPMENT = LONGITUDE + 2, /* any columns of slots, bands and cores, if those are taken */
    ROLES = EQUIPMENT + 24
};

typedef struct {
    int of[ROLES]; /* -1 if there is none */
    int most;      /* fields in a row */
    const char *length_heading;
    bool are_weights;
    const eon_row *header;
} columns;

static const char *const LENGTH_WORDS[] = {"km", "length", "dist", "len", "mile", "weight", NULL};

static int find_length(const eon_row *header) {
    return eon_find_column_except(header, LENGTH_WORDS,
                                  EON_WORDS("unit", "dB", "ps", "district", "distrib"));
}

/* A number, perhaps with its unit. */
static bool is_length(const char *field) {
    return eon_looks_numeric(field) ||
           (isdigit((unsigned char)*field) && *eon_length_unit_in(field));
}

static bool names_columns(const eon_row *row) {
    return !eon_has_numbers(row) && eon_names_ends(row, NULL);
}

/* It names the ends, or else the length, as in "City A,City B,Distance,Notes". Between blanks, that
 * could be a title. */
static bool is_named_header(const eon_row *row, char separator) {
    const char *length = eon_field(row, find_length(row));
    return names_columns(row) || (separator != ' ' && row->count >= 3 && !eon_has_numbers(row) &&
                                  *length && !strpbrk(length, "0123456789"));
}

/* Sets the source's and the target's column, if just two mention one of the words. */
static void find_coordinate(const eon_row *header, const char *const *words, int found[2]) {
    int matches[3] = {0};
    int count = 0;
    for (int column = 0; column < header->count && count < 3; column++) {
        matches[count] = column;
        count += eon_mentions(header->fields[column], words);
    }
    const bool target_leads = eon_mentions(header->fields[matches[0]], eon_target_words);
    for (int i = 0; count == 2 && i < 2; i++) {
        found[i] = matches[i != target_leads];
    }
}

/* Returns false if the header does not say which columns are the ends. */
static bool read_header(columns *found, const eon_row *header) {
    static const char *const NOT_LENGTHS[] = {"capacity", "cost",    "bandwidth", "slots",
                                              "delay",    "latency", "id",        NULL};
    int *of = found->of;
    of[LENGTH] = find_length(header);
    if (!eon_find_ends(header, of[LENGTH], of)) {
        return false;
    }
    const int other = eon_find_only_other(header, of, 2);
    if (of[LENGTH] < 0 && other > of[SOURCE] && other > of[TARGET] &&
        !eon_mentions(header->fields[other], NOT_LENGTHS)) {
        of[LENGTH] = other;
    }
    found->length_heading = eon_field(header, of[LENGTH]);
    found->are_weights = strcasecmp(found->length_heading, "weight") == 0;
    for (int column = header->count - 1; of[LENGTH] >= 0 && column > of[LENGTH]; column--) {
        of[RETURN_LENGTH] =
            strcmp(header->fields[column], found->length_heading) == 0 ? column : of[RETURN_LENGTH];
    }
    of[UNIT] =
        eon_find_column_except(header, EON_WORDS("unit", "uom"),
                               EON_WORDS("capacit", "speed", "rate", "cost", "bandwidth", "price"));
    of[SLOTS] = eon_find_column(header, EON_WORDS("slots"));
    find_coordinate(header, eon_latitude_words, &of[LATITUDE]);
    find_coordinate(header, eon_longitude_words, &of[LONGITUDE]);
    found->most = header->count;
    return true;
}

static columns without_header(void) {
    columns plain = {.most = 3, .length_heading = ""};
    for (int role = 0; role < ROLES; role++) {
        plain.of[role] = role <= UNIT ? role : -1;
    }
    return plain;
}

/* A heading that is taken for the length, but says something else too. */
static void check_length_heading(eon_draft *draft, const char *heading, eon_origin origin) {
    static const char *const OTHERS[] = {
        "gbps", "gb", "mbps", "traffic", "demand",     "hop",     "hops",   "time",   "ms",
        "loss", "dB", "span", "metric",  "wavelength", "channel", "fibers", "fibres", NULL};
    const char *unit = eon_bracketed(heading, draft->arena);
    const bool is_known = !isnan(eon_mentioned_length_unit(heading));
    if (strpbrk(heading, "0123456789") ||
        (!is_known &&
         (*unit || (eon_mentions(heading, OTHERS) && !eon_mentions(heading, LENGTH_WORDS))))) {
        eon_warn(draft->warnings, origin,
                 "the column '%.60s' is taken as lengths%s; if it is not, convert it, or add a "
                 "column km",
                 heading, is_known ? ", with no factor" : " in km");
    }
}

static bool read_link(eon_draft *draft, const eon_row *row, const columns *heads,
                      const eon_dialect *dialect) {
    const int *of = heads->of;
    const char *unit = eon_field(row, of[UNIT]);
    const bool unit_apart =
        row->count == 4 && heads->most == 3 && !isnan(eon_length_unit(row->fields[3]));
    if (row->count < 2 || row->count - unit_apart > heads->most) {
        return eon_reject(
            draft->error, row->origin,
            "a link has %d fields, and this line has %d; write two nodes and a "
            "length in km, such as 'A B 120.5', with commas between them if names "
            "have spaces, and a header with source, target and km if there are more columns",
            heads->most, row->count);
    }
    if (!eon_draft_join(draft, eon_field(row, of[SOURCE]), eon_field(row, of[TARGET]),
                        row->origin.line) ||
        !eon_draft_set_length(draft, dialect, heads->length_heading, eon_field(row, of[LENGTH])) ||
        !eon_draft_link_attribute(draft, "unit", unit_apart ? row->fields[3] : unit) ||
        !eon_draft_link_attribute(draft, "slots", eon_field(row, of[SLOTS]))) {
        return false;
    }
    for (int role = EQUIPMENT; role < ROLES && of[role] >= 0; role++) {
        eon_draft_take_equipment(draft, heads->header->fields[of[role]], eon_field(row, of[role]));
    }
    eon_draft_link *link = &draft->links[draft->link_count - 1];
    if (heads->are_weights) {
        link->weight = link->length;
        link->length = NAN;
    }
    for (int end = 0; end < 2 && link->ends[end]; end++) {
        eon_place_node(draft, eon_draft_find_node(draft, link->ends[end]),
                       eon_field(row, of[LATITUDE + end]), eon_field(row, of[LONGITUDE + end]),
                       row->origin);
    }
    return true;
}

static int count_words_for_nodes(const eon_row *row) {
    const char *const *words = EON_WORDS("node", "city", "site", "vertex");
    return eon_mentions(eon_field(row, 0), words) + eon_mentions(eon_field(row, 1), words);
}

/* The first row of links: after a header that names its columns, or else the first that has a
 * length or, failing that, two fields. */
static int first_link_row(const eon_sheet *sheet) {
    int pair = -1;
    for (int i = 0; i < sheet->count; i++) {
        const eon_row *row = &sheet->rows[i];
        const bool has_length = is_length(eon_field(row, 2));
        if (is_named_header(row, sheet->dialect.separator) &&
            (i + 1 == sheet->count || !is_named_header(row + 1, sheet->dialect.separator))) {
            return i + 1;
        }
        if (has_length &&
            (row->count <= sheet->rows[sheet->count - 1].count || i + 1 == sheet->count)) {
            return i;
        }
        pair = pair < 0 && row->count >= 2 && row->count == sheet->rows[sheet->count - 1].count
                   ? i
                   : pair;
    }
    const bool pair_is_header = pair >= 0 && pair + 1 < sheet->count &&
                                sheet->rows[pair].count == 2 &&
                                count_words_for_nodes(&sheet->rows[pair]) == 2 &&
                                count_words_for_nodes(&sheet->rows[pair + 1]) == 0;
    return EON_MAX(pair, 0) + pair_is_header;
}

/* A row before the links is a title, a count or a header, unless it names one of their nodes or,
 * where blanks do not separate fields, has the form of a link. */
static bool is_mistyped_link(const eon_draft *draft, const eon_row *row, char separator) {
    const bool has_length = eon_looks_numeric(eon_field(row, 2));
    if (has_length && separator != ' ' && *row->fields[0] && *row->fields[1] && row->count > 3) {
        return true;
    }
    if (eon_has_error_value(row)) {
        return true;
    }
    double count = 0;
    const bool counts_links =
        row->count == 2 && eon_parse_number(row->fields[1], &count) &&
        (count == (double)draft->link_count || 2 * count == (double)draft->link_count);
    return row->count >= 2 && (row->count <= 3 || has_length) && !counts_links &&
           (eon_draft_find_node(draft, row->fields[0]) ||
            eon_draft_find_node(draft, row->fields[1]));
}

/* GNPy's sheet has a second column of lengths, for the other direction. */
static void report_return_lengths(eon_draft *draft, const eon_sheet *sheet, int first,
                                  const int *of) {
    eon_roll unequal = eon_roll_create(draft->arena);
    for (const eon_row *row = sheet->rows + first; row < sheet->rows + sheet->count; row++) {
        const char *other = eon_field(row, of[RETURN_LENGTH]);
        if (*other && strcmp(other, eon_field(row, of[LENGTH])) != 0) {
            eon_enrol(&unequal, eon_field(row, of[SOURCE]), eon_field(row, of[TARGET]),
                      row->origin);
        }
    }
    eon_report_roll(&unequal, "these links have a second length, but both directions get the first",
                    draft->warnings);
}

static void report_comment(eon_draft *draft, const eon_sheet *sheet) {
    columns heads = without_header();
    const double unit = eon_mentioned_length_unit(eon_field(&sheet->comment, 2));
    if (sheet->comment.count == 3 &&
        (is_named_header(&sheet->comment, sheet->dialect.separator) ||
         (!isnan(unit) && strcmp(sheet->comment.fields[1], "in") != 0)) &&
        (!read_header(&heads, &sheet->comment) || heads.of[LENGTH] != 2 ||
         (!isnan(unit) && unit != 1))) {
        eon_report_commented_header(sheet->comment.origin, draft->warnings);
    }
}

static void find_equipment(const eon_draft *draft, const eon_row *header, columns *heads) {
    heads->header = header;
    heads->of[SLOTS] = -1;
    for (int column = 0, role = EQUIPMENT; column < header->count && role < ROLES; column++) {
        const char *band = NULL;
        if (eon_statement_named(header->fields[column], &band, draft->arena) !=
            EON_STATEMENT_COUNT) {
            heads->of[role++] = column;
            heads->of[LENGTH] = heads->of[LENGTH] == column ? -1 : heads->of[LENGTH];
        }
    }
}

static void suggest_equipment(const eon_draft *draft, const eon_row *header, const columns *heads) {
    for (int column = 0; column < header->count; column++) {
        const char *band = NULL;
        if (column != heads->of[SLOTS] && column != heads->of[LENGTH] &&
            eon_statement_named(header->fields[column], &band, draft->arena) !=
                EON_STATEMENT_COUNT) {
            eon_warn(draft->warnings, header->origin,
                     "to simulate with each link's own %.60s, set network.link_slots = file",
                     header->fields[column]);
            return;
        }
    }
}

static bool take_header(eon_draft *draft, const eon_sheet *sheet, const eon_row *header,
                        columns *heads) {
    if (!read_header(heads, header)) {
        return eon_reject(
            draft->error, header->origin,
            "the header does not say which columns are a link's ends; name them source and target");
    }
    if (draft->takes_equipment) {
        find_equipment(draft, header, heads);
    } else {
        suggest_equipment(draft, header, heads);
    }
    if (heads->of[LENGTH] < 0) {
        draft->length_remedy = "name the column of lengths km, or add one";
    }
    check_length_heading(draft, heads->length_heading, header->origin);
    eon_sheet_report_unused(sheet, header, heads->of, ROLES, draft->warnings);
    report_return_lengths(draft, sheet, (int)(header + 1 - sheet->rows), heads->of);
    return true;
}

static bool is_in_draft(const void *draft, const char *word) {
    return eon_draft_find_node(draft, word) != NULL;
}

/* Some files start with the number of their nodes, and of their links. */
static void report_title(eon_draft *draft, const eon_sheet *sheet, const eon_row *row) {
    const double links = (double)draft->link_count;
    double count = 0;
    if (row->count == 1 && eon_parse_number(row->fields[0], &count) &&
        count != (double)draft->node_count && count != links && 2 * count != links &&
        count != 2 * links) {
        eon_warn(draft->warnings, row->origin,
                 "if this counts nodes or links, the file has %zu and %zu; is it cut short?",
                 draft->node_count, draft->link_count);
    }
    eon_report_title(sheet->text.lines[row->origin.line - 1], &(eon_node_names){is_in_draft, draft},
                     row->origin, draft->warnings);
}

static bool read_list(eon_draft *draft, eon_sheet *sheet) {
    enum {
        MOST_ROWS_BEFORE = 50
    };
    eon_sheet_drop_empty_columns(sheet);
    if (eon_is_site_table(sheet)) {
        return eon_reject(draft->error, sheet->rows->origin,
                          "this lists nodes with their coordinates, and no links; give it as "
                          "network.positions, beside a topology");
    }
    const char separator = sheet->dialect.separator;
    const int first = first_link_row(sheet);
    const eon_row *above = first > 0 ? &sheet->rows[first - 1] : NULL;
    const bool is_header =
        above && !eon_has_numbers(above) && !eon_has_error_value(above) &&
        (is_named_header(above, separator) ||
         (first < sheet->count && above->count >= 3 && above->count == sheet->rows[first].count));
    columns heads = without_header();
    draft->format = "edge list";
    bool valid = !is_header || take_header(draft, sheet, above, &heads);
    report_comment(draft, sheet);
    for (int i = first; valid && i < sheet->count; i++) {
        valid = read_link(draft, &sheet->rows[i], &heads, &sheet->dialect);
    }
    for (int i = first - 1; valid && i >= 0; i--) {
        const eon_row *row = &sheet->rows[i];
        const bool is_heading = find_length(row) >= 2 && !strpbrk(eon_field(row, 2), "0123456789");
        if (first > MOST_ROWS_BEFORE ||
            (!is_heading && !names_columns(row) && is_mistyped_link(draft, row, separator))) {
            valid = read_link(draft, row, &heads, &sheet->dialect);
        } else if (!is_header) {
            report_title(draft, sheet, row);
        }
    }
    return valid;
}

/* A row whose source is a name such as #3 looks like a comment. */
static void report_hidden_links(eon_draft *draft, const eon_text *text, char separator) {
    const char ends[] = {separator, '\t', '\0'};
    eon_roll hidden = eon_roll_create(draft->arena);
    for (int i = 0; i < text->line_count; i++) {
        const char *line = text->lines[i];
        const char *name =
            *line == '#' ? eon_arena_print(draft->arena, "%.*s", (int)strcspn(line, ends), line)
                         : "";
        if (*name && eon_draft_find_node(draft, name)) {
            eon_enrol(&hidden, name, NULL, (eon_origin){text->file, i + 1});
        }
    }
    eon_report_roll(
        &hidden, "lines that start with these nodes are read as comments; put the names in quotes",
        draft->warnings);
}

static void report_unit(eon_draft *draft, const eon_text *text) {
    int above = draft->link_count > 0 ? text->line_count : 0;
    for (size_t i = 0; i < draft->link_count; i++) {
        const eon_draft_link *link = &draft->links[i];
        above = isnan(link->own_unit_km) && isnan(link->unit_km) && isnan(draft->unit_km)
                    ? EON_MIN(above, link->origin.line - 1)
                    : 0;
    }
    eon_report_unit_in(text->lines, above,
                       EON_WORDS("miles", "metres", "meters", "feet", "(m)", "[m]", "(mi)", "[mi]"),
                       EON_WORDS("km", "kilomet", "position", "altitude", "elevation"),
                       "lengths are read as km; to change that, give the unit in their heading, as "
                       "in 'length (mi)', or in a matrix's corner",
                       text->file, draft->warnings);
}

bool eon_read_edge_list(eon_draft *draft, const eon_text *text) {
    eon_sheet sheet;
    eon_square square;
    if (!eon_sheet_read(&sheet, text, draft->warnings, draft->error)) {
        return false;
    }
    eon_sheet_drop_totals(&sheet, NULL, draft->warnings);
    if (!(eon_find_square(&square, &sheet, draft->arena)
              ? eon_read_adjacency(draft, &square, &sheet)
              : read_list(draft, &sheet))) {
        return false;
    }
    eon_report_doubt(&sheet.dialect, true, draft->warnings);
    report_unit(draft, text);
    report_hidden_links(draft, text, sheet.dialect.separator);
    return eon_read_position_comments(draft, text);
}
