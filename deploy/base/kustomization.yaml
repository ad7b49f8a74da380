# One replica, with its jobs in SQLite on a volume. It needs the Secret crewroster-access: see docs/operations.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - deployment.yaml
  - service.yaml
  - volume.yaml
labels:
  - pairs:
      app.kubernetes.io/name: crewroster
    includeSelectors: true
images:
  - name: crewroster
    newTag: 1.0.0
