// How a minimum volatility index differs from its parent, over time.

function activeSection(id, dimension, title, axis, remark) {
  const all = rows("active_history", id).filter((row) => row.dimension === dimension);
  const bound = boundGroups(id, dimension);
  const isCrowded = dimension === "country" && all.length > MOST_LOOKS;
  const marked = all.filter((row, at) => !isCrowded || bound.has(row.group_name) || at < PALETTE.length - bound.size);
  const series = all.map((row) => ({
    name: dimension === "factor" ? factorName(row.group_name) : row.group_name,
    points: row.dates.map((date, day) => ({ date, value: row.actives[day] })),
    look: marked.includes(row) && lookOf(row, marked),
  }));
  return (
    all.length > 1 &&
    wideSection(
      title,
      manyLines(title, series, axis, { height: 320 }),
      note(remark, isCrowded && " The largest countries are in colour, as is every country whose limit has bound at a review."),
    )
  );
}

function forecastSection(reviews) {
  const dated = reviews.map((row) => ({ ...row, date: row.review_date }));
  const [final, coming] = ["final", "pro_forma"].map((status) => dated.filter((row) => row.status === status && row.forecast_risk != null));
  const dots = { mode: "lines+markers", marker: { size: 5 } };
  const proForma = {
    name: "Pro forma",
    mode: "markers",
    x: coming.flatMap((row) => [row.date, row.date]),
    y: coming.flatMap((row) => [row.parent_forecast_risk, row.forecast_risk]),
    marker: { color: TEAL, symbol: "diamond", size: 8 },
  };
  const traces = [line("Parent", final, "parent_forecast_risk", GREY, dots), line("Index", final, "forecast_risk", NAVY, dots)];
  const title = "Forecast volatility at each review";
  return section(title, timeChart(title, present([traces, coming.length > 0 && proForma]), AXES.percent));
}

function outcomesSection(index, reviews) {
  const outcome = (row) => (row.is_skipped ? "Skipped" : row.solver_status === "official" ? "Official" : row.relaxations ? "Solved with looser limits" : "Solved");
  const columns = [
    column.code("Review", "review_date", (date) => link(date, addressOf(["review", index.index_id, date]))),
    column.reviewStatus(),
    column.text("Outcome", outcome),
    [column.percent("Forecast volatility", "forecast_risk"), column.percent("Parent's", "parent_forecast_risk")],
    [column.percent("One-way turnover", "one_way_turnover", 1), column.percent("Turnover limit", "turnover_limit", 1)],
  ];
  return wideSection("Every review", table("outcomes", reviews.toReversed(), columns, { most: 10 }));
}

addIndexPage({
  name: "volatility",
  title: "Risk and limits",
  isFor: (index) => indexById(holderOf(index)).method === "min_vol" && rows("min_vol_reviews", holderOf(index)).length > 0,
  draw(index) {
    const id = holderOf(index);
    const all = performanceOf(index, { return_type: "gross", currency: index.currency })("inception");
    const history = byDay(rows("risk_history", index.index_id)[0]).filter((row) => row.volatility_ratio != null);
    const reviews = rows("min_vol_reviews", id).map((row) => ({ ...rows("reviews", id).find(atReview(row)), ...row }));
    const latest = reviews.findLast((row) => row.solver_status === "solved");
    const ratio = "Volatility as a share of the parent's";
    return [
      all.period && [
        figures(
          ["Volatility since start", percent(all.annualized_volatility), `Parent: ${percent(all.parent_annualized_volatility)}`],
          ["Beta", fixed(all.beta)],
          ["Monthly upside capture", percent(all.monthly_upside_capture, 1), "In months when the parent rose"],
          ["Monthly downside capture", percent(all.monthly_downside_capture, 1), "In months when the parent fell"],
        ),
        note(`${basisName(all)}. Capture is the index's geometric mean monthly return as a share of the parent's.`),
      ],
      grid(
        history.length > 0 && section(ratio, timeChart(ratio, [line("Over 90 days", history, "volatility_ratio", NAVY)], AXES.percent), note("Both are measured over the last 90 days.")),
        latest && [forecastSection(reviews), wideSection(`Limits that bind at the review of ${reviewName(latest)}`, bindingLimits(latest))],
        activeSection(id, "country", "Country weights against the parent", AXES.percent, "The index's weight less the parent's."),
        activeSection(id, "sector", "Sector weights against the parent", AXES.percent, "The index's weight less the parent's."),
        activeSection(id, "factor", "Factor exposures against the parent", AXES.ratio, "The index's less the parent's, in standard deviations."),
        outcomesSection(index, reviews),
      ),
    ];
  },
});
