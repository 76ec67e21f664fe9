#!/usr/bin/env bash
# plot and report.
source "$(dirname "$0")/../support/harness.sh"

test_plot_writes_each_format() {
    write_study
    eonsim run study.ini -q -o out.db
    eonsim plot out.db -o figure.svg
    eonsim plot out.db -o figure.pdf --metric sfr
    eonsim plot out.db -o figure.PNG --metric act_ns
    expect_text figure.svg '<svg' fixed search 'Bandwidth blocking'
    expect_equal "$(head -c 4 figure.pdf) $(head -c 4 figure.PNG | tail -c 3)" '%PDF PNG'
    expect_status 2 eonsim plot out.db -o figure.gif
    expect_status 2 eonsim plot out.db -o figure.svg --metric bpp
    expect_text err "did you mean 'bbp'?"
}

test_the_saved_script_draws_the_same_figure_from_the_summarys_numbers() {
    write_study
    eonsim run study.ini -q -o out.db
    eonsim plot out.db -o figures/one.svg --script
    mv figures/one.svg first.svg
    (cd figures && gnuplot one.gp)
    expect_equal "$(grep '<path' figures/one.svg)" "$(grep '<path' first.svg)"
    expect_text figures/one.gp 'set logscale y'
    expect_text figures/one.dat "$(sql out.db "SELECT printf('90 %.8g %.8g', bbp, bbp - bbp_ci95) FROM summary
        WHERE strategy = 'fixed' AND load = 90")"
}

test_no_blocking_is_drawn_as_a_bound() {
    write_study
    eonsim run study.ini -q -o out.db --set rate.400.share=0 --set 'traffic.loads=0.1, 0.2'
    eonsim plot out.db -o figure.svg --script
    expect_text figure.svg 'upper bound'
    expect_text figure.dat '0.1 NaN NaN NaN 0.000499'
    eonsim report out.db -o report.html
    expect_text report.html 'blocked anything'
}

test_sweeps_get_panels_or_an_axis() {
    write_study
    eonsim run study.ini -q -o out.db --set 'sweep.network.slots=30, 40, 50' --set traffic.loads=90
    eonsim plot out.db -o panels.svg
    expect_text panels.svg 'network.slots=30' 'network.slots=50'
    eonsim plot out.db -o axis.svg --x network.slots --strategy fixed --script
    expect_equal "$(grep '^[0-9]' axis.dat | cut -d' ' -f1 | xargs)" '30 40 50'
    expect_status 2 eonsim plot out.db -o axis.svg --x network.spectrum
}

test_a_curve_against_a_setting_joins_only_scenarios_that_are_otherwise_equal() {
    write_study
    sed -i 's/60, 90/90/' study.ini
    eonsim run study.ini -q -o out.db
    eonsim run study.ini -q -o out.db --set 'sweep.network.slots=30, 40'
    eonsim run study.ini -q -o out.db --set 'sweep.network.slots=50, 60' --set network.guard_slots=1
    eonsim run study.ini -q -o out.db --set network.slots=70 --set strategy.fixed.k=1
    eonsim plot out.db -o axis.svg --x network.slots --strategy fixed --script
    expect_equal "$(awk 'NR > 1 && NF { print /^#/ ? $NF : $1 }' axis.dat | tr -d '"' | xargs)" \
        'network.guard_slots=0 30 40 network.guard_slots=1 50 60 k=1 70'
}

test_a_numbered_name_is_drawn_as_it_is() {
    write_study
    eonsim run study.ini -q -o out.db
    eonsim run study.ini -q -o out.db --set strategy.fixed.k=1 --set traffic.loads=70
    eonsim plot out.db -o figure.svg
    expect_text figure.svg 'fixed #2'
    expect_status 0 eonsim compare out.db
    expect_text out 'Not compared: 2 points'
}

