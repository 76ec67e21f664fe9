#include "input/topology/positions.h"

#include "base/words.h"
#include "input/text/file.h"
#include "input/text/roll.h"
#include "input/topology/nodes.h"
#include "input/topology/topology_text.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

/* Decimal degrees, with either mark, and perhaps a degree sign and a hemisphere. */
static bool parse_degrees(const char *text, const char *hemispheres, double *degrees) {
    char number[EON_NUMBER_BYTES];
    if (eon_parse_number(text, degrees)) {
        return true;
    }
    const size_t length = strspn(text, "0123456789+-.,");
    snprintf(number, sizeof number, "%.*s", (int)length, text);
    char *comma = strchr(number, ',');
    if (comma) {
        *comma = '.';
    }
    const char *rest = text + strlen(number);
    rest += strspn(rest, " ");
    rest += strncmp(rest, "°", strlen("°")) == 0 ? strlen("°") : 0;
    rest += strspn(rest, " ");
    const char *hemisphere =
        *rest ? strchr(hemispheres, toupper((unsigned char)*rest)) : hemispheres;
    if (!hemisphere || strlen(rest) > 1 || !eon_parse_number(number, degrees) ||
        (*rest && *degrees < 0)) {
        return false;
    }
    *degrees *= hemisphere == hemispheres ? 1 : -1;
    return true;
}

static bool parse_position(const char *latitude, const char *longitude, double position[2]) {
    return parse_degrees(latitude, "NS", &position[0]) &&
           parse_degrees(longitude, "EW", &position[1]);
}

void eon_place_node(eon_draft *draft, eon_draft_node *node, const char *latitude,
                    const char *longitude, eon_origin origin) {
    double position[2];
    if (!*latitude && !*longitude) {
        return;
    }
    if (!parse_position(latitude, longitude, position)) {
        eon_draft_leave_unused(draft, "coordinates that are not decimal degrees");
    } else if (isnan(node->latitude)) {
        node->latitude = position[0];
        node->longitude = position[1];
    } else if (fabs(node->latitude - position[0]) + fabs(node->longitude - position[1]) > 1e-3 &&
               draft->warnings->length < 10000) {
        eon_warn(draft->warnings, origin, "%.60s has another position above, which is used",
                 node->id);
    }
}

/* What follows the mark, however that is spaced; or NULL. */
static const char *after_mark(const char *line) {
    const char *word = &EON_POSITION_MARK[strlen("# ")];
    if (*line != '#') {
        return NULL;
    }
    line += 1 + strspn(line + 1, " \t");
    return strncasecmp(line, word, strlen(word)) == 0 ? line + strlen(word) : NULL;
}

static bool read_comment(eon_draft *draft, const char *line, eon_origin origin) {
    char *name = eon_trim(eon_as_line(after_mark(line), draft->arena));
    char *numbers[2] = {NULL};
    for (int i = 1; i >= 0 && (numbers[i] = strrchr(name, ' ')); i--) {
        *numbers[i]++ = '\0';
        name = eon_trim(name);
    }
    double position[2];
    if (!numbers[0] || !parse_position(numbers[0], numbers[1], position)) {
        /* With another spelling of the mark, it may be a comment like any other. */
        return strncmp(line, EON_POSITION_MARK, strlen(EON_POSITION_MARK)) != 0 ||
               eon_reject(draft->error, origin,
                          "this is not a position; write one as '%s A 47.6 -122.3'",
                          EON_POSITION_MARK);
    }
    eon_draft_node *node = eon_draft_find_node(draft, name);
    node = node ? node : eon_draft_name_node(draft, eon_unquote(name, draft->arena), origin.line);
    if (node) {
        eon_place_node(draft, node, numbers[0], numbers[1], origin);
    }
    return node != NULL;
}

bool eon_read_position_comments(eon_draft *draft, const eon_text *text) {
    bool valid = true;
    for (int i = 0; valid && i < text->line_count; i++) {
        valid = !after_mark(text->lines[i]) ||
                read_comment(draft, text->lines[i], (eon_origin){text->file, i + 1});
    }
    return valid;
}

static const char *const NAMES[] = {"node",  "city",     "name", "site",
                                    "label", "location", "id",   NULL};

/* The last row above the numbers that has coordinates among its headings or, failing that, names.
 */
static const eon_row *find_header(const eon_sheet *sheet) {
    enum {
        MOST_TITLE_ROWS = 20
    };
    const eon_row *found = NULL;
    for (const eon_row *row = sheet->rows;
         row < sheet->rows + EON_MIN(sheet->count, MOST_TITLE_ROWS) && !eon_has_numbers(row);
         row++) {
        if (eon_find_column(row, eon_latitude_words) >= 0 &&
            eon_find_column(row, eon_longitude_words) >= 0) {
            return row;
        }
        found = !found && eon_find_word(row->fields[0], NAMES) >= 0 ? row : found;
    }
    return found;
}

bool eon_is_site_table(const eon_sheet *sheet) {
    const eon_row *header = find_header(sheet);
    int coordinates = 0;
    for (int column = 0; header && column < header->count; column++) {
        coordinates += eon_mentions(header->fields[column], eon_latitude_words) +
                       eon_mentions(header->fields[column], eon_longitude_words);
    }
    if (coordinates > 0) {
        return coordinates == 2 && !eon_names_ends(header, NULL) &&
               eon_find_column(header, EON_WORDS("km", "length", "dist")) < 0;
    }
    /* No network has words for all its sources, and decimals for all its targets. */
    bool all_are = sheet->count > 1;
    for (const eon_row *row = sheet->rows; all_are && row < sheet->rows + sheet->count; row++) {
        double position[2];
        all_are = row->count == 3 && !eon_looks_numeric(row->fields[0]) &&
                  strpbrk(row->fields[1], ".,") &&
                  parse_position(row->fields[1], row->fields[2], position) &&
                  fabs(position[0]) <= 180;
    }
    return all_are;
}

