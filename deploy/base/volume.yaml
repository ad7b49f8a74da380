apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: crewroster-data
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests:
      storage: 5Gi
