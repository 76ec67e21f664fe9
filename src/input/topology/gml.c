/* GML (Himsolt, 1997), as the Internet Topology Zoo, TopoHub and NetworkX write it. Nesting is only
 * counted, so its depth costs nothing. */
#include "input/topology/draft.h"

#include "base/words.h"

#include <libxml/HTMLparser.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

typedef struct {
    const char *at;
    eon_origin origin;
    eon_buffer token;
    bool is_quoted;
} scanner;

/* The character of an entity such as "&ouml;", or 0. libxml2 has deprecated its table of them, so
 * its HTML parser is asked. */
static long code_of_entity(const char *name) {
    if (strcmp(name, "amp") == 0) {
        return '&';
    }
    char page[32];
    const int size = snprintf(page, sizeof page, "<p>&%s;</p>", name);
    xmlDoc *document = htmlReadMemory(page, size, NULL, "UTF-8",
                                      HTML_PARSE_NONET | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING);
    xmlChar *text = document ? xmlNodeGetContent(xmlDocGetRootElement(document)) : NULL;
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t length = text ? utf8proc_iterate(text, -1, &code) : 0;
    const bool is_one = length > 0 && code > 0 && text[length] == '\0';
    xmlFree(text);
    xmlFreeDoc(document);
    return is_one ? code : 0;
}

/* Appends the character that "&name;" or "&#number;" at the cursor stands for, if it is one. */
static bool read_entity(scanner *self) {
    char name[12] = {0};
    const size_t length =
        strspn(self->at + 1, "#0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (*self->at != '&' || length >= sizeof name || self->at[1 + length] != ';') {
        return false;
    }
    memcpy(name, self->at + 1, length);
    const long code = name[0] != '#'   ? code_of_entity(name)
                      : name[1] == 'x' ? strtol(name + 2, NULL, 16)
                                       : strtol(name + 1, NULL, 10);
    if (code < ' ' || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) {
        return false;
    }
    utf8proc_uint8_t bytes[4];
    eon_buffer_append(&self->token, (const char *)bytes,
                      (size_t)utf8proc_encode_char((utf8proc_int32_t)code, bytes));
    self->at += length + 2;
    return true;
}

/* The next word, string or bracket; NULL at the end of the text. */
static const char *next_token(scanner *self) {
    for (; *self->at && strchr(" \t\n#", *self->at); self->at++) {
        self->at = *self->at == '#' ? strchr(self->at, '\n') : self->at;
        self->origin.line += *self->at == '\n';
    }
    self->token.length = 0;
    self->is_quoted = *self->at == '"';
    if (!self->is_quoted) {
        const size_t length =
            *self->at == '[' || *self->at == ']' ? 1 : strcspn(self->at, " \t\n[]\"");
        eon_buffer_append(&self->token, self->at, length);
        self->at += length;
        return length > 0 ? eon_buffer_text(&self->token) : NULL;
    }
    for (self->at++; *self->at && *self->at != '"';) {
        self->origin.line += *self->at == '\n';
        if (!read_entity(self)) {
            eon_buffer_append(&self->token, self->at++, 1);
        }
    }
    return *self->at ? (self->at++, eon_buffer_text(&self->token)) : NULL;
}

static bool is_bracket(const scanner *self, const char *token, char bracket) {
    return token && !self->is_quoted && *token == bracket;
}

typedef enum {
    IN_OTHER,
    IN_NODE,
    IN_EDGE
} place;

static bool open_item(eon_draft *draft, const char *key, int line, place *inside) {
    *inside = strcasecmp(key, "node") == 0   ? IN_NODE
              : strcasecmp(key, "edge") == 0 ? IN_EDGE
                                             : IN_OTHER;
    return *inside == IN_OTHER ||
           (*inside == IN_NODE ? eon_draft_add_node(draft, line) : eon_draft_add_link(draft, line));
}

static bool take_value(eon_draft *draft, int depth, place inside, const char *key,
                       const char *value) {
    if (depth == 1 && strcasecmp(key, "multigraph") == 0) {
        draft->is_multigraph = strcmp(value, "1") == 0;
    }
    if (depth == 1 && strcasecmp(key, "directed") == 0) {
        draft->directed = strcmp(value, "1") == 0;
    }
    if (depth == 1) {
        return eon_draft_graph_attribute(draft, key, value);
    }
    return depth != 2 || inside == IN_OTHER ||
           (inside == IN_NODE ? eon_draft_node_attribute(draft, key, value)
                              : eon_draft_link_attribute(draft, key, value));
}

bool eon_read_gml(eon_draft *draft, const eon_text *text) {
    scanner self = {text->contents, {text->file, 1}, {.arena = draft->arena}, false};
    place inside = IN_OTHER;
    int depth = 0;
    draft->format = "GML";
    for (const char *token = NULL; (token = next_token(&self));) {
        if (is_bracket(&self, token, ']') && depth > 0) {
            depth--;
            continue;
        }
        char key[64];
        snprintf(key, sizeof key, "%s", token);
        const bool is_key = !self.is_quoted && !strpbrk(key, "[]") && !eon_looks_numeric(key);
        token = next_token(&self);
        if (!is_key || !token || is_bracket(&self, token, ']')) {
            return eon_reject(
                draft->error, self.origin,
                "'%s' is not a GML key with a value; check the quotes and brackets up to here",
                key);
        }
        const bool opens = is_bracket(&self, token, '[');
        depth += opens;
        /* Slots by band, say, or a length with its unit: NetworkX nests a dictionary like this. */
        if (opens && depth == 3 && inside == IN_EDGE &&
            !eon_draft_link_attribute(draft, key, "[...]")) {
            return false;
        }
        if (opens ? depth == 2 && !open_item(draft, key, self.origin.line, &inside)
                  : !take_value(draft, depth, inside, key, token)) {
            return false;
        }
    }
    return depth == 0 || eon_reject(draft->error, ((eon_origin){text->file, text->line_count}),
                                    "the GML ends inside a [; is the file cut short?");
}
