"""Each part of the Python package imports only from those below it."""

import re

from indexbook.project import PACKAGE_DIR

LAYERS = ["common", "project", "limits", "min_vol", "reading", "editing", "demo", "loading", "building"]
LAYERS += ["results", "report", "publishing", "sharding", "importing", "live", "api", "cli"]


def test_no_module_lies_loose_and_no_import_runs_upward():
    assert [path.name for path in PACKAGE_DIR.glob("*.py")] == ["__init__.py"]
    for path in PACKAGE_DIR.glob("*/**/*.py"):
        own = path.relative_to(PACKAGE_DIR).parts[0]
        imported = set(re.findall(r"^\s*from indexbook(?:\.| import )(\w+)", path.read_text("utf-8"), re.MULTILINE))
        assert imported <= set(LAYERS[: LAYERS.index(own) + 1]), path
