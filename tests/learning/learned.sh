#!/usr/bin/env bash
# routing = learned in a sweep.
source "$(dirname "$0")/../support/harness.sh"

write_learned_study() {
    printf '%s\n' '[network]' 'topology = six-node' 'slots = 16' '[traffic]' 'loads = 20, 30' '[rate.10]' \
        'width_ghz = 25' '[rate.20]' 'width_ghz = 37.5' '[strategy.plain]' 'routing = ksp' '[strategy.fitted]' \
        'routing = learned' 'fit_requests = 5000' '[run]' 'requests = 1000' 'replications = 2' >study.ini
}

fit_of() {
    sql "$1" 'SELECT DISTINCT number, quote(value) FROM fits ORDER BY 1'
}

test_threads_and_shards_make_the_same_fit() {
    write_learned_study
    eonsim run study.ini -q -j 1 -o one.db
    eonsim run study.ini -q -j 3 -o three.db
    eonsim run study.ini -q --shard 1/2 -o 1.db
    eonsim run study.ini -q --shard 2/2 -o 2.db
    eonsim merge merged.db 1.db 2.db
    expect_same_results one.db three.db
    expect_same_results one.db merged.db
    expect_equal "$(fit_of merged.db)" "$(fit_of one.db)"
}

test_a_stored_fit_serves_other_loads_and_seeds_but_no_other_network() {
    write_learned_study
    eonsim run study.ini -q -o whole.db
    eonsim run study.ini -q -o parts.db --set run.replications=1
    eonsim run study.ini -q -o parts.db
    local runs='SELECT strategy, load, replication, blocked, sfr FROM runs ORDER BY 1, 2, 3'
    expect_equal "$(sql parts.db "$runs")" "$(sql whole.db "$runs")"
    sql parts.db "UPDATE fits SET value = 0.25 WHERE name = 'price'"
    eonsim run study.ini -q -o parts.db --set run.seed=2 --set traffic.loads=25
    eonsim run study.ini -q -o parts.db --set network.slots=17
    expect_equal "$(sql parts.db "SELECT value = 0.25 FROM fits WHERE name = 'price' ORDER BY scenario" | xargs)" '1 1 0'
}

test_a_fit_shows_progress_and_stops_when_interrupted() {
    write_learned_study
    "$EONSIM" run study.ini -o out.db --set strategy.fitted.fit_requests=1e10 >out 2>err &
    local status=0
    wait_until grep -q 'fitting fitted on six-node' err
    kill -TERM $!
    wait $! || status=$?
    expect_equal "$status $(sql out.db 'SELECT count(*) FROM fits')" '143 0'
}

test_it_works_with_other_features() {
    write_learned_study
    local settings
    for settings in 'network.cores=2 network.core_switching=yes' 'strategy.fitted.protection=shared' \
        'failures.mttf=50 failures.mttr=1 strategy.fitted.restoration=yes' 'strategy.fitted.defragmentation=push-pull' \
        'traffic.profile=1,2 output.timeline=4' 'traffic.holding=infinite' 'strategy.fitted.fit_requests=0'; do
        read -ra settings <<<"$settings"
        rm -f out.db
        eonsim run study.ini -q -o out.db "${settings[@]/#/--set=}"
        expect_equal "$(sql out.db "SELECT count(*) FROM runs WHERE strategy = 'fitted' AND accepted > 0")" 4
    done
}

run_tests
