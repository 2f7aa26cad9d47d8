// Property prices: what sales say, against what valuers say.

const WITHHELD = {
  too_few_sales: "there are too few sales",
  sales_too_alike: "the sales are too alike to fit a line",
  no_lagged_valuations: "there are no earlier valuations to compare with",
  implausible_premium: "the fitted premium is implausible",
  too_few_assets: "too few assets would let one be recognized",
  too_few_contributors: "too few contributors would let one be recognized",
  dominant_contributor: "one contributor owns too much of the sample",
  complementary: "it would reveal another figure that is confidential",
  suppressed_country: "it would reveal a country's confidential figure",
  no_market_size: "its countries have no market size",
  no_country_growth: "none of its countries has a figure",
};

const marketName = (id) => (/^[A-Z]{2}$/.test(id) ? new Intl.DisplayNames("en", { type: "region" }).of(id) : id);

/** A sentence for each reason, with the quarters that it stands for. */
function withheldNotes(levels, name, key) {
  return distinct(levels, key).filter(Boolean).map((reason) => {
    const count = levels.filter((row) => row[key] === reason).length;
    return `The ${name} is withheld in ${counted(count, "quarter")}, because ${WITHHELD[reason] ?? `of ${reason.replaceAll("_", " ")}`}. `;
  });
}

function marketSection(id) {
  const levels = rows("property_levels", id);
  // A level between two withheld quarters has no line to stand on.
  const dots = { mode: "lines+markers", marker: { size: 3 } };
  const traces = [line("Valuation-based (VBI)", levels, "vbi", GREY, dots), line("Transaction-linked (TLI)", levels, "tli", NAVY, dots)];
  const notes = [...withheldNotes(levels, "TLI", "tli_withheld"), ...withheldNotes(levels, "VBI", "vbi_withheld")];
  return section(
    marketName(id),
    levels.some((row) => row.vbi != null) ? timeChart(`Property prices in ${marketName(id)}`, traces, AXES.level, { height: 240 }) : paragraph("No level is published."),
    notes.length > 0 && note(notes),
  );
}

function volatilitySection() {
  const list = rows("property_volatility");
  const largest = Math.max(...list.flatMap((row) => [row.tli_volatility, row.vbi_volatility]));
  const pair = (title, key, kind) => ["tli", "vbi"].map((name) => kind(title(name.toUpperCase()), key(name)));
  const share = (title, key) => column.percent(title, key, 1);
  const columns = [
    column.text("Market", (row) => marketName(row.market_id)),
    column.picture((row) => bars([[row.tli_volatility, NAVY], [row.vbi_volatility, GREY]], largest)),
    pair((name) => `${name} volatility`, (name) => `${name}_volatility`, share),
    list.some((row) => row.ten_year_vbi_volatility != null) && pair((name) => `${name}, last 10 years`, (name) => `ten_year_${name}_volatility`, share),
    pair((name) => `${name} autocorrelation`, (name) => `${name}_autocorrelation`, column.number),
    column.whole("Quarters", "quarters"),
  ];
  return wideSection(
    "Volatility and smoothing",
    table("volatility", list, columns, { empty: "No market has both indicators for long enough." }),
    list.length > 0 && note("Volatility is annualized. When one quarter's growth resembles the last, the autocorrelation is high, which is a sign of smoothing."),
  );
}

addPage({
  name: "property",
  title: "Property",
  isShown: keysOf("property_levels").length > 0,
  draw: () => [
    heading(
      "Property prices",
      "Valuations are plentiful, but they are smooth and late. The transaction-linked indicator (TLI) corrects the valuation-based ",
      "index (VBI) by what sales fetched. After a quarter that is withheld, a level may start again from 100.",
    ),
    grid(volatilitySection(), keysOf("property_levels").map(marketSection)),
  ],
});
