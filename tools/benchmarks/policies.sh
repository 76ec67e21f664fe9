# shellcheck shell=bash disable=SC2154 # tools/bench sets the variables.
# The policies that watch placements, the fit, and the bounds.

# A 10 by 10 grid, with lengths from 150 to 450 km.
awk 'BEGIN { for (n = 0; n < 100; n++) {
         if (n % 10 < 9) print n, n + 1, 150 + n * 37 % 301
         if (n < 90) print n, n + 10, 150 + n * 91 % 301 } }' >"$scratch/grid.txt"
small=(config/benchmark.ini --set strategy.ksp-ff.path_order=hops --set strategy.ksp-ff.k=20)
large=("${small[@]}" --set "network.topology=$scratch/grid.txt" --set network.slots=320 --set strategy.ksp-ff.k=70
    --set traffic.loads=1500 --set run.warmup=0)

for routing in mscl priced learned; do
    policy=(--set "strategy.ksp-ff.routing=$routing")
    [[ $routing != learned ]] || policy+=(--set strategy.ksp-ff.fit_requests=0)
    study "$routing, NSFNET benchmark, k = 20" 500000 "${small[@]}" "${policy[@]}"
    measure "${one_core[@]}" "${run[@]}" -j 1 --set run.requests=6000 --set run.replications=1 "${large[@]}" "${policy[@]}"
    printf '%-44s %9.0f /s %8.1f MB\n' "$routing, 100 nodes, 320 slots, k = 70" "$(calculate "6000 / $seconds")" "$megabytes"
done

timed "the fit of learned, NSFNET" run -q -j 1 "${small[@]}" --set strategy.ksp-ff.routing=learned --set run.requests=1 \
    --set run.replications=1 && echo
timed "bounds, NSFNET, 350 Erlang" bounds -q config/benchmark/deeprmsa-nsfnet.ini --set traffic.loads=350 && echo
timed "bounds, jpn48, 300 Erlang" bounds -q config/benchmark/maskrsa-jpn48.ini --set traffic.loads=300 && echo
