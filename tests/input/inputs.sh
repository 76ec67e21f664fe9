#!/usr/bin/env bash
# Topologies, matrices and traces, in each format and as people save them.
source "$(dirname "$0")/../support/inputs.sh"

TRIANGLE='source,target,km "Köln","New York",1050.5 "Köln","Oslo",1200 "New York","Oslo",300'

expect_triangle() {
    convert
    expect_equal "$(<links)" "$TRIANGLE"
    [[ ! -s err ]] || fail "$(<err)"
}

test_edge_lists_as_people_save_them() {
    local clean='Köln,New York,1050.5\nNew York,Oslo,300\nOslo,Köln,1.2e3\n' encoding
    for encoding in UTF-8 UTF-16 UTF-16BE UTF-32; do
        printf '%b' "$clean" | sed 's/$/\r/' | iconv -t "$encoding" | expect_triangle
    done
    printf '%b' "$clean" | iconv -t CP1252 | convert
    expect_equal "$(<links)" "$TRIANGLE"
    expect_text err Windows-1252
    printf 'sep=;\nMy network;;\n;;\nVon;Nach;Länge\nKöln;New York;1.050,5\nNew York;Oslo;300\n\nOslo;Köln;1 200\n' | expect_triangle
    printf '3\n3\n"Köln" "New York" 1050.5 # sea\n  "New York"\tOslo 300 km\nOslo Köln 1200\n' | expect_triangle
    printf 'id\tLength (m)\t\tTO\tFrom\n1\t1050500\t\tKöln\tNew York\n2\t3e5\t\tNew York\tOslo\n3\t1200000\t\tOslo\tKöln\n' | expect_triangle
    printf 'Ko\xcc\x88ln,New York,1050.5\nNew York,Köln,1050.5\nOslo,New York,300\nNew York,Oslo,300\nOslo,Köln,1200\nKöln,Oslo,1200' | expect_triangle
    printf 'Link lengths, north, draft\nCity A,City B,Distance (km),Notes\nKöln,New York,1050.5,leased\nNew York,Oslo,300,\nOslo,Köln,1200,\n' | expect_triangle
    printf 'Köln,New York,1050.5 km\nNew York,Oslo,300 km\nOslo,Köln,1200 km\n' | expect_triangle
    printf 'Köln,New York,1050.5,leased\nOslo,Bergen,300\n' | refuses net:1: 'this line has 4'
    printf 'Alpha,km,Beta\nKöln,5,Oslo\n' | refuses net:1: 'name them source and target'
    printf 'Köln,Oslo,1\nOslo,koln,1\n' | convert
    expect_text err 'separate nodes' Köln koln
    printf '%b' "$clean" | convert
    cp converted again && expect_triangle <again
    printf 'Köln,A,1\nK\xf6ln,B,1\n' | refuses net:2: 'save it as UTF-8'
    printf 'A;B;1.050\n' | refuses ambiguous
    printf 'A B far\nB C 1\nC A 1\n' | refuses net:1: "'far' is not a number"
    printf 'from,to,capacity\nA,B,100\n' | refuses 'no length'
}

test_adjacency_matrices() {
    printf ',Oslo,Köln,New York\nKöln,1200,0,1050.5\nNew York,300,1050.5,\nOslo,-,1200,300\n' | expect_triangle
    printf '3\n0 5 0\n5 0 7\n0 7 0\n' | convert
    expect_equal "$(<links)" 'source target km 1 2 5 2 3 7'
    printf ',5,9\n5,,7\n9,7,\n' | convert
    expect_equal "$(<links)" 'source target km 1 2 5 1 3 9 2 3 7'
    printf ',5,9\n5,0,7\n9,7,0\n' | convert
    expect_equal "$(<links)" 'source target km 5 9 7'
    printf ',0,1,2\n0,,5,\n1,5,,7\n2,,7,\n' | convert
    expect_equal "$(<links)" 'source target km 0 1 5 1 2 7'
    printf '0 1 5\n1 2 7\n2 0 9\n' | convert
    expect_equal "$(<links)" 'source target km 0 1 5 0 2 9 1 2 7'
    printf '1 2 3\n2 3 4\n3 1 5\n' | convert
    expect_equal "$(<links)" 'source target km 1 2 3 1 3 5 2 3 4'
    printf '0 1\n1 0\n' | refuses 'no length' '1 - 2'
    printf '0 5 0\n5 0\n0 7 0\n' | refuses net:2:
}

