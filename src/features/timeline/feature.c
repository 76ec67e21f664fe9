/* The timeline as a config asks for it, and what it says of the warm-up. */
#include "base/statistics.h"
#include "features/features.h"
#include "features/timeline/timeline.h"
#include "store/series.h"

#include <string.h>

static bool read_strategy(eon_strategy *strategy, const eon_section *section,
                          const eon_network *network, const eon_config *config, eon_error *error) {
    (void)section;
    (void)network;
    const eon_value *values = config->plain.values;
    if (values[EON_KEY_TIMELINE].given && values[EON_KEY_STOP_AFTER_BLOCKS].given) {
        return eon_reject(error, values[EON_KEY_TIMELINE].origin,
                          "a run that stops after some blocks has no known length to cut into "
                          "intervals; remove one of the two keys");
    }
    if (values[EON_KEY_TIMELINE].given) {
        const int count = eon_section_int(&config->plain, EON_KEY_TIMELINE);
        eon_attach(strategy,
                   (eon_attachment){&eon_timeline, .settings = EON_COPY(config->arena, &count, 1)});
    }
    return !config->arena->failed || eon_out_of_memory(error);
}

/* Of many points, one in twenty would pass the 95% interval alone. */
static bool starts_low(const eon_table *runs) {
    eon_sample shortfall = {0};
    for (int row = 0; row < runs->row_count; row++) {
        eon_sample_add(&shortfall, 1 - eon_table_number(runs, row, "first") /
                                           eon_table_number(runs, row, "later"));
    }
    return shortfall.mean > 0.02 && shortfall.mean > 1.5 * eon_sample_ci95(&shortfall);
}

static void note(eon_buffer *notes, eon_database *database, const char *scenario) {
    eon_arena *arena = notes->arena;
    if (!*eon_results_setting(database, scenario, "output.timeline", arena) ||
        eon_series_have_a_period(database, scenario, arena) ||
        strcmp(eon_results_setting(database, scenario, "traffic.holding", arena), "infinite") ==
            0) {
        return;
    }
    const eon_table all = eon_timeline_beginnings(database, scenario, arena);
    for (int first = 0; first < all.row_count;) {
        const eon_table runs = eon_table_group(&all, first, "point");
        if (starts_low(&runs)) {
            eon_buffer_print(
                notes,
                "Warning: the warm-up is too short. For %s at %g Erlang, utilisation in the "
                "timeline's first interval is lower than later on; raise run.warmup.\n",
                eon_table_text(&runs, 0, "strategy"), eon_table_number(&runs, 0, "load"));
            return;
        }
        first += runs.row_count;
    }
}

const eon_feature eon_timeline_feature = {.read_strategy = read_strategy, .note = note};
