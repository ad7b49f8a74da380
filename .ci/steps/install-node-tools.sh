#!/usr/bin/env bash
# Installs the pinned Node packages of the checks and of the example.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

for folder in .ci examples/node; do
  if grep -n '"resolved"' "$folder/package-lock.json"; then
    fail "$folder/package-lock.json names a registry. Write it again with npm install --omit-lockfile-registry-resolved."
  fi
  retry npm ci --prefix "$folder" --ignore-scripts --no-audit --no-fund
done
