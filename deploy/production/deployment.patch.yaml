apiVersion: apps/v1
kind: Deployment
metadata:
  name: crewroster
spec:
  # The autoscaler owns the count. A number here would undo its work at every apply.
  replicas: null
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  template:
    spec:
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: crewroster
      containers:
        - name: server
          env:
            - name: Jobs__Database
              value: null
              valueFrom:
                secretKeyRef:
                  name: crewroster-database
                  key: connection-string
          # Calls keep arriving until every proxy and client has seen the pod leave the Service.
          lifecycle:
            preStop:
              sleep:
                seconds: 10
          volumeMounts:
            - mountPath: /data
              $patch: delete
      volumes:
        - name: data
          $patch: delete
