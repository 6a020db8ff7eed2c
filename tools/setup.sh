# Sourced by the other scripts: installs missing packages and builds. All output goes to stderr.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

run_packages=(g++ cmake make libboost-dev libgmp-dev libtbb-dev libfmt-dev libcli11-dev
  nlohmann-json3-dev libnauty2-dev graphviz)

say() {
  echo "slattice: $*" >&2
}

is_installed() {
  [[ $(dpkg-query -W -f='${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

# install_packages PACKAGE...
install_packages() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    needed="the equivalents of these Debian packages: $*"
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    # Releases after Debian 12 and Ubuntu 22.04 call it libnauty-dev.
    [[ $package == libnauty2-dev ]] && is_installed libnauty-dev && continue
    is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      say "as root, run: apt-get install ${missing[*]}"
      return 3
    fi
    as_root=(sudo)
  fi
  say "installing ${missing[*]}"
  "${as_root[@]}" apt-get update -qq >&2 </dev/null || say "the package lists could not all be updated"
  if apt-cache show libnauty-dev 2>/dev/null | grep '^Package:' >/dev/null; then
    missing=("${missing[@]/libnauty2-dev/libnauty-dev}")
  fi
  if ! "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
    -o DPkg::Lock::Timeout=300 --no-install-recommends "${missing[@]}" >&2 </dev/null; then
    say "could not install ${missing[*]}"
    return 3
  fi
}

cores() {
  getconf _NPROCESSORS_ONLN
}

# configure FOLDER [CMAKE OPTION...]
configure() {
  local folder=$1
  shift
  if ! cmake -S "$root" -B "$folder" --log-level=WARNING "$@" >&2 </dev/null; then
    say "the build could not be set up${needed:+; install $needed}"
    return 3
  fi
}

# build FOLDER [TARGET...] says nothing if there is nothing to do. Two callers take turns.
build() {
  local folder=$1
  shift
  (
    set -o pipefail
    if command -v flock >/dev/null; then flock 9; fi
    cmake --build "$folder" --parallel "$(cores)" --target "${@:-all}" </dev/null |
      { grep --line-buffered -v -e 'Built target' -e 'no work to do' -e 'Re-checking' \
        -e 'Consolidate' >&2 || true; }
  ) 9>"$folder/.lock" || return 3
}

# file_by_file COMPILER installs it, and sets the options of a quick, strict build without groups of files.
file_by_file() {
  command -v "$1" >/dev/null || install_packages "${1/clang++/clang}"
  # shellcheck disable=SC2034 # the callers use it
  options=("-DCMAKE_CXX_COMPILER=$1" -DCMAKE_BUILD_TYPE=Plain -DSLATTICE_UNITY=OFF -DSLATTICE_WERROR=ON)
}

# Leaves the program at build/slattice, and the folder ready for `cmake --install`.
prepare_program() {
  mkdir -p "$root/build"
  (
    if command -v flock >/dev/null; then flock 8; fi
    install_packages "${run_packages[@]}" || exit
    [[ -e $root/build/Makefile || -e $root/build/build.ninja ]] || configure "$root/build"
  ) 8>"$root/build/.lock" || return
  build "$root/build" installable
}

# ESLint, TypeScript and Playwright, at the versions of package-lock.json.
install_node_modules() {
  command -v npm >/dev/null || install_packages nodejs npm
  [[ $root/node_modules/.package-lock.json -nt $root/package-lock.json ]] ||
    (cd "$root" && npm ci --ignore-scripts --loglevel=error >&2)
}

# A virtual environment with tools/requirements.txt, whose interpreter is then $python.
install_python_tools() {
  local home=$root/build-python system=/usr/bin/python3
  install_packages python3-dev python3-venv
  [[ -x $system ]] || system=python3
  python=$home/bin/python
  cmp -s "$root/tools/requirements.txt" "$home/requirements.txt" && return
  "$system" -m venv "$home"
  "$python" -m pip install --quiet --disable-pip-version-check -r "$root/tools/requirements.txt" >&2
  cp "$root/tools/requirements.txt" "$home"
}
