#!/usr/bin/env bash
# Input past each limit of docs/config.md, and deep nesting: refused quickly, in little memory.
source "$(dirname "$0")/../support/harness.sh"

# refuses WORDS ARGUMENT...: within 1 GiB and 20 s of processor time. The sanitizers need more of both.
refuses() {
    (
        [[ $EONSIM_SANITIZE != none ]] || ulimit -v 1048576 -t 20
        expect_status 2 eonsim "${@:2}" -o out.db
    )
    expect_text err "$1"
    [[ ! -e out.db ]]
}

# refuses_to_run WORDS OVERRIDE...
refuses_to_run() {
    local overrides=("${@:2}")
    write_study
    refuses "$1" run study.ini "${overrides[@]/#/--set=}"
}

refuses_to_plan() {
    local overrides=("${@:2}")
    printf '[network]\ntopology = conus\n[plan]\n' >plan.ini
    refuses "$1" plan plan.ini "${overrides[@]/#/--set=}"
}

repeat() {
    awk -v text="$1" -v times="$2" 'BEGIN { while (times-- > 0) printf "%s", text }'
}

test_networks() {
    seq 5000 | awk '{ print $1, $1 + 1, 10 }' >nodes.txt
    refuses_to_run 'limit of 4096 nodes' network.topology=nodes.txt
    expect_text err nodes.txt:4096:
    refuses_to_run ring-4096 network.topology=ring-5000
    awk 'BEGIN { for (a = 1; a <= 260; a++) for (b = 1; b < a; b++) print a, b, 10 }' >links.txt
    refuses_to_run 32000 network.topology=links.txt
    echo 'A B 100001' >long.txt
    refuses_to_run 100000 network.topology=long.txt
    refuses_to_run 16384 network.slots=16385
    refuses_to_run 16777216 network.topology=ring-600 network.slots=16384 network.slot_width_ghz=100 \
        wavebands.band_size=2
}

test_bands_and_cores() {
    local bands=(run "$EONSIM_SOURCE/config/multi-band.ini" --set=band.b{1..13}.slots=16384)
    refuses 'limit of 16' "${bands[@]}" --set band.b16.slots=1
    refuses_to_run 'from 1 to 64' network.cores=65
    refuses '1048576 on one' "${bands[@]}" --set network.cores=5
    refuses 'on 130 fibres' "${bands[@]}" --set network.cores=4 --set network.topology=ring-65
    refuses 33554432 run "$EONSIM_SOURCE/config/multi-core.ini" --set network.cores=64 --set network.slots=16384
    refuses 131072 run "$EONSIM_SOURCE/config/snr.ini" --set network.slot_width_ghz=0.1 --set band.C.slots=16384 \
        --set band.L.slots=100 --set band.L.start_thz=178
    printf '[network]\ntopology = ring-400\nmodes = modes.csv\n[traffic]\nloads = 1\n[strategy.s]\nrouting = ksp\n' >modes.ini
    { echo gbps,modulation,slots,reach_km; seq 257 | awk '{ print $1 ",m" $1 ",2,9000" }'; } >modes.csv
    refuses '256 modulations' run modes.ini --set network.cores=2
    { echo gbps,modulation,slots,reach_km; seq 1025 | awk '{ print $1 ",m,2," 9000 + $1 }'; } >modes.csv
    refuses '1024 different reaches' run modes.ini --set network.cores=2
    refuses 'within_reach keeps' run modes.ini --set strategy.s.within_reach=yes
}

test_survivability_and_bounds() {
    refuses_to_run 'shared protection keeps' network.topology=ring-4000 network.slots=320 strategy.fixed.protection=shared
    refuses '256 nodes' bounds study.ini --set network.topology=ring-257
    repeat $'1\n' 100001 >profile.txt
    refuses_to_run '100000 steps' traffic.profile=profile.txt
    { echo group,source,target; seq 100001 | sed 's/$/,1,2/'; } >groups.csv
    refuses_to_run '100000 lines' failures.risk_groups=groups.csv strategy.fixed.protection=dedicated
    sed -i '1002,$d' groups.csv
    expect_status 0 eonsim run study.ini --dry-run --set failures.risk_groups=groups.csv \
        --set strategy.fixed.protection=dedicated
    expect_equal "$(grep -c 'only this link' err)" 1
    expect_text err 'one of 1000 groups'
}

test_studies() {
    refuses_to_run 1000 strategy.fixed.k=1001
    refuses_to_run '1000 strategies' strategy.fixed.k=1:1000
    refuses_to_run '10000 scenarios' sweep.network.slots=100:300 sweep.run.seed=1:100
    refuses_to_run '10000000 runs' traffic.loads=1:9000:1 run.replications=1e6
    refuses_to_run requests run.requests=2e12
    refuses_to_run 32 rate.100.width_ghz=1:33:1
    write_study
    refuses '1 GiB' run study.ini --dry-run --set network.topology=ring-900 --set strategy.fixed.routing=mscl \
        --set network.slots=320
    refuses 4096 run "$EONSIM_SOURCE/config/benchmark.ini" --set traffic.bitrates_gbps=0.01:50:0.01
}

test_files() {
    repeat x 10001 >line.ini
    refuses 'too long' run line.ini
    refuses_to_run 'not a text file' network.topology=/dev/zero
    head -c 17M /dev/zero | tr '\0' '\n' >large.txt
    refuses_to_run 'larger than the limit' network.topology=large.txt
}

test_plans() {
    refuses_to_plan 250000 demands.random=250001
    refuses_to_plan '100000000 slots' demands.random=250000 demands.slots=1000
    refuses_to_plan 'too large' demands.uniform_slots=1 plan.methods=ilp
    local protection=(plan.problem=protection modulation.m.bits_per_hz=4)
    refuses_to_plan 200 "${protection[@]}" network.topology=ring-201 demands.uniform_gbps=1
    repeat $'1 2 1\n' 40001 >demands.txt
    refuses_to_plan 40000 "${protection[@]}" network.topology=ring-4 demands.file=demands.txt
    refuses_to_plan '512 links' plan.problem=waveband wavebands.band_size=2 network.topology=ring-513 demands.random=1
    refuses_to_plan '250000 lightpaths' plan.problem=waveband wavebands.band_size=2 demands.uniform_slots=50
    refuses '250000 paths' conflicts plan.ini --set conflicts.k=50
    expect_status 2 eonsim plan plan.ini --set plan.problem=dsa --set plan.methods=greedy \
        --set network.topology=ring-3 --set demands.random=20000
    expect_text err '20000000 pairs'
}

test_deep_nesting() {
    { echo 'graph ['; repeat 'a [ ' 1000000; } >deep.gml
    refuses_to_run 'ends inside' network.topology=deep.gml
    repeat '{"links":[' 1000000 >deep.json
    refuses_to_run depth network.topology=deep.json
    { echo '<graphml>'; repeat '<a>' 1000000; } >deep.xml
    refuses_to_run 'not well-formed' network.topology=deep.xml
    awk 'BEGIN { print "<!DOCTYPE graphml [<!ENTITY e0 \"many\">"
                 for (i = 1; i < 30; i++) printf "<!ENTITY e%d \"&e%d;&e%d;&e%d;\">\n", i, i - 1, i - 1, i - 1
                 print "]><graphml>&e29;</graphml>" }' >entities.xml
    refuses_to_run entit network.topology=entities.xml
}

run_tests
