apiVersion: v1
kind: Service
metadata:
  name: crewroster
spec:
  ports:
    - name: grpc
      port: 8080
      targetPort: grpc
      appProtocol: kubernetes.io/h2c
