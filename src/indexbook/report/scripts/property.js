// Property prices: what sales say, against what valuers say.

const PROPERTY_MARKETS = DATA.tables.property_levels.groups.map(([id]) => id);

const marketName = (id) => (/^[A-Z]{2}$/.test(id) ? new Intl.DisplayNames("en", { type: "region" }).of(id) : id);

function marketSection(id) {
  const levels = rows("property_levels", id);
  if (levels.every((row) => row.vbi == null))
    return section(marketName(id), note("Every figure is suppressed, or has no sample."));
  const traces = [
    line("Valuation-based (VBI)", levels, "vbi", GREY),
    line("Transaction-linked (TLI)", levels, "tli", NAVY),
  ];
  const hasTli = levels.some((row) => row.tli != null);
  return section(
    marketName(id),
    timeChart(traces, [",.0f", ",.1f"], { showlegend: true }),
    !hasTli && note("There are too few sales for a TLI."),
  );
}

function propertyPage() {
  const volatility = rows("property_volatility").map((row) => ({ ...row, category: marketName(row.market_id) }));
  return [
    ...heading(
      "Property prices",
      "Valuations are plentiful, but smooth and late. The transaction-linked indicator corrects them by what sales fetched. " +
        "After a gap, where figures are suppressed, a level starts again from 100.",
    ),
    grid(
      section(
        "Volatility, a year",
        barChart(
          volatility,
          [
            ["TLI", "tli_volatility", NAVY],
            ["VBI", "vbi_volatility", GREY],
          ],
          [".0%", ".1%"],
        ),
      ),
      section(
        "Volatility and smoothing",
        table(volatility, [
          ["Market", (row) => row.category, "text"],
          ["TLI", (row) => percent(row.tli_volatility, 1)],
          ["VBI", (row) => percent(row.vbi_volatility, 1)],
          ["TLI, 10 years", (row) => percent(row.ten_year_tli_volatility, 1)],
          ["VBI, 10 years", (row) => percent(row.ten_year_vbi_volatility, 1)],
          ["TLI autocorr.", (row) => fixed(row.tli_autocorrelation)],
          ["VBI autocorr.", (row) => fixed(row.vbi_autocorrelation)],
        ]),
        note("A high autocorrelation of quarterly growth is the mark of smoothing."),
      ),
      ...PROPERTY_MARKETS.map(marketSection),
    ),
  ];
}