test_the_report_has_every_part_and_needs_no_other_file() {
    write_study
    eonsim run study.ini -q -o out.db --set 'strategy.search.allocator=ff, as'
    expect_status 0 eonsim report out.db -o report.html
    [[ ! -s err ]]
    expect_text report.html Findings 'At 90 Erlang' 'Bandwidth blocking' 'fragmentation ratio' 'Computation time' \
        'by rate and cause' 'network.slots' 'allocator = as'
    expect_equal "$(grep -c 'class="network"' report.html) $(grep -c 'class="spectrum"' report.html)" '3 3'
    expect_equal "$(grep -c '<line' report.html)" $((3 * 22))
    expect_equal "$(grep -oE '(src|href)="[a-z]*|<script [a-z]*|url\(' report.html | sort -u)" 'src="data'
}

test_the_stored_spectrum_is_that_of_the_live_lightpaths() {
    write_study
    eonsim run study.ini -q -o out.db --set run.warmup=0 --set output.log_requests=all
    expect_equal "$(sql out.db 'SELECT run_id, count(*), sum(value ->> 0), sum(value ->> 1)
                                FROM spectrum, json_each(blocks) GROUP BY 1')" \
        "$(sql out.db 'SELECT run_id, sum(hops), sum(hops * first_slot), sum(hops * slots) FROM (
            SELECT *, json_array_length(path) - 1 AS hops, max(arrival) OVER (PARTITION BY run_id) AS last
            FROM requests) JOIN runs ON id = run_id
            WHERE replication = 1 AND arrival + holding > last GROUP BY 1')"
}

test_names_stay_text() {
    write_study
    cat >net.txt <<'LINKS'
<script>alert(1)</script>,`touch gotcha`,10
`touch gotcha`,O'Hare&x"onload="y,20
LINKS
    cat >>study.ini <<'INI'
[strategy.a_b^`touch gotcha`"+system("touch gotcha")+"'<img src=x>@m\]
routing = msp
INI
    eonsim run study.ini -q -o out.db --set network.topology=net.txt
    eonsim report out.db -o report.html
    eonsim plot out.db -o '|touch gotcha.svg' --script
    gnuplot './|touch gotcha.gp'
    [[ ! -e gotcha && ! -e gotcha.svg ]]
    expect_text report.html '&lt;script&gt;alert(1)' '&#96;touch gotcha&#96;' 'O&#39;Hare&amp;x&#34;onload'
    expect_text '|touch gotcha.svg' "a_b^\`touch gotcha\`\"+system(" "&lt;img src=x>@m\\"
    expect_equal "$(cat report.html ./*.svg | grep -cE '<script>a|<img src=x|"onload' || true)" 0
}

test_without_gnuplot_it_says_what_to_install() {
    write_study
    eonsim run study.ini -q -o out.db
    expect_status 1 env PATH=/nonexistent "$EONSIM" plot out.db -o figure.svg
    expect_text err 'apt-get install gnuplot-nox'
    [[ ! -e figure.svg ]]
    expect_status 0 env PATH=/nonexistent "$EONSIM" report out.db -o report.html
    expect_text err 'no curves' gnuplot-nox
    expect_text report.html 'class="spectrum"'
}

test_other_files_are_never_overwritten() {
    write_study
    eonsim run study.ini -q -o out.db
    cp out.db out.html
    cp study.ini net.dat
    expect_status 2 eonsim report out.db -o out.html
    expect_status 2 eonsim report out.db -o study.ini
    expect_status 2 eonsim plot out.db -o net.svg --script
    cmp out.db out.html
    cmp study.ini net.dat
}

test_apostrophes_and_escapes_stay_text() {
    write_study
    sed -i "s/strategy.fixed/strategy.'90s a''b/; s/strategy.search/strategy.\"1\\\\\\\\n\`echo x\`@y/" study.ini
    eonsim run study.ini -q -o out.db
    eonsim plot out.db -o out.svg
    # shellcheck disable=SC2016 # Nothing must expand it.
    expect_text out.svg "'90s a''b" '"1\\n`echo x`@y'
}

test_a_curve_joins_only_like_with_like() {
    write_study
    eonsim run study.ini -q -o out.db --set traffic.loads=60
    eonsim run study.ini -q -o out.db --set traffic.loads=60 --set network.slots=50 --set strategy.b.routing=ksp
    eonsim run study.ini -q -o out.db --set traffic.loads=60 --set network.slots=60 --set strategy.b.routing=ff-ksp
    eonsim plot out.db --x network.slots -o out.svg
    expect_text out.svg 'b, routing=ff-ksp'
    local plan=("$EONSIM_SOURCE/config/static/waveband.ini" -o plans.db --set network.topology=ring-4)
    eonsim plan "${plan[@]}" --set 'demands.uniform_slots=1, 2'
    eonsim plan "${plan[@]}" --set demands.uniform_slots=3 --set wavebands.band_size=2
    eonsim plot plans.db -o out.svg
    expect_text out.svg 'dpp, wavebands.band_size=2'
}

test_hubs_are_words_and_one_series_runs_through_them() {
    write_study
    eonsim run study.ini -q -o out.db --set 'sweep.traffic.hubs=1 | 2, 3' --set traffic.hub_share=0.3 --set traffic.loads=60
    eonsim plot out.db --x traffic.hubs -o out.svg --script
    expect_text out.gp '("1" 0, "2, 3" 1)'
    expect_equal "$(grep -c keyentry out.gp)" 2
}

test_a_tall_legend_keeps_every_entry() {
    write_study
    eonsim run study.ini -q -o out.db --set run.requests=100 --set strategy.one-with-a-rather-long-name.routing=ksp \
        --set strategy.one-with-a-rather-long-name.k=1:20
    eonsim plot out.db -o out.svg
    expect_equal "$(grep -B1 -F 'long-name' out.svg | grep -oP 'translate\(\K[0-9.]+' | uniq -c | awk '{ print $1 }')" 20
}

test_a_percent_sign_in_a_name_is_no_format() {
    printf 'source,target,km\nSan%%20Jose,Top 5%% east,300\n' >net.csv
    printf '[network]\ntopology = net.csv\n[demands]\nuniform_slots = 1\n[plan]\nmethods = spsr\n' >plan.ini
    eonsim plan plan.ini -o plan.db
    eonsim plot plan.db -o plan.svg
    expect_text plan.svg 'San%20Jose' 'Top 5% east'
}

# text_height FILE TEXT: how far down an SVG has that text.
text_height() {
    grep -B1 -F ">$2<" "$1" | grep -m1 -oP 'translate\([0-9.]+, *\K[0-9]+'
}

test_the_legend_is_clear_of_the_axis_label_and_within_the_figure() {
    write_study
    eonsim run study.ini -q -o out.db --set 'strategy.fixed.allocator=ff, lf, bf, ef, rf, mu' --set strategy.fixed.k=2,3 \
        --set run.requests=100 --set 'sweep.network.slots=30, 40, 50'
    local options label lowest
    for options in '--size=9x12cm --scenario=nsfnet?network.slots=30' '--title=All'; do
        read -ra options <<<"$options"
        eonsim plot out.db -o out.svg "${options[@]/\?/ }"
        label=$(grep -B1 -F '>Offered load' out.svg | grep -oP 'translate\([0-9.]+, *\K[0-9]+' | sort -n | tail -1)
        lowest=$(for name in search fixed-{ff,lf,bf,ef,rf,mu}-k{2,3}; do text_height out.svg "$name"; done | sort -n | xargs)
        expect_equal "$(wc -w <<<"$lowest")" 13
        ((${lowest%% *} >= label + 24 && ${lowest##* } < $(grep -m1 -oP ' height="\K[0-9]+' out.svg) - 4)) || fail "$label: $lowest"
    done
}

test_a_figure_takes_a_size_a_title_and_labels() {
    write_study
    eonsim run study.ini -q -o out.db
    # shellcheck disable=SC2016 # Nothing must expand it.
    local title='β_1 `touch gotcha` 5%'
    eonsim plot out.db -o out.svg --size 4x3in --title "$title" --xlabel Traffic --ylabel Loss --label 'fixed=k = 3'
    expect_text out.svg 'width="576" height="432"' "$title" '>Traffic<' '>Loss<' '>k = 3<' '>search<'
    [[ ! -e gotcha ]]
    eonsim plot out.db -o out.svg --size 8.5x6cm
    expect_text out.svg '>Bandwidth blocking<' '>probability<'
    expect_status 2 eonsim plot out.db -o bad.svg --title "$(seq -s ' ' 100)"
    eonsim plot out.db -o out.svg --size 800pxx600px
    expect_text out.svg 'width="800" height="600"'
    local bad
    for bad in --size=8x6 --size=8cm --size=1x1cm --size=9x9km --size=1e9x1e9px --label=fixd=a --label=fixed=search; do
        expect_status 2 eonsim plot out.db -o bad.svg "$bad"
    done
    expect_status 2 eonsim plot out.db -o bad.svg --size 4x4cm --label 'fixed=a name far too long for such a figure'
    expect_text err 'need at least'
    [[ ! -e bad.svg ]]
}

run_tests
