#include "input/topology/equipment.h"

#include "base/words.h"

#include <ctype.h>
#include <string.h>

/* Up to a mark, or to where a capital follows a small letter. */
static size_t word_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) &&
           !(length > 0 && isupper((unsigned char)text[length]) &&
             islower((unsigned char)text[length - 1]))) {
        length++;
    }
    return length;
}

eon_statement eon_statement_named(const char *name, const char **band, eon_arena *arena) {
    static const char *const SUBJECTS[] = {"slots", "bands",  "cores", "fibres",
                                           "modes", "fibers", NULL};
    static const char *const FILLERS[] = {"number", "num",   "no",    "nr",        "nb",   "n",
                                          "of",     "total", "count", "frequency", "band", "in",
                                          "per",    "core",  "fibre", "fiber",     "link", NULL};
    int subject = -1;
    int others = 0;
    *band = "";
    for (size_t length = 0; *name; name += EON_MAX(length, 1)) {
        length = word_length(name);
        const char *word = eon_arena_print(arena, "%.*s", (int)EON_MIN(length, 60), name);
        if (subject < 0 && eon_find_word(word, SUBJECTS) >= 0) {
            subject = eon_find_word(word, SUBJECTS);
        } else if (length > 0 && eon_find_word(word, FILLERS) < 0) {
            *band = word;
            others++;
        }
    }
    /* A longer word, as in used_slots, is no band's name. */
    const bool names_band = subject == EON_STATES_SLOTS && others == 1 && strlen(*band) <= 2;
    if (subject < 0 || (others > 0 && !names_band)) {
        return EON_STATEMENT_COUNT;
    }
    return subject == EON_STATEMENT_COUNT ? EON_STATES_FIBRES : (eon_statement)subject;
}
