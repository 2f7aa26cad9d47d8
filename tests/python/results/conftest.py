import csv
import shutil

import pytest

from indexbook.common.output_folder import OutputFolder
from indexbook.publishing.ledger import finished_build
from indexbook.publishing.publish import publish
from support.engine import Warehouse

AWKWARD_NAMES = [
    "</script><script>alert(1)</script><img src=x onerror=alert(1)>",
    "=1+1",
    "[bold]@SUM(A1)\x1b[2J",
    "-2+3",
]


@pytest.fixture(scope="session")
def awkward_names(once, demo):
    """The demo's output, republished with odd names for libertyq_europe's largest holdings. Gives it
    and the names by id."""

    def make(folder):
        out = OutputFolder(shutil.copytree(demo / "out", folder / "out", symlinks=True))
        warehouse = Warehouse(out.warehouse, {})
        query = "from index_holdings where index_id = 'libertyq_europe' order by date desc, weight desc limit 4"
        names = dict(zip((row["security_id"] for row in warehouse.rows(query)), AWKWARD_NAMES, strict=True))
        for security, name in names.items():
            warehouse.db.execute("update securities set name = ? where security_id = ?", [name, security])
        warehouse.db.execute("update indexes set name = name || ' <a href=\"x\">link</a>'")
        warehouse.db.execute("update index_levels set level = level * 1.01 where index_id = 'europe'")
        warehouse.db.close()
        publish(out, finished_build(out), keep=1, strict=False)
        with (folder / "names.csv").open("w", newline="") as file:
            csv.writer(file).writerows(names.items())

    folder = once("awkward names", make)
    with (folder / "names.csv").open(newline="") as file:
        return folder / "out", dict(csv.reader(file))
