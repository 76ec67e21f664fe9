#!/usr/bin/env bash
# `eonsim snr`, and studies with [snr] through every command.
source "$(dirname "$0")/../../support/harness.sh"

write_line() {
    printf 'A B 80\nB C 800\nC D 60\nD E 80\nE F 100\n' >net.txt
    cat >line.ini <<'INI'
[network]
topology = net.txt
[band.C]
slots = 304
start_thz = 191.325
[rate.100]
width_ghz = 32
snr_db = 12
[snr]
launch_dbm = 0
INI
}

# export_of ARGUMENT...: puts the CSV of eonsim snr into the table `ours` of out.db.
export_of() {
    eonsim snr line.ini --csv "$@" >ours.csv
    sql out.db 'DROP TABLE IF EXISTS ours' '.import --csv ours.csv ours'
}

# like_gnpy ARGUMENT... <ROWS: each has THz, GBd, dBm and GNPy 2.12.1's SNR by amplifiers, by nonlinear noise
# and by both. GNPy lets gamma vary with frequency, so they agree best near 193.4 THz.
like_gnpy() {
    cat >theirs
    cut -d' ' -f1-3 theirs >channels
    export_of "$@"
    sql out.db 'DROP TABLE IF EXISTS theirs' 'CREATE TABLE theirs (f REAL, b, p, ase REAL, nli REAL, total REAL)' \
        '.separator " "' '.import theirs theirs'
    expect_equal "$(sql out.db "SELECT count(*) FROM theirs JOIN ours ON abs(thz - f) < 1e-6
        WHERE abs(snr_ase_db - ase) < 0.001 AND abs(snr_nli_db - nli) < iif(abs(f - 193.4) < 0.01, 0.02, 0.24)
        AND abs(snr_db - total) < iif(abs(f - 193.4) < 0.01, 0.01, 0.14)")" "$(wc -l <theirs)"
}

test_channels_have_gnpys_snr() {
    write_line
    like_gnpy --path 'A B' --channels channels <<'ROWS'
193.4000 32 0 32.8714 36.4196 31.2825
ROWS
    like_gnpy --path 'A B' --channels channels <<'ROWS'
193.3000 32 0 32.8736 33.7519 30.2803
193.3500 32 0 32.8725 33.0690 29.9593
193.4000 32 0 32.8714 32.9288 29.8897
193.4500 32 0 32.8703 33.0578 29.9527
193.5000 32 0 32.8691 33.7295 30.2677
ROWS
    like_gnpy --path 'B C' --spacing 50 --set snr.launch_rule=fixed <<'ROWS'
191.3500 32 0 22.9177 21.8935 19.3652
191.4000 32 0 22.9165 21.3319 19.0420
192.3500 32 0 22.8950 20.1714 18.3128
193.4000 32 0 22.8714 19.9610 18.1665
194.3500 32 0 22.8501 20.0259 18.2021
195.1000 32 0 22.8334 21.4721 19.0893
ROWS
    like_gnpy --path 'B C' --channels channels <<'ROWS'
193.0000 32 0 22.8804 24.3443 20.5407
193.0625 64 2 21.8687 24.0906 19.8287
193.2500 96 3 21.1035 24.8329 19.5693
193.3250 32 -2 20.8731 26.1442 19.7434
193.6000 64 1 20.8566 26.5634 19.8229
194.5000 96 3 21.0755 25.3301 19.6911
194.6000 32 -1 21.8445 26.3160 20.5182
ROWS
    like_gnpy --path 'C D E F' --channels channels --set snr.span_km=100 <<'ROWS'
193.3000 32 3 29.9519 23.0466 22.2406
193.3500 32 3 29.9507 22.3636 21.6658
193.4000 32 3 29.9496 22.2234 21.5460
193.4500 32 3 29.9485 22.3524 21.6559
193.5000 32 3 29.9474 23.0241 22.2212
ROWS
}