test_gml_graphml_and_json() {
    expect_triangle <<'GML'
Creator "me" # a comment
graph [ stats [ nodes 3 ]
  node [ id 7 label "K&#246;ln" graphics [ id 1 ] ] node [ id 8 label "New York" ] node [ id 9 label "Oslo" ]
  edge [ source 7 target 8 dist 1050.5 ] edge [ source 8 target 9 Length 300 note "]" ] edge [ source 9 target 7 km 1200 ] ]
GML
    head -c -4 net >short && refuses 'cut short' <short
    expect_triangle <<'XML'
<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><key id="d0" for="node" attr.name="label"/>
<key id="d1" for="edge" attr.name="length"><default>300</default></key><graph edgedefault="undirected">
<node id="a"><data key="d0">K&#246;ln</data></node><node id="b"><data key="d0">New York</data></node>
<node id="c"><data key="d0">Oslo</data></node><edge source="a" target="b"><data key="d1">1050.5</data></edge>
<edge source="b" target="c"/><edge source="a" target="c"><data key="d1">1200</data></edge></graph></graphml>
XML
    expect_triangle <<'JSON'
{"nodes": [{"id": 0, "name": "Köln"}, {"id": 1, "name": "New York"}, {"id": 2, "name": "Oslo"}],
 "edges": [{"source": 0, "target": 1, "distance": 1050.5, "weight": 1}, {"source": 1, "target": 2, "length": 300},
           {"source": 2, "target": 0, "dist": "1200"}]}
JSON
    refuses "no node '5'" <<<'{"nodes": [{"id": 0}], "links": [{"source": 0, "target": 5, "length": 1}]}'
    refuses net:2: 'not valid JSON' <<<$'{"links":\n [,]}'
    refuses 'entities' <<<'<!DOCTYPE graphml [<!ENTITY x SYSTEM "net">]><graphml>&x;</graphml>'
}

test_gnpy_adds_up_the_spans_between_roadms() {
    convert <<'JSON'
{"elements": [{"uid": "roadm A", "type": "Roadm"}, {"uid": "roadm B", "type": "Roadm"}, {"uid": "t", "type": "Transceiver"},
  {"uid": "f1", "type": "Fiber", "params": {"length": 80, "length_units": "km"}}, {"uid": "amp", "type": "Edfa"},
  {"uid": "f2", "type": "Fiber", "params": {"length": 20500, "length_units": "m"}}],
 "connections": [{"from_node": "roadm A", "to_node": "f1"}, {"from_node": "f1", "to_node": "amp"}, {"from_node": "amp", "to_node": "f2"},
  {"from_node": "f2", "to_node": "roadm B"}, {"from_node": "roadm A", "to_node": "t"}, {"from_node": "t", "to_node": "roadm A"}]}
JSON
    expect_equal "$(<links)" 'source target km A B 100.5'
    expect_text err 'one direction only'
}

# A quarter of a great circle is 6371 pi / 2 km, and a degree is a ninetieth of that.
test_sndlib_takes_lengths_from_coordinates() {
    convert <<'NATIVE'
?SNDlib native format; type: network; version: 1.0
NODES (
  A ( 0.00 0.00 )
  B ( 90.00 0.00 )
  C ( 0.00 1.00 )
)
LINKS (
  L1 ( A B ) 0.00 0.00 0.00 0.00 ( 40.00 3290.00 )
  L2 ( A C ) 0.00 0.00 0.00 0.00 ( )
)
DEMANDS (
  D1 ( B C ) 1 7.00 UNLIMITED
)
NATIVE
    expect_equal "$(<links)" 'source target km A B 10007.543 A C 111.195'
    write_study
    expect_status 0 eonsim run study.ini -o out.db --set network.topology=net --set traffic.matrix=net
    expect_text out 'from coordinates'
    expect_equal "$(sql out.db 'SELECT DISTINCT source, target FROM requests')" 'B|C'
    convert --json <<'XML'
<network xmlns="http://sndlib.zib.de/network"><networkStructure><nodes coordinatesType="geographical">
<node id="A"><coordinates><x>10</x><y>60</y></coordinates></node><node id="B"><coordinates><x>10</x><y>61</y></coordinates></node>
</nodes><links><link id="L"><source>A</source><target>B</target></link></links></networkStructure></network>
XML
    expect_equal "$(sql :memory: "SELECT j ->> 'nodes', j ->> 'links', j ->> 'total_km'
        FROM (SELECT CAST(readfile('out') AS TEXT) AS j)")" '2|1|111.195'
    sed s/geographical/pixel/ net >pixels && refuses 'no length' <pixels
}

