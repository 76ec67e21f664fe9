#!/usr/bin/env bash
# Protection and failures from the command line: files, logs, reports and refusals.
source "$(dirname "$0")/../../support/harness.sh"

write_ring() {
    printf 'A B 100\nB C 100\nC D 100\nD A 100\nA C 150\n' >ring.txt
    cat >study.ini <<'INI'
[network]
topology = ring.txt
slots = 24
[traffic]
loads = 20
[rate.100]
width_ghz = 25
[rate.400]
width_ghz = 50
[strategy.s]
routing = ksp
protection = none, dedicated, shared
[run]
requests = 3000
warmup = 0
replications = 2
[output]
log_requests = all
INI
}

test_no_protected_connection_is_down_with_one_cut_at_a_time() {
    write_ring
    local links=('A,B' 'C,B' 'C,D' 'D,A' 'A,C') i
    for i in {1..60}; do
        echo "$((2 * i)),${links[i % 5]},1.9"
    done >cuts.csv
    eonsim run study.ini -q -o out.db --set failures.file=cuts.csv
    expect_equal "$(sql out.db 'SELECT strategy, cuts, unavailability > 0, restored FROM summary ORDER BY 1' | xargs)" \
        's-dedicated|60.0|0|1.0 s-none|60.0|1|0.0 s-shared|60.0|0|1.0'
}

test_unavailability_follows_from_the_logs_also_after_a_merge() {
    write_ring
    local run=(eonsim run study.ini -q --set failures.mttf=10 --set failures.mttr=2 --set 'strategy.s.restoration=no, yes')
    "${run[@]}" -o first.db --set output.log_requests=50
    "${run[@]}" -o first.db
    eonsim merge out.db first.db
    expect_equal "$(sql out.db "
        WITH held AS (SELECT run_id, seq, arrival, min(arrival + holding,
                          (SELECT arrival FROM requests WHERE run_id = r.run_id AND seq = 2999)) AS until
                      FROM requests r WHERE outcome = 'accepted'),
        spells AS (SELECT run_id, connection_seq, event, time,
                          lead(time) OVER (PARTITION BY run_id, connection_seq ORDER BY seq, number) AS next
                   FROM events WHERE connection_seq NOTNULL),
        down AS (SELECT run_id, sum(coalesce(next, until) - time) AS time, count(DISTINCT seq) AS connections
                 FROM spells JOIN held USING (run_id) WHERE seq = connection_seq AND event = 'down' GROUP BY 1)
        SELECT count(*) FROM runs JOIN down ON run_id = id
        WHERE abs(time / (SELECT sum(until - arrival) FROM held WHERE run_id = id) / unavailability - 1) < 1e-9
          AND abs(connections - interrupted * accepted) < 1e-6
          AND cuts = (SELECT count(*) FROM events WHERE run_id = id AND event = 'cut')")" 12
    expect_equal "$(sql out.db "SELECT DISTINCT count(*) FROM events JOIN runs ON run_id = id
        WHERE event = 'cut' GROUP BY replication, time, source, target")" 6
    expect_equal "$(sql out.db "SELECT DISTINCT backup_path NOTNULL = (outcome = 'accepted' AND strategy NOT LIKE '%none%')
        FROM requests JOIN runs ON run_id = id")" 1
    expect_status 0 eonsim compare out.db --metric unavailability
    expect_text out s-dedicated-yes lower
    eonsim plot out.db --metric unavailability -o figure.svg
    eonsim report out.db -o page.html
    expect_text page.html 'for-backup"></i>backup' '<th>unavailability'
}

