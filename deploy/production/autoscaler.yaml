apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: crewroster
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: crewroster
  minReplicas: 3
  maxReplicas: 10
  # A busy worker uses one requested core, so this is also the share of workers that are busy.
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 70
  # Each pod that goes ends its streams and hands back its jobs, so they go slowly.
  behavior:
    scaleDown:
      stabilizationWindowSeconds: 600
      policies:
        - type: Pods
          value: 1
          periodSeconds: 120
