#include "input/topology/lengths.h"

#include "input/text/roll.h"

#include <math.h>
#include <stdlib.h>

enum {
    FROM_FILE,
    FROM_WEIGHTS,
    FROM_COORDINATES,
    FROM_DEFAULT,
    SOURCES
};

eon_position eon_position_of(const eon_draft_node *node) {
    return (eon_position){node->latitude, node->longitude,
                          !isnan(node->latitude + node->longitude)};
}

/* One node off the globe shows that the coordinates are a drawing's. */
static void check_coordinates(eon_draft *draft) {
    bool on_globe = true;
    for (size_t i = 0; i < draft->node_count; i++) {
        on_globe = on_globe &&
                   !(fabs(draft->nodes[i].latitude) > 90 || fabs(draft->nodes[i].longitude) > 180);
    }
    for (size_t i = 0; !on_globe && i < draft->node_count; i++) {
        draft->nodes[i].latitude = NAN;
    }
    draft->has_drawing = draft->has_drawing || !on_globe;
}

/* On a sphere of the Earth's mean radius, to the metre; NaN if it cannot be had. */
static double great_circle_km(eon_position a, eon_position b) {
    const double radian = M_PI / 180;
    const double north = sin((b.latitude - a.latitude) * radian / 2);
    const double east = sin((b.longitude - a.longitude) * radian / 2);
    const double chord =
        sqrt(north * north + cos(a.latitude * radian) * cos(b.latitude * radian) * east * east);
    const double km = round(2 * 6371e3 * asin(fmin(chord, 1))) / 1000;
    return a.is_known && b.is_known ? km : NAN;
}

static const char *tell_sources(const size_t counts[SOURCES], size_t total, eon_arena *arena) {
    static const char *const NAMES[] = {"from the file", "from the file's weights",
                                        "from coordinates, along great circles",
                                        "from default_length_km"};
    eon_buffer text = {.arena = arena};
    for (int i = 0; i < SOURCES; i++) {
        if (counts[i] > 0) {
            eon_buffer_join(&text, "; ",
                            counts[i] == total
                                ? NAMES[i]
                                : eon_arena_print(arena, "%zu %s", counts[i], NAMES[i]));
        }
    }
    return eon_buffer_text(&text);
}

bool eon_stated_km(const eon_draft *draft, const eon_draft_link *link, double stated, double *km) {
    const double apart = isnan(link->unit_km) ? draft->unit_km : link->unit_km;
    *km = stated * (!isnan(link->own_unit_km) ? link->own_unit_km : isnan(apart) ? 1 : apart);
    return !islessgreater(link->own_unit_km, link->unit_km) ||
           eon_reject(draft->error, link->origin,
                      "the length of %s - %s has two different units; keep one",
                      link->ends[0] ? link->ends[0] : "", link->ends[1] ? link->ends[1] : "");
}

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The least length that looks like a stand-in for no link: all nines, and far above the rest. */
static double find_stand_in(const double *sorted, size_t count) {
    const double most = sorted[count - 1];
    size_t rest = count;
    while (rest > 0 && sorted[rest - 1] == most) {
        rest--;
    }
    const double next = rest > 0 ? sorted[rest - 1] : INFINITY;
    const bool is_far_above =
        (most == 999 && next < 250) || (most >= 1000 && count - rest > 2 && most >= 20 * next);
    return most == 9999 || is_far_above ? most : INFINITY;
}

static void report_implausible(eon_draft *draft) {
    double *sorted = EON_NEW(draft->arena, double, draft->link_count);
    if (!sorted) {
        return;
    }
    for (size_t i = 0; i < draft->link_count; i++) {
        sorted[i] = draft->links[i].km;
    }
    qsort(sorted, draft->link_count, sizeof *sorted, ascending);
    const double stand_in = find_stand_in(sorted, draft->link_count);
    const double median = sorted[draft->link_count / 2];
    const double longest = sorted[draft->link_count - 1];
    eon_roll too_long = eon_roll_create(draft->arena);
    eon_roll zero = eon_roll_create(draft->arena);
    for (const eon_draft_link *link = draft->links; link < draft->links + draft->link_count;
         link++) {
        if (link->km > EON_HALF_THE_GLOBE_KM || link->km == stand_in) {
            eon_enrol(&too_long, link->ends[0], link->ends[1], link->origin);
        } else if (eon_length_from_km(link->km) == 0 && link->ends[0] != link->ends[1]) {
            eon_enrol(&zero, link->ends[0], link->ends[1], link->origin);
        }
    }
    eon_report_roll(&zero,
                    "these links are 0 km long, as their ends are at one place or the file says so",
                    draft->warnings);
    eon_report_roll(
        &too_long,
        eon_arena_print(draft->arena,
                        "these links are read as up to %g km long, unlike the others or any fibre "
                        "network; if that is in metres say so, as in length_m, and if it means no "
                        "link, leave it out or put 0 in a matrix",
                        longest),
        draft->warnings);
    if (too_long.count == 0 &&
        ((draft->link_count > 2 && median > 8000) || (longest > 0 && longest < 0.5))) {
        eon_warn(draft->warnings, (eon_origin){draft->file, 0},
                 "a typical link is read as %g km long, which is unlike any fibre network; check "
                 "that the lengths are in km",
                 median);
    }
}

