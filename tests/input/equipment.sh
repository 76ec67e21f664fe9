#!/usr/bin/env bash
# Links that differ, and the files of modes, paths and reserved slots.
source "$(dirname "$0")/../support/inputs.sh"

# Nothing departs, so what is accepted counts the slots. A block is one slot.
write_filling_study() {
    cat >study.ini <<'INI'
[network]
topology = net
link_slots = file
[traffic]
loads = 1
holding = infinite
[rate.10]
width_ghz = 12.5
[strategy.s]
routing = ksp
[run]
requests = 2000
replications = 1
[output]
log_requests = all
INI
}

run_study() {
    rm -f out.db
    expect_status 0 eonsim run study.ini -q -o out.db "${@/#/--set=}"
}

rejects() {
    expect_status 2 eonsim run study.ini --dry-run "${@:2}"
    expect_text err "$1"
}

# The lightpaths from A, as "BAND[CORE]=COUNT ...".
filled() {
    sql out.db "SELECT ifnull(band, '') || '[' || json_extract(cores, '\$[0]') || ']=' || count(*) FROM requests
                WHERE source = 'A' AND outcome = 'accepted' GROUP BY band, json_extract(cores, '\$[0]')" | xargs
}

# holds EXPECTED [SETTING]... <TOPOLOGY
holds() {
    cat >net
    run_study "${@:2}"
    expect_equal "$(filled)" "$1"
}

test_links_have_what_each_format_gives_them() {
    write_filling_study
    holds '[0]=5' <<<$'source,target,km,slots\nA,B,10,5'
    holds '[0]=5 [1]=5' <<<$'source,target,km,Number of slots,cores\nA,B,10,5,2'
    holds 'C[0]=5 L[0]=7' <<<$'source;target;km;slots_C;slots_L\nA;B;10;5;7'
    holds 'C[0]=5 L[0]=7' <<<$'source,target,km,slots\nA,B,10,"C 5, L 7"'
    holds 'L[0]=7' band.C.slots=5 band.L.slots=7 <<<$'source,target,km,bands\nA,B,10,L\nC,D,10,C+L'
    holds '[0]=5 [1]=5' <<<'graph [ node [ id 0 label "A" ] node [ id 1 label "B" ]
                                    edge [ source 0 target 1 length 10 slots 5 cores 2 ] ]'
    holds 'C[0]=5 C[1]=6 L[0]=7 L[1]=8' <<<'{"nodes": [{"id": "A"}, {"id": "B"}],
        "links": [{"src": "A", "dst": "B", "length": 10, "slots": {"C": [5, 6], "L": [7, 8]}}]}'
}

test_parallel_links_are_further_fibres() {
    write_filling_study
    holds '[0]=5 [1]=3' <<<$'source,target,km,slots\nA,B,10,5\nA,B,10,3'
    holds '[0]=4 [1]=4' network.slots=4 <<<$'A B 10\nA B 10'
    run_study network.slots=4 crosstalk.coupling_db=0 rate.10.crosstalk_db=-100
    expect_equal "$(filled)" '[0]=4 [1]=4'
    rejects 'link_slots = file' --set network.link_slots=same
}

test_a_missing_value_is_a_missing_band() {
    write_filling_study
    local bands=(band.C.slots=5 band.L.slots=7)
    holds 'C[0]=5' "${bands[@]}" <<<$'source,target,km,slots_C,slots_L\nA,B,10,5,NA\nB,C,10,5,7'
    holds 'C[0]=5' "${bands[@]}" <<<'{"links": [{"source": "A", "target": "B", "length": 10, "slots": {"C": 5, "L": null}},
                                                {"source": "B", "target": "C", "length": 10}]}'
}

test_a_multigraph_keeps_a_link_that_is_written_backward() {
    write_filling_study
    local links='"links": [{"source": "A", "target": "B", "length": 10}, {"source": "B", "target": "A", "length": 10}]'
    holds '[0]=4 [1]=4' network.slots=4 <<<"{\"multigraph\": true, \"directed\": false, $links}"
    holds '[0]=4' network.slots=4 <<<"{\"multigraph\": true, \"directed\": true, $links}"
}

