#include "report/figures/label.h"

#include "base/words.h"
#include "report/figures/gnuplot_script.h"

#include <stdlib.h>
#include <string.h>

/* The mean width in running text. */
static const double LABEL_CHARACTER = 4.7;

/* The blank at which a label is best broken in two, or its end. */
static const char *break_of(const char *label) {
    const ptrdiff_t middle = (ptrdiff_t)strlen(label) / 2;
    const char *best = label + strlen(label);
    for (const char *blank = label; (blank = strchr(blank, ' ')); blank++) {
        best = labs(blank - label - middle) < labs(best - label - middle) ? blank : best;
    }
    return best;
}

double eon_room_for_label(const char *label) {
    const int rest = eon_character_count(break_of(label));
    return LABEL_CHARACTER * EON_MAX(eon_character_count(label) - rest, rest - 1);
}

bool eon_label_fits(const char *label, double room) {
    return LABEL_CHARACTER * eon_character_count(label) <= room || !*break_of(label);
}

const char *eon_quote_label(const char *label, double room, eon_arena *arena) {
    const char *blank = break_of(label);
    return eon_label_fits(label, room)
               ? eon_gnuplot_quote(label, arena)
               : eon_arena_print(
                     arena, "%s.\"\\n\".%s",
                     eon_gnuplot_quote(eon_arena_print(arena, "%.*s", (int)(blank - label), label),
                                       arena),
                     eon_gnuplot_quote(blank + 1, arena));
}
