#include "input/text/row.h"

#include "base/words.h"

#include <csv.h>
#include <ctype.h>
#include <string.h>

/* Excel's and Google's, in English and in the languages that translate them, and LibreOffice's. */
static const char *const ERROR_VALUES[] = {
    "#N/A",      "#REF!",         "#VALUE!",   "#DIV/0!",       "#NAME?",    "#NUM!",     "#NULL!",
    "#SPILL!",   "#CALC!",        "#ERROR!",   "#FIELD!",       "#BLOCKED!", "#CONNECT!", "#BUSY!",
    "#UNKNOWN!", "#GETTING_DATA", "#FMT",      "#UNCALCULATED", "#NV",       "#BEZUG!",   "#WERT!",
    "#ZAHL!",    "#N/D",          "#N/B",      "#VALEUR!",      "#NOM?",     "#NOMBRE!",  "#¡REF!",
    "#¡VALOR!",  "#¡DIV/0!",      "#¿NOMBRE?", "#¡NUM!",        "#VALOR!",   "#NOME?",    "#NÚM!",
    "#RIF!",     "#VALORE!",      "#VERW!",    "#WAARDE!",      "#NAAM?",    "#DEEL/0!",  "#ADR!",
    "#ARG!",     "#N/D!",         "#Н/Д",      "#ССЫЛКА!",      "#ЗНАЧ!",    "#ИМЯ?",     "#ДЕЛ/0!",
    NULL};

bool eon_is_error_value(const char *field) {
    const size_t hashes = strspn(field, "#");
    return hashes > 0 ? (hashes >= 3 && !field[hashes]) || eon_find_word(field, ERROR_VALUES) >= 0
                      : strncmp(field, "Err:5", 5) == 0;
}

bool eon_has_error_value(const eon_row *row) {
    bool found = false;
    for (int i = 0; i < row->count; i++) {
        found = found || eon_is_error_value(row->fields[i]);
    }
    return found;
}

/* A run of #, which a column that is too narrow shows, is also how people rule a line. */
static bool starts_comment(const char *text, char separator) {
    const char ends[] = {separator, ' ', '\t', '\0'};
    const size_t length = strcspn(text, ends);
    char word[32] = "";
    memcpy(word, text, length < sizeof word ? length : 0);
    if (length == strspn(text, "#") && (!strchr(",;", separator) || text[length] != separator ||
                                        !text[length + strspn(text + length, ends)])) {
        return true;
    }
    return !eon_is_error_value(word);
}

typedef struct {
    eon_row *row;
    char *next; /* where the field's text goes: never ahead of the parser */
    bool keeps_empty;
    eon_arena *arena;
} cutter;

static void add_field(void *bytes, size_t size, void *data) {
    cutter *self = data;
    eon_row *row = self->row;
    if ((size > 0 || self->keeps_empty) &&
        EON_RESERVE(self->arena, row->fields, row->capacity, row->count + 1)) {
        memmove(self->next, size > 0 ? bytes : "", size);
        self->next[size] = '\0';
        row->fields[row->count++] = eon_trim(self->next);
        self->next += size + 1;
    }
}

static int is_space(unsigned char byte) {
    return byte == ' ';
}

static int is_never(unsigned char byte) {
    (void)byte;
    return 0;
}

/* Cuts off a comment, turns tabs into spaces unless they separate, and returns the length left. */
static size_t tidy_line(char *line, char separator) {
    bool quoted = false;
    char *at = line;
    for (; *at; at++) {
        if (*at == '#' && !quoted && (at == line || isblank((unsigned char)at[-1])) &&
            starts_comment(at, separator)) {
            break;
        }
        quoted ^= *at == '"';
        if (*at == '\t' && separator != '\t') {
            *at = ' ';
        }
    }
    return (size_t)(at - line);
}

void eon_cut_row(eon_row *row, char *line, char separator, eon_arena *arena) {
    cutter self = {row, line, separator != ' ', arena};
    const size_t length = tidy_line(line, separator);
    struct csv_parser parser;
    row->count = 0;
    csv_init(&parser, 0);
    csv_set_delim(&parser, (unsigned char)separator);
    csv_set_space_func(&parser, separator == ' ' ? is_never : is_space);
    if (csv_parse(&parser, line, length, add_field, NULL, &self) != length) {
        arena->failed = true;
    }
    csv_fini(&parser, add_field, NULL, &self);
    csv_free(&parser);
    row->written = row->count;
    while (row->count > 0 && *row->fields[row->count - 1] == '\0') {
        row->count--;
    }
}

eon_quotes eon_follow_quotes(const char *line, char separator, bool is_open) {
    const char *blanks = separator == '\t' ? " " : " \t";
    bool starts_field = !is_open;
    for (const char *at = line; *at; at++) {
        if (is_open && *at == '"' && at[1] == '"') {
            at++;
        } else if (is_open && *at == '"') {
            const char *next = at + 1 + strspn(at + 1, blanks);
            if (*next && *next != separator && *next != '#' &&
                (separator != ' ' || next == at + 1)) {
                return EON_QUOTES_BROKEN;
            }
            is_open = false;
        } else if (!is_open) {
            if (*at == '#' && (at == line || isblank((unsigned char)at[-1]))) {
                break;
            }
            is_open = starts_field && *at == '"';
            starts_field =
                *at == separator || ((starts_field || separator == ' ') && strchr(blanks, *at));
        }
    }
    return is_open ? EON_QUOTES_OPEN : EON_QUOTES_CLOSED;
}
