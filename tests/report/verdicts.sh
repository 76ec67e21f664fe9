#!/usr/bin/env bash
# precision, compare and capacity. tests/sweep/test_coverage.c checks their intervals.
source "$(dirname "$0")/../support/harness.sh"

test_precision_says_what_stopped_each_point() {
    write_study
    local options=(--set 'traffic.loads=0.1, 90' --set rate.400.share=0 --set network.slots=12
        --set run.precision=1.5% --set run.max_replications=200)
    expect_status 0 eonsim run study.ini -o one.db -j 1 "${options[@]}"
    expect_text out '1.5% reached' '1.5% not reached: max_replications'
    expect_equal "$(sql one.db "SELECT DISTINCT load, stopped_by, replications = 200, replications > 10,
        bbp_ci95 <= 0.015 * bbp FROM summary ORDER BY 1" | xargs)" '0.1|max_replications|1|1|0 90.0|precision|0|1|1'
    eonsim run study.ini -q -o four.db -j 4 "${options[@]}"
    expect_same_results one.db four.db
    expect_status 0 eonsim run study.ini -o one.db "${options[@]}"
    expect_text err '0 runs to make'
    expect_status 2 eonsim run study.ini --set run.precision=5
    expect_text err '% sign'
}

test_compare_pairs_the_replications() {
    write_study
    eonsim run study.ini -q -o out.db --set strategy.twin.routing=ksp
    expect_status 0 eonsim compare out.db
    expect_text out 'against fixed' lower 'no significant difference'
    eonsim compare out.db --baseline search --json >comparison.json
    expect_equal "$(sql out.db "
        SELECT count(*) FROM json_each(readfile('comparison.json')) JOIN (
            SELECT a.strategy AS name, load, avg(a.bbp - b.bbp) AS mean,
                   avg((a.bbp - b.bbp) * (a.bbp - b.bbp)) AS square
            FROM runs a JOIN runs b USING (load, replication) WHERE b.strategy = 'search' GROUP BY 1, 2)
        ON name = value ->> 'strategy' AND load = value ->> 'load'
        WHERE abs(mean - (value ->> 'difference')) < 1e-12 AND value ->> 'verdict' = 'higher'
          AND abs(4.302653 * sqrt((square - mean * mean) / 2) - (value ->> 'difference_ci95')) < 1e-7")" 4
    expect_equal "$(eonsim compare out.db --metric sfr --csv | wc -l)" 5
    expect_status 2 eonsim compare out.db --baseline serach
    expect_text err "did you mean 'search'?"
}

test_compare_gives_no_verdict_without_grounds() {
    write_study
    eonsim run study.ini -q -o out.db --set run.replications=1
    expect_status 0 eonsim compare out.db
    expect_text out 'too few replications'
    sed -i 13,15d study.ini
    eonsim run study.ini -q -o alone.db
    expect_status 2 eonsim compare alone.db
}

test_a_run_at_the_capacity_meets_the_target() {
    write_study
    sed -i '/^loads/d; /^reach_km/d; s/= 2000/= 40000/' study.ini
    expect_status 0 eonsim capacity study.ini --bbp 2% -o out.db
    expect_text out fixed search ±
    eonsim capacity study.ini --bbp 0.02 -o out.db --json >capacity.json
    local load
    load=$(sql out.db "SELECT value ->> 'load' FROM json_each(readfile('capacity.json')) JOIN capacities c
        ON c.strategy = value ->> 'strategy' AND abs(c.load - (value ->> 'load')) < 1e-9 WHERE strategy = 'fixed'")
    eonsim run study.ini -q -o out.db --set "traffic.loads=$load" --set run.seed=2
    expect_equal "$(sql out.db "SELECT abs(bbp - 0.02) < 0.002 FROM summary
        WHERE scenario = 'nsfnet' AND strategy = 'fixed'")" 1
}

test_capacity_explains_a_target_it_cannot_meet() {
    write_study
    expect_status 0 eonsim capacity study.ini --bbp 0.01 -o out.db --set strategy.fixed.path_order=hops \
        --set strategy.fixed.k=1 --set network.regenerators=6
    expect_text out 'even on an empty network'
    expect_status 2 eonsim capacity study.ini --bbp 1e-7 -o other.db
    expect_text err 'raise run.requests'
    expect_status 2 eonsim capacity study.ini --bbp 5 -o other.db
    expect_status 2 eonsim capacity study.ini -o other.db
    [[ ! -e other.db ]]
}

test_the_better_capacity_is_kept() {
    write_study
    eonsim capacity study.ini -q --bbp 0.1 -o many.db --set run.replications=7
    eonsim capacity study.ini -q --bbp 0.1 -o few.db
    eonsim capacity study.ini -q --bbp 0.1 -o many.db
    eonsim merge few.db many.db
    expect_equal "$(sql few.db 'SELECT min(replications) FROM capacities')" 7
}

run_tests
