#include "base/words.h"

#include "base/buffer.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

static const char DIGITS[] = "0123456789";

char *eon_trim(char *text) {
    text += strspn(text, " \t");
    for (char *end = text + strlen(text); end > text && isblank((unsigned char)end[-1]); end--) {
        end[-1] = '\0';
    }
    return text;
}

int eon_split(const char *text, char separator, char ***pieces, eon_arena *arena) {
    int count = 1;
    for (const char *at = text; *at; at++) {
        count += *at == separator;
    }
    char *rest = eon_arena_print(arena, "%s", text);
    *pieces = EON_NEW(arena, char *, count + 1);
    if (arena->failed) {
        return 0;
    }
    const char separators[] = {separator, '\0'};
    for (int i = 0; rest; i++) {
        (*pieces)[i] = eon_trim(strsep(&rest, separators));
    }
    return count;
}

/* Compares the runs of digits at *a and *b by value, and steps past them. */
static int compare_digits(const char **a, const char **b) {
    *a += strspn(*a, "0");
    *b += strspn(*b, "0");
    const size_t a_digits = strspn(*a, DIGITS);
    const size_t b_digits = strspn(*b, DIGITS);
    if (a_digits != b_digits) {
        return a_digits < b_digits ? -1 : 1;
    }
    const int order = strncmp(*a, *b, a_digits);
    *a += a_digits;
    *b += b_digits;
    return order;
}

int eon_natural_compare(const char *a, const char *b) {
    const char *x = a;
    const char *y = b;
    int order = 0;
    while (order == 0 && *x && *y) {
        if (isdigit((unsigned char)*x) && isdigit((unsigned char)*y)) {
            order = compare_digits(&x, &y);
        } else {
            order = (unsigned char)*x++ - (unsigned char)*y++;
        }
    }
    if (order == 0) {
        order = (unsigned char)*x - (unsigned char)*y;
    }
    return order != 0 ? order : strcmp(a, b);
}

int eon_character_count(const char *text) {
    int count = 0;
    for (; *text; text++) {
        count += (*text & 0xc0) != 0x80;
    }
    return count;
}

bool eon_parse_number(const char *text, double *value) {
    /* strtod alone would also take "inf", "nan" and hexadecimal. */
    if (text[strspn(text, "0123456789+-.eE")] != '\0') {
        return false;
    }
    char *end = NULL;
    *value = strtod(text, &end);
    return end != text && *end == '\0' && isfinite(*value);
}

bool eon_parse_fraction(const char *text, double *value) {
    char number[64];
    const size_t length = strcspn(text, "%");
    if (strcmp(text + length, "%") != 0 || length >= sizeof number) {
        return eon_parse_number(text, value);
    }
    snprintf(number, sizeof number, "%.*s", (int)length, text);
    const bool parsed = eon_parse_number(eon_trim(number), value);
    *value = parsed ? *value / 100 : 0;
    return parsed;
}

eon_numeral eon_numeral_of(double value) {
    eon_numeral numeral;
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(numeral.text, sizeof numeral.text, "%.*g", digits, value);
        if (strtod(numeral.text, NULL) == value) {
            break;
        }
    }
    return numeral;
}

bool eon_is_utf8(const char *text) {
    utf8proc_ssize_t length = 0;
    for (utf8proc_int32_t code = 0; length >= 0 && text[length] != '\0';) {
        text += length;
        length = utf8proc_iterate((const utf8proc_uint8_t *)text, -1, &code);
    }
    return length >= 0;
}

const char *eon_fold(const char *text, eon_arena *arena) {
    utf8proc_uint8_t *folded = NULL;
    utf8proc_map((const utf8proc_uint8_t *)text, 0, &folded,
                 UTF8PROC_NULLTERM | UTF8PROC_DECOMPOSE | UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK);
    const char *copy = eon_arena_print(arena, "%s", folded ? (const char *)folded : text);
    free(folded);
    return copy;
}

int eon_find_word(const char *word, const char *const *words) {
    for (int i = 0; words && words[i]; i++) {
        if (strcasecmp(word, words[i]) == 0) {
            return i;
        }
    }
    return -1;
}

enum {
    LONGEST_COMPARED = 48
};

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Insertions, deletions, substitutions and swaps of neighbours needed to turn a into b. */
static int edit_distance(const char *a, const char *b) {
    const int a_length = (int)strnlen(a, LONGEST_COMPARED);
    const int b_length = (int)strnlen(b, LONGEST_COMPARED);
    int edits[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {0};
    for (int i = 0; i <= a_length; i++) {
        for (int j = 0; j <= b_length; j++) {
            int least = i + j;
            if (i > 0 && j > 0) {
                least = EON_MIN(edits[i - 1][j], edits[i][j - 1]) + 1;
                least = EON_MIN(least, edits[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
            }
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1])) {
                least = EON_MIN(least, edits[i - 2][j - 2] + 1);
            }
            edits[i][j] = least;
        }
    }
    return edits[a_length][b_length];
}

const char *eon_closest_word(const char *word, const char *const *words) {
    const int length = (int)strlen(word);
    const int allowed = EON_MIN(1 + length / 4, 3);
    const char *closest = NULL;
    int least = allowed + 1;
    for (; *words; words++) {
        int distance = edit_distance(word, *words);
        if (length >= 3 && strcasestr(*words, word)) {
            distance = EON_MIN(distance, allowed);
        }
        if (distance < least) {
            least = distance;
            closest = *words;
        }
    }
    return closest;
}

const char *eon_suggest(const char *word, const char *const *words, eon_arena *arena) {
    enum {
        MOST_LISTED = 20
    };
    const char *closest = eon_closest_word(word, words);
    if (closest) {
        return eon_arena_print(arena, "did you mean '%s'?", closest);
    }
    eon_buffer list = {.arena = arena};
    for (int i = 0; i <= MOST_LISTED && words[i]; i++) {
        eon_buffer_join(&list, ", ", i < MOST_LISTED ? words[i] : "...");
    }
    return eon_arena_print(arena, "use one of %s", eon_buffer_text(&list));
}

const char *eon_unquote(const char *text, eon_arena *arena) {
    static const char *const QUOTES[][2] = {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}};
    const size_t length = strlen(text);
    for (int i = 0; i < EON_COUNT(QUOTES); i++) {
        const size_t size = strlen(QUOTES[i][0]);
        if (length >= 2 * size && strncmp(text, QUOTES[i][0], size) == 0 &&
            strstr(text + size, QUOTES[i][1]) == text + length - size) {
            return eon_arena_print(arena, "%.*s", (int)(length - 2 * size), text + size);
        }
    }
    return text;
}
