/* What the attributes of a network, a node and a link mean, in whatever format they come. */
#include "input/topology/draft.h"

#include "input/text/units.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

static const eon_dialect OF_PROGRAMS = {.decimal_point = true};

static const char *keep(const eon_draft *draft, const char *text) {
    return eon_trim(eon_as_line(text, draft->arena));
}

/* As programs write a number that they do not have. */
static bool is_missing(const char *value) {
    return eon_find_word(value, EON_WORDS("", "nan", "+nan", "-nan", "null", "none")) >= 0;
}

void eon_draft_leave_unused(eon_draft *draft, const char *what) {
    enum {
        MOST_BYTES = 400
    };
    char item[64];
    snprintf(item, sizeof item, "%.50s, ", what);
    const char *list = eon_buffer_text(&draft->unused);
    const char *found = strstr(list, item);
    while (found && found > list && found[-1] != ' ') {
        found = strstr(found + 1, item);
    }
    if (!found && draft->unused.length < MOST_BYTES && eon_is_utf8(item)) {
        eon_buffer_print(&draft->unused, "%s", item);
    }
}

/* Notes an attribute that nothing has read, if it would constrain a network. */
static bool pass_over(eon_draft *draft, const char *name, const char *value) {
    static const char *const CONSTRAINTS[] = {
        "capacit",     "slot",     "spectrum",    "wavelength", "channel", "band",
        "core",        "fibers",   "fibres",      "modulation", "guard",   "regenerat",
        "transmitter", "receiver", "transponder", "tx",         "rx",      "srlg",
        "srg",         "disabled", "failed",      NULL};
    const bool is_down =
        eon_find_word(name, EON_WORDS("isUp", "up", "enabled", "active", "status", "state")) >= 0 &&
        eon_find_word(value, EON_WORDS("false", "0", "no", "down", "planned", "inactive")) >= 0;
    if (is_down ||
        (!is_missing(value) && eon_find_word(value, EON_WORDS("0", "0.0", "false")) < 0 &&
         eon_mentions(name, CONSTRAINTS))) {
        eon_draft_leave_unused(draft, name);
    }
    return true;
}

static bool set_number(const eon_draft *draft, const char *name, const char *value,
                       eon_origin origin, double *number) {
    value = keep(draft, value);
    return is_missing(value) ||
           eon_read_number(&OF_PROGRAMS, value, name, origin, number, draft->error);
}

static bool names_unit(const char *name) {
    return eon_find_word(name, EON_WORDS("unit", "units")) >= 0 ||
           (eon_mentions(name, EON_WORDS("unit")) &&
            eon_mentions(name, EON_WORDS("len", "length", "dist")));
}

/* A plain "unit" may be of something else. */
static bool set_unit(eon_draft *draft, const char *name, const char *value, eon_origin origin,
                     double *unit_km) {
    value = keep(draft, value);
    *unit_km = eon_length_unit(value);
    if (is_missing(value) || !isnan(*unit_km)) {
        return true;
    }
    eon_draft_leave_unused(draft, eon_arena_print(draft->arena, "%s %s", name, value));
    return strlen(name) <= strlen("units") ||
           eon_reject(draft->error, origin,
                      "'%.60s' is no unit of length that is known; use km, m or mi", value);
}

bool eon_draft_graph_attribute(eon_draft *draft, const char *name, const char *value) {
    return names_unit(name)
               ? set_unit(draft, name, value, (eon_origin){draft->file, 0}, &draft->unit_km)
               : pass_over(draft, name, value);
}

bool eon_draft_node_attribute(eon_draft *draft, const char *name, const char *value) {
    eon_draft_node *node = &draft->nodes[draft->node_count - 1];
    if (strcasecmp(name, "id") == 0) {
        node->id = node->id ? node->id : keep(draft, value);
    } else if (eon_find_word(name, EON_WORDS("label", "name")) >= 0) {
        node->label = keep(draft, value);
    } else if (eon_find_word(name, EON_WORDS("latitude", "lat")) >= 0) {
        return set_number(draft, name, value, node->origin, &node->latitude);
    } else if (eon_find_word(name, EON_WORDS("longitude", "lon", "long", "lng")) >= 0) {
        return set_number(draft, name, value, node->origin, &node->longitude);
    }
    return pass_over(draft, name, value);
}

bool eon_draft_set_length(eon_draft *draft, const eon_dialect *dialect, const char *name,
                          const char *value) {
    eon_draft_link *link = &draft->links[draft->link_count - 1];
    const char *unit = eon_length_unit_in(value);
    const char *number =
        eon_trim(eon_arena_print(draft->arena, "%.*s", (int)(unit - value), value));
    link->length_name = name;
    link->own_unit_km = *unit ? eon_length_unit(unit) : eon_mentioned_length_unit(name);
    return !*value ||
           eon_read_number(dialect, number, "length", link->origin, &link->length, draft->error);
}

