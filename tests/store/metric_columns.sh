#!/usr/bin/env bash
# What the tables of metrics and of causes give the database and the commands that read it.
source "$(dirname "$0")/../support/harness.sh"

columns_of() {
    sql "$1" "SELECT t.name, c.* FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table'" | sort
}

# Scripts may count on a column's place, and an earlier eonsim on the format's number.
test_columns_stay_as_released_or_the_format_is_new() {
    write_study
    eonsim run study.ini -q -o new.db
    local release
    for release in "$EONSIM_SOURCE"/tests/compatibility/[0-9]*; do
        rm -f old.db
        sql old.db <"$release/database.sql"
        expect_equal "$(comm -23 <(columns_of old.db) <(columns_of new.db))" ''
        (($(sql new.db 'PRAGMA user_version') > $(sql old.db 'PRAGMA user_version'))) ||
            diff <(columns_of old.db) <(columns_of new.db)
    done
}

# export_of COMMAND ARGUMENT...: puts its CSV into the table `exported` of out.db.
export_of() {
    eonsim "$@" --csv >exported.csv
    sql out.db 'DROP TABLE IF EXISTS exported' '.import --csv exported.csv exported'
}

test_means_that_are_not_stored_are_exported_compared_and_plotted() {
    write_study
    eonsim run study.ini -q -o out.db
    local metric
    for metric in mean_hops p99_ns; do
        export_of show out.db
        expect_equal "$(sql out.db "
            SELECT count(*) FROM exported e JOIN (
                SELECT strategy, load, avg($metric) AS mean,
                       sqrt(abs(avg($metric * $metric) - avg($metric) * avg($metric)) / 2) AS error
                FROM runs GROUP BY 1, 2) r ON (r.strategy, r.load) = (e.strategy, e.load + 0)
            WHERE abs($metric - mean) < 1e-9 * mean AND abs(${metric}_ci95 - 4.302653 * error) < 1e-6 * mean")" 4
        export_of compare out.db --metric "$metric"
        expect_equal "$(sql out.db "
            SELECT count(*) FROM exported e WHERE abs(difference - (
                SELECT 2 * avg(iif(strategy = 'search', 1, -1) * $metric) FROM runs WHERE load = e.load + 0)) < 1e-6")" 2
        eonsim plot out.db --metric "$metric" -o "$metric.svg"
    done
    expect_text mean_hops.svg 'Mean hops'
    expect_text p99_ns.svg '99th percentile'
    expect_status 2 eonsim plot out.db --metric wall_s -o wall.svg
}

test_a_run_without_a_value_is_left_out_of_the_mean_and_the_pairs() {
    write_study
    eonsim run study.ini -q -o out.db --set traffic.loads=60
    sql out.db "UPDATE runs SET mean_hops = iif(strategy = 'fixed', nullif(replication, 2), 10 * replication)"
    export_of show out.db
    expect_equal "$(sql out.db 'SELECT mean_hops FROM exported' | xargs)" '2 20'
    export_of compare out.db --metric mean_hops
    expect_equal "$(sql out.db 'SELECT replications, difference FROM exported')" '2|18'
    sql out.db 'UPDATE runs SET mean_hops = NULL'
    expect_status 2 eonsim plot out.db --metric mean_hops -o hops.svg
    expect_text err 'needs an accepted request'
}

test_a_file_from_before_a_metric_and_a_cause_is_read_merged_and_resumed() {
    write_study
    eonsim run study.ini -q -o whole.db
    eonsim run study.ini -q -o old.db --set run.replications=2
    sql old.db 'ALTER TABLE runs DROP COLUMN port_bp; ALTER TABLE runs DROP COLUMN blocked_ports;
                ALTER TABLE rate_blocking DROP COLUMN blocked_ports;
                ALTER TABLE summary DROP COLUMN port_bp; ALTER TABLE summary DROP COLUMN port_bp_ci95'
    cp old.db before.db
    eonsim show old.db >/dev/null
    eonsim report old.db -o report.html
    cmp old.db before.db
    eonsim run study.ini -q -o old.db
    eonsim merge before.db old.db
    local file check='SELECT count(*), count(port_bp), count(blocked_ports), total(blocked) FROM runs'
    for file in old.db before.db; do
        expect_equal "$(sql "$file" "$check")" "12|4|12|$(sql whole.db 'SELECT total(blocked) FROM runs')"
    done
}

run_tests
