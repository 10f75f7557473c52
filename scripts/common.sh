# Shared by the scripts in this folder and by .ci/run. Everything here writes to standard error only.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
conda_prefix=$root/build/conda
cores=$(nproc)

is_installed() {
  [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the named Debian packages that are missing.
need_packages() {
  command -v apt-get >/dev/null || { echo "This needs Debian's packages $*, and apt-get is not there." >&2; return 1; }
  local package missing=()
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing missing packages: ${missing[*]}" >&2
  as_root apt-get update -qq >&2 </dev/null &&
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# Whether apt has the libraries in versions that work. Ubuntu's ANTLR tool, for one, does not match its runtime.
has_fitting_apt() {
  command -v apt-get >/dev/null && grep -qsE '^(12|13)\.' /etc/debian_version
}

need_build_packages() {
  # Two versions of Boost cannot be installed together, so one that is there stays. Debian 12's default is older than 1.81.
  local boost
  boost=$(sed -nE 's/^#define BOOST_LIB_VERSION "([0-9]+)_([0-9]+).*/\1.\2/p' /usr/include/boost/version.hpp 2>/dev/null) ||
    boost=$(sed -n 's/^12\..*/1.81/p' /etc/debian_version)
  need_packages g++ make cmake libantlr4-runtime-dev "libboost$boost-dev" "libboost-context$boost-dev" libgmp-dev libmpfr-dev \
    libcli11-dev libfmt-dev nlohmann-json3-dev libutf8proc-dev libedit-dev libtomlplusplus-dev libcsv-dev "$@"
}

uses_conda() { [ -e "$conda_prefix/.complete" ]; }

enter_conda() {
  local compilers=("$conda_prefix"/bin/*-conda-*-c++) # CMake finds the linker and ar by that prefix
  export PATH=$conda_prefix/bin:$PATH CXX=${compilers[0]} CMAKE_PREFIX_PATH=$conda_prefix
}

create_conda() {
  local conda
  conda=$(type -P micromamba mamba conda "${MAMBA_EXE-}" "${CONDA_EXE-}" | head -1) || true
  if [ -z "$conda" ]; then
    echo "This system's packages do not fit (see build/build.log): install micromamba or conda, and run this again." >&2
    return 1
  fi
  echo "This system's packages do not fit, so $(basename "$conda") installs environment.yml into build/conda." >&2
  rm -rf "$conda_prefix" "$root/build/CMakeCache.txt" "$root/build/CMakeFiles" "$root/build/cmake_install.cmake"
  CONDA_ALWAYS_YES=true MAMBA_ALWAYS_YES=true "$conda" env create --quiet --prefix "$conda_prefix" --file "$root/environment.yml" >&2 &&
    touch "$conda_prefix/.complete"
}

# usage: provide [DEBIAN PACKAGE...]
# Gets what build/ needs: from Debian, else from what is installed, else from conda-forge.
provide() {
  mkdir -p "$root/build"
  (
    if command -v flock >/dev/null; then flock 9; fi
    if uses_conda; then
      [ "$conda_prefix/.complete" -nt "$root/environment.yml" ] || create_conda
    elif ! { has_fitting_apt && need_build_packages "$@"; }; then
      cmake -S "$root" -B "$root/build" "${configuration[@]}" >"$root/build/build.log" 2>&1 || create_conda
    fi
  ) 9>"$root/build/build.lock" </dev/null
  if uses_conda; then enter_conda; fi
}
configuration=() # CMake options that need more packages than the program does

# Turns make's lines into "[ 40%] runtime", on one line if that goes to a terminal.
show_progress() {
  local line end='\n' shown=
  [ ! -t 2 ] || end='\033[K\r'
  while IFS= read -r line; do
    [[ $line =~ ^(\[[ 0-9]+%\])\ Building\ .*/(unity_)?([A-Za-z_]+)[^/]*$ ]] || continue
    [ -n "$shown" ] || echo "Building $1." >&2
    shown=yes
    printf "%s %s$end" "${BASH_REMATCH[1]}" "${BASH_REMATCH[3]%_cxx}" >&2
  done
  [ -z "$shown" ] || [ ! -t 2 ] || printf '\033[K' >&2
}

# usage: build FOLDER TARGET [CMAKE OPTION...]
# Silent if there is nothing to do. The lock lets two commands of a pipeline share one build.
build() {
  local folder=$root/$1 target=$2
  shift 2
  mkdir -p "$folder"
  (
    if command -v flock >/dev/null; then flock 9; fi
    local log=$folder/build.log
    if [ $# -gt 0 ] || [ ! -f "$folder/cmake_install.cmake" ]; then
      cmake -S "$root" -B "$folder" "$@" >"$log" 2>&1 || { cat "$log" >&2; exit 1; }
    fi
    local jobs # a compiler may take nearly 1 GiB
    jobs=$(awk -v cores="$cores" '/^MemAvailable/ { fit = int($2 / 2^20); print (fit < 1 ? 1 : fit < cores ? fit : cores) }' /proc/meminfo)
    cmake --build "$folder" --target "$target" --parallel "${jobs:-1}" 2>&1 | tee "$log" | show_progress "$target" ||
      { cat "$log" >&2; exit 1; }
  ) 9>"$folder/build.lock" </dev/null
}
