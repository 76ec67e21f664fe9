#!/usr/bin/env bash
# plan and conflicts, from their input to their output.
source "$(dirname "$0")/../support/harness.sh"

# write_plan TOPOLOGY DEMAND_KEYS [PLAN_KEYS]
write_plan() {
    printf '[network]\ntopology = %s\nguard_slots = 1\n[demands]\n%b\n[plan]\n%b\n' "$1" "$2" "${3:-}" >plan.ini
}

# A value from the JSON in the file `out`.
json() {
    sql :memory: "SELECT readfile('out') ->> '\$.$1'"
}

# rejects_file TEXT WORDS...
rejects_file() {
    printf '%b' "$1" >in.txt
    expect_status 2 eonsim plan plan.ini -o bad.db
    expect_text err "${@:2}"
    [[ ! -e bad.db ]]
}

test_json_and_the_database_hold_the_plan() {
    printf 'source,target,slots,path\n4,1,3,\n1,4,2,1 3 2 4\n' >demands.csv
    write_plan nsfnet 'file = demands.csv' 'methods = blsa'
    expect_status 0 eonsim plan plan.ini --json
    expect_equal "$(json 'results[0].lightpaths[1]')" \
        '{"id":1,"source":"1","target":"4","path":["1","3","2","4"],"first_slot":0,"slots":2}'
    expect_equal "$(json 'results[0].max_slot') $(json 'results[0].total_slots') $(json 'results[0].optimal')" '3 12 1'
    eonsim plan plan.ini
    expect_equal "$(sql results/plan.db 'SELECT method, max_slot, path FROM plans JOIN lightpaths ON plan_id = plans.id')" \
        'blsa|3|["4","2","1"]
blsa|3|["1","3","2","4"]'
}

test_demand_files_as_people_write_them() {
    printf 'source,target,km\nNew York,Wilkes-Barre,1\nWilkes-Barre,York,1\nYork,New York,1\n' >net.csv
    write_plan net.csv 'file = in.txt' 'methods = spsr'
    local text
    for text in 'New York,York,2,New York Wilkes-Barre York\n' \
        '\xef\xbb\xbfMy demands\r\n\r\nid;Route;Slots;To;From\r\n7;New York->Wilkes-Barre->York;2,0;York;New York\r\n' \
        'source,target,slots,path\nNew York,York,2,"[""New York"",""Wilkes-Barre"",""York""]"\n'; do
        printf '%b' "$text" >in.txt
        expect_status 0 eonsim plan plan.ini --json
        expect_equal "$(json 'results[0].lightpaths[0].path') $(json 'results[0].max_slot')" '["New York","Wilkes-Barre","York"] 2'
    done
    write_plan ring-4 'file = in.txt' 'methods = spsr'
    printf '0 0 3 0\n1 0 0 0\n0 0 0 0\n0 0 0 0\n' >in.txt
    expect_status 0 eonsim plan plan.ini --json
    expect_equal "$(json 'results[0].lightpaths[0].slots') $(json 'results[0].lightpaths[1].source')" '3 2'
}

test_bad_demands_name_their_line() {
    printf 'A B 1\nB C 1\nD E 1\n' >net.txt
    write_plan net.txt 'file = in.txt'
    rejects_file 'A,B,1\nA,Q,1\n' 'in.txt:2:' "no node 'Q'"
    rejects_file 'Q,R,1\n' 'in.txt:1:' "no node 'Q'"
    rejects_file 'A,B,1\nA,E,1\n' 'in.txt:2:' 'no route from A to E'
    rejects_file 'A,C,1,A C\n' 'in.txt:1:' 'no link joins A and C'
    rejects_file 'A,C,1,A B\n' 'in.txt:1:' 'does not run from A to C'
    rejects_file 'A,C,1,A B A B C\n' 'in.txt:1:' 'visits A twice'
    rejects_file 'A,C,1,A X C\n' 'in.txt:1:' "no node 'X'"
    rejects_file 'A,B,1\nA,C,0\n' 'in.txt:2:' 'positive'
    rejects_file 'A,C,-2\n' 'in.txt:1:' 'positive'
    rejects_file 'A,C,1.5\n' 'in.txt:1:' 'whole number'
    rejects_file 'A,A,1\n' 'in.txt:1:' 'to itself'
    rejects_file 'A,B,1\nA,C\n' 'in.txt:2:' 'has no slots'
    rejects_file 'source,target,gbps\nA,B,100\n' 'in.txt:1:' 'no column of slots'
    rejects_file 'City A,City B,Gbps\nA,B,100\n' 'in.txt:1:' 'only problem = protection'
    expect_status 2 eonsim run plan.ini
    expect_text err "'eonsim plan'"
    rejects_file 'source,target,slots\n' 'no demands'
    write_plan net.txt 'uniform_slots = 1'
    rejects_file '' 'plan.ini:5:' 'no route from A to D'
}