# Only band L has a mode for 400 Gb/s, and B - C lacks it.
test_what_no_path_has_a_band_for_is_unreachable() {
    write_filling_study
    sed -i '/^\[rate/,+1d; /^holding/d; s/^link_slots.*/&\nmodes = modes/; s/^routing.*/routing = ksp, sfps/' study.ini
    printf 'source,target,km,slots\nA,B,10,C 50 L 50\nB,C,10,C 50\n' >net
    printf '100,QPSK,C,1,1000\n400,QPSK,L,1,1000\n' >modes
    run_study
    expect_text err '33% of the requests'
    expect_equal "$(sql out.db 'SELECT blocked FROM runs' | xargs)" '0 0'
    run_study traffic.unreachable=block
    expect_equal "$(sql out.db "SELECT count(*) FROM requests WHERE (outcome = 'reach') = (gbps = 400 AND 'C' IN (source, target))")" 4000
}

test_each_band_tries_its_own_narrowest_mode_first() {
    write_filling_study
    sed -i '/^\[rate/,+1d; s/^link_slots.*/&\nmodes = modes/' study.ini
    printf '100,X,C,6,1000\n100,X,L,2,1000\n100,Y,C,3,1000\n' >modes
    holds 'C[0]=4 L[0]=6' <<<$'source,target,km,slots\nA,B,10,C 12 L 12'
}

test_links_that_cannot_be_are_refused() {
    write_filling_study
    local row message
    while IFS='|' read -r row message; do
        printf 'source,target,km,slots,cores\n%s\n' "$row" >net
        rejects "$message"
        expect_text err net:2:
    done <<'CASES'
A,B,10,5.5,1|give a whole number
A,B,10,5,65|from 1 to 64
A,B,10,5 6 7,2|has 2 cores, and slots for 3
A,B,10,"1,000",1|a comma is ambiguous
A,B,10,1 200,|a blank is ambiguous
A,B,10,320+480,|a plus is ambiguous
CASES
    printf 'source,target,km,bands\nA,B,10,2\n' >net
    rejects 'name them'
    printf 'source,target,km,bands,slots_L\nA,B,10,C,20\n' >net
    rejects 'not among its bands'
    printf 'source,target,km,slots,cores\nA,B,10,16384,64\n' >net
    rejects 'use fewer' --set band.C.slots=16384 --set band.L.slots=1 --set network.link_slots=same --set network.cores=64
    rejects 'wavebands' --set network.link_slots=same --set network.cores=2 --set wavebands.band_size=4
}

test_one_core_and_equal_links_decide_as_a_plain_network() {
    write_study
    local decisions='SELECT run_id, seq, outcome, path, first_slot, slots, modulation FROM requests;
                     SELECT blocked, round(bbp, 12), round(sfr, 12), round(utilization, 12) FROM runs'
    run_study strategy.fixed.allocator=ff,as,bf strategy.loss.routing=mscl
    sql out.db "$decisions" >plain
    sed -i '/^slots/d' study.ini
    run_study strategy.fixed.allocator=ff,as,bf strategy.loss.routing=mscl band.C.slots=40
    sql out.db "$decisions" | diff plain -
}

test_reserved_slots_are_never_used() {
    write_filling_study
    printf 'source,target,first_slot,slots,band,core\nA,B,1,2,C,\nA,B,0,1,,1\n' >reserved.csv
    holds 'C[0]=3 C[1]=2 L[0]=7 L[1]=6' network.reserved=reserved.csv <<<$'source,target,km,slots,cores\nA,B,10,C 5 L 7,2'
    expect_text err 'this direction only'
    expect_equal "$(sql out.db "SELECT utilization > 0.9 FROM runs")" 1
    local row message
    while IFS='|' read -r row message; do
        echo "$row" >reserved.csv
        rejects "$message" --set network.reserved=reserved.csv
        expect_text err reserved.csv:1:
    done <<'CASES'
A,B,4,2,C|pass the last one, 4
A,B,0,1,S|use one of C, L
A,B,0,1,C,2|from 0 to 1
A,Z,0,1|Z
CASES
}

