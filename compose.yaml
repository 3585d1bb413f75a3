# Cairn and its PostgreSQL. Settings go in a file named .env beside this one: see docs/self-hosting.md.
name: cairn

services:
  cairn:
    build: .
    env_file: .env
    environment:
      DATABASE_URL: postgres://cairn@database/cairn
      # Apart from the address, where some characters would need escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    ports:
      # For a proxy on this computer, such as the one in deploy/nginx.conf.
      - 127.0.0.1:3000:3000
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped
    stop_grace_period: 15s

  database:
    image: postgres:18
    environment:
      POSTGRES_USER: cairn
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    # By default an error's details, which can quote an issue, go to the log.
    command: postgres -c log_error_verbosity=terse
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, since the server that sets up a new database answers on the socket too.
      test: pg_isready --host 127.0.0.1 --username cairn
      interval: 5s
      start_period: 60s
    restart: unless-stopped

volumes:
  database:
