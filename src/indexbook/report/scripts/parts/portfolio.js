// What an index holds on the last day, for its factsheet and its page of holdings.

/** With `most`, only the largest, and no search. */
function holdingsTable(index, most) {
  const id = holderOf(index);
  const parents = holdingsOf(index.parent_id);
  // A security that is not in the parent's list has no weight there, unless that list was cut short.
  const absent = parents.size === holdingCount(index.parent_id) ? 0 : null;
  const total = rows("characteristics", id)[0]?.total_market_value;
  const held = [...holdingsOf(id)].slice(0, most).map(([security_id, weight]) => ({ security_id, weight }));
  const inParent = (row) => parents.get(row.security_id) ?? absent;
  const columns = [
    column.security(),
    column.percent("Weight", "weight"),
    parents.size > 0 && column.percent("In the parent", inParent),
    parents.size > 0 && column.difference("Difference", (row) => difference(row.weight, inParent(row))),
    index.method === "parent" && column.number(`Float market value, ${BASE_CURRENCY}`, (row) => row.weight * total, amount),
    column.text("Sector", "sector_name"),
    column.text("Country", (row) => row.country_name ?? row.country),
  ];
  const search = !most && "Name, id, sector or country";
  return table("holdings", withNames(held), columns, { search, most: 50, about: { index_id: id, date: LAST_DATE } });
}

/** With `most`, smaller groups are added up in one row, except those whose limit binds. */
function groupSection(index, dimension, most = Infinity) {
  const id = holderOf(index);
  const all = rows("exposures", id).filter((row) => row.dimension === dimension);
  const inForce = rows("reviews", id).findLast((review) => review.status === "final");
  const bound = inForce ? boundGroups(id, dimension, inForce) : new Set();
  const rest = all.length > most + 1 ? all.slice(most).filter((row) => !bound.has(row.group_name)) : [];
  const hasParent = all.some((row) => row.parent);
  const added = (key) => [key, sum(rest.map((row) => row[key]))];
  const others = { index_id: id, group_name: counted(rest.length, "other"), isTotal: true };
  const list = all.filter((row) => !rest.includes(row));
  if (rest.length) list.push({ ...others, ...Object.fromEntries(["own", "parent", "active"].map(added)) });
  const largest = Math.max(...list.flatMap((row) => [row.own, row.parent]));
  const columns = [
    column.text(words(dimension), "group_name", (name) => [name, " ", bound.has(name) && small("limit binds")]),
    column.picture((row) => bars([[row.own, NAVY], ...(hasParent ? [[row.parent, GREY]] : [])], largest)),
    column.percent("Index", "own"),
    hasParent && [column.percent("Parent", "parent"), column.difference("Difference", "active")],
  ];
  const title = { sector: "Sectors", country: "Countries" }[dimension];
  return all.length > 1 && section(title, table(title.toLowerCase(), list, columns, { most: 99, about: { date: LAST_DATE } }));
}

function factorSection(index) {
  const factors = rows("exposures", holderOf(index)).filter((row) => row.dimension === "factor");
  const columns = [
    column.text("Factor", (row) => factorName(row.group_name)),
    [column.number("Index", "own"), column.number("Parent", "parent")],
    column.number("Difference", "active", (value) => withSign(fixed(value))),
  ];
  return (
    factors.some((row) => Math.abs(row.active) > 0.005) &&
    section(
      "Factor exposures",
      table("factors", factors, columns, { about: { date: LAST_DATE } }),
      note("The holdings' weighted mean scores, in standard deviations."),
    )
  );
}

function characteristicsSection(index) {
  const ids = [["Index", holderOf(index)], ["Parent", index.parent_id]];
  const sides = ids.map(([title, id]) => [title, rows("characteristics", id)[0]]).filter(([, side]) => side);
  const sizes = ["total", "largest", "median", "smallest"];
  const hasEarnings = sides.some(([, side]) => side.earnings_coverage);
  const measures = [
    ["Constituents", "constituent_count", whole],
    ["Effective number of constituents", "effective_count", whole],
    ...sizes.map((name) => [`${words(name)} market value, ${BASE_CURRENCY}`, `${name}_market_value`, amount]),
    ["Dividend yield", "dividend_yield", percent],
    ["Price to earnings", "price_to_earnings", (value) => fixed(value, 1)],
    ["Price to book", "price_to_book", fixed],
    hasEarnings && ["Weight with earnings data", "earnings_coverage", (value) => percent(value, 0)],
  ];
  return section(
    "Size and valuation",
    measureTable("characteristics", measures, sides, { about: { index_id: holderOf(index), date: LAST_DATE } }),
    note("Market values count the free float. Earnings and dividends are of the last twelve months, losses included."),
  );
}
