#!/usr/bin/env bash
# Topologies as tables and workbooks: what they state is used or reported, and what cannot be read
# does not pass for a zero, a comment or a node.
source "$(dirname "$0")/../support/inputs.sh"

test_units_wherever_they_are_stated() {
    printf 'source,target,length,unit\nA,B,70000,m\nB,C,30,km\nC,D,10,mi\n' | reads_as 'A B 70 B C 30 C D 16.09344'
    printf 'source,target,length_m\nA,B,70000\n' | reads_as 'A B 70'
    printf 'A B 70000 m\nB C 30 km\n' | reads_as 'A B 70 B C 30'
    printf 'source,target,length,unit\nA,B,7,furlong\n' | reads_as 'A B 7' 'not used: unit furlong'
    printf 'source,target,km,unit\nA,B,7,m\n' | refuses net:2: 'two different units'
}

test_lengths_that_no_network_has() {
    printf 'A B 70000\nB C 30000\n' | reads_as 'A B 70000 B C 30000' 'any fibre network' metres
    printf '0 40 99999\n40 0 60\n99999 60 0\n' | reads_as '1 2 40 1 3 99999 2 3 60' net:1: 'no link' '1 - 3'
    printf 'A B 40\nB C 60\nA C 9999\n' | reads_as 'A B 40 A C 9999 B C 60' net:3: 'A - C'
    printf 'A B 0\nB C 60\n' | reads_as 'A B 0 B C 60' net:1: '0 km'
    printf 'from\tto\tkm\nA\tB\t1.250\nB\tC\t500\nC\tA\t2.300\n' | reads_as 'A B 1.25 A C 2.3 B C 500' net:2: 4,050
}

test_a_spreadsheets_errors_are_no_comments() {
    local value
    for value in '#REF!' '#N/A' '#VALUE!' '#DIV/0!' '#NAME?' '#BEZUG!'; do
        printf 'source,target,km\nA,B,1\n%s,C,2\n' "$value" | refuses net:3: "$value"
        printf 'source,target,km\nA,B,1\nB,%s,2\n' "$value" | refuses net:3: "$value"
        printf 'A B 1\nB C %s\n' "$value" | refuses net:2: "$value"
        printf '0,1,1\n%s,0,1\n1,1,0\n' "$value" | refuses net:2: "$value"
    done
    printf 'A B 1\n#B C 2\n# a note\n' | reads_as 'A B 1'
}

test_totals_and_row_numbers_are_no_nodes() {
    printf ',X,Y,Z,Sum\nX,0,10,20,30\nY,10,0,40,50\nZ,20,40,0,60\nSum,30,50,60,\n' |
        reads_as 'X Y 10 X Z 20 Y Z 40' "row 'Sum'" "column 'Sum'"
    printf 'source,target,km\nA,B,10\nB,C,20\nTotal,,30\n' | reads_as 'A B 10 B C 20' net:4: Total
    printf 'Nr,Site 1,Site 2,km\n1,3,2,40\n2,1,3,10\n' | reads_as '1 3 10 2 3 40'
    printf 'Link,Node A,Node Z,Distance (km)\nS1,A,B,40\nS2,B,C,10\n' | reads_as 'A B 40 B C 10'
    printf 'node_a,node_z\nA,B\n' | convert --set network.default_length_km=3
    expect_equal "$(<links)" 'source target km A B 3'
}

test_titles_and_comments_that_may_be_more() {
    printf 'Port A Port B 30\nB C 10\nC D 20\n' | reads_as 'B C 10 C D 20' 'net:1: this line is taken for a title'
    printf 'A B 30\nB,C,10\nC,D,20\nD,E,5\n' | reads_as 'B C 10 C D 20 D E 5' 'net:1: this line is taken for a title'
    printf 'Link,source,target,km\n#1,A,B,30\n2,B,C,10\n' | reads_as 'B C 10' net:2: "'#1'"
    printf 'All in miles\nsource,target,length\nA,B,30\n' | reads_as 'A B 30' 'net:1: this line seems to give a unit'
    printf '# from miles, in km\nOur network of 2024\nA B 30\n' | reads_as 'A B 30'
    printf '4\n5\nA B 30\nB C 10\n' | reads_as 'A B 30 B C 10' 'cut short'
    printf 'source,target,weight\nA,B,1\n' | reads_as 'A B 1' 'every weight is 1'
}

test_unused_columns_are_named() {
    printf 'source,target,km,capacity,note\nA,B,10,400,"leased,\nold"\nB,C,20,100,\n' |
        reads_as 'A B 10 B C 20' "'capacity' is not used"
    expect_equal "$(wc -l <err)" 1
}

