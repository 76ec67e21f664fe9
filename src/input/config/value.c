#include "input/config/value.h"

#include "base/words.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    eon_value *value;
    size_t capacity;
    const eon_key *key;
    const char *const *words;
    bool is_list;
    eon_buffer *warnings;
    eon_error *error;
} parser;

static bool add_item(parser *state, double item) {
    eon_value *value = state->value;
    if (value->count == EON_MAX_LIST_ITEMS) {
        return eon_reject(state->error, value->origin,
                          "%s has more than %d items; use a larger step", state->key->name,
                          EON_MAX_LIST_ITEMS);
    }
    if (!EON_RESERVE(state->warnings->arena, value->items, state->capacity, value->count + 1)) {
        return eon_out_of_memory(state->error);
    }
    value->items[value->count++] = item;
    return true;
}

static bool add_number(parser *state, double number) {
    const eon_key *key = state->key;
    if (key->type == EON_TYPE_INTEGER && number != floor(number)) {
        return eon_reject(state->error, state->value->origin,
                          "%s must be a whole number, not %s; round it", key->name,
                          eon_numeral_of(number).text);
    }
    if (key->type == EON_TYPE_FRACTION && (number < key->least || number > key->most)) {
        return eon_reject(state->error, state->value->origin,
                          "%s = %s is out of range; give a fraction from %g to %g, or a percentage "
                          "from %g%% to %g%% with its %% sign",
                          key->name, eon_numeral_of(number).text, key->least, key->most,
                          100 * key->least, 100 * key->most);
    }
    if (number < key->least || number > key->most) {
        return eon_reject(state->error, state->value->origin,
                          "%s = %s is out of range; give a value from %s to %s%s%s", key->name,
                          eon_numeral_of(number).text, eon_numeral_of(key->least).text,
                          eon_numeral_of(key->most).text, key->unit ? ", in " : "",
                          key->unit ? key->unit : "");
    }
    /* Adding 0 turns -0 into 0. */
    return add_item(state, number + 0.0);
}

static bool read_number(parser *state, const char *text, double *number) {
    if (state->key->type == EON_TYPE_FRACTION ? eon_parse_fraction(text, number)
                                              : eon_parse_number(text, number)) {
        return true;
    }
    eon_buffer remedy = {.arena = state->warnings->arena};
    const char *closest = eon_closest_word(text, state->words);
    if (closest) {
        eon_buffer_print(&remedy, "did you mean '%s'?", closest);
    } else {
        eon_buffer_print(&remedy, "write one such as 12 or 1e6, without a unit%s",
                         strchr(state->value->text, '-') && state->is_list
                             ? ", or a range as from:to:step"
                             : "");
        for (const char *const *word = state->words; *word; word++) {
            eon_buffer_join(&remedy, ", or ", *word);
        }
        if (state->is_list) {
            eon_buffer_print(&remedy, ", and put commas between items");
        }
    }
    return eon_reject(state->error, state->value->origin, "%s: '%.60s' is not a number; %s",
                      state->key->name, text, eon_buffer_text(&remedy));
}

/* To twelve digits, so that 0.1:0.3:0.1 ends at 0.3 and not just above it. */
static double tidy(double number) {
    char text[32];
    snprintf(text, sizeof text, "%.12g", number);
    return number == floor(number) ? number : strtod(text, NULL);
}

static bool add_range(parser *state, const char *text) {
    const eon_origin origin = state->value->origin;
    const char *name = state->key->name;
    char **parts = NULL;
    const int count = eon_split(text, ':', &parts, state->warnings->arena);
    if (count != 3 && (count != 2 || state->key->type == EON_TYPE_FRACTION)) {
        return eon_reject(state->error, origin, "%s: '%.60s' is not a range; write from:to:step",
                          name, text);
    }
    double bounds[3] = {0, 0, 1};
    for (int i = 0; i < count; i++) {
        if (!read_number(state, parts[i], &bounds[i])) {
            return false;
        }
    }
    const double steps = (bounds[1] - bounds[0]) / bounds[2];
    if (bounds[2] == 0 || steps < 0) {
        return eon_reject(state->error, origin,
                          "%s: the range %s never gets from %s to %s; write from:to:step, with a "
                          "step toward the end",
                          name, text, parts[0], parts[1]);
    }
    int step = 0;
    for (; step <= steps + 1e-9; step++) {
        if (!add_number(state, tidy(bounds[0] + step * bounds[2]))) {
            return false;
        }
    }
    if (step - 1 < steps - 1e-9) {
        eon_warn(state->warnings, origin,
                 "%s: the range %s (from:to:step) stops at %s, short of %s", name, text,
                 eon_numeral_of(tidy(bounds[0] + (step - 1) * bounds[2])).text, parts[1]);
    }
    return true;
}

/* The usual other spellings of yes and no, for a key that takes them. */
static const char *plain_answer(const parser *state, const char *text) {
    static const char *const ANSWERS[] = {"false", "true", "off", "on", "0", "1", NULL};
    const int answer = eon_find_word("yes", state->words) < 0 ? -1 : eon_find_word(text, ANSWERS);
    return answer < 0 ? text : state->words[answer % 2];
}

static bool add_text(parser *state, const char *text) {
    const eon_key *key = state->key;
    const int word = eon_find_word(plain_answer(state, text), state->words);
    if (word >= 0) {
        return add_item(state,
                        key->type == EON_TYPE_CHOICE ? word : fmin(key->least, 0) + EON_WORD(word));
    }
    if (*text == '\0') {
        return eon_reject(state->error, state->value->origin,
                          "%s has an empty item; remove the extra comma", key->name);
    }
    if (key->type == EON_TYPE_CHOICE) {
        return eon_reject(state->error, state->value->origin, "unknown %s '%.60s'; %s", key->name,
                          text, eon_suggest(text, state->words, state->warnings->arena));
    }
    if (strchr(text, ':') && state->is_list) {
        return add_range(state, text);
    }
    double number = 0;
    return read_number(state, text, &number) && add_number(state, number);
}

/* Whether a comma between digits may belong to a number, as in 1,050 or 37,5, and not separate two.
 * Lists such as 50,100,150 and 1,2 are taken as lists. */
static bool has_ambiguous_comma(const char *text, bool has_fractions) {
    static const char DIGITS[] = "0123456789";
    const bool only_comma = strchr(text, ',') == strrchr(text, ',');
    const bool others_spaced = strstr(text, ", ") || strchr(text, ':');
    for (const char *at = text; *at; at++) {
        const size_t before = strspn(at, DIGITS);
        at += before;
        const size_t after = before > 0 && *at == ',' ? strspn(at + 1, DIGITS) : 0;
        const bool thousands = after == 3 && (before == 1 || (others_spaced && before <= 3));
        const bool decimals = (after < before && after < 3 && (only_comma || others_spaced)) ||
                              (has_fractions && others_spaced);
        if (after > 0 && (thousands || decimals || (after > 1 && at[1] == '0'))) {
            return true;
        }
        if (*at == '\0') {
            break;
        }
    }
    return false;
}

static bool parse_items(parser *state) {
    const eon_key *key = state->key;
    eon_value *value = state->value;
    const bool numeric = key->type != EON_TYPE_CHOICE;

    char **pieces = NULL;
    int count = eon_split(value->text, ',', &pieces, state->warnings->arena);
    if (count > 1 && *pieces[count - 1] == '\0') {
        count--;
    }
    if (count > 1 && !state->is_list) {
        return eon_reject(state->error, value->origin,
                          "%s takes one value, not '%.60s'; %sto try several, put %s.%s under "
                          "[sweep]",
                          key->name, value->text,
                          numeric ? "write a number as 1050 or 12.5, without a comma; " : "",
                          key->section, key->name);
    }
    if (numeric && has_ambiguous_comma(value->text, key == &eon_keys[EON_KEY_PROFILE])) {
        return eon_reject(state->error, value->origin,
                          "%s: a comma in '%.60s' is ambiguous; write a number as 1050 or 12.5, "
                          "and put a space after each comma between items",
                          key->name, value->text);
    }
    for (int i = 0; i < count; i++) {
        if (!add_text(state, eon_unquote(pieces[i], state->warnings->arena))) {
            return false;
        }
    }
    return count > 0 || eon_out_of_memory(state->error);
}

