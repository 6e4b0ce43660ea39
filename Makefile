PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test test-slow test-clients clients lint wheel bench simulate docs pins

demo: .venv/ready
	@$(BIN)/typhoon-watch demo

test: .venv/ready
	$(BIN)/pytest -n 4 --dist worksteal -m "not slow"

test-slow: .venv/ready
	$(BIN)/pytest -n 3 --dist worksteal -m slow

# Real Matrix clients, from npm. `make test` names these tests as skipped.
test-clients: .venv/ready clients
	TEST_CLIENTS=1 $(BIN)/pytest tests/clients -n 2

clients: tests/clients/build/hydrogen.js

tests/clients/build/hydrogen.js: tests/clients/package.json tests/clients/hydrogen.js
	cd tests/clients && npm install --no-audit --no-fund --loglevel=error && npm run --silent build

lint: .venv/ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Builds the wheel, installs it in a clean environment outside the checkout, and plays the demo from there.
wheel: .venv/ready
	$(BIN)/hatchling build -t wheel -d dist --clean
	PYTHON=$(PYTHON) .ci/try-install "$$(ls $(CURDIR)/dist/*.whl)[demo]"

bench: .venv/ready
	$(BIN)/python -m bench

# Random storms with faults: MINUTES=30 for a long run, SEED=n TRACE=1 to replay one, OFF=crash,hang to leave faults out.
simulate: .venv/ready
	@PYTHONHASHSEED=0 $(BIN)/python -m tests.simulator $(if $(MINUTES),--minutes=$(MINUTES)) $(if $(SEED),--seed=$(SEED)) $(if $(OFF),--off=$(OFF)) $(if $(TRACE),--trace)

# Rewrites the pages that are drawn from the code.
docs: .venv/ready
	$(BIN)/python -m bot.manual docs

# Needs uv. Run it after changing the dependencies in pyproject.toml.
pins:
	uv pip compile -q pyproject.toml --all-extras --universal --python-version 3.11 --no-header --no-annotate -o requirements/dev.txt
	uv pip compile -q pyproject.toml --extra postgres -c requirements/dev.txt --universal --python-version 3.11 --no-header --no-annotate -o requirements/run.txt

.venv/ready: pyproject.toml requirements/dev.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed. Try: make PYTHON=python3.11")'
	@echo "Building the environment in .venv. This takes a minute or two, once."
	@$(PYTHON) -m venv .venv
	@$(BIN)/python -m pip install --quiet --no-deps -r requirements/dev.txt </dev/null
	@$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation -e . </dev/null
	@touch $@