# fills KM SETTING...: whether the worst case admits every start of one such link.
fills() {
    echo "A B $1" >net.txt
    rm -f fill.db
    eonsim run line.ini -q -o fill.db --set strategy.s.routing=ksp --set traffic.loads=1 --set traffic.holding=infinite \
        --set run.requests=1000 --set run.replications=1 --set snr.check=worst-case "${@:2}" >/dev/null
    sql fill.db 'SELECT blocked_snr = 0 FROM runs'
}

test_the_reach_is_as_far_as_the_worst_case_fills_a_link() {
    local model km
    for model in gn isrs; do
        write_line
        local settings=(--set "snr.model=$model" --set snr.margin_db=1 --set snr.transceiver_snr_db=25 --set snr.node_loss_db=15)
        export_of "${settings[@]}"
        km=$(sql out.db 'SELECT reach_km FROM ours')
        expect_equal "$(fills "$km" "${settings[@]}") $(fills $((km + 80)) "${settings[@]}")" '1 0'
    done
}

test_auto_is_the_power_of_the_best_worst_channel() {
    write_line
    sed -i 's/^width_ghz.*/width_ghz = 50/' line.ini
    expect_status 0 eonsim snr line.ini --set snr.launch_dbm=auto
    local dbm
    dbm=$(grep -oE -- '-?[0-9.]+ dBm' out | cut -d' ' -f1)
    export_of --set "sweep.snr.launch_dbm=$(awk -v p="$dbm" -v OFS=', ' 'BEGIN { print p - 0.05, p, p + 0.05 }')"
    expect_equal "$(sql out.db 'SELECT rowid FROM ours ORDER BY span_snr_db + 0 DESC LIMIT 1')" 2
}

test_modes_of_one_width_keep_their_own_reach_and_crosstalk_limits_it() {
    write_line
    export_of --set 'rate.200.width_ghz=32, 64' --set 'rate.200.snr_db=18, 6'
    expect_equal "$(sql out.db 'SELECT threshold_db FROM ours ORDER BY reach_km + 0' | xargs)" '18 12 6'
    export_of --set network.cores=7 --set crosstalk.coupling_db=-52 --set rate.100.crosstalk_db=-20
    expect_equal "$(sql out.db 'SELECT reach_km FROM ours')" 240 # of 10^3.2 / 6
}

test_a_regenerator_leaves_the_worst_stretch() {
    write_line
    export_of --path 'B C'
    cp ours.csv alone.csv
    export_of --path 'A B C D' --set network.regenerators=B,C
    diff alone.csv ours.csv
    eonsim snr line.ini --path 'A B C' -o figure.svg
    expect_text figure.svg 'Frequency (THz)' 'nonlinear alone'
}

test_a_sweep_of_the_power_has_a_best_one() {
    eonsim run "$EONSIM_SOURCE/config/snr.ini" -q -o out.db --set traffic.loads=700 --set run.requests=5000 \
        --set run.replications=2 --set sweep.snr.launch_dbm=-7,-1,5
    expect_equal "$(sql out.db 'SELECT scenario FROM summary ORDER BY bbp LIMIT 1')" 'nsfnet snr.launch_dbm=-1'
    eonsim plot out.db --x snr.launch_dbm --metric mean_snr_db -o power.svg --script
    expect_equal "$(awk '/^-?[0-9]/ { print $1 }' power.dat | xargs)" '-7 -1 5'
}

