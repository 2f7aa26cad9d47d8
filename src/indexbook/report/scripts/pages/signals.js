// Whether an index's score, and each part of it, has predicted the returns of the parent's members.

const KINDS = { rank_by: "Ranks the index", composite: "Composite", factor: "Factor", descriptor: "Descriptor" };
const FIFTHS = { 1: "Worst fifth", 2: "Second", 3: "Third", 4: "Fourth", 5: "Best fifth" };
const FEWEST_STANDARD_ERRORS = 2;

const signed = (digits) => (value) => withSign(fixed(value, digits));

function verdict({ t_statistic: t }) {
  if (t == null) return "Too few periods to tell";
  if (Math.abs(t) < FEWEST_STANDARD_ERRORS) return "Could be chance";
  return t > 0 ? "Higher returns followed" : "Lower returns followed";
}

function summarySection(signals) {
  const columns = [
    column.text("Signal", "title", (title, row) => link(title, addressOf(["signals", row.index_id, row.signal]))),
    [column.number("Mean rank IC", "mean_rank_ic", signed(3)), column.number("t-statistic", "t_statistic", signed(2))],
    [column.percent("Periods above 0", "positive_share", 0), column.whole("Periods", "period_count")],
    [column.percent("Best fifth", "best_annualized_return"), column.percent("Worst fifth", "worst_annualized_return")],
    column.difference("Best less worst", "annualized_spread"),
    [column.code("Kind", (row) => KINDS[row.signal_kind]), column.code("Reading", verdict)],
  ];
  return wideSection(
    "Every signal",
    table("signals", signals, columns),
    note("Over the complete periods. The fifths' returns are gross and annualized. They are equally weighted and pay no costs, so no fund would have earned them."),
  );
}

function periodSections(signal) {
  const periods = rows("signal_periods", signal.index_id).filter((row) => row.signal === signal.signal);
  const barsOf = (name, list, color) =>
    list.length > 0 && { type: "bar", name, x: list.map((row) => row.review_date), y: list.map((row) => row.rank_ic), marker: { color } };
  const [complete, open] = [true, false].map((state) => periods.filter((row) => row.is_complete === state));
  const traces = present([barsOf("Complete period", complete, NAVY), barsOf("Still open", open, GREY)]);
  const means = { type: "bar", name: "Mean return", x: Object.values(FIFTHS), y: Object.keys(FIFTHS).map((at) => signal.fifths?.[at]), marker: { color: NAVY } };
  const columns = [
    column.code("From the review of", "review_date"),
    column.code("To", "end_date", (date, row) => [date, " ", !row.is_complete && small("still open")]),
    column.number("Rank IC", "rank_ic", signed(3)),
    Object.entries(FIFTHS).map(([at, title]) => column.percent(title, (row) => row.fifths[at])),
    column.whole("Members", "member_count"),
  ];
  const empty = "The report has no room for this signal's periods. The tables signal_performance and signal_quantile_returns have them.";
  return [
    periods.length > 0 && section("Rank IC of each period", timeChart("Rank IC of each period", traces, AXES.ratio, { barmode: "relative" })),
    section(
      "Mean return of each fifth",
      chart("Mean return of each fifth", [means], { x: { type: "category" }, y: AXES.percent }),
      note("The mean over the complete periods, not annualized. If the signal works, the bars rise to the right."),
    ),
    wideSection("Every period", table("periods", periods.toReversed(), columns, { most: 10, empty, about: { signal: signal.signal } })),
  ];
}

addIndexPage({
  name: "signals",
  title: "Signals",
  isFor: (index) => GROUPS.get("signals").has(index.index_id),
  draw(index, id) {
    const signals = rows("signals", index.index_id);
    const signal = named(signals, "signal", id, "signal", signals[0]);
    const options = signals.map((row) => [row.signal, row.title]);
    nameTheView(`Signal test: ${signal.title}`);
    return [
      paragraph(
        "Does the score predict returns? At each full review, the parent's members are ranked by a signal, and then by their return up to the next review. ",
        "The rank IC (information coefficient) is the correlation of the two rankings. It is 1 for exactly the right order, and near 0 for a signal that knows nothing. ",
        "The best fifth is the one that the index prefers, so for volatility it has the lowest.",
      ),
      banner(
        "A t-statistic below 2 shows nothing: chance alone often gives as much. Trying many variants inflates the best one. ",
        "Of twenty signals that know nothing, one will usually be more than 2 from 0, so count every variant that you tried.",
      ),
      controls(chooser("Signal", options, signal.signal, (chosen) => addressOf(["signals", index.index_id, chosen]))),
      figures(
        ["Mean rank IC", signed(3)(signal.mean_rank_ic), `Over ${counted(signal.period_count, "complete period")}`],
        ["t-statistic", signed(2)(signal.t_statistic), verdict(signal)],
        ["Rank IC above 0", percent(signal.positive_share, 0), "Of those periods"],
        ["Best fifth less worst", signedPercent(signal.annualized_spread), "Annualized"],
      ),
      grid(periodSections(signal), signals.length > 1 && summarySection(signals)),
    ];
  },
});
