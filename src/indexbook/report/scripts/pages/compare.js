// Any two indexes, blends or external series, over the period that they share.
// No mart has every pair, so this page works its figures out from daily levels, as `indexbook compare` does.

const EXTERNAL = keysOf("levels")
  .filter((id) => !indexById(id))
  .map((id) => ({ index_id: id, name: id, method: "external", currency: BASE_CURRENCY }));
const COMPARABLE = [...INDEXES, ...EXTERNAL];

/** An external series has one level, and a derived index one return type, whatever is chosen. */
function sideOf(index) {
  const isExternal = index.method === "external";
  const basis = { return_type: isExternal ? null : (index.only_return_type ?? chosenReturnType()), currency: index.currency };
  const series = levelsOf(index.index_id, basis, isExternal ? "external" : "index");
  // Official levels from before the base day may have gaps, and are not analysed.
  const levels = new Map(series?.points.filter(({ date }) => date >= (index.base_date ?? "")).map(({ date, level }) => [dayNumber(date), level]));
  const kind = isExternal ? "As supplied" : `${RETURN_TYPES[basis.return_type]} return`;
  return { ...index, ...basis, kind, levels, isDaily: series?.is_daily, carried: new Set(series?.carried_days) };
}

/** Says where the two series are not of one kind, since the difference would then pass for performance. */
function mismatches(pair) {
  const [fund, other] = pair[0].method === "external" ? pair : pair.toReversed();
  const types = pair.map((side) => side.return_type);
  return [
    fund.method === "external" &&
      other.method !== "external" &&
      banner(
        `${fund.name} is one series, as it was supplied, and does not change with the return type. `,
        other.return_type === "price"
          ? `If it includes dividends, as a fund's adjusted price does, it will seem to lead the price return of ${other.name}. Compare it with the gross or net return.`
          : `If it leaves out dividends, compare it with the price return.`,
      ),
    types.every(Boolean) && types[0] !== types[1] && banner(`One is a ${types[0]} return and the other a ${types[1]} return, since a derived index has only one return type.`),
    pair[0].currency !== pair[1].currency && banner(`One is in ${pair[0].currency} and the other in ${pair[1].currency}. Each one's own figures are in its own currency.`),
  ];
}

/** From the last close on or before `from` to the last on or before `to`, as far as both have levels. */
function sharedSpan(pair, from, to) {
  if (!pair.every((side) => side.levels.size)) return [];
  const [start, end] = [from ? onOrBefore(dayNumber(from)) : -Infinity, to ? onOrBefore(dayNumber(to)) : Infinity];
  let days = pair.map((side) => [...side.levels.keys()]);
  let span = [Math.max(start, ...days.map((own) => own[0])), Math.min(end, ...days.map((own) => own.at(-1)))];
  if (!pair.every((side) => side.isDaily)) {
    days = days[0].filter((day) => pair[1].levels.has(day));
    span = [days.findLast((day) => day <= span[0]) ?? days[0], days.findLast((day) => day <= span[1])];
  }
  return span[0] < span[1] && pair.every((side) => carriedForward(side.levels, span[0], span[0]).get(span[0]) > 0) ? span : [];
}

function relativeSection(pair, relative, about) {
  const title = `${pair[0].name} against ${pair[1].name}`;
  if (!relative) return section(title, paragraph(`There are no rates to convert ${pair[1].name} into ${pair[0].currency}.`));
  const capture = (value) => percent(value, 1);
  const measures = [
    ["Tracking error", "trackingError", percent],
    ["Beta", "beta", fixed],
    ["Beta from weeks", "betaFromWeeks", fixed],
    ["Beta from months", "betaFromMonths", fixed],
    ["Monthly upside capture", "upsideCapture", capture],
    ["Monthly downside capture", "downsideCapture", capture],
  ];
  return section(
    title,
    measureTable("relative", measures, [["Value", relative]], { about, empty: "There are too few days." }),
    note(
      "Capture is the first's geometric mean return as a share of the second's, in the months in which the second rose, or fell.",
      pair[0].currency !== pair[1].currency && ` For these figures, ${pair[1].name} is converted into ${pair[0].currency}.`,
      relative.returnsAYear < 200 && ` One of them is not daily, so its risk is measured from ${whole(relative.returnsAYear)} returns a year.`,
    ),
  );
}

