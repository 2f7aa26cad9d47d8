"""Importing into a folder, and reading what it then has."""

import csv

from indexbook.importing import import_files
from indexbook.importing.job import ImportOptions
from indexbook.reading.session import ReadOptions


class Importer:
    def __init__(self, root):
        self.root, self.folder = root, root / "data"

    def files(self, kind, *paths, **options):
        return "\n".join(import_files(kind, paths, self.folder, ImportOptions(**options), ReadOptions()))

    def text(self, kind, name, content, **options):
        (self.root / name).write_text(content)
        return self.files(kind, self.root / name, **options)

    def rows(self, table, *columns):
        with (self.folder / f"{table}.csv").open(encoding="utf-8") as file:
            return [tuple(row[column] for column in columns) for row in sorted(csv.DictReader(file), key=str)]

    def contents(self):
        return {path: path.read_bytes() for path in self.folder.rglob("*.*") if path.is_file()}