test_units_of_demands_and_betas() {
    [[ $EONSIM_HAS_CBC == true ]] || skip "it needs CBC"
    printf 'Traffic in Tb/s\nsource,target,size,beta (%%)\n1,2,100,20\n' >demands.csv
    printf '[network]\ntopology = ring-4\n[modulation.m]\nbits_per_hz = 4\n[demands]\nfile = demands.csv
[plan]\nproblem = protection\n' >plan.ini
    expect_status 0 eonsim plan plan.ini -o plan.db
    expect_text err 'demands.csv:1: this line seems to give a unit'
    expect_equal "$(sql plan.db 'SELECT gbps, beta FROM demands')" '100.0|0.2'
}

test_bad_graphs_and_configs() {
    printf '[demands]\nconflict_graph = in.txt\n' >plan.ini
    rejects_file 'e 1 2\n' 'in.txt:1:' 'p edge'
    rejects_file 'p edge 2 1\ne 1 3\n' 'in.txt:2:' 'from 1 to 2'
    rejects_file 'p edge 3 3\ne 1 2\n' 'in.txt:1:' 'cut short'
    rejects_file 'p edge 2 1\ne 1 2 1\ne 2 1 4\n' 'in.txt:3:' 'line 2'
    rejects_file 'p edge 2 1\nn 1 0\ne 1 2\n' 'in.txt:2:' 'slots'
    rejects_file 'p edge 999999999 0\n' 'in.txt:1:' 250000
    write_plan ring-4 'uniform_slots = 1\nrandom = 4'
    rejects_file '' 'plan.ini:6:' 'keep one'
    write_plan ring-4 'uniform_slots = 1' 'methods = greedy'
    rejects_file '' 'plan.ini:7:' 'use spsr, blsa, search, ilp'
    write_plan conus 'random = 10000' 'methods = spsr, ilp'
    rejects_file '' 'plan.ini:7:' 'too large' 'variables' 'use the method search'
    write_study
    expect_status 2 eonsim run study.ini --set network.guard_slots=shared-links
    expect_status 2 eonsim run study.ini --set strategy.fixed.routing=split --set 'strategy.fixed.split=0.5, 0.2'
    expect_text err 'add up to 1'
}

test_cbc_solves_an_exported_model_to_the_same_optimum() {
    [[ $EONSIM_HAS_CBC == true ]] || skip "it needs CBC"
    local keys ending settings
    for keys in network.guard_slots=1 network.guard_slots=shared-links plan.objective=total plan.problem=dsa; do
        write_plan six-node 'random = 8' 'methods = ilp\ntime_limit_s = 100'
        settings=(--set "$keys" --json)
        for ending in lp mps; do
            expect_status 0 eonsim plan plan.ini "${settings[@]}" --export-model "model.$ending"
            expect_equal "$(json 'results[0].optimal')" 1
            cbc "model.$ending" solve >solved
            expect_text solved 'Optimal solution found'
            expect_equal "$(awk '/^Objective value/ { print $3 + 0 }' solved)" "$(json 'results[0].lower_bound')"
        done
    done
}

