#!/usr/bin/env bash
# Drives the planner's page in Chromium, from the tool that steps/packages.sh installed and from a server with a key.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

make_scratch
start_server
tsx .ci/checks/page/check.ts artifacts/ci/tool/crewroster "$scratch" "$json_url" "$server_key"
