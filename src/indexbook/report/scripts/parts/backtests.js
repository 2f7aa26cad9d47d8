// What the pages on value at risk share.

const RISK_PORTFOLIOS = keysOf("var_history");
const RISK_SOURCES = [
  ...new Set([...rows("var_history"), ...rows("var_spread")].map((row) => row.source_id).concat(keysOf("calibration"))),
]
  .filter(Boolean)
  .sort();
const sourceLook = (source) => lookOf(source, RISK_SOURCES);

const ZONE_TONES = { green: "good", yellow: "caution", red: "bad" };
const zoneTag = (light, text) => tag(text, ZONE_TONES[light.basel_zone]);

/** Daily profit and loss against each source's VaR. With `exceptions`, those are marked. */
function outcomeChart(portfolio, isShown, exceptions = [], isWithin = () => true) {
  const series = rows("var_history", portfolio).map((row) => [row.source_id, byDay(row).filter(isWithin)]);
  const [, outcomes] = series.find(([source]) => source === null);
  const [x, y] = [outcomes.map((row) => row.date), outcomes.map((row) => row.amounts)];
  const forecasts = series.filter(([source]) => source !== null && isShown(source));
  const marks = {
    name: "Breach",
    mode: "markers",
    x: exceptions.map((row) => row.date),
    y: exceptions.map((row) => -row.loss),
    marker: { color: RED, size: 9, symbol: "circle" },
  };
  const traces = [
    { name: "Profit and loss", type: "bar", x, y, marker: { color: GREY } },
    ...forecasts.map(([source, points]) => line(source, points, "amounts", { ...sourceLook(source), width: 1.3 })),
    ...(exceptions.length ? [marks] : []),
  ];
  return timeChart(`Daily profit and loss of ${portfolio}, and its VaR`, traces, AXES.amount, { height: 400 });
}
