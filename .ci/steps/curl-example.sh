#!/usr/bin/env bash
# Runs the curl commands of docs/http.md as they are written, against a real server.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

make_scratch
start_server

commands=$(awk '/^curl/ || continued { print; continued = /\\$/ }' docs/http.md)
export URL=$json_url KEY=$server_key
expect_output '^\{"result":' bash -ec "$commands" | tee "$scratch/answers.log" | cut -c 1-200
grep -q '"seed":"1"' "$scratch/answers.log" || fail "A 64-bit number was not written as text."
grep -q '"penalty":[0-9]' "$scratch/answers.log" || fail "Nothing was scored."
expect_output '^401$' curl --silent --output /dev/null --write-out '%{http_code}' "$URL/v1/profiles/paper"
