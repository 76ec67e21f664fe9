#include "input/text/brackets.h"

#include "base/warnings.h"
#include "input/text/header.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum {
    MOST_LINES_BEFORE = 200
};

static const char *skip_blanks(const char *text) {
    return text + strspn(text, " \t");
}

/* Whether the text before a bracket is blank, or a call that only makes an array of it. */
static bool only_wraps(const char *text, const char *bracket) {
    char call[32];
    text = skip_blanks(text);
    snprintf(call, sizeof call, "%.*s", (int)strcspn(text, " \t[("), text);
    const char *name = strrchr(call, '.') ? strrchr(call, '.') + 1 : call;
    const char *rest = text + strlen(call);
    return rest + strspn(rest, " \t(") == bracket &&
           eon_find_word(name, EON_WORDS("", "array", "asarray", "matrix", "tensor", "sparse",
                                         "DataFrame")) >= 0;
}

/* The bracket that opens a matrix on this line, alone or after "name =", or NULL. */
static const char *opening_of(const char *line, bool is_first) {
    const char *bracket = line + strcspn(line, "[%#");
    const char *equals = memchr(line, '=', (size_t)(bracket - line));
    if (*bracket != '[' || !(equals || (is_first && only_wraps(line, bracket)))) {
        return NULL;
    }
    const char *name = skip_blanks(line);
    const char *entry = bracket + strspn(bracket, "[ \t");
    return (!equals ||
            (isalpha((unsigned char)*name) && strcspn(name, ",;|\"") > (size_t)(equals - name) &&
             strncmp(name, "function", 8) != 0)) &&
                   (strchr("0123456789.-%#", *entry) || strncasecmp(entry, "inf", 3) == 0)
               ? bracket
               : NULL;
}

static bool is_remark(const char *line) {
    line = skip_blanks(line);
    return strchr("%#", *line) || strncmp(line, "function", 8) == 0 ||
           strncmp(line, "import", 6) == 0 ||
           eon_find_word(line, EON_WORDS("end", "end;", "endfunction")) >= 0;
}

/* The line on which the matrix opens, from 0, or -1. Without a name it must be all of the file. */
static int find_opening(const eon_text *text) {
    const char *end = text->contents + strlen(text->contents);
    while (end > text->contents && strchr(" \t\n;)", end[-1])) {
        end--;
    }
    bool may_be_bare = end > text->contents && end[-1] == ']' && !strchr(text->contents, '{');
    for (int line = 0; line < EON_MIN(text->line_count, MOST_LINES_BEFORE); line++) {
        if (opening_of(text->lines[line], may_be_bare)) {
            return line;
        }
        may_be_bare = may_be_bare && is_remark(text->lines[line]);
    }
    return -1;
}

bool eon_is_bracketed_matrix(const eon_text *text) {
    return find_opening(text) >= 0;
}

typedef struct {
    eon_row *rows;
    int count;
    size_t capacity;
    eon_row row;
    int depth;
    eon_arena *arena;
} scanner;

static void end_row(scanner *self) {
    self->row.written = self->row.count;
    if (EON_RESERVE(self->arena, self->rows, self->capacity, self->count + 1) &&
        self->row.count > 0) {
        self->rows[self->count++] = self->row;
    }
    self->row = (eon_row){0};
}

/* Returns what follows the matrix, if it ends on this line; else NULL. */
static const char *scan_line(scanner *self, const char *at, eon_origin origin) {
    for (; !strchr("%#", *at); at++) {
        const size_t length = strcspn(at, " \t,;[]%#");
        if (strncmp(at, "...", 3) == 0) {
            return NULL;
        }
        if (length > 0 &&
            EON_RESERVE(self->arena, self->row.fields, self->row.capacity, self->row.count + 1)) {
            self->row.origin = self->row.count == 0 ? origin : self->row.origin;
            self->row.fields[self->row.count++] =
                eon_arena_print(self->arena, "%.*s", (int)length, at);
            at += length - 1;
        } else if (strchr(";]", *at)) {
            end_row(self);
        }
        self->depth += (*at == '[') - (*at == ']');
        if (self->depth == 0) {
            return at + 1;
        }
    }
    if (self->depth == 1) {
        end_row(self);
    }
    return NULL;
}

bool eon_read_bracketed_matrix(eon_row **rows, int *count, const eon_text *text,
                               eon_buffer *warnings, eon_error *error) {
    scanner self = {.arena = warnings->arena};
    const int first = find_opening(text);
    const char *rest = NULL;
    int line = first;
    for (; !rest && line < text->line_count; line++) {
        rest = scan_line(&self,
                         line == first ? opening_of(text->lines[line], true) : text->lines[line],
                         (eon_origin){text->file, line + 1});
    }
    if (!rest) {
        return eon_reject(error, ((eon_origin){text->file, first + 1}),
                          "the [ of this matrix is never closed; is the file cut short?");
    }
    const char *bracket = opening_of(text->lines[first], true);
    const char *equals = memchr(text->lines[first], '=', (size_t)(bracket - text->lines[first]));
    const char after = rest[strspn(rest, " \t)")];
    if ((equals && !only_wraps(equals + 1, bracket)) || (after && strchr("*/+-^.'", after))) {
        return eon_reject(
            error, ((eon_origin){text->file, first + 1}),
            "this matrix is part of an expression, which is not evaluated; write out its result");
    }
    for (int other = 0; other < text->line_count; other++) {
        const char *statement =
            other == line - 1 ? rest + strspn(rest, " \t);") : text->lines[other];
        if ((other < first || other >= line - 1) && !is_remark(statement)) {
            eon_warn(warnings, (eon_origin){text->file, other + 1},
                     "only the matrix of line %d is read; this and any other statements are not "
                     "evaluated",
                     first + 1);
            break;
        }
    }
    *rows = self.rows;
    *count = self.count;
    return true;
}
