// What changed at one of an index's reviews, and why.

const CAUSES = {
  parent_deletion: "It left the parent.",
  exclusion: "It was excluded from the index.",
  merger: "It was taken over.",
  delisting: "It was delisted.",
};
const USES = { ranking: "ranks by", weighting: "weights by", screening: "screens on", scoring: "builds its score from", optimizing: "selects by" };

const ofReview = (name, review) => rows(name, review.index_id).filter(atReview(review));

function headlines(review) {
  const withExits = review.exits > 0 && `${percent(review.total_turnover, 1)} with ${counted(review.exits, "exit")} at that close`;
  const dates = [["Data up to", "data_date"], ["Announcement", "announcement_date"], ["Weights set at the prices of", "weights_date"], ["In effect from the close of", "review_date"]];
  const date = ([label, key]) => review[key] && el("div", {}, el("dt", {}, label), el("dd", {}, longDate(review[key])));
  return [
    figures(
      ["Constituents", whole(review.constituent_count), review.parent_count > 0 && `Of ${whole(review.parent_count)} in the parent`],
      ["Additions", whole(review.additions)],
      ["Deletions", whole(review.deletions)],
      ["One-way turnover", percent(review.one_way_turnover, 1), review.one_way_turnover == null ? "This is the first review" : withExits],
    ),
    el("dl", { class: "dates" }, dates.map(date)),
  ];
}

function changesSection(review, change, weightTitle) {
  const list = ofReview("changes", review).filter((row) => row.change === change);
  const columns = [column.security(), column.percent(weightTitle, "weight"), column.sentence("Why", "why")];
  const options = { most: 10, search: list.length > 15 && "Name or id", about: { status: review.status } };
  return wideSection(`${words(change)}s`, table(`${change}s`, withNames(list), columns, options), cutShort(list.length, review[`${change}s`], "review_changes"));
}

function departuresSection(title, name, list) {
  const acquirer = (row) => SECURITIES.get(row.related_security_id)?.name;
  const why = (row) => (row.cause === "merger" && acquirer(row) ? `It was taken over by ${acquirer(row)}.` : CAUSES[row.cause]);
  const columns = [column.security(), column.code("Last day", "date"), column.percent("Weight", "weight"), column.sentence("Why", why)];
  return wideSection(
    title,
    table(name, withNames(list), columns, { most: 10, empty: "Nothing left the index." }),
    list.length > 0 && note("These left at the close of their last day, and are not counted among a review's deletions."),
    cutShort(list.length, list[0]?.total, "index_events"),
  );
}

function reserveSection(review) {
  const list = withNames(ofReview("reserves", review));
  const columns = [column.security(), column.whole("Rank", "rank")];
  return list.length > 0 && section("Reserve list", table("reserve", list, columns), note("The best ranked eligible members that were not selected."));
}

function screensSection(review) {
  const list = ofReview("screens", review);
  const columns = [column.text("Screen", "screen_id"), column.whole("Members that fail", "failed"), column.whole("Of them constituents", "held")];
  return list.length > 0 && section("Screens", table("screens", list, columns));
}

function turnoverSection(reviews) {
  const barsOf = (name, status, color) => {
    const list = reviews.filter((row) => row.status === status && row.one_way_turnover != null);
    const [x, y] = [list.map((row) => row.review_date), list.map((row) => row.one_way_turnover)];
    return list.length > 0 && { type: "bar", name, x, y, marker: { color } };
  };
  const traces = present([barsOf("Final", "final", NAVY), barsOf("Pro forma", "pro_forma", GREY)]);
  const label = "One-way turnover at each review";
  return reviews.length > 2 && traces.length > 0 && section(label, timeChart(label, traces, AXES.percent, { barmode: "relative" }));
}

/** Its columns are the figures that the index's rules use, and no others. */
function rankingSection(review) {
  const list = withNames(ofReview("ranking", review));
  if (!list.length) return false;
  const fields = rows("ranking_columns", review.index_id);
  const own = { score: "composite_z", marginalrisk: "marginal_risk" };
  const figure = ({ field, title }) => {
    const key = own[field] ?? field.replace(/^(quality|value|momentum|volatility)z$/, "$1_z");
    if (key !== field) return column.number(title, key);
    const value = (row) => row.descriptors?.[field];
    return column.number(title, value, formatFor(list.map(value)));
  };
  const outcome = (row) => (row.is_selected ? (row.was_constituent ? "Kept" : "Added") : row.was_constituent ? "Deleted" : "Not selected");
  const isRanked = fields.some(({ uses }) => uses.includes("ranking"));
  if (!isRanked) list.sort((one, other) => other.weight - one.weight);
  const columns = [
    column.security(),
    isRanked && column.whole("Rank", "rank"),
    column.code("Outcome", outcome, (text) => tag(text, { Added: "good", Deleted: "bad" }[text])),
    column.percent("Weight", (row) => (row.is_selected ? row.weight : null)),
    fields.map(figure),
    column.sentence("Why", "why"),
  ];
  const used = Object.entries(USES).flatMap(([use, verb]) => {
    const titles = fields.filter(({ uses }) => uses.includes(use)).map(({ title }) => title.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()));
    return titles.length ? `It ${verb} ${listed(titles)}. ` : [];
  });
  const filters = [
    { name: "outcome", label: "Outcome", value: outcome },
    { name: "sector", label: "Sector", value: (row) => row.sector_name },
  ];
  return wideSection(
    "Every member of the parent",
    used.length > 0 && paragraph(used),
    table("ranking", list, columns, { search: "Name or id", filters, about: { status: review.status } }),
    cutShort(list.length, review.parent_count, "review_explanations"),
  );
}

function skippedReview(review, reviews) {
  const hasStarted = reviews.some((row) => !row.is_skipped && row.review_date < review.review_date);
  const limits = review.conflicting_limits?.split("|").map((name) => name.replaceAll("_", " "));
  const cause = review.solver_status === "no_history" ? "there was too little price history to forecast risk" : "no portfolio met all of the index's limits";
  return paragraph(
    `This review ${review.status === "final" ? "was" : "would be"} skipped, because ${cause}.`,
    limits && ` The limits at fault are those on ${listed(limits)}.`,
    hasStarted ? " The index kept its holdings. " : " The index had not started. ",
    link("See the finding", addressOf(["quality"], { "findings.check": "min_vol_review_skipped" })),
  );
}

addIndexPage({
  name: "review",
  title: "Reviews",
  isFor: (index) => reviewsOf(holderOf(index)).length > 0,
  draw(index, day) {
    const reviews = reviewsOf(holderOf(index));
    const [review, choosing] = chooseReview("review", index, reviews, day);
    if (review.is_skipped) return [choosing, skippedReview(review, reviews)];
    const held = reviews.filter((row) => !row.is_skipped);
    const since = review === held.at(-1) ? rows("departures", review.index_id).filter((row) => !row.review_date) : [];
    return [
      choosing,
      headlines(review),
      grid(
        [changesSection(review, "addition", "New weight"), changesSection(review, "deletion", "Weight before")],
        review !== held[0] && departuresSection("Left since the review before", "departures", ofReview("departures", review)),
        since.length > 0 && departuresSection("Left since this review", "later_departures", since),
        wideSection("Limits that bind", bindingLimits(review)),
        [reserveSection(review), screensSection(review), turnoverSection(held)],
        rankingSection(review),
      ),
      review !== held.at(-1) && note("Only the latest review lists every member of the parent. For this one, use indexbook explain with --review."),
    ];
  },
});
