# shellcheck shell=bash
# For tests of input files.
source "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

# convert [OPTION]...: reads a topology from standard input, and leaves its links on one line of the file links.
# shellcheck disable=SC2120 # Its options are optional.
convert() {
    cat >net
    expect_status 0 eonsim topology net -o converted "$@"
    grep -v '^#' converted | paste -sd' ' >links
}

# expect_warnings [TEXT]...: in the file err. With no text, there must be none.
expect_warnings() {
    if (($# > 0)); then expect_text err "$@"; else [[ ! -s err ]] || fail "$(<err)"; fi
}

# reads_as LINKS [WARNING]... <TOPOLOGY: LINKS is as in 'A B 5 B C 7'.
reads_as() {
    convert
    expect_equal "$(tr -d '"' <links | tr , ' ' | cut -d' ' -f4-)" "$1"
    expect_warnings "${@:2}"
}

# refuses TEXT... <TOPOLOGY
refuses() {
    cat >net
    expect_status 2 eonsim topology net
    expect_text err "$@"
}

# write_workbook FILE [SHEET ROWS]...: ROWS has commas and \n. A cell =1+1:2 is a formula and its value.
write_workbook() {
    local file=$1 sheets='' relations='' number=0
    local main=http://schemas.openxmlformats.org/spreadsheetml/2006/main
    local office=http://schemas.openxmlformats.org/officeDocument/2006/relationships
    local start='<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
    shift
    rm -rf book "$file"
    mkdir -p book/{_rels,xl/_rels}
    : >book/strings
    for (( ; $# > 0; )); do
        number=$((number + 1))
        sheets+="<sheet name=\"$1\" sheetId=\"$number\" r:id=\"s$number\"/>"
        relations+="<Relationship Id=\"s$number\" Type=\"$office/worksheet\" Target=\"page$number.xml\"/>"
        printf '%b\n' "$2" | awk -F, -v main="$main" -v count="$(wc -l <book/strings)" '
            BEGIN { print "<worksheet xmlns=\"" main "\"><sheetData>" }
            NF { print "<row r=\"" NR "\">"
                 for (i = 1; i <= NF; i++) {
                     cell = sprintf("<c r=\"%c%d\"", 64 + i, NR)
                     if ($i ~ /^=/) { split(substr($i, 2), part, ":"); print cell "><f>" part[1] "</f><v>" part[2] "</v></c>" }
                     else if ($i ~ /^#/) print cell " t=\"e\"><v>" $i "</v></c>"
                     else if ($i ~ /^-?[0-9.]+$/) print cell "><v>" $i "</v></c>"
                     else if ($i != "") { print cell " t=\"s\"><v>" count++ "</v></c>"; print "<si><t>" $i "</t></si>" >>"book/strings" }
                 }
                 print "</row>" }
            END { print "</sheetData></worksheet>" }' >"book/xl/page$number.xml"
        shift 2
    done
    echo "$start<Relationship Id=\"b\" Type=\"$office/officeDocument\" Target=\"xl/workbook.xml\"/></Relationships>" >book/_rels/.rels
    echo "$start$relations<Relationship Id=\"t\" Type=\"$office/sharedStrings\" Target=\"texts.xml\"/></Relationships>" \
        >book/xl/_rels/workbook.xml.rels
    echo "<workbook xmlns=\"$main\" xmlns:r=\"$office\"><sheets>$sheets</sheets></workbook>" >book/xl/workbook.xml
    echo "<sst xmlns=\"$main\">$(<book/strings)</sst>" >book/xl/texts.xml
    (cd book && zip -qr "../$file" _rels xl)
}
