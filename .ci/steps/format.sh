#!/usr/bin/env bash
# Checks layout; steps/build.sh enforces the style rules and the analyzers. Run dotnet format to put them right.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

mapfile -t files < <(git ls-files '*.cs')
dotnet format whitespace --folder --verify-no-changes --include "${files[@]}"
