# shellcheck shell=bash
# source moved.sh CMAKE BUILD
#
# Installs into a folder outside the checkout and the build, moves the tree to $prefix, and enters
# a copy of the user's project beside it. Both paths hold a space. All is removed on exit.

outside=$(realpath "$(mktemp -d)") || exit
trap 'rm -rf "$outside"' EXIT
prefix="$outside/new home"

"$1" --install "$2" --prefix "$outside/first" >/dev/null &&
  mv "$outside/first" "$prefix" &&
  cp -r "$(dirname "${BASH_SOURCE[0]}")/user" "$outside/my project" &&
  cd "$outside/my project" || exit
