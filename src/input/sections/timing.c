#include "input/sections/timing.h"

#include "input/config/describe.h"
#include "input/equipment/table.h"
#include "input/text/times.h"

#include <math.h>
#include <stdlib.h>

static const double HOURS_IN_A_DAY = 24;

typedef struct {
    double *loads;
    int count;
} step_list;

static bool read_load(step_list *steps, const eon_sheet *sheet, const eon_row *row, int column,
                      eon_error *error) {
    double *load = &steps->loads[steps->count++];
    return eon_read_number(&sheet->dialect, eon_field(row, column), "load", row->origin, load,
                           error) &&
           ((*load >= 0 && *load <= 1e15) ||
            eon_reject(error, row->origin, "a load of %g is out of range; give one from 0 to 1e15",
                       *load));
}

/* A number, a date, or a time of day as hours and minutes. */
static bool read_label(double *value, const eon_sheet *sheet, const eon_row *row,
                       eon_error *error) {
    const char *text = eon_field(row, 0);
    const eon_time_form form = eon_time_form_of(text);
    char *colon = NULL;
    eon_time time = {0};
    if (form == EON_TIME_CLOCK) {
        *value = 60 * strtod(text, &colon);
        *value += *colon == ':' ? strtod(colon + 1, NULL) : 0;
        return true;
    }
    const bool valid =
        eon_read_time(&sheet->dialect, form, text, "time", row->origin, &time, error);
    *value = time.value;
    return valid;
}

/* The times only label the steps, so they must be what the steps would have. */
static bool check_times(const eon_sheet *sheet, const eon_row *rows, int count, eon_error *error) {
    double first = 0;
    double step = 0;
    if (eon_time_form_of(eon_field(rows, 0)) == EON_TIME_NUMBER &&
        !eon_looks_numeric(eon_field(rows, 0))) {
        return true;
    }
    for (int i = 0; i < count; i++) {
        double time = 0;
        if (!read_label(&time, sheet, &rows[i], error)) {
            return false;
        }
        first = i == 0 ? time : first;
        step = i == 1 ? time - first : step;
        if (i > 0 && (step <= 0 || fabs((time - first) / i - step) > 0.02 * step / sqrt(i))) {
            return eon_reject(error, rows[i].origin,
                              "the times do not rise in equal steps; give one line for each equal "
                              "part of the period, in order");
        }
    }
    return true;
}

/* One row of loads, or one column, or that beside their times. */
static bool read_file(step_list *steps, const eon_value *value, const eon_config *config,
                      eon_error *error) {
    eon_text text;
    eon_sheet sheet;
    if (!eon_read_named_file(&text, config, value, error) ||
        !eon_sheet_read(&sheet, &text, config->warnings, error)) {
        return false;
    }
    eon_sheet_drop_empty_columns(&sheet);
    const eon_row *rows = sheet.rows;
    const eon_row *end = sheet.rows + sheet.count;
    while (rows < end && !eon_has_numbers(rows) && !eon_has_error_value(rows)) {
        rows++;
    }
    if (rows == end) {
        return eon_reject(error, ((eon_origin){text.file, 0}),
                          "the profile has no numbers; write the load of each step on a line");
    }
    const int lines = (int)(end - rows);
    const int columns = rows->count;
    if (!(steps->loads = EON_NEW(config->arena, double, EON_MAX(lines, columns)))) {
        return eon_out_of_memory(error);
    }
    bool valid = true;
    for (int i = 0; valid && lines == 1 && i < columns; i++) {
        valid = read_load(steps, &sheet, rows, i, error);
    }
    for (const eon_row *row = rows; valid && lines > 1 && row < end; row++) {
        valid = row->count == columns && columns <= 2
                    ? read_load(steps, &sheet, row, columns - 1, error)
                    : eon_reject(error, row->origin,
                                 "this line has %d fields; write a load on each line, or a time "
                                 "and a load on each",
                                 row->count);
    }
    return valid && (lines == 1 || columns == 1 || check_times(&sheet, rows, lines, error));
}

static bool read_profile(eon_experiment *experiment, const eon_config *config, eon_error *error) {
    const eon_value *value = &config->plain.values[EON_KEY_PROFILE];
    eon_scenario *scenario = &experiment->scenario;
    step_list steps = {value->items, value->count};
    if (value->count == 0 && !read_file(&steps, value, config, error)) {
        return false;
    }
    double most = 0;
    for (int i = 0; i < steps.count; i++) {
        most = fmax(most, steps.loads[i]);
    }
    if (most == 0 || steps.count > EON_MAX_PROFILE_STEPS) {
        return eon_reject(error, value->origin,
                          "a profile needs a load above 0, and at most %d steps; change it",
                          EON_MAX_PROFILE_STEPS);
    }
    scenario->period = scenario->period > 0 ? scenario->period : HOURS_IN_A_DAY;
    if (!(scenario->profile =
              eon_profile_create(steps.loads, steps.count, scenario->period, config->arena))) {
        return eon_out_of_memory(error);
    }
    eon_digest digest = eon_digest_start();
    eon_digest_add(&digest, scenario->profile->factors, (size_t)steps.count * sizeof(double));
    eon_describe_setting(&experiment->description, "profile_contents",
                         eon_arena_print(config->arena, "%s", eon_digest_finish(digest).hex),
                         config->arena);
    return true;
}

static void warn_of_few_periods(const eon_experiment *experiment, eon_origin origin,
                                eon_buffer *warnings) {
    enum {
        FEW_PERIODS = 10
    };
    const double load = experiment->loads[experiment->load_count - 1];
    const eon_span span = eon_expected_span(&experiment->scenario, load);
    const double periods = (span.end - span.start) / experiment->scenario.period;
    if (periods < FEW_PERIODS) {
        eon_warn(warnings, origin,
                 "a run at %g Erlang measures only %.2g periods, so its blocking depends on where "
                 "it ends; raise requests to %.0f",
                 load, periods,
                 ceil(FEW_PERIODS * (double)experiment->scenario.requests / periods));
    }
}

bool eon_read_timing(eon_experiment *experiment, const eon_config *config, eon_error *error) {
    const eon_value *values = config->plain.values;
    const eon_value *profile = &values[EON_KEY_PROFILE];
    eon_scenario *scenario = &experiment->scenario;
    scenario->holding.variation = eon_section_number(&config->plain, EON_KEY_HOLDING_CV);
    scenario->period = values[EON_KEY_PERIOD].given ? values[EON_KEY_PERIOD].items[0] : 0;
    if (values[EON_KEY_HOLDING_CV].given && !eon_has_long_tail(scenario->holding.kind)) {
        eon_warn(config->warnings, values[EON_KEY_HOLDING_CV].origin,
                 "holding_cv has no effect without holding = lognormal or pareto");
    }
    if (values[EON_KEY_PERIOD].given && !profile->given && !values[EON_KEY_TIMELINE].given) {
        eon_warn(config->warnings, values[EON_KEY_PERIOD].origin,
                 "period has no effect without a profile or a timeline");
    }
    if (!profile->given) {
        return true;
    }
    if (scenario->trace) {
        return eon_reject(error, profile->origin, "a trace has its own times; remove the profile");
    }
    if (!read_profile(experiment, config, error)) {
        return false;
    }
    warn_of_few_periods(experiment, profile->origin, config->warnings);
    return true;
}
