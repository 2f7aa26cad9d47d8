// Risk benchmarks: how far the models and firms spread, and how their forecasts turned out.

const RISK_PORTFOLIOS = DATA.tables.var_history.groups.map(([id]) => id);
const ZONE_TONES = { green: "good", yellow: "caution", red: "bad" };

function spreadChart() {
  const spread = rows("var_spread");
  const traces = distinct(spread, "source_id").map((source) => {
    const own = spread.filter((row) => row.source_id === source);
    return {
      name: plain(source),
      mode: "markers",
      y: own.map((row) => plain(row.portfolio_id)),
      x: own.map((row) => row.ratio),
      text: own.map((row) => `USD ${whole(row.var)} on ${row.date}`),
      marker: { size: 10, opacity: 0.85, symbol: own[0].source_type === "model" ? "circle" : "diamond" },
    };
  });
  return chart(traces, {
    height: 150 + 28 * distinct(spread, "portfolio_id").length,
    x: { tickformat: ".0%" },
    y: { type: "category", autorange: "reversed", ticksuffix: "  " },
    hovermode: "closest",
  });
}

function outcomeChart(portfolio) {
  const traces = rows("var_history", portfolio).map((row) => ({
    x: row.days.map((day) => day * 864e5),
    y: row.amounts,
    ...(row.source_id === null
      ? { name: "Profit and loss", type: "bar", marker: { color: GREY } }
      : { name: plain(row.source_id), mode: "lines", line: { width: 1.2 } }),
  }));
  return timeChart(traces, [",.0f", ",.0f"], { height: 440 });
}

function trafficLights() {
  const lights = rows("traffic_lights");
  const cell = (source) => (portfolio) => {
    const light = lights.find((row) => row.portfolio_id === portfolio && row.source_id === source);
    return light ? tag(`${light.exceptions} ${light.basel_zone}`, ZONE_TONES[light.basel_zone]) : "";
  };
  const columns = distinct(lights, "source_id").map((source) => [words(source), cell(source), "text"]);
  return table(
    distinct(lights, "portfolio_id"),
    [["Portfolio", (id) => id, "prose"], ...columns],
    "No source has 250 days of outcomes yet.",
  );
}

function capitalTable(portfolio) {
  // A firm's own book has no profit and loss to chart, so it is shown with every portfolio.
  const shown = rows("capital").filter(
    (row) => row.portfolio_id === portfolio || !RISK_PORTFOLIOS.includes(row.portfolio_id),
  );
  return table(
    shown,
    [
      ["Source", (row) => row.source_id, "text"],
      ["Portfolio", (row) => row.portfolio_id, "text"],
      ["Date", (row) => row.date, "text"],
      ["Multiplier", (row) => fixed(row.multiplier)],
      ["Capital charge", (row) => whole(row.capital_charge)],
      ["Calibrated", (row) => whole(row.calibrated_capital_charge)],
      ["Risk-weighted assets", (row) => whole(row.risk_weighted_assets)],
      ["Missing", (row) => row.missing?.replaceAll("_", " ") ?? "", "prose"],
    ],
    "No source has a 99% VaR yet.",
  );
}

function exceptionTable(portfolio) {
  return table(
    rows("exceptions").filter((row) => row.portfolio_id === portfolio),
    [
      ["Date", (row) => row.date, "text"],
      ["Loss", (row) => whole(row.loss)],
      ["Above the VaR of", (row) => row.sources, "prose"],
    ],
    "There is no exception.",
  );
}

function riskPage(id) {
  const portfolio = RISK_PORTFOLIOS.includes(id)
    ? id
    : (rows("var_spread").find((row) => row.source_type === "submitter")?.portfolio_id ?? RISK_PORTFOLIOS[0]);
  const firms = distinct(rows("calibration"), "submitter_id").map((firm) =>
    line(firm, rows("calibration", firm), "calibration"),
  );
  return [
    ...heading(
      "Risk benchmarks",
      "Public models and firms put a value at risk on the same portfolios, so that their figures can be compared.",
    ),
    grid(
      wideSection(
        "The spread of VaR",
        spreadChart(),
        note("Ten-day 99% VaR as a share of the median. Circles are public models, diamonds are firms."),
      ),
      wideSection(
        "Forecasts against outcomes",
        chooser(
          "Portfolio",
          RISK_PORTFOLIOS.map((each) => [each, each]),
          portfolio,
          (chosen) => address("risk", chosen),
        ),
        outcomeChart(portfolio),
        note("Daily profit and loss in US dollars. A bar below a line is an exception to that one-day 99% VaR."),
      ),
      wideSection(
        "Latest exceptions",
        exceptionTable(portfolio),
        note("The last ten days on which this portfolio lost more than a one-day 99% VaR, in US dollars."),
      ),
      wideSection(
        "Capital",
        capitalTable(portfolio),
        note("Basel's charge in US dollars. The calibrated charge is what it would be with the median model."),
      ),
      wideSection(
        "Traffic lights",
        trafficLights(),
        note("Exceptions to one-day 99% VaR in the last 250 days, and the Basel zone."),
      ),
      firms.length > 0 &&
        wideSection(
          "Calibration",
          timeChart(firms, [".0%", ".1%"]),
          note(
            "Each firm's VaR on the benchmarks, as a share of the median. A fall here is the model's doing, not the book's.",
          ),
        ),
    ),
  ];
}
