// How a minimum volatility index differs from its parent, over time.

function activeHistory(id, dimension, format) {
  const series = rows("active_history", id)
    .filter((row) => row.dimension === dimension)
    .slice(0, PALETTE.length);
  const traces = series.map((row) => ({
    name: plain(factorName(row.category)),
    x: row.dates,
    y: row.actives,
    mode: "lines",
    line: { width: 1.5 },
  }));
  return timeChart(traces, format, { height: 380, legend: { orientation: "h", y: -0.1, yanchor: "top" } });
}

function limitsTable(id, day = rows("reviews", id).at(-1)?.review_date) {
  const limits = rows("limits", id).filter((row) => row.review_date === day);
  const format = (row, value) => (row.limit_type === "factor" ? fixed(value) : percent(value));
  return table(limits, [
    ["Limit", (row) => words(row.limit_type) + (row.category === "All" ? "" : `: ${words(row.category)}`), "prose"],
    ["Least", (row) => format(row, row.lower_bound)],
    ["Index", (row) => format(row, row.value)],
    ["Most", (row) => format(row, row.upper_bound)],
  ]);
}

function minVolPage(id) {
  const index = indexById(id);
  const holder = holderOf(index);
  const ratios = ownLevels(id).map((row) => ({
    ...row,
    ratio: row.volatility && row.volatility / row.parent_volatility,
  }));
  const all = performanceOf(id, "inception");
  const captures = [
    { category: "Upside", index: all.upside_capture, parent: 1 },
    { category: "Downside", index: all.downside_capture, parent: 1 },
  ];
  const forecasts = rows("forecast_risk", holder);
  return [
    ...indexHeading(index, "volatility"),
    grid(
      section(
        "Volatility against the parent",
        timeChart([line("Index over parent", ratios, "ratio", NAVY)], [".0%", ".1%"]),
        note("Over 90 days."),
      ),
      section(
        "Forecast volatility at each review",
        timeChart(
          [line("Parent", forecasts, "parent_forecast_risk", GREY), line("Index", forecasts, "forecast_risk", NAVY)],
          [".0%", ".1%"],
        ),
      ),
      section(
        "Upside and downside capture",
        barChart(
          captures,
          [
            ["Index", "index", NAVY],
            ["Parent", "parent", GREY],
          ],
          [".0%", ".1%"],
        ),
        note("The index's return as a share of the parent's, in the months when the parent rose and fell."),
      ),
      section("Limits that bind at the latest review", limitsTable(holder)),
      rows("active_history", holder).filter((row) => row.dimension === "country").length > 1 &&
        section("Active weights of the largest countries", activeHistory(holder, "country", [".0%", ".1%"])),
      section("Active sector weights", activeHistory(holder, "sector", [".0%", ".1%"])),
      wideSection(
        "Active factor exposures",
        activeHistory(holder, "factor", [".1f", ".2f"]),
        note("In standard deviations."),
      ),
    ),
  ];
}
