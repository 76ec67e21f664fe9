/* Every lightpath must leave the calendar just before the first arrival that it does not outlast.
 */
#include "sim/calendar.h"
#include "support/fixture.h"

enum {
    BATCH = 50,
    BATCHES = 40,
    ARRIVALS = BATCH * BATCHES,
};

/* Whole-number times make many ties; `bursts` crowds arrivals into few cells of the grid. */
static void check_calendar(fixture *test, bool bursts) {
    eonsim_request *requests = EON_NEW(&test->arena, eonsim_request, ARRIVALS);
    eon_live_lightpath *lightpaths = EON_NEW(&test->arena, eon_live_lightpath, ARRIVALS);
    eon_calendar calendar = eon_calendar_create(BATCH, &test->arena);
    for (int i = 0, now = 0; i < ARRIVALS; i++) {
        now += bursts ? (fixture_random(test, 0, 70) == 0) * 100 : fixture_random(test, 0, 3);
        requests[i].arrival = now;
        requests[i].holding = i % 100 == 0 ? INFINITY : (double)fixture_random(test, 0, 200);
        lightpaths[i].departure = now + requests[i].holding;
    }
    int live = 0;
    for (int i = 0; i < ARRIVALS; i++) {
        if (i % BATCH == 0) {
            for (int day = 0; day < BATCH; day++) {
                calendar.departures[day] = lightpaths[i + day].departure;
            }
            eon_calendar_turn(&calendar, requests + i, BATCH);
        }
        for (eon_live_lightpath *due = eon_calendar_take(&calendar, i % BATCH); due;
             due = due->next) {
            assert_true(due->departure <= requests[i].arrival);
            live--;
        }
        int expected = 0;
        for (int earlier = 0; earlier < i; earlier++) {
            expected += lightpaths[earlier].departure > requests[i].arrival;
        }
        assert_int_equal(live, expected);
        eon_calendar_file(&calendar, &lightpaths[i], i % BATCH);
        live++;
    }
}

static void departures_go_before_arrivals_at_the_same_time(void **state) {
    check_calendar(*state, false);
}

static void bursts_of_arrivals_are_handled(void **state) {
    check_calendar(*state, true);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(departures_go_before_arrivals_at_the_same_time),
        EON_TEST(bursts_of_arrivals_are_handled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
