#!/usr/bin/env bash
# The structure that docs/architecture.md describes.
source "$(dirname "$0")/../support/harness.sh"

declare -A ROW=(
    [base]=1 [network]=2 [milp]=2 [traffic]=3 [strategy]=3 [sim]=4 [plan]=4 [input]=5 [store]=5
    [sweep]=6 [report]=6 [api]=7 [cli]=7
)

test_includes_run_one_way() {
    cd "$EONSIM_SOURCE/src"
    local file included
    while IFS=':"' read -r file _ included _; do
        [[ ${included%%/*} == "${file%%/*}" || ${ROW[${included%%/*}]} -lt ${ROW[${file%%/*}]} ]] ||
            fail "$file includes $included"
    done < <(grep -r '^#include "[a-z]*/' -- */)
}

test_each_library_has_one_home() {
    cd "$EONSIM_SOURCE/src"
    expect_equal "$(grep -rl '<sqlite3.h>' .)" ./store/database.c
    expect_equal "$(grep -rl '<ini.h>' .)" ./input/ini.c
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
        expect_text code serve_timed
        ! grep -E ":\s+($slow)\s" code || fail "in $kernel"
    done
}

run_tests
