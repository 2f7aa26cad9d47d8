import hashlib
import json
import os
import pickle
import shutil
from collections import Counter
from functools import cache, partial
from itertools import count

import duckdb
import pytest
from filelock import FileLock
from hypothesis import settings

from indexbook.live.rebalancing import VARIABLES as SHEET_VARIABLES
from support.commands import SHARED, THREE_SECURITIES, case_folders, command, indexbook
from support.engine import Engine, Warehouse
from support.market import Market
from support.plans import plan_for
from support.random_market import random_market

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# pytest's workers fill the cores already. The demo and one reference market are built with threads, as in users' runs.
ONE_THREAD = {"INDEXBOOK_THREADS": "1", "INDEXBOOK_DBT_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
os.environ.update(ONE_THREAD)

SMALL_DEMO = ("--securities", 150, "--start", "2020-01-01", "--end", "2023-11-15")


@pytest.fixture(scope="session")
def once(tmp_path_factory):
    """`once(name, make)` fills a folder one time for all of pytest's workers. Treat it as read-only."""
    base = tmp_path_factory.getbasetemp()
    root = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def folder_made_by(name, make):
        folder = root / f"once {name}"
        with FileLock(root / f"{name}.lock"):
            if not (folder / "done").exists():
                folder.mkdir(exist_ok=True)
                make(folder)
                (folder / "done").touch()
        return folder

    return folder_made_by


@pytest.fixture(scope="session")
def engine(once):
    """`engine(**variables)`. Each new set of variables is compiled once, for all of pytest's workers."""
    engines = {}

    def with_variables(**variables):
        def compile_into(folder):
            (folder / "plan").write_bytes(pickle.dumps(plan_for(variables, folder)))

        name = hashlib.sha256(json.dumps(variables, sort_keys=True).encode()).hexdigest()[:8]
        if name not in engines:
            engines[name] = Engine(pickle.loads((once(name, compile_into) / "plan").read_bytes()))
        return engines[name]

    return with_variables


@pytest.fixture(scope="session", autouse=True)
def plan_cache(once, engine):
    """The tests keep their plans apart from the user's, unless a folder is named."""
    os.environ["INDEXBOOK_CACHE_DIR"] = os.environ.get("INDEXBOOK_CACHE_DIR") or str(once("plans", lambda folder: None))
    if worker := os.environ.get("PYTEST_XDIST_WORKER"):
        # Every worker would start by compiling the default plan. One does, while another compiles the next.
        if worker == "gw1":
            engine(**SHEET_VARIABLES)
        engine()


@pytest.fixture(scope="session", autouse=True)
def without_waiting_for_the_disk():
    """No test needs its warehouse after a power cut. Commands in processes of their own do wait."""

    def connect(*arguments, real=duckdb.connect, **options):
        (db := real(*arguments, **options)).execute("set fsync_mode = 'none'")
        return db

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(duckdb, "connect", connect)
        yield


def pytest_runtest_setup(item):
    if item.get_closest_marker("reference") and not SHARED.is_dir():
        pytest.skip("the reference data is not at ../shared")


def pytest_collection_modifyitems(items):
    """Workers take whole files in this order. The long ones go first, so that no core idles at the end."""
    weights = Counter()
    for item in items:
        is_long = any(map(item.get_closest_marker, ("slow", "reference", "deployment")))
        builds = {"build", "build_shared", "demo", "small_out"}.intersection(item.fixturenames)
        weights[item.path] += 100 if is_long else bool(builds)
    items.sort(key=lambda item: -weights[item.path])


def pytest_xdist_auto_num_workers():
    """One more than the cores, since a worker often waits for the demo or a plan that another is making."""
    return (os.cpu_count() or 1) + 1


@pytest.fixture
def build(engine, tmp_path):
    """`build(market_or_folder, *models, threads=1, **variables)` gives a Warehouse."""
    numbers, warehouses = count(), []

    def built(market, *models, threads=1, **variables):
        folder = tmp_path / f"build{next(numbers)}"
        data = market.write(folder / "data") if isinstance(market, Market) else market
        warehouses.append(engine(**variables).build(data, folder / "out", *models, threads=threads))
        return warehouses[-1]

    yield built
    for warehouse in warehouses:
        warehouse.db.close()


def _run_with_threads(*arguments):
    return indexbook("run", *arguments, env={name: os.environ[name] for name in os.environ.keys() - ONE_THREAD})


@pytest.fixture(scope="session")
def demo(once):
    """A folder with a small demo market in data/, and in out/ what the real command made of it."""

    def make(folder):
        indexbook("demo", folder / "data", *SMALL_DEMO)
        (folder / "printed.txt").write_text(_run_with_threads(folder / "data", "--out", folder / "out"))

    return once("demo", make)


@pytest.fixture
def demo_out(demo, tmp_path):
    """A copy of the demo's output folder, to change at will."""
    return shutil.copytree(demo / "out", tmp_path / "out", symlinks=True)


@pytest.fixture
def small_out(once, tmp_path):
    """A copy of the output folder of a run on THREE_SECURITIES."""
    made = once("small out", lambda folder: command("run", THREE_SECURITIES, "--out", folder / "out"))
    return shutil.copytree(made / "out", tmp_path / "out", symlinks=True)


@pytest.fixture(scope="session")
def shared_case(once):
    """`shared_case(name)` is the output folder of a real run on a reference case."""

    def output_of(name):
        run = _run_with_threads if name == "awkward_market" else partial(command, "run")
        return once(name, lambda out: run(*case_folders(name), "--out", out))

    return output_of


@pytest.fixture
def fails_after(engine, demo_out):
    """`fails_after(rule, statement)`: does a rule check that passes on the demo fail once the statement has run?"""

    def check(rule, statement):
        warehouse = Warehouse(demo_out / "warehouse.duckdb", {rule: engine().rules[rule]})
        with warehouse.db:
            assert not warehouse.broken_rules()
            warehouse.db.execute(statement)
            return warehouse.broken_rules() == {rule}

    return check


@pytest.fixture(scope="session")
def build_shared(engine, tmp_path_factory):
    """As `build`, for a warehouse that several tests read."""
    warehouses = []

    def built(market, *models, **variables):
        folder = tmp_path_factory.mktemp("shared")
        warehouses.append(engine(**variables).build(market.write(folder / "data"), folder / "out", *models))
        return warehouses[-1]

    yield built
    for warehouse in warehouses:
        warehouse.db.close()


@pytest.fixture(scope="session")
def random_build(build_shared):
    """`random_build(seed)` is the warehouse of that random market. Leave it as it is."""
    return cache(lambda seed: build_shared(random_market(seed)))
