#!/usr/bin/env bash
# clang-format and clang-tidy on all C and C++.
set -euo pipefail
cd "$(dirname "$0")/.."

sources() { git ls-files --cached --others --exclude-standard -- "$@"; }
tidy() { clang-tidy --quiet "$@" 2>&1 | sed '/warnings\? generated/d'; }
export -f tidy

sources '*.c' '*.cpp' '*.h' | xargs clang-format --dry-run --Werror
tidy bench/peers/*.c --
tidy bench/peers/*.cpp -- -std=c++20
tidy test/platforms/runtimes/musl-shims.c --
tidy test/platforms/runtimes/random-shim.c -- --target=x86_64-w64-mingw32

# Most of clang-tidy's time goes to system headers, so files are checked in a few large units. Its
# analyser follows included files if the unit's name has "UnifiedSource" in it.
folder=out/lint
mkdir -p $folder
echo 'RADIX_IMPORT(napi_get_version)' >$folder/node_api_functions.inc
unite() {
  sources "${@:2}" | sed 's|.*|#include "../../&"  // NOLINT(bugprone-suspicious-include)|' >"$folder/UnifiedSource-$1.cpp"
  echo "$folder/UnifiedSource-$1.cpp"
}
flags="-std=c++20 -Inative -I$folder -isystem node_modules/node-addon-api -isystem node_modules/node-api-headers/include
  -DNAPI_CPP_EXCEPTIONS -DRADIX_TABLES='\"tables\"' $(node native/configure.js cflags)"
# The release for Windows refuses what this finds.
shortening='--extra-arg=-Wshorten-64-to-32 --checks=clang-diagnostic-shorten-64-to-32'
{
  echo "$shortening $(unite core 'native/core/*.cpp' ':!native/core/kernel/targets')"
  # The analyser would take most of a minute on each of these, which run under the sanitizers.
  echo "--checks=-clang-analyzer-* $(unite tests 'native/test/*_test.cpp' ':!native/test/short')"
  echo "--checks=-clang-analyzer-* $(unite short-tests 'native/test/short/*.cpp')"
  echo "$shortening $(unite binding 'native/binding/*.cpp')"
  sources 'native/core/kernel/targets/*.cpp' 'native/release/*.cpp' 'native/fuzz/*.cpp' 'native/test/*.cpp' \
    ':!*_test.cpp' ':!native/test/short'
} | sed "s|.*|& -- ${flags//$'\n'/}|; s|.*neon.cpp.*|& --target=aarch64-linux-gnu|; s| *$||" |
  xargs -P "$(getconf _NPROCESSORS_ONLN)" -L 1 bash -o pipefail -c 'tidy "$@"' tidy
