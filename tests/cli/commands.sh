#!/usr/bin/env bash
# The commands, as a user meets them.
source "$(dirname "$0")/../support/harness.sh"

test_run_prints_a_table_and_show_repeats_it() {
    write_study
    expect_status 0 eonsim run study.ini
    expect_text out BBP SFR ACT fixed search ±
    expect_text err '12 runs to make' results/study.db
    eonsim show results/study.db | cmp - out
    expect_equal "$(ls results)" study.db
}

test_quiet_leaves_only_the_results() {
    write_study
    expect_status 0 eonsim run study.ini --quiet --set rate.400.reach_km=9000
    [[ -s out && ! -s err ]]
}

test_dry_run_writes_nothing() {
    write_study
    expect_status 0 eonsim run study.ini --dry-run
    expect_text out 'network.slots = 40' 'search: allocator=ff cost=lbr' '12 runs to make'
    [[ ! -e results ]]
    eonsim run study.ini -q --set run.replications=1
    expect_status 0 eonsim run study.ini --dry-run
    expect_text out '8 runs to make'
}

test_show_exports_csv_and_json() {
    write_study
    sed -i 's/strategy.fixed/strategy.=a,"b"/' study.ini
    eonsim run study.ini -q -o out.db
    eonsim show out.db --csv >summary.csv
    eonsim show out.db --json >summary.json
    expect_text summary.csv "\"'=a,\"\"b\"\"\""
    expect_equal "$(sql out.db '.import --csv --schema temp summary.csv csv' \
        'SELECT count(*) FROM csv JOIN summary s ON s.load = csv.load AND abs(s.bbp - csv.bbp) < 1e-15')" 4
    expect_equal "$(sql out.db "SELECT count(*) FROM json_each(readfile('summary.json')) JOIN summary
        ON strategy = value ->> 'strategy' AND abs(bbp - (value ->> 'bbp')) < 1e-15")" 4
}

test_no_blocking_is_shown_as_a_bound() {
    write_study
    expect_status 0 eonsim run study.ini --set traffic.loads=0.1 --set rate.400.share=0 -o out.db
    expect_text out '< 0.00050' 'upper bound'
}

test_traffic_that_differs_from_the_stated_load_is_explained() {
    write_study
    printf 'A B 100\nB C 100\nD E 100\n' >net.txt
    expect_status 0 eonsim run study.ini --set network.topology=net.txt --set traffic.holding=truncated
    expect_text err warning disconnected
    expect_text out '24 of 40 combinations' 0.687
}

test_input_paths_start_from_the_config() {
    mkdir study
    (cd study && write_study && echo 'A B 5' >net.txt && sed -i s/nsfnet/net.txt/ study.ini)
    expect_status 0 eonsim run study/study.ini
    expect_text out '2 nodes, 1 link,'
}

test_a_search_past_its_budget_fails_and_is_not_blocking() {
    write_study
    expect_status 1 eonsim run study.ini -o out.db --set strategy.search.routing=spv \
        --set strategy.search.search_budget=20
    expect_text err 'budget of 20' '6 of 12 runs failed'
    expect_equal "$(sql out.db 'SELECT strategy, count(*) FROM runs GROUP BY 1')" 'fixed|6'
}

test_a_terminal_gets_a_bar_and_a_pipe_does_not() {
    write_study
    local command="'$EONSIM' run study.ini --set run.requests=1e9 -j 1"
    TERM=xterm script -qec "timeout --foreground 1.5 $command" /dev/null >terminal.txt || true
    expect_text terminal.txt '[#' 'runs, ' ' left' $'\033[K'
    timeout 1 sh -c "exec $command" 2>pipe.txt || true
    expect_equal "$(tr -cd '\r\033' <pipe.txt)" ''
}

test_help_version_and_lists() {
    expect_status 0 eonsim --version
    expect_text out 'eonsim 0.'
    expect_status 0 eonsim --help
    local command commands
    mapfile -t commands < <(awk '/^  [a-z]/ { print $1 }' out)
    for command in "${commands[@]}"; do
        expect_status 0 eonsim "$command" --help
        expect_text out "usage: eonsim $command"
    done
    expect_status 0 eonsim list
    expect_text out sfps lbr 'adaptive segmentation' network.slots
    expect_equal "$(eonsim list topologies | awk 'NR > 1 { printf "%s:%s:%s ", $1, $2, $3 }')" \
        'usnet:24:43 usnet-long:24:43 nsfnet:14:22 nsfnet-21:14:21 cost239:11:26 cost239-ptrnet:11:26 jpn48:48:82 conus:75:99 six-node:6:8 ring-N:N:N '
}

test_a_large_network_runs() {
    write_study
    expect_status 0 eonsim run study.ini --set network.topology=ring-2000 --set network.slots=4096 \
        --set run.requests=50 --set run.warmup=0 --set run.replications=1 --set traffic.loads=50
    expect_text out '2000 nodes, 2000 links, 4096 slots'
}

test_too_few_descriptors_for_the_threads() {
    write_study
    (
        ulimit -n 32
        expect_status 1 eonsim run study.ini -j 64 --set run.replications=20
    )
    expect_text err 'fewer threads'
}

run_tests