/* Whether the name is made of these words alone, as linkLengthInKm and "Distance (m)" are. */
static bool is_made_of(const char *name, const char *const *words) {
    while (*name) {
        size_t longest = isalpha((unsigned char)*name) ? 0 : strchr(" _-()[]", *name) != NULL;
        for (const char *const *word = words; *word; word++) {
            longest = strncasecmp(name, *word, strlen(*word)) == 0 ? EON_MAX(longest, strlen(*word))
                                                                   : longest;
        }
        if (longest == 0) {
            return false;
        }
        name += longest;
    }
    return true;
}

/* How surely it names the length: 2 for the usual names, 1 for others, and 0 if it does not. */
static int rank_as_length(const char *name) {
    static const char *const USUAL[] = {"km",       "length",     "distance",     "dist",
                                        "len",      "length_km",  "distance_km",  "dist_km",
                                        "length_m", "distance_m", "length_miles", "distance_miles",
                                        NULL};
    static const char *const PARTS[] = {
        "length", "len",   "distance", "dist", "link",       "edge",       "fiber", "fibre",
        "cable",  "total", "in",       "km",   "kilometers", "kilometres", "m",     "meters",
        "metres", "mi",    "miles",    "ft",   "feet",       NULL};
    if (eon_find_word(name, USUAL) >= 0) {
        return 2;
    }
    return (strcasestr(name, "len") || strcasestr(name, "dist") ||
            (strlen(name) > 1 && !isnan(eon_mentioned_length_unit(name)))) &&
           is_made_of(name, PARTS);
}

static bool offer_length(eon_draft *draft, const char *name, const char *value) {
    const eon_draft_link earlier = draft->links[draft->link_count - 1];
    value = keep(draft, value);
    if (is_missing(value)) {
        return true;
    }
    if (!isnan(earlier.length) && rank_as_length(name) < rank_as_length(earlier.length_name)) {
        eon_draft_leave_unused(draft, name);
        return true;
    }
    const bool valid = eon_draft_set_length(draft, &OF_PROGRAMS, keep(draft, name), value);
    if (!isnan(earlier.length) && strcasecmp(name, earlier.length_name) != 0 &&
        draft->links[draft->link_count - 1].length != earlier.length) {
        eon_draft_leave_unused(draft, earlier.length_name);
    }
    return valid;
}

bool eon_draft_take_equipment(eon_draft *draft, const char *name, const char *value) {
    const char *band = "";
    const eon_statement statement = draft->takes_equipment
                                        ? eon_statement_named(name, &band, draft->arena)
                                        : EON_STATEMENT_COUNT;
    if (statement == EON_STATEMENT_COUNT) {
        return false;
    }
    const char **text = &draft->links[draft->link_count - 1].equipment.of[statement];
    value = keep(draft, value);
    const bool is_empty =
        is_missing(value) || eon_find_word(value, EON_WORDS("na", "n/a", "-")) >= 0;
    /* An empty cell under a band's name says that the link lacks it. */
    if (*band || !is_empty) {
        *text = eon_arena_print(draft->arena, "%.4000s%s%s%s%s", *text ? *text : "",
                                *text ? ", " : "", band, *band ? " " : "", is_empty ? "0" : value);
    }
    return true;
}

bool eon_draft_link_attribute(eon_draft *draft, const char *name, const char *value) {
    eon_draft_link *link = &draft->links[draft->link_count - 1];
    const bool is_weight = strcasecmp(name, "weight") == 0;
    const bool is_slots = strcasecmp(name, "slots") == 0;
    if (eon_find_word(name, EON_WORDS("source", "src", "from")) >= 0) {
        link->ends[0] = link->ends[0] ? link->ends[0] : keep(draft, value);
    } else if (eon_find_word(name, EON_WORDS("target", "dst", "to", "destination")) >= 0) {
        link->ends[1] = link->ends[1] ? link->ends[1] : keep(draft, value);
    } else if (eon_draft_take_equipment(draft, name, value)) {
        return true;
    } else if (rank_as_length(name) > 0) {
        return offer_length(draft, name, value);
    } else if (names_unit(name)) {
        return set_unit(draft, name, value, link->origin, &link->unit_km);
    } else if ((is_weight || is_slots) && eon_looks_numeric(value)) {
        return set_number(draft, name, value, link->origin,
                          is_weight ? &link->weight : &link->slots);
    } else if (is_slots && !is_missing(value)) {
        draft->odd_slots = draft->odd_slots ? draft->odd_slots : keep(draft, value);
    } else if (!is_missing(value) &&
               (is_weight || eon_mentions(name, EON_WORDS("length", "dist", "span")))) {
        eon_draft_leave_unused(draft, name);
    } else if (!is_missing(value) && eon_statement_named(name, &(const char *){NULL},
                                                         draft->arena) != EON_STATEMENT_COUNT) {
        eon_draft_leave_unused(
            draft, eon_arena_print(draft->arena, "%.20s, without network.link_slots = file", name));
    } else {
        return pass_over(draft, name, value);
    }
    return true;
}
