#include "cli/look.h"

#include <stdlib.h>
#include <string.h>

/* Text is 8 points high whatever the size, so a smaller figure has no room for it. */
static const double LEAST_POINTS = 100;
static const double MOST_POINTS = 3000;

/* Reads a number and any unit after it. `unit` is -1 if there is none. */
static bool read_length(const char *text, double *length, int *unit, eon_arena *arena) {
    const size_t digits = strspn(text, "0123456789.");
    const char *name = text + digits + strspn(text + digits, " ");
    *unit = eon_find_word(name, EON_WORDS("cm", "mm", "in", "pt", "px"));
    return eon_parse_number(eon_arena_print(arena, "%.*s", (int)digits, text), length) &&
           (*unit >= 0 || !*name);
}

static bool read_size(eon_look *look, const char *text, eon_image_format format, eon_arena *arena,
                      eon_error *error) {
    enum {
        PIXELS = 4
    };
    const double points[] = {72 / 2.54, 72 / 25.4, 72, 1, 1 / eon_pixels_a_point(format)};
    char *width = eon_arena_print(arena, "%s", text);
    char *cut = strpbrk(width, "xX,");
    cut = cut && cut > width && cut[-1] == 'p' ? strpbrk(cut + 1, "xX,") : cut;
    int units[2] = {-1, -1};
    if (cut) {
        *cut = '\0';
    }
    if (!cut || !read_length(eon_trim(width), &look->width, &units[0], arena) ||
        !read_length(eon_trim(cut + 1), &look->height, &units[1], arena) ||
        (units[1] < 0 && (units[0] >= 0 || look->width < LEAST_POINTS))) {
        return eon_reject(error, EON_NO_ORIGIN,
                          "--size cannot be '%.60s'; give a width and a height with a unit, as in "
                          "8.5x6cm, 3.5x2.5in or 1200x900px",
                          text);
    }
    units[1] = units[1] < 0 ? PIXELS : units[1];
    look->width *= points[units[0] < 0 ? units[1] : units[0]];
    look->height *= points[units[1]];
    return (fmin(look->width, look->height) >= LEAST_POINTS &&
            fmax(look->width, look->height) <= MOST_POINTS) ||
           eon_reject(error, EON_NO_ORIGIN,
                      "--size cannot be '%.60s'; keep each side between 3.6 and 105 cm, which in "
                      "this format is %.0f to %.0f px",
                      text, LEAST_POINTS / points[PIXELS], MOST_POINTS / points[PIXELS]);
}

bool eon_read_look(eon_look *look, const eon_invocation *invocation, eon_image_format format,
                   eon_error *error) {
    for (const char *const *name = EON_WORDS("title", "xlabel", "ylabel", "label"); *name; name++) {
        const eon_strings texts = eon_option_values(invocation, *name);
        for (int i = 0; i < texts.count; i++) {
            if (!eon_is_utf8(texts.items[i])) {
                return eon_reject(error, EON_NO_ORIGIN, "--%s is not UTF-8; retype it", *name);
            }
        }
    }
    const char *size = eon_option_value(invocation, "size");
    *look = (eon_look){.title = eon_option_value(invocation, "title"),
                       .x_label = eon_option_value(invocation, "xlabel"),
                       .y_label = eon_option_value(invocation, "ylabel")};
    return !size || read_size(look, size, format, invocation->arena, error);
}

/* Names may have an = of their own, so the longest that starts the label is meant. */
static const char *named_by(const char *label, const eon_table *names) {
    const char *found = NULL;
    for (int row = 0; row < names->row_count; row++) {
        const char *name = eon_table_text(names, row, "name");
        if (strncmp(label, name, strlen(name)) == 0 && label[strlen(name)] == '=' &&
            (!found || strlen(name) > strlen(found))) {
            found = name;
        }
    }
    return found;
}

static eon_table names_in(const eon_figure *figure, eon_arena *arena) {
    static const char *const COLUMNS[] = {"name", "text", "is_curve", NULL};
    eon_table names = eon_table_create(COLUMNS, arena);
    for (const eon_panel *panel = figure->panels; panel < figure->panels + figure->count; panel++) {
        for (int i = figure->count > 1 ? -1 : 0; i < panel->count; i++) {
            const eon_cell name = eon_string(i < 0 ? panel->title : panel->series[i].name);
            if (eon_table_find(&names, "name", name.text) < 0) {
                eon_table_add(&names, EON_CELLS(name, name, eon_boolean(i >= 0)));
            }
        }
    }
    return names;
}

static const char *text_for(const eon_table *names, const char *name) {
    const int row = eon_table_find(names, "name", name);
    return row < 0 ? name : eon_table_text(names, row, "text");
}

bool eon_relabel(eon_figure *figure, const eon_invocation *invocation, eon_error *error) {
    const eon_strings labels = eon_option_values(invocation, "label");
    const eon_table names = names_in(figure, invocation->arena);
    for (int i = 0; i < labels.count; i++) {
        const char *name = named_by(labels.items[i], &names);
        if (!name) {
            eon_buffer known = {.arena = invocation->arena};
            for (int row = 0; row < names.row_count; row++) {
                eon_buffer_join(&known, "', '", eon_table_text(&names, row, "name"));
            }
            return eon_reject(error, EON_NO_ORIGIN,
                              "--label '%.200s' names no curve or panel; write NAME=TEXT, with one "
                              "of '%s'",
                              labels.items[i], eon_buffer_text(&known));
        }
        eon_table_row(&names, eon_table_find(&names, "name", name))[1] =
            eon_string(labels.items[i] + strlen(name) + 1);
    }
    for (int row = 0; row < names.row_count; row++) {
        const char *text = eon_table_text(&names, row, "text");
        const int first = eon_table_find(&names, "text", text);
        if (first != row && eon_table_number(&names, row, "is_curve") == 1 &&
            eon_table_number(&names, first, "is_curve") == 1) {
            return eon_reject(error, EON_NO_ORIGIN,
                              "two curves would be called '%.200s'; give each its own --label",
                              text);
        }
    }
    for (eon_panel *panel = figure->panels; panel < figure->panels + figure->count; panel++) {
        panel->title = figure->count > 1 ? text_for(&names, panel->title) : panel->title;
        for (int i = 0; i < panel->count; i++) {
            panel->series[i].name = text_for(&names, panel->series[i].name);
        }
    }
    return true;
}
