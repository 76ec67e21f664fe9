#!/usr/bin/env bash
# The public header: the tutorial as written, and the checks on a plug-in's answers.
source "$(dirname "$0")/../support/harness.sh"

# Saves each file that the tutorial says to save, and gathers its commands in steps.sh.
extract_tutorial() {
    awk 'match($0, /[Ss]ave (it|this) as `[^`]*`/) { name = substr($0, RSTART, RLENGTH); split(name, part, "`") }
         /^```(c|ini)$/ { file = part[2]; next }
         /^```sh$/ { file = "steps.sh"; next }
         /^```/ { file = "" }
         file { print >file }' "$EONSIM_SOURCE/docs/plugins.md"
}

test_the_tutorial_works_as_written() {
    mkdir checkout
    ln -s "$EONSIM_SOURCE/include" "$EONSIM_SOURCE/examples" checkout
    ln -s "$(dirname "$EONSIM")" checkout/build
    extract_tutorial
    [[ $EONSIM_SANITIZE == none ]] || sed -i "s/^cc /cc -fsanitize=$EONSIM_SANITIZE /" steps.sh
    EONSIM=$PWD/checkout expect_status 0 bash -e steps.sh
    expect_text out lower snug 'mine at 300 Erlang: BBP 0.' slots_taken 'alone: BBP 0.'
    local query="SELECT quote(bbp) FROM summary WHERE strategy = 'mine'"
    expect_equal "$(sql from-c.db "$query")" "$(sql results/mine.db "$query")"
}

# build_plugin MEMBERS <SOURCE
build_plugin() {
    {
        echo '#include "eonsim.h"'
        cat
        echo "const eonsim_strategy eonsim_plugin = {.api_version = EONSIM_API_VERSION, $1};"
    } | cc -shared -fPIC -I "$EONSIM_SOURCE/include" -x c - -o mine.so
}

# A plug-in whose one function has that body, in which c is the context.
build_allocator() {
    build_plugin '.allocate = f' <<<"int f(void *c, const eonsim_request *q, const eonsim_route *r) { $1 }"
}

build_router() {
    build_plugin '.route = f' <<<"eonsim_outcome f(void *c, const eonsim_request *q, eonsim_route *r) { $1 }"
}

test_a_plugin_that_crashes_is_named() {
    [[ $EONSIM_SANITIZE == none ]] || skip 'the sanitizers report it first'
    write_study
    ulimit -c 0
    build_allocator 'static int calls; if (++calls == 7) *(volatile int *)0 = 1; return -1;'
    expect_status 139 eonsim run study.ini -q -j 1 --set strategy.fixed.plugin=mine.so
    expect_text err mine.so fixed 'request 6 of the warm-up' 'replication 1'
    build_allocator 'void exit(int); exit(0);'
    expect_status 1 eonsim run study.ini -q -j 1 --set strategy.fixed.plugin=mine.so
    expect_text err 'exit was called' mine.so
}

expect_broken_rule() {
    rm -f out.db
    expect_status 1 eonsim run study.ini -q -o out.db --set strategy.fixed.plugin=mine.so
    expect_text err 'broke a rule' "$@"
    expect_equal "$(sql out.db "SELECT count(*) FROM runs WHERE strategy = 'fixed'")" 0
}

test_a_plugin_that_is_ksp_first_fit_decides_as_the_built_in_one() {
    write_study
    build_plugin '.route = route, .allocate = allocate' <<'C'
eonsim_outcome route(void *c, const eonsim_request *q, eonsim_route *r) {
    eonsim_outcome cause = EONSIM_BLOCKED_REACH;
    for (int i = 0; eonsim_candidate(c, q->source, q->target, i).hops; i++) {
        eonsim_outcome tried = eonsim_try_path(c, q, eonsim_candidate(c, q->source, q->target, i), r);
        cause = tried < cause ? tried : cause;
        if (tried == EONSIM_ACCEPTED) break;
    }
    return cause;
}
int allocate(void *c, const eonsim_request *q, const eonsim_route *r) {
    int slot = 0;
    while (!eonsim_can_start(r, slot)) slot++;
    return slot;
}
C
    eonsim run study.ini -q -o out.db --set strategy.mine.plugin=mine.so --set 'sweep.network.slots=40, 130, 600' \
        --set 'traffic.loads=90, 1500' --set run.warmup=3000
    expect_equal "$(sql out.db "SELECT count(*) FROM runs a JOIN runs b
        USING (scenario, load, replication, blocked, blocked_reach, sfr, utilization)
        WHERE a.strategy = 'fixed' AND b.strategy = 'mine'")" 18
}

test_illegal_blocks_stop_the_run() {
    write_study
    build_allocator 'return 0;'
    expect_broken_rule 'request from' 'are not free on every fibre'
    build_allocator 'r->starts[0] = -1; return 0;'
    expect_broken_rule 'are not free'
    build_allocator 'return 39;'
    expect_broken_rule 'outside the spectrum'
    build_allocator 'return -2;'
    expect_broken_rule 'outside the spectrum'
    build_allocator 'return eonsim_is_free(c, 44, 0) - 1;'
    expect_broken_rule 'fibre 44'
}

test_illegal_paths_stop_the_run() {
    write_study
    build_router 'return EONSIM_ACCEPTED;'
    expect_broken_rule 'is empty'
    build_router 'r->path = eonsim_candidate(c, q->target, q->source, 0); return EONSIM_ACCEPTED;'
    expect_broken_rule 'does not leave from the source'
    build_router 'static const uint16_t x = 999; r->path = (eonsim_path){&x, 1}; return EONSIM_ACCEPTED;'
    expect_broken_rule 'does not exist'
    build_router 'r->path = eonsim_candidate(c, q->source, q->target, 0); r->path.hops = 1; return EONSIM_ACCEPTED;'
    expect_broken_rule 'does not end at the target'
    build_router 'static _Thread_local uint16_t x[2]; x[0] = *eonsim_candidate(c, q->source, q->target, 0).fibres;
                  x[1] = x[0] ^ 1; r->path = (eonsim_path){x, 2}; return EONSIM_ACCEPTED;'
    expect_broken_rule 'visits a node twice'
    build_router 'r->path = eonsim_candidate(c, q->source, q->target, 2); r->slots = 1; return EONSIM_ACCEPTED;'
    expect_broken_rule 'longer than every reach'
    sed -i /reach_km/d study.ini
    expect_broken_rule 'no block of'
    build_router 'return 7;'
    expect_broken_rule 'returned 7'
}

test_parameters_and_contents_identify_runs() {
    write_study
    cc -shared -fPIC -I "$EONSIM_SOURCE/include" "$EONSIM_SOURCE/examples/snug.c" -o mine.so
    printf '[strategy.mine]\nplugin = mine.so\n' >>study.ini
    eonsim run study.ini -q -o out.db
    eonsim run study.ini -q -o out.db --set strategy.mine.hop_cost=2.0
    eonsim run study.ini -q -o out.db --set strategy.mine.hop_cost=0
    cc -O2 -shared -fPIC -I "$EONSIM_SOURCE/include" "$EONSIM_SOURCE/examples/snug.c" -o mine.so
    eonsim run study.ini -q -o out.db
    expect_equal "$(sql out.db "SELECT count(*), count(DISTINCT bbp) FROM summary
        WHERE strategy LIKE 'mine%' AND load = 90")" '3|2'
    expect_status 0 eonsim run study.ini -o swept.db --set 'sweep.strategy.mine.hop_cost=0, 5'
    expect_text out 'strategy.mine.hop_cost=5'
    expect_status 2 eonsim run study.ini --set strategy.mine.hop_cots=1
    expect_text err "did you mean 'hop_cost'?"
    expect_status 2 eonsim run study.ini --set strategy.mine.alocator=ff
    expect_text err "did you mean 'allocator'?"
}

build_chooser() {
    build_plugin '.choose = f' <<<"eonsim_choice f(void *c, const eonsim_request *q) { $1 }"
}

test_illegal_choices_and_metrics_stop_the_run() {
    write_study
    sed -i 's/^routing = ksp/k = 3/' study.ini
    build_chooser 'return (eonsim_choice){3, 0};'
    expect_broken_rule 'no candidate 3'
    build_chooser 'return (eonsim_choice){0, 39};'
    expect_broken_rule 'candidate 0'
    build_chooser 'eonsim_record(c, "bbp", 1); return (eonsim_choice){-1, 0};'
    expect_broken_rule 'cannot name a metric'
    build_chooser 'eonsim_record(c, "mine", 1 / 0.0); return (eonsim_choice){-1, 0};'
    expect_broken_rule finite
    build_chooser 'eonsim_free_slots_in(c, 0, 1, 0); return (eonsim_choice){-1, 0};'
    expect_broken_rule 'core 1'
}

test_a_plugin_moves_lightpaths_only_as_it_chooses() {
    write_study
    build_allocator 'eonsim_move(c, 0, 0); return -1;'
    expect_broken_rule 'only choose may'
    build_plugin '.choose = f' <<'C'
eonsim_choice f(void *c, const eonsim_request *q) {
    int count;
    const eonsim_lightpath *all = eonsim_lightpaths(c, &count);
    for (int slot = 1; slot < 40; slot++)
        for (int i = 0; i < count; i++)
            for (int to = 0; all[i].first_slot == slot && to < slot && !eonsim_move(c, all[i].sequence, to); to++) {}
    eonsim_combination each;
    for (int i = 0; i < eonsim_count_combinations(c, q); i++)
        if (eonsim_try_combination(c, q, i, &each) == EONSIM_ACCEPTED) return (eonsim_choice){i, EONSIM_FIRST_FIT};
    return (eonsim_choice){EONSIM_DECLINE, 0};
}
C
    eonsim run study.ini -q -o moved.db --set strategy.mine.plugin=mine.so --set run.requests=500 --set run.warmup=500 \
        --set strategy.fixed.defragmentation=compact --set strategy.fixed.compact_every=1
    expect_equal "$(sql moved.db "SELECT count(*) FROM runs a JOIN runs b USING (load, replication, blocked, moves)
        WHERE a.strategy = 'fixed' AND b.strategy = 'mine' AND moves > 0")" 6
}

test_lightpaths_free_slots_and_shares_add_up() {
    write_study
    build_plugin '.allocate = f' <<'C'
int f(void *c, const eonsim_request *q, const eonsim_route *r) {
    const eonsim_network network = eonsim_get_network(c);
    int count, slots = 0;
    double shares = 0;
    for (const eonsim_lightpath *each = eonsim_lightpaths(c, &count); count--; each++)
        slots += each->slots * each->path.hops;
    for (int fibre = 0; fibre < network.fibres; fibre++)
        slots += __builtin_popcountll(*eonsim_free_slots(c, fibre));
    for (int i = 0; i < 14 * 14 * 2; i++) shares += eonsim_share(c, i % 14, i / 14 % 14, i / 196);
    eonsim_record(c, "all_slots", slots);
    eonsim_record(c, "all_shares", shares);
    return __builtin_ctzll(*r->starts);
}
C
    eonsim run study.ini -q -o out.db --set strategy.fixed.plugin=mine.so
    expect_equal "$(sql out.db 'SELECT DISTINCT name, round(value, 9) FROM own_metrics ORDER BY 1' | xargs)" \
        "all_shares|1.0 all_slots|$((44 * 40)).0"
}

test_text_parameters_identify_runs_and_own_metrics_reach_every_report() {
    write_study
    build_plugin '.allocate = f, .text_parameters = texts' <<'C'
#include <stdio.h>
const eonsim_text_parameter texts[] = {{"end", "low"}, {"weights", NULL, true}, {NULL}};
int f(void *c, const eonsim_request *q, const eonsim_route *r) {
    const int slot = *eonsim_get_text(c, "end") == 'l' ? __builtin_ctzll(*r->starts) : 63 - __builtin_clzll(*r->starts);
    FILE *file = fopen(eonsim_get_text(c, "weights"), "r");
    eonsim_record(c, "weight", getc(file) - '0');
    eonsim_record(c, "height", slot);
    fclose(file);
    return slot;
}
C
    mkdir folder
    mv study.ini mine.so folder
    local run=(eonsim run folder/study.ini -q --set run.requests=300)
    printf '[strategy.mine]\nrouting = ksp\nplugin = mine.so\n' >>folder/study.ini
    expect_status 2 "${run[@]}"
    expect_text err "needs its parameter 'weights'"
    printf 'weights = w.txt\n[strategy.top]\nrouting = ksp\nplugin = mine.so\nweights = w.txt\nend = high\n' \
        >>folder/study.ini
    echo 3 >folder/w.txt
    "${run[@]}" -o first.db
    eonsim merge out.db first.db
    expect_status 0 eonsim compare out.db --metric height
    expect_text out top mine higher
    eonsim plot out.db --metric height -o height.svg
    expect_text height.svg height top
    expect_status 0 eonsim show out.db --csv
    expect_text out height_ci95
    echo 4 >folder/w.txt
    "${run[@]}" -o out.db
    expect_equal "$(sql out.db "SELECT mean, count(*) FROM own_summary WHERE name = 'weight' GROUP BY 1" | xargs)" \
        '3.0|4 4.0|4'
}

test_a_file_that_is_no_plugin_is_refused() {
    write_study
    local run=(eonsim run study.ini --set strategy.mine.plugin=mine.so)
    expect_status 2 "${run[@]}"
    expect_text err 'cannot read'
    cp study.ini mine.so
    expect_status 2 "${run[@]}"
    expect_text err 'cc -shared'
    cc -shared -x c - -o mine.so <<<'int other;'
    expect_status 2 "${run[@]}"
    expect_text err 'is not a plug-in'
    build_plugin '.api_version = 99' </dev/null
    expect_status 2 "${run[@]}"
    expect_text err 'version 99'
    build_allocator 'return -1;'
    expect_status 2 "${run[@]}"
    expect_text err 'has no routing'
}

run_tests
