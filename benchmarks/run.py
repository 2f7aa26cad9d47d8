"""`make bench`, or `python benchmarks/run.py PART...`. docs/performance.md gives the method and the figures."""

import argparse
import csv
import shutil
import sys
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import cache
from itertools import cycle, islice, product
from pathlib import Path
from typing import NamedTuple

import duckdb
import numpy as np

import daily
import min_vol
import on_spark
import plain_dbt
from indexbook.common.database import literal
from indexbook.demo.property import property_tables
from indexbook.demo.tables import write_extras
from indexbook.project import PROJECT_DIR, seed
from measure import (
    FIFTEEN_YEARS,
    INDEXBOOK,
    INDEXES_ONLY,
    LAST_RELEASE,
    WORK,
    Cost,
    cold_run,
    dbt,
    last_levels,
    market,
    measure,
    median_of,
    released,
    slowest_nodes,
    without_cache,
)

# The options of the same names change these, to try a part quickly.
SIZE = argparse.Namespace(securities=3000, indexes=1000)
SHIPPED_PORTFOLIOS = 9
# The first twelve, so that the catalogue stays the same work when a template is added.
CATALOGUE_TEMPLATES = 12
SEGMENTS = {
    "large": ("template_large_cap", ""),
    "mid": ("template_large_and_mid_cap", "large"),
    "small": ("template_all_cap", "mid"),
}
TINY = PROJECT_DIR / "tests" / "python" / "faults" / "markets" / "merger_after_halt"
PEERS = {"bt": "bt", "beacon": "py-beacon"}


def peer_prices(out: Path) -> Path:
    """What the peers start from, made for them untimed: a USD close and a share count for each security and day."""
    if (file := out / "peer_prices.parquet").exists():
        return file
    with duckdb.connect(str(out / "warehouse.duckdb"), read_only=True) as db:
        db.execute(f"""
            use intermediate;
            copy (
                select security_id, date::timestamp as date, price / units_per_major / spot as close, shares
                from int_daily_prices
                join int_securities using (security_key)
                join (select security_key, currency, units_per_major from int_listings) using (security_key)
                join int_currency_rates using (currency, date)
                asof join (select *, valid_from as date from int_share_counts) using (security_key, date)
                where price > 0
                order by security_id, date
            ) to {literal(file)}""")
    return file


def run_peer(peer: str, prices: Path) -> Cost:
    return measure(
        sys.executable, Path(__file__).with_name("peers.py"), peer, prices, prices.with_name(f"{peer}.parquet")
    )


def agreement() -> None:
    """With no events, fixed shares and fixed members, all three must find the same level."""
    data = market("plain", 200, "--no-events", "--start", "2021-01-04", "--end", "2024-12-31")
    duckdb.execute(f"""
        create or replace table prices as
        from {literal(data / "prices.parquet")}
        qualify min(date) over (partition by security_id) = min(date) over ();
        copy prices to {literal(data / "prices.parquet")};
        copy (select distinct 'parent' as parent_id, security_id, '2000-01-03' as start_date from prices)
        to {literal(data / "parent_constituents.csv")};
        copy (select security_id, '2000-01-03' as date, round(1e9 / avg(close)) as shares from prices group by all)
        to {literal(data / "shares.csv")}""")
    _, out = cold_run(data, *INDEXES_ONLY)
    prices = peer_prices(out)
    for peer, name in PEERS.items():
        run_peer(peer, prices)
        ((days, gap),) = duckdb.sql(f"""
            select count(*), max(abs(theirs.level / ours.level - 1))
            from {literal(out / "current" / "index_levels.parquet")} as ours
            join {literal(out / f"{peer}.parquet")} as theirs using (date)
            where index_id = 'parent' and return_type = 'price' and currency = 'USD'""").fetchall()
        print(f"Our parent's level against {name}: {days:,} days, largest relative difference {gap:.1e}")
        if not gap < 1e-9:
            sys.exit("The levels differ.")


