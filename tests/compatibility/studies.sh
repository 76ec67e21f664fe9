#!/usr/bin/env bash
# Small studies that put rows into every table.
#
# usage: studies.sh PROGRAM DATABASE, in a folder that has config/
set -euo pipefail
program=$1
database=$2
here=$(dirname "$0")

# study COMMAND CONFIG OVERRIDE...
study() {
    local overrides=("${@:3}")
    "$program" "$1" "config/$2.ini" -o "$database" "${overrides[@]/#/--set=}" >/dev/null
}

short=(run.requests=300 run.replications=2 output.log_requests=4)
study run quickstart "${short[@]}" network.topology=ring-4 network.slots=40 traffic.loads=15
study run wavebands-retuning "${short[@]}" network.topology=ring-4 network.slots=8 traffic.loads=25 \
    strategy.ff.retuning=pawr output.log_requests=30 run.replications=1
"$program" capacity config/benchmark.ini -o "$database" --bbp 0.2 --set network.topology=ring-3 \
    --set network.slots=20 --set run.requests=500 --set strategy.ksp-ff.path_order=km \
    --set traffic.bitrates_gbps=100 --set traffic.loads=50 --set run.replications=5 \
    --set output.log_requests=none >/dev/null

tiny=(run.requests=200 run.warmup=50 run.replications=1 output.log_requests=8 network.topology=ring-3
    traffic.bitrates_gbps=100)
study run multi-core "${tiny[@]}" network.name=cores network.slots=12 traffic.loads=150 network.cores=3
study run multi-band "${tiny[@]}" network.name=bands band.{C,L,S}.slots=16 traffic.loads=60
study run snr "${tiny[@]}" network.name=snr network.topology=nsfnet band.C.slots=32 traffic.loads=90 \
    run.requests=30
study run survivability "${tiny[@]}" network.name=cuts network.slots=16 traffic.loads=12 failures.mttf=2 \
    failures.mttr=0.3
study run defragmentation "${tiny[@]}" network.name=moves network.slots=16 traffic.loads=40
study run daily-traffic "${tiny[@]}" network.name=day network.slots=16 traffic.loads=20 traffic.period=1 \
    traffic.bitrate_shares=1 output.timeline=3
policies=("${tiny[@]}" network.name=policies network.topology=ring-4 network.slots=12 traffic.loads=20
    strategy.{mscl,priced,learned}.k=2 strategy.mscl.routing=mscl strategy.priced.routing=priced
    strategy.learned.routing=learned strategy.learned.fit_requests=20000)
study run benchmark "${policies[@]}"
"$program" bounds config/benchmark.ini -o "$database" --method erlang --method cut-set \
    "${policies[@]/#/--set=}" >/dev/null
cc -shared -fPIC -I "$here" "$here/recorder.c" -o recorder.so
study run benchmark "${tiny[@]}" network.name=plug-in traffic.loads=20 strategy.own.plugin=recorder.so
rm recorder.so

study conflicts static/conflicts network.topology=ring-4 traffic.hubs=none conflicts.trials=2 \
    conflicts.requests=20 conflicts.first_path_shares=0.5
study plan static/rsa network.topology=ring-4 demands.uniform_slots=1 plan.methods=blsa
study plan static/waveband network.topology=ring-3 demands.uniform_slots=2 plan.methods=sbsp
if [[ ${EONSIM_HAS_CBC:-true} == true ]]; then
    study plan static/protection-six-node network.topology=ring-3 demands.uniform_gbps=40 protection.beta=0.2
fi
