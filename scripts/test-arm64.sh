#!/usr/bin/env bash
# Cross-compiles the core, with its assertions, and runs its tests under qemu.
#   scripts/test-arm64.sh [OPTIONS]     for doctest, such as --test-case-exclude=NAME
set -euo pipefail
cd "$(dirname "$0")/.."

folder=out/core-arm64
cmake -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=16 -S . -B $folder -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64 \
  -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ -DCMAKE_CXX_FLAGS='-O1 -Wno-psabi' >/dev/null
cmake --build $folder --target core_tests --parallel "$(getconf _NPROCESSORS_ONLN)" >/dev/null
qemu-aarch64 $folder/native/test/core_tests "$@"
