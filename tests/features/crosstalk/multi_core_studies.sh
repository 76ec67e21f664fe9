#!/usr/bin/env bash
# Studies with bands, cores and crosstalk, through every command.
source "$(dirname "$0")/../../support/harness.sh"

write_layered_study() {
    write_study
    sed -i 's/^slots = 40/cores = 3/; s/^loads.*/loads = 120, 200/; s/^width_ghz.*/&\ncrosstalk_db = -17/' study.ini
    printf '[band.C]\nslots = 20\n[band.L]\nslots = 12\n[crosstalk]\ncoupling_db = -50\ncheck = new\n' >>study.ini
}

test_the_tables_agree_with_the_log() {
    write_layered_study
    eonsim run study.ini -q -o out.db --set output.log_requests=all
    expect_equal "$(sql out.db "
        SELECT count(*) FROM runs WHERE violated > 0 AND abs(crosstalk_bp * requests - blocked_crosstalk) < 1e-6
        AND blocked_crosstalk = (SELECT count(*) FROM requests WHERE run_id = id AND outcome = 'crosstalk')
        AND blocked_crosstalk = (SELECT sum(blocked_crosstalk) FROM rate_blocking WHERE run_id = id)
        AND abs(utilization - (SELECT sum(slots_in_use) FROM spectrum_use WHERE run_id = id) / (44 * 3 * 32)) < 1e-9")" 12
    expect_equal "$(sql out.db "SELECT run_id, band, core, modulation, accepted FROM spectrum_use WHERE accepted > 0 ORDER BY 1, 2, 3, 4")" \
        "$(sql out.db "SELECT run_id, band, json_extract(cores, '\$[0]'), modulation, count(*) FROM requests
                       WHERE outcome = 'accepted' GROUP BY 1, 2, 3, 4")"
    expect_equal "$(sql out.db 'SELECT max(crosstalk_db) BETWEEN -18 AND -17 FROM requests')" 1
}

test_shards_and_threads_change_nothing() {
    write_layered_study
    eonsim run study.ini -q -o whole.db -j 1
    eonsim run study.ini -q -o 1.db --shard 1/2
    eonsim run study.ini -q -o 2.db --shard 2/2
    eonsim merge merged.db 1.db 2.db
    expect_same_results whole.db merged.db
}

test_every_command_reads_them() {
    write_layered_study
    eonsim run study.ini -q -o out.db --set sweep.network.cores=3,7
    expect_status 0 eonsim show out.db
    expect_text out '7 cores' 'RBP for crosstalk' violated
    expect_status 0 eonsim compare out.db --metric violated
    eonsim plot out.db --x network.cores --metric crosstalk_bp -o cores.svg
    expect_text cores.svg 'Blocking for crosstalk'
    eonsim report out.db -o report.html
    expect_text report.html 'Use by band, core and modulation' 'C 20, L 12' 'core 6' crosstalk
    expect_status 0 eonsim capacity study.ini -o capacity.db --bbp 0.2 --set run.requests=1000
    expect_equal "$(sql capacity.db 'SELECT count(load) FROM capacities')" 2
}

test_neighbours_can_be_listed() {
    write_layered_study
    eonsim run study.ini -q -o out.db --set crosstalk.neighbours=0-2
    expect_equal "$(sql out.db "SELECT DISTINCT json_extract(cores, '\$[0]') FROM requests WHERE crosstalk_db IS NOT NULL ORDER BY 1" | xargs)" '0 2'
}

test_what_cannot_be_is_refused() {
    write_layered_study
    local setting message
    while IFS='|' read -r setting message; do
        expect_status 2 eonsim run study.ini --dry-run --set "$setting"
        expect_text err "$message"
    done <<'CASES'
crosstalk.neighbours=0-3|there is no core 3
crosstalk.coupling_db=52|out of range
rate.200.width_ghz=50|[crosstalk] needs a threshold for every mode
network.slots=10|each band has its own slots
strategy.fixed.band_order=C, S|there is no band 'S'
strategy.fixed.core_order=0, 0|each once
CASES
    expect_status 2 eonsim run study.ini --dry-run --set band.C.start_thz=191.3 --set band.L.start_thz=191.4
    expect_text err 'inside band C'
}

test_a_plug_in_of_the_first_release_runs_on_them() {
    write_layered_study
    local release=$EONSIM_SOURCE/tests/compatibility/1
    cc -shared -fPIC -I "$release" "$release/snug.c" -o snug.so
    eonsim run study.ini -q -o out.db --set strategy.snug.plugin=snug.so --set output.log_requests=all
    expect_equal "$(sql out.db "SELECT count(DISTINCT band || json_extract(cores, '\$[0]')), max(crosstalk_db) <= -17
                                FROM requests JOIN runs ON id = run_id WHERE strategy = 'snug'")" '6|1'
}

test_a_plug_ins_parameter_may_have_the_name_of_a_later_key() {
    write_study
    cat >late.c <<'C'
#include "eonsim.h"
static int allocate(void *state, const eonsim_request *request, const eonsim_route *route) {
    const int slot = (int)eonsim_get_parameter(state, "paths");
    return eonsim_can_start(route, slot) ? slot : -1;
}
static const eonsim_parameter parameters[] = {{"paths", 1}, {NULL, 0}};
const eonsim_strategy eonsim_plugin = {1, parameters, .allocate = allocate};
C
    cc -shared -fPIC -I "$EONSIM_SOURCE/tests/compatibility/1" late.c -o late.so
    eonsim run study.ini -q -o out.db --set strategy.fixed.plugin=late.so --set strategy.fixed.paths=7
    expect_equal "$(sql out.db "SELECT DISTINCT first_slot FROM requests JOIN runs ON id = run_id
                                WHERE strategy = 'fixed' AND outcome = 'accepted'")" 7
}

run_tests
