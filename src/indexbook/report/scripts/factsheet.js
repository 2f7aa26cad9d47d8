// One index's factsheet.

const PERIODS = {
  ytd: "Year to date",
  "1y": "1 year",
  "3y": "3 years",
  "5y": "5 years",
  "10y": "10 years",
  inception: "Since start",
};

/** A hedged index holds what the index that it hedges does. */
const holderOf = (index) => index.underlying_index_id ?? index.index_id;

const factorName = (factor) => (factor === "volatility" ? "Low volatility" : words(factor));

function indexHeading(index, page) {
  const parent = indexById(index.parent_id)?.name;
  const lead = {
    multi_factor: `Selects from ${parent} by a score, and tilts its weights by that score.`,
    rules: `Selects from ${parent} and sets its weights by rules of its own.`,
    given: "Holds a given list of securities.",
    min_vol: `Holds the mix of ${parent}'s securities with the lowest forecast risk, within limits on how far it may stray.`,
    hedged: `Sells ${percent(index.hedge_ratio, 0)} of each foreign currency one month forward against ${index.currency}.`,
    parent: "A parent index, weighted by float market value.",
    blend: "A fixed mix, restored monthly. Its parent is the same mix with each index replaced by that index's parent.",
  }[index.method];
  const tabs = [link("Factsheet", address("factsheet", index.index_id), page === "factsheet")];
  if (rows("reviews", holderOf(index)).length)
    tabs.push(link("Latest review", address("review", index.index_id), page === "review"));
  if (indexById(holderOf(index)).method === "min_vol")
    tabs.push(link("Risk and limits", address("volatility", index.index_id), page === "volatility"));
  return [...heading(index.name, lead), el("div", { class: "tabs" }, tabs)];
}

function performanceTable(index) {
  const periods = Object.keys(PERIODS)
    .map((period) => performanceOf(index.index_id, period))
    .filter((row) => row.period);
  const isShort = (row) => new Date(row.end_date) - new Date(row.start_date) < 360 * 864e5;
  const yearly = (prefix) => (row) =>
    percent(row[prefix + (row.period === "ytd" || isShort(row) ? "total_return" : "annualized_return")]);
  const measures = [
    ["Return", yearly("")],
    ["Parent's return", yearly("parent_")],
    ["Volatility", (row) => percent(row.annualized_volatility)],
    ["Parent's volatility", (row) => percent(row.parent_annualized_volatility)],
    ["Sharpe ratio", (row) => fixed(row.sharpe_ratio)],
    ["Beta", (row) => fixed(row.beta)],
    ["Tracking error", (row) => percent(row.tracking_error)],
    ["Information ratio", (row) => fixed(row.information_ratio)],
    ["Maximum drawdown", (row) => percent(row.max_drawdown)],
    ["Turnover a year", (row) => percent(row.annual_turnover, 1)],
  ].filter(([, cell]) => periods.some((row) => cell(row) !== "–"));
  const columns = periods.map((row) => [PERIODS[row.period], ([, cell]) => cell(row)]);
  return table(measures, [["", ([label]) => label, "prose"], ...columns], "There is no history yet.");
}

function historySections(index, levels) {
  const pair = (own, parents, more) => [
    ...(index.method === "parent" ? [] : [line("Parent", levels, parents, GREY)]),
    line("Index", levels, own, NAVY, more),
  ];
  const shaded = { fill: "tozeroy", fillcolor: "rgba(18, 48, 79, 0.1)" };
  return [
    wideSection(
      "Level",
      timeChart(pair("level", "parent_level"), [",.0f", ",.2f"], { height: 340 }),
      note(`Gross total return in ${index.currency}, weekly. The parent is rebased to the index's start.`),
    ),
    wideSection("Performance", performanceTable(index), note("Returns over more than a year are annualized.")),
    section("Drawdown", timeChart(pair("drawdown", "parent_drawdown", shaded), [".0%", ".1%"])),
    section("Volatility over 90 days", timeChart(pair("volatility", "parent_volatility"), [".0%", ".1%"])),
  ];
}

function exposureSections(index) {
  const exposures = rows("exposures", holderOf(index));
  if (!exposures.length) return [];
  const of = (dimension) => exposures.filter((row) => row.dimension === dimension);
  const series = [
    ["Index", "own", NAVY],
    ["Parent", "parent", GREY],
  ];
  const factors = of("factor").map((row) => ({
    category: factorName(row.category),
    active: row.own - row.parent,
  }));
  return [
    section("Sectors", barChart(of("sector"), series, [".0%", ".1%"])),
    section("Largest countries", barChart(of("country").slice(0, 11), series, [".0%", ".1%"])),
    section(
      "Factor exposures",
      barChart(factors, [["Active", "active", TEAL]], [".1f", ".2f"]),
      note("The index less its parent, in standard deviations."),
    ),
    section(
      "Largest holdings",
      table(rows("holdings", holderOf(index)), [
        ["Security", (row) => row.name, "prose"],
        ["Country", (row) => row.country, "code"],
        ["Sector", (row) => row.sector_name, "text"],
        ["Weight", (row) => percent(row.weight)],
      ]),
    ),
  ];
}

function factsheetPage(id) {
  const index = indexById(id);
  const levels = rows("levels", id);
  if (!levels.length) return [...indexHeading(index, "factsheet"), note("Levels start at its first final review.")];
  const all = performanceOf(id, "inception");
  const against = (value) => value != null && `Parent ${percent(value)}`;
  const year = performanceOf(id, "1y");
  return [
    ...indexHeading(index, "factsheet"),
    figures(
      [`Level, ${index.currency}`, fixed(index.level), longDate(levels.at(-1).date)],
      ["Return, 1 year", percent(year.total_return), against(year.parent_total_return)],
      ["Return since start", percent(all.total_return), against(all.parent_total_return)],
      ["Volatility", percent(all.annualized_volatility), against(all.parent_annualized_volatility)],
      ["Maximum drawdown", percent(all.max_drawdown), `Since ${longDate(levels[0].date)}`],
    ),
    grid(...historySections(index, levels), ...exposureSections(index)),
  ];
}
