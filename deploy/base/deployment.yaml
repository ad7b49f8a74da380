apiVersion: apps/v1
kind: Deployment
metadata:
  name: crewroster
spec:
  # Only one process may use a SQLite file, so the old pod goes before the new one comes.
  replicas: 1
  strategy:
    type: Recreate
  template:
    metadata:
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9464"
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 1654
        runAsGroup: 1654
        fsGroup: 1654
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: server
          image: crewroster
          ports:
            - name: grpc
              containerPort: 8080
            - name: http
              containerPort: 8081
            # Open once TLS is set up, as by ../tls.
            - name: grpc-tls
              containerPort: 8443
            - name: metrics
              containerPort: 9464
          envFrom:
            - secretRef:
                name: crewroster-access
          env:
            - name: ASPNETCORE_HTTP_PORTS
              value: "8080"
            - name: Http__Address
              value: 0.0.0.0
            - name: Http__Port
              value: "8081"
            - name: Metrics__Address
              value: 0.0.0.0
            - name: Metrics__Port
              value: "9464"
            - name: Jobs__Database
              value: /data/jobs.db
            - name: Pool__Threads
              value: "2"
          # A core for each solver thread. The limit has one more, so that full workers never throttle calls and probes.
          resources:
            requests:
              cpu: "2"
              memory: 2Gi
            limits:
              cpu: "3"
              memory: 2Gi
          startupProbe:
            grpc:
              port: 8080
              service: liveness
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 60
          livenessProbe:
            grpc:
              port: 8080
              service: liveness
            periodSeconds: 10
            timeoutSeconds: 5
          readinessProbe:
            grpc:
              port: 8080
              service: readiness
            periodSeconds: 5
            timeoutSeconds: 3
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: data
              mountPath: /data
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: data
          persistentVolumeClaim:
            claimName: crewroster-data
        - name: tmp
          emptyDir:
            sizeLimit: 256Mi
