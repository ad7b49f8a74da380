# Two replicas on PostgreSQL, at 127.0.0.1:5080 and 127.0.0.1:5081, with JSON at 5090 and 5091. See docs/operations.md.
name: crewroster

x-server: &server
  build: ..
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 35s
  mem_limit: 2g
  depends_on:
    database:
      condition: service_healthy
  environment:
    Access__ApiKeys__default: ${CREWROSTER_API_KEY:?Set it to a key of your choice}
    Http__Port: "8081"
    Jobs__Database: Host=database;Database=crewroster;Username=crewroster;Password=${POSTGRES_PASSWORD:?Set it to a password}
    Pool__Threads: "2"

services:
  server-1:
    <<: *server
    ports: ["127.0.0.1:5080:8080", "127.0.0.1:5090:8081"]
  server-2:
    <<: *server
    ports: ["127.0.0.1:5081:8080", "127.0.0.1:5091:8081"]
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: crewroster
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it to a password}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP: while it is being set up, the database answers on its socket and then restarts.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=crewroster]
      interval: 2s
      retries: 30

volumes:
  database:
