#!/usr/bin/env bash
# Waveband studies, from their configs to their output.
source "$(dirname "$0")/../../support/harness.sh"

configs=$EONSIM_SOURCE/config

test_blocking_agrees_with_a_separate_implementation() {
    local beta k ff wgb
    while read -r beta k ff wgb; do
        eonsim run "$configs/wavebands.ini" -q -o "$beta-$k.db" --set "wavebands.beta=$beta" \
            --set "strategy.ksp.k=$k" --set strategy.ksp.allocator=ff,wgb
        expect_equal "$(sql "$beta-$k.db" "SELECT sum(abs(rbp / iif(strategy = 'ksp-ff', $ff, $wgb) - 1) < 0.15)
                                           FROM summary")" 2
    done <<<$'0.2 1 0.118 0.089\n0.2 3 0.071 0.044\n0.2 5 0.064 0.047\n0.6 5 0.012 0.015'
}

test_incremental_runs_end_at_their_last_block() {
    local study=("$configs/wavebands-incremental.ini" --set run.stop_after_blocks=7)
    eonsim run "${study[@]}" -o logged.db --set run.replications=4 --set output.log_requests=all
    expect_equal "$(sql logged.db "
        SELECT count(*) FROM runs JOIN requests ON run_id = id AND seq = requests - 1
        WHERE outcome != 'accepted' AND blocked = 7 AND accepted = requests - 7 AND logged = requests")" 36
    eonsim run "${study[@]}" -o quiet.db --set run.replications=2
    eonsim run "${study[@]}" -o quiet.db --set run.replications=4
    local query='SELECT scenario, strategy, replication, accepted, blocked_ports FROM runs ORDER BY 1, 2, 3'
    expect_equal "$(sql quiet.db "$query")" "$(sql logged.db "$query")"
    expect_status 0 eonsim run "${study[@]}" -o logged.db --set run.replications=4 --set output.log_requests=all
    expect_text err '0 runs to make'
    expect_status 0 eonsim compare quiet.db --metric accepted
    expect_text out higher
    eonsim report quiet.db -o report.html
    expect_text report.html 'ksp-wgb accepts'
}

test_retunings_are_counted_logged_and_merged() {
    local study=("$configs/wavebands-retuning.ini" -q --set traffic.loads=500 --set run.requests=1000
        --set run.warmup=1000 --set run.replications=2 --set 'sweep.wavebands.band_size=4, 8')
    eonsim run "${study[@]}" -o whole.db
    expect_equal "$(sql whole.db "
        SELECT count(*) FROM runs WHERE (retunings > 0) = (strategy != 'ff-none')
        AND blocked = blocked_spectrum + blocked_ports AND retunings = averted_spectrum + averted_ports
        AND averted_ports = (SELECT count(*) FROM retunings WHERE run_id = id AND averted = 'ports')")" 16
    expect_equal "$(sql whole.db "SELECT count(*) FROM retunings JOIN requests USING (run_id, seq)
                                  WHERE first_slot != from_slot OR moved_seq >= seq")" 0
    eonsim run "${study[@]}" -o 1.db --shard 1/2
    eonsim run "${study[@]}" -o 2.db --shard 2/2
    eonsim merge merged.db 1.db 2.db
    local query='SELECT scenario, strategy, replication, ports_in_use, seq, moved_seq, to_slot
                 FROM runs JOIN retunings ON run_id = id ORDER BY 1, 2, 3, 5'
    expect_equal "$(sql merged.db "$query" | cksum)" "$(sql whole.db "$query" | cksum)"
    eonsim plot whole.db --metric ports_in_use --x wavebands.band_size -o ports.svg
    expect_text ports.svg 'Band ports in use'
}

# rejects OVERRIDE WORDS...
rejects() {
    expect_status 2 eonsim run "$configs/wavebands.ini" -o bad.db --set "$1"
    expect_text err "${@:2}"
}

test_what_wavebands_cannot_do_is_an_error() {
    rejects wavebands.band_size=3 'does not divide the 20 slots'
    rejects rate.100.width_ghz=75 '100 Gb/s takes 2 slots'
    rejects network.guard_slots=1 'guard_slots = 0'
    rejects network.spectrum=shared 'per-direction'
    rejects wavebands.beta=1.5 beta
    rejects strategy.other.routing=sfps 'sfps does not know'
    rejects run.stop_after_blocks=1 'holding = infinite'
    expect_status 2 eonsim run "$configs/wavebands-retuning.ini" --set strategy.ff.routing=split --set strategy.ff.split=1
    expect_text err 'undo the split'
    write_study
    expect_status 2 eonsim run study.ini --set strategy.fixed.allocator=wgb
    expect_text err 'allocator = wgb needs wavebands'
    expect_status 2 eonsim run study.ini --set strategy.fixed.retuning=pawr
    expect_text err 'retuning = pawr needs wavebands'
    eonsim run study.ini -q -o plain.db
    expect_status 2 eonsim compare plain.db --metric ports_in_use
    expect_text err 'needs wavebands'
}

test_plans_are_stored_and_drawn() {
    expect_status 0 eonsim plan "$configs/static/waveband.ini" -o out.db --set network.topology=nsfnet \
        --set 'sweep.demands.uniform_slots=2, 3' --set wavebands.fibers=1
    expect_text err 'fibers is too few'
    expect_equal "$(sql out.db "
        SELECT count(*) FROM plans WHERE ports = fibre_ports + band_ports + wavelength_ports
        AND (method != 'bpht') = EXISTS (SELECT * FROM backups WHERE plan_id = plans.id)")" 10
    eonsim plot out.db -o ports.svg
    eonsim report out.db -o report.html
    expect_text ports.svg sbsp
    expect_text report.html sbsp
    printf 'A B 1\nB C 1\nC A 1\nC D 1\n' >net.txt
    expect_status 2 eonsim plan "$configs/static/waveband.ini" --set "network.topology=$PWD/net.txt"
    expect_text err 'crosses the link C - D'
}

run_tests
