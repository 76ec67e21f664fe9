#include "random_study.h"

void random_topology(fixture *self) {
    bool linked[RANDOM_MOST_NODES][RANDOM_MOST_NODES] = {{false}};
    const int nodes = fixture_random(self, 4, RANDOM_MOST_NODES);
    const int unit = fixture_random(self, 0, 1) ? 100 : 1;
    const int tries = nodes - 1 + fixture_random(self, 1, nodes + 2);
    const bool has_shared_sites = tries % 3 == 0;
    eon_buffer text = {.arena = &self->arena};
    for (int i = 1; i <= tries; i++) {
        const int high = i < nodes ? i : fixture_random(self, 1, nodes - 1);
        const int low = fixture_random(self, 0, high - 1);
        if (!linked[low][high]) {
            linked[low][high] = true;
            const int drawn = unit * fixture_random(self, 100 / unit, 400 / unit);
            const int km = has_shared_sites && drawn < 250 ? 0 : drawn;
            /* From 7, so that natural order differs from alphabetical. */
            eon_buffer_print(&text, "n%d n%d %d\n", high + 7, low + 7, km);
        }
    }
    fixture_write(self, "net.txt", eon_buffer_text(&text));
}

static void write_rates(fixture *self, int slots, eon_buffer *text) {
    /* From blocks of one slot to blocks wider than a word. */
    const int unit = fixture_random(self, 1, EON_MAX(slots / 16, 1));
    for (int rate = 1, rates = fixture_random(self, 1, 3); rate <= rates; rate++) {
        eon_buffer widths = {.arena = &self->arena};
        eon_buffer reaches = {.arena = &self->arena};
        int width = unit + (rate - 1) * fixture_random(self, 0, 2);
        int reach = 400;
        for (int modes = fixture_random(self, 1, 3); modes > 0; modes--) {
            reach += 50 * fixture_random(self, 0, 5);
            eon_buffer_join(&widths, ", ", eon_arena_print(&self->arena, "%g", width * 12.5 - 1));
            eon_buffer_join(&reaches, ", ",
                            modes == 1 && fixture_random(self, 0, 5) == 0
                                ? "unlimited"
                                : eon_arena_print(&self->arena, "%d", reach));
            width += fixture_random(self, 1, unit);
        }
        eon_buffer_print(text, "[rate.%d]\nwidth_ghz = %s\nreach_km = %s\nshare = %d\n", 100 * rate,
                         widths.data, reaches.data, fixture_random(self, 1, 3));
    }
    eon_buffer_print(text, "[traffic]\nloads = %d\n",
                     fixture_random(self, 2, 5) * slots / (unit + 2) + 2);
}

eon_experiment *random_study(fixture *self, int slots, int requests, const char *strategies) {
    static const char *const REGENERATORS[] = {"none", "25%", "50%", "n8", "n10, n9", "n7, n10"};
    random_topology(self);
    eon_buffer text = {.arena = &self->arena};
    eon_buffer_print(&text, "[network]\ntopology = net.txt\nslots = %d\n", slots);
    eon_buffer_print(&text, "guard_slots = %d\n", fixture_random(self, 0, 1));
    eon_buffer_print(&text, "spectrum = %s\n",
                     fixture_random(self, 0, 1) ? "shared" : "per-direction");
    eon_buffer_print(&text, "regenerators = %s\n",
                     REGENERATORS[fixture_random(self, 0, EON_COUNT(REGENERATORS) - 1)]);
    write_rates(self, slots, &text);
    eon_buffer_print(&text, "[run]\nrequests = %d\nwarmup = 0\nseed = %d\n", requests,
                     fixture_random(self, 0, 1000000));
    eon_buffer_print(&text, "[output]\nlog_requests = all\n%s", strategies);
    return fixture_load(self, eon_buffer_text(&text));
}