test_what_the_model_lacks_is_reported() {
    printf 'A B 5\nB C\nC D\n' | refuses 'B - C, C - D' default_length_km
    convert --set network.default_length_km=9 <<<$'A B 5\nB C'
    expect_equal "$(<links)" 'source target km A B 5 B C 9'
    expect_text out '1 from default_length_km'
    printf 'A B 5\nA B 6\nB B 1\nB C 1\nC B 2\n' | convert --set network.simplify=yes
    expect_equal "$(<links)" 'source target km A B 6 B C 2'
    expect_text err 'A - B, B - B, B - C'
    convert <<<'{"nodes": [{"id": 0}, {"id": 1}, {"id": 2}], "links": [{"src": 0, "dst": 1, "length": 5, "slots": 80},
        {"src": 1, "dst": 0, "length": 5, "slots": 90}]}'
    expect_text err 'from 80 to 90 slots' 'left out: 2'
}

# The share of the logged requests that go from one node to another, in percent.
share_of() {
    sql out.db "SELECT round(100 * avg(source = '$1' AND target = '$2')) FROM requests"
}

# run_on_four_nodes SETTING...
run_on_four_nodes() {
    local settings=() setting
    for setting in network.topology=ring-4 traffic.loads=5 run.requests=4e4 run.replications=1 \
        output.log_requests=all "$@"; do
        settings+=(--set "$setting")
    done
    rm -f out.db
    eonsim run study.ini -q -o out.db "${settings[@]}"
}

test_a_matrix_weighs_ordered_pairs() {
    write_study
    sed -i 13,15d study.ini
    printf '0 6 0 0\n1 0 0 0\n0 0 0 3\n0 0 0 0\n' >bare
    printf 'Traffic\n\nto;from;weight\n2;1;2,5\n2;1;3,5\n1;2;1\n4;3;3\n' >pairs
    printf ',4,3,2,1\n1,0,0,6,0\n2,,,,1\n3,3\n4,0,0,0,0\n' >named
    local form
    for form in bare pairs named; do
        run_on_four_nodes "traffic.matrix=$form"
        expect_equal "$(share_of 1 2) $(share_of 2 1) $(share_of 3 4)" '60.0 10.0 30.0'
    done
    printf '0 1\n1 0\n' >small
    expect_status 2 eonsim run study.ini --set traffic.matrix=small
    expect_text err '2 by 2' '14 nodes'
    printf '1 2 1\n0 1 1\n' >zero
    expect_status 2 eonsim run study.ini --set traffic.matrix=zero
    expect_text err zero:2: "no node '0'" 'from 1 to 14'
}

test_hubs_follow_their_formula() {
    write_study
    sed -i 13,15d study.ini
    run_on_four_nodes 'traffic.hubs=1, 3' traffic.hub_share=0.4
    # 0.4 * 0.4 / 0.6, 0.4 * 0.1 / 0.6 and 0.1 * 0.1 / 0.9
    expect_equal "$(share_of 1 3) $(share_of 1 2) $(share_of 2 4)" '27.0 7.0 1.0'
    expect_status 2 eonsim run study.ini --set 'traffic.hubs=1, 2, 3' --set traffic.hub_share=0.4
}

