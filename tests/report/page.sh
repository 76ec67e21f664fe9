#!/usr/bin/env bash
# What the report says, and its replay.
source "$(dirname "$0")/../support/harness.sh"

# Leaves the page without its images in the file text.
report_on() {
    eonsim run study.ini -q -o out.db "$@" >/dev/null
    eonsim report study.ini --db out.db -o report.html "$@"
    grep -v base64 report.html >text
}

test_it_opens_with_one_verdict() {
    write_study
    report_on
    expect_equal "$(grep -c 'class="verdict"' text)" 1
    expect_text text "<p class=\"verdict\">search blocks least over 2 loads: its BBP is $(sql out.db "
        SELECT printf('%.0f', 100 * avg(1 - a.bbp / b.bbp)) FROM summary a JOIN summary b USING (load)
        WHERE (a.strategy, b.strategy) = ('search', 'fixed')")% below"
    report_on --set run.replications=1 --set run.seed=2
    expect_text text 'needs two replications'
}

test_a_tie_gets_no_prize() {
    write_study
    sed -i 's/= sfps/= ksp/; /^cost/d' study.ini
    report_on
    expect_text text 'No strategy is best over 2 loads: fixed and search are level'
    expect_equal "$(grep -cE 'blocks least|lowest SFR' text || true)" 0
    report_on --set strategy.poor.routing=ksp --set strategy.poor.k=1
    expect_text text 'fixed and search lead together' 'At 90 Erlang, fixed and search lead'
}

verdict_of() {
    eonsim report out.db -o report.html "$@"
    sed -n '/class="verdict"/,/class="aside"/p' report.html >verdict
}

test_a_third_strategy_does_not_change_which_of_two_leads() {
    write_study
    eonsim run study.ini -q -o out.db --set traffic.loads=25,400,600,800 --set strategy.poor.routing=ksp \
        --set strategy.poor.k=1 --set strategy.poor.allocator=rf --set run.replications=8 >/dev/null
    verdict_of --strategy fixed --strategy search
    head -n 1 verdict >two
    expect_text two 'blocks least'
    verdict_of --load 25,400,600,800
    expect_equal "$(head -n 1 verdict)" "$(cat two)"
}

test_the_verdict_uses_every_pair_of_replications() {
    write_study
    eonsim run study.ini -q -o out.db --set run.replications=12 --shard 2/2 >/dev/null
    verdict_of
    expect_text verdict 'search blocks least'
    eonsim run study.ini -q -o out.db --set run.replications=20 >/dev/null
    eonsim run study.ini -q -o out.db --set traffic.loads=100 --set run.replications=2 >/dev/null
    eonsim run study.ini -q -o out.db --set traffic.loads=110 --set run.replications=1 >/dev/null
    verdict_of
    expect_text verdict 'search blocks least over 3 loads' '1 of the loads, where the strategies share fewer than two'
}

test_curves_that_cross_are_no_tie() {
    eonsim run "$EONSIM_SOURCE/config/wavebands.ini" -q -o out.db --set run.replications=20 --set wavebands.beta=0.3,0.6 \
        --set strategy.ksp.allocator=ff,wgb >/dev/null
    verdict_of
    expect_text verdict 'No strategy is best throughout' 'in 1 of the 2 scenarios, and clearly behind it in 1'
}

test_a_tie_on_average_does_not_hide_a_clear_lead() {
    eonsim run "$EONSIM_SOURCE/config/quickstart.ini" -q -o out.db --set traffic.loads=480,700 --set run.requests=30000 \
        --set strategy.sfps.allocator=fs,as >/dev/null
    verdict_of --strategy sfps-fs --strategy sfps-as
    expect_text verdict 'are level' 'Yet sfps-as is clearly ahead of sfps-fs in 1 of the loads'
}

test_the_verdict_says_what_it_mixes_and_leaves_out() {
    write_study
    eonsim run study.ini -q -o out.db >/dev/null
    eonsim run study.ini -q -o out.db --set network.slots=41 --set strategy.fixed.k=1 >/dev/null
    eonsim run study.ini -q -o out.db --set traffic.holding=infinite --set run.stop_after_blocks=20 >/dev/null
    verdict_of
    expect_text verdict 'fixed is not the same in every scenario: its k' '1 scenario that is judged by the requests accepted'
    eonsim report study.ini --db out.db -o report.html --set traffic.loads=60,70
    expect_text report.html 'Warning: 2 of the 4 results' 'fixed on nsfnet at 70 Erlang'
}

test_a_swept_key_of_a_strategy_excuses_no_other() {
    write_study
    eonsim run study.ini -q -o out.db --set sweep.strategy.fixed.k=2,3 >/dev/null
    verdict_of
    expect_equal "$(grep -c 'not the same' verdict || true)" 0
    eonsim run study.ini -q -o out.db --set sweep.strategy.fixed.k=4,5 --set strategy.search.cost=km >/dev/null
    verdict_of
    expect_text verdict 'search is not the same in every scenario: its cost'
}

test_a_study_of_failures_is_also_judged_by_availability() {
    write_study
    report_on --set failures.mttf=20 --set failures.mttr=0.2 --set strategy.search.protection=dedicated
    expect_text text 'fixed blocks least' 'By unavailability, search is lowest'
}

test_it_follows_a_sweep_of_words() {
    write_study
    report_on --set traffic.loads=90 --set 'sweep.network.spectrum=shared, per-direction'
    expect_text text 'Against network.spectrum' 'With network.spectrum = per-direction, search'
    eonsim plot out.db --x network.spectrum -o words.svg --script
    expect_text words.gp '("shared" 0, "per-direction" 1)'
    expect_text words.dat "1 $(sql out.db "SELECT printf('%.8g', bbp) FROM summary WHERE strategy = 'fixed' AND scenario LIKE '%per-%'") "
}

