// Charts, in one house style. They are drawn once their page is in the document and has a width.

/** d3 formats for an axis, and for a value under the pointer. */
const AXES = {
  percent: { tickformat: ".1~%", hoverformat: ".2%" },
  level: { tickformat: ",~f", hoverformat: ",.2f" },
  ratio: { tickformat: ".2~f", hoverformat: ".2f" },
  amount: { tickformat: "~s", hoverformat: ",.0f" },
};
const undrawn = [];
const drawCharts = () => undrawn.splice(0).forEach((plot) => plot());

/** Plotly reads a few tags in labels, so users' text has its brackets escaped. */
const plain = (text) => String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** In HTML, so that it wraps on a phone and holds no choice that the address lacks. */
function legend(traces) {
  const entries = new Map(traces.filter((trace) => trace.showlegend !== false).map((trace) => [trace.legend ?? trace.name, trace]));
  const entry = ([name, { line, marker }]) => {
    const shape = line ? `line ${line.dash ?? ""}` : `marker ${marker.symbol ?? ""}`;
    return el("li", {}, el("i", { class: shape, style: `color: ${(line ?? marker).color}` }), name);
  };
  return entries.size > 1 && el("ul", { class: "legend" }, [...entries].map(entry));
}

/** `label` says what it shows, for a screen reader. Traces are Plotly's, with plain text for a name and a colour each.
 * Those with the same `legend` text share an entry. `x` and `y` add to the axes, and other options to the layout. */
function chart(label, traces, { height = 280, x = {}, y = {}, ...rest } = {}) {
  const axis = { gridcolor: "#edf0f4", zerolinecolor: GREY, automargin: true, fixedrange: true };
  const isTall = y.type === "category";
  const layout = {
    height: Math.round(height * (isPrinting && !isTall ? 0.6 : 1)),
    margin: { t: 8, r: 10, b: 8, l: 8 },
    font: { family: getComputedStyle(document.body).fontFamily, size: isPrinting ? 10 : 12, color: "#566372" },
    showlegend: false,
    hovermode: "x unified",
    hoverlabel: { namelength: -1 },
    xaxis: { ...axis, ...x },
    yaxis: { ...axis, ticklabelstandoff: 4, ...y },
    ...rest,
  };
  const element = el("div", { class: "chart", role: "img", "aria-label": label, style: `height: ${layout.height}px` });
  const escaped = traces.map(({ legend: _, ...trace }) => ({ ...trace, name: plain(trace.name ?? "") }));
  undrawn.push(() => {
    const size = isPrinting ? { width: element.clientWidth } : {};
    Plotly.newPlot(element, escaped, { ...layout, ...size }, { displayModeBar: false, responsive: !isPrinting });
  });
  return el("div", { class: "figure" }, legend(traces), element);
}

/** One column of rows that have a `date`. `look` is a colour, or what `lookOf` gives. */
const line = (name, list, key, look, more = {}) => ({
  name,
  x: list.map((row) => row.date),
  y: list.map((row) => row[key]),
  mode: list.length > 1 ? "lines" : "markers",
  line: { width: 1.6, ...(typeof look === "string" ? { color: look } : look) },
  ...more,
});

/** `axis` is one of AXES. */
const timeChart = (label, traces, axis, options = {}) =>
  chart(label, traces, { x: { type: "date", showgrid: false, hoverformat: "%e %B %Y" }, y: axis, ...options });

/** Every series is drawn, each { name, points, look } with points of `date` and `value`. Those with no look are pale,
 * and the pointer names them. */
function manyLines(label, series, axis, options = {}) {
  const others = series.filter((each) => !each.look);
  const pale = { legend: counted(others.length, "other") };
  const traces = [
    ...others.map((each) => line(each.name, each.points, "value", { color: PALE, width: 1 }, pale)),
    ...series.filter((each) => each.look).map((each) => line(each.name, each.points, "value", each.look)),
  ];
  return timeChart(label, traces, axis, { height: 360, hovermode: others.length ? "closest" : "x unified", ...options });
}

/** Horizontal bars for each row's `category`. Each series is [name, key, colour]. */
function barChart(label, list, series, axis, options = {}) {
  const traces = series.map(([name, key, color]) => ({
    type: "bar",
    orientation: "h",
    name,
    y: list.map((row) => plain(row.category)),
    x: list.map((row) => row[key]),
    marker: { color },
  }));
  const y = { type: "category", autorange: "reversed", showgrid: false };
  return chart(label, traces, { height: 50 + 24 * list.length, x: axis, y, hovermode: "y unified", bargap: 0.3, ...options });
}

/** For a table's picture column: a thin bar for each [value, colour], on a scale up to `largest`. */
function bars(values, largest) {
  const bar = ([value, color]) => el("i", { style: `width: ${(100 * (value ?? 0)) / largest}%; color: ${color}` });
  return el("div", { class: "bars", "aria-hidden": "true" }, values.map(bar));
}
