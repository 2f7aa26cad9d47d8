// Risk benchmarks: how far the models and firms spread, and how their forecasts turned out.

const GAPS = {
  history: "60 days of VaR",
  stressed_var: "stressed VaR",
  backtest: "a backtest",
  full_backtest: "a full 250 days of backtest",
  calibration: "a calibration",
};

function trafficLights() {
  const lights = rows("traffic_lights");
  const sourceColumn = (source) => {
    const lightOf = (row) => lights.find((light) => light.portfolio_id === row.portfolio_id && light.source_id === source);
    const show = (count, row) =>
      count == null ? MISSING : link(zoneTag(lightOf(row), `${count} ${lightOf(row).basel_zone}`), addressOf(["backtest", row.portfolio_id, source]));
    return column.number(source, (row) => lightOf(row)?.exceptions, show);
  };
  const list = keysOf("traffic_lights").map((id) => ({ portfolio_id: id, last_date: distinct(rows("traffic_lights", id), "last_date").sort().at(-1) }));
  // The sources with the most breaches come first, so that a phone shows the red cells.
  const sources = distinct(lights.toSorted((one, other) => other.exceptions - one.exceptions), "source_id");
  const breakable = (id) => id.split(/(?<=_)/).map((part) => [part, el("wbr", {})]);
  return wideSection(
    "Backtests",
    table("backtests", list, [column.text("Portfolio", "portfolio_id", breakable), sources.map(sourceColumn)], {
      empty: "No source has 250 days of outcomes yet.",
    }),
    list.length > 0 && note("On how many of the last 250 days the loss was larger than the one-day 99% VaR, and the Basel zone. Choose a cell to see those days."),
  );
}

function spreadSection() {
  const spread = rows("var_spread");
  const traces = distinct(spread, "source_id").map((source) => {
    const own = spread.filter((row) => row.source_id === source);
    return {
      name: source,
      mode: "markers",
      y: own.map((row) => plain(row.portfolio_id)),
      x: own.map((row) => row.ratio),
      text: own.map((row) => `${BASE_CURRENCY} ${whole(row.var)} on ${longDate(row.date)}`),
      marker: { size: 10, opacity: 0.85, color: sourceLook(source).color, symbol: own[0].source_type === "model" ? "circle" : "diamond" },
    };
  });
  const options = { height: 60 + 28 * keysOf("var_spread").length, x: AXES.percent, y: { type: "category", autorange: "reversed" }, hovermode: "closest" };
  return (
    spread.length > 0 &&
    wideSection(
      "How far the sources differ",
      chart("Each source's VaR as a share of the median", traces, options),
      note("Each source's ten-day 99% VaR, as a share of the median. Circles are public models, and diamonds are firms."),
    )
  );
}

function capitalTable(portfolio) {
  // A firm's own book has no profit and loss to chart, so it is shown with every portfolio.
  const list = rows("capital").filter((row) => row.portfolio_id === portfolio || !RISK_PORTFOLIOS.includes(row.portfolio_id));
  const lacks = (row) => row.missing && `It lacks ${listed(row.missing.match(/\w+/g).map((gap) => GAPS[gap] ?? gap))}.`;
  const columns = [
    column.text("Source", "source_id", (source, row) => [source, " ", row.portfolio_id !== portfolio && small(row.portfolio_id)]),
    [column.whole("Capital charge", "capital_charge"), column.whole("With the median model", "calibrated_capital_charge")],
    [column.whole("Risk-weighted assets", "risk_weighted_assets"), column.number("Multiplier", "multiplier"), column.code("Date", "date")],
    list.some(lacks) && column.sentence("Remark", lacks),
  ];
  return table("capital", list, columns, { empty: "No source has a 99% VaR yet." });
}

function calibrationSection() {
  const firms = keysOf("calibration").map((firm) => line(firm, rows("calibration", firm), "calibration", sourceLook(firm)));
  return (
    firms.length > 0 &&
    wideSection(
      "Calibration of each firm",
      timeChart("Each firm's VaR as a share of the median", firms, AXES.percent),
      note("Each firm's VaR on the benchmarks, as a share of the median. A fall here comes from its model, and not from its book."),
    )
  );
}

addPage({
  name: "risk",
  title: "Risk benchmarks",
  isShown: RISK_PORTFOLIOS.length > 0,
  draw(id) {
    const portfolios = RISK_PORTFOLIOS.map((portfolio_id) => ({ portfolio_id }));
    const usual = rows("var_spread").find((row) => row.source_type === "submitter") ?? portfolios[0];
    const portfolio = named(portfolios, "portfolio_id", id, "portfolio", usual).portfolio_id;
    const options = RISK_PORTFOLIOS.map((each) => [each, each]);
    if (id) nameTheView(`Risk benchmarks: ${id}`);
    return [
      heading("Risk benchmarks", "Public models and firms put a value at risk (VaR) on the same portfolios, so that their figures can be compared."),
      grid(
        trafficLights(),
        spreadSection(),
        wideSection(
          "Forecasts against outcomes",
          controls(chooser("Portfolio", options, portfolio, (chosen) => addressOf(["risk", chosen]))),
          outcomeChart(portfolio, () => true),
          note(`Daily profit and loss in ${BASE_CURRENCY}. A bar that falls below a line is a breach of that source's one-day 99% VaR.`),
        ),
        wideSection(`Capital for ${portfolio}`, capitalTable(portfolio), note(`Basel's charge for market risk, in ${BASE_CURRENCY}.`)),
        calibrationSection(),
      ),
    ];
  },
});
