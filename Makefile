# Each target sets up .venv itself. ARGS goes to doit or pytest: make ARGS="source=devel"
# `make benchmark REV=main` compares with a git revision.
PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --only-binary :all: --editable

.PHONY: build test lint benchmark

build: .venv/base
	$(BIN)/doit $(ARGS)

test: .venv/test
	$(BIN)/pytest --numprocesses auto --dist worksteal $(ARGS)

lint: .venv/lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

benchmark: .venv/test
	$(BIN)/python benchmarks/speed.py $(if $(REV),--against "$(REV)") $(ARGS)

.venv/base: pyproject.toml
	$(PYTHON) -m venv .venv
	$(INSTALL) .
	touch $@

.venv/test .venv/lint: .venv/base
	$(INSTALL) '.[$(@F)]'
	touch $@
