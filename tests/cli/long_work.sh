#!/usr/bin/env bash
# Large inputs: long work shows progress and can be stopped, and a sweep's memory does not grow.
source "$(dirname "$0")/../support/harness.sh"

# write_grid ROWS COLUMNS
write_grid() {
    awk -v rows="$1" -v columns="$2" 'BEGIN { for (n = 0; n < rows * columns; n++) {
        if (n % columns) print n - 1, n, 20 + n % 7
        if (n >= columns) print n - columns, n, 20 + n % 5 } }' >grid.txt
}

# Signals the command once it has shown progress. The wait for it is far longer than it should need, and
# far shorter than its work.
expect_to_stop() {
    set -m # A job in the background would otherwise ignore SIGINT.
    "$EONSIM" "$@" -o out.db >out 2>err &
    pid=$! status=0
    trap 'kill -9 "$pid" 2>/dev/null || true' EXIT
    wait_until test -s err
    kill -INT "$pid"
    timeout 8 tail --pid "$pid" -s 0.05 -f /dev/null || fail "still running: $(<err)"
    wait "$pid" || status=$?
    expect_equal "$status" 130
}

test_the_conflict_analysis_stops() {
    write_grid 15 16
    printf '[network]\ntopology = grid.txt\n[conflicts]\nk = 4\n' >study.ini
    expect_to_stop conflicts study.ini
}

test_protection_stops() {
    [[ $EONSIM_HAS_CBC == true ]] || skip 'it needs CBC'
    write_grid 14 14
    printf '[network]\ntopology = grid.txt\n[demands]\nuniform_gbps = 100\n[modulation.m]\nbits_per_hz = 4
[plan]\nproblem = protection\ntime_limit_s = 100\n' >study.ini
    expect_to_stop plan study.ini
}

# A scenario takes some 30 MB, so twelve at once would not fit.
test_memory_does_not_grow_with_the_scenarios() {
    [[ $EONSIM_SANITIZE == none ]] || skip 'the sanitizers need more memory'
    write_grid 30 30
    printf '[network]\ntopology = grid.txt\n[traffic]\nloads = 5\nhubs = 0, 7\n[rate.100]\nwidth_ghz = 50
[strategy.s]\nrouting = msp\n[run]\nrequests = 10\nreplications = 1\n[sweep]\ntraffic.hub_share = 0.01:0.12:0.01\n' >study.ini
    (ulimit -d 150000 && eonsim run study.ini -q -j 1 -o out.db)
    expect_equal "$(sql out.db 'SELECT count(*) FROM runs')" 12
}

run_tests
