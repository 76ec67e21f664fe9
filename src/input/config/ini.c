#include "input/config/ini.h"

#include "base/words.h"

#include <ctype.h>
#include <ini.h>
#include <string.h>
#include <strings.h>

static char *to_lower(char *text) {
    for (char *at = text; *at; at++) {
        *at = (char)tolower((unsigned char)*at);
    }
    return text;
}

eon_ini_section *eon_ini_find(const eon_ini *ini, const char *kind, const char *label) {
    for (eon_ini_section *at = ini->sections; at && at < ini->sections + ini->count; at++) {
        if (strcmp(at->kind, kind) == 0 && strcmp(at->label, label) == 0) {
            return at;
        }
    }
    return NULL;
}

/* Finds or adds the section of that name. The result lasts until the next is added. */
static bool open_section(eon_ini *ini, const char *name, eon_origin origin,
                         eon_ini_section **section, eon_error *error) {
    char *rest = eon_arena_print(ini->arena, "%s", name);
    if (ini->arena->failed ||
        !EON_RESERVE(ini->arena, ini->sections, ini->capacity, ini->count + 1)) {
        return eon_out_of_memory(error);
    }
    const char *kind = to_lower(eon_trim(strsep(&rest, ".")));
    const char *label = rest ? eon_trim(rest) : "";
    *section = eon_ini_find(ini, kind, label);
    if (*section) {
        return true;
    }
    if (ini->count == EON_MAX_SECTIONS) {
        return eon_reject(error, origin, "there are more than %d sections; split the study",
                          EON_MAX_SECTIONS);
    }
    *section = &ini->sections[ini->count++];
    **section = (eon_ini_section){.kind = kind, .label = label, .origin = origin};
    return true;
}

eon_ini_entry *eon_ini_find_entry(const eon_ini_section *section, const char *key) {
    for (size_t i = 0; i < section->count; i++) {
        if (strcasecmp(section->entries[i].key, key) == 0) {
            return &section->entries[i];
        }
    }
    return NULL;
}

static bool put_entry(eon_ini *ini, eon_ini_section *section, eon_ini_entry entry,
                      eon_error *error) {
    char *key = eon_arena_print(ini->arena, "%s", entry.key);
    if (ini->arena->failed ||
        !EON_RESERVE(ini->arena, section->entries, section->capacity, section->count + 1)) {
        return eon_out_of_memory(error);
    }
    if (section->count == EON_MAX_SECTION_KEYS) {
        return eon_reject(error, entry.origin, "the section has more than %d keys; remove some",
                          EON_MAX_SECTION_KEYS);
    }
    entry.key = strchr(key, '.') ? key : to_lower(key);
    eon_ini_entry *place = eon_ini_find_entry(section, key);
    *(place ? place : &section->entries[section->count++]) = entry;
    return true;
}

bool eon_ini_set(eon_ini *ini, const char *name, const char *value, eon_origin origin,
                 eon_error *error) {
    /* The keys of [sweep] have dots of their own. */
    const char *dot = strncasecmp(name, "sweep.", 6) == 0 ? name + 5 : strrchr(name, '.');
    if (!dot) {
        return eon_reject(error, origin,
                          "'%s' names no section; write SECTION.KEY, such as network.slots", name);
    }
    eon_ini_section *section = NULL;
    const char *section_name = eon_arena_print(ini->arena, "%.*s", (int)(dot - name), name);
    return open_section(ini, section_name, origin, &section, error) &&
           put_entry(ini, section, (eon_ini_entry){dot + 1, value, origin}, error);
}

/* inih reads 200 bytes a line, shortens section names, and tells its handler of neither the line
 * number nor an empty section. The reader that feeds it makes up for all four. */
typedef struct {
    eon_ini *ini;
    const eon_text *text;
    eon_error *error;
    bool failed;
    eon_origin origin;    /* of the line being parsed */
    const char *withheld; /* the end of that line, which inih had no room for */
    eon_ini_section *section;
} parser;

static char *without_comment(char *line) {
    for (char *at = line; *at; at++) {
        if ((*at == ';' || *at == '#') && (at == line || isblank((unsigned char)at[-1]))) {
            *at = '\0';
            break;
        }
    }
    return eon_trim(line);
}

static bool read_section_line(parser *state, char *line) {
    char *end = strchr(line, ']');
    if (!end) {
        return eon_reject(state->error, state->origin, "the section has no closing ]; add one");
    }
    if (*without_comment(end + 1)) {
        return eon_reject(state->error, state->origin,
                          "there is text after the section's name; move it to a line of its own");
    }
    *end = '\0';
    return open_section(state->ini, line + 1, state->origin, &state->section, state->error);
}

static char *feed_line(char *buffer, int size, void *stream) {
    parser *state = stream;
    if (state->failed || state->origin.line == state->text->line_count) {
        return NULL;
    }
    char *line = without_comment(state->text->lines[state->origin.line++]);
    size_t length = 0;
    if (*line == '[') {
        state->failed = !read_section_line(state, line);
    } else {
        /* inih trims what it is given, so the cut must not follow a blank. */
        length = strnlen(line, (size_t)size - 3);
        while (length > 0 && isblank((unsigned char)line[length - 1])) {
            length--;
        }
    }
    memcpy(buffer, line, length);
    memcpy(buffer + length, "\n", 2);
    state->withheld = line + length;
    return buffer;
}

static bool add_key(parser *state, const char *key, const char *start_of_value) {
    if (!state->section) {
        return eon_reject(state->error, state->origin,
                          "the key '%s' comes before any section; start with one such as [network]",
                          key);
    }
    const eon_ini_entry *earlier = eon_ini_find_entry(state->section, key);
    if (earlier) {
        return eon_reject(state->error, state->origin,
                          "the key '%s' is repeated: this section has it on line %d; remove one",
                          key, earlier->origin.line);
    }
    char *value = eon_arena_print(state->ini->arena, "%s%s", start_of_value, state->withheld);
    const eon_ini_entry entry = {key, *value ? eon_trim(value) : "", state->origin};
    return put_entry(state->ini, state->section, entry, state->error);
}

static int handle_key(void *user, const char *section, const char *key, const char *value) {
    (void)section;
    parser *state = user;
    state->failed = !add_key(state, key, value);
    return 1;
}

bool eon_ini_parse(eon_ini *ini, const eon_text *text, eon_arena *arena, eon_error *error) {
    *ini = (eon_ini){.arena = arena, .file = text->file};
    parser state = {.ini = ini, .text = text, .error = error, .origin = {text->file, 0}};
    const int bad_line = ini_parse_stream(feed_line, &state, handle_key, &state);
    if (bad_line > 0) {
        return eon_reject(error, ((eon_origin){text->file, bad_line}),
                          "'%.60s' is neither 'key = value' nor a [section]; give it a value, "
                          "join it to the line above, or start it with ; to make it a comment",
                          eon_trim(text->lines[bad_line - 1]));
    }
    return !state.failed && (bad_line == 0 || eon_out_of_memory(error));
}
