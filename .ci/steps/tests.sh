#!/usr/bin/env bash
# The README's test command, with its results kept for checks/test-totals.ts.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

grep -q '^dotnet test' README.md || fail "README.md no longer gives 'dotnet test' as the test command."
dotnet test --logger trx --results-directory artifacts/ci/tests
