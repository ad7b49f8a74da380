#!/usr/bin/env bash
# Checks layout; steps/build.sh enforces the style rules and the analyzers. Run dotnet format to put them right.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

dotnet format whitespace --folder --include src tests examples --exclude '**/obj' '**/node_modules' --verify-no-changes
