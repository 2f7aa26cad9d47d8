"""The evening's run of a live index: all is locked up to the day before, and `--since` is the last price date."""

import json
import shutil
import sys
from collections.abc import Callable
from datetime import date, timedelta
from pathlib import Path

import numpy as np

from measure import FIFTEEN_YEARS, INDEXBOOK, INDEXES_ONLY, WORK, Cost, cold_run, last_levels, measure

TODAY = date.fromisoformat(FIFTEEN_YEARS[-1])


def locked(name: str, whole_run: Callable[[], tuple[Path, Path]]) -> Path:
    """A locked copy of the data folder that `whole_run` gives with its output folder. One that is there is reused."""
    data = WORK / f"locked_{name}"
    if not (expected := data.with_suffix(".json")).exists():
        source, out = whole_run()
        shutil.rmtree(data, ignore_errors=True)
        shutil.copytree(source, data)
        cost = measure(INDEXBOOK, "lock", data, "--out", out, "--through", TODAY - timedelta(1))
        print(f"{'  locking the whole history':<44}{cost}", flush=True)
        expected.write_text(json.dumps(last_levels(out)), encoding="utf-8")
    return data


def evening_run(data: Path, *options: str) -> tuple[Cost, Path]:
    """Today's levels are not locked, so they are computed from the holdings, and must be those of the whole run."""
    cost, out = cold_run(data, "--since", str(TODAY), *INDEXES_ONLY, *options)
    expected = json.loads(data.with_suffix(".json").read_text(encoding="utf-8"))
    if not np.allclose(last_levels(out), expected, rtol=1e-10, atol=0):
        sys.exit(f"The levels differ. If the demo or the rules have changed since {data} was locked, empty {WORK}.")
    return cost, out


def evening_lock(data: Path, out: Path) -> Cost:
    """Into a copy, so that the folder can be used again."""
    copy = shutil.copytree(data, WORK / "locked_again", dirs_exist_ok=True)
    cost = measure(INDEXBOOK, "lock", copy, "--out", out)
    shutil.rmtree(copy)
    return cost