test_the_tables_agree_with_the_log_and_survive_a_merge() {
    local study=("$EONSIM_SOURCE/config/snr.ini" -q --set traffic.loads=900 --set run.requests=3000 --set run.replications=2
        --set output.log_requests=all)
    eonsim run "${study[@]}" -o out.db
    expect_equal "$(sql out.db "SELECT count(*) FROM runs WHERE violated > 0 AND abs(snr_bp * requests - blocked_snr) < 1e-6
        AND blocked_snr = (SELECT count(*) FROM requests WHERE run_id = id AND outcome = 'snr')
        AND abs(mean_snr_db - (SELECT avg(snr_db) FROM requests WHERE run_id = id)) < 1e-9")" 2
    expect_equal "$(sql out.db 'SELECT * FROM margins ORDER BY 1, 2, 3')" "$(sql out.db "
        SELECT run_id, modulation, CAST(2 * (snr_db - value) AS INTEGER) / 2.0, count(*)
        FROM requests JOIN settings ON key = 'modulation.' || modulation || '.snr_db' GROUP BY 1, 2, 3")"
    eonsim run "${study[@]}" -o 1.db --shard 1/2
    eonsim run "${study[@]}" -o 2.db --shard 2/2
    eonsim merge merged.db 1.db 2.db
    expect_same_results out.db merged.db
    eonsim report out.db -o report.html
    expect_text report.html 'Margins of SNR' '<title>16QAM: ' for-snr
}

test_crosstalk_needs_no_threshold_as_a_part_of_the_noise() {
    write_line
    export_of --path 'B C' --set network.cores=7 --set crosstalk.coupling_db=-60
    expect_equal "$(sql out.db 'SELECT DISTINCT round(snr_crosstalk_db, 2) FROM ours')" 23.19 # 6 neighbours for 800 km
}

test_an_empty_section_turns_it_on_and_thresholds_may_be_in_a_file() {
    printf 'gbps,modulation,slots,snr_db\n100,QPSK,3,7\n' >modes.csv
    printf '[network]\ntopology = nsfnet\nmodes = modes.csv\n[snr]\n[traffic]\nloads = 1\n[strategy.s]\nrouting = ksp\n' >study.ini
    expect_status 0 eonsim run study.ini -q -o out.db --set run.requests=100
    expect_text out 'The launch power is' 'margin (dB)'
    expect_equal "$(<err)" ''
    expect_equal "$(sql out.db 'SELECT DISTINCT round(mean_snr_db - mean_margin_db, 6) FROM runs')" 7.0
}

test_the_models_range_is_warned_of() {
    write_line
    local setting message
    while IFS='|' read -r setting message; do
        expect_status 0 eonsim snr line.ini --set "${setting% *}" --set "${setting#* }"
        expect_text err "$message"
    done <<'CASES'
snr.span_km=50 snr.model=gn|spans under 40 km
band.C.slots=1100 snr.model=isrs|holds for up to 13
band.C.slots=700 snr.model=gn|model = isrs has it
band.C.start_thz=229 snr.model=gn|far from 1550 nm
snr.loss_db_per_km=0.08 snr.model=gn|spans under 100 km
snr.margin_db=12 snr.model=gn|lacks the SNR to join these pairs
snr.raman_slope=0.03 snr.model=gn|no effect without model = isrs
CASES
}

test_what_cannot_be_is_refused() {
    write_line
    local argument message
    while IFS='|' read -r argument message; do
        expect_status 2 eonsim snr line.ini "$argument"
        expect_text err "$message"
    done <<'CASES'
--set=rate.200.width_ghz=50|[snr] needs a threshold for every mode
--set=rate.100.snr_db=12,14|one threshold for each width
--set=band.L.slots=100|give [band.L] its start_thz
--set=band.C.start_thz=1550|in THz
--set=snr.gamma_per_w_km=1.27e-3|give it in 1/(W km)
--set=snr.raman_slope=2.8e-17|give it in 1/(W km THz)
--set=snr.loss_db_per_km=0.046|in dB/km
--set=snr.dispersion_ps_nm_km=1.67e-5|in ps/(nm km)
--set=snr.span_km=80000|in km
--set=snr.span_km=800|no amplifier
--set=network.slot_width_ghz=12500|in GHz
--set=wavebands.band_size=4|remove [wavebands]
--path=A C|no link
--gbd=32|add --path
CASES
    printf '193.40 32\n193.41 32\n' >channels
    expect_status 2 eonsim snr line.ini --path 'A B' --channels channels
    expect_text err 'channels:2: this channel overlaps that of line 1'
}

run_tests