/* Whether the text starts with something other than a number or one of the key's words. */
static bool names_bands(const parser *state) {
    const char *text = state->value->text;
    const size_t name = strcspn(text, " \t:=");
    return state->key->flags & EON_BY_BAND && isalpha((unsigned char)*text) && text[name] != '\0';
}

static bool names_a_file(const parser *state) {
    const char *text = state->value->text;
    return state->key->flags & EON_OR_FILE && !strchr(text, ',') &&
           text[strspn(text, "0123456789+-.:eE \t")] != '\0';
}

static bool parse_by_band(parser *state) {
    eon_value *value = state->value;
    eon_arena *arena = state->warnings->arena;
    char **pieces = NULL;
    int count = eon_split(value->text, ',', &pieces, arena);
    count -= count > 1 && *pieces[count - 1] == '\0';
    if (!(value->bands = EON_NEW(arena, const char *, count))) {
        return eon_out_of_memory(state->error);
    }
    state->is_list = false;
    for (int i = 0; i < count; i++) {
        const size_t name = strcspn(pieces[i], " \t:=");
        const char *number = pieces[i] + name + strspn(pieces[i] + name, " \t:=");
        if (*number == '\0') {
            return eon_reject(state->error, value->origin,
                              "%s: '%.60s' is not a band with its number; write as in 'C 8700, L "
                              "8400', with no comma inside a number",
                              state->key->name, pieces[i]);
        }
        value->bands[i] = eon_arena_print(arena, "%.*s", (int)name, pieces[i]);
        if (!add_text(state, number)) {
            return false;
        }
    }
    return true;
}

bool eon_value_parse(eon_value *value, eon_key_id id, eon_buffer *warnings, eon_error *error) {
    parser state = {
        .value = value,
        .key = &eon_keys[id],
        .words = eon_key_words(id, warnings->arena),
        .is_list = value->several || eon_keys[id].flags & (EON_LIST | EON_VARIES),
        .warnings = warnings,
        .error = error,
    };
    value->text = eon_unquote(value->text, warnings->arena);
    if (warnings->arena->failed) {
        return eon_out_of_memory(error);
    }
    if (*value->text == '\0') {
        return eon_reject(error, value->origin, "%s has no value; give one (%s)%s", state.key->name,
                          state.key->help,
                          state.key->flags & EON_REQUIRED ? "" : " or remove the line");
    }
    return state.key->type == EON_TYPE_TEXT || names_a_file(&state) ||
           (names_bands(&state) ? parse_by_band : parse_items)(&state);
}

const char *eon_value_spell(const eon_value *value, eon_key_id id, int first, int count,
                            eon_arena *arena) {
    if (eon_keys[id].type == EON_TYPE_TEXT ||
        (eon_keys[id].flags & EON_OR_FILE && value->count == 0)) {
        return value->text;
    }
    const char *const *words = eon_key_words(id, arena);
    eon_buffer list = {.arena = arena};
    for (int i = first; words && i < first + count; i++) {
        const double item = value->items[i];
        const double past_range = item - fmin(eon_keys[id].least, 0);
        const bool is_choice = eon_keys[id].type == EON_TYPE_CHOICE;
        eon_buffer_print(&list, "%s%s%s%s", i > first ? ", " : "",
                         value->bands ? value->bands[i] : "", value->bands ? " " : "",
                         is_choice                    ? words[(int)item]
                         : past_range < 0 && words[0] ? words[EON_WORD((int)past_range)]
                                                      : eon_numeral_of(item).text);
    }
    return eon_buffer_text(&list);
}
