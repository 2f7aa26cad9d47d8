// The first page: every index at a glance.

const SPANS = Object.keys(PERIODS).filter((period) => rows("performance").some((row) => row.period === period));
const MOST_LINES = 300;
const MOST_POINTS = 300;

/** Each index's return less its parent's, the best first. Those that are too young to annualize go last. */
function againstParents(all, period) {
  const list = all
    .filter(({ index }) => index.method !== "derived")
    .map(({ index, performance }) => ({ ...performance(period), benchmark: benchmarkOf(index)?.name }))
    .filter((row) => row.parent_total_return != null)
    .map((row) => {
      const kind = isAnnualized(row) ? "annualized" : "total";
      const [own, parents] = [row[`${kind}_return`], row[`parent_${kind}_return`]];
      return { ...row, own, parents, lead: difference(own, parents) };
    });
  return list.sort((one, other) => isAnnualized(other) - isAnnualized(one) || other.lead - one.lead);
}

function spanName(list, period) {
  const span = { inception: "since each index's start", ytd: "in the year to date" }[period] ?? `over ${PERIODS[period]}`;
  return `${list.some(isAnnualized) ? "annualized" : "cumulative"}, ${span}`;
}

function headlines(list, period) {
  const alike = list.filter((row) => isAnnualized(row) === isAnnualized(list[0]));
  const figure = (label, row) => [label, signedPercent(row.lead), [indexLink(row.index_id), `, ${spanName(alike, period)}`]];
  const warnings = sum(rows("finding_counts", "warning").map((row) => row.count));
  const open = rows("breaches").filter((row) => row.is_open).length;
  return figures(
    alike.length > 0 && figure(alike.length > 1 ? "Best against its parent" : "Against its parent", alike[0]),
    alike.length > 1 && figure("Worst against its parent", alike.at(-1)),
    ["Warnings about the data", whole(warnings), link("See the findings", addressOf(["quality"]))],
    keysOf("breaches").length > 0 && ["Open limit breaches", whole(open), link("See the breaches", addressOf(["breaches"]))],
  );
}

function againstSection(list, period, all) {
  const isMixed = list.some(isAnnualized) && !list.every(isAnnualized);
  const mark = (text) => (value, row) => [text(value), isMixed && !isAnnualized(row) && small(" cumulative")];
  const absent = all
    .map(({ index }) => index)
    .filter((index) => index.method !== "derived" && benchmarkOf(index) && !list.some((row) => row.index_id === index.index_id));
  const columns = [
    column.index(),
    column.number("Difference", "lead", mark(signedPercent)),
    [column.number("Return", "own", mark(percent)), column.number("Parent's return", "parents", mark(percent))],
    column.number("Volatility", "annualized_volatility", (value, row) => [percent(value), " ", small(unlessDaily(row))]),
    column.percent("Parent's volatility", "parent_annualized_volatility"),
    [column.percent("Tracking error", "tracking_error"), column.number("Information ratio", "information_ratio")],
    [column.code("From", "start_date"), column.text("Parent", "benchmark")],
  ];
  return wideSection(
    "Against the parent",
    table("against", list, columns, { empty: "No index has a parent and levels for this period." }),
    list.length > 0 &&
      note(
        `Returns are ${spanName(list, period)}. The parent's are for the same days, in the same currency.`,
        distinct(list, "start_date").length > 1 && " Rows that start on different days do not compare well.",
        isMixed && " An index that is less than a year old shows its cumulative return.",
        absent.length > 0 && ` Levels do not cover this period for ${someOf(absent.map((index) => index.name))}.`,
      ),
  );
}

