/* The edge list that NetworkX writes by default: "A B {'weight': 100}", a Python dictionary after
 * each link's ends. */
#include "input/topology/draft.h"

#include <string.h>

/* The first of those characters outside quotes and brackets, or the end. */
static char *find_outside(char *text, const char *characters) {
    int depth = 0;
    for (char quote = 0; *text && (quote || depth > 0 || !strchr(characters, *text)); text++) {
        if (quote) {
            if (*text == quote) {
                quote = 0;
            }
            text += *text == '\\' && text[1];
        } else if (strchr("'\"", *text)) {
            quote = *text;
        } else {
            depth += (strchr("([{", *text) != NULL) - (strchr(")]}", *text) != NULL);
        }
    }
    return text;
}

/* Without the quotes of a string, or NumPy's wrapping of a number. */
static const char *bare(char *text) {
    text = eon_trim(text);
    const size_t length = strlen(text);
    char *inside = strncmp(text, "np.", 3) == 0    ? strchr(text, '(')
                   : *text && strchr("'\"", *text) ? text
                                                   : NULL;
    if (inside && inside < text + length - 1) {
        text[length - 1] = '\0';
        return inside + 1;
    }
    return text;
}

static bool read_dictionary(eon_draft *draft, char *rest, eon_origin origin) {
    for (bool is_last = *rest == '}'; !is_last;) {
        char *colon = find_outside(rest, ":");
        char *end = *colon ? find_outside(colon + 1, ",}") : colon;
        if (!*end) {
            return eon_reject(draft->error, origin,
                              "this is not a Python dictionary; write it as {'length': 120.5}");
        }
        is_last = *end == '}';
        *colon = *end = '\0';
        if (!eon_draft_link_attribute(draft, bare(rest), bare(colon + 1))) {
            return false;
        }
        rest = end + 1;
    }
    return true;
}

static bool read_line(eon_draft *draft, char *line, eon_origin origin) {
    char *brace = strchr(line, '{');
    char *second = NULL;
    if (brace && brace > line) {
        const char separator[] = {brace[-1], '\0'};
        brace[-1] = '\0';
        line = eon_trim(line);
        /* A grid's nodes are pairs, such as (0, 1). */
        second = *line == '(' ? find_outside(line, separator) : line + strcspn(line, separator);
        if (*second) {
            *second++ = '\0';
            second = eon_trim(second);
        }
        second = *second == '(' || !strstr(second, separator) ? second : NULL;
    }
    if (!second) {
        return eon_reject(
            draft->error, origin,
            "this is not two nodes and a dictionary; write \"A B {'length': 120.5}\", "
            "with delimiter=',' if names have spaces");
    }
    return eon_draft_join(draft, line, second, origin.line) &&
           read_dictionary(draft, brace + 1, origin);
}

bool eon_read_networkx_list(eon_draft *draft, const eon_text *text) {
    bool valid = true;
    draft->format = "NetworkX edge list";
    draft->lists_nodes = false;
    for (int i = 0; valid && i < text->line_count; i++) {
        char *line = eon_trim(eon_arena_print(draft->arena, "%s", text->lines[i]));
        valid = strchr("#", *line) || read_line(draft, line, (eon_origin){text->file, i + 1});
    }
    return valid;
}
