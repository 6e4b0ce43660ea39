# Beside this file go two folders. `settings` holds settings.toml and all that it names: a roster, certificates and
# playbooks. `secrets` holds bot-password and database-password. The settings need:
#   data_dir = "/watch/data"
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
      TYPHOON_WATCH_CONFIG: /watch/settings/settings.toml
      TYPHOON_WATCH_PASSWORD_FILE: /run/secrets/bot-password
      TYPHOON_WATCH_DATABASE_PASSWORD_FILE: /run/secrets/database-password
    secrets: [bot-password, database-password]
    ports: ["127.0.0.1:8080:8080"]
    volumes:
      # A folder, since a file mounted alone stays the old one when an editor saves by renaming.
      - ./settings:/watch/settings:ro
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
