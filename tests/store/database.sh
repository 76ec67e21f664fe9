#!/usr/bin/env bash
# What the database holds, and what running again does to it.
source "$(dirname "$0")/../support/harness.sh"

test_results_are_the_same_for_any_threads_and_processor() {
    write_study
    eonsim run study.ini -q -j 1 -o one.db
    eonsim run study.ini -q -j 5 -o five.db
    EONSIM_CPU=portable eonsim run study.ini -q -j 2 -o portable.db
    expect_same_results one.db five.db
    expect_same_results one.db portable.db
}

test_tables_agree_with_the_log() {
    write_study
    eonsim run study.ini -q -o out.db --set output.log_requests=all --set run.requests=2500
    expect_equal "$(sql out.db "
        SELECT count(*) FROM runs JOIN (
            SELECT run_id, count(*) AS total, sum(outcome = 'reach') AS reach,
                   sum(iif(gbps = 100, 37.5, 75) * (outcome != 'accepted'))
                       / sum(iif(gbps = 100, 37.5, 75)) AS weighted,
                   avg(json_array_length(path) - 1) AS hops, avg(compute_ns) AS time
            FROM requests GROUP BY run_id) ON id = run_id
        WHERE total = requests AND reach = blocked_reach AND abs(weighted - bbp) < 1e-12
          AND abs(hops - mean_hops) < 1e-12 AND abs(time - act_ns) < 1e-6 AND bbp > 0
          AND blocked = (SELECT sum(blocked) FROM rate_blocking r WHERE r.run_id = id)
          AND abs(utilization - (SELECT avg(utilization) FROM link_utilization l
                                 WHERE l.run_id = id)) < 1e-12")" 12
    expect_equal "$(sql out.db "SELECT count(*) FROM requests WHERE CASE outcome
        WHEN 'accepted' THEN path ->> 0 IS NOT source OR path ->> '\$[#-1]' IS NOT target
        ELSE path NOT NULL OR first_slot NOT NULL END")" 0
}

test_the_summary_has_students_intervals() {
    write_study
    eonsim run study.ini -q -o out.db
    expect_equal "$(sql out.db "
        SELECT count(*) FROM summary JOIN (
            SELECT strategy, load, avg(bbp) AS mean,
                   sqrt((avg(bbp * bbp) - avg(bbp) * avg(bbp)) / 2) AS error FROM runs GROUP BY 1, 2)
        USING (strategy, load)
        WHERE abs(bbp - mean) < 1e-12 AND abs(bbp_ci95 - 4.302653 * error) < 1e-7")" 4
}

test_the_settings_behind_a_run_are_kept() {
    write_study
    eonsim run study.ini -q -o out.db --set run.seed=7
    expect_equal "$(sql out.db "SELECT config_text = CAST(readfile('study.ini') AS TEXT), overrides,
        'eonsim ' || version FROM studies")" "1|run.seed=7|$(eonsim --version)"
    expect_equal "$(sql out.db "SELECT group_concat(value) FROM (SELECT value FROM settings
        WHERE key IN ('run.seed', 'cost', 'network.guard_slots') ORDER BY strategy, key)")" 0,7,mhr,lbr
    sql out.db 'SELECT topology FROM scenarios' >net.txt
    expect_status 0 eonsim run study.ini -o out.db --set run.seed=7 --set network.topology=net.txt
    expect_text err '0 runs to make'
}

test_running_again_changes_nothing() {
    write_study
    eonsim run study.ini -q -o out.db
    cp out.db before.db
    expect_status 0 eonsim run study.ini -o out.db
    expect_text out BBP
    cmp out.db before.db
}

test_additions_run_only_what_is_missing() {
    write_study
    eonsim run study.ini -q -o out.db
    local before
    before=$(sql out.db 'SELECT * FROM runs')
    expect_status 0 eonsim run study.ini -o out.db --set 'traffic.loads=60, 75, 90' \
        --set run.replications=4 --set strategy.third.routing=msp
    expect_text err '24 runs to make'
    expect_equal "$(sql out.db 'SELECT * FROM runs WHERE id <= 12')" "$before"
    expect_equal "$(sql out.db 'SELECT count(*), min(replications) FROM summary')" '9|4'
}

test_a_longer_log_is_added_to_stored_runs() {
    write_study
    eonsim run study.ini -q -o out.db
    eonsim run study.ini -q -o out.db --set output.log_requests=300
    eonsim run study.ini -q -o direct.db --set output.log_requests=300
    expect_same_results out.db direct.db
}

test_changed_settings_are_never_averaged_with_the_old() {
    write_study
    printf 'A B 100\nB C 100\n' >net.txt
    sed -i s/nsfnet/net.txt/ study.ini
    eonsim run study.ini -q -o out.db
    eonsim run study.ini -q -o out.db --set network.slots=50
    eonsim run study.ini -q -o out.db --set strategy.fixed.k=1
    echo 'A C 100' >>net.txt
    eonsim run study.ini -q -o out.db
    expect_equal "$(sql out.db 'SELECT count(*), max(replications) FROM summary')" '14|3'
    eonsim show out.db >out
    expect_text out "'net #2' differs from 'net' in: network.slots = 50, not 40" \
        "'fixed #2' differs from 'fixed' in: k = 1, not 3" "'net #3' differs from 'net' in: the topology"
}

test_names_stay_text() {
    write_study
    printf '%s\n' "O'Hare');DROP,São \\Paulo,10" >net.txt
    eonsim run study.ini -q -o out.db --set network.topology=net.txt --set "strategy.it's.routing=ksp"
    expect_equal "$(sql out.db "SELECT DISTINCT path ->> 0 FROM requests WHERE path NOT NULL ORDER BY 1")" \
        "O'Hare');DROP"$'\nSão \\Paulo'
}

test_other_files_are_refused_untouched() {
    write_study
    sql foreign.db 'CREATE TABLE runs (x); INSERT INTO runs VALUES (1)'
    eonsim run study.ini -q -o newer.db
    sql newer.db 'PRAGMA user_version = 999'
    cp study.ini text.db
    local file
    for file in foreign.db newer.db text.db; do
        cp "$file" before
        expect_status 2 eonsim run study.ini -o "$file" --set run.seed=2
        expect_text err "$file" 'name another file'
        expect_status 2 eonsim show "$file"
        cmp "$file" before
    done
}

run_tests