test_matrices_from_programs() {
    printf 'function d = lengths\nd = [0 40 Inf; %% from 1\n40 0 60;\nInf 60 0];\nend\n' | reads_as '1 2 40 2 3 60'
    printf '[[0, 40, 0],\n [40, 0, 60],\n [0, 60, 0]]\n' | reads_as '1 2 40 2 3 60'
    printf 'array([[0, 40],\n       [40, 0]])\n' | reads_as '1 2 40'
    printf 'd = 10 * [0 4; 4 0];\n' | refuses expression
    printf 'd = [0 4; 4 0] / 2;\n' | refuses expression
    printf '1.0e+03 *\n\n0 1.5\n1.5 0\n' | refuses net:1: factor
    printf '0 1 2 3\n1 0 40 0\n2 40 0 60\n3 0 60 0\n' | convert
    expect_warnings "the nodes' numbers"
    printf 'node 1 2 3\n1 0 40 0\n2 40 0 60\n3 0 60 0\n' | reads_as '1 2 40 2 3 60'
    printf "A B {'weight': 40}\nB C {'weight': 60}\n" | reads_as 'A B 40 B C 60'
}

# Along the equator, a degree is 111.195 km.
test_positions() {
    printf 'From,To,From Lat,From Lon,To Lat,To Lon\nA,B,0,10,0,11\n' | reads_as 'A B 111.195'
    printf 'from,to\nA,Port B\n# position: A 0 10\n# position: "Port B" 0 12\n' | reads_as 'A Port B 222.39'
    printf 'Site,Longitude,Latitude\nA,10,0\nPort B,13,0\nC,14,0\n' >sites.csv
    printf 'from,to\nA,Port B\n' | convert --set network.positions=sites.csv
    expect_text links 333.585
    refuses network.positions <sites.csv
    printf 'Site,lat,lon,E/W\nA,0,10,W\n' >sites.csv
    expect_status 2 eonsim topology nsfnet --set network.positions=sites.csv
    expect_text err "'E/W'"
}

test_a_workbook_is_a_table() {
    write_workbook net.xlsx Main 'Our network\n\n,source,target,km\n,A,B,=20*2:40\n,B,C,60.5' Spare 'X,Y,7'
    reads_as 'A B 40 B C 60.5' "only the first, 'Main'" <net.xlsx
    expect_status 0 eonsim topology 'net.xlsx#spare' -o converted
    expect_text converted 'X Y 7'
    expect_status 2 eonsim topology 'net.xlsx#Spar'
    expect_text err Spare
    write_workbook net.xlsx Notes 'a,b,c,d,e\nf' Links 'X,Y,7'
    refuses '#SHEET' Links <net.xlsx
    write_workbook net.xlsx Main 'source,target,km\nA,B,1\n\n#REF!,C,2'
    refuses :4: '#REF!' <net.xlsx
    write_workbook net.xlsx Main 'A,B,=1+1:'
    refuses UNCALCULATED <net.xlsx
    head -c 300 net.xlsx | refuses 'cut short'
    printf '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1' | refuses '(.xls)' 'save it as .xlsx'
}

test_a_workbook_of_nodes_and_links() {
    write_workbook net.xlsx Nodes '\nCity,Latitude,Longitude,Type\nA,1,1,ROADM\nhut,1,2,ILA\nB,1,3,ROADM\nC,1,4,ROADM' \
        Links ',,east\nNode A,Node Z,Distance (km)\nA,hut,70\nB,hut,50\nB,C,30'
    reads_as 'A B 120 B C 30' 'not of the type ROADM' hut <net.xlsx
}

test_every_kind_of_table_may_be_a_sheet() {
    write_workbook all.xlsx Net 'A,B,10\nB,C,10' Sites 'name,lat,lon\nA,1,1\nB,1,2\nC,2,2' Mix ',A,B,C\nA,0,0,1\nB,0,0,0\nC,1,0,0' \
        Trace 'arrival,holding,source,target,gbps\n0,2,A,B,100\n1,2,B,C,400' Demands 'source,target,slots\nA,C,3\nB,C,4'
    write_study
    local run=(eonsim run study.ini -q --set 'network.topology=all.xlsx#Net' --set 'network.positions=all.xlsx#Sites')
    "${run[@]}" -o mix.db --set 'traffic.matrix=all.xlsx#Mix'
    expect_equal "$(sql mix.db 'SELECT DISTINCT source || target FROM requests ORDER BY 1' | xargs)" 'AC CA'
    "${run[@]}" -o trace.db --set 'traffic.trace=all.xlsx#Trace' --set run.requests=2
    expect_equal "$(sql trace.db 'SELECT gbps FROM requests WHERE run_id = 1' | xargs)" '100.0 400.0'
    printf '[network]\ntopology = all.xlsx#Net\n[demands]\nfile = all.xlsx#Demands\n' >plan.ini
    eonsim plan plan.ini -o plan.db
    expect_equal "$(sql plan.db 'SELECT DISTINCT max_slot FROM plans')" 7
}

run_tests
