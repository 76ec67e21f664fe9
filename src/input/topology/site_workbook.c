/* A workbook with the sheets Nodes and Links, as GNPy has it. A site with two links that is no
 * ROADM has an amplifier or a splice, so its links become one. */
#include "input/topology/draft.h"

#include "input/text/roll.h"
#include "input/topology/lengths.h"
#include "input/topology/positions.h"

#include <math.h>

/* Returns how many links the node has. The first two are in `found`. */
static int links_at(const eon_draft *draft, const char *node, eon_draft_link *found[2]) {
    int count = 0;
    for (eon_draft_link *link = draft->links; link < draft->links + draft->link_count; link++) {
        if (link->ends[0] == node || link->ends[1] == node) {
            found[EON_MIN(count, 1)] = link;
            count++;
        }
    }
    return count;
}

static bool splice(eon_draft *draft, const char *site, eon_draft_link *spans[2]) {
    double km[2];
    for (int i = 0; i < 2; i++) {
        if (!eon_stated_km(draft, spans[i], spans[i]->length, &km[i])) {
            return false;
        }
        if (isnan(km[i])) {
            return eon_reject(draft->error, spans[i]->origin,
                              "this span has no length, so that of its link is unknown; fill in "
                              "its distance, for which GNPy would take 80 km");
        }
    }
    spans[0]->ends[spans[0]->ends[1] == site] = spans[1]->ends[spans[1]->ends[0] == site];
    spans[0]->length = km[0] + km[1];
    spans[0]->own_unit_km = spans[0]->unit_km = 1;
    *spans[1] = draft->links[--draft->link_count];
    return true;
}

/* A blank means an amplifier only among GNPy's types. */
static const char *const *types_passed(const eon_site_table *table, int type) {
    static const char *const TYPES[] = {"ROADM", "", "ILA", "FUSED", NULL};
    bool are_all_known = true;
    for (const eon_row *row = table->first; row < table->end; row++) {
        are_all_known = are_all_known && eon_find_word(eon_field(row, type), TYPES) >= 0;
    }
    return TYPES + 2 - are_all_known;
}

static bool read_sites(eon_draft *draft, const eon_site_table *table, bool *is_listed,
                       bool *is_passed) {
    const int type = table->header ? eon_find_column(table->header, EON_WORDS("type", "eqpt")) : -1;
    const char *const *passed_types = types_passed(table, type);
    eon_roll passed = eon_roll_create(draft->arena);
    for (const eon_row *row = table->first; row < table->end; row++) {
        const char *name = eon_field(row, table->name);
        eon_draft_node *node = *name ? eon_draft_name_node(draft, name, row->origin.line) : NULL;
        if (!node) {
            return !*name &&
                   eon_reject(draft->error, row->origin, "this node has no name; give it one");
        }
        if (is_listed[node->place]) {
            return eon_reject(draft->error, row->origin, "%.60s is listed twice; keep one row",
                              name);
        }
        is_listed[node->place] = true;
        node->origin = row->origin;
        eon_place_node(draft, node, eon_field(row, table->latitude),
                       eon_field(row, table->longitude), row->origin);
        eon_draft_link *spans[2];
        is_passed[node->place] =
            type >= 0 && eon_find_word(eon_field(row, type), passed_types) >= 0 &&
            links_at(draft, node->id, spans) == 2 && spans[0]->ends[0] != spans[0]->ends[1] &&
            spans[1]->ends[0] != spans[1]->ends[1];
        if (is_passed[node->place]) {
            eon_enrol(&passed, node->id, NULL, row->origin);
            if (!splice(draft, node->id, spans)) {
                return false;
            }
        }
    }
    eon_report_roll(&passed,
                    "these sites are not of the type ROADM, so each joins its two links into one",
                    draft->warnings);
    return true;
}

bool eon_read_site_workbook(eon_draft *draft, const eon_text *nodes, const eon_text *links) {
    eon_site_table table;
    bool is_listed[EON_MAX_NODES] = {false};
    bool is_passed[EON_MAX_NODES] = {false};
    if (!eon_read_edge_list(draft, links) ||
        !eon_read_site_table(&table, nodes, draft->warnings, draft->error) ||
        !read_sites(draft, &table, is_listed, is_passed)) {
        return false;
    }
    draft->format = "workbook of Nodes and Links";
    size_t kept = 0;
    for (size_t i = 0; i < draft->node_count; i++) {
        const eon_draft_node *node = &draft->nodes[i];
        if (!is_listed[node->place]) {
            return eon_reject(draft->error, node->origin,
                              "the sheet Nodes has no '%.60s'; add it there, or correct the name",
                              node->id);
        }
        if (!is_passed[node->place]) {
            draft->nodes[kept++] = *node;
        }
    }
    draft->node_count = kept;
    return true;
}
