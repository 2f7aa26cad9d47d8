"""What a person wants to know when a run ends."""

from collections import Counter

from indexbook.common.database import connect
from indexbook.common.output_folder import OutputFolder
from indexbook.common.terminal import counted, percent, say, table
from indexbook.publishing.confidential import PROPERTY_WARNINGS, named_property_warnings
from indexbook.report.tables import query_text
from indexbook.results.release import Release, open_release

LARGEST_HOLDINGS = 3
LARGEST_WARNINGS = 10
LISTED_INDEXES = 60
EXAMPLES_PER_CHECK = 3
NAMED_STARTS = 8


def print_summary(out: OutputFolder) -> None:
    with open_release(out.latest_release()) as release:
        if starts := release.manifest.get("starts"):
            _starts(release.manifest["variables"]["since"], starts)
        if release.has("parent_reviews"):
            _parent_reviews(release)
        if release.has("indexes"):
            _reviews(release)
            _levels(release)
        if release.has("risk_backtests"):
            _traffic_lights(release)
        if release.has("property_indicators"):
            _property(release)
        _findings(release)
        if release.rows(PROPERTY_WARNINGS.format(findings="data_quality_findings")):
            _named_assets(out)
        _official_differences(release)
        _restatements(release)
        tables = len(release.manifest["tables"])
    say(f"\nThe results are in {out.current}", "bold")
    say(f"  Open report.html there, or query {tables} tables as Parquet or in indexbook.duckdb.")


def _starts(since: str, starts: dict[str, str]) -> None:
    say(
        f"\nThe run is since {since}. Earlier reviews are left out, and earlier levels are the official ones",
        "bold",
    )
    for day in sorted(set(starts.values())):
        ids = [index_id for index_id, start in starts.items() if start == day]
        more = f" and {len(ids) - NAMED_STARTS:,} more" if len(ids) > NAMED_STARTS else ""
        say(f"  From {day}: {', '.join(ids[:NAMED_STARTS])}{more}")


def _parent_reviews(release: Release) -> None:
    reviews = release.rows(f"""
        with
        latest as (from parent_reviews qualify review_date = max(review_date) over (partition by parent_id)),
        earlier as (
            select parent_id, security_id from parent_members
            join (select distinct parent_id, review_date from latest) using (parent_id)
            where start_date < review_date and coalesce(review_date <= end_date, true)
        )
        select
            parent_id, max(review_date), replace(max(status), '_', ' '), count(selection_group), count_if(is_eligible),
            count_if(is_member), count_if(is_member and earlier.security_id is null),
            count_if(is_member is not true and earlier.security_id is not null)
        from latest full join earlier using (parent_id, security_id)
        group by parent_id order by parent_id limit {LISTED_INDEXES}""")
    say("\nLatest reviews of the parents built by rule", "bold")
    headers = ["Parent", "Review", "Status", ">Candidates", ">Eligible", ">Members", ">In", ">Out"]
    table(headers, [list(row.values()) for row in reviews])


def _reviews(release: Release) -> None:
    reviews = release.rows(f"""
        with latest as (
            select index_id, max(review_date) as review_date from reviews
            group by all order by index_id limit {LISTED_INDEXES}
        ),
        largest as (
            select index_id, review_date, max_by(
                [name, printf('%.1f%%', 100 * weight)], (round(weight, 12), parent_weight), {LARGEST_HOLDINGS}
            ) as holdings
            from review_constituents semi join latest using (index_id, review_date) join securities using (security_id)
            group by all
        )
        select * from reviews join largest using (index_id, review_date)
        order by index_id""")
    if not reviews:
        return
    say("\nLatest reviews", "bold")
    table(
        ["Index", "Review", "Status", ">Count", ">In", ">Out", ">Turnover", ">Exits", ">In all"],
        [
            (
                *(row["index_id"], row["review_date"], row["status"].replace("_", " "), row["constituent_count"]),
                *(row["additions"], row["deletions"], percent(row["one_way_turnover"], 1)),
                *(row["exits"] or "", percent(row["total_turnover"], 1)),
            )
            for row in reviews
        ],
    )
    if any(row["exits"] for row in reviews):
        say("  Exits left at the same close, just before the review. The turnover in all counts them too.")
    say("\nLargest holdings", "bold")
    for row in reviews:
        say(f"  {row['index_id']}: {', '.join(' '.join(holding) for holding in row['holdings'])}")


def _levels(release: Release) -> None:
    levels = release.rows("""
        select index_id, currency, base_date, date,
            max(level) filter (return_type = 'price') as price,
            max(level) filter (return_type = 'gross') as gross,
            max(level) filter (return_type = 'net') as net
        from index_levels join indexes using (index_id, currency)
        where date = (select max(date) from index_levels)
        group by index_id, currency, base_date, date, method
        order by method = 'parent', index_id""")
    if levels:
        say(f"\nLevels on {levels[0]['date']}", "bold")
        table(
            ["Index", "", "Since", ">Price", ">Gross", ">Net"],
            [
                (
                    row["index_id"],
                    row["currency"],
                    row["base_date"],
                    *("" if row[kind] is None else f"{row[kind]:,.2f}" for kind in ("price", "gross", "net")),
                )
                for row in levels[:LISTED_INDEXES]
            ],
        )
    if len(levels) > LISTED_INDEXES:
        say(f"  These tables show the first {LISTED_INDEXES} of {len(levels):,}. The report has them all.")


