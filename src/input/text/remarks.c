#include "input/text/remarks.h"

#include "input/text/dialect.h"
#include "input/text/header.h"

#include <stdlib.h>
#include <string.h>

const char *const eon_other_rate_units[] = {"kbps", "kbit", "kb/s", "mbps", "mbit",
                                            "mb/s", "tbps", "tbit", "tb/s", NULL};

static bool is_year(const char *word) {
    const long year = strtol(word, NULL, 10);
    return strlen(word) == 4 && year >= 1980 && year < 2100;
}

void eon_report_title(const char *line, const eon_node_names *names, eon_origin origin,
                      eon_buffer *warnings) {
    char *rest = eon_arena_print(warnings->arena, "%.1000s", line);
    const char *last = "";
    int words = 0;
    int nodes = 0;
    for (const char *word = NULL; (word = strsep(&rest, " \t,;|\"")) && *word != '#';) {
        words += *word != '\0';
        nodes += names && !eon_looks_numeric(word) && names->is_node(names->nodes, word);
        last = *word ? word : last;
    }
    if ((words >= 3 && eon_looks_numeric(last) && (nodes > 0 || !is_year(last))) ||
        (nodes > 0 && nodes == words)) {
        eon_warn(
            warnings, origin,
            "this line is taken for a title, and left out; if it is data, give it the separator "
            "of the lines below, and quotes around names with spaces; if not, start it with #");
    }
}

void eon_report_numbered_comments(char *const *lines, int count, char separator, const char *file,
                                  eon_buffer *warnings) {
    for (int i = 0; separator != ' ' && i < count; i++) {
        const size_t digits = lines[i][0] == '#' ? strspn(lines[i] + 1, "0123456789") : 0;
        if (digits > 0 && lines[i][1 + digits] == separator) {
            eon_warn(warnings, (eon_origin){file, i + 1},
                     "lines that start as '%.*s' does are read as comments; for a row, put that "
                     "field in quotes, and for a comment, a space after the #",
                     (int)EON_MIN(digits + 1, 20), lines[i]);
            return;
        }
    }
}

void eon_report_unit_in(char *const *lines, int count, const char *const *units,
                        const char *const *expected, const char *reading, const char *file,
                        eon_buffer *warnings) {
    for (int i = 0; i < count; i++) {
        if (eon_mentions(lines[i], units) && !eon_mentions(lines[i], expected)) {
            eon_warn(warnings, (eon_origin){file, i + 1}, "this line seems to give a unit, but %s",
                     reading);
            return;
        }
    }
}
