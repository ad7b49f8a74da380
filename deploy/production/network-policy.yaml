apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crewroster
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: crewroster
  policyTypes: [Ingress, Egress]
  ingress:
    # Callers: this namespace, and those labelled crewroster-client=true.
    - from:
        - podSelector: {}
        - namespaceSelector:
            matchLabels:
              crewroster-client: "true"
      ports:
        - port: grpc
        - port: http
        - port: grpc-tls
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
      ports:
        - port: metrics
  # By port alone, since only you know where these run. Narrow each with a "to".
  egress:
    # DNS
    - ports:
        - { port: 53, protocol: UDP }
        - { port: 53, protocol: TCP }
    # PostgreSQL, and PgBouncer
    - ports:
        - port: 5432
        - port: 6432
    # OTLP, by gRPC and by HTTP
    - ports:
        - port: 4317
        - port: 4318
    # The JWT authority's keys
    - ports:
        - port: 443
