# shellcheck shell=bash disable=SC2154 # tools/bench sets the variables.
# Strategies that are not built in: plug-ins, and Python.

cc -O2 -shared -fPIC -I include tools/benchmarks/first_fit.c -o "$scratch/first_fit.so"
study "first fit, built in" 20000000 config/benchmark.ini --set strategy.ksp-ff.path_order=km
study "first fit as a plug-in" 20000000 config/benchmark.ini --set strategy.ksp-ff.path_order=km \
    --set "strategy.ksp-ff.plugin=$scratch/first_fit.so"

# stepped NAME CASE REQUESTS
stepped() {
    PYTHONPATH=build/python measure "${one_core[@]}" "$PYTHON" tools/benchmarks/stepping.py "$2" "$3"
    report "$1" "$3"
}

configure_with_python build
ninja -C build --quiet python-package >&2
stepped "Simulation, suggest and step" simulation 2000000
stepped "one environment" env 3000000
stepped "a batch of 256" 256 10240000
