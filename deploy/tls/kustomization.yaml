# Adds TLS to either overlay: gRPC on 8443, and HTTPS on the JSON port. It needs the TLS Secret crewroster-tls.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - path: deployment.patch.yaml
