#include "input/text/header.h"

#include <ctype.h>
#include <string.h>

enum {
    MOST_COLUMNS_COMPARED = 12,
    MOST_COLUMNS_REPORTED = 20,
};

const char *const eon_source_words[] = {"source", "src", "from", "origin", NULL};
const char *const eon_target_words[] = {"target", "destination", "dest", "dst", "to", "sink", NULL};
const char *const eon_latitude_words[] = {"lat", "latitud", NULL};
const char *const eon_longitude_words[] = {"lon", "lng", "long", NULL};

static const char *const COORDINATES[] = {"lat", "latitud", "lon", "lng", "longitud", NULL};

static bool has_word(const char *heading, const char *word) {
    const size_t length = strlen(word);
    for (const char *at = heading; (at = strcasestr(at, word)); at++) {
        const bool starts = at == heading || !isalpha((unsigned char)at[-1]) ||
                            (isupper((unsigned char)*at) && islower((unsigned char)at[-1]));
        if (starts && (length > 3 || !isalpha((unsigned char)at[length]))) {
            return true;
        }
    }
    return false;
}

bool eon_mentions(const char *heading, const char *const *words) {
    while (words && *words && !has_word(heading, *words)) {
        words++;
    }
    return words && *words;
}

int eon_find_column_except(const eon_row *header, const char *const *words,
                           const char *const *others) {
    for (; *words; words++) {
        for (int column = 0; column < header->count; column++) {
            if (has_word(header->fields[column], *words) &&
                !eon_mentions(header->fields[column], others)) {
                return column;
            }
        }
    }
    return -1;
}

int eon_find_column(const eon_row *header, const char *const *words) {
    return eon_find_column_except(header, words, NULL);
}

bool eon_names_ends(const eon_row *header, int ends[2]) {
    const int source = eon_find_column_except(header, eon_source_words, COORDINATES);
    const int target = eon_find_column_except(header, eon_target_words, COORDINATES);
    const bool names_both = source >= 0 && target >= 0 && source != target;
    if (ends && names_both) {
        ends[0] = source;
        ends[1] = target;
    }
    return names_both;
}

static bool numbers_rows(const char *heading) {
    static const char *const WORDS[] = {
        "",       "id",     "no",     "nr",       "n",        "nº",       "n°",   "№",
        "num",    "number", "index",  "idx",      "row",      "line",     "item", "seq",
        "sno",    "slno",   "srno",   "lfdnr",    "lp",       "link",     "edge", "name",
        "linkid", "edgeid", "linkno", "linkname", "demandid", "unnamed0", NULL};
    char letters[16] = "";
    for (size_t length = 0; *heading && length + 1 < sizeof letters; heading++) {
        if (!strchr(" ._-#:/", *heading)) {
            letters[length++] = *heading;
        }
    }
    return eon_find_word(letters, WORDS) >= 0;
}

/* They differ in one place, as A from B or Z, or 1 from 2. */
static bool are_twins(const char *a, const char *b) {
    if (strlen(a) != strlen(b) || eon_mentions(a, COORDINATES)) {
        return false;
    }
    while (*a && *a == *b) {
        a++;
        b++;
    }
    const char marks[] = {*a, *b, '\0'};
    return *a && strcmp(a + 1, b + 1) == 0 &&
           eon_find_word(marks, EON_WORDS("ab", "az", "12", "01", "ij", "uv")) >= 0;
}

/* Twins come before every column but those of the row itself, and before the amount unless that
 * leads: others could be ports, or anything. */
static bool find_twins(const eon_row *header, int amount, int ends[2]) {
    const int count = EON_MIN(header->count, MOST_COLUMNS_COMPARED);
    for (int first = 0; first < count && (first != amount || amount < 2); first++) {
        const char *heading = header->fields[first];
        for (int second = first + 1; first != amount && second < count; second++) {
            if (second != amount && are_twins(heading, header->fields[second])) {
                ends[0] = first;
                ends[1] = second;
                return true;
            }
        }
        if (first != amount && !numbers_rows(heading) &&
            !eon_mentions(heading,
                          EON_WORDS("id", "no", "nr", "number", "link", "edge", "span", "cable"))) {
            break;
        }
    }
    return false;
}

bool eon_find_ends(const eon_row *header, int amount, int ends[2]) {
    if (eon_names_ends(header, ends) || find_twins(header, amount, ends)) {
        return true;
    }
    ends[0] = header->count > 3 && amount != 2 && numbers_rows(header->fields[0]);
    ends[1] = ends[0] + 1;
    return amount != ends[0] && amount != ends[1];
}

static bool is_among(int column, const int *columns, int count) {
    while (count > 0 && columns[count - 1] != column) {
        count--;
    }
    return count > 0;
}

int eon_find_only_other(const eon_row *header, const int *columns, int count) {
    int found = -1;
    for (int column = 0; column < header->count; column++) {
        if (!is_among(column, columns, count) &&
            (column > 0 || header->count == 3 || !numbers_rows(header->fields[0]))) {
            if (found >= 0) {
                return -1;
            }
            found = column;
        }
    }
    return found;
}

bool eon_has_other_unit(const eon_row *header, int column) {
    return eon_mentions(eon_field(header, column),
                        EON_WORDS("ghz", "kbps", "kbit", "kb", "mbps", "mbit", "mb", "tbps", "tbit",
                                  "tb", "bps", "bit/s", "gbyte", "gbaud", "erlang")) &&
           !eon_mentions(eon_field(header, column), EON_WORDS("slot"));
}

const char *eon_bracketed(const char *heading, eon_arena *arena) {
    const char *start = strpbrk(heading, "([");
    return start
               ? eon_trim(eon_arena_print(arena, "%.*s", (int)strcspn(start + 1, ")]"), start + 1))
               : "";
}

void eon_join_units(eon_row *header, eon_arena *arena) {
    int kept = EON_MIN(header->count, 1);
    for (int column = 1; column < header->count; column++) {
        const char *field = header->fields[column];
        const char **before = &header->fields[kept - 1];
        if (header->count > 3 && *field && strchr("([", *field) &&
            isalpha((unsigned char)**before) && !isdigit((unsigned char)field[1]) &&
            strlen(*before) < 100) {
            *before = eon_arena_print(arena, "%s %s", *before, field);
        } else {
            header->fields[kept++] = field;
        }
    }
    header->count = kept;
}

static bool only_annotates(const char *heading) {
    return numbers_rows(heading) ||
           eon_find_word(heading, EON_WORDS("run_id", "request", "request_id", "outcome",
                                            "compute_ns", "key")) >= 0 ||
           eon_mentions(heading, EON_WORDS("note", "comment", "remark", "descri", "label", "name",
                                           "owner", "operator", "customer", "author", "country",
                                           "region", "colour", "color"));
}

void eon_report_unused(const eon_row *header, const int *used, int count, eon_buffer *warnings) {
    for (int column = 0, reported = 0; column < header->count && reported < MOST_COLUMNS_REPORTED;
         column++) {
        if (!is_among(column, used, count) && !only_annotates(header->fields[column])) {
            eon_warn(warnings, header->origin, "the column '%.60s' is not used, and has no effect",
                     header->fields[column]);
            reported++;
        }
    }
}
