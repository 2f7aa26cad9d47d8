// An estimate of what an index's reviews cost a fund, and of how large the fund can be.

const FUND = DATA.manifest.variables;
const basisPoints = (value) => (value == null ? null : 1e4 * value);
const inBasisPoints = (value) => (value == null ? MISSING : `${fixed(1e4 * value, 1)} bp`);

function costSections(list, currency) {
  const final = list.filter((row) => row.status === "final" && !row.isFirst).map((row) => ({ ...row, date: row.review_date }));
  const barsOf = (name, key, color) => ({ type: "bar", name, x: final.map((row) => row.date), y: final.map((row) => basisPoints(row[key])), marker: { color } });
  const costs = [barsOf("Spread and fees", "spread_cost", GREY), barsOf("Market impact", "impact_cost", NAVY)];
  const capacity = [line("Capacity", final, "capacity", NAVY, { mode: "lines+markers", marker: { size: 5 } })];
  const hasCapacity = final.some((row) => row.capacity != null);
  const which = "The final reviews, without the first purchase.";
  return (
    final.length > 1 && [
      (hasCapacity ? section : wideSection)("Estimated cost of each review", timeChart("Estimated cost", costs, AXES.ratio, { barmode: "stack" }), note(`In basis points of the fund. ${which}`)),
      hasCapacity &&
        section("Estimated capacity", timeChart("Estimated capacity", capacity, { ...AXES.amount, rangemode: "tozero" }), note(`In ${currency}. ${which}`)),
    ]
  );
}

function costTable(list, currency) {
  const points = (title, key) => column.number(`${title}, bp`, (row) => basisPoints(row[key]), (value) => fixed(value, 1));
  const remark = (row) => small(present([reviewMarks(row), row.isFirst && "first purchase"]).join(", "));
  const columns = [
    column.text("Review", "review_date", (date, row) => [link(date, addressOf(["review", row.index_id, date])), " ", remark(row)]),
    [points("Cost", "cost"), points("Spread and fees", "spread_cost"), points("Market impact", "impact_cost")],
    column.percent("Bought and sold", "traded_weight", 1),
    list.some((row) => row.days_to_trade != null) && [
      [column.number(`Capacity, ${currency}`, "capacity", amount), column.number("Days to trade", "days_to_trade")],
      column.text("Slowest trade", (row) => SECURITIES.get(row.slowest_security_id)?.name ?? row.slowest_security_id),
    ],
    column.percent("Not measured", "unmeasured_share", 0),
  ];
  return table("costs", list.toReversed(), columns, { most: 10, about: { status: null, currency } });
}

addIndexPage({
  name: "costs",
  title: "Costs",
  isFor: (index) => GROUPS.get("costs").has(index.index_id),
  draw(index) {
    const { index_id: id, currency } = index;
    const reviews = reviewsOf(id);
    const list = rows("costs", id).map((row, at) => ({ ...reviews.find(atReview(row)), ...row, isFirst: at === 0 && !STARTS.has(id) }));
    const latest = list.findLast((row) => row.status === "final") ?? list.at(-1);
    const all = performanceOf(index, { return_type: "gross", currency })("inception");
    const money = (value) => (value == null ? MISSING : `${currency} ${amount(value)}`);
    nameTheView("Estimated costs and capacity");
    return [
      paragraph(
        `These figures are an estimate from a simple model, which knows no real spreads. The fund has ${money(FUND.fund_size)}. `,
        `It pays ${fixed(FUND.cost_bps, 1)} basis points (bp) on all that it buys and sells, plus a market impact that grows with the trade's size and the stock's volatility. `,
        `Capacity is the largest fund that could do every trade in ${counted(FUND.capacity_days, "day")}, taking ${percent(FUND.participation, 0)} of each day's traded value.`,
      ),
      latest.unmeasured_share >= 0.005 &&
        banner(
          `At the review of ${reviewName(latest)}, ${percent(latest.unmeasured_share, 0)} of the trading has no traded value or no volatility. `,
          "That part pays only spread and fees, and is left out of days and capacity. So the cost is too low, and any capacity too high. Traded values need the column volume in prices.",
        ),
      figures(
        isAnnualized(all) && ["Estimated cost a year", inBasisPoints(all.annual_cost), "Since start, without the first purchase"],
        ["Estimated cost of the review", inBasisPoints(latest.cost), reviewName(latest)],
        ["Estimated capacity", money(latest.capacity), latest.capacity == null ? "No trade could be measured" : "At that review"],
        latest.days_to_trade != null && ["Days for the slowest trade", fixed(latest.days_to_trade), SECURITIES.get(latest.slowest_security_id)?.name],
      ),
      grid(costSections(list, currency), wideSection("Every review", costTable(list, currency), note("No index level is reduced by these costs."))),
    ];
  },
});
