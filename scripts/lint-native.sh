#!/usr/bin/env bash
# clang-format and clang-tidy on all C and C++. It configures through cmake-js first, for the
# compile commands; that build stays apart from the addon in build/.
set -euo pipefail
cd "$(dirname "$0")/.."

sources() { git ls-files --cached --others --exclude-standard -- "$@"; }

sources '*.c' '*.cpp' '*.h' | xargs clang-format --dry-run --Werror
npx cmake-js configure --out out/cmake-js --CDRADIX_TESTS=ON --log-level error >/dev/null
sources '*.cpp' | xargs -P "$(getconf _NPROCESSORS_ONLN)" -n 4 clang-tidy -p out/cmake-js --quiet 2>&1 |
  sed '/warnings\? generated/d'
clang-tidy --quiet bench/peers/gmp.c -- 2>&1 | sed '/warnings\? generated/d'
