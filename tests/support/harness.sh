# shellcheck shell=bash
# For tests of the built program. A script defines functions named test_*, and ends with run_tests.
# Each runs in an empty folder of its own, and fails at its first failing command. The output is TAP.

: "${EONSIM:?set by meson test}" "${EONSIM_SOURCE:?set by meson test}"

eonsim() {
    "$EONSIM" "$@"
}

fail() {
    echo "$*" >&2
    return 1
}

# skip REASON
skip() {
    echo "$1" >../skipped
    exit 0
}

# expect_status STATUS COMMAND...: leaves the command's output in the files out and err.
expect_status() {
    local expected=$1 status=0
    shift
    "$@" >out 2>err || status=$?
    [[ $status == "$expected" ]] || fail "status $status, not $expected, from: $* ($(cat err))"
}

expect_equal() {
    [[ $1 == "$2" ]] || fail "got '$1', expected '$2'"
}

# expect_text FILE TEXT...
expect_text() {
    local file=$1 text
    shift
    for text; do
        grep -qF -- "$text" "$file" || fail "no '$text' in: $(head -c 2000 "$file")"
    done
}

sql() {
    sqlite3 -cmd '.timeout 10000' "$@"
}

# A small study on NSFNET: 2 strategies, 2 loads and 3 replications.
write_study() {
    cat >study.ini <<'INI'
[network]
topology = nsfnet
slots = 40
[traffic]
loads = 60, 90
[rate.100]
width_ghz = 37.5
[rate.400]
width_ghz = 75
reach_km = 3000
[strategy.fixed]
routing = ksp
[strategy.search]
routing = sfps
cost = lbr
[run]
requests = 2000
replications = 3
[output]
log_requests = 100
INI
}

# Gives every config in a folder, and in its static/, a brief run.
expect_configs_work() {
    local config
    for config in "$1"/*.ini "$1"/static/*.ini; do
        if [[ $config != "$1"/static/* ]]; then
            expect_status 0 eonsim run "$config" -q --set run.requests=3 --set run.warmup=0 \
                --set run.replications=1 --set traffic.loads=600
        elif grep -qF '[conflicts]' "$config"; then
            expect_status 0 eonsim conflicts "$config" --set conflicts.trials=1
        elif grep -qF '[wavebands]' "$config"; then
            expect_status 0 eonsim plan "$config" --set demands.uniform_slots=1 --set wavebands.fibers=8
        elif [[ $EONSIM_HAS_CBC == true ]]; then
            expect_status 0 eonsim plan "$config" --set plan.time_limit_s=0.01
        fi
        ! grep -v -e stop_after_blocks -e 'raise requests' err || fail "$config"
    done
}

# Every stored result but for the timings.
results_of() {
    sql "$1" "
        SELECT id, scenario, strategy, load, replication, requests, blocked, blocked_reach, logged,
               quote(bbp), quote(sfr), quote(utilization), quote(mean_hops) FROM runs ORDER BY id;
        SELECT run_id, seq, quote(arrival), quote(holding), source, target, gbps, outcome, path,
               first_slot, slots, band, cores, modulation, quote(crosstalk_db), quote(snr_db) FROM requests ORDER BY run_id, seq;
        SELECT * FROM rate_blocking ORDER BY run_id, gbps;
        SELECT * FROM link_utilization ORDER BY run_id, fibre;
        SELECT * FROM spectrum ORDER BY run_id, fibre;
        SELECT * FROM core_spectrum ORDER BY run_id, fibre, band, core;
        SELECT * FROM own_metrics ORDER BY run_id, name;
        SELECT * FROM own_summary ORDER BY 1, 2, 3, 4;
        SELECT * FROM margins ORDER BY run_id, modulation, margin_db;
        SELECT * FROM spectrum_use ORDER BY run_id, band, core, modulation;
        SELECT scenario, strategy, load, replications, stopped_by, blocked, quote(bbp), quote(bbp_ci95),
               quote(sfr_ci95) FROM summary ORDER BY 1, 2, 3;
        SELECT * FROM settings ORDER BY 1, 2, 3"
}

expect_same_results() {
    results_of "$1" >first.txt
    results_of "$2" >second.txt
    [[ -s first.txt ]] || fail "$1 has no results"
    cmp -s first.txt second.txt || fail "$(diff first.txt second.txt | head -5)"
}

# wait_until COMMAND...: tries for half a minute.
wait_until() {
    for _ in {1..600}; do
        "$@" 2>/dev/null && return
        sleep 0.05
    done
    fail "gave up waiting for: $*"
}

run_tests() {
    local name number=0 scratch status
    scratch=$(mktemp -d)
    for name in $(compgen -A function test_); do
        number=$((number + 1))
        mkdir "$scratch/$number" # Short, because a socket in it has 108 bytes for its path.
        # Not as the condition of an if, where set -e would have no effect.
        (
            set -euo pipefail
            cd "$scratch/$number"
            "$name"
        ) >"$scratch/log" 2>&1 </dev/null
        status=$?
        if [[ -f $scratch/skipped ]]; then
            echo "ok $number - ${name#test_} # SKIP $(<"$scratch/skipped")"
            rm "$scratch/skipped"
        elif ((status == 0)); then
            echo "ok $number - ${name#test_}"
        else
            echo "not ok $number - ${name#test_}"
            sed 's/^/# /' "$scratch/log"
        fi
    done
    echo "1..$number"
    chmod -R u+w "$scratch"
    rm -rf "$scratch"
}
