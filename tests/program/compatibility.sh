#!/usr/bin/env bash
# This build against what each release promised: see tests/compatibility/README.md.
source "$(dirname "$0")/../support/harness.sh"

releases=("$EONSIM_SOURCE"/tests/compatibility/[0-9]*)

# Makes old.db, and links config/.
unpack() {
    rm -f ./*.db config
    ln -s "$1/config" config
    sql old.db <"$1/database.sql"
}

# rows_of DATABASE: in the tables and columns of old.db as it was, but for ids that a merge may change.
rows_of() {
    local table names
    while IFS='|' read -r table names; do
        echo "SELECT '$table', $names FROM $table;"
    done <columns | sql "$1" | sort
}

test_an_old_database_opens_whole() {
    local release
    for release in "${releases[@]}"; do
        unpack "$release"
        sql old.db "SELECT t.name, group_concat(c.name) FROM sqlite_master t, pragma_table_info(t.name) c
                    WHERE t.type = 'table' AND c.name NOT IN ('id', 'plan_id') GROUP BY 1" >columns
        rows_of old.db >before
        expect_equal "$(cut -s -d"|" -f1 before | sort -u | grep -cxFf <(cut -d"|" -f1 columns))" "$(wc -l <columns)"
        expect_status 0 eonsim show old.db
        expect_text out sfps-as blsa sbsp pdpp-s 'optimal split'
        eonsim report old.db -o report.html
        eonsim merge merged.db old.db
        rows_of old.db | diff before -
        rows_of merged.db | diff before -
    done
}

# The plug-in is stored again, as 'own #2', if another compiler builds it.
test_old_studies_resume_and_give_the_same_results() {
    local release results="SELECT DISTINCT scenario, replace(strategy, 'own #2', 'own'), load, replication, blocked,
                               round(bbp, 9), seq, outcome, path, first_slot
                               FROM runs LEFT JOIN requests ON run_id = id ORDER BY 1, 2, 3, 4, seq;
                           SELECT scenario, method, max_slot, ports FROM plans WHERE scheme IS NULL ORDER BY 1, 2;
                           SELECT split, mufi FROM trials ORDER BY 1"
    for release in "${releases[@]}"; do
        unpack "$release"
        sql old.db "$results" >before
        "$release/studies.sh" "$EONSIM" old.db
        "$release/studies.sh" "$EONSIM" new.db
        sql old.db "$results" | diff before -
        sql new.db "$results" | diff before -
    done
}

test_old_configs_and_plug_ins_still_work() {
    local release
    for release in "${releases[@]}"; do
        rm -rf results
        [[ $EONSIM_SANITIZE != none ]] || expect_configs_work "$release/config" # Today's are sanitized.
        cc -shared -fPIC -I "$release" "$release/snug.c" -o snug.so
        write_study
        expect_status 0 eonsim run study.ini --set strategy.snug.plugin=snug.so
        expect_text out snug
    done
}

test_no_public_name_has_gone() {
    local release
    for release in "${releases[@]}"; do
        unpack "$release"
        "$EONSIM_SOURCE/tests/compatibility/interface.sh" "$EONSIM" >now
        [[ $EONSIM_HAS_CBC == true ]] || grep '^json protection' "$release/interface.txt" >>now
        expect_equal "$(grep -vxFf now "$release/interface.txt")" ''
    done
}

run_tests
