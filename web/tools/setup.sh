#!/bin/sh
# Usage: setup.sh PACKAGE...  Installs those of the Debian packages that are missing.
set -eu
[ $# -gt 0 ] || exit 0
if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
  echo "This is not a Debian system. Please install its equivalents of these packages:"
  echo "  $*"
  exit 0
fi
missing=
for package in "$@"; do
  # A package also counts as present when another provides it.
  # shellcheck disable=SC2016
  dpkg-query -W -f '${db:Status-Status} ${Package}, ${Provides},\n' |
    grep '^installed' | grep -qF -e " $package," -e " $package (" || missing="$missing $package"
done
if [ -z "$missing" ]; then
  echo "All packages are installed."
  exit 0
fi
echo "Installing:$missing"
as_root=
[ "$(id -u)" -eq 0 ] || as_root=sudo
$as_root apt-get update -qq
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
