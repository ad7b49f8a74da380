#!/usr/bin/env bash
# Checks what Kustomize makes of deploy/ against the Kubernetes schemas.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

tsx .ci/checks/manifests.ts
