# shellcheck shell=bash disable=SC2154 # tools/bench sets the variables.
# Admission by SNR.

for check in worst-case new all; do
    study "gn, $check" 2000000 config/snr.ini --set traffic.loads=900 --set "snr.check=$check"
done
for cpu in avx2 portable; do
    for check in new all; do
        EONSIM_CPU=$cpu study "gn, $check, $cpu" 1000000 config/snr.ini --set traffic.loads=900 --set "snr.check=$check"
    done
done
for check in new all; do
    study "gn, $check, 76 rates" 1000000 config/snr.ini --set traffic.loads=900 --set "snr.check=$check" \
        --set traffic.bitrates_gbps=100:400:4 --set traffic.loads=850
    study "gn, $check, slots a quarter as wide" 1000000 config/snr.ini --set traffic.loads=900 --set "snr.check=$check" \
        --set band.C.slots=1280 --set network.slot_width_ghz=3.125 --set network.guard_slots=4
    study "isrs on C and L, $check" 200000 config/snr-raman.ini --set "snr.check=$check" --set traffic.loads=2200
done
