PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: run test test-pulp lint bench bench-app

run: $(VENV)/has-app
	$(BIN)/python -m streamlit run streamlit_app.py $(OPTIONS)

test: $(VENV)/has-test
	$(BIN)/python -m pytest -n 2 --dist loadfile

test-pulp: $(VENV)/has-test
	$(BIN)/python -m pytest tests/solvers -k "milp or time-indexed"

lint: $(VENV)/has-test $(VENV)/has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(VENV)/has-bench
	$(BIN)/python -m benchmarks.solvers
	$(BIN)/python -m benchmarks.methods

bench-app: $(VENV)/has-test $(VENV)/has-bench
	$(BIN)/python -m benchmarks.stepping
	$(BIN)/python -m benchmarks.repaint
	$(BIN)/python -m benchmarks.load

$(VENV)/has-app: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable .
	$(BIN)/python -m tardyviz.solvers.compiling
	touch $@

$(VENV)/has-%: $(VENV)/has-app
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@
