#include "input/text/roll.h"

enum {
    MOST_NAMED = 12
};

void eon_enrol(eon_roll *roll, const char *name, const char *other_end, eon_origin origin) {
    roll->first = roll->count == 0 ? origin : roll->first;
    if (roll->count++ <= MOST_NAMED) {
        eon_buffer_join(&roll->names, ", ", roll->count > MOST_NAMED ? "..." : name);
    }
    if (other_end && roll->count <= MOST_NAMED) {
        eon_buffer_print(&roll->names, " - %s", other_end);
    }
}

void eon_report_roll(const eon_roll *roll, const char *text, eon_buffer *warnings) {
    if (roll->count > 0) {
        eon_warn(warnings, roll->first, "%s: %s", text, eon_buffer_text(&roll->names));
    }
}
