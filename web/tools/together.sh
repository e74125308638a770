#!/bin/sh
# Usage: together.sh FILE...  Prints tangled tests and benchmarks as one translation unit.
# clang-tidy spends nearly all its time on library headers, and this way reads them only once.
# Each file keeps its names to itself in a namespace, inside which `cw` still means what it did.
set -eu
grep -h '^#include' "$@" | sort -u
echo "namespace cw {}"
for file in "$@"; do
  echo "namespace $(basename "$file" .cpp) { namespace cw { using namespace ::cw; }"
  sed 's/^#include.*//' "$file"
  echo "}"
done
