#!/usr/bin/env bash
# Builds and runs what the image would hold, as the manifests would, against a throwaway PostgreSQL.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

make_scratch
pg_virtualenv -t tsx .ci/checks/image.ts "$scratch"
