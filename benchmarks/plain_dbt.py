"""`dbt run` and `dbt test` with no wrapper, against those of the second release."""

import shutil

from indexbook.project import PROJECT_DIR
from measure import INDEXBOOK, LAST_RELEASE, WORK, Cost, checkout_of, dbt, market, measure, median_of, released

REAL_MARKET = PROJECT_DIR.parent / "shared" / "cases" / "us_large_cap" / "input"
TARGETS = {"run": 0.7, "test": 0.4}


def main() -> None:
    """Each is timed after a first `dbt run`, three times and in turns with the other release's."""
    data = REAL_MARKET if REAL_MARKET.is_dir() else market("plain_dbt", 500)
    print(f"On {'us_large_cap' if data == REAL_MARKET else 'a synthetic market, for want of us_large_cap'}")
    sides = {"now": (PROJECT_DIR, [INDEXBOOK]), "before": (checkout_of(LAST_RELEASE), released(LAST_RELEASE))}
    for side, (project, program) in sides.items():
        shutil.rmtree(WORK / side, ignore_errors=True)
        measure(*program, "load", data, "--out", WORK / side)
        dbt(WORK / side, "seed", project=project)
        dbt(WORK / side, "run", project=project)
    for command, target in TARGETS.items():
        costs: dict[str, list[Cost]] = {side: [] for side in sides}
        for _ in range(3):
            for side, (project, _) in sides.items():
                costs[side].append(dbt(WORK / side, command, project=project))
        now, before = (median_of(own) for own in costs.values())
        ratio = now.seconds / before.seconds
        print(f"dbt {command:<5}{now}, and {before} at {LAST_RELEASE}: {ratio:.2f} (target {target})", flush=True)
