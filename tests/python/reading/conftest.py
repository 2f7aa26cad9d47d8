import pytest

from indexbook.common.database import connect, records
from indexbook.reading import checks
from indexbook.reading.declarations import input_tables
from indexbook.reading.files import create_table, read_file
from indexbook.reading.session import Reading, ReadOptions


class Read:
    def __init__(self, reading, rows):
        self.rows = rows
        self.problems = "\n".join(map(str, reading.problems))
        self.notices = "\n".join(notice.message for notice in reading.notices)

    def column(self, name):
        assert not self.problems
        return [row[name] for row in self.rows]

    @property
    def values(self):
        assert not self.problems
        return [{name: cell for name, cell in row.items() if not name.startswith("source_")} for row in self.rows]


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    """`read("prices.csv", content, **options)` reads one file as the table that it is named after."""
    folder = tmp_path_factory.mktemp("read")

    with connect() as db:

        def read_one(name, content, **options):
            path, table = folder / name, input_tables()[name.split(".")[0]]
            if callable(content):
                content(path)
            else:
                path.write_bytes(content if isinstance(content, bytes) else content.encode())
            reading = Reading(db, folder, ReadOptions(**options))
            create_table(reading, table, "target")
            read_file(reading, path, name, table, "target")
            checks.check_rules(reading, table, "target")
            checks.drop_duplicates(reading, table, "target")
            return Read(reading, records(db, "from target order by source_line"))

        yield read_one
