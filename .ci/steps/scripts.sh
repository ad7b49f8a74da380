#!/usr/bin/env bash
# Lints and type-checks all that is not C#.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

git ls-files -z '*.sh' .ci/run .ci/release-contract | xargs -0 shellcheck --external-sources --source-path=SCRIPTDIR
npm run --prefix examples/node --silent types
tsc --project .ci
tsc --project .ci/tsconfig.page.json
git ls-files -z '*.js' '*.mjs' '*.ts' | xargs -0 oxlint --config .ci/oxlint.json --deny-warnings
