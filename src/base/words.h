/* Small operations on UTF-8 strings: trimming, splitting, ordering, numbers and suggestions. */
#pragma once

#include "base/memory.h"

/* Cuts the blanks from both ends, in place. */
char *eon_trim(char *text);

/* A copy of the text cut at each separator, each piece trimmed. Returns the number of pieces,
 * which is 0 only if memory ran out. */
int eon_split(const char *text, char separator, char ***pieces, eon_arena *arena);

/* Orders runs of digits by value, so "n2" comes before "n10". Only equal strings compare equal. */
int eon_natural_compare(const char *a, const char *b);

int eon_character_count(const char *text);

/* Reads the whole text as a finite decimal number, such as 12, -0.5 or 1e6. */
bool eon_parse_number(const char *text, double *value);

/* The same, or a percentage such as 5%. */
bool eon_parse_fraction(const char *text, double *value);

typedef struct {
    char text[32];
} eon_numeral;

/* The shortest decimal that reads back as exactly this value. */
eon_numeral eon_numeral_of(double value);

bool eon_is_utf8(const char *text);

/* The text without its accents, in lower case. */
const char *eon_fold(const char *text, eon_arena *arena);

/* A NULL-terminated list of words, in place. */
#define EON_WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* The index of the word in a NULL-terminated list, in any letter case, or -1. */
int eon_find_word(const char *word, const char *const *words);

/* The listed word that this one most likely misspells, or NULL if none is close. */
const char *eon_closest_word(const char *word, const char *const *words);

/* The remedy for a word not in the list: "did you mean 'b'?" or "use one of a, b, c". */
const char *eon_suggest(const char *word, const char *const *words, eon_arena *arena);

/* Text without the quotes around it, if it has them. */
const char *eon_unquote(const char *text, eon_arena *arena);
