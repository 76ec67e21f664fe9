#!/usr/bin/env bash
# The traffic that is offered is the traffic that was asked for, or the difference is told.
source "$(dirname "$0")/../support/inputs.sh"

# On the line A - B - C, with 100 Gb/s. Further arguments go to the command.
run_on_line() {
    [[ -f net.txt ]] || printf 'A B 100\nB C 100\n' >net.txt
    printf '[network]\ntopology = net.txt\nslots = 1\n[rate.100]\nwidth_ghz = 12.5\n[strategy.s]\nrouting = ksp\n' >line.ini
    rm -f out.db
    expect_status "$1" eonsim run line.ini -q -o out.db "${@:2}"
}

# offers MATRIX PAIRS [OPTION]...
offers() {
    printf '%b' "$1" >matrix.csv
    run_on_line 0 --set traffic.matrix=matrix.csv --set traffic.loads=1 --set run.requests=500 "${@:3}"
    expect_equal "$(sql out.db 'SELECT DISTINCT source || target FROM requests ORDER BY 1' | xargs)" "$2"
}

# replays TRACE COLUMN VALUES [WARNING]...
replays() {
    printf '%b' "$1" >trace.csv
    run_on_line 0 --set traffic.trace=trace.csv
    expect_equal "$(sql out.db "SELECT $2 FROM requests ORDER BY seq" | xargs)" "$3"
    expect_warnings "${@:4}"
}

# 400 Gb/s is a quarter of the requests, and reaches 4 of the 6 pairs. So 1/12 of the requests, and
# 400 / 12 of every 175 Gb/s, cannot be carried.
write_short_reach() {
    printf 'A B 100\nB C 100\n' >net.txt
    printf '[network]\ntopology = net.txt\n[traffic]\nloads = 1\n[rate.100]\nwidth_ghz = 50\nshare = 3
[rate.400]\nwidth_ghz = 75\nreach_km = 150\n[strategy.s]\nrouting = ksp\n[run]\nrequests = 20000\n' >study.ini
}

test_traffic_that_is_left_out_is_told_wherever_results_are() {
    local shares=('8.3% of the requests' '19% of the Gb/s' 'traffic.unreachable = block')
    write_short_reach
    expect_status 0 eonsim run study.ini -q -o out.db
    expect_text err "${shares[@]}" '400 Gb/s falls from 25% of the requests to 18%'
    expect_equal "$(sql out.db 'SELECT blocked FROM summary')" 0
    expect_status 0 eonsim show out.db
    expect_text out "${shares[@]}"
    expect_status 0 eonsim show out.db --csv
    expect_text err "${shares[@]}"
    eonsim report out.db -o page.html
    expect_text page.html "${shares[@]}"
    expect_status 0 eonsim run study.ini --dry-run -o out.db --set traffic.unreachable=leave-out
    expect_text out $'0 runs to make'
}

test_unreachable_traffic_may_count_as_blocked() {
    write_short_reach
    expect_status 0 eonsim run study.ini -q -o out.db --set traffic.unreachable=block \
        --set strategy.s.routing=ksp,ff-ksp,sfps,spv,msp,mscl,priced --set strategy.f.routing=ksp --set strategy.f.allocator=fs
    expect_equal "$(sql out.db 'SELECT count(*) FROM summary WHERE abs(rbp - 1 / 12.0) < 0.004 AND abs(bitrate_bp - 4 / 21.0) < 0.008')" 8
    expect_equal "$(sql out.db 'SELECT sum(blocked) - sum(blocked_reach) FROM runs')" 0
}

test_a_matrix_without_names_says_its_order() {
    echo '{"nodes":[{"id":"C1"},{"id":"B"},{"id":"A"}],"links":[{"source":"A","target":"B","km":1},
        {"source":"B","target":"C1","km":1}]}' >net.txt
    offers '0,1,0\n1,0,0\n0,0,0\n' 'AB BA'
    expect_warnings 'A, B, C1' 'C1, B, A' traffic.matrix_order
    offers '0,1,0\n1,0,0\n0,0,0\n' 'BC1 C1B' --set traffic.matrix_order=file
    expect_warnings
    offers '0,1,0\n1,0,0\n0,0,0\n' 'AB BA' --set traffic.matrix_order=names
    expect_warnings
    offers '2 2 2\n2 2 2\n2 2 2\n' 'AB AC1 BA BC1 C1A C1B'
}

