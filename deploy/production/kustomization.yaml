# Three to ten replicas on PostgreSQL. It needs the Secrets crewroster-access and crewroster-database: see docs/operations.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../base
  - autoscaler.yaml
  - disruption-budget.yaml
  - headless-service.yaml
  - network-policy.yaml
patches:
  - path: deployment.patch.yaml
  - path: no-volume.patch.yaml
labels:
  - pairs:
      app.kubernetes.io/name: crewroster