test_an_exported_trace_replays_to_the_same_decisions() {
    write_study
    local options=(--set run.warmup=0 --set output.log_requests=all --set run.replications=1 --set traffic.loads=90
        --set run.requests=3000 --set 'strategy.fixed.allocator=fs, rf' --set strategy.best.routing=priced)
    local decisions='SELECT strategy, seq, outcome, path, first_slot FROM runs JOIN requests ON run_id = id ORDER BY 1, 2'
    eonsim run study.ini -q -o first.db "${options[@]}"
    sql -csv -header first.db 'SELECT * FROM requests WHERE run_id = 1' >all.csv
    sql first.db 'SELECT arrival, holding, source, target, gbps FROM requests WHERE run_id = 1' |
        tr '.|' ',;' | iconv -t UTF-16 >german.csv
    eonsim run study.ini -q -o again.db "${options[@]}" --set traffic.trace=all.csv
    expect_equal "$(sql again.db "$decisions" | cksum)" "$(sql first.db "$decisions" | cksum)"
    expect_status 0 eonsim run study.ini -o again.db "${options[@]}" --set traffic.trace=german.csv
    expect_text err '0 runs to make'
}

test_a_trace_has_ties_and_requests_out_of_reach() {
    write_study
    printf 'A B 100\nB C 5000\n' >net.txt
    printf '%s\n' 1000,2,A,B,400 1001,1,A,B,400 1002,inf,A,B,400 1003,1,A,C,400 1004,0,B,A,400 1004,1,B,A,400 >trace.csv
    local run=(eonsim run study.ini -o out.db --set network.topology=net.txt --set network.slots=6
        --set traffic.trace=trace.csv --set run.requests=6)
    expect_status 0 "${run[@]}"
    expect_equal "$(sql out.db 'SELECT DISTINCT group_concat(outcome) FROM requests GROUP BY run_id')" \
        accepted,spectrum,accepted,reach,accepted,accepted
    expect_equal "$(sql out.db 'SELECT DISTINCT replication, utilization FROM runs')" '1|0.25'
    local bad
    for bad in '999,1,A,B,400:sort the trace' '2000,1,A,D,400:no node' '2000,1,A,B,40:no rate of 40' \
        '2000,-1,A,B,400:out of range' '2000,1,A,A,400:to itself' '2000,1,A,B:4 fields'; do
        sed -i "7,\$d" trace.csv
        echo "${bad%:*}" >>trace.csv
        expect_status 2 "${run[@]}"
        expect_text err trace.csv:7: "${bad#*:}"
    done
}

test_a_trace_may_have_a_rate_that_the_matrix_rules_out() {
    printf 'A B 100\nB C 100\n' >net.txt
    echo 'A C 1' >matrix.txt
    printf 'arrival,holding,source,target,gbps\n0,5,A,B,10\n1,1,A,B,10\n3,9,A,B,10\n4,1,A,C,40\n' >trace.csv
    printf '[network]\ntopology = net.txt\nslots = 8\n[traffic]\nmatrix = matrix.txt\ntrace = trace.csv
[rate.10]\nwidth_ghz = 12.5\nreach_km = 100\n[rate.40]\nwidth_ghz = 50\n[strategy.s]\nrouting = ksp\n' >rare.ini
    eonsim run rare.ini -o out.db
    expect_equal "$(sql out.db 'SELECT narrowest_block, blocked FROM scenarios, runs')" '1|0'
    sed -i 1s/gbps/bitrate_mbps/ trace.csv
    expect_status 2 eonsim run rare.ini
    expect_text err 'trace.csv:1:' 'not in Gb/s'
}

test_a_square_matrix_names_its_wrong_node() {
    write_study
    printf 'Bonn Mainz 1\nMainz Trier 1\nTrier Ulm 1\n' >net.txt
    printf ',Bonn,Mainz,Trier,Ulm\nBonn,0,1,1,1\nMains,1,0,1,1\nTrier,1,1,0,1\nUlm,1,1,1,0\n' >matrix.csv
    expect_status 2 eonsim run study.ini --set network.topology=net.txt --set traffic.matrix=matrix.csv
    expect_text err 'matrix.csv:3:' "did you mean 'Mainz'"
}

run_tests
