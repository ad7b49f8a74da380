#!/usr/bin/env bash
# Runs the README's first command as it is written.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

command=$(grep -m1 '^dotnet run' README.md) || fail "README.md has no line that starts with 'dotnet run'."
expect_output '[Pp]enalty' bash -c "$command"
