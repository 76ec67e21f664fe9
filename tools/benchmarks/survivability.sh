# shellcheck shell=bash disable=SC2154 # tools/bench sets the variables.
# Protection and defragmentation, on NSFNET.

sed '/^\[failures\]/,/^$/d; /^\[strategy.restoration\]/,/^$/d' config/survivability.ini >"$scratch/protection.ini"
study "dedicated, 60 Erlang" 10000000 "$scratch/protection.ini" --set strategy.ksp.protection=dedicated \
    --set traffic.loads=60
study "shared, 100 Erlang" 2000000 "$scratch/protection.ini" --set strategy.ksp.protection=shared \
    --set traffic.loads=100
for way in push-pull hop compact; do
    study "$way, 171.75 Erlang" 3000000 config/defragmentation.ini --set strategy.ksp.defragmentation=$way
done
