/* Recognises a topology's format, has its reader fill a draft, and names the nodes. */
#include "input/topology/draft.h"

#include "input/text/brackets.h"
#include "input/topology/nodes.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef bool reader(eon_draft *draft, const eon_text *text);

/* Whether some line starts with the word, and then the bracket. */
static bool opens_block(const char *contents, const char *word, char bracket) {
    for (const char *line = contents; *line; line = strchr(line, '\n') + 1) {
        const char *start = line + strspn(line, " \t");
        const char *after = start + strlen(word);
        if (strncasecmp(start, word, strlen(word)) == 0 &&
            after[strspn(after, " \t\n")] == bracket) {
            return true;
        }
    }
    return false;
}

/* Whether the first line of links ends with a Python dictionary. */
static bool has_dictionaries(const eon_text *text) {
    for (int i = 0; i < text->line_count; i++) {
        const char *line = text->lines[i] + strspn(text->lines[i], " \t");
        const char *brace = strchr(line, '{');
        if (*line && *line != '#') {
            return brace && brace > line && strchr(" \t,;|", brace[-1]) && brace[1] &&
                   strchr("'}", brace[1]) && strchr(brace, '}');
        }
    }
    return false;
}

static reader *reader_for(const eon_text *text) {
    if (text->is_worksheet) {
        return eon_read_edge_list;
    }
    const char *start = text->contents + strspn(text->contents, " \t\n");
    const char *end = start + strlen(start);
    while (end > start && strchr(" \t\n", end[-1])) {
        end--;
    }
    if (*start == '<' && (end[-1] == '>' || start[1] == '?')) {
        return eon_read_xml;
    }
    if (*start == '{' || (*start == '/' && end[-1] == '}') ||
        (*start == '[' && end[-1] == ']' && !eon_is_bracketed_matrix(text))) {
        return eon_read_json;
    }
    if (opens_block(text->contents, "graph", '[')) {
        return eon_read_gml;
    }
    if (has_dictionaries(text)) {
        return eon_read_networkx_list;
    }
    return opens_block(text->contents, "NODES", '(') ? eon_read_sndlib : eon_read_edge_list;
}

bool eon_is_structured(const eon_text *text) {
    return reader_for(text) != eon_read_edge_list;
}

static int by_id(const void *a, const void *b) {
    return strcmp(((const eon_draft_node *)a)->id, ((const eon_draft_node *)b)->id);
}

static int by_label(const void *a, const void *b) {
    return strcmp(((const eon_draft_node *)a)->label, ((const eon_draft_node *)b)->label);
}

/* Sorts the nodes, and returns the second of two that compare equal, or NULL. */
static const eon_draft_node *sort_nodes(eon_draft *draft,
                                        int (*compare)(const void *, const void *)) {
    qsort(draft->nodes, draft->node_count, sizeof *draft->nodes, compare);
    for (size_t i = 1; i < draft->node_count; i++) {
        if (compare(&draft->nodes[i - 1], &draft->nodes[i]) == 0) {
            return &draft->nodes[i];
        }
    }
    return NULL;
}

static eon_draft_node *search(const eon_draft *draft, const eon_draft_node *key,
                              int (*compare)(const void *, const void *)) {
    return draft->node_count == 0
               ? NULL
               : bsearch(key, draft->nodes, draft->node_count, sizeof *key, compare);
}

eon_draft_node *eon_draft_node_labelled(const eon_draft *draft, const char *label) {
    return search(draft, &(eon_draft_node){.label = label}, by_label);
}

static bool rename_ends(eon_draft *draft, const char *ends[2], eon_origin origin) {
    for (int i = 0; i < 2; i++) {
        if (!ends[i] || *ends[i] == '\0') {
            return eon_reject(draft->error, origin, "a link or demand has no %s; give it both ends",
                              i ? "target" : "source");
        }
        const eon_draft_node *node = search(draft, &(eon_draft_node){.id = ends[i]}, by_id);
        if (!node) {
            return eon_reject(draft->error, origin,
                              "there is no node '%s'; declare it, or correct the name", ends[i]);
        }
        ends[i] = node->label;
    }
    return true;
}

static bool choose_names(eon_draft *draft) {
    bool labelled = true;
    for (eon_draft_node *node = draft->nodes; node < draft->nodes + draft->node_count; node++) {
        node->id = node->id ? node->id : node->label;
        labelled = labelled && node->label && *node->label;
        if (!node->id || *node->id == '\0') {
            return eon_reject(draft->error, node->origin, "a node has no id; give it one");
        }
    }
    const eon_draft_node *twin = labelled ? sort_nodes(draft, by_label) : NULL;
    if (twin) {
        eon_warn(draft->warnings, twin->origin,
                 "two nodes are labelled '%s', so all go by their ids", twin->label);
    }
    for (size_t i = 0; (!labelled || twin) && i < draft->node_count; i++) {
        draft->nodes[i].label = draft->nodes[i].id;
    }
    for (size_t i = 0; i < draft->node_count; i++) {
        if (!eon_check_node_name(draft->nodes[i].label, draft->nodes[i].origin, draft->error)) {
            return false;
        }
    }
    twin = sort_nodes(draft, by_id);
    return !twin || eon_reject(draft->error, twin->origin, "two nodes have the id '%s'; rename one",
                               twin->id);
}

static bool declare(eon_draft *draft, const char *const ends[2], eon_origin origin) {
    return (!ends[0] || !*ends[0] || eon_draft_name_node(draft, ends[0], origin.line)) &&
           (!ends[1] || !*ends[1] || eon_draft_name_node(draft, ends[1], origin.line));
}

/* For a file that leaves its list of nodes out. */
static bool declare_ends(eon_draft *draft) {
    bool valid = true;
    draft->lists_nodes = false;
    for (size_t i = 0; valid && i < draft->link_count; i++) {
        valid = declare(draft, draft->links[i].ends, draft->links[i].origin);
    }
    for (size_t i = 0; valid && i < draft->demand_count; i++) {
        valid = declare(draft, draft->demands[i].ends, draft->demands[i].origin);
    }
    return valid;
}

static bool name_nodes(eon_draft *draft) {
    bool valid = (draft->node_count > 0 || declare_ends(draft)) &&
                 (draft->node_count == 0 || choose_names(draft));
    for (size_t i = 0; valid && i < draft->link_count; i++) {
        valid = rename_ends(draft, draft->links[i].ends, draft->links[i].origin);
    }
    for (size_t i = 0; valid && i < draft->demand_count; i++) {
        valid = rename_ends(draft, draft->demands[i].ends, draft->demands[i].origin);
    }
    if (valid && draft->node_count > 0) {
        sort_nodes(draft, by_label);
    }
    return valid;
}

bool eon_draft_read(eon_draft *draft, const eon_text *text, const eon_text *sites,
                    bool takes_equipment, eon_buffer *warnings, eon_error *error) {
    *draft = (eon_draft){.file = text->file,
                         .arena = warnings->arena,
                         .warnings = warnings,
                         .error = error,
                         .takes_equipment = takes_equipment,
                         .lists_nodes = eon_is_structured(text),
                         .unit_km = NAN,
                         .demand_unit = "",
                         .unused = {.arena = warnings->arena}};
    return (sites ? eon_read_site_workbook(draft, sites, text) : reader_for(text)(draft, text)) &&
           name_nodes(draft) && (!draft->arena->failed || eon_out_of_memory(error));
}
