#!/usr/bin/env bash
# The manual and the shipped files against the program.
source "$(dirname "$0")/../support/harness.sh"

test_the_manual_lists_every_key_with_its_default() {
    local name default
    while read -r name default _; do
        grep -F "| \`${name##*.}\` |" "$EONSIM_SOURCE/docs/config.md" >rows || fail "no row for $name"
        [[ $default != *[a-z0-9] ]] || expect_text rows "\`$default\`"
    done < <(eonsim list keys | awk 'NR == 1 { at = index($0, "default"); next }
                                     { print $1, substr($0, at, 1) == " " ? "-" : $2 }')
}

test_the_manual_names_every_column() {
    write_study
    eonsim run study.ini -q -o out.db
    local name
    for name in $(sql out.db "SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c
                              WHERE t.type = 'table'" | tr '|' '\n' | sed 's/_ci95$//' | sort -u); do
        expect_text "$EONSIM_SOURCE/docs/database.md" "\`$name\`"
    done
}

# anchors_of PAGE: as GitHub makes them from its headings.
anchors_of() {
    sed -n 's/^#\+ //p' "$1" | tr '[:upper:] ' '[:lower:]-' | tr -cd 'a-z0-9_\n-'
}

test_every_link_of_the_manual_leads_somewhere() {
    local page link file
    for page in "$EONSIM_SOURCE"/{.,docs,results,topologies}/*.md; do
        while read -r link; do
            file=$(dirname "$page")/${link%%#*}
            [[ $link != '#'* ]] || file=$page
            [[ -e $file ]] || fail "$page: no $link"
            [[ $link != *'#'* ]] || grep -qxFe "${link#*#}" <(anchors_of "$file") || fail "$page: no $link"
        done < <(awk '/^```/ { inside = !inside } !inside' "$page" | grep -oP '\]\(\K[^) ]+')
    done
}

test_the_citation_has_this_version() {
    expect_text "$EONSIM_SOURCE/CITATION.cff" "version: $(eonsim --version | cut -d' ' -f2)"
}

test_every_shipped_study_runs() {
    expect_configs_work "$EONSIM_SOURCE/config"
}

test_the_benchmark_runs_with_a_plugin_and_draws_the_published_points() {
    local config
    for config in "$EONSIM_SOURCE"/config/benchmark/*.ini; do
        expect_status 0 eonsim run "$config" --dry-run
        expect_equal "$(grep -c warning err || true)" 0
        expect_text "$EONSIM_SOURCE/config/benchmark/published.csv" "$(basename "$config" .ini),transformer"
    done
    cc -shared -fPIC -I "$EONSIM_SOURCE/include" "$EONSIM_SOURCE/examples/snug.c" -o snug.so
    local benchmark=("$EONSIM_SOURCE/tools/field-benchmark" -o folder --add snug.so --no-bounds --set run.warmup=0
        --set run.replications=2 --set strategy.learned.fit_requests=0 --set traffic.loads=500 ptrnet40-cost239)
    "${benchmark[@]}" --set run.requests=200 >first
    "${benchmark[@]}" --set run.requests=100 >second
    expect_status 0 "${benchmark[@]}" --set run.requests=200
    { cmp -s first out && ! cmp -s second out; } || fail 'it shows the results of other settings'
    expect_text out '| transformer | ksp | mscl | priced | learned | snug |' '| ptrnet40-cost239 | 500 | 0.61 |'
    expect_text folder/ptrnet40-cost239.svg snug 'transformer (XLRON figure)'
}

# A folder like a checkout after the quick start, whose eonsim makes every study short.
imitate_checkout() {
    mkdir build results
    ln -s "$EONSIM_SOURCE/config" .
    ln -s "$EONSIM_SOURCE"/results/*.sql results
    cp config/quickstart.ini mine.ini
    cat >build/eonsim <<'SCRIPT'
#!/usr/bin/env bash
case $1 in
run | show | compare | plot | report | forget)
    [[ $2 != *.ini ]] || short=(run.requests=300 run.warmup=1000 run.replications=2) ;;
capacity) short=(run.requests=2000 network.slots=60 network.topology=six-node traffic.loads=50) ;;
bounds) short=(run.requests=500 network.topology=ring-3 network.slots=20 traffic.loads=30) ;;
plan) short=(plan.time_limit_s=0.05) ;;
conflicts) short=(conflicts.trials=2) ;;
esac
exec "$EONSIM" "$@" "${short[@]/#/--set=}"
SCRIPT
    chmod +x build/eonsim
    PATH=$PWD/build:$PATH
    build/eonsim run config/quickstart.ini
    build/eonsim run mine.ini
    blocks ini "$EONSIM_SOURCE/docs/first-study.md" | tr -d '\0' >first.ini
}

# blocks KIND FILE...: prints the fenced blocks of that kind, each ended by a NUL.
blocks() {
    awk -v kind="$1" '/^```/ { if (inside) printf "%c", 0; inside = $0 == "```" kind; next } inside' "${@:2}"
}

# The plug-in tutorial and the tools have tests of their own.
test_every_command_and_query_works() {
    [[ $EONSIM_HAS_CBC == true ]] || skip 'it needs CBC'
    imitate_checkout
    local page pages=()
    for page in "$EONSIM_SOURCE"/{README.md,docs/*.md,results/README.md}; do
        [[ $page == */plugins.md ]] || pages+=("$page")
    done
    blocks sh "${pages[@]}" | tr -d '\0' | grep -v '^tools/' >commands.sh
    sed -n 's/^;   \(eonsim .*\)/\1/p' config/*.ini config/static/*.ini | grep -vxFf commands.sh >in_configs.sh
    bash -ex commands.sh
    bash -ex in_configs.sh
    eonsim merge out.db results/{quickstart,rsa,wavebands-retuning,multi-core,defragmentation}.db
    local query count=0
    while IFS= read -r -d '' query; do
        count=$((count + 1))
        echo "$query" >"manual$count.sql"
    done < <(blocks sql "${pages[@]}")
    for query in manual*.sql "$EONSIM_SOURCE"/results/*.sql; do
        sql -bail out.db <"$query" >rows
        [[ -s rows ]] || fail "$query returns nothing"
    done
}

run_tests