function returnsSection(all) {
  const list = all.map(({ index, basis, performance }) => ({
    index_id: index.index_id,
    date: performance("inception").end_date,
    ...basis,
    level: rows("levels", index.index_id).find((row) => row.role === "index" && isOn(basis)(row))?.last_level,
    performance,
  }));
  const periodColumn = (title, period, key) => {
    const value = (row) => row.performance(period)[key];
    return list.some((row) => value(row) != null) && column.percent(title, value);
  };
  const ended = (row) => row.date < LAST_DATE && `to ${row.date}`;
  const name = { ...column.index(), show: (_, row) => [indexLink(row.index_id), " ", small(ended(row))] };
  const columns = [
    name,
    ["1m", "3m", "ytd", "1y"].map((period) => periodColumn(PERIODS[period], period, "total_return")),
    ["3y", "5y", "10y"].map((period) => periodColumn(`${PERIODS[period]}, annualized`, period, "annualized_return")),
    column.number("Level", "level"),
    column.code("Series", (row) => `${RETURN_TYPES[row.return_type]}, ${row.currency === "LOCAL" ? "local" : row.currency}`),
  ];
  return wideSection("Returns", table("returns", list, columns, { search: list.length > 30 && "Name" }));
}

/** The indexes that are in colour where a chart has too many to tell apart. */
function highlighted(against) {
  const picked = choice("highlight", INDEXES.map((index) => index.index_id), "");
  return [picked, ...[...against.slice(0, 4), ...against.slice(-4)].map((row) => row.index_id)];
}

/** Says which series it is, unless that is the one that was chosen. */
function seriesName(index, { return_type, currency }) {
  const isOdd = return_type !== chosenReturnType() || currency !== (chosenCurrency() ?? BASE_CURRENCY);
  return index.name + (isOdd ? ` (${return_type}, ${currencyName(currency)})` : "");
}

/** An index has the same look in both charts. Null is pale. */
function lookOfIndex(index, marked) {
  const family = INDEXES.filter((each) => INDEXES.length <= MOST_LOOKS || marked.includes(each.index_id));
  return family.includes(index) ? lookOf(index, family) : null;
}

function riskSection(all, period, marked) {
  const measured = all.map(({ index, performance }) => ({ index, ...performance(period) })).filter((row) => row.annualized_volatility != null);
  const key = measured.some(isAnnualized) ? "annualized_return" : "total_return";
  const list = measured.filter((row) => key === "total_return" || isAnnualized(row));
  if (list.length < 2) return false;
  const points = (own, name, marker) => ({
    name,
    mode: "markers",
    x: own.map((row) => row.annualized_volatility),
    y: own.map((row) => row[key]),
    text: own.map((row) => plain(seriesName(row.index, row))),
    hovertemplate: "%{text}<br>Return %{y:.2%}, volatility %{x:.2%}<extra></extra>",
    marker,
  });
  const others = list.filter((row) => !lookOfIndex(row.index, marked));
  const coloured = list.filter((row) => !others.includes(row)).map((row) => {
    const { color, dash } = lookOfIndex(row.index, marked);
    return points([row], seriesName(row.index, row), { color, size: 11, symbol: dash === "solid" ? "circle" : "diamond" });
  });
  const traces = present([others.length > 0 && points(others, counted(others.length, "other"), { color: PALE, size: 8, symbol: "circle" }), coloured]);
  const [x, y] = ["Volatility", "Return"].map((text) => ({ ...AXES.percent, title: { text } }));
  const absent = all.filter(({ index }) => !list.some((row) => row.index === index));
  return wideSection(
    "Return against risk",
    chart("Return against risk", traces, { x, y, height: 380, hovermode: "closest" }),
    note(
      `Returns are ${spanName(list, period)}. Higher and further left is better.`,
      distinct(list, "start_date").length > 1 && " Indexes that start on different days do not compare well, so choose a period that all cover.",
      absent.length > 0 && ` The history is too short for ${someOf(absent.map(({ index }) => index.name))}.`,
    ),
  );
}

