// The limits that bind at a review.

const SIDES = { upper: "Upper limit", lower: "Lower limit", both: "Fixed" };
const LEVELS = { large_issuers: "Large issuers together" };
const levelName = (level) => LEVELS[level] ?? words(level);
const sideColumn = (title) => column.code(title, (row) => SIDES[row.side]);
const groupColumn = () => column.text("Group", (row) => (row.level === "large_issuers" ? LEVELS.large_issuers : row.group_name));

function optimizerLimits(review) {
  const limits = rows("min_vol_limits", review.index_id).filter(atReview(review));
  const name = ({ limit_type: type, group_name: group }) =>
    group === "All" ? words(type) : `${words(type)}: ${type === "factor" ? factorName(group) : group}`;
  const show = (value, row) => (row.limit_type === "factor" ? fixed(value) : percent(value));
  const figure = (title, key) => column.number(title, key, show);
  const columns = [
    column.text("Limit", name),
    sideColumn("Held at"),
    [figure("Index", "value"), figure("Parent", "parent_value")],
    [figure("Lower limit", "lower_bound"), figure("Upper limit", "upper_bound")],
  ];
  return [
    table("limits", limits, columns, { empty: "No limit binds." }),
    limits.some((row) => row.limit_type === "factor") && note("Factor exposures are in standard deviations."),
  ];
}

function ruleLimits(review) {
  const limits = rows("review_limits", review.index_id).filter(atReview(review));
  const columns = [
    groupColumn(),
    sideColumn("Held at"),
    column.percent("After the limits", "weight_after"),
    column.percent("Before the limits", "weight_before"),
    column.percent("Parent", "parent_weight"),
    column.text("Kind of group", (row) => levelName(row.level)),
  ];
  return [table("limits", limits, columns, { empty: "No limit binds.", most: 10 }), cutShort(limits.length, limits[0]?.total, "review_limits")];
}

const bindingLimits = (review) => (indexById(review.index_id).method === "min_vol" ? optimizerLimits : ruleLimits)(review);

/** The names of the countries or sectors whose limit binds, at one review or else at any. */
function boundGroups(id, dimension, review) {
  const limits = [...rows("min_vol_limits", id), ...rows("review_limits", id)].filter(review ? atReview(review) : Boolean);
  const bound = limits.filter((row) => (row.limit_type ?? row.level) === dimension);
  const countries = new Map([...SECURITIES.values()].map((row) => [row.country, row.country_name]));
  return new Set(bound.map((row) => (dimension === "country" && countries.get(row.group_id)) || row.group_name));
}
