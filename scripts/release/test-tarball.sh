#!/bin/sh
# Runs the smoke test and the whole suite on a tarball, in a clean clone that needs no compiler.
set -eu

npm ci --ignore-scripts
node scripts/release/adopt.mjs "$1"
(cd out/installed && RADIX_GMP_ENGINE=native node ../../test/platforms/smoke.cjs)
npx vitest run
