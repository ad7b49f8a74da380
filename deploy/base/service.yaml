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
    - name: http
      port: 8081
      targetPort: http
    - name: grpc-tls
      port: 8443
      targetPort: grpc-tls
