// How a derived index follows from its underlying.

function effectSection(index) {
  const all = performanceOf(index)("inception");
  const side = (prefix) => (key) => all[prefix + key];
  const measures = [
    ["Cumulative return", (of) => of("total_return"), percent],
    isAnnualized(all) && ["Annualized return", (of) => of("annualized_return"), percent],
    ["Volatility", (of) => of("annualized_volatility"), percent],
  ];
  const about = { index_id: index.index_id, start_date: all.start_date, end_date: all.end_date };
  return wideSection(
    "Against its underlying",
    measureTable("effect", measures, [["Index", side("")], ["Underlying", side("parent_")]], { about, empty: "It has no returns yet." }),
    all.period && note(`${basisName(all)}, from ${longDate(all.start_date)} to ${longDate(all.end_date)}.`),
  );
}

function exposureSections(rules, series) {
  const days = byDay(series);
  const flat = (name, value) => line(name, [days[0], days.at(-1)].map(({ date }) => ({ date, value })), "value", { color: GREY, dash: "dash" });
  const exposure = [flat("Largest allowed", rules.max_exposure), line("Exposure", days, "exposure", NAVY)];
  const volatility = [flat("Target", rules.volatility_target), line("Underlying's volatility", days, "volatility", TEAL)];
  return [
    wideSection(
      "Exposure to the underlying",
      timeChart("Exposure to the underlying", exposure, { ...AXES.percent, rangemode: "tozero" }),
      note("The exposure is the target divided by the underlying's volatility, up to the largest allowed.", !series.is_daily && " The charts show Fridays."),
    ),
    wideSection("The volatility that sets it", timeChart("The underlying's volatility", volatility, { ...AXES.percent, rangemode: "tozero" })),
  ];
}

addIndexPage({
  name: "derivation",
  title: "How it is derived",
  isFor: (index) => index.method === "derived",
  draw(index) {
    const [[rules], [series]] = [rows("derived", index.index_id), rows("derived_exposures", index.index_id)];
    return [
      series &&
        figures(
          ["Latest exposure", percent(series.last_exposure, 1), longDate(isoDay(series.days.at(-1)))],
          ["Underlying's volatility", percent(series.last_volatility), "As measured for that day"],
          ["Volatility target", percent(rules.volatility_target)],
        ),
      grid(series && exposureSections(rules, series), effectSection(index), rulesSection(index)),
    ];
  },
});
