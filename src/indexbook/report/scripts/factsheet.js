// One index's factsheet.

const PERIODS = {
  "1m": "1 month",
  "3m": "3 months",
  ytd: "Year to date",
  "1y": "1 year",
  "3y": "3 years",
  "5y": "5 years",
  "10y": "10 years",
  inception: "Since start",
};

/** Annualized only over a year or more. */
function periodReturn(row, prefix) {
  const isShort = row.period === "ytd" || (row.is_under_a_year ?? true);
  return percent(row[prefix + (isShort ? "total_return" : "annualized_return")]);
}

/** Names the returns that a row's risk figures are from, unless they are daily. */
const unlessDaily = (row) => ((row.return_frequency ?? "daily") === "daily" ? "" : ` (${row.return_frequency} returns)`);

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
    tabs.push(link("Reviews", address("review", index.index_id), page === "review"));
  if (indexById(holderOf(index)).method === "min_vol")
    tabs.push(link("Risk and limits", address("volatility", index.index_id), page === "volatility"));
  if (COMPARABLE.length > 1) tabs.push(link("Compare", address("compare", index.index_id)));
  return [...heading(index.name, lead), el("div", { class: "tabs" }, tabs)];
}

function performanceTable(index) {
  const periods = Object.keys(PERIODS)
    .map((period) => performanceOf(index.index_id, period))
    .filter((row) => row.period);
  const yearly = (prefix) => (row) => periodReturn(row, prefix);
  const measures = [
    ["Return", yearly("")],
    ["Parent's return", yearly("parent_")],
    ["Volatility", (row) => percent(row.annualized_volatility)],
    ["Parent's volatility", (row) => percent(row.parent_annualized_volatility)],
    ["Risk is measured from", (row) => (unlessDaily(row) ? `${words(row.return_frequency)} returns` : "–")],
    ["Sharpe ratio", (row) => fixed(row.sharpe_ratio)],
    ["Beta", (row) => fixed(row.beta)],
    ["Tracking error", (row) => percent(row.tracking_error)],
    ["Information ratio", (row) => fixed(row.information_ratio)],
    ["Maximum drawdown", (row) => percent(row.max_drawdown)],
    ["Turnover a year", (row) => percent(row.is_under_a_year ? null : row.annual_turnover, 1)],
    ["Turnover a year, with exits", (row) => percent(row.is_under_a_year ? null : row.annual_total_turnover, 1)],
  ].filter(([, cell]) => periods.some((row) => cell(row) !== "–"));
  const columns = periods.map((row) => [PERIODS[row.period], ([, cell]) => cell(row)]);
  return table(measures, [["", ([label]) => label, "prose"], ...columns], "There is no history yet.");
}

function calendarYears(index) {
  const years = returnsOf(index.index_id).filter((row) => !row.period.endsWith("m"));
  const span = (row) => (row.start_date ? `${row.start_date} to ${row.end_date}` : "");
  const against = [
    ["Parent", (row) => percent(row.parent_total_return)],
    ["Difference", (row) => percent(row.parent_total_return == null ? null : row.total_return - row.parent_total_return)],
  ];
  return table(years, [
    ["Year", (row) => el("span", {}, row.period, el("small", {}, span(row))), "text"],
    ["Index", (row) => percent(row.total_return)],
    ...(years.some((row) => row.parent_total_return != null) ? against : []),
  ]);
}

function factsheetPage(id) {
  const index = indexById(id);
  const levels = levelsOf(id);
  if (!levels.length)
    return [...indexHeading(index, "factsheet"), note("Levels start at its first final review."), grid(rulesSection(index))];
  const all = performanceOf(id, "inception");
  const against = (value) => value != null && `Parent ${percent(value)}`;
  const year = performanceOf(id, "1y");
  const pair = (own, parents, more) => [
    ...(levels.some((row) => row[parents] != null) ? [line("Parent", levels, parents, GREY, { connectgaps: true })] : []),
    line("Index", levels, own, NAVY, more),
  ];
  const shaded = { fill: "tozeroy", fillcolor: "rgba(18, 48, 79, 0.1)" };
  const since = `Since ${longDate(levels[0].date)}`;
  const isParent = index.method === "parent";
  const history = [
    wideSection(
      "Level",
      timeChart(pair("level", "parent_level"), [",.0f", ",.2f"], { height: 340 }),
      note(`${words(returnType)} return in ${index.currency}.${isParent ? "" : " The parent is rebased to the index's start."}`),
    ),
    wideSection(
      "Performance",
      performanceTable(index),
      note(`Returns over a year or more are annualized, and shorter ones are not. The start is ${longDate(levels[0].date)}.`),
    ),
    section("Calendar years", calendarYears(index)),
    section("Drawdown, gross", timeChart(pair("drawdown", "parent_drawdown", shaded), [".0%", ".1%"])),
    levels.some((row) => row.volatility != null) &&
      section("Volatility over 90 days, gross", timeChart(pair("volatility", "parent_volatility"), [".0%", ".1%"])),
    attributionSection(index),
  ];
  const portfolio = [largestHoldings(index), ...characteristicSections(index), ...exposureSections(index)];
  return [
    ...indexHeading(index, "factsheet"),
    returnSwitch(),
    figures(
      [`${words(returnType)} level, ${index.currency}`, fixed(levels.at(-1).level), longDate(levels.at(-1).date)],
      ["Return, 1 year", percent(year.total_return), against(year.parent_total_return)],
      ["Return since start", percent(all.total_return), against(all.parent_total_return) || since],
      [`Volatility since start${unlessDaily(all)}`, percent(all.annualized_volatility), against(all.parent_annualized_volatility)],
      ["Maximum drawdown", percent(all.max_drawdown), since],
    ),
    // A parent's members come first, since a wrong share count shows there.
    grid(...(isParent ? [...portfolio, ...history] : [...history, ...portfolio]), rulesSection(index)),
  ];
}