function performanceSections(pair, from, to) {
  const [first, last] = sharedSpan(pair, from, to);
  if (last === undefined) return wideSection("Performance", paragraph("They have no period in common."));
  const [start_date, end_date] = [first, last].map(isoDay);
  const { sides, relative } = comparePerformance(pair, first, last, Boolean(from));
  const isDaily = pair.every((side) => side.isDaily);
  const measures = [
    ["Series", "kind", String],
    ["Currency", "currency", String],
    ["Cumulative return", "totalReturn", percent],
    ["Annualized return", "annualizedReturn", percent],
    isDaily && ["Volatility", "volatility", percent],
    isDaily && ["Volatility from weeks", "volatilityFromWeeks", percent],
    isDaily && ["Volatility from months", "volatilityFromMonths", percent],
    ["Annual turnover at reviews", "annualTurnover", (value) => percent(value, 1)],
  ];
  const about = { first_id: pair[0].index_id, second_id: pair[1].index_id, start_date, end_date };
  const growth = (side) => {
    const levels = [...carriedForward(side.levels, first, last)].filter(([day]) => day === first || side.levels.has(day));
    return rebased(levels.map(([day, level]) => ({ date: isoDay(day), level })), start_date);
  };
  const traces = pair.map((side, at) => line(`${side.name} (${side.kind.toLowerCase()})`, growth(side), "level", PALETTE[at]));
  return [
    section(
      "Performance",
      measureTable("performance", measures, pair.map((side, at) => [side.name, { ...side, ...sides[at] }]), { about }),
      note(
        `Both from ${longDate(start_date)} to ${longDate(end_date)}.`,
        !isDaily && " With this many indexes the report has room only for month ends. The command indexbook compare uses every day, and gives the risk.",
      ),
    ),
    isDaily && relativeSection(pair, relative, about),
    wideSection("Growth of 100", timeChart("The growth of both", traces, AXES.level)),
  ];
}

function overlapSection(pair) {
  const held = pair.map((side) => holdingsOf(holderOf(side)));
  if (!held.every((own) => own.size)) return false;
  const title = `Holdings on ${longDate(LAST_DATE)}`;
  if (pair.some((side, at) => held[at].size < holdingCount(holderOf(side))))
    return wideSection(title, paragraph("They hold more than this report has room for. The command indexbook compare gives their overlap."));
  const list = [...new Set(held.flatMap((own) => [...own.keys()]))]
    .map((security_id) => ({ security_id, weights: held.map((own) => own.get(security_id) ?? 0) }))
    .map((row) => ({ ...row, gap: row.weights[0] - row.weights[1] }))
    .sort((one, other) => Math.abs(other.gap) - Math.abs(one.gap));
  const common = list.filter((row) => row.weights.every(Boolean));
  const weight = (side, at) => ({ ...column.percent(side.name, (row) => row.weights[at]), name: ["first", "second"][at] });
  const columns = [column.security(), column.difference("Difference", "gap"), pair.map(weight)];
  const about = { first_id: pair[0].index_id, second_id: pair[1].index_id, date: LAST_DATE };
  return wideSection(
    title,
    figures(
      ["Securities in common", whole(common.length), `Of ${whole(held[0].size)} and ${whole(held[1].size)}`],
      ["Overlap in weight", percent(sum(common.map((row) => Math.min(...row.weights))), 1), "The smaller of the two weights, added up"],
    ),
    table("holdings", withNames(list), columns, { most: 10, search: "Name or id", about }),
  );
}

function ruleDifferences(pair) {
  const rules = pair.map((side) => {
    const [own] = rows("rules", holderOf(side));
    const hedge = side.method === "hedged" ? [["hedge", `${percent(side.hedge_ratio, 0)} against ${side.currency}`]] : [];
    const ofParent = rows("parent_rules", side.method === "parent" ? side.index_id : side.parent_id).map((row) => [row.name, row.setting]);
    return new Map([...(own?.names.map((name, at) => [name, own.settings[at]]) ?? []), ...ofParent, ...hedge]);
  });
  if (!rules.every((own) => own.size) || rules[0].has("method") !== rules[1].has("method")) return false;
  const names = [...new Set(rules.flatMap((own) => [...own.keys()]))].filter((name) => rules[0].get(name) !== rules[1].get(name));
  const columns = [column.text("Rule", "rule"), pair.map((side, at) => column.text(side.name, (row) => rules[at].get(row.rule) ?? "Not set"))];
  const options = { isSortable: false, empty: "No rule differs.", about: { first_id: pair[0].index_id, second_id: pair[1].index_id } };
  return wideSection("Rules that differ", table("rules", names.map((rule) => ({ rule })), columns, options));
}

addPage({
  name: "compare",
  title: "Compare",
  isShown: COMPARABLE.length > 1,
  isFor: () => true,
  draw(firstId, secondId) {
    const find = (id, fallback) => named(COMPARABLE, "index_id", id, "index or series", fallback);
    const first = find(firstId, COMPARABLE[0]);
    const usual = COMPARABLE.find((side) => side.index_id === benchmarkOf(first)?.id) ?? COMPARABLE.find((side) => side !== first);
    const pair = [first, find(secondId, usual)].map(sideOf);
    const [from, to] = ["from", "to"].map((name) => choice(name, isDate, null));
    const [earliest, latest] = sharedSpan(pair).map(isoDay);
    const options = COMPARABLE.map((side) => [side.index_id, side.name]);
    const pick = (label, at) =>
      chooser(label, options, pair[at].index_id, (id) => addressOf(["compare", ...pair.map((side) => side.index_id).with(at, id)], { from, to }));
    nameTheView(`${pair[0].name} against ${pair[1].name}`);
    return [
      heading("Compare", `${viewName}.`),
      controls(
        ["First", "Second"].map(pick),
        returnTypeButtons(),
        [choiceDate("From", "from", from, earliest, latest), choiceDate("To", "to", to, earliest, latest)],
      ),
      mismatches(pair),
      grid(performanceSections(pair, from, to), overlapSection(pair), ruleDifferences(pair)),
    ];
  },
});
