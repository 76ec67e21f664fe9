#!/usr/bin/env bash
# From a used database to a paper: a config in its place, --load, forget and LaTeX.
source "$(dirname "$0")/../support/harness.sh"

# Leaves study.ini with other loads, requests and k than it was first run with.
use_database() {
    write_study
    sed -i 's/= 2000/= 500/' study.ini
    eonsim run study.ini -q
    sed -i 's/= 500/= 600/' study.ini
    eonsim run study.ini -q
    eonsim capacity study.ini -q --bbp 0.3
    sed -i 's/60, 90/70, 90/; s/^routing = ksp/&\nk = 2/' study.ini
    eonsim run study.ini -q
    eonsim run study.ini -q -o fresh.db
} >/dev/null

without_timings() {
    sql :memory: "SELECT json_remove(value, '$.act_ns', '$.act_ns_ci95', '$.p99_ns', '$.p99_ns_ci95') FROM json_each(readfile('$1'))"
}

test_a_config_shows_what_a_fresh_database_would() {
    use_database
    cp results/study.db before.db
    eonsim show study.ini --json >asked.json 2>err
    eonsim show fresh.db --json >fresh.json
    expect_text err "'nsfnet' is stored as 'nsfnet #2', 'fixed' is stored as 'fixed #2'"
    expect_equal "$(without_timings asked.json)" "$(without_timings fresh.json)"
    expect_equal "$(eonsim compare study.ini)" "$(eonsim compare fresh.db)"
    eonsim plot study.ini -o asked.svg --script
    eonsim plot fresh.db -o fresh.svg --script
    cmp asked.dat fresh.dat
    eonsim report study.ini -o report.html
    expect_equal "$(grep -cE '[a-z] #2[^0-9a-f]|capacity|<td>60<' report.html || true)" 0
    cmp results/study.db before.db
}

test_a_config_says_what_is_missing() {
    write_study
    expect_status 2 eonsim show study.ini
    expect_text err results/study.db --db
    eonsim run study.ini -q -o out.db --set run.seed=5
    expect_status 2 eonsim show study.ini --db out.db
    expect_text err 'no results of the config as it is now'
    expect_status 0 eonsim show study.ini --db out.db --set run.seed=5 --set traffic.loads=60,75
    expect_text err '2 of the 4' 'fixed on nsfnet at 75 Erlang; search on nsfnet at 75 Erlang.'
    expect_status 0 eonsim show study.ini --db out.db --set run.seed=5 --set run.replications=4
    expect_text err '4 of the 4'
    expect_status 2 eonsim show out.db --set run.seed=5
    [[ ! -e results ]]
}

test_a_config_chooses_plans_analyses_and_bounds() {
    printf '[network]\ntopology = ring-5\n[demands]\nuniform_slots = 1\n[plan]\nmethods = spsr, blsa\n' >plan.ini
    printf '[network]\ntopology = ring-5\n[conflicts]\ntrials = 2\nrequests = 20\n' >split.ini
    write_study
    eonsim plan plan.ini -q -o out.db --set demands.uniform_slots=2
    eonsim plan plan.ini -q -o out.db
    eonsim conflicts split.ini -q -o out.db >analysed
    eonsim bounds study.ini -q -o out.db --method erlang
    eonsim show plan.ini --db out.db --set plan.methods=blsa --csv >out
    expect_equal "$(tail -n +2 out | cut -d, -f 2,4)" ring-5,blsa
    expect_equal "$(eonsim show split.ini --db out.db | tail -n +2)" "$(tail -n +2 analysed)"
    expect_equal "$(eonsim show study.ini --db out.db --set traffic.loads=90 --csv | cut -d, -f2 | uniq | xargs)" 'load 90'
    eonsim forget plan.ini --db out.db --set plan.methods=blsa --yes
    expect_equal "$(sql out.db 'SELECT count(*) FROM scenarios; SELECT count(DISTINCT plan_id) FROM lightpaths; SELECT count(*) FROM trials;
                                SELECT count(*) FROM bounds; PRAGMA foreign_key_check' | xargs)" '1 1 0 0'
}

test_a_name_does_not_hide_its_later_versions() {
    use_database
    expect_status 0 eonsim show results/study.db --strategy fixed
    expect_text err "there is also 'fixed #2'"
    eonsim bounds study.ini -q --method repack --set traffic.loads=90
    expect_status 0 eonsim show results/study.db --scenario 'nsfnet #2'
    expect_text out 'repack by fixed #2'
    expect_status 0 eonsim show study.ini --strategy fixed
    expect_equal "$(grep -c 'fixed #2' out || true) $(grep -c 'there is also' err || true)" '0 0'
}

