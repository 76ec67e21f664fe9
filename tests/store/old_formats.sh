#!/usr/bin/env bash
# A database of format 1 beside today's. tests/program/compatibility.sh checks that its rows survive.
source "$(dirname "$0")/../support/harness.sh"

release=$EONSIM_SOURCE/tests/compatibility/1

format_of() {
    sql "$1" 'PRAGMA user_version'
}

schema_of() {
    sql "$1" "SELECT t.name, c.* FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table'" | sort
}

test_it_is_read_from_a_read_only_folder_as_it_is() {
    mkdir frozen
    sql frozen/old.db <"$release/database.sql"
    cp frozen/old.db before.db
    chmod -R a-w frozen
    eonsim show frozen/old.db --json >shown.json
    eonsim compare frozen/old.db >/dev/null
    eonsim plot frozen/old.db -o figure.svg
    eonsim report frozen/old.db -o report.html
    eonsim merge merged.db frozen/old.db
    cmp before.db frozen/old.db
    expect_equal "$(ls frozen)" old.db
    eonsim show merged.db --json | diff shown.json -
}

test_resuming_upgrades_it_and_redoes_nothing() {
    ln -s "$release/config" config
    sql old.db <"$release/database.sql"
    local timed='SELECT id, study_id, quote(wall_s), logged FROM runs; SELECT count(*), total(compute_ns) FROM requests'
    sql old.db "$timed" >before
    "$release/studies.sh" "$EONSIM" old.db
    sql old.db "$timed" | diff before -
    write_study
    eonsim run study.ini -q -o new.db
    expect_equal "$(format_of old.db)" "$(format_of new.db)"
    diff <(schema_of old.db) <(schema_of new.db)
    expect_equal "$(sql old.db 'PRAGMA integrity_check; PRAGMA foreign_key_check')" ok
}

test_merge_takes_both_formats_either_way() {
    sql old.db <"$release/database.sql"
    write_study
    eonsim run study.ini -q -o new.db --set network.cores=2
    local counts='SELECT count(*) FROM runs; SELECT count(*) FROM requests' file
    paste <(sql old.db "$counts") <(sql new.db "$counts") | awk '{ print $1 + $2 }' >sums
    cp old.db into_old.db
    cp new.db into_new.db
    eonsim merge into_old.db new.db
    eonsim merge into_new.db old.db
    for file in into_old.db into_new.db; do
        sql "$file" "$counts" | diff sums -
        expect_equal "$(sql "$file" 'SELECT total(accepted) FROM spectrum_use')" "$(sql new.db 'SELECT total(accepted) FROM runs')"
    done
    expect_equal "$(format_of old.db)" 1
}

run_tests
