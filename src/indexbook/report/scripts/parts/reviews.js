// What the pages of reviews share. A review is only ever named by `reviewName`, so its status goes wherever it does.

const atReview = (review) => (row) => row.review_date === review.review_date;

/** Such as "pro forma" or "skipped". A full, final review has none. */
const reviewMarks = (review) =>
  present([
    review.status === "pro_forma" && "pro forma",
    review.status === "pro_forma" && review.announcement_date > LAST_DATE && "not yet announced",
    review.is_skipped && "skipped",
    { reweight: "weights only", official: "official" }[review.kind],
  ]);

const reviewStatus = (review) => words(reviewMarks(review).join(", ")) || "Final";

function reviewName(review) {
  const marks = reviewMarks(review);
  return longDate(review.review_date) + (marks.length ? ` (${marks.join(", ")})` : "");
}

/** An index's reviews, the earliest first, with the minimum volatility reviews that were skipped. */
function reviewsOf(id) {
  const skipped = rows("min_vol_reviews", id).filter((row) => row.is_skipped);
  const held = rows("reviews", id).filter((row) => !skipped.some(atReview(row)));
  return [...held, ...skipped].sort((one, other) => ALPHABET.compare(one.review_date, other.review_date));
}

/** The review that the address names, or the latest, with the list to choose another and a word on a pro forma one. */
function chooseReview(page, index, reviews, day) {
  const review = named(reviews, "review_date", day, "review on", reviews.at(-1));
  nameTheView(`Review of ${reviewName(review)}`);
  const options = reviews.map((row) => [row.review_date, reviewName(row)]).reverse();
  const list = chooser("Review", options, review.review_date, (chosen) => addressOf([page, index.index_id, chosen]));
  const announced = review.announcement_date > LAST_DATE ? "It is not yet announced. That is due on" : "It was announced on";
  const warning =
    review.status === "pro_forma" &&
    banner(
      `This review is pro forma: it has not taken effect, and may still change. It uses the prices of ${longDate(LAST_DATE)}.`,
      review.announcement_date && ` ${announced} ${longDate(review.announcement_date)}.`,
    );
  return [review, [controls(list), warning]];
}

column.reviewStatus = () =>
  column.text("Status", reviewStatus, (text, row) => (row.status === "final" && !row.is_skipped ? text : tag(text, "caution")));
