"""Limits on one file, far above real use. Past them it is refused before it can exhaust the machine."""

from indexbook.common.errors import UnreadableFile

MIB = 1 << 20
GIB = 1 << 30

FILE_BYTES = 32 * GIB
LINE_BYTES = 1 * MIB
COLUMNS = 1_000
# A wide table has a column for each security.
WIDE_COLUMNS = 20_000
ROWS = 2_000_000_000
UNPACKED_BYTES = 64 * GIB
UNPACKED_WORKBOOK_BYTES = 2 * GIB
# Market data packs at most about 20 to 1. Small files may pack as they like.
PACKING_RATIO = 200
FREELY_UNPACKED_BYTES = 64 * MIB
TITLE_ROWS = 100
FOOTER_ROWS = 100


def check_unpacked_size(label: str, packed: int, unpacked: int, most: int = UNPACKED_BYTES) -> None:
    if unpacked > most:
        raise UnreadableFile(label, f"unpacks to more than the limit of {most // GIB} GiB")
    if unpacked > max(FREELY_UNPACKED_BYTES, PACKING_RATIO * packed):
        raise UnreadableFile(label, f"unpacks to more than the limit of {PACKING_RATIO} times its size")


def check_column_count(label: str, count: int, line: int | None = None, most: int = COLUMNS) -> None:
    if count > most:
        raise UnreadableFile(label, f"has {count:,} columns, more than the limit of {most:,}", line)
