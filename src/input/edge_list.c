#include "input/edge_list.h"

#include "base/buffer.h"
#include "base/words.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum {
    FIELDS = 3
};

/* Cuts a line up in place. Returns how many fields it has, and keeps the first three. */
static int split_fields(char *line, char *fields[FIELDS]) {
    for (char *at = strchr(line, '#'); at; at = strchr(at + 1, '#')) {
        if (at == line || isblank((unsigned char)at[-1])) {
            *at = '\0';
            break;
        }
    }
    const char *separators = strchr(line, ',') ? "," : " \t";
    int count = 0;
    while (line) {
        char *field = eon_trim(strsep(&line, separators));
        if (*field && count++ < FIELDS) {
            fields[count - 1] = field;
        }
    }
    return count;
}

/* Only a line that names a length is a header: any other might be a mistyped first link. */
static bool is_header(const char *third_field) {
    static const char *const NAMES[] = {"km", "len", "dist", "weight"};
    for (int i = 0; i < EON_COUNT(NAMES); i++) {
        if (!isdigit((unsigned char)*third_field) && strcasestr(third_field, NAMES[i])) {
            return true;
        }
    }
    return false;
}

static bool read_link(eon_named_link *link, char *fields[FIELDS], int count, eon_origin origin,
                      eon_error *error) {
    double km = 0;
    if (count != FIELDS) {
        return eon_reject(error, origin,
                          "a link has 3 fields, and this line has %d; write two nodes and a length "
                          "in km, such as 'A B 120.5'",
                          count);
    }
    if (!eon_parse_number(fields[2], &km)) {
        return eon_reject(error, origin,
                          "the length '%.60s' is not a number; write it in km, such as 120.5",
                          fields[2]);
    }
    if (km < 1e-6 || km > EON_MAX_LINK_KM) {
        return eon_reject(error, origin,
                          "the length %s is out of range; give it in km, above 0 and up to %d",
                          fields[2], EON_MAX_LINK_KM);
    }
    *link = (eon_named_link){{fields[0], fields[1]}, eon_length_from_km(km), origin};
    return true;
}

static const char POSITION[] = "# position:";

static bool gives_position(const char *line) {
    return strncmp(line, POSITION, strlen(POSITION)) == 0;
}

static bool read_positions(eon_graph *graph, const eon_text *text, eon_error *error) {
    for (int line = 0; line < text->line_count; line++) {
        if (!gives_position(text->lines[line])) {
            continue;
        }
        char *fields[FIELDS] = {NULL};
        eon_position position = {.is_known = true};
        const bool whole = split_fields(text->lines[line] + strlen(POSITION), fields) == FIELDS;
        const int node = whole ? eon_graph_find(graph, fields[0]) : -1;
        if (node < 0 || !eon_parse_number(fields[1], &position.latitude) ||
            !eon_parse_number(fields[2], &position.longitude) || fabs(position.latitude) > 90 ||
            fabs(position.longitude) > 360) {
            return eon_reject(error, ((eon_origin){text->file, line + 1}),
                              "this is not a position; give a node that has a link, and its "
                              "latitude and longitude, as in '%s A 47.6 -122.3'",
                              POSITION);
        }
        graph->positions[node] = position;
    }
    return true;
}

bool eon_edge_list_read(eon_graph *graph, const eon_text *text, eon_arena *arena,
                        eon_error *error) {
    eon_named_link *links = NULL;
    size_t capacity = 0;
    int count = 0;
    for (int line = 0; line < text->line_count; line++) {
        const eon_origin origin = {text->file, line + 1};
        char *fields[FIELDS] = {NULL};
        const int field_count =
            gives_position(text->lines[line]) ? 0 : split_fields(text->lines[line], fields);
        if (field_count == 0 || (count == 0 && field_count == FIELDS && is_header(fields[2]))) {
            continue;
        }
        if (count == 2 * EON_MAX_LINKS) {
            return eon_reject(error, origin,
                              "the network passes the limit of %d links; use a smaller one",
                              EON_MAX_LINKS);
        }
        if (!EON_RESERVE(arena, links, capacity, count + 1)) {
            return eon_out_of_memory(error);
        }
        if (!read_link(&links[count++], fields, field_count, origin, error)) {
            return false;
        }
    }
    if (count == 0) {
        return eon_reject(error, ((eon_origin){text->file, 0}),
                          "the topology has no links; write one a line, such as 'A B 120'");
    }
    return eon_graph_build(graph, links, count, arena, error) && read_positions(graph, text, error);
}

const char *eon_edge_list_write_positions(const eon_graph *graph, eon_arena *arena) {
    eon_buffer text = {.arena = arena};
    for (int node = 0; node < graph->node_count; node++) {
        const eon_position *position = &graph->positions[node];
        const char *separator = strpbrk(graph->names[node], " \t") ? "," : " ";
        if (position->is_known) {
            eon_buffer_print(&text, "%s %s%s%s%s%s\n", POSITION, graph->names[node], separator,
                             eon_numeral_of(position->latitude).text, separator,
                             eon_numeral_of(position->longitude).text);
        }
    }
    return eon_buffer_text(&text);
}

const char *eon_edge_list_write(const eon_graph *graph, eon_arena *arena) {
    eon_buffer text = {.arena = arena};
    for (const eon_link *link = graph->links; link < graph->links + graph->link_count; link++) {
        const char *from = graph->names[link->ends[0]];
        const char *to = graph->names[link->ends[1]];
        const char *separator = strpbrk(from, " \t") || strpbrk(to, " \t") ? "," : " ";
        eon_buffer_print(&text, "%s%s%s%s%s\n", from, separator, to, separator,
                         eon_numeral_of(eon_length_in_km(link->length)).text);
    }
    return eon_buffer_text(&text);
}
