# shellcheck shell=bash
# Shared by quickstart, test and lint: installs missing Debian packages, and builds.

root=$(dirname "$(dirname "$(realpath "${BASH_SOURCE[0]}")")")
build=$root/build

# An existing build keeps the version that it was configured for.
llvm=$(sed -n 's/^DATAUSE_LLVM_VERSION:[A-Z]*=//p' "$build/CMakeCache.txt" 2>/dev/null || true)
llvm=${llvm:-19}

say() {
  printf '%s: %s\n' "${0##*/}" "$*" >&2
}

die() {
  say "error: $*"
  exit 2
}

is_debian() {
  command -v dpkg-query >/dev/null && command -v apt-get >/dev/null
}

is_installed() {
  dpkg-query --show --showformat '${db:Status-Status}\n' "$1" 2>/dev/null | grep -x installed >/dev/null
}

apt_get() {
  local command=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 "$@")
  if ((EUID != 0)); then
    command -v sudo >/dev/null || die "there is no sudo; as root, run: apt-get $*"
    command=(sudo "${command[@]}")
  fi
  "${command[@]}" >&2
}

# Package lists may be absent or stale. One unreachable source is no reason to stop.
update_package_lists() {
  [[ -n ${lists_updated-} ]] || apt_get update || say "could not update every package list"
  lists_updated=yes
}

install_packages() {
  if ! is_debian; then
    say "this is not Debian, so install the equivalents of these yourself: $*"
    return
  fi
  local package missing=()
  for package; do
    is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "installing ${missing[*]}"
  update_package_lists
  apt_get install --yes --no-install-recommends "${missing[@]}" ||
    die "could not install ${missing[*]}"
}

install_build_packages() {
  install_packages cmake ninja-build make gcc g++ libc6-dev libjansson-dev libxxhash-dev libyaml-dev bear \
    "clang-$llvm" "libclang-$llvm-dev" "llvm-$llvm" "llvm-$llvm-dev"
}

# One test loads the plugin into the wrong Clang. Each release of Debian offers different ones.
install_other_clang() {
  is_debian || return 0
  local major others=()
  for major in {14..22}; do
    ((major == llvm)) && continue
    is_installed "clang-$major" && return
    others+=("clang-$major")
  done
  update_package_lists
  local package
  for package in "${others[@]}"; do
    if apt-get --simulate install "$package" >/dev/null 2>&1; then
      install_packages "$package"
      return
    fi
  done
  say "no other Clang is on offer, so the test that needs one will not run"
}

# Slim container images tell dpkg to leave out /usr/share/doc, where zlib keeps its examples.
install_zlib_examples() {
  local docs=/usr/share/doc/zlib1g-dev
  if is_debian && ! compgen -G "$docs/examples/zpipe.c*" >/dev/null; then
    say "installing zlib's examples"
    update_package_lists
    apt_get install --yes --reinstall -o "Dpkg::Options::=--path-include=$docs*" zlib1g-dev ||
      die "could not install zlib's examples"
  fi
}

# What the unit tests and the marked cases need.
install_quick_test_packages() {
  install_packages python3 libcmocka-dev "llvm-$llvm-tools" "libomp-$llvm-dev" \
    "libc++-$llvm-dev" "libc++abi-$llvm-dev"
}

install_test_packages() {
  install_quick_test_packages
  install_packages "libclang-rt-$llvm-dev" graphviz duktape-dev libstb-dev zlib1g-dev \
    googletest libeigen3-dev nlohmann-json3-dev parallel ccache \
    autoconf automake meson pkgconf dpkg-dev file man-db zsh "clangd-$llvm" "clang-tidy-$llvm" \
    chromium fonts-dejavu-core frama-c-base why3 z3 cvc4 csmith libcsmith-dev python3-clang-19
  install_other_clang
  install_zlib_examples
}

# configure FOLDER [CMAKE_OPTION...]
configure() {
  local folder=$1
  shift
  # The variable counts only in a new folder, so an existing build keeps its generator.
  if command -v ninja >/dev/null; then
    export CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja}
  fi
  cmake -S "$root" -B "$folder" --log-level=WARNING "$@" >&2
}

# build_in FOLDER [CMAKE_OPTION...]
build_in() {
  say "building in $1"
  configure "$@" && cmake --build "$1" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" >&2
}