function growthSection(all, period, marked) {
  const starts = all.map(({ performance }) => performance(period).start_date).filter(Boolean).sort();
  const start = period === "inception" ? starts.at(-1) : starts[starts.length >> 1];
  const candidates = all.filter(({ index }, at) => at < MOST_LINES || marked.includes(index.index_id));
  const series = candidates.flatMap(({ index, basis, performance }) => {
    const levels = levelsOf(index.index_id, basis) ?? levelsOf(index.index_id, { ...basis, currency: index.currency });
    const points = performance(period).start_date <= start ? rebased(levels.points, start) : [];
    const step = Math.ceil(points.length / MOST_POINTS);
    const thinned = points.filter((_, at) => at % step === 0 || at === points.length - 1);
    if (points.length < 2) return [];
    const each = { index, name: seriesName(index, levels), isDaily: levels.is_daily, look: lookOfIndex(index, marked) };
    return [{ ...each, points: thinned.map(({ date, level }) => ({ date, value: level })) }];
  });
  if (!series.length) return false;
  const absent = candidates.filter(({ index }) => !series.some((each) => each.index === index));
  const options = [["", "The best and the worst"], ...series.map(({ index }) => [index.index_id, index.name])];
  const isCrowded = INDEXES.length > MOST_LOOKS;
  return wideSection(
    "Growth of 100",
    isCrowded && controls(choiceList("Highlight", "highlight", options, marked[0])),
    manyLines("The growth of every index", series, AXES.level, { height: 420 }),
    note(
      series.every((each) => each.isDaily)
        ? `Each starts from 100 on ${longDate(start)}${period === "inception" ? ", the first day on which all have a level" : ""}.`
        : `Each starts from 100 at its first month end on or after ${longDate(start)}.`,
      isCrowded && " The four best and the four worst against their parents are in colour.",
      absent.length > 0 && ` Levels do not cover this period for ${someOf(absent.map(({ index }) => index.name))}.`,
      candidates.length < all.length && ` The chart has room for ${whole(candidates.length)} of ${whole(all.length)} indexes.`,
    ),
  );
}

function reviewsSection() {
  const latest = INDEXES.flatMap((index) => reviewsOf(index.index_id).slice(-1));
  const columns = [
    [column.index("review"), column.code("Review", "review_date"), column.reviewStatus()],
    [column.whole("Constituents", "constituent_count"), column.whole("Additions", "additions")],
    [column.whole("Deletions", "deletions"), column.percent("One-way turnover", "one_way_turnover", 1)],
  ];
  return latest.length > 0 && wideSection("Latest reviews", table("reviews", latest, columns));
}

function parentsSection() {
  const latest = keysOf("parent_reviews").map((id) => ({ index_id: id, ...rows("parent_reviews", id).at(-1) }));
  const counts = ["members", "additions", "deletions", "eligible", "candidates"].map((key) => column.whole(words(key), key));
  const columns = [column.index("selection"), column.code("Review", "review_date"), column.reviewStatus(), counts];
  return latest.length > 0 && wideSection("Parents built by rule", table("parents", latest, columns));
}

function derivedSection() {
  const columns = [
    column.index("derivation"),
    column.text("Underlying", (row) => nameOf(row.underlying_index_id), (_, row) => indexLink(row.underlying_index_id)),
    column.sentence("How it is derived", (row) => `${RETURN_TYPES[row.only_return_type]} return, ${derivation(row)}.`),
  ];
  const list = INDEXES.filter((index) => index.method === "derived");
  return list.length > 0 && wideSection("Derived indexes", table("derived", list, columns));
}

addPage({
  name: "overview",
  title: "Indexes",
  isShown: INDEXES.length > 0,
  draw() {
    const period = choice("period", SPANS, "inception");
    const all = INDEXES.map((index) => ({ index, basis: basisOf(index), performance: performanceOf(index) }));
    const against = againstParents(all, period);
    const periods = SPANS.map((each) => [each, PERIODS[each]]);
    return [
      heading("Indexes", LAST_DATE ? `How each index has done, to ${longDate(LAST_DATE)}.` : "No index has levels yet."),
      controls(returnTypeButtons(), currencyList(INDEXES), SPANS.length > 0 && choiceList("Period", "period", periods, period)),
      headlines(against, period),
      grid(
        againstSection(against, period, all),
        [growthSection, riskSection].map((each) => each(all, period, highlighted(against))),
        returnsSection(all),
        [reviewsSection(), parentsSection(), derivedSection()],
      ),
    ];
  },
});
