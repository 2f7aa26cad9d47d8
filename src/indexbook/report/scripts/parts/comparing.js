// The performance of any two series over any span, as in results/figures.py. The tests hold it to `indexbook compare`.
// Days are counted from 1970, which began on a Thursday.

/** From one year's last business day to the next can be as little as 52 weeks. */
const SHORTEST_YEAR = 364;
/** Returns a year, and the mean step in business days that counts as that frequency. */
const FREQUENCIES = [[52, 4.5, 5.5], [12, 19, 24], [4, 60, 70]];
const FRIDAY = 4;

const weekday = (day) => (((day + 3) % 7) + 7) % 7;
const onOrBefore = (day) => day - Math.max(0, weekday(day) - FRIDAY);
const endsAMonth = (day) => isoDay(day + (weekday(day) === FRIDAY ? 3 : 1)).slice(0, 7) !== isoDay(day).slice(0, 7);
const mean = (values) => sum(values) / values.length;

function covariance(one, other) {
  const [a, b] = [mean(one), mean(other)];
  return sum(one.map((value, at) => (value - a) * (other[at] - b))) / (one.length - 1);
}

/** A level for each business day. An external series has none on its holidays. */
function carriedForward(levels, first, last) {
  let level = levels.get([...levels.keys()].findLast((day) => day <= first));
  const days = Array.from({ length: last - first + 1 }, (_, at) => first + at).filter((day) => weekday(day) <= FRIDAY);
  return new Map(days.map((day) => [day, (level = levels.get(day) ?? level)]));
}

/** The figures from the returns between these closes. A step from a level of 0 has no return. */
function sampling(days, perYear) {
  const returns = (...series) => {
    const steps = days.slice(1).map((day, at) => [days[at], day]).filter(([start]) => series.every((levels) => levels.get(start) > 0));
    return series.map((levels) => steps.map(([start, end]) => levels.get(end) / levels.get(start) - 1));
  };
  const deviation = (values) => (values.length > 1 ? Math.sqrt(perYear * covariance(values, values)) : null);
  const geometricMean = (values) => Math.expm1(mean(values.map(Math.log1p)));
  const ofBoth = (figure) => (levels, benchmark, sign) => figure(...returns(levels, benchmark), sign);
  return {
    perYear,
    volatility: (levels) => deviation(...returns(levels)),
    trackingError: ofBoth((own, theirs) => deviation(own.map((value, at) => value - theirs[at]))),
    beta: ofBoth((own, theirs) => (own.length > 1 && covariance(theirs, theirs) > 1e-20 ? covariance(own, theirs) / covariance(theirs, theirs) : null)),
    capture: ofBoth((own, theirs, sign) => {
      const chosen = [own, theirs].map((side) => side.filter((_, at) => theirs[at] * sign > 0));
      return chosen[0].length ? geometricMean(chosen[0]) / geometricMean(chosen[1]) : null;
    }),
  };
}

/** From one new level to the next, by weeks, and by months. The last two are empty for a series that is slower. */
function samplings(days, sides) {
  const places = days.flatMap((day, at) => (sides.every((side) => side.levels.has(day) && !side.carried.has(day)) ? [at] : []));
  const step = places.length > 1 ? (places.at(-1) - places[0]) / (places.length - 1) : 1;
  const [usual] = FREQUENCIES.find(([, low, high]) => low <= step && step <= high) ?? [];
  return [
    sampling(places.map((at) => days[at]), usual ?? DATA.manifest.variables.business_days_per_year / step),
    sampling(step < 1.1 || usual === 52 ? days.filter((day) => weekday(day) === FRIDAY) : [], 52),
    sampling(usual === 4 ? [] : days.filter(endsAMonth), 12),
  ];
}

/** A start that was chosen to be that of the period 1y, 3y, 5y or 10y gives that many years. Under a year is null. */
function yearsBetween(first, last, isChosen) {
  const [year, month, day] = isoDay(last).replace("-02-29", "-02-28").split("-").map(Number);
  const exact = isChosen && [1, 3, 5, 10].find((years) => first === onOrBefore(Date.UTC(year - years, month - 1, day) / 864e5));
  return last - first < SHORTEST_YEAR ? null : exact || (last - first) / 365.25;
}

/** In another currency, or null where a rate is missing. Rates are quoted per unit of the base currency. */
function converted(levels, from, to) {
  if (from === to) return levels;
  const [old, wanted] = [from, to].map((currency) => {
    const [series] = rows("exchange_rates", currency);
    const rates = new Map(series?.days.map((day, at) => [day, series.rates[at]]));
    return (day) => (currency === BASE_CURRENCY ? 1 : rates.get(day));
  });
  const result = new Map([...levels].map(([day, level]) => [day, (level * wanted(day)) / old(day)]));
  return [...result.values()].some(Number.isNaN) ? null : result;
}

/** Each side has its `levels` by day, and the days on which they are only `carried` from a slower series.
 * `relative` has the first's figures against the second, or is null where the second cannot be converted. */
function comparePerformance(pair, first, last, isChosen) {
  const levels = pair.map((side) => carriedForward(side.levels, first, last));
  const [days, years] = [[...levels[0].keys()], yearsBetween(first, last, isChosen)];
  const sides = pair.map((side, at) => {
    const growth = levels[at].get(last) / levels[at].get(first);
    const reviews = rows("reviews", holderOf(side)).filter((row) => row.status === "final");
    const within = reviews.filter((row) => row.review_date > isoDay(first) && row.review_date <= isoDay(last));
    const areAllKnown = reviews.length > 0 && isoDay(first) >= (STARTS.get(holderOf(side)) ?? "");
    const [volatility, volatilityFromWeeks, volatilityFromMonths] = samplings(days, [side]).map((each) => each.volatility(levels[at]));
    return {
      totalReturn: growth - 1,
      annualizedReturn: years && growth ** (1 / years) - 1,
      annualTurnover: years && areAllKnown ? sum(within.map((row) => row.one_way_turnover)) / years : null,
      ...{ volatility, volatilityFromWeeks, volatilityFromMonths },
    };
  });
  const both = [levels[0], converted(levels[1], pair[1].currency, pair[0].currency)];
  const [steps, weeks, months] = samplings(days, pair);
  const relative = both[1] && {
    returnsAYear: steps.perYear,
    trackingError: steps.trackingError(...both),
    beta: steps.beta(...both),
    betaFromWeeks: weeks.beta(...both),
    betaFromMonths: months.beta(...both),
    upsideCapture: months.capture(...both, 1),
    downsideCapture: months.capture(...both, -1),
  };
  return { sides, relative };
}
