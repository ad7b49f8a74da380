#!/usr/bin/env bash
# Applies the manifests to a throwaway Kubernetes API server on loopback, under the "restricted" policy. It runs no pod.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

make_scratch
command -v micromamba >/dev/null || skip "micromamba is not on PATH"
timeout 120 micromamba create --quiet --yes --prefix "$scratch/tools" --override-channels --channel conda-forge \
  kubernetes-server=1.34 etcd=3.4 || skip "conda-forge's kubernetes-server and etcd could not be installed"

read -r store_port peer_port api_port < <(tsx .ci/checks/free-ports.ts 3)
token=$(openssl rand -hex 16)
echo "$token,checks,checks,system:masters" >"$scratch/tokens.csv"
openssl genrsa -out "$scratch/accounts.key" 2048

store=http://127.0.0.1:$store_port peer=http://127.0.0.1:$peer_port
"$scratch/tools/bin/etcd" --data-dir "$scratch/etcd" --listen-client-urls "$store" --advertise-client-urls "$store" \
  --listen-peer-urls "$peer" --initial-advertise-peer-urls "$peer" --initial-cluster "default=$peer" >"$scratch/etcd.log" 2>&1 &
programs=($!)
"$scratch/tools/bin/kube-apiserver" --etcd-servers "$store" --bind-address 127.0.0.1 --advertise-address 127.0.0.1 \
  --secure-port "$api_port" --cert-dir "$scratch/certificates" --endpoint-reconciler-type none \
  --service-account-key-file "$scratch/accounts.key" --service-account-signing-key-file "$scratch/accounts.key" \
  --service-account-issuer https://checks.invalid --token-auth-file "$scratch/tokens.csv" \
  --service-cluster-ip-range 10.0.0.0/24 >"$scratch/api.log" 2>&1 &
programs+=($!)
trap 'kill -KILL "${programs[@]}" || true; wait; clean_up' EXIT

kube() {
  kubectl --kubeconfig /dev/null --cache-dir "$scratch/cache" --server "https://127.0.0.1:$api_port" --token "$token" \
    --certificate-authority "$scratch/certificates/apiserver.crt" --warnings-as-errors "$@"
}

deadline=$((SECONDS + 120))
until kube get --raw /readyz &>/dev/null; do
  if ! kill -0 "${programs[@]}" || ((SECONDS > deadline)); then
    fail "The API server did not start: $(tail -n 20 "$scratch/etcd.log" "$scratch/api.log")"
  fi
  sleep 0.5
done

cp -r deploy "$scratch/deploy"
mkdir "$scratch/deploy/with-tls"
printf 'resources: [../production]\ncomponents: [../tls]\n' >"$scratch/deploy/with-tls/kustomization.yaml"

# The policy only warns of a Deployment. It is enforced on pods, which no controller makes here.
pod_of() {
  kube --namespace "$1" get deployment crewroster \
    --output 'jsonpath={"{"}"apiVersion":"v1","kind":"Pod","metadata":{"{"}"generateName":"server-"},"spec":{.spec.template.spec}}'
}

for overlay in base production with-tls; do
  kube create namespace "$overlay"
  kube label namespace "$overlay" pod-security.kubernetes.io/{enforce,warn}=restricted
  kube --namespace "$overlay" create serviceaccount default
  kube --namespace "$overlay" apply --validate=strict --kustomize "$scratch/deploy/$overlay"
  pod_of "$overlay" | kube --namespace "$overlay" create --filename -
done

if pod_of base | sed 's/"allowPrivilegeEscalation":false/"allowPrivilegeEscalation":true/' |
  kube --namespace base create --filename - 2>"$scratch/refusal.log"; then
  fail "A pod that breaks the policy was admitted."
fi
grep 'violates PodSecurity' "$scratch/refusal.log"
