PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
OLDEST = build/oldest

.PHONY: run test test-long test-pulp test-oldest test-wheels lint bench bench-app

run: $(VENV)/has-app
	$(BIN)/python -m streamlit run streamlit_app.py $(OPTIONS)

# In the order of tests/conftest.py, so that the long browser tests do not come last.
test: $(VENV)/has-test
	$(BIN)/python -m pytest -n 2 --dist loadfile --no-loadscope-reorder -m "not long"

# The slowest tests, which docs/architecture.md lists.
test-long: $(VENV)/has-test
	$(BIN)/python -m pytest -n 2 --dist loadfile -m long

test-pulp: $(VENV)/has-test
	$(BIN)/python -m pytest tests/solvers -k "milp or time-indexed"

# Each direct dependency at its minimum, on tests that reach them all.
test-oldest: $(OLDEST)/has-test
	NUMBA_CACHE_DIR=$(OLDEST)/cache $(OLDEST)/bin/python -m pytest -n 2 --dist loadfile -m "not long" \
	  tests/solvers/test_sweep.py tests/solvers/test_large_numbers.py tests/solvers/test_highs.py \
	  tests/solvers/test_milp.py tests/lessons/test_reduction_lesson.py tests/files tests/figures \
	  tests/hosting tests/notebook tests/room tests/app \
	  --ignore-glob "*/browser/*" tests/app/browser/test_old_browsers.py

test-wheels: $(VENV)/has-test
	$(BIN)/python -m tests.platforms

lint: $(VENV)/has-test $(VENV)/has-lint node_modules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/python -m tests.lint_encodings
	$(BIN)/mypy
	$(BIN)/lint-imports
	npx eslint tardyviz
	npx tsc
	npx prettier --check "{tardyviz,tests}/**/*.{js,ts,css}"

bench: $(VENV)/has-test $(VENV)/has-bench
	$(BIN)/python -m benchmarks.command
	$(BIN)/python -m benchmarks.solvers
	$(BIN)/python -m benchmarks.race --nested --draws 24 --limit 8
	$(BIN)/python -m benchmarks.race
	$(BIN)/python -m benchmarks.methods
	$(BIN)/python -m benchmarks.formulas
	$(BIN)/python -m benchmarks.compare targets
	$(BIN)/python -m benchmarks.compare families
	$(BIN)/python -m benchmarks.waits

bench-app: $(VENV)/has-test $(VENV)/has-bench
	$(BIN)/python -m benchmarks.repaint
	$(BIN)/python -m benchmarks.load
	$(BIN)/python -m benchmarks.room
	$(BIN)/python -m benchmarks.lecturer
	$(BIN)/python -m benchmarks.site

node_modules: package.json
	npm install --no-package-lock --no-audit --no-fund
	touch $@

$(OLDEST)/has-test: pyproject.toml tests/oldest.py $(VENV)/has-test
	$(PYTHON) -m venv --clear $(OLDEST)
	$(BIN)/python -m tests.oldest > $(OLDEST)/minimums.txt
	$(OLDEST)/bin/python -m pip install --quiet --no-compile --editable ".[test]" \
	  --constraint $(OLDEST)/minimums.txt
	touch $@

$(VENV)/has-app: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable .
	$(BIN)/python -m tardyviz.solvers.compiling
	touch $@

$(VENV)/has-%: $(VENV)/has-app
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@
