#!/usr/bin/env bash
# The files of other programs: GML, GraphML, JSON, Net2Plan and DIMACS.
source "$(dirname "$0")/../support/inputs.sh"

# gnpy SPAN_PARAMS...: ROADMs A and B with those spans between them each way, and a fibre from a
# transceiver if $access is set.
gnpy() {
    local elements='{"uid":"A","type":"Roadm"},{"uid":"B","type":"Roadm"}' connections='' way at count
    for way in AB BA; do
        at=${way:0:1} count=0
        for params; do
            count=$((count + 1))
            elements+=",{\"uid\":\"$way$count\",\"type\":\"Fiber\",\"params\":{$params}}"
            connections+=",{\"from_node\":\"$at\",\"to_node\":\"$way$count\"}"
            at=$way$count
        done
        connections+=",{\"from_node\":\"$at\",\"to_node\":\"${way:1}\"}"
    done
    if [[ -n ${access:-} ]]; then
        elements+=',{"uid":"T","type":"Transceiver"},{"uid":"drop","type":"Fiber","params":{"length":9}}'
        connections+=',{"from_node":"T","to_node":"drop"},{"from_node":"drop","to_node":"A"}'
    fi
    echo "{\"elements\":[$elements],\"connections\":[${connections:1}]}"
}

test_gnpy() {
    gnpy '"length":"70.0"' '"length":5000,"length_units":"m"' | reads_as 'A B 75'
    gnpy '"length":70' '' | refuses "span 'AB2'"
    gnpy '"length":70' '"length":"long"' | refuses "span 'AB2'" long
    access=yes gnpy '"length":70' | reads_as 'A B 70' 'not between two ROADMs' drop
    echo "{\"gnpy-api:api\":{\"gnpy-network-topology:topology\":$(gnpy '"length":"70"')}}" | reads_as 'A B 70'
}

test_graphml_defaults() {
    reads_as 'A B 90 B C 5' <<'XML'
<graphml><key id="l" attr.name="length"><default>90</default></key>
<key id="w" for="edge" attr.name="weight"><default>1</default></key>
<graph edgedefault="undirected"><node id="A"/><node id="B"/><node id="C"/>
<edge source="A" target="B"/><edge source="B" target="C"><data key="l">5</data></edge></graph></graphml>
XML
}

test_nodes_at_one_place() {
    local nodes='node [ id 0 label "A" Latitude 40 Longitude 3 ] node [ id 1 label "B" Latitude 40 Longitude 3 ]'
    echo "graph [ $nodes edge [ source 0 target 1 ] ]" | reads_as 'A B 0' '0 km' 'A - B'
    echo "graph [ $nodes edge [ source 0 target 1 dist 0.0 ] ]" | reads_as 'A B 0' '0 km'
}

test_what_networkx_writes() {
    echo '{"nodes":[{"id":"A","size":NaN},{"id":"B"}],"links":[{"source":"A","target":"B","length":4}]}' | reads_as 'A B 4'
    echo '{"nodes":[{"id":"A"},{"id":"B"}],"links":[{"source":"A","target":"B","length":NaN}]}' | refuses 'A - B'
    echo '{"nodes":[{"id":[0,0]},{"id":[0,1]}],"links":[{"source":[0,0],"target":[0,1],"length":4}]}' | convert
    expect_text links '"(0, 0)","(0, 1)",4'
    echo 'graph [ node [ id 0 label "A" Latitude NAN Longitude NAN ] node [ id 1 label "B" ]
        edge [ source 0 target 1 length 4 ] ]' | reads_as 'A B 4'
    echo '{"nodes":[{"id":"A","pos":[10,0]},{"id":"B","pos":[11,0]}],"links":[{"source":"A","target":"B"}]}' |
        reads_as 'A B 111.195' 'pos is read as longitude, latitude'
}

test_what_other_simulators_write() {
    echo '{"elements":{"nodes":[{"data":{"id":"A"}},{"data":{"id":"B"}}],
        "edges":[{"data":{"source":"A","target":"B","km":8}}]}}' | reads_as 'A B 8'
    echo '{"links":[{"source":"A","target":"B","weight":2,"properties":{"length":8}}]}' |
        reads_as 'A B 2' 'a length inside properties'
    echo '{"nodes":[{"name":"1"},{"name":"2"}],"links":[{"source":"1","destination":"2","size":650.0}]}' | reads_as '1 2 650'
    echo '{"nodes":[{"id":0},{"id":1}],"links":[{"src":0,"dst":1,"length":9,"slots":{"C":300,"L":400}}]}' |
        reads_as '0 1 9' 'C 300, L 400' network.link_slots
    reads_as 'A B 75' <<'XML'
<network version="6"><node id="7" name="A"/><node id="8" name="B"/><layer id="1">
<link id="9" originNodeId="7" destinationNodeId="8" lengthInKm="75"/>
<link id="10" originNodeId="8" destinationNodeId="7" lengthInKm="75"/></layer></network>
XML
}

# colours GRAPH SLOTS [WARNING]...
colours() {
    printf '%b' "$1" >graph.col
    printf '[demands]\nconflict_graph = graph.col\n[plan]\nmethods = search\ntime_limit_s = 0.2\n' >plan.ini
    rm -f plan.db
    expect_status 0 eonsim plan plan.ini -o plan.db
    expect_equal "$(sql plan.db 'SELECT max_slot FROM plans')" "$2"
    expect_warnings "${@:3}"
}

test_dimacs_graphs_as_they_are_published() {
    colours 'p edge 2 1\ne 1 2 5\n' 7
    colours 'p band 2 1\ne 1 2 5\n' 6
    colours 'p band 2 3\ne 1 1 9\ne 1 2 5\ne 2 2 9\n' 6
    colours 'p band 2 3\ne 1 1 9\ne 1 2 2\ne 2 2 9\nn 1 2\nn 2 1\n' 10 multicolouring
    colours 'p edge 3 6\ne 1 2\ne 2 3\ne 1 3\n' 3 'each twice'
    colours 'p edges 3 2\ne 0 1\ne 1 2\n' 2 'count from 0'
    colours 'p edge 2 2 7\ne 1 1\ne 1 2\n' 2 "'7'" 'conflicts with itself'
    printf 'p edge 3 2\ne 0 1\ne 1 3\n' >graph.col
    expect_status 2 eonsim plan plan.ini
    expect_text err graph.col:3: 'vertex 0 on line 2'
}

run_tests
