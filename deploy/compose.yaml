# Beside this file go settings.toml, a playbooks folder (it may be empty), and a secrets folder with bot-password and
# database-password. The settings need:
#   database_url = "postgresql://watch@database/watch"
#   [web]
#   host = "0.0.0.0"
services:
  bot:
    build: ..
    restart: unless-stopped
    depends_on:
      database: {condition: service_healthy}
    environment:
      TYPHOON_WATCH_PASSWORD_FILE: /run/secrets/bot-password
      TYPHOON_WATCH_DATABASE_PASSWORD_FILE: /run/secrets/database-password
    secrets: [bot-password, database-password]
    ports: ["127.0.0.1:8080:8080"]
    volumes:
      - ./settings.toml:/watch/settings.toml:ro
      - ./playbooks:/watch/playbooks:ro
      - data:/watch/data

  database:
    image: postgres:16
    restart: unless-stopped
    environment:
      POSTGRES_USER: watch
      POSTGRES_PASSWORD_FILE: /run/secrets/database-password
    secrets: [database-password]
    healthcheck:
      test: [CMD, pg_isready, -U, watch]
      interval: 5s
    volumes:
      - database:/var/lib/postgresql/data

secrets:
  bot-password: {file: secrets/bot-password}
  database-password: {file: secrets/database-password}

volumes:
  data:
  database:
