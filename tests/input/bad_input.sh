#!/usr/bin/env bash
# Bad input gives its file, line, cause and remedy, exit status 2, and no database.
source "$(dirname "$0")/../support/harness.sh"

expect_rejection() {
    expect_status 2 eonsim run study.ini -o out.db
    expect_text err "$@"
    [[ ! -e out.db && ! -s out ]]
}

# rejects SED_SCRIPT TEXT...: the study, so edited, is rejected with those words.
rejects() {
    write_study
    sed -i "$1" study.ini
    expect_rejection "${@:2}"
}

# rejects_links TOPOLOGY TEXT...
rejects_links() {
    printf '%b' "$1" >net.txt
    rejects 's/nsfnet/net.txt/' "${@:2}"
}

test_unknown_names() {
    rejects 's/^slots/sltos/' 'study.ini:3:' "unknown key 'sltos'" "did you mean 'slots'?"
    rejects 's/^slots = 40/seed = 4/' 'study.ini:3:' 'move it to [run]'
    rejects 's/^\[output/[ouptut/' 'study.ini:19:' "did you mean 'output'?"
    rejects '20a [plots]' 'study.ini:21:' 'unknown section'
    rejects 's/= sfps/= spfs/' 'study.ini:14:' "did you mean 'sfps'?"
    rejects 's/nsfnet/nfsnet/' 'study.ini:2:' "did you mean 'nsfnet'?"
    rejects 's/nsfnet/missing.txt/' 'study.ini:2:' "no file 'missing.txt'"
    rejects '3a regenerators = 3, 99' 'study.ini:4:' "no node '99'"
    rejects '3a regenerators = 0.25' 'study.ini:4:' '25%'
    rejects '20a [sweep]\nnetwork.slot = 1, 2' 'study.ini:22:' "did you mean 'slots'?"
    rejects '20a [sweep]\nstrategy.x.k = 1, 2' 'study.ini:22:' 'no section [strategy.x]'
}

test_repeats() {
    rejects '3a Slots = 50' 'study.ini:4:' 'repeated' 'line 3'
    rejects '20a [network]\nslots = 50' 'study.ini:22:' 'repeated' 'line 3'
    rejects '20a [rate.1e2]\nwidth_ghz = 50' 'study.ini:21:' 'has a section already'
    rejects 's/60, 90/60, 60/' 'study.ini:5:' 'repeats 60'
    rejects 's/= lbr/= lbr, lbr/' 'study.ini:13:' 'two strategies'
}

test_values() {
    rejects 's/= 40$/= 0/' 'study.ini:3:' 'out of range' 'from 1 to 16384'
    rejects 's/= 40$/= 16385/' 'study.ini:3:' 'out of range'
    rejects 's/= 40$/= 40.5/' 'study.ini:3:' 'whole number'
    rejects 's/= 40$/=/' 'study.ini:3:' 'no value'
    rejects 's/= 40$/= 40, 80/' 'study.ini:3:' '[sweep]'
    rejects 's/= 37.5/= 37.5 GHz/' 'study.ini:7:' 'not a number'
    rejects 's/= 2000/= nan/' 'study.ini:17:' 'not a number'
    rejects 's/60, 90/-5/' 'study.ini:5:' 'out of range'
    rejects 's/60, 90/90:60:10/' 'study.ini:5:' 'never gets'
    rejects 's/60, 90/60:90:0/' 'study.ini:5:' 'never gets'
    rejects 's/60, 90/1:1e8:1e-3/' 'study.ini:5:' 'more than 100000 items'
    rejects '3a regenerators = 120%' 'study.ini:4:' '0% to 100%'
    rejects 's/= 75/= 75, 100/' 'study.ini:10:' 'one reach for each width'
    rejects '12a allocator = fs\nsegments = 10' 'study.ini:14:' '2 widths (3, 6 slots)'
    rejects '12a allocator = fs\nsegments = 30, 30' 'study.ini:14:' 'take 60 slots'
}

test_commas_inside_numbers() {
    rejects 's/60, 90/1,050/' 'study.ini:5:' 'ambiguous'
    rejects 's/60, 90/800, 1,200/' 'study.ini:5:' 'ambiguous'
    rejects 's/37.5/37,5/' 'study.ini:7:' 'ambiguous'
    rejects 's/= 2000/= 2,000/' 'study.ini:17:' 'without a comma'
}

test_syntax() {
    rejects 's/slots = 40/slots 40/' 'study.ini:3:' "'slots 40' is neither"
    rejects 's/^\[run\]/[run/' 'study.ini:16:' 'no closing ]'
    rejects '1i seed = 1' 'study.ini:1:' 'before any section'
    rejects 's/strategy.fixed/strategy/' 'study.ini:11:' '[strategy.NAME]'
    rejects 's/rate.100/rate.fast/' 'study.ini:6:' 'not a bit rate'
    rejects "s/60, 90/$(seq -s ', ' 3000)/" 'study.ini:5:' 'too long'
}

test_missing_parts() {
    rejects '/^topology/d' 'study.ini:1:' 'has no topology'
    rejects '/^routing = ksp/d' 'study.ini:11:' 'has no routing'
    rejects '11,15d' 'study.ini' 'no strategy'
    rejects '6,10d' 'study.ini' 'no line rate'
    rejects '5a bitrates_gbps = 100' 'study.ini:6:' 'needs modulations'
    rejects '20a [modulation.m]\nbits_per_hz = 2' 'study.ini:21:' 'keep one kind'
    rm study.ini
    expect_rejection "cannot read 'study.ini'"
}

test_rates_that_cannot_be_served() {
    rejects 's/= 75/= 501/' 'study.ini:9:' '400 Gb/s can never fit' '41 slots' 'raise slots'
    rejects '6,7d; s/3000/100/' 'study.ini:2:' 'no request could ever be served'
}

test_malformed_links() {
    rejects_links 'A B 1\nB C\n' 'net.txt:2:' 'no length' 'B - C' "'A B 120.5'" default_length_km
    rejects_links 'A B\nB C 1\nC D 1\n' 'net.txt:1:' 'no length'
    rejects_links 'A B 1\nB C 1 2\n' 'net.txt:2:' 'this line has 4'
    rejects_links 'A,B,10\nB,C,1,050\n' 'net.txt:2:' 'this line has 4'
    rejects_links 'A;B;10\nB;C;1,050\n' 'net.txt:2:' ambiguous
    rejects_links 'A B 1O\nB C 1\n' 'net.txt:1:' "'1O' is not a number"
    rejects_links 'A B far\nB C 1\n' 'net.txt:1:' "'far' is not a number"
    rejects_links 'A B 1\nB C -4\n' 'net.txt:2:' 'out of range'
    rejects_links 'A B 1\n\nB B 4\n' 'net.txt:3:' 'to itself'
    rejects_links 'A B 1\nB C 1\nA B 1\n' 'net.txt:3:' 'repeats line 1'
    rejects_links 'A B 1\nB A 2\n' 'net.txt:2:' '2 km here but 1 km on line 1'
    rejects_links '# nothing\n' 'net.txt' 'no links'
    rejects_links 'PK\003\004' 'net.txt:' 'not a text file'
}

test_bad_usage() {
    write_study
    expect_status 2 eonsim
    expect_status 2 eonsim rnu study.ini
    expect_text err "did you mean 'run'?"
    expect_status 2 eonsim run study.ini --dry-rnu
    expect_text err "did you mean '--dry-run'?"
    expect_status 2 eonsim run
    expect_status 2 eonsim run study.ini extra
    expect_status 2 eonsim run study.ini -j 0
    expect_status 2 eonsim run study.ini -o
    expect_status 2 eonsim run study.ini --set slots=5
    expect_text err '--set slots=5:' 'SECTION.KEY'
    expect_status 2 eonsim run study.ini --set network.slot=5
    expect_text err '--set network.slot=5:' "did you mean 'slots'?"
    expect_status 2 eonsim show missing.db
    [[ ! -e results && ! -e missing.db ]]
}

test_an_existing_database_is_untouched() {
    write_study
    eonsim run study.ini -q -o out.db
    cp out.db before.db
    expect_status 2 eonsim run study.ini -o out.db --set traffic.loads=70 --set run.seed=-1
    cmp out.db before.db
}

test_an_override_that_may_not_mean_what_it_seems() {
    write_study
    expect_status 2 eonsim run study.ini --dry-run --set strategy.FIXED.k=2
    expect_text err 'write fixed'
    expect_status 2 eonsim run study.ini --dry-run --set $'network.topology=r\xe9.txt'
    expect_text err UTF-8
    expect_status 0 eonsim run study.ini --dry-run --set rate.10.width_ghz=25 --set plan.k=2
    expect_text err 'adds a section [rate.10]' 'k has no effect on a simulation'
    printf '[sweep]\ntraffic.hubs = none | 2, 3\n' >>study.ini
    expect_status 0 eonsim run study.ini --dry-run --set 'traffic.hubs=1, 7' --set traffic.hub_share=0.3
    expect_text out '12 runs to make'
}

test_advice_names_what_was_meant() {
    write_study
    expect_status 2 eonsim run study.ini --set rate.100.slots=3
    expect_text err width_ghz
    expect_status 0 eonsim run study.ini --dry-run --set traffic.loads=1:4
    expect_text out '24 runs to make'
    printf '[network]\ntopology = nsfnet\n[conflicts]\nk = 2\n' >conflicts.ini
    expect_status 2 eonsim plan conflicts.ini
    expect_text err "'eonsim conflicts'"
}

test_what_has_no_effect_is_named() {
    write_study
    printf '[protection]\nscheme = dpp\n' >>study.ini
    expect_status 0 eonsim run study.ini --dry-run --set strategy.search.k=1,5
    expect_text err '[protection] has no effect' 'k has no effect'
    printf 'source,target,slots,first_slot\n1,2,3,10\n' >demands.csv
    printf '[network]\ntopology = nsfnet\n[demands]\nfile = demands.csv\n[run]\nseed = 2\n' >plan.ini
    expect_status 0 eonsim plan plan.ini
    expect_text err "demands.csv:1: the column 'first_slot'" '[run] has no effect'
}

run_tests
