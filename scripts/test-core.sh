#!/usr/bin/env bash
# Builds the C++ core alone, with its assertions, and runs its tests.
#   scripts/test-core.sh [SANITIZERS]     such as address,undefined or thread
set -euo pipefail
cd "$(dirname "$0")/.."

sanitizers=${1:-}
folder=out/core-${sanitizers:-plain}
cmake -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=16 -S . -B "$folder" -DCMAKE_CXX_COMPILER="${CXX:-clang++}" -DCMAKE_CXX_FLAGS='-O1 -g1' \
  -DRADIX_SANITIZE="$sanitizers" >/dev/null
cmake --build "$folder" --target core_tests --parallel "$(getconf _NPROCESSORS_ONLN)" >/dev/null
"$folder/native/test/core_tests"
