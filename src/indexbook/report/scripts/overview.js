// The first page: every index at a glance.

function growthChart(indexes) {
  const series = indexes.map((index) => [index, ownLevels(index.index_id)]).filter(([, levels]) => levels.length > 1);
  const start = series.map(([, levels]) => levels[1].date).sort().at(-1);
  if (!start) return [];
  const traces = series.map(([index, levels], at) => {
    const shown = levels.filter((row) => row.date >= start);
    const rebased = shown.map((row) => ({ date: row.date, level: (100 * row.level) / shown[0].level }));
    return line(index.name, rebased, "level", PALETTE[at]);
  });
  return wideSection(
    "Growth",
    timeChart(traces, [",.0f", ",.1f"], { height: 440, legend: { orientation: "h", y: -0.1, yanchor: "top" } }),
    note(`All start from 100 on ${longDate(start)}, when each has a level.`),
  );
}

function overviewPage() {
  const own = INDEXES.filter((index) => index.method !== "parent");
  const figure = (period, column) => (index) => percent(performanceOf(index.index_id, period)[column]);
  const lastDate = rows("performance")[0]?.end_date;
  const name = ["Index", (index) => link(index.name, address("factsheet", index.index_id)), "prose"];
  const sinceStart = (prefix) => (index) => periodReturn(performanceOf(index.index_id, "inception"), prefix);
  const volatility = (row) => percent(row.annualized_volatility) + unlessDaily(row);
  const reviewed = own.flatMap((index) =>
    rows("reviews", index.index_id)
      .slice(-1)
      .map((row) => ({ ...index, ...row })),
  );
  return [
    ...heading("Indexes", lastDate ? `${words(returnType)} returns, to ${longDate(lastDate)}.` : "No index has levels yet."),
    returnSwitch(),
    grid(
      wideSection(
        "Performance",
        table(INDEXES, [
          name,
          ["Currency", (index) => index.currency, "code"],
          ["Level", (index) => fixed(rows("levels", index.index_id)[0]?.[returnType].at(-1))],
          ["1 month", figure("1m", "total_return")],
          ["3 months", figure("3m", "total_return")],
          ["Year to date", figure("ytd", "total_return")],
          ["1 year", figure("1y", "total_return")],
          ["3 years", figure("3y", "annualized_return")],
          ["5 years", figure("5y", "annualized_return")],
        ]),
        note("Returns over more than a year are annualized."),
      ),
      wideSection(
        "Each since its own start",
        table(own, [
          name,
          ["Start", (index) => performanceOf(index.index_id, "inception").start_date ?? "–", "code"],
          ["Return", sinceStart("")],
          ["Parent's return", sinceStart("parent_")],
          ["Volatility", (index) => volatility(performanceOf(index.index_id, "inception"))],
          ["Parent's volatility", figure("inception", "parent_annualized_volatility")],
        ]),
        note(
          "Returns are annualized since each index's start, unless it is less than a year old. The parent's figures are " +
            "for the same days. Rows with different starts do not compare.",
        ),
      ),
      growthChart(own.slice(0, PALETTE.length)),
      wideSection(
        "Latest reviews",
        table(reviewed, [
          ["Index", (row) => link(row.name, address("review", row.index_id)), "prose"],
          ["Review", (row) => row.review_date, "code"],
          ["Status", (row) => tag(words(row.status), row.status === "final" ? "good" : "caution"), "text"],
          ["Constituents", (row) => whole(row.constituent_count)],
          ["Additions", (row) => whole(row.additions)],
          ["Deletions", (row) => whole(row.deletions)],
          ["Turnover", (row) => percent(row.one_way_turnover, 1)],
          ["Exits", (row) => whole(row.exits)],
          ["With exits", (row) => percent(row.total_turnover, 1)],
        ]),
      ),
    ),
  ];
}
