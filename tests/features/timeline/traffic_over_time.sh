#!/usr/bin/env bash
# Profiles, shares, the timeline and blocking by pair, from the command line.
source "$(dirname "$0")/../../support/harness.sh"

run_day() {
    eonsim run "$EONSIM_SOURCE/config/daily-traffic.ini" -q -o out.db --set run.requests=6000 --set run.warmup=0 \
        --set run.replications=2 --set strategy.ksp.path_order=km --set traffic.period=3 --set output.timeline=6 \
        --set output.log_requests=all "$@"
}

test_the_timeline_and_the_pairs_follow_from_the_log() {
    run_day
    mv out.db first.db
    eonsim merge out.db first.db
    expect_equal "$(sql out.db "
        WITH RECURSIVE steps (step) AS (SELECT 0 UNION ALL SELECT step + 1 FROM steps WHERE step < 120),
        lit AS (SELECT run_id, arrival, slots * (json_array_length(path) - 1) AS slots, min(arrival + holding,
                    (SELECT arrival FROM requests WHERE run_id = r.run_id AND seq = 5999)) AS until FROM requests r WHERE path NOTNULL),
        used AS (SELECT run_id, step % 6 AS interval, sum(slots * (min(until, 0.5 * step + 0.5) - max(arrival, 0.5 * step))) AS slot_time
                 FROM lit JOIN steps ON 0.5 * step < until AND 0.5 * step + 0.5 > arrival GROUP BY 1, 2),
        asked AS (SELECT run_id, CAST(arrival / 0.5 AS INTEGER) % 6 AS interval, count(*) AS requests,
                         sum(path ISNULL) AS blocked, sum(gbps * (path ISNULL)) / sum(gbps) AS share FROM requests GROUP BY 1, 2)
        SELECT count(*) FROM timeline JOIN asked USING (run_id, interval, requests, blocked) JOIN used USING (run_id, interval)
        WHERE abs(share - bbp) < 1e-9 AND abs(slot_time / duration / 4400 - utilization) < 1e-9")" 12
    expect_equal "$(sql out.db 'SELECT count(*) FROM pair_blocking NATURAL JOIN (SELECT run_id, source, target,
        count(*) AS requests, sum(path ISNULL) AS blocked FROM requests GROUP BY 1, 2, 3)')" 364
    expect_equal "$(sql out.db 'WITH shares AS (SELECT run_id, 1 - 1.0 * blocked / requests AS x FROM pair_blocking)
        SELECT count(*) FROM runs WHERE fairness < 1 AND
        abs(fairness - (SELECT sum(x) * sum(x) / count(*) / sum(x * x) FROM shares WHERE run_id = id)) < 1e-12')" 2
    expect_equal "$(sql out.db 'SELECT hops, requests, blocked FROM hop_blocking WHERE run_id = 1 AND hops = 1')" \
        "$(sql out.db 'SELECT 1, sum(requests), sum(blocked) FROM pair_blocking NATURAL JOIN link_utilization WHERE run_id = 1')"
    expect_equal "$(sql out.db 'SELECT round(sum(requests) / 1200.0) FROM rate_blocking GROUP BY gbps' | xargs)" '5.0 3.0 2.0'
    eonsim plot out.db --x time --metric utilization -o time.svg
    eonsim plot out.db --x hops -o hops.svg
    expect_text hops.svg 'Fewest hops'
    eonsim report out.db -o page.html
    expect_text page.html 'The timeline'
    expect_status 2 eonsim plot out.db --x time --metric sfr -o time.svg
}

test_a_profile_means_the_same_as_a_list_or_any_file() {
    run_day --set 'traffic.profile=1, 0, 2.5'
    local text
    for text in '2\n0\n5\n' '1,0,2.5\n' 'Load,Hour\n1,0\n0,8\n2.5,16\n' 'Hour;Load\r\n00:00;1\r\n08:00;0\r\n16:00;2,5\r\n' 'part\tload\nnight\t10\nday\t0\nevening\t25\n'; do
        printf '%b' "$text" >day.csv
        run_day --set traffic.profile=day.csv
    done
    expect_equal "$(sql out.db 'SELECT count(*) FROM scenarios')" 1
    printf '0,1\n6,2\n8,3\n' >day.csv
    expect_status 2 run_day --set traffic.profile=day.csv
    expect_text err day.csv:3 'equal steps'
    for text in 'hour,load\n0,\n6,\n' 'Last\n0,5\n1,5\n' 'day,1\nnight,2\nTotal,3\n' '0h,1\n6h,2\n8h,3\n'; do
        printf '%b' "$text" >day.csv
        expect_status 2 run_day --set traffic.profile=day.csv
    done
    for text in '0,1\n1,2\n2,3\n3,1\n' '08:00,1\n16:00,2\n24:00,3\n'; do
        printf '%b' "$text" >day.csv
        expect_status 0 run_day --set traffic.profile=day.csv
        expect_text err 'whatever their labels say'
    done
    expect_status 2 run_day --set 'traffic.profile=0,5, 1,5'
    expect_status 2 run_day --set 'traffic.profile=0, 0'
    expect_status 2 run_day --set 'traffic.bitrate_shares=1, 2'
    expect_text err 'one for each'
    expect_status 0 run_day --set traffic.period=100
    expect_text err periods
}

# Nothing departs, so the entropy grows about evenly from 0.
test_fragmentation_is_sampled_over_a_run_of_unknown_length() {
    write_study
    local run=(eonsim run study.ini -q --set traffic.holding=infinite --set network.slots=320 --set run.replications=1)
    sed -i '/^requests/d' study.ini
    "${run[@]}" -o stopped.db --set run.stop_after_blocks=5
    local query="FROM runs WHERE strategy = 'fixed' AND load = 60"
    "${run[@]}" -o fixed.db --set "run.requests=$(sql stopped.db "SELECT requests $query")"
    expect_equal "$(sql stopped.db "SELECT abs(entropy / $(sql fixed.db "SELECT entropy $query") - 1) < 0.1 $query")" 1
    expect_status 2 "${run[@]}" --set run.stop_after_blocks=5 --set output.timeline=4
}

test_the_timeline_shows_a_warm_up_that_is_too_short() {
    write_study
    local run=(eonsim run study.ini --set output.timeline=10 --set traffic.loads=90 --set run.replications=6)
    expect_status 0 "${run[@]}" -o short.db --set run.warmup=0
    expect_text out 'the warm-up is too short'
    expect_status 0 "${run[@]}" -o long.db
    ! grep 'too short' out || fail 'it warns of the automatic warm-up'
}

run_tests