@cache
def base_market() -> Path:
    return market("base", SIZE.securities, *FIFTEEN_YEARS)


def defining(name: str, rows: list[str], source: Path | None = None) -> Path:
    """A market, by default the base one, with other definitions."""
    data = shutil.copytree(source or base_market(), WORK / name, dirs_exist_ok=True)
    (data / "index_definitions.csv").write_text("\n".join(rows))
    return data


@cache
def in_turns() -> tuple[Cost, Cost, Path]:
    """The family and py-beacon, which most ratios rest on: the median of three runs of each, taken in turns."""
    compile_plan(*INDEXES_ONLY)
    ours, theirs = [], []
    for _ in range(3):
        cost, out = cold_run(base_market(), *INDEXES_ONLY)
        ours.append(cost)
        theirs.append(run_peer("beacon", peer_prices(out)))
        print(f"  in turns: the family {ours[-1]}, py-beacon {theirs[-1]}", flush=True)
    return median_of(ours), median_of(theirs), out


def family() -> tuple[Cost, Path]:
    ours, _, out = in_turns()
    return ours, out


def beacon() -> Cost:
    return in_turns()[1]


def show(work: str, cost: Cost, base: Cost, name: str, target: str) -> None:
    print(f"{work:<44}{cost}  {cost.seconds / base.seconds:5.2f} of {name} (target {target})", flush=True)


def against_peers() -> None:
    ours, out = family()
    print(f"{'py-beacon, one index':<44}{beacon()}")
    show("The family, into a new folder", ours, beacon(), "py-beacon", "0.8, in 2 GiB")
    print(slowest_nodes(out))
    data = defining("changed", ["index_id,issuer_cap", "libertyq_europe,0.02"])
    first, out = cold_run(data, *INDEXES_ONLY, program=without_cache())
    show("  the first run on a machine", first, beacon(), "py-beacon", "none")
    (data / "index_definitions.csv").write_text("index_id,issuer_cap\nlibertyq_europe,0.025")
    again = measure(INDEXBOOK, "run", data, "--out", out, *INDEXES_ONLY)
    show("One rule changed, into the same folder", again, ours, "the family", "0.5")
    print(slowest_nodes(out))
    for command in (["--help"], ["explain", "libertyq_europe", "S000100", "--out", out]):
        print(f"indexbook {command[0]:<34}{measure(INDEXBOOK, *command)}")


def against_last_release() -> None:
    # This version goes last, since other parts read the output folder that it leaves.
    programs = {"before": released(LAST_RELEASE), "now": [INDEXBOOK]}
    costs: dict[str, list[Cost]] = {side: [] for side in programs}
    for data in [tiny_market(), *[base_market()] * 3]:
        for side, program in programs.items():
            costs[side].append(cold_run(data, *INDEXES_ONLY, program=program)[0])
    # The runs on the tiny market only compiled the plans.
    before, now = (median_of(own[1:]) for own in costs.values())
    show("The family", now, before, LAST_RELEASE, "1.15, in 2 GiB")


def against_bt() -> None:
    theirs = run_peer("bt", peer_prices(family()[1]))
    print(f"{'bt, one index':<44}{theirs}")
    show("The family", family()[0], theirs, "bt", "none")


@cache
def tiny_market() -> Path:
    return Path(shutil.copytree(TINY, WORK / "tiny", dirs_exist_ok=True))


def compile_plan(*options: str) -> None:
    """Puts the plan for these variables in the cache, so that a part run alone does not time its compilation."""
    cold_run(tiny_market(), *options)


