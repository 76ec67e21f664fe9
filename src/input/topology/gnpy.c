/* GNPy's JSON, which lists equipment. The nodes are the ROADMs, and a link is the chain of fibres
 * and amplifiers from one to the next. */
#include "input/topology/json.h"

#include "input/text/roll.h"
#include "input/text/units.h"

#include <math.h>
#include <string.h>
#include <strings.h>

typedef struct {
    eon_draft *draft;
    eon_origin origin;
    json_t *elements;  /* by uid */
    json_t *successor; /* by uid */
    json_t *in_link;   /* the uids of the elements between ROADMs */
} equipment;

static const char *text_in(const equipment *all, json_t *object, const char *name) {
    return eon_json_text(eon_json_member(object, name), all->draft->arena);
}

static bool has_type(json_t *element, const char *type) {
    const char *own = json_string_value(eon_json_member(element, "type"));
    return own && strcasecmp(strchr(own, ':') ? strchr(own, ':') + 1 : own, type) == 0;
}

static bool is_fibre(json_t *element) {
    return has_type(element, "Fiber") || has_type(element, "RamanFiber");
}

static bool ends_chain(json_t *element) {
    return !element || has_type(element, "Roadm") || has_type(element, "Transceiver");
}

/* NaN if it has none. */
static bool read_span(const equipment *all, json_t *element, const char *uid, double *km) {
    json_t *parameters = eon_json_member(element, "params");
    const char *length = text_in(all, parameters, "length");
    const char *unit = text_in(all, parameters, "length_units");
    *km = NAN;
    if (*length &&
        (!eon_parse_number(length, km) || *km < 0 || (*unit && isnan(eon_length_unit(unit))))) {
        return eon_reject(
            all->draft->error, all->origin,
            "the span '%.100s' has the length '%.30s %.20s'; give a number from 0 up, in km or m",
            uid, length, unit);
    }
    *km *= *unit ? eon_length_unit(unit) : 1;
    return true;
}

static const char *next_of(const equipment *all, const char *uid) {
    return eon_json_text(json_object_get(all->successor, uid), all->draft->arena);
}

/* Adds the link over the chain from `first` up to `last`. */
static bool add_link(const equipment *all, const char *from, const char *first, const char *last) {
    eon_draft *draft = all->draft;
    const char *unknown = NULL;
    double total = NAN;
    for (const char *uid = first; strcmp(uid, last) != 0; uid = next_of(all, uid)) {
        json_t *element = json_object_get(all->elements, uid);
        double km = NAN;
        if (!read_span(all, element, uid, &km)) {
            return false;
        }
        unknown = isnan(km) && is_fibre(element) ? uid : unknown;
        total = isnan(km) ? total : fmax(total, 0) + km;
        json_object_set(all->in_link, uid, json_true());
    }
    if (unknown && !isnan(total)) {
        return eon_reject(draft->error, all->origin,
                          "the span '%.100s' has no length, so that of its link is unknown; add "
                          "one to its params",
                          unknown);
    }
    if (unknown) {
        draft->length_remedy = eon_arena_print(
            draft->arena, "add one to the params of each span, such as '%.100s'", unknown);
    }
    if (!eon_draft_add_link(draft, 0)) {
        return false;
    }
    draft->links[draft->link_count - 1].length = total;
    return eon_draft_link_attribute(draft, "source", from) &&
           eon_draft_link_attribute(draft, "target", last);
}

static bool follow_chain(const equipment *all, const char *from, const char *first) {
    const char *uid = first;
    for (size_t steps = 0; !ends_chain(json_object_get(all->elements, uid)) &&
                           steps < json_object_size(all->elements);
         steps++) {
        uid = next_of(all, uid);
    }
    json_t *last = json_object_get(all->elements, uid);
    if (has_type(last, "Roadm")) {
        return add_link(all, from, first, uid);
    }
    return has_type(last, "Transceiver") ||
           eon_reject(
               all->draft->error, all->origin,
               "the line from '%.100s' through '%.100s' ends at no ROADM; check its connections",
               from, first);
}

static bool read_elements(const equipment *all, json_t *elements) {
    eon_draft *draft = all->draft;
    bool valid = true;
    for (size_t i = 0; valid && i < json_array_size(elements); i++) {
        json_t *element = json_array_get(elements, i);
        json_t *location = eon_json_member(eon_json_member(element, "metadata"), "location");
        const char *uid = text_in(all, element, "uid");
        json_t *earlier = json_object_get(all->elements, uid);
        if (earlier && !json_equal(earlier, element)) {
            eon_warn(draft->warnings, all->origin,
                     "two elements have the uid '%.100s', and the last is used", uid);
        }
        json_object_set(all->elements, uid, element);
        valid = !has_type(element, "Roadm") ||
                (eon_draft_add_node(draft, 0) && eon_draft_node_attribute(draft, "id", uid) &&
                 eon_json_pass_members(draft, location, eon_draft_node_attribute) &&
                 eon_draft_node_attribute(draft, "label",
                                          strncasecmp(uid, "roadm ", 6) == 0 ? uid + 6 : uid));
    }
    return valid &&
           (draft->node_count > 0 || eon_reject(draft->error, all->origin,
                                                "this network has no ROADM, and its ROADMs would "
                                                "be the nodes; put one at each end of a line"));
}

static void report_other_fibres(const equipment *all) {
    eon_roll others = eon_roll_create(all->draft->arena);
    const char *uid = NULL;
    json_t *element = NULL;
    json_object_foreach(all->elements, uid, element) {
        if (is_fibre(element) && !json_object_get(all->in_link, uid)) {
            eon_enrol(&others, eon_as_line(uid, all->draft->arena), NULL, all->origin);
        }
    }
    eon_report_roll(&others, "these fibres are not between two ROADMs, and are left out",
                    all->draft->warnings);
}

bool eon_read_gnpy(eon_draft *draft, json_t *elements, json_t *connections) {
    const equipment all = {draft, {draft->file, 0}, json_object(), json_object(), json_object()};
    draft->format = "GNPy JSON";
    draft->directed = true;
    bool valid = read_elements(&all, elements);
    for (size_t i = 0; valid && i < json_array_size(connections); i++) {
        json_t *connection = json_array_get(connections, i);
        const char *from = text_in(&all, connection, "from_node");
        json_t *to = eon_json_member(connection, "to_node");
        json_t *earlier = json_object_get(all.successor, from);
        if (earlier && !json_equal(earlier, to) &&
            !ends_chain(json_object_get(all.elements, from))) {
            eon_warn(draft->warnings, all.origin,
                     "'%.100s' leads to two elements, and only the last is followed", from);
        }
        json_object_set(all.successor, from, to);
    }
    for (size_t i = 0; valid && i < json_array_size(connections); i++) {
        json_t *connection = json_array_get(connections, i);
        const char *from = text_in(&all, connection, "from_node");
        valid = !has_type(json_object_get(all.elements, from), "Roadm") ||
                follow_chain(&all, from, text_in(&all, connection, "to_node"));
    }
    if (valid && draft->link_count == 0) {
        valid = eon_reject(
            draft->error, all.origin,
            "no line joins two ROADMs, which would be the nodes; put one at each end of a line");
    }
    report_other_fibres(&all);
    json_decref(all.elements);
    json_decref(all.successor);
    json_decref(all.in_link);
    return valid;
}
