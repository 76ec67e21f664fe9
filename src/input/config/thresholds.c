#include "input/config/thresholds.h"

#include <math.h>

bool eon_require_thresholds(const eon_transmission *transmission, eonsim_outcome cause,
                            eon_origin origin, const char *example, eon_error *error) {
    for (const eon_rate *rate = transmission->rates;
         rate < transmission->rates + transmission->rate_count; rate++) {
        for (const eon_named_mode *mode = rate->named; mode < rate->named + rate->named_count;
             mode++) {
            if (isnan(mode->thresholds[cause])) {
                return eon_reject(error, origin,
                                  "[%s] needs a threshold for every mode, and %.60s at %g Gb/s has "
                                  "none; add %s, such as %s, to its [modulation.*] or [rate.*]",
                                  eon_causes[cause].name, mode->modulation, rate->gbps,
                                  eon_causes[cause].figure, example);
            }
        }
    }
    return true;
}

void eon_warn_of_labelled(const eon_config *config, eon_key_id id, const char *reason) {
    for (int i = 0; i < config->labelled_count; i++) {
        const eon_value *value = &config->labelled[i].values[id];
        if (value->given) {
            eon_warn(config->warnings, value->origin, "%s has no effect %s", eon_keys[id].name,
                     reason);
            return;
        }
    }
}
