"""Builds a market in blocks of securities, so that memory does not grow with its size."""

import math
from dataclasses import asdict
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from indexbook.demo.accounts import estimate_rows, fundamental_rows
from indexbook.demo.economy import Economy
from indexbook.demo.events import Events
from indexbook.demo.listing import Listing
from indexbook.demo.parents import BUILT_PARENT, DERIVED_INDEXES, INDEX_ON_BUILT_PARENT, Parents
from indexbook.demo.property import property_tables
from indexbook.demo.records import closes, dividend_rows, security_rows, share_rows
from indexbook.demo.schedule import apply_events, plan_events
from indexbook.demo.spec import MarketSpec
from indexbook.demo.submitters import risk_tables
from indexbook.demo.tables import Tables, open_tables, write_extras
from indexbook.demo.universe import Universe
from indexbook.demo.volumes import volumes
from indexbook.reading.discovery import SYNTHETIC_LABEL, entries_by_table, is_synthetic

BLOCK_SIZE = 500
PROPERTY_ASSETS = 2500
PROPERTY_YEARS = 12
NOTICE = f"""\
{SYNTHETIC_LABEL}

Every company, price, rate and event in this folder is invented. Any likeness to a real
company is chance, and results computed from it say nothing about real markets.

"""


class Streams(NamedTuple):
    """Independent random streams. A new kind of figure gets its own, so that a seed keeps all its other figures."""

    main: Generator
    volumes: Generator
    income: Generator


def is_safe_to_write(folder: Path) -> bool:
    """False where writing a market could replace, or be mixed with, a user's own tables or README."""
    if (folder / "README.txt").exists():
        return is_synthetic(folder)
    return not folder.is_dir() or not any(entries_by_table(folder))


def write_market(folder: Path, spec: MarketSpec) -> dict[str, int]:
    """Write a market into `folder`, replacing files of the same names. Returns the rows of each table."""
    folder.mkdir(parents=True, exist_ok=True)
    settings = "".join(f"{name}: {value}\n" for name, value in asdict(spec).items())
    (folder / "README.txt").write_text(NOTICE + settings, encoding="utf-8", newline="\n")

    rng = np.random.default_rng(spec.seed)
    streams = Streams(rng, *map(np.random.default_rng, np.random.SeedSequence(spec.seed).spawn(2)))
    economy = Economy(spec, rng)
    universe = Universe(economy, rng)
    parents = Parents(economy, rng)
    with open_tables(folder) as tables:
        tables.add("fx_rates", economy.fx_rows())
        tables.add("short_rates", economy.short_rate_rows())
        for number, size in enumerate(_block_sizes(spec.securities)):
            plan = plan_events(size, economy.days, rng, every_kind=number == 0) if spec.events else []
            listings = universe.block(size - sum(planned.kind.creates_security for planned in plan))
            apply_events(plan, Events(listings, universe, economy, tables, rng), rng)
            _write_block(listings, economy, parents, tables, streams)
        tables.add("index_definitions", parents.cap_rows())
        if spec.templates:
            tables.add("index_definitions", parents.template_rows())
            tables.add_named("parent_rules", **BUILT_PARENT)
            tables.add_named("index_definitions", **INDEX_ON_BUILT_PARENT)
            tables.add("derived_indexes", DERIVED_INDEXES)
        tables.add("min_vol_constraints", parents.min_vol_rows())
    extras = {}
    if spec.extras:
        first_year = spec.end.year - PROPERTY_YEARS
        extras = risk_tables(folder, rng) | property_tables(PROPERTY_ASSETS, first_year, spec.end, rng)
    return tables.counts | write_extras(folder, extras)


def _block_sizes(securities: int) -> list[int]:
    """Near-equal sizes: events pair listings within a block, so none may be tiny."""
    blocks = math.ceil(securities / BLOCK_SIZE)
    return [(securities + number) // blocks for number in range(blocks)]


def _write_block(listings: list[Listing], economy: Economy, parents: Parents, tables: Tables, streams: Streams) -> None:
    rng, histories = streams.main, {}
    for listing in listings:
        dates, prices = closes(listing, economy, rng)
        histories[listing.security_id] = dates, prices, volumes(listing, dates, prices, economy, streams.volumes)
    tables.add_prices(histories)
    for listing in listings:
        tables.add("securities", security_rows(listing, economy, rng))
        tables.add("parent_constituents", parents.rows(listing))
        tables.add("shares", share_rows(listing, economy, rng))
        tables.add("dividends", dividend_rows(listing, economy))
        tables.add("fundamentals", fundamental_rows(listing, economy, rng, streams.income))
        tables.add("estimates", estimate_rows(listing, economy, rng))
