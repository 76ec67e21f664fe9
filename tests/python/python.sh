#!/usr/bin/env bash
# Runs pytest on this folder, with any arguments, and prints TAP.
set -uo pipefail
: "${EONSIM:?set by meson test}" "${EONSIM_PYTHON:?set by meson test}"

export PYTHONPATH=${EONSIM%/*}/python${PYTHONPATH:+:$PYTHONPATH} PYTHONDONTWRITEBYTECODE=1
preloaded=
if [[ $EONSIM_SANITIZE == *address* ]]; then
    preloaded="$(cc -print-file-name=libasan.so) libstdc++.so.6"
    # The interpreter does not free all at its exit. Its own allocator would hide a wrong count.
    export ASAN_OPTIONS=detect_leaks=0 PYTHONMALLOC=malloc
fi

status=0
output=$(LD_PRELOAD=$preloaded "$EONSIM_PYTHON" -m pytest -p no:cacheprovider -q -rpfEs --color=no \
    "$(dirname "$0")" "$@" 2>&1) || status=$?
awk -v status="$status" '
    /^PASSED / { print "ok " ++count " - " $2; next }
    /^(FAILED|ERROR) / { print "not ok " ++count " - " $2; next }
    /^SKIPPED / { print "ok " ++count " # SKIP " $0; next }
    status != 0 { print "# " $0 }
    END { print "1.." count + 0 }' <<<"$output"
exit "$status"
