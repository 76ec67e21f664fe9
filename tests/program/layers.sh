#!/usr/bin/env bash
# The structure that docs/architecture.md describes.
source "$(dirname "$0")/../support/harness.sh"

# A folder includes from its own files and from earlier rows. One that is not listed counts as its parent.
ROWS=(
    base 'network milp' 'traffic strategy' 'sim plan' learning bounds 'store input/text' input/topology input/config
    input/traffic input/equipment features input/sections 'sweep report/tables' report/figures report/page 'api cli'
)

# Prints each include of our own as "FILE INCLUDED".
includes() {
    (cd "$EONSIM_SOURCE/src" && grep -rE '^#include "[a-z]+/' -- */) | sed -E 's/:#include "(.*)"/ \1/'
}

test_includes_run_one_way() {
    local -A row_of
    local row folder file included
    for row in "${!ROWS[@]}"; do
        for folder in ${ROWS[row]}; do
            row_of[$folder]=$row
        done
    done
    includes >list
    while read -r file included; do
        local folders=()
        for folder in "$file" "$included"; do
            while [[ $folder == */* && ! -v row_of[$folder] ]]; do
                folder=${folder%/*}
            done
            [[ -v row_of[$folder] ]] || fail "$folder has no row"
            folders+=("$folder")
        done
        [[ ${folders[0]} == "${folders[1]}" || ${row_of[${folders[1]}]} -lt ${row_of[${folders[0]}]} ]] ||
            fail "$file includes $included"
    done <list
}

test_no_modules_include_each_other() {
    includes | sed -E 's/\.[a-z.]+( |$)/\1/g' | tsort >order
    expect_text order sim/engine
}

test_nothing_looks_into_a_feature() {
    includes | awk '$2 ~ /^features\/.*\// { split($2, part, "/")
                    print index($1, "features/" part[2] "/") == 1 || $1 == "cli/" part[2] ".c" ? "inside" : $0 }' | sort -u >found
    expect_equal "$(<found)" inside
}

test_the_engine_names_no_feature() {
    cd "$EONSIM_SOURCE/src"
    expect_equal "$(grep -rliE 'waveband|retun|(\b|_)ports?(\b|_)' base network traffic strategy sim sweep | sort | xargs)" \
        'network/causes.h sim/metrics.c'
    expect_equal "$(grep -rliE 'crosstalk|snr' base network traffic strategy sim sweep | sort | xargs)" \
        'network/causes.h sim/metrics.c'
    expect_equal "$(grep -rliE 'protect|restoration|defragment|timeline' base traffic strategy sim sweep | xargs)" ''
}

test_each_library_has_one_home() {
    cd "$EONSIM_SOURCE/src"
    expect_equal "$(grep -rl '<sqlite3.h>' .)" ./store/sql.c
    expect_equal "$(grep -rl '<ini.h>' .)" ./input/config/ini.c
    expect_equal "$(grep -rl '<Cbc_C_Interface.h>' .)" ./milp/cbc.c
    expect_equal "$(grep -rlE '"(SELECT|INSERT|UPDATE) ' . | cut -d/ -f2 | sort -u)" store
}

# Each is microcoded on some processor that would be given that kernel: AMD's Zen, or Intel's since the
# Downfall update. Every processor with AVX-512 has a quick pext and pdep.
test_kernels_avoid_instructions_that_are_slow_somewhere() {
    local kernel slow
    [[ $(uname -m) == x86_64 ]] || skip 'not x86-64'
    for kernel in "$(dirname "$EONSIM")"/src/libkernel_*.a; do
        slow='v?p?(gather|scatter|maskmov|compress)[a-z]*'
        [[ $kernel == */libkernel_avx512* ]] || slow+='|pext[lq]?|pdep[lq]?'
        objdump -d --no-show-raw-insn "$kernel" >code
        expect_text code step_to_decide
        ! grep -E ":\s+($slow)\s" code || fail "in $kernel"
    done
}

run_tests
