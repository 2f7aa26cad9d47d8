// Any two indexes, blends or external series, over the period that they share.

const EXTERNAL = rows("benchmarks")
  .filter((row) => row.return_type === "external" && !indexById(row.index_id))
  .map((row) => ({ index_id: row.index_id, name: row.index_id, currency: "USD" }));
const COMPARABLE = [...INDEXES, ...EXTERNAL];

function deviation(values, aYear) {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return values.length > 1 ? Math.sqrt((squares / (values.length - 1)) * aYear) : null;
}

function commonPeriodSections(pair, columns) {
  const levels = pair.map((side) => new Map(ownLevels(side.index_id).map((row) => [row.date, row.level])));
  const days = [...levels[0].keys()].filter((day) => levels.every((own) => own.get(day) > 0));
  if (days.length < 2) return [wideSection("Performance", note("They have no period in common."))];
  const [first, last] = [days[0], days.at(-1)];
  const years = yearsBetween(first, last);
  const isAYear = years >= 364 / 365.25;
  // The chart's points are not the days on which a weekly or monthly series has its levels.
  const isDaily = pair.every((side) => !unlessDaily(performanceOf(side.index_id, "inception")));
  const aYear = (days.length - 1) / years;
  const returns = levels.map((own) => days.slice(1).map((day, at) => own.get(day) / own.get(days[at]) - 1));
  const growth = (at) => levels[at].get(last) / levels[at].get(first);
  const turnover = (at) => {
    const reviews = rows("reviews", holderOf(pair[at])).filter((row) => row.status === "final");
    const within = reviews.filter((row) => row.review_date > first && row.review_date <= last);
    return reviews.length ? within.reduce((sum, row) => sum + row.one_way_turnover, 0) / years : null;
  };
  const measures = [
    ["Currency", (at) => pair[at].currency],
    ["Total return", (at) => percent(growth(at) - 1)],
    isAYear && ["Return a year", (at) => percent(growth(at) ** (1 / years) - 1)],
    isDaily && ["Volatility", (at) => percent(deviation(returns[at], aYear))],
    isAYear && ["Turnover a year", (at) => percent(turnover(at), 1)],
  ].filter(Boolean);
  const rebased = (at) => days.map((date) => ({ date, level: (100 * levels[at].get(date)) / levels[at].get(first) }));
  const active = returns[0].map((own, at) => own - returns[1][at]);
  return [
    section(
      "Performance",
      table(measures, columns(([, cell], at) => cell(at))),
      isDaily && el("p", {}, `Tracking error between them: ${percent(deviation(active, aYear))}`),
      note(
        `${words(returnType)} returns, both from ${longDate(first)} to ${longDate(last)}. ` +
          (isDaily
            ? `Risk is from the chart's ${whole(aYear)} points a year. The command indexbook compare uses every day.`
            : "One of them is not daily. The command indexbook compare gives their risk from the days that have new levels."),
      ),
    ),
    section("Growth", timeChart(pair.map((side, at) => line(side.name, rebased(at), "level", PALETTE[at])), [",.0f", ",.1f"])),
  ];
}

function overlapSection(pair, columns) {
  const held = pair.map((side) => holdingsOf(holderOf(side)));
  if (!held.every((own) => own.size)) return false;
  const counts = pair.map((side) => rows("characteristics", holderOf(side))[0]?.constituent_count);
  if (held.some((own, at) => own.size < counts[at]))
    return wideSection("Holdings", note("They hold more than this report has room for. Use indexbook compare."));
  const both = [...new Set(held.flatMap((own) => [...own.keys()]))].map((id) => [
    SECURITIES.get(id).name,
    held.map((own) => own.get(id) ?? 0),
  ]);
  const common = both.filter(([, weights]) => weights.every(Boolean));
  const gap = ([, [one, other]]) => one - other;
  const largest = both.filter(gap).sort((a, b) => Math.abs(gap(b)) - Math.abs(gap(a)));
  return wideSection(
    "Holdings",
    figures(
      ["Names in common", whole(common.length), `Of ${whole(held[0].size)} and ${whole(held[1].size)}`],
      ["Overlap in weight", percent(common.reduce((sum, [, weights]) => sum + Math.min(...weights), 0), 1)],
    ),
    table(
      largest.slice(0, 10),
      [...columns(([, weights], at) => percent(weights[at])), ["Difference", (row) => percent(gap(row))]],
      "No weight differs.",
    ),
  );
}

function ruleDifferences(pair, columns) {
  const rules = pair.map((side) => {
    const [own] = rows("rules", holderOf(side));
    const hedge = side.method === "hedged" ? [["hedge", `${side.hedge_ratio} against ${side.currency}`]] : [];
    return new Map([...(own?.names.map((name, at) => [name, own.settings[at]]) ?? []), ...hedge]);
  });
  if (!rules.every((own) => own.size)) return false;
  const names = [...new Set(rules.flatMap((own) => [...own.keys()]))];
  const differing = names.filter((name) => rules[0].get(name) !== rules[1].get(name)).map((name) => [name]);
  return wideSection("Rules that differ", table(differing, columns(([name], at) => rules[at].get(name) ?? "Not set", "text")));
}

function comparePage(firstId, secondId) {
  const byId = (id) => COMPARABLE.find((side) => side.index_id === id);
  const first = byId(firstId) ?? COMPARABLE[0];
  const pair = [first, byId(secondId) ?? byId(first.parent_id) ?? COMPARABLE.find((side) => side !== first)];
  const choices = COMPARABLE.map((side) => [side.index_id, side.name]);
  const pick = (at) =>
    chooser(["First", "Second"][at], choices, pair[at].index_id, (id) =>
      address("compare", ...pair.map((side, other) => (other === at ? id : side.index_id))),
    );
  const columns = (cell, kind = "number") => [
    ["", ([label]) => label, "text"],
    ...pair.map((side, at) => [side.name, (row) => cell(row, at), `${kind} wraps`]),
  ];
  return [
    ...heading("Comparison", `${pair[0].name} against ${pair[1].name}.`),
    el("div", { class: "controls" }, pick(0), pick(1), returnSwitch()),
    grid(...commonPeriodSections(pair, columns), overlapSection(pair, columns), ruleDifferences(pair, columns)),
  ];
}