/* Warns of coordinates that gave a length, and may not mean what they were taken to. */
static void report_coordinates(eon_draft *draft, const eon_draft_node *node) {
    if (node->is_from_pos) {
        eon_warn(draft->warnings, (eon_origin){draft->file, 0},
                 "pos is read as longitude, latitude, and gives the lengths; if it is latitude, "
                 "longitude, or a drawing's, give the nodes a latitude and a longitude by name, or "
                 "set network.positions");
    }
    if (node->latitude == 0 && node->longitude == 0 && draft->warnings->length < 10000) {
        eon_warn(draft->warnings, node->origin,
                 "%.60s is at latitude 0 and longitude 0, which often stands for unknown, and its "
                 "links' lengths come from that",
                 node->label);
    }
}

static void report_unit_weights(eon_draft *draft, size_t weighted) {
    size_t ones = 0;
    for (size_t i = 0; i < draft->link_count; i++) {
        ones += draft->links[i].weight == 1;
    }
    if (weighted > 0 && ones == weighted) {
        eon_warn(draft->warnings, (eon_origin){draft->file, 0},
                 "every weight is 1, and is read as 1 km; to have lengths from coordinates or "
                 "default_length_km, remove the weights");
    }
}

static bool reject_lacking(const eon_draft *draft, const eon_roll *lacking) {
    return eon_reject(
        draft->error, lacking->first,
        "%d link%s no length, and no coordinates%s to find it from: %s; %s, or set "
        "network.positions or network.default_length_km%s%s",
        lacking->count, lacking->count == 1 ? " has" : "s have",
        draft->has_drawing ? " on the globe" : "", lacking->names.data,
        draft->length_remedy ? draft->length_remedy : "add lengths in km, as in 'A B 120.5'",
        draft->unused.length > 0 ? ". Not understood: " : "",
        eon_arena_print(draft->arena, "%.*s", EON_MAX((int)draft->unused.length - 2, 0),
                        eon_buffer_text(&draft->unused)));
}

bool eon_settle_lengths(eon_draft *draft, double default_km, const char **sources) {
    bool has_lengths = false;
    for (size_t i = 0; i < draft->link_count; i++) {
        has_lengths = has_lengths || !isnan(draft->links[i].length);
    }
    check_coordinates(draft);
    size_t counts[SOURCES] = {0};
    eon_roll lacking = eon_roll_create(draft->arena);
    for (eon_draft_link *link = draft->links; link < draft->links + draft->link_count; link++) {
        const eon_draft_node *ends[] = {eon_draft_node_labelled(draft, link->ends[0]),
                                        eon_draft_node_labelled(draft, link->ends[1])};
        const double apart = great_circle_km(eon_position_of(ends[0]), eon_position_of(ends[1]));
        int source = has_lengths ? FROM_FILE : FROM_WEIGHTS;
        if (!eon_stated_km(draft, link, has_lengths ? link->length : link->weight, &link->km)) {
            return false;
        }
        /* Nodes at one place are seldom really so, and the default is then the better guess. */
        if (isnan(link->km) && (apart > 0 || (apart == 0 && default_km == 0))) {
            source = FROM_COORDINATES;
            link->km = apart;
            report_coordinates(draft, ends[0]);
            report_coordinates(draft, ends[1]);
        } else if (isnan(link->km)) {
            source = FROM_DEFAULT;
            link->km = default_km;
            eon_enrol(&lacking, link->ends[0], link->ends[1], link->origin);
        } else if (link->km < 0 || link->km > EON_MAX_LINK_KM) {
            return eon_reject(
                draft->error, link->origin,
                "the length %g of %s - %s is out of range; give it in km, from 0 to %d. For metres "
                "say so, as in length_m, and for no link leave it out or put 0 in a matrix",
                link->km, link->ends[0], link->ends[1], EON_MAX_LINK_KM);
        }
        counts[source]++;
    }
    if (lacking.count > 0 && default_km == 0) {
        return reject_lacking(draft, &lacking);
    }
    eon_report_roll(
        &lacking,
        eon_arena_print(draft->arena, "these links get the default length of %g km", default_km),
        draft->warnings);
    report_implausible(draft);
    report_unit_weights(draft, counts[FROM_WEIGHTS]);
    *sources = tell_sources(counts, draft->link_count, draft->arena);
    return true;
}
