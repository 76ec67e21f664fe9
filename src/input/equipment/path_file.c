#include "input/equipment/path_file.h"

#include "input/equipment/table.h"
#include "input/text/roll.h"
#include "input/topology/json.h"
#include "input/topology/nodes.h"
#include "input/traffic/path.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    int pair;
    int place; /* in the file */
    eonsim_path path;
    eon_origin origin;
} listed_path;

typedef struct {
    const eon_network *network;
    const eon_config *config;
    eon_arena *lasting;
    listed_path *paths;
    size_t count, capacity;
    eon_error *error;
} reader;

static bool add(reader *self, const int ends[2], eonsim_path path, eon_origin origin) {
    if (path.hops == 0) {
        return eon_reject(self->error, origin,
                          "a path needs two nodes or more; list them all in order, as in 'A B C'");
    }
    path.fibres = EON_COPY(self->lasting, path.fibres, path.hops);
    if (!path.fibres ||
        !EON_RESERVE(self->config->arena, self->paths, self->capacity, self->count + 1)) {
        return eon_out_of_memory(self->error);
    }
    self->paths[self->count] = (listed_path){ends[0] * self->network->graph->node_count + ends[1],
                                             (int)self->count, path, origin};
    self->count++;
    return true;
}

/* A path has no node twice, so a third field that starts with the first begins the path. */
static bool starts_with_ends(const eon_row *row) {
    const char *third = eon_field(row, 2) + strspn(eon_field(row, 2), "[(\"' ");
    const size_t length = strlen(eon_field(row, 0));
    return row->count >= 3 && strncmp(third, row->fields[0], length) == 0 &&
           !isalnum((unsigned char)third[length]) &&
           !strchr("._", third[length] ? third[length] : ' ');
}

typedef struct {
    const eon_row *header; /* or NULL */
    int columns[3];        /* of the source, the target and the path; -1 for none */
} path_columns;

static bool read_row(reader *self, const eon_row *row, path_columns found) {
    eon_arena *arena = self->config->arena;
    if (!found.header) {
        found = starts_with_ends(row) ? (path_columns){NULL, {0, 1, 2}}
                                      : (path_columns){NULL, {-1, -1, 0}};
    }
    int ends[2] = {-1, -1};
    for (int end = 0; end < 2 && found.columns[end] >= 0; end++) {
        if (!eon_read_node(self->network->graph, eon_field(row, found.columns[end]), row->origin,
                           &ends[end], arena, self->error)) {
            return false;
        }
    }
    const bool spills = !found.header || found.columns[2] == found.header->count - 1;
    eonsim_path path;
    return eon_read_path(&path, eon_path_in_row(row, found.columns[2], spills, arena),
                         self->network, ends, row->origin, arena, self->error) &&
           add(self, ends, path, row->origin);
}

static bool read_table(reader *self, const eon_text *text) {
    eon_sheet sheet;
    if (!eon_sheet_read(&sheet, text, self->config->warnings, self->error)) {
        return false;
    }
    path_columns found = {NULL, {-1, -1, -1}};
    int first = 0;
    /* A header may follow a title, and none of its words is a node. */
    for (int i = 0; i < EON_MIN(sheet.count, 3) &&
                    eon_graph_find(self->network->graph, eon_field(&sheet.rows[i], 0)) < 0;
         i++) {
        const eon_row *row = &sheet.rows[i];
        const int column =
            eon_find_column_except(row, EON_WORDS("path", "route", "nodes"),
                                   EON_WORDS("id", "index", "rank", "number", "length", "km"));
        if (column >= 0 && !eon_has_numbers(row)) {
            found = (path_columns){row, {-1, -1, column}};
            eon_names_ends(row, found.columns);
            first = i + 1;
        }
    }
    if (found.header) {
        eon_sheet_report_unused(&sheet, found.header, found.columns, 3, self->config->warnings);
    }
    bool valid = true;
    for (int i = first; valid && i < sheet.count; i++) {
        valid = read_row(self, &sheet.rows[i], found);
    }
    return valid;
}