def _traffic_lights(release: Release) -> None:
    zones = Counter(row["basel_zone"] for row in release.rows(query_text("traffic_lights")))
    if zones:
        counts = ", ".join(f"{zones[zone]:,} {zone}" for zone in ("green", "yellow", "red"))
        say(f"\nRisk benchmarks, backtests of the last 250 days: {counts}", "bold")


def _property(release: Release) -> None:
    latest = {row["market_id"]: row for row in release.rows(query_text("property_levels"))}
    say("\nProperty prices", "bold")
    table(
        ["Market", "Quarter", ">Continuous VBI", ">TLI"],
        [
            (market, row["date"], *("none" if row[name] is None else f"{row[name]:.1f}" for name in ("vbi", "tli")))
            for market, row in latest.items()
        ],
    )


def _findings(release: Release) -> None:
    (count,) = release.rows("""
        select count(*) filter (where severity = 'warning' and not is_accepted) as warnings,
            count(*) filter (where severity = 'notice' and not is_accepted) as notices,
            count(*) filter (where is_accepted) as accepted
        from data_quality_findings""")
    accepted = f", {count['accepted']:,} accepted" if count["accepted"] else ""
    totals = f"{counted(count['warnings'], 'warning')}, {counted(count['notices'], 'notice')}{accepted}"
    say(f"\nData quality findings: {totals}", "bold")
    largest = release.rows(f"""
        from data_quality_findings where severity = 'warning' and not is_accepted and weight_at_stake is not null
        order by finding limit {LARGEST_WARNINGS}""")
    if largest:
        say("  The largest warnings, by the index weight that they affect", "yellow")
    for row in largest:
        say(f"    {percent(row['weight_at_stake'])} {row['check']}: {row['message']}")
    groups = release.rows(f"""
        select severity, "check", count(*) as count,
            -- Every skipped index is named, since a missing index is the first thing that its user looks for.
            (list(message order by finding) filter (where finding > {len(largest)}))
                [:if("check" = 'index_skipped', count(*), {EXAMPLES_PER_CHECK})] as examples
        from data_quality_findings where not is_accepted group by severity, "check" order by min(finding)""")
    for row in groups:
        style = "yellow" if row["severity"] == "warning" else None
        say(f"  {row['severity']}: {row['check']} ({row['count']:,})", style)
        for message in row["examples"] or ():
            say(f"    {message}", "dim")
    if groups:
        say("  `indexbook findings` lists every case.")
    if release.has("data_corrections") and (new := release.rows("from data_corrections where status <> 'applied'")):
        say(f"  `indexbook findings --corrections FILE` writes {counted(len(new), 'proposed repair')} for you to read.")


def _named_assets(out: OutputFolder) -> None:
    with connect(out.warehouse) as db:
        messages = named_property_warnings(db)
    if messages:
        say("\nThe assets behind the property warnings. The release holds neither their names nor amounts", "yellow")
    for message in messages:
        say(f"  {message}")


def _official_differences(release: Release) -> None:
    if release.has("official_differences"):
        rows = release.rows("""
            select index_id, count(*) as reviews, min(review_date) as since, max(moved) as moved
            from (select index_id, review_date, sum(abs(difference)) / 2 as moved
                from official_differences group by all)
            group by index_id order by index_id""")
        say("\nOfficial reviews that the rules would now set otherwise, in official_differences", "bold")
        table(
            ["Index", ">Reviews", "From", ">Most weight moved"],
            [(row["index_id"], row["reviews"], row["since"], percent(row["moved"])) for row in rows],
        )


def _restatements(release: Release) -> None:
    rows = release.rows(query_text("restatements"))
    if not rows:
        say("\nRestatements: none", "bold")
        return
    threshold = release.manifest["variables"]["correction_threshold"] * 10_000
    say("\nRestatements: these differ from the release before", "bold yellow")
    if changed := [row for row in rows if not row["is_removed"]]:
        counts = [">Reviews", ">Levels", ">Holdings"]
        table(
            ["Index", *counts, "From", ">Largest, bp", f">Above {threshold:g} bp", "Most changed"],
            [
                (
                    *(row["index_id"], row["reviews"], row["levels"], row["holdings"], row["since"]),
                    *("withdrawn" if row["largest"] is None else f"{row['largest']:,.1f}", row["flagged"]),
                    row["securities"],
                )
                for row in changed
            ],
        )
    if any(row["holdings"] for row in changed):
        say("  Holdings counts the securities whose index shares differ from those published.", "dim")
    if removed := [row["index_id"] for row in rows if row["is_removed"]]:
        say(f"  Removed since the release before: {', '.join(removed)}")
