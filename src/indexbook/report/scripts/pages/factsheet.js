// One index's factsheet. It prints on two sheets.

function headlines(index, basis, performance, levels) {
  const [year, all, role] = [performance("1y"), performance("inception"), benchmarkOf(index)?.role];
  const against = (value) => value != null && `${role}: ${percent(value)}`;
  const figure = (label, row, key) => row[key] != null && [label, percent(row[key]), against(row[`parent_${key}`])];
  return figures(
    [`${RETURN_TYPES[basis.return_type]} level in ${currencyName(levels.currency)}`, fixed(levels.last_level), longDate(levels.points.at(-1).date)],
    figure("Return over 1 year", year, "total_return"),
    figure("Cumulative return since start", all, "total_return"),
    isAnnualized(all) && figure("Annualized return since start", all, "annualized_return"),
    figure(`Volatility since start${unlessDaily(all) ? `, from ${all.return_frequency} returns` : ""}`, all, "annualized_volatility"),
  );
}

function levelSection(index, levels, all) {
  const benchmark = benchmarkOf(index);
  const own = levels.points.filter((point) => point.date >= all.start_date);
  const theirs = levelsOf(index.index_id, levels, "benchmark") ?? levelsOf(index.parent_id, levels);
  // The two lines meet at the start, and part by the returns that the table gives.
  const until = theirs?.points.filter((point) => point.date >= all.start_date && point.date <= all.end_date) ?? [];
  const meeting = own.find((point) => point.date >= until[0]?.date);
  const beside = meeting ? rebased(until, meeting.date, meeting.level) : [];
  const traces = [beside.length > 0 && line(benchmark.name, beside, "level", GREY), line(index.name, own, "level", NAVY)];
  return wideSection(
    "Level",
    timeChart(`The level of ${index.name}`, present(traces), AXES.level, { height: 320 }),
    note(
      `${basisName(levels)}${levels.is_daily ? "" : ", at month ends"}, since ${longDate(all.start_date)}.`,
      beside.length > 0 && ` The ${benchmark.role.toLowerCase()} is scaled to the index's level on ${longDate(meeting.date)}.`,
    ),
  );
}

function performanceSection(index, basis, performance) {
  const periods = Object.keys(PERIODS).map(performance).filter((row) => row.period);
  // A phone has room for a few, and the long ones have the most figures.
  if (isPhone()) periods.reverse();
  const role = benchmarkOf(index)?.role;
  const turnover = (value) => percent(value, 1);
  const measures = [
    ["From", "start_date", String],
    ["Cumulative return", "total_return", percent],
    [`${role}'s cumulative return`, "parent_total_return", percent],
    ["Annualized return", annualized("annualized_return"), percent],
    [`${role}'s annualized return`, annualized("parent_annualized_return"), percent],
    ["Volatility", "annualized_volatility", percent],
    [`${role}'s volatility`, "parent_annualized_volatility", percent],
    ["Risk is measured from", unlessDaily, String],
    ["Sharpe ratio", "sharpe_ratio", fixed],
    ["Beta", "beta", fixed],
    ["Tracking error", "tracking_error", percent],
    ["Information ratio", "information_ratio", fixed],
    ["Maximum drawdown", "max_drawdown", percent],
    ["Annual turnover at reviews", annualized("annual_turnover"), turnover],
    ["Annual turnover with exits", annualized("annual_total_turnover"), turnover],
    ["Estimated annual trading cost", annualized("annual_cost"), percent],
  ];
  const about = { index_id: index.index_id, ...basis, end_date: periods[0].end_date };
  return wideSection(
    "Performance",
    measureTable("performance", measures, periods.map((row) => [PERIODS[row.period], row]), { about }),
    note(`${basisName(basis)}, to ${longDate(about.end_date)}. A period of less than a year is not annualized. Turnover is one-way.`),
  );
}

function yearsSection(index, basis) {
  const years = rows("returns", index.index_id).filter((row) => isOn(basis)(row) && !row.period.endsWith("m"));
  const span = (row) => row.is_partial && `${row.start_date} to ${row.end_date}`;
  const why = (year) => link(year, addressOf(["attribution", index.index_id], { from: `${year}-01`, to: `${year}-12` }));
  const columns = [
    column.text("Year", "period", (year, row) => [hasAttribution(index) && !row.is_partial ? why(year) : year, " ", small(span(row))]),
    column.percent("Index", "total_return"),
    years.some((row) => row.parent_total_return != null) && [
      column.percent(benchmarkOf(index).role, "parent_total_return"),
      column.difference("Difference", (row) => difference(row.total_return, row.parent_total_return)),
    ],
  ];
  return section("Calendar years", table("years", years, columns, { most: 99 }));
}

function riskSection(index) {
  const history = byDay(rows("risk_history", index.index_id)[0]);
  const pair = (key, more) =>
    present([
      history.some((row) => row[`parent_${key}`] != null) && line(benchmarkOf(index).name, history, `parent_${key}`, GREY),
      line(index.name, history, key, NAVY, more),
    ]);
  const shaded = { fill: "tozeroy", fillcolor: "rgba(18, 48, 79, 0.08)" };
  const small = { height: 170 };
  return section(
    "Risk",
    el("h3", {}, "Fall from the highest level so far"),
    timeChart("Drawdown", pair("drawdown", shaded), AXES.percent, small),
    history.some((row) => row.volatility != null) && [
      el("h3", {}, "Volatility over the last 90 days"),
      timeChart("Volatility", pair("volatility", {}).map((trace) => ({ ...trace, showlegend: false })), AXES.percent, small),
    ],
    note(`${basisName({ return_type: index.only_return_type ?? "gross", currency: index.currency })}.`),
  );
}

function portfolioSections(index) {
  const title = `${index.method === "parent" ? "Largest members" : "Largest holdings"} on ${longDate(LAST_DATE)}`;
  return [
    wideSection(title, holdingsTable(index, 10)),
    [groupSection(index, "sector"), groupSection(index, "country", 10), characteristicsSection(index), factorSection(index)],
  ];
}

addIndexPage({
  name: "factsheet",
  title: "Factsheet",
  isFor: () => true,
  draw(index) {
    const basis = basisOf(index);
    const performance = performanceOf(index);
    const all = performance("inception");
    if (!all.period) return [paragraph("It has no returns yet. They start after its first final review."), grid(rulesSection(index))];
    nameTheView(`Factsheet, ${longDate(all.end_date)}`);
    const levels = levelsOf(index.index_id, basis) ?? levelsOf(index.index_id, { ...basis, currency: index.currency });
    const returns = [levelSection(index, levels, all), performanceSection(index, basis, performance)];
    const history = [yearsSection(index, basis), riskSection(index)];
    const holds = holdingCount(holderOf(index)) > 0;
    const [first, second] = holds ? [[returns, history], portfolioSections(index)] : [returns, history];
    // A parent's members come first, since a wrong share count shows there.
    const sheets = index.method === "parent" && holds ? [second, first] : [first, second];
    return [
      controls(!index.only_return_type && returnTypeButtons(), currencyList([index])),
      levels.last_level === 0 && banner(`Its level fell to 0 on ${longDate(all.end_date)}, and the index ended.`),
      sheet(null, headlines(index, basis, performance, levels), grid(sheets[0])),
      sheet([el("strong", {}, index.name), viewName], grid(sheets[1], rulesSection(index))),
    ];
  },
});