/* By its id in the topology, as Flex Net Sim has it, or else by its name. */
static bool read_json_node(const reader *self, const json_t *value, eon_origin origin, int *node) {
    const eon_topology *topology = self->config->topology;
    const char *id = eon_json_text(value, self->config->arena);
    *node = eon_graph_find(&topology->graph, id);
    if (*node >= 0 && strcmp(topology->ids[*node], id) == 0) {
        return true;
    }
    for (int other = 0; other < topology->graph.node_count; other++) {
        *node = strcmp(topology->ids[other], id) == 0 ? other : *node;
    }
    return *node >= 0 ||
           eon_read_node(&topology->graph, id, origin, node, self->config->arena, self->error);
}

static bool read_json_path(reader *self, const int ends[2], const json_t *nodes,
                           eon_origin origin) {
    const eon_graph *graph = self->network->graph;
    eon_fibre fibres[EON_MAX_NODES];
    eonsim_path path = {fibres, 0};
    for (int i = 0, node = 0, previous = -1;
         i < EON_MAX_NODES && (size_t)i < json_array_size(nodes); i++, previous = node) {
        if (!read_json_node(self, json_array_get(nodes, (size_t)i), origin, &node)) {
            return false;
        }
        const eon_arc *arc = i > 0 ? eon_graph_arc(graph, previous, node) : NULL;
        if (i > 0 && !arc) {
            return eon_reject(self->error, origin,
                              "a path from %s to %s is broken: no link joins %s and %s; are these "
                              "the routes of this topology?",
                              graph->names[ends[0]], graph->names[ends[1]], graph->names[previous],
                              graph->names[node]);
        }
        if (arc) {
            fibres[path.hops++] = eon_arc_fibre(self->network, arc->id);
        }
    }
    const char *fault = eon_path_fault(self->network, ends[0], ends[1], path);
    return fault ? eon_reject(self->error, origin, "a path from %s to %s %s; mend it",
                              graph->names[ends[0]], graph->names[ends[1]], fault)
                 : add(self, ends, path, origin);
}

static bool read_json(reader *self, const eon_text *text) {
    const eon_origin origin = {text->file, 0};
    json_t *root = eon_json_parse(text, JSON_REJECT_DUPLICATES, self->config->arena, self->error);
    json_t *routes = eon_json_member(root, "routes");
    bool valid = root != NULL;
    for (size_t i = 0; valid && i < EON_MAX(json_array_size(routes), 1); i++) {
        json_t *route = json_array_get(routes, i);
        json_t *paths = eon_json_member(route, "paths");
        int ends[2];
        valid = (json_is_array(paths) && eon_json_member(route, "src") &&
                 eon_json_member(route, "dst")) ||
                eon_reject(self->error, origin,
                           "this is not a file of routes; it needs \"routes\", each with \"src\", "
                           "\"dst\" and \"paths\"");
        valid = valid && read_json_node(self, eon_json_member(route, "src"), origin, &ends[0]) &&
                read_json_node(self, eon_json_member(route, "dst"), origin, &ends[1]);
        for (size_t j = 0; valid && j < json_array_size(paths); j++) {
            valid = read_json_path(self, ends, json_array_get(paths, j), origin);
        }
    }
    json_decref(root);
    return valid;
}

static bool add_reverses(reader *self, const int *counts, eon_origin origin) {
    const eon_network *network = self->network;
    const int nodes = network->graph->node_count;
    const size_t listed = self->count;
    for (size_t i = 0; i < listed; i++) {
        const listed_path own = self->paths[i];
        const int ends[2] = {own.pair % nodes, own.pair / nodes};
        eon_fibre fibres[EON_MAX_NODES];
        for (int hop = 0; hop < own.path.hops; hop++) {
            fibres[own.path.hops - 1 - hop] = own.path.fibres[hop] ^ !network->shared_spectrum;
        }
        if (counts[ends[0] * nodes + ends[1]] == 0 &&
            !add(self, ends, (eonsim_path){fibres, own.path.hops}, own.origin)) {
            return false;
        }
    }
    if (self->count > listed) {
        eon_warn(self->config->warnings, origin,
                 "pairs that have no path take those of their reverse, backward");
    }
    return true;
}

