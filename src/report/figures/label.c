#include "report/figures/label.h"

#include "report/figures/gnuplot_script.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* By the mean widths of small letters, of capitals and digits, and of all that is not ASCII. */
static double width_of(const char *from, const char *to) {
    double width = 0;
    for (; from < to; from++) {
        const unsigned char byte = (unsigned char)*from;
        width += byte >= 0xc0 ? 7 : byte >= 0x80 ? 0 : isupper(byte) || isdigit(byte) ? 6.2 : 4.6;
    }
    return width;
}

double eon_label_width(const char *label) {
    return width_of(label, label + strlen(label));
}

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
    const char *blank = break_of(label);
    return fmax(width_of(label, blank), eon_label_width(blank + (*blank != '\0')));
}

bool eon_label_fits(const char *label, double room) {
    return eon_label_width(label) <= room || !*break_of(label);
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
