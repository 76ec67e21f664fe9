/* Every connection must leave the calendar just before the first arrival that it does not outlast.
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
    eon_entry *entries = EON_NEW(&test->arena, eon_entry, ARRIVALS);
    eon_calendar calendar = eon_calendar_create(BATCH, &test->arena);
    for (int i = 0, now = 0; i < ARRIVALS; i++) {
        now += bursts ? (fixture_random(test, 0, 70) == 0) * 100 : fixture_random(test, 0, 3);
        requests[i].arrival = now;
        requests[i].holding = i % 100 == 0 ? INFINITY : (double)fixture_random(test, 0, 200);
        entries[i].connection.departure = now + requests[i].holding;
    }
    int live = 0;
    for (int i = 0; i < ARRIVALS; i++) {
        if (i % BATCH == 0) {
            for (int arrival = 0; arrival < BATCH; arrival++) {
                calendar.departures[arrival] = entries[i + arrival].connection.departure;
            }
            eon_calendar_begin_batch(&calendar, requests + i, BATCH);
        }
        for (eon_entry *due = eon_calendar_take(&calendar, i % BATCH); due; due = due->next) {
            assert_true(due->connection.departure <= requests[i].arrival);
            live--;
        }
        int expected = 0;
        for (int earlier = 0; earlier < i; earlier++) {
            expected += entries[earlier].connection.departure > requests[i].arrival;
        }
        assert_int_equal(live, expected);
        eon_calendar_file(&calendar, &entries[i], i % BATCH);
        live++;
    }
}

static void departures_go_before_arrivals_at_the_same_time(void **state) {
    check_calendar(*state, false);
}

static void bursts_of_arrivals_are_handled(void **state) {
    check_calendar(*state, true);
}

static void a_bucket_is_sorted_by_time_and_then_by_age(void **state) {
    fixture *test = *state;
    for (int count = 0; count < 300; count += 1 + count / 8) {
        eon_entry *entries = EON_NEW(&test->arena, eon_entry, count);
        for (int i = 0; i < count; i++) {
            entries[i].connection.departure = fixture_random(test, 0, count / 3);
            entries[i].connection.sequence = i * 101 % 307;
            entries[i].next = i + 1 < count ? &entries[i + 1] : NULL;
        }
        int seen = 0;
        for (const eon_entry *due = eon_calendar_in_order(count > 0 ? entries : NULL); due;
             due = due->next) {
            const eon_connection *own = &due->connection;
            int earlier = 0;
            for (int i = 0; i < count; i++) {
                const eon_connection *other = &entries[i].connection;
                earlier += other->departure < own->departure ||
                           (other->departure == own->departure && other->sequence < own->sequence);
            }
            assert_int_equal(earlier, seen++);
        }
        assert_int_equal(seen, count);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        EON_TEST(departures_go_before_arrivals_at_the_same_time),
        EON_TEST(bursts_of_arrivals_are_handled),
        EON_TEST(a_bucket_is_sorted_by_time_and_then_by_age),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
