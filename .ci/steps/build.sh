#!/usr/bin/env bash
# Builds everything. Directory.Build.props turns the analyzers on and makes warnings errors.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

retry dotnet restore
dotnet build --no-restore
