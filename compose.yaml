# A server, a worker and Postgres. Put POSTGRES_PASSWORD (letters and digits) and any setting from
# docs/operations.md in a file named .env, then run: docker compose up --detach
x-tautline: &tautline
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  env_file: .env
  environment:
    DATABASE_URL: postgresql://tautline:${POSTGRES_PASSWORD:?Set it in .env}@postgres/tautline
  depends_on:
    postgres:
      condition: service_healthy

services:
  server:
    <<: *tautline
    ports:
      - 127.0.0.1:4000:4000

  worker:
    <<: *tautline
    # The port is for the image's health check, and for /metrics.
    command: [worker, --port, "4000"]

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: tautline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, since the image's first start runs a passing server on the socket alone.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, tautline]
      interval: 2s
      retries: 30

volumes:
  postgres:
