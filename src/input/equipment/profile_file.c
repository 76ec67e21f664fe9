#include "input/equipment/profile_file.h"

#include "input/equipment/table.h"
#include "input/text/times.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    eon_sheet sheet;
    const eon_row *header; /* or NULL */
    const eon_row *rows;
    int count;
    eon_buffer *warnings;
    eon_error *error;
} reader;

static bool read_load(eon_load_steps *steps, const reader *self, const eon_row *row, int column) {
    double *load = &steps->loads[steps->count++];
    return eon_read_number(&self->sheet.dialect, eon_field(row, column), "load", row->origin, load,
                           self->error) &&
           ((*load >= 0 && *load <= 1e15) ||
            eon_reject(self->error, row->origin,
                       "a load of %g is out of range; give one from 0 to 1e15", *load));
}

/* The number that it begins with or, for a date or a time of day, its seconds. */
static bool read_label(double *value, const reader *self, const eon_row *row, int column) {
    const char *text = eon_field(row, column);
    const eon_time_form form = eon_time_form_of(text);
    if (form == EON_TIME_DATE || eon_looks_numeric(text)) {
        eon_time time = {0};
        const bool valid = eon_read_time(&self->sheet.dialect, form, text, "time", row->origin,
                                         &time, self->error);
        *value = time.value;
        return valid;
    }
    char *rest = NULL;
    *value = strtod(text, &rest);
    if (*rest == ':') {
        const bool is_after_noon = strpbrk(rest, "pP");
        const double hours =
            is_after_noon || strpbrk(rest, "aA") ? fmod(*value, 12) + 12 * is_after_noon : *value;
        *value = 3600 * hours + 60 * strtod(rest + 1, NULL);
    }
    return true;
}

static bool fills_period(double span, bool is_in_seconds, double period) {
    const double units[] = {1, 60, 3600, 86400};
    bool any = false;
    for (int i = 0; i < (is_in_seconds ? EON_COUNT(units) : 1); i++) {
        any = any || fabs(span / units[i] / period - 1) < 1e-3;
    }
    return any;
}

/* The labels do not place the steps, so times among them must be those that the steps have. */
static bool check_times(const reader *self, int column, double period) {
    const char *label = eon_field(self->rows, column);
    const eon_time_form form = eon_time_form_of(label);
    double first = 0;
    double step = 0;
    for (int i = 0; i < self->count; i++) {
        double time = 0;
        if (!read_label(&time, self, &self->rows[i], column)) {
            return false;
        }
        first = i == 0 ? time : first;
        if (i > 0 && (time <= first || (i > 1 && fabs(time - first - i * step) > 0.02 * step))) {
            return eon_reject(self->error, self->rows[i].origin,
                              "the times do not rise in equal steps; give one line for each equal "
                              "part of the period, from its start");
        }
        step = i > 0 ? (time - first) / i : 0;
    }
    const bool starts_at_0 = (form == EON_TIME_DATE ? fmod(first, 86400) : first) == 0;
    if (!starts_at_0 || !fills_period(step * self->count, form != EON_TIME_NUMBER, period)) {
        eon_warn(self->warnings, self->rows->origin,
                 "whatever their labels say, the %d lines are taken as equal steps from time 0 to "
                 "the period of %g; if that is wrong, set period, or change the lines",
                 self->count, period);
    }
    return true;
}

static bool read_column(eon_load_steps *steps, const reader *self, double period) {
    const char *const *load_words = EON_WORDS("load", "factor", "traffic", "Erlang", "demand");
    const int columns = self->header ? self->header->count : self->rows->count;
    const int load = self->header && eon_find_column(self->header, load_words) == 0 &&
                             !eon_mentions(eon_field(self->header, 1), load_words)
                         ? 0
                         : columns - 1;
    for (const eon_row *row = self->rows; row < self->rows + self->count; row++) {
        if (row->count != columns || columns > 2) {
            return eon_reject(
                self->error, row->origin,
                "this line does not fit the first; write a load on every line, or a label and a "
                "load on every line, and put a point in place of a decimal comma");
        }
        if (columns == 2 &&
            eon_mentions(eon_field(row, 1 - load),
                         EON_WORDS("total", "sum", "average", "avg", "mean", "max", "maximum"))) {
            return eon_reject(self->error, row->origin,
                              "this line sums up the others, and is no step; remove it");
        }
        if (!read_load(steps, self, row, load)) {
            return false;
        }
    }
    return columns == 1 || !isdigit((unsigned char)*eon_field(self->rows, 1 - load)) ||
           check_times(self, 1 - load, period);
}

bool eon_read_profile_file(eon_load_steps *steps, double period, const eon_config *config,
                           eon_error *error) {
    eon_text text;
    reader self = {.warnings = config->warnings, .error = error};
    if (!eon_read_named_file(&text, config, &config->plain.values[EON_KEY_PROFILE], error) ||
        !eon_sheet_read(&self.sheet, &text, config->warnings, error)) {
        return false;
    }
    eon_sheet_drop_empty_columns(&self.sheet);
    self.rows = self.sheet.rows;
    self.count = self.sheet.count;
    for (; self.count > 0 && !eon_has_numbers(self.rows) && !eon_has_error_value(self.rows) &&
           !isdigit((unsigned char)*eon_field(self.rows, 0));
         self.count--) {
        self.header = self.rows++;
    }
    if (self.count == 0) {
        return eon_reject(
            error, ((eon_origin){text.file, 0}),
            "the profile has no numbers; write the load of each step on a line, without a unit");
    }
    *steps =
        (eon_load_steps){EON_NEW(config->arena, double, EON_MAX(self.count, self.rows->count)), 0};
    if (!steps->loads) {
        return eon_out_of_memory(error);
    }
    if (self.count > 1) {
        return read_column(steps, &self, period);
    }
    bool valid = true;
    for (int i = isalpha((unsigned char)*eon_field(self.rows, 0)) ? 1 : 0;
         valid && i < self.rows->count; i++) {
        valid = read_load(steps, &self, self.rows, i);
    }
    return valid;
}
