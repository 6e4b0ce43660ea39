FROM python:3.11-slim

WORKDIR /src
COPY requirements/run.txt requirements/run.txt
RUN pip install --no-cache-dir --no-deps -r requirements/run.txt
COPY . .
RUN pip install --no-cache-dir --no-deps .

RUN useradd --system --uid 10001 watch && install -d -o watch -m 700 /watch/data
USER watch
WORKDIR /watch
# Mount the settings at /watch/settings.toml, and the default data_dir beside them is this volume. For /reload to see
# an edit, mount their folder instead, as deploy/compose.yaml does.
VOLUME /watch/data
ENV TYPHOON_WATCH_CONFIG=/watch/settings.toml MPLCONFIGDIR=/tmp/matplotlib
# This asks /healthz, so give the settings a [web] table.
HEALTHCHECK --interval=30s --timeout=15s --start-period=60s CMD ["typhoon-watch", "health"]
EXPOSE 8080
ENTRYPOINT ["typhoon-watch"]
CMD ["run"]
