#!/usr/bin/env bash
# A sweep that is killed, starved, split or shared must end with the rows of an undisturbed one.
source "$(dirname "$0")/../support/harness.sh"

# Sanitizers make a request so much slower that fewer give as many moments to be killed at.
REQUESTS=20000 PRECISION=1% KILLS=15
[[ $EONSIM_SANITIZE == none ]] || REQUESTS=4000 PRECISION=3%

ENDLESS=(--set run.replications=1e5 --set "run.requests=$REQUESTS")

expect_whole() {
    expect_equal "$(sql "$1" "PRAGMA integrity_check;
        SELECT count(*) FROM runs WHERE logged != (SELECT count(*) FROM requests WHERE run_id = id)
            OR (SELECT count(*) FROM link_utilization WHERE run_id = id) != 44;
        SELECT count(*) FROM requests WHERE run_id NOT IN (SELECT id FROM runs);
        SELECT count(*) - (SELECT total(replications) FROM summary) FROM runs" | xargs)" 'ok 0 0 0.0'
}

has_runs() {
    [[ -s $1 && $(sql "$1" 'SELECT count(*) FROM runs') -gt ${2:-0} ]]
}

# Starts a sweep into out.db that will not end by itself, and waits for its first runs.
start_endless() {
    "$EONSIM" run study.ini -o out.db "${ENDLESS[@]}" >/dev/null 2>endless.err &
    sweep=$!
    trap 'kill -9 "$sweep" 2>/dev/null || true' EXIT
    wait_until has_runs out.db
}

# Kills at random moments, which grow later, until a try gets through. Adds to `kills`.
kill_until_done() {
    local tries=0 status=137 pid
    while ((status == 137)); do
        tries=$((tries + 1))
        "$EONSIM" run study.ini -q -o out.db -j $((1 + RANDOM % 3)) "$@" >/dev/null &
        pid=$!
        sleep "$((1 + RANDOM % (8 * tries)))e-3"
        kill -9 "$pid" 2>/dev/null || true
        status=0
        wait "$pid" || status=$?
        ! has_runs out.db 2>/dev/null || expect_whole out.db
    done
    expect_equal "$status" 0
    kills=$((kills + tries - 1))
}

expect_to_survive_kills() {
    local kills=0
    RANDOM=1
    eonsim run study.ini -q -o undisturbed.db -j 1 "$@"
    while ((kills < KILLS)); do
        rm -f out.db*
        kill_until_done "$@"
        expect_same_results undisturbed.db out.db
    done
}

test_killed_at_random_moments() {
    write_study
    expect_to_survive_kills --set run.replications=40 --set "run.requests=$REQUESTS" --set output.log_requests=300
}

test_killed_while_writing_long_logs() {
    write_study
    expect_to_survive_kills --set "run.requests=$REQUESTS" --set output.log_requests=all
}

test_killed_while_reaching_precision() {
    write_study
    expect_to_survive_kills --set "run.precision=$PRECISION" --set run.requests=5000 --set output.log_requests=10
}

test_signals_stop_it_and_say_how_to_go_on() {
    write_study
    local signal status
    for signal in INT:130 TERM:143; do
        rm -f out.db
        start_endless
        kill -"${signal%:*}" "$sweep"
        status=0
        wait "$sweep" || status=$?
        expect_equal "$status" "${signal#*:}"
        expect_text endless.err interrupted 'same command again'
        expect_whole out.db
    done
}

test_a_file_size_limit_leaves_earlier_results_whole() {
    write_study
    local more=(--set run.replications=30 --set output.log_requests=2000) limit
    eonsim run study.ini -q -o out.db "${more[@]}" --set run.replications=1
    for limit in 1 1500 4000; do
        expect_status 1 bash -c "ulimit -f $limit && exec \"\$@\"" - "$EONSIM" run study.ini -o out.db "${more[@]}"
        expect_text err out.db 'limit on file size'
        expect_whole out.db
        has_runs out.db 3
    done
    eonsim run study.ini -q -o out.db "${more[@]}"
    eonsim run study.ini -q -o undisturbed.db "${more[@]}"
    expect_same_results undisturbed.db out.db
}

test_a_log_with_no_room_fails_its_run() {
    write_study
    expect_status 1 bash -c 'ulimit -f 2000 && exec "$@"' - "$EONSIM" run study.ini -o out.db \
        --set run.requests=1e5 --set output.log_requests=all --set run.replications=1
    expect_text err 'lower log_requests'
    expect_whole out.db
}

test_readers_work_and_a_second_sweep_says_why_not() {
    write_study
    start_endless
    for _ in 1 2 3 4 5; do
        expect_equal "$(sql out.db 'SELECT count(*) - (SELECT sum(replications) FROM summary) FROM runs')" 0
    done
    expect_status 0 eonsim show out.db
    expect_text out Unfinished
    expect_status 1 eonsim run study.ini -o out.db
    expect_text err 'another eonsim is writing'
    wait_until has_runs out.db "$(sql out.db 'SELECT count(*) FROM runs')"
}

test_a_locked_database_is_reported() {
    write_study
    eonsim run study.ini -q -o out.db
    cp out.db before.db
    sql out.db 'BEGIN IMMEDIATE' ".shell '$EONSIM' run study.ini -o out.db --set run.seed=2 2>err; echo \$? >status"
    expect_equal "$(<status)" 1
    expect_text err locked 'another program'
    cmp out.db before.db
}

test_a_read_only_database_is_reported_and_can_be_read() {
    write_study
    eonsim run study.ini -q -o out.db
    cp "$EONSIM" ./eonsim
    local user=()
    # Root may write anything, so it gives that right up.
    ((EUID != 0)) || user=(setpriv --bounding-set -dac_override)
    mkdir shelf && mv out.db shelf && chmod a-w shelf shelf/out.db
    expect_status 1 "${user[@]}" ./eonsim run study.ini -o shelf/out.db --set run.seed=2
    expect_text err 'cannot write' 'Permission denied'
    expect_status 0 "${user[@]}" ./eonsim show shelf/out.db
    expect_text out BBP
}

test_a_dry_run_leaves_a_killed_sweeps_files_alone() {
    write_study
    start_endless
    kill -9 "$sweep"
    wait "$sweep" || true
    cksum out.db out.db-wal >before
    expect_status 0 eonsim run study.ini -o out.db --dry-run --set "run.requests=$REQUESTS" --set run.replications=1e5
    cksum out.db out.db-wal | cmp - before
    expect_text out "$((400000 - $(sql out.db 'SELECT count(*) FROM runs'))) runs to make"
}

test_a_killed_shard_merges_from_a_read_only_folder() {
    write_study
    start_endless
    kill -9 "$sweep"
    wait "$sweep" || true
    cp "$EONSIM" ./eonsim
    local user=()
    ((EUID != 0)) || user=(setpriv --bounding-set -dac_override)
    mkdir shelf && cp out.db out.db-wal shelf && chmod a-w shelf shelf/*
    expect_status 0 "${user[@]}" ./eonsim merge all.db shelf/out.db
    expect_equal "$(sql all.db 'SELECT count(*) FROM runs')" "$(sql out.db 'SELECT count(*) FROM runs')"
}

test_a_reader_at_the_end_of_a_sweep_does_not_stop_later_ones() {
    write_study
    start_endless
    sql out.db 'SELECT count(*) FROM runs' ".shell kill $sweep; tail --pid $sweep -s 0.05 -f /dev/null; cp out.db copy.db"
    cp "$EONSIM" ./eonsim
    local user=()
    ((EUID != 0)) || user=(setpriv --bounding-set -dac_override)
    expect_equal "$(sql out.db 'PRAGMA journal_mode')" wal
    mkdir shelf && mv out.db copy.db shelf && chmod a-w shelf shelf/*
    expect_status 0 "${user[@]}" ./eonsim show shelf/out.db --csv
    "${user[@]}" ./eonsim show shelf/copy.db --csv | cmp - out
    expect_text out fixed
}

test_shards_merge_into_the_whole_study() {
    write_study
    printf '[sweep]\nnetwork.slots = 30, 40\n' >>study.ini
    eonsim run study.ini -q -o undisturbed.db
    local shard
    for shard in 1 2 3 4 5; do
        eonsim run study.ini -q -o "$shard.db" --shard "$shard/5"
        # The 12 dear runs are spread as evenly as they can be.
        [[ $(sql "$shard.db" "SELECT count(*) FROM runs WHERE strategy = 'search'") == [23] ]]
    done
    expect_status 0 eonsim merge out.db 4.db 1.db 1.db 5.db
    expect_text out 'are missing' 'nsfnet network.slots=30' "skipped $(sql 1.db 'SELECT count(*) FROM runs')"
    expect_text err 'runs are missing'
    expect_status 0 eonsim merge out.db ./?.db out.db
    expect_text out 'No runs are missing'
    expect_same_results undisturbed.db out.db
    expect_status 0 eonsim run study.ini -o out.db
    expect_text err '0 runs to make'
}

test_merge_names_the_missing_replications() {
    write_study
    eonsim run study.ini -q -o in.db --set run.replications=6
    sql in.db "DELETE FROM runs WHERE strategy = 'fixed' AND load = 90 AND replication IN (2, 3, 4, 6)"
    expect_status 0 eonsim merge out.db in.db
    expect_equal "$(tail -n 1 out | xargs)" 'nsfnet fixed 90 2-4, 6'
}

test_shards_with_precision_and_more_shards_than_points() {
    write_study
    local options=(-q --set run.precision=3%) shard
    local query='SELECT strategy, load, replications, stopped_by, quote(bbp), quote(bbp_ci95) FROM summary ORDER BY 1, 2;
                 SELECT strategy, load, replication, count(path), sum(first_slot) FROM runs JOIN requests ON run_id = id GROUP BY 1, 2, 3'
    eonsim run study.ini "${options[@]}" -o undisturbed.db
    for shard in 1 2 3 4 5; do
        eonsim run study.ini "${options[@]}" -o "$shard.db" --shard "$shard/5"
    done
    expect_status 0 eonsim merge out.db ./?.db
    expect_text out 'No runs are missing'
    expect_equal "$(sql out.db "$query")" "$(sql undisturbed.db "$query")"
}

test_merge_keeps_other_settings_apart_and_checks_first() {
    write_study
    eonsim run study.ini -q -o a.db
    eonsim run study.ini -q -o b.db --set network.slots=50
    eonsim run study.ini -q -o c.db --set strategy.fixed.k=1 --set output.log_requests=150
    expect_status 2 eonsim merge out.db a.db study.ini
    expect_status 2 eonsim merge out.db a.db missing.db
    [[ ! -e out.db ]]
    touch empty.db
    expect_status 0 eonsim merge out.db a.db empty.db b.db c.db
    expect_equal "$(sql out.db "SELECT scenario, strategy, count(*), min(logged) FROM runs GROUP BY 1, 2" | xargs)" \
        'nsfnet|fixed|6|100 nsfnet|fixed #2|6|150 nsfnet|search|6|150 nsfnet #2|fixed|6|100 nsfnet #2|search|6|100'
    expect_whole out.db
    sql a.db 'UPDATE runs SET blocked = blocked + 1 WHERE id = 1'
    expect_status 1 eonsim merge out.db a.db
    expect_text err 'other results'
}

run_tests
