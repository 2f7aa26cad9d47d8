"""The files of a market, written as rows arrive."""

import csv
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet as pq

from indexbook.demo.arrays import Dates, Floats
from indexbook.demo.property import TRUE_PRICES

Row = tuple[object, ...]  # in the order of HEADERS; None is a blank cell

HEADERS = {
    "securities": "security_id issuer_id name country currency gics_sector valid_from",
    "parent_constituents": "parent_id security_id start_date end_date",
    "parent_rules": "parent_id based_on name",
    "shares": "security_id date shares float_factor",
    "fundamentals": "security_id period_end available_date period_type currency eps book_value_per_share "
    "operating_cash_flow total_assets book_equity preferred_equity long_term_debt total_debt "
    "revenue gross_profit operating_income net_income capital_expenditure cash",
    "estimates": "security_id date forward_eps",
    "dividends": "security_id ex_date amount kind",
    "fx_rates": "date currency spot forward_1m",
    "short_rates": "date currency rate",
    "corporate_events": "security_id date event_type ratio price related_security_id",
    "tender_offers": "security_id ex_date offer_type offer_price offer_currency sought_fraction "
    "non_participating_fraction results_date proration participation_fraction final_price "
    "result_effective_date tax_per_share",
    "index_definitions": "index_id issuer_cap parent_id based_on name",
    "derived_indexes": "index_id name underlying_id currency decrement volatility_target",
    "min_vol_constraints": "index_id max_weight",
}
EXTRAS = (
    *("risk_positions", "risk_submissions", "property_assets", "property_valuations", "property_transactions"),
    *("property_cash_flows", "property_market_sizes", TRUE_PRICES),
)
PRICES = pa.schema(
    [("security_id", pa.string()), ("date", pa.date32()), ("close", pa.float64()), ("volume", pa.int64())]
)


class Tables:
    """Every file is replaced, by a bare header if it gets no rows, so nothing stale is left."""

    def __init__(self, folder: Path, files: ExitStack) -> None:
        self.counts = dict.fromkeys(("prices", *HEADERS), 0)
        self._prices = files.enter_context(
            pq.ParquetWriter(
                folder / "prices.parquet", PRICES, compression="zstd", use_dictionary=["security_id", "date"]
            )
        )
        self._writers = {}
        for table, header in HEADERS.items():
            file = files.enter_context((folder / f"{table}.csv").open("w", encoding="utf-8", newline=""))
            self._writers[table] = csv.writer(file, lineterminator="\n")
            self._writers[table].writerow(header.split())

    def add(self, table: str, rows: Iterable[Row]) -> None:
        batch = list(rows)
        self._writers[table].writerows(batch)
        self.counts[table] += len(batch)

    def add_named(self, table: str, **cells: object) -> None:
        self.add(table, [tuple(cells.get(column) for column in HEADERS[table].split())])

    def add_prices(self, histories: dict[str, tuple[Dates, Floats, Floats]]) -> None:
        """Write the dates, closes and volumes of a block of securities."""
        dates, closes, volumes = zip(*histories.values(), strict=True)
        owners = np.repeat(np.arange(len(histories)), [len(each) for each in dates])
        traded = pa.array(np.concatenate(volumes), from_pandas=True).cast(pa.int64())  # NaN becomes a blank
        columns = [pa.array(list(histories)).take(owners), np.concatenate(dates), np.concatenate(closes), traded]
        self._prices.write_table(pa.table(columns, schema=PRICES))
        self.counts["prices"] += len(owners)


def write_extras(folder: Path, tables: Mapping[str, pa.Table]) -> dict[str, int]:
    """The risk and property tables. Those of an earlier market are removed first, so nothing stale is left."""
    for name in EXTRAS:
        (folder / f"{name}.csv").unlink(missing_ok=True)
    for name, table in tables.items():
        pyarrow.csv.write_csv(table, folder / f"{name}.csv", pyarrow.csv.WriteOptions(quoting_style="none"))
    return {name: len(table) for name, table in tables.items() if name != TRUE_PRICES}


@contextmanager
def open_tables(folder: Path) -> Iterator[Tables]:
    with ExitStack() as files:
        yield Tables(folder, files)