test_a_time_limit_or_a_signal_returns_the_best_so_far() {
    [[ $EONSIM_HAS_CBC == true ]] || skip "it needs CBC"
    write_plan nsfnet 'random = 60' 'objective = total\nmethods = ilp, spsr\ntime_limit_s = 0.5'
    expect_status 0 eonsim plan plan.ini --json
    expect_equal "$(json 'results[0].stopped_by') $(json 'results[0].optimal')" 'time_limit 0'
    # The interruption comes when the database is there, and so the work has begun.
    "$EONSIM" plan plan.ini --json --set plan.time_limit_s=1000 -o stopped.db >out &
    wait_until sql -readonly stopped.db 'SELECT * FROM plans'
    sleep 0.5
    kill -TERM $!
    local status=0
    wait $! || status=$?
    expect_equal "$status $(json 'results[0].stopped_by') $(json 'results[1]')" '143 interrupt '
    expect_equal "$(sql stopped.db 'SELECT count(*), gap > 0 FROM plans JOIN lightpaths ON plan_id = plans.id')" '60|1'
}

test_the_database_keeps_the_better_plan_and_merges() {
    write_plan nsfnet-21 'uniform_slots = 1' 'methods = search'
    eonsim plan plan.ini -o a.db
    sql a.db 'UPDATE plans SET max_slot = 24'
    expect_status 0 eonsim plan plan.ini -o a.db
    expect_text err 'keeps a better result'
    eonsim plan plan.ini --set plan.methods=spsr,search -o b.db
    eonsim conflicts plan.ini --set conflicts.trials=2 -o b.db
    eonsim merge all.db a.db b.db b.db
    expect_equal "$(sql all.db 'SELECT method, max_slot, count(*) FROM plans JOIN lightpaths ON plan_id = plans.id GROUP BY 1;
                                SELECT scenario, count(*) FROM trials')" 'search|24|182
spsr|31|182
nsfnet-21 #2|1'
}

# write_protection TOPOLOGY DEMAND_KEYS PROTECTION_KEYS
write_protection() {
    write_plan "$1" "$2" "problem = protection\n[modulation.m]\nbits_per_hz = 4\nreach_km = 3\n[protection]\n$3"
}

test_bad_protection_input_is_named() {
    write_protection ring-4 'file = in.txt' ''
    rejects_file 'source,target,gbps,beta\n1,2,10,0.5\n1,3,10,1.5\n' 'in.txt:3:' 'beta from 1 to 3 is 1.5'
    write_protection ring-4 'uniform_gbps = 10' 'beta = -0.1'
    rejects_file '' 'plan.ini:12:' 'beta = -0.1 is out of range'
    write_protection ring-4 'uniform_gbps = 10' 'beta_matrix = in.txt'
    rejects_file '- 0 0\n0 - 0\n0 0 -\n' 'in.txt:1:' '3 by 3' '4 nodes'
    rejects_file '- 0 0 0\n0 - 0 0\n0 2 - 0\n0 0 0 -\n' 'in.txt:3:' 'beta from 3 to 2 is 2'
    write_protection ring-8 'uniform_gbps = 10' 'virtual_topology = in.txt'
    rejects_file '1 2\n1 5\n' 'in.txt:2:' 'beyond the reach'
    write_protection ring-4 'uniform_gbps = 10' 'virtual_degree = 1'
    rejects_file '' 'plan.ini:12:' 'two lightpaths out of 1'
    write_protection in.txt 'uniform_gbps = 10' ''
    rejects_file 'A B 1\nB C 1\nC A 1\nC D 1\n' 'from A to D' 'the link C - D'
    rejects_file 'A B 1\nB C 9\nC A 1\n' 'the link B - C is 9 km'
    write_protection ring-4 'uniform_slots = 1' ''
    rejects_file '' 'use uniform_gbps or file'
}

test_protected_plans_are_given_in_full() {
    [[ $EONSIM_HAS_CBC == true ]] || skip "it needs CBC"
    printf '1,2,100,25%%\n' >demands.csv
    write_protection ring-3 'file = demands.csv' 'scheme = dpp, pdpp-s'
    expect_status 0 eonsim plan plan.ini --json -o out.db
    expect_equal "$(json 'results[1].demands[0]')" \
        '{"id":0,"source":"1","target":"2","gbps":100,"beta":0.25,"alpha":0.5,"surviving_share":0.75}'
    expect_equal "$(json 'results[1].flows[0]') $(json 'results[1].lightpaths[0].modulation')" \
        '{"demand":0,"source":"1","target":"2","lightpath":0,"gbps":75} m'
    expect_status 0 eonsim plan plan.ini --details --set protection.scheme=pdpp --export-model joint.lp
    expect_text out 'kept in a cut' 'least kept: the least share' 'modulation'
    expect_equal "$(cbc joint.lp solve | awk '/^Objective value/ { print $3 + 0 }')" 2
    eonsim plan "$EONSIM_SOURCE/config/static/protection-nsfnet.ini" --set 'demands.uniform_gbps=20, 40' -o nsfnet.db
    eonsim plot nsfnet.db -o schemes.svg
    expect_text schemes.svg 'pdpp-s, heuristic' 'Mean demand'
    eonsim merge all.db out.db nsfnet.db
    eonsim report all.db -o report.html
    expect_text report.html 'saved on dpp' 'class="bars"' 'The demands of pdpp-s'
}

test_a_promise_that_cannot_be_kept_gives_no_plan() {
    [[ $EONSIM_HAS_CBC == true ]] || skip "it needs CBC"
    printf 'source,target,path\n1,2,1 2\n1,3,1 2 3\n3,2,3 2\n2,1,2 1\n' >given.csv
    printf '1,2,100\n' >demands.csv
    write_protection ring-3 'file = demands.csv' 'virtual_topology = given.csv'
    expect_status 1 eonsim plan plan.ini --json
    expect_equal "$(json results)" '[]'
    expect_status 2 eonsim plan plan.ini --set plan.methods=ilp
    expect_text err 'no plan keeps every promise'
}

test_conflicts_gives_its_json() {
    expect_status 0 eonsim conflicts "$EONSIM_SOURCE/config/static/conflicts.ini" --json \
        --set 'traffic.hubs=1, 7|none' --set conflicts.trials=2 --set conflicts.first_path_shares=0.7
    expect_equal "$(sql :memory: "SELECT readfile('out') ->> '\$[1].split', readfile('out') ->> '\$[0].trials[0].split'")" '[1,0]|[0.7,0.3]'
    write_plan ring-12 ''
    expect_status 0 eonsim conflicts plan.ini --json --set conflicts.trials=2
    [[ $(json 'theta[0][1]') == 0.43* && $(json p_min) == 0.23* && $(json 'trials[0].mufi_ci95') ]]
}

test_plans_and_trials_are_shown_and_drawn() {
    # shellcheck disable=SC2016 # Names that a shell, gnuplot or a browser might run.
    printf 'source,target,km\n<b>x,`touch pwned`,1\n<b>x,it'\''s,1\n`touch pwned`,it'\''s,1\n' >net.csv
    write_plan net.csv 'uniform_slots = 2'
    eonsim plan plan.ini -o out.db
    eonsim conflicts plan.ini --set conflicts.trials=2 -o out.db
    expect_status 0 eonsim show out.db
    expect_text out 'blsa' 'optimal split'
    expect_status 0 eonsim show out.db --csv --method search
    expect_equal "$(wc -l <out)" 2
    eonsim plot out.db -o spectrum.svg --script
    expect_text spectrum.svg 'touch pwned' 'search: 2 slots'
    eonsim plot out.db --metric mufi -o mufi.svg
    expect_text mufi.svg 'share a fibre'
    eonsim report out.db -o report.html
    expect_text report.html 'class="spectrum"' '&lt;b&gt;x' 'that each split needs' 'least possible: bounds'
    [[ ! -e pwned ]]
}

run_tests
