#include "input/sections/timing.h"

#include "input/config/describe.h"
#include "input/equipment/profile_file.h"

#include <math.h>

static const double HOURS_IN_A_DAY = 24;

static bool read_profile(eon_experiment *experiment, const eon_config *config, eon_error *error) {
    const eon_value *value = &config->plain.values[EON_KEY_PROFILE];
    eon_scenario *scenario = &experiment->scenario;
    scenario->period = scenario->period > 0 ? scenario->period : HOURS_IN_A_DAY;
    eon_load_steps steps = {value->items, value->count};
    if (value->count == 0 && !eon_read_profile_file(&steps, scenario->period, config, error)) {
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
    if (!(scenario->profile =
              eon_profile_create(steps.loads, steps.count, scenario->period, config->arena))) {
        return eon_out_of_memory(error);
    }
    eon_digest digest = eon_digest_start();
    eon_digest_add(&digest, scenario->profile->factors, (size_t)steps.count * sizeof(double));
    eon_describe_digest(&experiment->description, "profile_contents", digest, config->arena);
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