test_it_follows_what_was_swept() {
    write_study
    report_on --set traffic.loads=90 --set 'sweep.network.slots=30, 40, 50'
    expect_equal "$(grep -c 'alt="[^"]* against network.slots' report.html) $(grep -c '<img' report.html)" '4 4'
    expect_text text 'With network.slots = 30, search' 'over 3 scenarios'
    report_on --set 'sweep.network.slots=30, 40, 50' --set 'sweep.network.guard_slots=0, 1' --set run.requests=200
    expect_equal "$(grep -oE 'alt="Bandwidth[^"]* against [a-zA-Z._]*' report.html | LC_ALL=C sort | uniq -c | awk '{ print $1, $NF }' | xargs)" \
        '6 Offered 3 network.guard_slots 2 network.slots'
}

test_a_strategy_lists_only_what_matters_to_it() {
    write_study
    report_on --set strategy.m.routing=mscl --set strategy.s.routing=msp --set strategy.s.allocator=as
    expect_text text '>routing = ksp; allocator = ff; k = 3; path_order = km<' '>routing = sfps; cost = lbr; allocator = ff<' \
        '>routing = mscl; k = 3; path_order = km<' '>routing = msp; cost = mhr; allocator = as; fallback = yes<'
}

test_small_numbers_have_no_exponent() {
    write_study
    report_on --set 'traffic.loads=0.1, 6' --set rate.400.share=0 --set network.slots=12 --set run.requests=50000
    expect_text text '&lt; 0.000020'
    expect_equal "$(grep -cE '[0-9]e-[0-9]' text || true)" 0
}

test_spectra_have_axes() {
    write_study
    sed -i '/^slots/d' study.ini
    report_on --set network.cores=2 --set band.C.slots=24 --set band.L.slots=12
    expect_equal "$(grep -c '>Core</div>' text) $(grep -c '>Slot in C<.*>Slot in L<' text)" '4 4'
    # Slot 0 of L is the 27th of 38 in the picture.
    expect_text text '<span style="left:69.74%">0</span>'
}

# The changes must add up to the final spectrum, which is drawn from the connections instead.
expect_replay_ends_as_the_run() {
    rm -f out.db
    eonsim run study.ini -q -o out.db --set run.requests=300 --set output.log_requests=all --set run.replications=2 \
        --set traffic.loads=90 "$@" >/dev/null
    local slots='WITH RECURSIVE n (slot) AS (SELECT 0 UNION ALL SELECT slot + 1 FROM n WHERE slot < 39)'
    sql out.db "$slots SELECT run_id, c.value ->> 0, c.value ->> 1, slot, sum(sign(c.value ->> 3)) AS taken
        FROM replays, json_each(changes) step, json_each(step.value) c
        JOIN n ON slot - (c.value ->> 2) BETWEEN 0 AND abs(c.value ->> 3) - 1 GROUP BY 1, 2, 3, 4 HAVING taken != 0" >replayed
    sql out.db "$slots SELECT DISTINCT run_id, fibre, core, slot, 1 FROM (
            SELECT run_id, fibre, 0 AS core, blocks FROM spectrum UNION ALL SELECT run_id, fibre, core, blocks FROM core_spectrum),
        json_each(blocks) JOIN n ON slot - (value ->> 0) BETWEEN 0 AND (value ->> 1) - 1 ORDER BY 1, 2, 3, 4" >final
    [[ -s final ]]
    cmp replayed final
    expect_equal "$(sql out.db 'SELECT count(*), min(json_array_length(changes)) FROM replays')" '2|301'
}

test_the_replay_ends_with_the_spectrum_of_the_run() {
    write_study
    expect_replay_ends_as_the_run
    expect_replay_ends_as_the_run --set network.cores=2 --set run.warmup=0
    expect_replay_ends_as_the_run --set strategy.fixed.defragmentation=push-pull --set strategy.search.protection=shared
}

test_a_longer_log_or_a_merge_brings_the_replay() {
    write_study
    report_on --set output.log_requests=none
    expect_text text 'There is no replay'
    cp out.db unlogged.db
    report_on
    eonsim merge unlogged.db out.db
    expect_equal "$(sql unlogged.db 'SELECT count(*), min(json_array_length(changes)) FROM replays')" '4|101'
    expect_text text 'type="range"'
}

test_only_the_replays_script_may_run() {
    write_study
    report_on
    local digest
    digest=$({ sed -n '/^<script>/,/^<\/script>/p' text | sed '1s/<script>//; $d'; } | sha256sum | cut -c 1-64)
    expect_text text "script-src 'sha256-$(tr a-f A-F <<<"$digest" | basenc --base16 -d | base64)'"
}

test_a_browser_plays_the_replay() {
    command -v chromium >/dev/null || skip 'no Chromium'
    write_study
    report_on --set run.requests=100 --set traffic.loads=90
    local options=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
        --disable-component-update --disable-sync "--user-data-dir=$PWD/profile")
    ((EUID != 0)) || options+=(--no-sandbox)
    # At its end, the script's count of fragments must be that of the picture drawn in C.
    sed 's/max="0" value="0"/max="100" value="100"/' report.html >ended.html
    chromium "${options[@]}" --dump-dom "file://$PWD/ended.html" >shown 2>err
    expect_text shown 'Request 100 of 100'
    expect_equal "$(grep -oP 'utilisation [0-9.]+, \Kfragments [0-9.]+[0-9]' shown)" "$(grep -oP '<span>\Kfragments [0-9.]+' shown)"
    expect_text shown "$(sql out.db "SELECT blocked FROM runs WHERE strategy = 'fixed' AND replication = 1") blocked so far"
}

run_tests
