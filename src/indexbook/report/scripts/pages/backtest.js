// One cell of the backtests: the days on which a portfolio lost more than one source's VaR.

addPage({
  name: "backtest",
  title: "Backtest",
  isShown: keysOf("traffic_lights").length > 0,
  isInMenu: false,
  draw(portfolio, source) {
    named(rows("traffic_lights"), "portfolio_id", portfolio, "backtest of the portfolio");
    const lights = rows("traffic_lights", portfolio);
    const light = named(lights, "source_id", source, "backtest of the source", lights[0]);
    const exceptions = rows("exceptions", portfolio).filter((row) => row.source_id === light.source_id);
    const options = lights.map((row) => [row.source_id, row.source_id]);
    const columns = [column.code("Day", "date"), column.whole("Loss", "loss"), column.whole("VaR", "var"), column.whole("Loss beyond the VaR", "excess_loss")];
    nameTheView(`Backtest of ${light.source_id} on ${portfolio}`);
    return [
      heading(viewName, "The days on which the loss was larger than the one-day 99% VaR. ", link("See all backtests", addressOf(["risk", portfolio]))),
      controls(chooser("Source", options, light.source_id, (chosen) => addressOf(["backtest", portfolio, chosen]))),
      figures(
        ["Breaches", whole(light.exceptions), `${fixed(light.expected_exceptions, 1)} are expected`],
        ["Basel zone", zoneTag(light, words(light.basel_zone))],
        ["Forecasts tested", whole(light.observations), `${longDate(light.first_date)} to ${longDate(light.last_date)}`],
        ["Kupiec p-value", fixed(light.kupiec_p_value, 4), "Below 0.05, chance is an unlikely cause of the count"],
      ),
      grid(
        wideSection(
          "Forecasts against outcomes",
          outcomeChart(portfolio, (each) => each === light.source_id, exceptions, (row) => row.date > light.first_date),
          note(`Daily profit and loss in ${BASE_CURRENCY}.`),
        ),
        wideSection("Breaches", table("breaches", exceptions, columns, { empty: "No loss was larger than the VaR." })),
      ),
    ];
  },
});