bool eon_read_site_table(eon_site_table *table, const eon_text *text, eon_buffer *warnings,
                         eon_error *error) {
    *table = (eon_site_table){.name = 0, .latitude = 1, .longitude = 2};
    if (!eon_sheet_read(&table->sheet, text, warnings, error)) {
        return false;
    }
    const eon_row *header = table->header = find_header(&table->sheet);
    table->first = header ? header + 1 : table->sheet.rows;
    table->end = table->sheet.rows + table->sheet.count;
    if (!header && eon_find_column(&table->sheet.comment, eon_latitude_words) >= 0) {
        header = &table->sheet.comment;
    }
    if (header) {
        table->latitude = eon_find_column(header, eon_latitude_words);
        table->longitude = eon_find_column(header, eon_longitude_words);
        table->name =
            EON_MAX(eon_find_column_except(header, NAMES,
                                           EON_WORDS("lat", "latitud", "lon", "longitud", "type")),
                    0);
    }
    return true;
}

/* By its name in the network, or else by its id in the file. */
static eon_draft_node *find_node(const eon_draft *draft, const char *name) {
    eon_draft_node *node = eon_draft_node_labelled(draft, name);
    for (size_t i = 0; !node && draft->lists_nodes && i < draft->node_count; i++) {
        node = strcmp(draft->nodes[i].id, name) == 0 ? &draft->nodes[i] : NULL;
    }
    return node;
}

static bool read_site(eon_draft *draft, const eon_site_table *table, const eon_row *row, int *lines,
                      eon_roll *strangers) {
    const char *name = eon_field(row, table->name);
    double position[2];
    if (!eon_check_node_name(name, row->origin, draft->error)) {
        return false;
    }
    eon_draft_node *node = find_node(draft, name);
    /* A table often has both a number and a name for each node. */
    node = node ? node : find_node(draft, row->fields[0]);
    if (!node) {
        eon_enrol(strangers, name, NULL, row->origin);
        return true;
    }
    if (!parse_position(eon_field(row, table->latitude), eon_field(row, table->longitude),
                        position) ||
        fabs(position[0]) > 90 || fabs(position[1]) > 180 || (!table->header && row->count != 3)) {
        return eon_reject(draft->error, row->origin,
                          "this is not a position; write a name, and then latitude and longitude "
                          "in decimal degrees, such as 'A,47.6,-122.3'");
    }
    int *line = &lines[node - draft->nodes];
    if (*line > 0 && (node->latitude != position[0] || node->longitude != position[1])) {
        return eon_reject(draft->error, row->origin,
                          "%.60s has another position on line %d; keep one", node->label, *line);
    }
    *line = row->origin.line;
    node->latitude = position[0];
    node->longitude = position[1];
    node->is_from_pos = false;
    return true;
}

static bool check_header(const eon_site_table *table, eon_draft *draft) {
    const eon_row *header = table->header;
    if (!header) {
        if (table->first < table->end && table->sheet.comment.count == 0) {
            eon_warn(draft->warnings, table->first->origin,
                     "there is no header, so the columns are taken to be name, latitude and "
                     "longitude; add one to choose");
        }
        return true;
    }
    if (table->latitude < 0 || table->longitude < 0) {
        return eon_reject(draft->error, header->origin,
                          "the header does not say which columns are coordinates; name them "
                          "latitude and longitude");
    }
    for (int column = 0; column < header->count; column++) {
        const bool is_coordinate = column == table->latitude || column == table->longitude;
        if (eon_mentions(header->fields[column],
                         is_coordinate ? EON_WORDS("rad", "radian", "(w)", "(s)", "west", "south")
                                       : EON_WORDS("n/s", "e/w", "ns", "ew", "hemisphere"))) {
            return eon_reject(draft->error, header->origin,
                              "the column '%.60s' changes what the coordinates mean; give them in "
                              "degrees north and east, or as '3.7 W'",
                              header->fields[column]);
        }
    }
    return true;
}

bool eon_read_positions(eon_draft *draft, const char *path, eon_origin named_at) {
    eon_text text;
    eon_site_table table;
    int lines[EON_MAX_NODES] = {0};
    eon_roll strangers = eon_roll_create(draft->arena);
    if (!eon_read_input(&text, path, named_at, draft->warnings, draft->error) ||
        !eon_read_site_table(&table, &text, draft->warnings, draft->error) ||
        !check_header(&table, draft)) {
        return false;
    }
    for (const eon_row *row = table.first; row < table.end; row++) {
        if (!read_site(draft, &table, row, lines, &strangers)) {
            return false;
        }
    }
    if (strangers.count == table.end - table.first) {
        return eon_reject(draft->error, ((eon_origin){text.file, 0}),
                          "this gives no node of the topology a position; write one a line, as "
                          "name,latitude,longitude");
    }
    eon_report_roll(&strangers, "the topology has no such nodes, so these positions are not used",
                    draft->warnings);
    draft->has_drawing = false;
    return true;
}
