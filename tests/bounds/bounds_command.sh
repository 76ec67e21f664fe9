#!/usr/bin/env bash
# `eonsim bounds`, and its rows in the other commands.
source "$(dirname "$0")/../support/harness.sh"

write_small_study() {
    printf '%s\n' '[network]' 'topology = ring-4' 'slots = 6' '[traffic]' 'loads = 20, 30' '[rate.10]' \
        'width_ghz = 12.5' '[strategy.first]' 'routing = ksp' '[strategy.second]' 'routing = ff-ksp' \
        '[run]' 'requests = 3000' >study.ini
}

QUICK=(--method erlang --method cut-set --method repack)

test_bounds_are_stored_and_shown_beside_strategies() {
    write_small_study
    eonsim bounds study.ini -o out.db "${QUICK[@]}" --json >rows.json
    expect_equal "$(jq -c 'length, (.[0] | keys_unsorted), (map(select(.proved).method) | unique)' rows.json | xargs)" \
        '18 [scenario,load,method,metric,value,ci95,proved,strategy] [erlang]'
    eonsim run study.ini -q -o out.db
    expect_equal "$(sql out.db "SELECT count(*), min(value < rbp) FROM bounds b JOIN summary s USING (scenario, load)
                                WHERE metric = 'rbp' AND proved")" '4|1'
    expect_status 0 eonsim show out.db
    expect_text out 'erlang (bound)' 'repack by first (estimate)'
    eonsim plot out.db -o with.svg
    eonsim plot out.db -o without.svg --no-bounds
    expect_text with.svg 'erlang (bound)' 'cut-set (estimate)'
    ! grep -q erlang without.svg || fail '--no-bounds drew one'
    eonsim report out.db -o page.html
    expect_text page.html 'Bounds and estimates' 'erlang (bound)'
    eonsim merge merged.db out.db
    expect_equal "$(sql merged.db 'SELECT count(*) FROM bounds')" 18
}

test_stored_bounds_are_used_again_unless_another_strategy_repacks() {
    write_small_study
    eonsim bounds study.ini -o out.db --method repack
    sql out.db 'UPDATE bounds SET value = 0.5'
    expect_equal "$(eonsim bounds study.ini -o out.db --method repack --json | jq '.[0].value')" 0.5
    expect_equal "$(eonsim bounds study.ini -o out.db --method repack --strategy second --json |
        jq -c '.[0] | [.value < 0.2, .strategy]')" '[true,"second"]'
}

test_capacity_gives_the_load_that_a_bound_allows() {
    write_small_study
    eonsim capacity study.ini -q -o out.db --bbp 0.05 --json >plain.json
    eonsim bounds study.ini -o out.db --method erlang
    eonsim capacity study.ini -q -o out.db --bbp 0.05 --json >all.json
    expect_equal "$(jq length plain.json) $(jq -c 'max_by(.load).strategy' all.json)" '2 "erlang (bound)"'
    expect_equal "$(eonsim bounds study.ini -o out.db --method erlang --bbp 5% --json | jq '.[0].load')" "$(jq '.[2].load' all.json)"
}

test_a_target_that_cannot_be_met_or_seen_says_why() {
    write_small_study
    expect_status 0 eonsim bounds study.ini --method cut-set --rbp 1e-9 --set run.warmup=0
    expect_text out 'none: the target is too rare to measure'
    expect_text err 'for the long run'
    expect_status 0 eonsim bounds study.ini --method erlang --rbp 1% --set rate.10.reach_km=1 --set traffic.unreachable=block
    expect_text out 'even on an empty network'
}

test_what_a_bound_does_not_hold_for_is_refused() {
    write_small_study
    local setting
    for setting in traffic.holding=infinite traffic.profile=1,2 network.topology=ring-300; do
        expect_status 2 eonsim bounds study.ini --set "$setting"
        expect_text err 'bounds are for'
    done
    expect_status 2 eonsim bounds study.ini --set failures.mttf=100 --set failures.mttr=1
    expect_status 2 eonsim bounds study.ini --strategy secnod
    expect_text err second
    expect_status 2 eonsim bounds study.ini --rbp 2
    [[ ! -e results ]] || fail 'something was written'
    expect_status 2 eonsim bounds study.ini --method cut-set --set network.cores=2
    expect_status 2 eonsim bounds study.ini --method repack --set strategy.first.protection=dedicated
    expect_status 0 eonsim bounds study.ini --method repack --set network.cores=2
}

test_points_from_a_table_are_drawn() {
    write_small_study
    eonsim run study.ini -q -o out.db --set network.name='my ring'
    printf '%s\n' scenario,series,metric,load,value 'my ring,"Doe, 2020",rbp,20,0.01' 'other,far,rbp,20,0.01' \
        'my ring,wide,bbp,20,0.01' >points.csv
    eonsim plot out.db -o figure.svg --metric rbp --points points.csv
    expect_text figure.svg 'Doe, 2020'
    ! grep -q -e '>far' -e '>wide' figure.svg || fail 'a point of another figure was drawn'
    printf '%s\n' series,load,value 'theirs,20,4.5' >points.csv
    expect_status 2 eonsim plot out.db -o figure.svg --points points.csv
    expect_text err points.csv:2 percentage
}

run_tests
