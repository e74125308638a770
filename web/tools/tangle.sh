#!/bin/sh
# Usage: tangle.sh WEB [CHANGE-FILE], from the project's root.
# Tangles into generated/, leaving alone any output that has not changed.
set -eu
work=generated/tangling.$$
mkdir -p "$work"
trap 'rm -rf "$work"' EXIT
(cd "$work" && ctangle "../../$1" ${2:+"../../$2"})
for output in "$work"/*.h "$work"/*.cpp; do
  [ -f "$output" ] || continue
  # The compiler runs in the root, so its messages should name the web from there.
  sed 's|^\(#line [0-9]* "\)\.\./\.\./|\1|' "$output" >"$work/fixed"
  cmp -s "$work/fixed" "generated/${output##*/}" || mv "$work/fixed" "generated/${output##*/}"
done
