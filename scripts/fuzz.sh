#!/usr/bin/env bash
# Fuzzes, side by side: the symbol reader with the conversion, and the batches, both under
# AddressSanitizer and UBSan; and the readers of tables, columns and bytes, in the built package.
#   scripts/fuzz.sh [SECONDS] [SEED]     The corpora, and any input that fails, stay in out/fuzz.
set -euo pipefail
cd "$(dirname "$0")/.."
seconds=${1:-30}
seed=${2:-$((RANDOM + 1))}
echo "Seed $seed"

# Tracing comparisons would take more than half of the time.
folder=out/fuzz
cmake -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=16 -S . -B $folder -DCMAKE_CXX_COMPILER=clang++ \
  -DCMAKE_CXX_FLAGS='-O1 -g1 -fno-sanitize-coverage=trace-cmp' -DRADIX_SANITIZE=address,undefined,fuzzer-no-link >/dev/null
cmake --build $folder --target convert_fuzzer batch_fuzzer --parallel "$(getconf _NPROCESSORS_ONLN)" >/dev/null

fuzz() (
  cd $folder
  mkdir -p "$1.corpus"
  "./$1" "$1.corpus" -seed="$seed" -max_total_time="$seconds" -max_len=3000 -len_control=20 -timeout=30 2>&1 |
    grep -Ev '^#[0-9]+\s+(NEW|REDUCE|pulse)|^("|INFO|###|\s+NEW_FUNC)'
)
node test/fuzz/run.mjs "$seconds" "$seed" &
in_package=$!
fuzz batch_fuzzer &
batches=$!
fuzz convert_fuzzer
wait $batches
wait $in_package
