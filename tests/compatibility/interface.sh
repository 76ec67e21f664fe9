#!/usr/bin/env bash
# Lists a build's public names, one a line.
#
# usage: interface.sh PROGRAM, in a folder that has config/
set -euo pipefail
program=$1
database=$(mktemp -d)/json.db
trap 'rm -r "$(dirname "$database")"' EXIT

# members NAME ARGUMENT...: of a command's JSON.
members() {
    "$program" "${@:2}" --json 2>/dev/null | grep -oE '"[a-z_0-9]+":' | sed "s/^/json $1 /"
}

{
    for command in $("$program" --help | awk '/^  / { print $1 }'); do
        "$program" "$command" --help | grep -oE '^  (-., | {4})--[a-z-]+' | sed -E "s/^ +/option $command /"
    done
    "$program" list keys | awk 'NR == 1 { at = index($0, "default"); next }
                                { print "key", $1; if (substr($0, at, 1) ~ /[^ (]/) print "default", $1, $2 }'
    "$program" list strategies | awk 'NR > 1 { print "choice", $1, $2 }'
    "$program" list topologies | awk 'NR > 1 { print "topology", $1, $2, $3, $4 }'
    nm -D --defined-only "$(dirname "$program")/libeonsim.so" | awk '$3 ~ /^eonsim_/ { print "function", $3 }'

    small=(-o "$database" --set network.topology=ring-3)
    members topology topology ring-3
    members capacity capacity config/benchmark.ini "${small[@]}" --bbp 0.2 --set run.requests=500
    members show show "$database"
    members compare compare "$database"
    members bounds bounds config/benchmark.ini "${small[@]}" --method erlang
    members bounds-target bounds config/benchmark.ini "${small[@]}" --method erlang --rbp 0.1
    if [[ -f config/snr.ini ]]; then # Release 1 had none.
        members snr snr config/snr.ini
        members snr-path snr config/snr.ini --path '1 2'
    fi
    members conflicts conflicts config/static/conflicts.ini "${small[@]}" --set traffic.hubs=none --set conflicts.trials=2
    members plan plan config/static/rsa.ini "${small[@]}" --set plan.methods=blsa
    members waveband plan config/static/waveband.ini "${small[@]}" --set demands.uniform_slots=1
    [[ ${EONSIM_HAS_CBC:-true} != true ]] ||
        members protection plan config/static/protection-six-node.ini "${small[@]}" --set protection.beta=0
} | LC_ALL=C sort -u