test_traffic_one_way_is_told_and_may_be_mirrored() {
    local sndlib='?SNDlib native format\nNODES (\nA ( 1 1 )\nB ( 1 2 )\nC ( 1 3 )\n)\nLINKS (\n)\n' table
    for table in ',A,B,C\nA,0,1,1\nB,,0,0\nC,,,0\n' 'A B 1\nA C 2\n' \
        "${sndlib}DEMANDS (\nd ( A B ) 1 5 UNLIMITED\ne ( A C ) 1 5 UNLIMITED\n)\n"; do
        offers "$table" 'AB AC'
        expect_warnings 'one direction only' 'traffic.symmetric = yes'
        offers "$table" 'AB AC BA CA' --set traffic.symmetric=yes
        expect_warnings
    done
}

test_a_matrix_has_no_totals_or_errors() {
    offers ',A,B,C,Total\nA,0,1,0,1\nB,1,0,0,1\nC,0,0,0,0\nTotal,1,1,0,2\n' 'AB BA'
    expect_warnings "row 'Total'"
    printf 'A,B,1\n#N/A,C,1\n' >matrix.csv
    run_on_line 2 --set traffic.matrix=matrix.csv --set traffic.loads=1
    expect_text err matrix.csv:2: '#N/A'
    printf '0 1 1 1\n1 0 1 1\n' >matrix.csv
    run_on_line 2 --set traffic.matrix=matrix.csv --set traffic.loads=1
    expect_text err matrix.csv:1: 'a square of 3 by 3'
    offers 'A;C;5\nA,B,1\nB,A,1\n' 'AB BA'
    expect_warnings 'matrix.csv:1: this line is taken for a title'
}

test_a_traces_unit_changes_no_decision() {
    local scale
    awk 'BEGIN { for (i = 0; i < 400; i++) print int(i * 1.5), 1 + i * i % 7 % 3 }' >times.txt
    for scale in 0 1 2 3; do
        awk -v scale=$scale '{ printf "%.3f,%.3f,A,B,100\n", $1 / 10 ^ scale, $2 / 10 ^ scale }' times.txt >trace.csv
        run_on_line 0 --set traffic.trace=trace.csv
        sql out.db 'SELECT outcome FROM requests ORDER BY seq' >"outcomes$scale"
        cmp outcomes0 "outcomes$scale"
    done
    expect_text outcomes0 accepted spectrum
    replays '0.2,0.1,A,B,100\n0.3,0.1,A,B,100\n' outcome 'accepted accepted'
}

test_a_traces_times_in_any_unit_or_form() {
    local rest=source,target,gbps
    replays "arrival (s),holding (min),$rest\n5,3,A,B,100\n9,0.5,B,C,100\n" holding '180.0 30.0'
    replays "arrival_ms,holding_s,$rest\n5,3,A,B,100\n9,2,A,B,100\n" 'outcome' 'accepted spectrum'
    replays "arrival,holding,$rest\n2025-12-31 23:59:58,4,A,B,100\n2026-01-01T00:00:01,4,A,B,100\n" arrival '0.0 3.0'
    replays "arrival,departure,$rest\n5,7,A,B,100\n7,10,A,B,100\n" holding '2.0 3.0'
    replays "arrival,holding,$rest,path\n1,1,A,B,100,A B\n2,1,A,B,100,A B\n" outcome 'accepted accepted' "'path' is not used"
    replays "arrival,holding,$rest\n2025-03-01,9,A,B,100\n2025-03-02,9,A,B,100\n" holding '9.0 9.0' "'holding (days)'"
    replays "Holding is in minutes\narrival,holding,$rest\n1,9,A,B,100\n" holding 9.0 'trace.csv:1: this line seems to give units'
    replays '0 1 A B 100\n1,1,A,B,100\n2,1,A,B,100\n' arrival '1.0 2.0' 'trace.csv:1: this line is taken for a title'
    printf '1,1,A,B,100\n#REF!,1,A,B,100\n' >trace.csv
    run_on_line 2 --set traffic.trace=trace.csv
    expect_text err trace.csv:2: '#REF!'
}

# One request every 2 units of time, each for 6: 3 Erlang.
test_a_traces_load_is_not_biased() {
    printf '%s,6,A,B,100\n' 10 12 14 >trace.csv
    run_on_line 0 --set traffic.trace=trace.csv
    expect_equal "$(sql out.db 'SELECT load FROM runs')" 3.0
}

run_tests
