apiVersion: apps/v1
kind: Deployment
metadata:
  name: crewroster
spec:
  template:
    spec:
      containers:
        - name: server
          env:
            # Kubernetes' gRPC probes cannot use TLS, so 8080 stays open. It checks credentials too.
            - name: ASPNETCORE_HTTPS_PORTS
              value: "8443"
            - name: Http__Tls
              value: "true"
            - name: Kestrel__Certificates__Default__Path
              value: /tls/tls.crt
            - name: Kestrel__Certificates__Default__KeyPath
              value: /tls/tls.key
          volumeMounts:
            - name: tls
              mountPath: /tls
              readOnly: true
      volumes:
        - name: tls
          secret:
            secretName: crewroster-tls
