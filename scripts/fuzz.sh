#!/usr/bin/env bash
# Fuzzes the symbol reader and the conversion, under AddressSanitizer and UBSan.
#   scripts/fuzz.sh [SECONDS]     The corpus, and any input that fails, stay in out/fuzz.
set -euo pipefail
cd "$(dirname "$0")/.."

# Tracing comparisons would take more than half of the time.
folder=out/fuzz
cmake -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=16 -S . -B $folder -DCMAKE_CXX_COMPILER=clang++ \
  -DCMAKE_CXX_FLAGS='-O1 -g1 -fno-sanitize-coverage=trace-cmp' -DRADIX_SANITIZE=address,undefined,fuzzer-no-link >/dev/null
cmake --build $folder --target convert_fuzzer --parallel "$(getconf _NPROCESSORS_ONLN)" >/dev/null
npx rolldown native/fuzz/write-tables.mjs --platform node --file $folder/write-tables.mjs >/dev/null
node $folder/write-tables.mjs $folder/tables
mkdir -p $folder/corpus
cd $folder
./convert_fuzzer corpus -max_total_time="${1:-30}" -max_len=3000 -len_control=20 -timeout=30 2>&1 | tail -n 30 | grep -Ev '^#[0-9]+\s+(NEW|REDUCE)|^"'
