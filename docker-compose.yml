# A shared server, its workers and their PostgreSQL. docs/guides/operations.md has the steps.
name: ntc

x-ntc: &ntc
  build: .
  restart: unless-stopped
  stop_grace_period: 30s
  environment:
    NTC_DATABASE: Host=postgres;Database=ntc;Username=ntc
    PGPASSWORD: ${NTC_DB_PASSWORD:?put NTC_DB_PASSWORD in .env}
    OTEL_EXPORTER_OTLP_ENDPOINT:
  depends_on:
    postgres:
      condition: service_healthy

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    command: [postgres, -c, max_connections=200, -c, jit=off, -c, tcp_keepalives_idle=30, -c, tcp_keepalives_interval=5]
    shm_size: 256mb
    environment:
      POSTGRES_PASSWORD: ${NTC_DB_PASSWORD:?put NTC_DB_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql
    configs:
      - source: first-start
        target: /docker-entrypoint-initdb.d/ntc.sql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=ntc]
      interval: 2s
      retries: 60

  server:
    <<: *ntc
    command:
      - serve
      - --shared
      - --address=0.0.0.0
      - --host=${NTC_HOST:-localhost}
      # The port is open to this machine alone, and a proxy on it arrives from Docker's gateway.
      - --proxy=${NTC_PROXY:-172.16.0.0/12}
      - --backup-to=/backups
      - --log-format=json
      - --log-level=information
    volumes:
      - backups:/backups
    ports:
      - 127.0.0.1:5180:5180

  worker:
    <<: *ntc
    command: [worker, --port=5180, --log-format=json, --log-level=information]
    deploy:
      replicas: ${NTC_WORKERS:-1}

configs:
  # ntc owns its database and is no superuser. The superuser is left no password, so it enters only from inside its container.
  first-start:
    content: |
      \getenv password POSTGRES_PASSWORD
      create role ntc login password :'password';
      create database ntc owner ntc encoding 'UTF8';
      alter role postgres password null;

volumes:
  database:
  backups:
