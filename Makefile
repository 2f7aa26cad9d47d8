PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --no-compile --constraint requirements.lock --editable
# pip would compile on one core, and also what is seldom or never imported. Some libraries ship files for other Pythons.
SELDOM_IMPORTED := /(tests|debugpy|jedi|mypyc|plotly/graph_objs|pygments/lexers|pyspark/(ml|mllib|pandas))/
COMPILE := $(BIN)/python -m compileall -qq -j 0 -x '$(SELDOM_IMPORTED)' .venv/lib src || true
# Planning small queries is largely allocation. These let glibc keep freed memory at hand, and other systems ignore them.
MALLOC := glibc.malloc.tcache_count=60000:glibc.malloc.hugetlb=1:glibc.malloc.top_pad=67108864
MALLOC := $(MALLOC):glibc.malloc.trim_threshold=1000000000:glibc.malloc.mmap_threshold=33554432
# A worker takes whole files, so that it alone builds what their tests share. conftest.py puts the long ones first.
PYTEST := GLIBC_TUNABLES=$(MALLOC) $(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder
TESTS := not (slow or reference or deployment)

.PHONY: run test test-all test-deployments test-superset lint lint-python lint-sql bench cluster cluster-stop derived docs lock clean

run: .venv/installed demo_data/.written ## Write the demo market, unless it is there already, and run it
	$(BIN)/indexbook run demo_data --out output

test: .venv/installed-dev ## Run pytest, with dbt's unit tests and the rule checks. TESTS=slow picks by marker
	$(PYTEST) -m '$(TESTS)'

test-all: ## The same, with the slow, reference and deployment tests
	$(MAKE) test TESTS=

test-deployments: .venv/installed-dev ## Test it as a wheel, from git, as a dbt package and on Spark. Needs Java 17
	$(PYTEST) -m deployment

test-superset: run .venv/superset/installed ## Import examples/superset into a new Superset, and run each chart's query
	.venv/superset/bin/python scripts/check_superset.py

lint: lint-python lint-sql ## ruff, mypy and sqlfluff

lint-python: .venv/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

lint-sql: .venv/installed-dev
	$(BIN)/sqlfluff lint --processes 0 --disable-progress-bar models tests/rules src

bench: .venv/installed-bench ## Time a full history against two peers, and at scale. PARTS="peers risk" picks some
	$(BIN)/python benchmarks/run.py $(PARTS)

cluster: .venv/installed-dev ## Start a Spark master and two workers on 127.0.0.1. Needs Java 17
	$(BIN)/python benchmarks/cluster.py start

cluster-stop: .venv/installed-dev ## End those processes, and no others
	$(BIN)/python benchmarks/cluster.py stop

derived docs: .venv/installed ## Write the files that follow from others: the pages of columns, and the list of findings
	$(BIN)/python scripts/write_columns.py
	$(BIN)/python scripts/write_occurrences.py

lock: ## Pin every dependency again. Needs uv
	uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 --no-header --no-annotate \
		--quiet --output-file requirements.lock

clean: ## Remove the environment, the demo market and dbt's build files. Releases in output/ stay
	rm -rf .venv demo_data bench_data target logs

demo_data/.written: | .venv/installed
	$(BIN)/indexbook demo demo_data
	touch $@

.venv/pyvenv.cfg:
	$(PYTHON) -m venv .venv

# Superset pins many libraries, so it has an environment of its own.
.venv/superset/installed: examples/superset/requirements.txt | .venv/pyvenv.cfg
	$(PYTHON) -m venv $(@D)
	$(@D)/bin/python -m pip install --quiet --no-compile --requirement $<
	touch $@

.venv/installed: pyproject.toml requirements.lock | .venv/pyvenv.cfg
	$(INSTALL) .
	$(COMPILE)
	touch $@

.venv/installed-%: pyproject.toml requirements.lock | .venv/pyvenv.cfg
	$(INSTALL) '.[$*]'
	$(COMPILE)
	touch $@ .venv/installed
