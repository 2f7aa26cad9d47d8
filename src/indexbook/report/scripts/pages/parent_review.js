// What changed at a review of a parent that is built by rule, and why.

function decisionsTable(name, list, review, more) {
  const columns = [
    column.security(),
    column.whole("Rank", "rank"),
    more.outcome,
    column.number(`Float market value, ${BASE_CURRENCY}`, "market_value", amount),
    column.number(`Company's full value, ${BASE_CURRENCY}`, "issuer_value", amount),
    column.sentence("Why", "why"),
  ];
  return table(name, withNames(list), columns, { about: { status: review.status }, search: list.length > 15 && "Name or id", ...more });
}

function changesSection(review, decisions, change) {
  const list = decisions.filter((row) => row.change === change);
  return wideSection(`${words(change)}s`, decisionsTable(`${change}s`, list, review, { most: 10 }), cutShort(list.length, review[`${change}s`], "parent_reviews"));
}

function candidatesSection(review, decisions) {
  const list = decisions.filter((row) => row.is_candidate);
  const value = (row) => ({ addition: "Added", deletion: "Deleted" })[row.change] ?? (row.is_member ? "Kept" : "Not selected");
  const outcome = column.code("Outcome", value, (text) => tag(text, { Added: "good", Deleted: "bad" }[text]));
  const filters = [
    { name: "outcome", label: "Outcome", value },
    { name: "country", label: "Country", value: (row) => row.country_name },
  ];
  return wideSection("Every candidate", decisionsTable("candidates", list, review, { outcome, filters }), cutShort(list.length, review.candidates, "parent_reviews"));
}

addIndexPage({
  name: "selection",
  title: "Reviews",
  isFor: (index) => rows("parent_reviews", index.index_id).length > 0,
  draw(index, day) {
    const reviews = rows("parent_reviews", index.index_id);
    const [review, choosing] = chooseReview("selection", index, reviews, day);
    const decisions = rows("parent_decisions", index.index_id).filter(atReview(review));
    const counts = ["members", "additions", "deletions", "eligible", "candidates"].map((key) => column.whole(words(key), key));
    const dateLink = (date) => link(date, addressOf(["selection", index.index_id, date]));
    const history = [column.code("Review", "review_date", dateLink), column.reviewStatus(), counts];
    return [
      choosing,
      figures(
        ["Members", whole(review.members)],
        ["Additions", whole(review.additions)],
        ["Deletions", whole(review.deletions)],
        ["Eligible", whole(review.eligible), `Of ${counted(review.candidates, "candidate")}${review.data_date ? ` on ${longDate(review.data_date)}` : ""}`],
      ),
      grid(
        ["addition", "deletion"].map((change) => changesSection(review, decisions, change)),
        review === reviews.at(-1) && candidatesSection(review, decisions),
        wideSection("Every review", table("reviews", reviews.toReversed(), history, { most: 10 })),
      ),
    ];
  },
});