test_loads_can_be_chosen() {
    write_study
    eonsim run study.ini -q --set traffic.loads=50:90:10
    local loads
    for loads in '--load 60 --load 80' '--load 60,80' '--load 60:80:20'; do
        # shellcheck disable=SC2086 # Several words.
        expect_equal "$(eonsim compare results/study.db $loads --csv | cut -d, -f3 | xargs)" 'load 60 80'
    done
    expect_status 2 eonsim show results/study.db --load 65
    expect_text err "no load '65'"
    expect_status 2 eonsim show results/study.db --load many
}

test_forget_only_lists_without_yes() {
    use_database
    cp results/study.db before.db
    expect_status 0 eonsim forget study.ini
    expect_text out 'would delete' 'nsfnet (capacity)' 'add --yes'
    expect_status 2 eonsim forget results/study.db --yes
    expect_status 2 eonsim forget results/study.db --strategy serch --yes
    expect_status 2 eonsim forget study.ini --set run.seed=9 --yes
    expect_status 2 eonsim forget study.ini --set strategy.fixed.k=5 --yes
    expect_text err 'nothing is deleted while the config lacks results'
    expect_status 2 eonsim forget other.db --load 60 --yes
    cmp results/study.db before.db
    [[ ! -e other.db ]]
}

rows_in_each_table() {
    sql "$1" "SELECT 'SELECT ''' || name || ''', count(*) FROM ' || name || ';' FROM sqlite_master
              WHERE type = 'table' AND name != 'studies'" | sql "$1"
}

test_forget_leaves_what_a_fresh_database_has() {
    use_database
    eonsim forget study.ini --yes
    expect_equal "$(rows_in_each_table results/study.db)" "$(rows_in_each_table fresh.db)"
    expect_equal "$(sql results/study.db 'PRAGMA foreign_key_check; SELECT count(*) FROM studies')" 2
    expect_status 0 eonsim run study.ini
    expect_text err '0 runs to make'
    expect_equal "$(grep -c 'differs from' out || true)" 0
    expect_status 0 eonsim forget study.ini
    expect_text out 'nothing to forget'
}

test_what_was_forgotten_is_made_again_the_same() {
    write_study
    eonsim run study.ini -q
    cp results/study.db before.db
    expect_status 0 eonsim forget results/study.db --strategy fixed --load 90 --yes
    expect_equal "$(sql results/study.db 'SELECT strategy, load FROM runs GROUP BY 1, 2' | xargs)" 'fixed|60.0 search|60.0 search|90.0'
    eonsim run study.ini -q
    expect_same_results before.db results/study.db
}

test_forget_spares_a_python_strategy_unless_it_is_named() {
    write_study
    eonsim run study.ini -q --set strategy.mine.routing=ksp
    sql results/study.db "INSERT INTO settings VALUES ('nsfnet', 'mine', 'python', 'lowest')"
    expect_status 0 eonsim forget study.ini --yes
    expect_text out 'Python strategies' 'nothing to forget'
    expect_status 0 eonsim forget study.ini --strategy mine --yes
    expect_equal "$(sql results/study.db 'SELECT count(*) FROM strategies')" 2
}

write_tables() {
    write_study
    cat >>study.ini <<'INI'
[strategy.*a_b&c%d$e\input{x}^~<éλ]
routing = msp
INI
    eonsim run study.ini -q --set 'network.name=50% \stop'
    eonsim plan "$EONSIM_SOURCE/config/static/rsa.ini" -q -o results/study.db
    {
        eonsim show results/study.db --latex
        eonsim show results/study.db --latex --metric rbp
        eonsim compare results/study.db --latex
    } >tables.tex
}

test_latex_has_the_numbers_of_the_screen_and_keeps_text_as_text() {
    write_tables
    local cell
    cell=$(eonsim show results/study.db --metric rbp | awk '$1 == 90 { print $2 " \\pm " $4 }')
    # shellcheck disable=SC2016 # LaTeX's own dollars.
    expect_text tables.tex "\$90\$ & \$$cell\$ &" '{*}a\_b\&c\%d\$e\textbackslash{}input\{x\}' '% 50% \stop:' '$\geq$ cut set'
    expect_status 2 eonsim show results/study.db --latex --csv
}

test_latex_compiles() {
    command -v pdflatex >/dev/null || skip 'no LaTeX'
    write_tables
    pdflatex -halt-on-error '\documentclass{article}\begin{document}\input{tables}\end{document}'
}

run_tests