static int compare_paths(const void *one, const void *other) {
    const listed_path *a = one;
    const listed_path *b = other;
    return a->pair != b->pair ? a->pair - b->pair : a->place - b->place;
}

static bool repeats(const eonsim_path *first, const eonsim_path *own) {
    while (first->hops != own->hops ||
           memcmp(first->fibres, own->fibres, (size_t)own->hops * sizeof *own->fibres) != 0) {
        first++;
    }
    return first < own;
}

/* `firsts` is then by pair. */
static bool arrange(reader *self, eon_path_file *file, int *firsts, eon_origin origin) {
    const eon_graph *graph = self->network->graph;
    const int nodes = graph->node_count;
    eonsim_path *paths = EON_NEW(self->lasting, eonsim_path, self->count);
    eon_roll missing = eon_roll_create(self->config->arena);
    eon_roll repeated = eon_roll_create(self->config->arena);
    eon_digest digest = eon_digest_start();
    qsort(self->paths, self->count, sizeof *self->paths, compare_paths);
    int next = 0;
    for (int pair = 0; paths && pair <= nodes * nodes; pair++) {
        firsts[pair] = next;
        for (; (size_t)next < self->count && self->paths[next].pair == pair; next++) {
            paths[next] = self->paths[next].path;
            if (next - firsts[pair] <= EON_MAX_K && repeats(&paths[firsts[pair]], &paths[next])) {
                eon_enrol(&repeated, graph->names[pair / nodes], graph->names[pair % nodes],
                          self->paths[next].origin);
            }
            eon_digest_add(&digest, (const int[]){pair, paths[next].hops}, 2 * sizeof(int));
            eon_digest_add(&digest, paths[next].fibres,
                           (size_t)paths[next].hops * sizeof(eon_fibre));
        }
        file->most = EON_MAX(file->most, next - firsts[pair]);
        if (next == firsts[pair] && pair < nodes * nodes && pair / nodes != pair % nodes) {
            eon_enrol(&missing, graph->names[pair / nodes], graph->names[pair % nodes], origin);
        }
    }
    eon_report_roll(&missing, "these pairs have no path, so their requests are blocked for reach",
                    self->config->warnings);
    eon_report_roll(&repeated, "these pairs have a path twice, and it counts twice towards k",
                    self->config->warnings);
    file->listed = (eon_listed_paths){paths, firsts};
    file->fingerprint = eon_digest_finish(digest);
    return (paths || eon_out_of_memory(self->error)) &&
           (file->most <= EON_MAX_K ||
            eon_reject(self->error, origin, "a pair has more than %d paths; list fewer",
                       EON_MAX_K));
}

static bool read_file(reader *self, eon_path_file *made, const eon_value *file) {
    const int nodes = self->network->graph->node_count;
    int *firsts = EON_NEW(self->lasting, int, (nodes * nodes + 1));
    eon_text text;
    if (!((made && firsts) || eon_out_of_memory(self->error)) ||
        !eon_read_named_file(&text, self->config, file, self->error) ||
        !(eon_is_json(&text) ? read_json : read_table)(self, &text)) {
        return false;
    }
    const eon_origin origin = {text.file, 0};
    if (self->count == 0) {
        return eon_reject(self->error, origin,
                          "there are no paths; write one a line, as in 'A B C'");
    }
    for (size_t i = 0; i < self->count; i++) {
        firsts[self->paths[i].pair]++;
    }
    return add_reverses(self, firsts, origin) && arrange(self, made, firsts, origin);
}

const eon_path_file *eon_read_path_file(const eon_network *network, const eon_config *config,
                                        const eon_value *file, eon_error *error) {
    const char *key = eon_arena_print(config->arena, "paths %p %d %s", (const void *)network->graph,
                                      network->shared_spectrum, file->text);
    const eon_path_file *known = eon_memo_find(config->memo, key);
    if (known) {
        return known;
    }
    reader self = {network, config, config->memo->arena, .error = error};
    eon_path_file *made = EON_NEW(self.lasting, eon_path_file, 1);
    return read_file(&self, made, file) &&
                   (eon_memo_keep(config->memo, key, made) || eon_out_of_memory(error))
               ? made
               : NULL;
}
