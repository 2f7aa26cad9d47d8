// The part of a factsheet that is about what the index holds.

function money(dollars) {
  if (dollars == null) return "–";
  const [size, unit] = [[1e12, " tn"], [1e9, " bn"], [1e6, " m"]].find(([least]) => dollars >= least) ?? [1, ""];
  return `$${fixed(dollars / size, 1)}${unit}`;
}

function characteristicSections(index) {
  const [own] = rows("characteristics", holderOf(index));
  const [parent] = index.method === "parent" ? [] : rows("characteristics", index.parent_id ?? null);
  if (!own) return [];
  const sides = [["Index", own], ...(parent ? [["Parent", parent]] : [])];
  const list = (...measures) =>
    table(
      measures.filter(([, column]) => sides.some(([, side]) => side[column])),
      [["", ([label]) => label, "text"], ...sides.map(([title, side]) => [title, ([, column, format]) => format(side[column])])],
    );
  const valuation = [
    ["Dividend yield", "dividend_yield", percent],
    ["Price to earnings", "price_to_earnings", (value) => fixed(value, 1)],
    ["Price to book", "price_to_book", fixed],
    ["Weight with earnings data", "earnings_coverage", (value) => percent(value, 0)],
  ];
  return [
    section(
      "Size",
      list(
        ["Constituents", "constituent_count", whole],
        ["Effective number", "effective_count", whole],
        ...["total", "largest", "mean", "median", "smallest"].map((name) => [words(name), `${name}_market_value`, money]),
      ),
      note(`Float market values on ${longDate(own.date)}.`),
    ),
    valuation.some(([, column]) => own[column]) &&
      section("Valuation", list(...valuation), note("Trailing twelve months, with losses included.")),
  ];
}

function largestHoldings(index) {
  const isParent = index.method === "parent";
  const parents = holdingsOf(isParent ? null : index.parent_id);
  const isWhole = parents.size === rows("characteristics", index.parent_id ?? null)[0]?.constituent_count;
  const total = rows("characteristics", index.index_id)[0]?.total_market_value;
  const largest = [...holdingsOf(holderOf(index))].slice(0, isParent ? 15 : 10);
  const columns = [
    ["Security", (row) => row.name, "prose"],
    ["Weight", (row) => percent(row.weight)],
    isParent && ["Float market value", (row) => money(row.weight * total)],
    parents.size > 0 && ["In the parent", (row) => percent(parents.get(row.security_id) ?? (isWhole ? 0 : null))],
    ["Country", (row) => row.country, "code"],
    ["Sector", (row) => row.sector_name, "text"],
  ];
  const list = withNames(largest.map(([security_id, weight]) => ({ security_id, weight })));
  return list.length > 0 && wideSection(isParent ? "Largest members" : "Largest holdings", table(list, columns.filter(Boolean)));
}

function exposureSections(index) {
  const isParent = index.method === "parent";
  const exposures = rows(isParent ? "parent_groups" : "exposures", holderOf(index));
  const of = (dimension) => exposures.filter((row) => row.dimension === dimension);
  const series = [["Index", "own", NAVY], ...(exposures.some((row) => row.parent) ? [["Parent", "parent", GREY]] : [])];
  const weights = (title, list) => list.length > 1 && section(title, barChart(list.slice(0, 11), series, [".0%", ".1%"]));
  const factors = of("factor").map((row) => ({ category: factorName(row.category), active: row.own - row.parent }));
  return [
    weights("Sectors", of("sector")),
    weights("Largest countries", of("country")),
    factors.some((row) => Math.abs(row.active) > 0.005) &&
      section(
        "Factor exposures",
        barChart(factors, [["Active", "active", TEAL]], [".1f", ".2f"]),
        note("The index less its parent, in standard deviations."),
      ),
  ];
}

function attributionSection(index) {
  const effects = rows("attribution", index.index_id);
  if (!effects.length) return false;
  const sum = (column) => effects.reduce((total, row) => total + row[column], 0);
  const first = effects.map((row) => row.first_month).sort()[0];
  return section(
    "Attribution by sector",
    table(
      [...effects, { category: "Total", allocation: sum("allocation"), selection: sum("selection") }],
      [
        ["Sector", (row) => row.category, "text"],
        ["Allocation", (row) => percent(row.allocation)],
        ["Selection", (row) => percent(row.selection)],
        ["Total", (row) => percent(row.allocation + row.selection)],
      ],
    ),
    note(`Gross, against the parent: the sum of the monthly effects from ${first.slice(0, 7)} on, not compounded.`),
  );
}

function rulesSection(index) {
  const steps = rows("methodology", index.index_id);
  const step = (row) => [el("dt", {}, row.title), el("dd", {}, row.sentences.join(" "))];
  return steps.length > 0 && wideSection("Rules", el("dl", { class: "rules" }, steps.flatMap(step)));
}
