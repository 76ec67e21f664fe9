/* JSON through Jansson, and the choice among the formats that use it. */
#include "input/topology/json.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

json_t *eon_json_member(json_t *object, const char *name) {
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(object, key, value) {
        const char *colon = strchr(key, ':');
        if (strcasecmp(colon ? colon + 1 : key, name) == 0) {
            return value;
        }
    }
    return NULL;
}

static const char *text_of_item(const json_t *value, eon_arena *arena) {
    if (json_is_number(value)) {
        return eon_arena_print(arena, "%s", eon_numeral_of(json_number_value(value)).text);
    }
    if (!value || json_is_string(value) || json_is_null(value)) {
        return json_is_string(value) ? json_string_value(value) : "";
    }
    char *dumped = json_dumps(value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
    const char *text = eon_arena_print(arena, "%s", dumped ? dumped : "");
    free(dumped);
    return text;
}

const char *eon_json_text(const json_t *value, eon_arena *arena) {
    eon_buffer items = {.arena = arena};
    for (size_t i = 0; i < json_array_size(value); i++) {
        eon_buffer_join(&items, ", ", text_of_item(json_array_get(value, i), arena));
    }
    if (json_is_array(value)) {
        return items.length > 0 ? eon_arena_print(arena, "(%s)", items.data) : "";
    }
    const char *key = NULL;
    const json_t *member = NULL;
    json_object_foreach((json_t *)value, key, member) {
        const char *text = text_of_item(member, arena);
        eon_buffer_print(&items, "%s%s %s", items.length > 0 ? ", " : "", key,
                         *text && strcmp(text, "[]") != 0 ? text : "none");
    }
    return json_is_object(value) ? eon_buffer_text(&items) : text_of_item(value, arena);
}

bool eon_json_pass_members(eon_draft *draft, json_t *object, eon_attribute_setter *set) {
    const char *key = NULL;
    json_t *value = NULL;
    bool valid = true;
    json_object_foreach(object, key, value) {
        /* Only as much of a large one as shows that it is there. */
        const bool is_large =
            json_object_size(value) + json_array_size(value) > 16 && strcasecmp(key, "slots") != 0;
        valid = valid && set(draft, key, is_large ? "(...)" : eon_json_text(value, draft->arena));
    }
    return valid;
}

static size_t string_length(const char *text) {
    size_t length = 1;
    while (text[length] && text[length] != '"') {
        length += text[length] == '\\' && text[length + 1] ? 2 : 1;
    }
    return length + (text[length] != '\0');
}

/* Python writes NaN and Infinity, which become strings. Java's readers let people leave a comma
 * after a list's last item. Lines stay where they are. */
static const char *standardise(const char *text, eon_arena *arena) {
    eon_buffer standard = {.arena = arena};
    for (char previous = '['; *text;) {
        size_t length = *text == '"' ? string_length(text) : strspn(text, "-NaInfity");
        const bool is_special =
            strncmp(text, "NaN", 3) == 0 || strncmp(text + (*text == '-'), "Infinity", 8) == 0;
        const bool is_trailing = *text == ',' && !strchr("[{,", previous) &&
                                 strchr("]}", text[1 + strspn(text + 1, " \t\n")]);
        length = EON_MAX(length, 1);
        eon_buffer_append(&standard, "\"", is_special);
        eon_buffer_append(&standard, text, is_trailing ? 0 : length);
        eon_buffer_append(&standard, "\"", is_special);
        if (!isspace((unsigned char)*text)) {
            previous = *text;
        }
        text += length;
    }
    return eon_buffer_text(&standard);
}

static json_t *links_of(json_t *object) {
    json_t *links = eon_json_member(object, "links");
    links = links ? links : eon_json_member(object, "edges");
    return json_is_array(links) ? links : NULL;
}

static bool is_network(json_t *object) {
    return links_of(object) ||
           (eon_json_member(object, "elements") && eon_json_member(object, "connections"));
}

/* YANG modules or a simulator's settings may be wrapped around it. */
static json_t *find_network(json_t *root) {
    const char *key = NULL;
    json_t *value = NULL;
    while (json_object_size(root) == 1 && !is_network(root)) {
        root = json_object_iter_value(json_object_iter(root));
    }
    json_t *wrapper = is_network(root) ? NULL : root;
    json_object_foreach(wrapper, key, value) {
        if (is_network(value)) {
            return value;
        }
    }
    return is_network(root) ? root : NULL;
}

json_t *eon_json_parse(const eon_text *text, size_t flags, eon_arena *arena, eon_error *error) {
    json_error_t cause;
    json_t *root =
        json_loads(standardise(text->contents, arena), JSON_DECODE_INT_AS_REAL | flags, &cause);
    if (!root) {
        (void)eon_reject(error, ((eon_origin){text->file, cause.line}),
                         "this is not valid JSON: %s; mend it, or export it again", cause.text);
    }
    return root;
}

bool eon_read_json(eon_draft *draft, const eon_text *text) {
    json_t *root = eon_json_parse(text, 0, draft->arena, draft->error);
    if (!root) {
        return false;
    }
    json_t *network = find_network(root);
    bool valid = false;
    if (!network) {
        valid = eon_reject(draft->error, ((eon_origin){text->file, 0}),
                           "this JSON is no topology; it needs \"links\" or \"edges\", or GNPy's "
                           "\"elements\" and \"connections\"");
    } else if (links_of(network)) {
        valid = eon_read_node_link(draft, network, links_of(network));
    } else {
        valid = eon_read_gnpy(draft, eon_json_member(network, "elements"),
                              eon_json_member(network, "connections"));
    }
    json_decref(root);
    return valid;
}
