#!/usr/bin/env bash
# Streams a solve from a real server with the Node example, which must be refused without the key.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

make_scratch
start_server

expect_output '^Penalty [0-9]' env CREWROSTER_API_KEY="$server_key" node examples/node/solve.js "$server_url" |
  tee "$scratch/solve.log"
grep -q '^Generation [0-9]' "$scratch/solve.log" || fail "The example showed no progress."

if env -u CREWROSTER_API_KEY node examples/node/solve.js "$server_url" 2>"$scratch/refusal.log"; then
  fail "The example was served without a key."
fi
grep UNAUTHENTICATED "$scratch/refusal.log"
