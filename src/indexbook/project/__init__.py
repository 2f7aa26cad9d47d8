"""The dbt project that this package runs, and what Python needs to know of it."""

import csv
from functools import cache
from pathlib import Path
from typing import Any

import yaml

PACKAGE_DIR = Path(__file__).resolve().parents[1]

# A wheel carries the project inside the package. In a checkout, it is the top of the repository.
PROJECT_DIR = PACKAGE_DIR / "dbt_project" if (PACKAGE_DIR / "dbt_project").is_dir() else PACKAGE_DIR.parents[1]


def read_yaml(path: Path) -> Any:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load(path.read_text(encoding="utf-8"), loader)


def default_variables() -> dict[str, Any]:
    return dict(read_yaml(PROJECT_DIR / "dbt_project.yml")["vars"])


@cache
def seed(name: str) -> list[dict[str, str]]:
    (path,) = (PROJECT_DIR / "seeds").rglob(f"{name}.csv")
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))
