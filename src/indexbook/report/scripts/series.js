// The indexes, and their levels, returns and holdings, for the chosen return type.

const INDEXES = rows("indexes");
const indexById = (id) => INDEXES.find((index) => index.index_id === id);
const SECURITIES = new Map(rows("securities").map((row) => [row.security_id, row]));
const withNames = (list) => list.map((row) => ({ ...SECURITIES.get(row.security_id), ...row }));

/** A hedged index holds what the index that it hedges does. */
const holderOf = (index) => index.underlying_index_id ?? index.index_id;

let returnType = "gross";

function returnSwitch() {
  const choice = (type) => {
    const button = el("button", { "aria-pressed": String(type === returnType) }, words(type));
    button.addEventListener("click", () => {
      returnType = type;
      draw();
    });
    return button;
  };
  return el("div", { class: "switch", role: "group", "aria-label": "Return type" }, ["price", "gross", "net"].map(choice));
}

const isoDay = (days) => new Date(days * 864e5).toISOString().slice(0, 10);
const yearsBetween = (first, last) => (new Date(last) - new Date(first)) / 864e5 / 365.25;

function benchmarkLevels(id, type) {
  const series = rows("benchmarks", id).find((row) => row.return_type === type);
  return series?.days.map((day, at) => ({ date: isoDay(day), level: series.levels[at] }));
}

function ownLevels(id) {
  const [series] = rows("levels", id);
  if (!series) return benchmarkLevels(id, "external") ?? [];
  const risks = ["drawdown", "parent_drawdown", "volatility", "parent_volatility"];
  return series.days.map((day, at) => ({
    date: isoDay(day),
    level: series[returnType][at],
    ...Object.fromEntries(risks.map((name) => [name, series[name][at]])),
  }));
}

/** With the parent's, rebased so that the two meet on the last day as their returns since the start say. */
function levelsOf(id) {
  const own = ownLevels(id);
  const parents = benchmarkLevels(id, returnType) ?? ownLevels(indexById(id)?.parent_id ?? null);
  const byDate = new Map(parents.map((row) => [row.date, row.level]));
  const growth = performanceOf(id, "inception").parent_total_return;
  if (growth == null || !own.length) return own;
  const scale = (own[0].level * (1 + growth)) / parents.at(-1).level;
  return own.map((row, at) => ({ ...row, parent_level: at ? byDate.get(row.date) * scale || null : row.level }));
}

const returnsOf = (id) => rows("returns", id).filter((row) => row.return_type === returnType);

function performanceOf(id, period) {
  const all = [...rows("performance", id), ...rows("returns", id)];
  return all.find((row) => row.period === period && row.return_type === returnType) ?? {};
}

/** Weights by security, the largest first. */
function holdingsOf(id) {
  const [held] = rows("holdings", id ?? null);
  return new Map(held?.ids.map((security, at) => [security, held.weights[at]]));
}
