# shellcheck shell=bash
# What the tools share. Sourcing it moves to the project's root.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

BUILD_PACKAGES=(gcc libc6-dev meson ninja-build pkg-config libev-dev libsqlite3-dev libinih-dev
    libjansson-dev libxml2-dev libcsv-dev libutf8proc-dev libzip-dev
    coinor-libcbc-dev libcmocka-dev sqlite3)

# Debian's packages are for this one, which need not be the first on the PATH.
PYTHON=${PYTHON:-/usr/bin/python3}
PYTHON_PACKAGES=(python3-dev python3-numpy)

# shellcheck disable=SC2034 # For the tools that source this.
FIGURE_PACKAGES=(gnuplot-nox fonts-dejavu-core)

# Installs those of these Debian packages that are missing, or says what is needed and stops.
install_packages() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so make sure that you have the like of: $*" >&2
        command -v meson >/dev/null || exit 1
        return
    fi
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) =~ (^|$'\n')installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing ${missing[*]}" >&2
    if ! { command -v "${as_root[0]:-apt-get}" >/dev/null &&
        "${as_root[@]}" apt-get update -qq &&
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null; }; then
        echo "Could not install them. As root, run: apt-get install ${missing[*]}" >&2
        exit 1
    fi
}

# configure FOLDER [MESON_OPTION]...: warnings are errors only if CI is set, since a newer compiler or
# library must not stop a user's build.
configure() {
    local log
    install_packages "${BUILD_PACKAGES[@]}"
    [[ -f $1/build.ninja ]] || log=$(meson setup "$@" 2>&1) || {
        echo "$log" >&2
        exit 1
    }
    [[ -z ${CI:-} ]] || meson configure "$1" -Dwerror=true >/dev/null
}

# The same, with the Python package in FOLDER/python.
configure_with_python() {
    install_packages "${PYTHON_PACKAGES[@]}"
    configure "$@"
    ninja -C "$1" --quiet build.ninja >/dev/null # An older folder learns of the options.
    meson configure "$1" -Dpython=yes "-Dpython_path=$PYTHON" >/dev/null
    ninja -C "$1" --quiet build.ninja >/dev/null
}

build_program() {
    configure build
    echo "Building build/eonsim" >&2
    ninja -C build --quiet eonsim libeonsim.so.1 >&2
}
