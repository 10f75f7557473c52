# Shared by the scripts in this folder and by .ci/run. Everything here writes to standard error only.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(g++ make cmake libantlr4-runtime-dev libboost1.81-dev libgmp-dev libmpfr-dev libcli11-dev libfmt-dev
                nlohmann-json3-dev libutf8proc-dev libedit-dev libtomlplusplus-dev)

is_installed() {
  [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

# Installs those of the named Debian packages that are missing.
need_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    [ -f "$root/build/CMakeCache.txt" ] || echo "This is not Debian. Make sure that the equivalents of these are installed: $*" >&2
    return
  fi
  local package missing=() sudo=()
  for package in "$@"; do
    # Any Boost from 1.74 on will do, and two of them cannot be installed together.
    if [[ $package == libboost* ]] && [ -e /usr/include/boost/multiprecision/gmp.hpp ]; then continue; fi
    is_installed "$package" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing missing packages: ${missing[*]}" >&2
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq >&2 </dev/null
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >&2 </dev/null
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
    [ -e "$folder/$target" ] || echo "Building $target; the first time takes a few minutes." >&2
    cmake --build "$folder" --target "$target" --parallel "$(getconf _NPROCESSORS_ONLN)" >"$log" 2>&1 || { cat "$log" >&2; exit 1; }
  ) 9>"$folder/build.lock" </dev/null
}