def small_jobs() -> None:
    print(f"{'Three securities, first run on a machine':<44}{cold_run(tiny_market(), program=without_cache())[0]}")
    compile_plan()
    print(f"{'Three securities':<44}{cold_run(tiny_market())[0]}")
    figures = ", ".join(f"random() as {row['descriptor']}" for row in seed("descriptors") if row["factor"])
    duckdb.execute(f"""select setseed(0); copy (
        select 'S' || range as security_id, ['GB', 'DE', 'JP'][range % 3 + 1] as country,
            10 + 5 * (range % 11) as gics_sector, exp(4 * random()) as market_value, {figures}
        from range({SIZE.securities})) to {literal(WORK / "sheet.csv")}""")
    command = ["rebalance", WORK / "sheet.csv", "--index", "libertyq_international", "--date", "2025-05-30"]
    program = without_cache()
    first, again = (measure(*program, *command, "--to", WORK / "review.csv") for _ in range(2))
    show("indexbook rebalance, 3,000 rows", again, beacon(), "py-beacon", "0.3")
    show("  the first run on a machine", first, beacon(), "py-beacon", "none")


def variants() -> None:
    rows = [f"variant_{n},eafe,{250 - 2 * n},{0.02 + n / 2000},{0.5 - n / 100},true" for n in range(30)]
    rows += [f"libertyq_{name},,,,,false" for name in ("international", "europe", "asia_ex_japan")]
    data = defining("variants", ["index_id,parent_id,target_count,issuer_cap,selection_buffer,enabled", *rows])
    compile_plan(*INDEXES_ONLY)
    cost, out = cold_run(data, *INDEXES_ONLY)
    print(f"{'30 variants, full':<44}{cost}\n{slowest_nodes(out)}")


def catalogue_on(source: Path, count: int) -> Path:
    """Each template in turn, on each parent in turn, with a turnover buffer of its own."""
    shipped = seed("index_definitions")
    templates = [row["index_id"] for row in shipped if row["index_id"].startswith("template_")][:CATALOGUE_TEMPLATES]
    parents = sorted({row["parent_id"] for row in shipped} - {""})
    bases = islice(cycle(product(parents, templates)), count)
    rows = [f"index_{n},,{base},{parent},{n / count / 2},latest" for n, (parent, base) in enumerate(bases)]
    # On a small market, the demo raises the family's caps to what can be met.
    with (source / "index_definitions.csv").open(encoding="utf-8") as file:
        rows += [f"{row['index_id']},{row['issuer_cap']},,,," for row in csv.DictReader(file)]
    header = "index_id,issuer_cap,based_on,parent_id,turnover_buffer,detail"
    return defining(f"{source.name}_{count}", [header, *rows], source)


def beacon_now(moment: str) -> Cost:
    """A shared machine's speed drifts in the course of a long case, so py-beacon is timed on both sides of it."""
    cost = run_peer("beacon", peer_prices(family()[1]))
    print(f"  py-beacon {moment}: {cost}  {cost.cpu_seconds:.1f} s of CPU", flush=True)
    return cost


class CatalogueRun(NamedTuple):
    cost: Cost
    out: Path
    # The mean of its runs just before and after.
    beacon: Cost


@cache
def catalogue_run(count: int) -> CatalogueRun:
    data, before = catalogue_on(base_market(), count), beacon_now("before")
    cost, out = cold_run(data, *INDEXES_ONLY, "--memory-limit", "7GiB")
    return CatalogueRun(cost, out, replace(before, seconds=(before.seconds + beacon_now("after").seconds) / 2))


def catalogue(count: int) -> None:
    cost, out, theirs = catalogue_run(count)
    show(f"{count:,} indexes from the templates, latest", cost, theirs, "py-beacon", "12 for 1,000, in 8 GiB")
    print(f"{slowest_nodes(out)}\n  report.html has {(out / 'current' / 'report.html').stat().st_size / 1e6:.1f} MB")


def daily_family() -> None:
    """The median of three runs of each. They are taken in turns with their bases, since a machine's speed drifts."""

    def whole_run(data: Path) -> tuple[Path, Path]:
        return data, cold_run(data, *INDEXES_ONLY)[1]

    def turn() -> list[Cost]:
        whole, out = cold_run(base_market(), *INDEXES_ONLY)
        costs = [whole, *(daily.evening_run(data)[0] for data in locked), run_peer("beacon", peer_prices(out))]
        print("  in turns: whole, 15 years, 30 years, py-beacon", *costs, flush=True)
        return costs

    compile_plan(*INDEXES_ONLY)
    longer = ("thirty", SIZE.securities, "--start", "1995-11-01", *FIFTEEN_YEARS[2:])
    locked = [
        daily.locked(f"15_years_{SIZE.securities}", lambda: whole_run(base_market())),
        daily.locked(f"30_years_{SIZE.securities}", lambda: whole_run(market(*longer))),
    ]
    whole, fifteen, thirty, theirs = map(median_of, zip(*(turn() for _ in range(3)), strict=True))
    show("The family, 15 years locked, with --since", fifteen, whole, "its whole run", "0.45")
    show("  the same", fifteen, theirs, "py-beacon", "0.4")
    show("The family, 30 years locked, with --since", thirty, fifteen, "15 years", "1.3")
    for data in locked:
        print(slowest_nodes(data.with_name(f"{data.name}_out")))


def daily_catalogue() -> None:
    def whole_run() -> tuple[Path, Path]:
        return catalogue_on(base_market(), SIZE.indexes), catalogue_run(SIZE.indexes).out

    data = daily.locked(f"catalogue_{SIZE.securities}_{SIZE.indexes}", whole_run)
    before = beacon_now("before")
    cost, out = daily.evening_run(data, "--memory-limit", "3GiB")
    theirs = replace(before, seconds=(before.seconds + beacon_now("after").seconds) / 2)
    show(f"{SIZE.indexes:,} locked indexes, with --since", cost, theirs, "py-beacon", "5 for 1,000, in 4 GiB")
    print(slowest_nodes(out))
    print(f"{'  locking that day':<44}{daily.evening_lock(data, out)}")


def spark() -> None:
    alone = catalogue_run(1000)
    on_spark.against_one_machine(catalogue_on(base_market(), 1000), alone.cost, alone.out)
    beacon_now("after the cluster")


def lost_workers() -> None:
    on_spark.losing_workers(catalogue_on(market("short", 1000, "--start", "2022-07-01", "--end", "2024-12-31"), 1000))


def tenfold() -> None:
    """The family is timed again just after, since a shared machine's speed drifts."""
    compile_plan(*INDEXES_ONLY)
    data = market("scaled", 10 * SIZE.securities, *FIFTEEN_YEARS)
    cost, out = cold_run(data, *INDEXES_ONLY, "--memory-limit", "8GiB")
    once, _ = cold_run(base_market(), *INDEXES_ONLY)
    show("Ten times the securities, limit 8 GiB", cost, once, "the family", "12")
    print(slowest_nodes(out))


def unlisted_market(securities: int, *dates: str) -> Path:
    """A market with no membership list, and a multi-factor index on each size segment. One that is there is reused."""
    data = WORK / "_".join(["unlisted", str(securities), *dates[1::2]])
    if not data.exists() or (data / "parent_constituents.csv").exists():
        market(data.name, securities, *dates)
        rows = [f"{parent}_factors,{parent},0.25,0.1" for parent in SEGMENTS]
        (data / "index_definitions.csv").write_text("\n".join(["index_id,parent_id,target_fraction,issuer_cap", *rows]))
        (data / "parent_rules.csv").unlink()
        (data / "parent_constituents.csv").unlink()
    return data


