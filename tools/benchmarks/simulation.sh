# shellcheck shell=bash disable=SC2154 # tools/bench sets the variables.
# Dynamic simulation.

ksp=(config/benchmark.ini --set strategy.ksp-ff.path_order=km)
sfps=(config/paper-costs.ini --set strategy.sfps.cost=lbr --set strategy.sfps.allocator=as
    --set traffic.loads=600)

# on_every_kernel NAME REQUESTS ARGUMENT...
on_every_kernel() {
    local cpu chosen=
    for cpu in '' avx2 portable; do
        EONSIM_CPU=$cpu study "$1${cpu:+, $cpu}" "${@:2}"
        chosen=${chosen:-$seconds}
    done
    printf '%-44s %9.2f x portable\n' "  the chosen kernel" "$(calculate "$seconds / $chosen")"
}

on_every_kernel "ksp ff, NSFNET benchmark" 30000000 "${ksp[@]}"
on_every_kernel "sfps lbr as, usnet, 600 Erlang" 3000000 "${sfps[@]}"
study "sfps lbr as, jpn48, 600 Erlang" 1000000 "${sfps[@]}" --set network.topology=jpn48
study "ksp ff, 1 M rows logged" 1000000 "${ksp[@]}" --set output.log_requests=all
study "ksp ff, 5 M rows logged" 5000000 "${ksp[@]}" --set output.log_requests=all
study "ksp ff, 1 M requests" 1000000 "${ksp[@]}"

measure "${run[@]}" "${ksp[@]}" --set run.requests=5e6 --set run.replications=12 -j 1
one_thread=$seconds
measure "${run[@]}" "${ksp[@]}" --set run.requests=5e6 --set run.replications=12 -j 2
printf '%-44s %9.2f x one\n' "two threads" "$(calculate "$one_thread / $seconds")"

tiny=("${ksp[@]}" --set run.requests=100 --set run.warmup=0 -j 1)
measure "${run[@]}" "${tiny[@]}" --set run.replications=1000
thousand=$seconds
printf '%-44s %9.3f s\n' "1,000 runs of 100 requests" "$seconds"
measure "${run[@]}" "${tiny[@]}" --set run.replications=10000
printf '%-44s %9.3f s %9.1f x as long\n' "10,000 such runs" "$seconds" "$(calculate "$seconds / $thousand")"
mv "$scratch/out.db" "$scratch/finished.db"
measure "${run[@]}" "${tiny[@]}" --set run.replications=10000 -o "$scratch/finished.db"
printf '%-44s %9.3f s\n' "resuming them, all finished" "$seconds"
