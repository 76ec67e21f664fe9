#!/usr/bin/env bash
# Records what this build promises, in a new folder.
#
# usage: freeze.sh PROGRAM FOLDER, after tools/test has built the program and the Python package
set -euo pipefail
program=$(realpath "$1")
here=$(dirname "$(realpath "$0")")
mkdir "$2"
cd "$2"
cp -r "$here"/../../{config,examples/snug.c,include/eonsim.h} "$here"/{studies.sh,recorder.c} .
./studies.sh "$program" frozen.db
sqlite3 frozen.db >database.sql "
    SELECT 'PRAGMA application_id = ' || application_id || ';' FROM pragma_application_id;
    SELECT 'PRAGMA user_version = ' || user_version || ';' FROM pragma_user_version" .dump
rm frozen.db
"$here/interface.sh" "$program" >interface.txt
PYTHONPATH=${program%/*}/python "${PYTHON:-/usr/bin/python3}" "$here/python_interface.py" >python.txt