test_files_mean_the_same_however_they_are_saved() {
    write_ring
    printf 'duct,A,B\nduct,A,C\n' >groups.csv
    printf '5,A,B,2.5\n9,C,D,1\n' >cuts.csv
    local run=(eonsim run study.ini -q -o out.db --set failures.risk_groups=groups.csv --set failures.file=cuts.csv)
    "${run[@]}"
    expect_equal "$(sql out.db "SELECT DISTINCT source || target FROM events WHERE event = 'cut' AND time = 5" | xargs)" 'AB AC'
    printf '\xef\xbb\xbfFrom;To;SRLG\r\nC;A;"one; two"\r\nB;A;"one; two"\r\nA;B;"one; two"\r\nC;D;-\r\nA;D;-\r\n' >groups.csv
    printf 'Source;Target;Duration (h);Start time (h)\r\nD;C;1;9\r\nB;A;2,5;5\r\n' >cuts.csv
    "${run[@]}"
    expect_equal "$(sql out.db 'SELECT count(*) FROM scenarios')" 1
    printf 'time (h),source,target,duration (min)\n5,A,B,30\n' >cuts.csv
    expect_status 2 "${run[@]}"
    expect_text err cuts.csv:1 'different units'
    printf 'start,source,target,outage end\n5,A,B,7\n' >cuts.csv
    expect_status 2 "${run[@]}"
    expect_text err 'no column duration'
    printf '5,A,B,2\n6,B,D,2\n' >cuts.csv
    expect_status 2 "${run[@]}"
    expect_text err cuts.csv:2 'no link joins B and D'
}

expect_message() {
    local status=$1 text=$2
    shift 2
    expect_status "$status" eonsim run study.ini --dry-run "${@/#/--set=}"
    expect_text err "$text"
}

test_retuning_keeps_off_cut_links() {
    eonsim run "$EONSIM_SOURCE/config/wavebands.ini" -q -o out.db --set wavebands.beta=0.4 --set run.replications=1 \
        --set run.requests=20000 --set 'strategy.ksp.allocator=ff, wgb' --set 'strategy.ksp.retuning=intra, pawr' \
        --set failures.mttf=20 --set failures.mttr=0.5 --set strategy.ksp.restoration=yes
    expect_equal "$(sql out.db 'SELECT DISTINCT retunings > 0 AND restored > 0 FROM runs')" 1
}

test_what_would_mislead_is_warned_of() {
    write_ring
    expect_message 0 'too few to measure' failures.mttf=2000 failures.mttr=1
    echo '900,A,B,1' >cuts.csv
    expect_message 0 'leaves out 1 of the 1 cuts' failures.file=cuts.csv
    expect_message 0 'restoration has no effect' strategy.s.restoration=yes
    printf 'g,B,A\ng,B,C\n' >groups.csv
    expect_message 0 'between A and B crosses a risk group' failures.risk_groups=groups.csv
    printf 'D E 50\nE F 50\nF D 50\n' >>ring.txt
    expect_message 0 'between A and E crosses node D, so their requests, and those of 5 more pairs' strategy.s.disjoint=node
    echo 'F G 10' >>ring.txt
    expect_message 0 'between A and G crosses the bridge F-G'
    eonsim run study.ini -q -o out.db
    expect_equal "$(sql out.db "SELECT DISTINCT p.blocked = p.requests FROM pair_blocking p JOIN runs ON run_id = id
        WHERE 'G' IN (source, target) AND strategy != 's-none'")" 1
}

test_what_cannot_work_is_refused() {
    write_ring
    expect_message 2 'has no mttr' failures.mttf=10
    expect_message 2 'does not say when' failures.mttr=10
    expect_message 2 'takes one of' failures.mttf=10 failures.mttf_1000km=3 failures.mttr=1
    expect_message 2 'cuts for each request' failures.mttf=1e-6 failures.mttr=1e-6
    expect_message 2 'core_switching = no' network.cores=2 network.core_switching=yes
    expect_message 2 'check = worst-case' network.cores=2 crosstalk.coupling_db=-50 rate.{100,400}.crosstalk_db=-20
    expect_message 2 'remove [wavebands]' wavebands.band_size=4 network.slot_width_ghz=50
    expect_message 2 'protection needs two' strategy.s.defragmentation=hop
    expect_message 2 'limit of 1 GiB' network.topology=conus network.slots=16384 network.cores=32
}

run_tests
