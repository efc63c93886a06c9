PYTHON ?= python3
BIN := .venv/bin

.PHONY: manual test lint verify bench fuzz units

manual: .venv/has-publish
	$(BIN)/wingwall build --format md,html,pdf,docx,xlsx

test: .venv/has-publish .venv/has-test
	$(BIN)/python -m pytest -n auto

lint: .venv/has-publish .venv/has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

verify: .venv/has-publish
	$(BIN)/wingwall check
	$(BIN)/wingwall test
	$(BIN)/wingwall build --check

bench: .venv/has-bench
	$(BIN)/python tests/benchmarks/run.py $(ONLY)

FUZZ_SECONDS ?= 600
fuzz: .venv/has-fuzz
	for reader in quantity equation yaml table; do $(BIN)/python tests/fuzzing/fuzz.py $$reader $(FUZZ_SECONDS); done

# After a change to engine/wingwall/units/definitions.txt.
units: .venv/has-publish
	$(BIN)/python -c "from wingwall.units.registry import store_units; store_units()"

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/has-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@
