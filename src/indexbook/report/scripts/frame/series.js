// Levels and performance, in the chosen return type and currency.

const RETURN_TYPES = { price: "Price", gross: "Gross", net: "Net" };
const PERIODS = {
  "1m": "1 month",
  "3m": "3 months",
  ytd: "Year to date",
  "1y": "1 year",
  "3y": "3 years",
  "5y": "5 years",
  "10y": "10 years",
  inception: "Since start",
};

const currenciesOf = (index) => distinct(rows("performance", index.index_id), "currency");
const currencyName = (currency) => (currency === "LOCAL" ? "local currencies" : currency);

/** Local terms say nothing new of a market that has only the base currency. */
const HAS_FOREIGN_SECURITIES = [...SECURITIES.values()].some((row) => row.quote_currency !== BASE_CURRENCY);
const otherCurrencies = (indexes) =>
  [...new Set(indexes.flatMap((index) => currenciesOf(index).filter((each) => each !== index.currency)))].filter(
    (currency) => currency !== "LOCAL" || HAS_FOREIGN_SECURITIES,
  );
const CURRENCIES = otherCurrencies(INDEXES).sort();

const chosenReturnType = () => choice("return", Object.keys(RETURN_TYPES), "gross");
const chosenCurrency = () => choice("currency", CURRENCIES, null);

/** The return type and currency that an index is shown in: the chosen ones where it has them, or else its own. */
function basisOf(index) {
  const currency = chosenCurrency();
  return {
    return_type: index.only_return_type ?? chosenReturnType(),
    currency: currency && currenciesOf(index).includes(currency) ? currency : index.currency,
  };
}

const basisName = ({ return_type, currency }) => `${RETURN_TYPES[return_type]} return in ${currencyName(currency)}`;
const isOn = (basis) => (row) => row.return_type === basis.return_type && row.currency === basis.currency;

const returnTypeButtons = () => choiceButtons("Return type", "return", Object.entries(RETURN_TYPES), chosenReturnType());

/** Offered only where one of the indexes has another currency. */
function currencyList(indexes) {
  const own = distinct(indexes, "currency");
  const others = otherCurrencies(indexes).sort();
  const options = [["", own.length > 1 ? "Each index's own" : own[0]], ...others.map((each) => [each, words(currencyName(each))])];
  const chosen = others.includes(chosenCurrency()) ? chosenCurrency() : "";
  return others.length > 0 && choiceList("Currency", "currency", options, chosen);
}

/** An index's rows of index_performance and index_returns, by period. A period that it lacks gives an empty row. */
function performanceOf(index, basis = basisOf(index)) {
  const all = [...rows("returns", index.index_id), ...rows("performance", index.index_id)].filter(isOn(basis));
  return (period) => all.find((row) => row.period === period) ?? {};
}

/** Nothing is annualized over less than a year. */
const isAnnualized = (row) => row.is_under_a_year === false && row.period !== "ytd";
const annualized = (key) => (row) => (isAnnualized(row) ? row[key] : null);

/** Names the returns that a row's risk figures are from, unless they are daily. */
const unlessDaily = (row) => ((row.return_frequency ?? "daily") === "daily" ? null : `${words(row.return_frequency)} returns`);

/** A row of the query `levels`, with its `points` of date and level, or null. */
function levelsOf(id, basis, role = "index") {
  const series = rows("levels", id).find((row) => row.role === role && (role === "external" || isOn(basis)(row)));
  if (!series) return null;
  let [day, log] = [0, 0];
  const points = series.day_steps.map((step, at) => {
    const level = Math.exp((log += series.log_steps[at]) / 1e8);
    return { date: isoDay((day += step)), level: level < 1e-9 ? 0 : level };
  });
  return { ...series, points };
}

/** The points from a day on, scaled to start at `base`. */
function rebased(points, from, base = 100) {
  const shown = points.filter((point) => point.date >= from);
  return shown[0]?.level ? shown.map(({ date, level }) => ({ date, level: (base * level) / shown[0].level })) : [];
}
