# shellcheck shell=bash disable=SC2154 # tools/bench sets the variables.
# Bands, cores and crosstalk.

seven=(--set traffic.loads=1450 --set strategy.ksp.core_order=index)
sed '/^\[crosstalk\]/d; /^coupling_db/d; /crosstalk[_.]/d; /^\[sweep\]/d' config/multi-core.ini >"$scratch/cores.ini"
study "7 cores, no crosstalk" 10000000 "$scratch/cores.ini" "${seven[@]}"
study "  with core switching" 3000000 "$scratch/cores.ini" "${seven[@]}" --set network.core_switching=yes
for check in worst-case new all; do
    study "7 cores, crosstalk, $check" 2000000 config/multi-core.ini "${seven[@]}" --set "crosstalk.check=$check"
done
study "3 bands, 3,000 Erlang" 15000000 config/multi-band-thesis.ini --set traffic.loads=3000 --set strategy.ksp.k=5
