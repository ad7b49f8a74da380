# Resolves to every ready pod, for clients that balance their own calls. Through the plain Service, one connection
# sends every call to one pod.
apiVersion: v1
kind: Service
metadata:
  name: crewroster-headless
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: crewroster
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
