#!/usr/bin/env bash
# Lints the contract, and checks that it breaks no caller of the released one.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

buf lint
buf format --diff --exit-code
buf breaking --against tests/released/protos.binpb