# A triangle, in the three files of Flex Net Sim. From 0 to 1, the first route is the longer.
write_flex_net_sim_files() {
    local links='' link
    for link in 0:1:100 1:2:200 0:2:300; do
        IFS=: read -r from to km <<<"$link"
        links+="{\"src\": $from, \"dst\": $to, \"length\": $km, \"slots\": {\"C\": 4, \"L\": 6}},"
        links+="{\"src\": $to, \"dst\": $from, \"length\": $km, \"slots\": {\"C\": 4, \"L\": 6}},"
    done
    echo "{\"nodes\": [{\"id\": 0}, {\"id\": 1}, {\"id\": 2}], \"links\": [${links%,}]}" >net
    echo '{"100": [{"QPSK": [{"C": {"slots": 2, "reach": 600}}, {"L": {"slots": 2, "reach": 550}}]},
                   {"16QAM": [{"C": {"slots": 1, "reach": 250}}]}]}' >modes
    echo '{"routes": [{"src": 0, "dst": 1, "paths": [[0, 2, 1], [0, 1]]}, {"src": 0, "dst": 2, "paths": [[0, 2]]},
                      {"src": 1, "dst": 2, "paths": [[1, 2]]}]}' >paths
    write_filling_study
    sed -i '/^\[rate/,+1d; s/^link_slots.*/&\nmodes = modes\npaths = paths/' study.ini
    printf '0 1 1\n' >matrix
}

placed() {
    sql out.db "SELECT path, band, modulation, count(*) FROM requests WHERE outcome = 'accepted'
                GROUP BY 1, 2, 3 ORDER BY min(seq)" | tr -d '"' | xargs
}

PLACED='[0,2,1]|C|QPSK|2 [0,2,1]|L|QPSK|3 [0,1]|C|16QAM|4 [0,1]|L|QPSK|3'

test_flex_net_sims_three_files_run_as_they_are() {
    write_flex_net_sim_files
    run_study traffic.matrix=matrix traffic.symmetric=no
    expect_equal "$(placed)" "$PLACED"
    expect_text err 'those of their reverse'
    run_study traffic.matrix=matrix traffic.symmetric=no strategy.s.k=1 strategy.s.band_order=L,C
    expect_equal "$(placed)" '[0,2,1]|L|QPSK|3 [0,2,1]|C|QPSK|2'
}

test_tables_say_the_same_as_those_files() {
    write_flex_net_sim_files
    local modes paths
    for modes in 'gbps,modulation,band,slots,reach_km\n100,QPSK,C,2,600\n100,QPSK,L,2,550\n100,16QAM,C,1,250' \
        '100 16QAM C 1 250\n100 QPSK L 2 550\n100 QPSK C 2 600' \
        '\xef\xbb\xbfModes\r\nBand;Reach (m);Bit rate (Gb/s);Slots;Format\r\nC;600000;100;2;QPSK\r\nL;550000;100;2;QPSK\r\nC;250000;100;1;16QAM'; do
        for paths in '0 2 1\n0 1\n0 2\n1 2' 'source,target,path\n0,1,0-2-1\n0,1,0-1\n0,2,0-2\n1,2,1-2'; do
            printf '%b\n' "$modes" >modes
            printf '%b\n' "$paths" >paths
            run_study traffic.matrix=matrix traffic.symmetric=no
            expect_equal "$(placed)" "$PLACED"
        done
    done
}

test_bad_modes_and_paths_are_refused_with_their_line() {
    local file text message
    while IFS='|' read -r file text message; do
        write_flex_net_sim_files
        printf '%b\n' "$text" >"$file"
        rejects "$message"
        expect_text err "$file:2:"
    done <<'CASES'
modes|100,QPSK,C,2,600\n100,QPSK,C,3,700|given twice
modes|100,QPSK,C,2,600\n100,BPSK,C,2.5,700|whole number
modes|100,QPSK,C,2,600\n100,BPSK,C,3,far|far
paths|0 1\n1 0 2 0|twice
paths|0 1\n0 7|7
CASES
}

test_a_bit_rate_may_not_stand_twice_in_json() {
    write_flex_net_sim_files
    echo '{"100": [{"A": {"slots": 1, "reach": 900}}], "100": [{"B": {"slots": 2, "reach": 900}}]}' >modes
    rejects duplicate
}

test_a_changed_file_makes_new_runs_and_a_renamed_one_does_not() {
    write_flex_net_sim_files
    run_study
    cp modes other
    eonsim run study.ini -q -o out.db --set network.modes=other
    expect_equal "$(sql out.db 'SELECT count(*) FROM runs')" 1
    local file count=1
    for file in modes:s/250/150/ 'paths:s/\[0, 2, 1\], //' 'net:s/"L": 6/"L": 5/g'; do
        sed -i "${file#*:}" "${file%%:*}"
        eonsim run study.ini -q -o out.db
        expect_equal "$(sql out.db 'SELECT count(*) FROM runs')" $((count += 1))
    done
}

run_tests