def size_segments(securities: int = 10_000, dates: Sequence[str] = FIFTEEN_YEARS) -> None:
    """One pair of runs, which must end at the same levels: with the parents built, and with their members supplied."""
    data, rules, lists = unlisted_market(securities, *dates), WORK / "segment_rules", WORK / "segment_lists"
    for folder in (rules, lists):
        folder.mkdir(exist_ok=True)
    rows = [",".join([parent, *cells]) for parent, cells in SEGMENTS.items()]
    (rules / "parent_rules.csv").write_text("\n".join(["parent_id,based_on,less_parent_id", *rows]))
    compile_plan(*INDEXES_ONLY)
    built, out = cold_run(data, str(rules), *INDEXES_ONLY)
    print(f"{'Three size segments, built by rule':<44}{built}\n{slowest_nodes(out)}", flush=True)
    levels = last_levels(out)
    members = duckdb.read_parquet(str(out / "current" / "parent_members.parquet"))
    members.select("parent_id, security_id, start_date, end_date").write_csv(str(lists / "parent_constituents.csv"))
    supplied, out = cold_run(data, str(lists), *INDEXES_ONLY)
    print(f"{'The same, supplied':<44}{supplied}")
    if not np.allclose(levels, last_levels(out), rtol=1e-9, atol=0):
        sys.exit("The levels differ.")
    show("Built by rule", built, supplied, "supplied", "1.3")


def risk() -> None:
    data, rng = market("risk", 100, "--no-events", *FIFTEEN_YEARS), np.random.default_rng(0)
    query = f"select security_id from {literal(data / 'prices.parquet')} group by all having min(date) < '2010-11-08'"
    securities = sorted(security for (security,) in duckdb.sql(query).fetchall())
    rows = [
        f"book_{book},security,{security},{rng.normal(5e4, 1e5):.0f}"
        for book in range(50 - SHIPPED_PORTFOLIOS)
        for security in rng.choice(securities, 20, replace=False)
    ]
    (data / "risk_positions.csv").write_text("\n".join(["portfolio_id,instrument_type,instrument_id,amount", *rows]))
    options = ("--vars", "{build_min_vol: false, build_property: false}")
    compile_plan(*options)
    cost, out = cold_run(data, *options)
    print(f"50 portfolios over 15 years, a whole run with the index family  {cost}\n{slowest_nodes(out)}")
    shutil.rmtree(out)
    loading = measure(INDEXBOOK, "load", data, "--out", out)
    building = dbt(
        out, "build", "--selector", "risk", "--exclude-resource-type", "unit_test", "--vars", "{build_min_vol: false}"
    )
    alone = Cost(loading.seconds + building.seconds, max(loading.gibibytes, building.gibibytes))
    print(f"  load, then dbt build --selector risk  {alone}  (target 30 s, 2 GiB)")


def properties() -> None:
    data = WORK / "property"
    data.mkdir(exist_ok=True)
    rows = write_extras(data, property_tables(100_000, 2005, date(2024, 12, 31), np.random.default_rng(0)))
    compile_plan()
    cost, out = cold_run(data)
    print(f"100,000 properties held at a time for 20 years, {rows['property_valuations']:,} valuations  {cost}")
    print(f"  (target 60 s, 4 GiB)\n{slowest_nodes(out)}")


PARTS = {
    "agreement": agreement,
    "peers": against_peers,
    "release": against_last_release,
    "dbt": plain_dbt.main,
    "bt": against_bt,
    "small": small_jobs,
    "variants": variants,
    "hundred": lambda: catalogue(100),
    "thousand": lambda: catalogue(SIZE.indexes),
    "daily": daily_family,
    "daily_thousand": daily_catalogue,
    "spark": spark,
    "lost_workers": lost_workers,
    "tenfold": tenfold,
    "parents": size_segments,
    "min_vol": min_vol.main,
    "risk": risk,
    "property": properties,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--securities", type=int, help="in the base market, in place of 3,000")
    parser.add_argument("--indexes", type=int, help="in the parts thousand and daily_thousand, in place of 1,000")
    parts = parser.parse_args(namespace=SIZE).parts
    if unknown := set(parts) - PARTS.keys():
        sys.exit(f"There is no part {unknown.pop()}. The parts are {', '.join(PARTS)}.")
    WORK.mkdir(exist_ok=True)
    for part in parts or PARTS:
        print(f"\n== {part}", flush=True)
        PARTS[part]()
    if not parts:
        shutil.rmtree(WORK)
