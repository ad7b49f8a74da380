#!/usr/bin/env bash
# Checks layout and style. Run dotnet format to put them right.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

dotnet format --verify-no-changes --no-restore
