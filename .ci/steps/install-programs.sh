#!/usr/bin/env bash
# Installs the Debian packages that the tests and checks run, and starts none of their services.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

missing=()
for package in postgresql pgbouncer prometheus curl openssl chromium fonts-dejavu-core fonts-nanum shellcheck tzdata; do
  [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
done
command -v kubectl >/dev/null || fail "kubectl is not on PATH. Install version 1.30 or later."
((${#missing[@]} > 0)) || exit 0
((EUID == 0)) || fail "Run this as root, or install these first: ${missing[*]}"

# Debian asks this file whether it may start a service.
policy=/usr/sbin/policy-rc.d
if [[ ! -e $policy ]]; then
  trap 'rm -f "$policy"' EXIT
  printf '#!/bin/sh\nexit 101\n' >"$policy"
  chmod +x "$policy"
fi

install_missing() {
  # One unreachable source fails the update, though the others may have all that is needed.
  apt-get update -q || true
  DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends -o DPkg::Lock::Timeout=120 "${missing[@]}"
}
retry install_missing
