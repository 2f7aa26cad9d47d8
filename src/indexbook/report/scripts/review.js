// What changed at an index's latest review.

const REASONS = {
  priority: "Top rank",
  buffer: "Kept by the buffer",
  fill: "Filled a place",
  optimized: "Lowers risk",
  below_cutoff: "Ranked too low",
  displaced_by_buffer: "Displaced by the buffer",
  below_buffer: "Fell below the buffer",
  buffer_full: "No place left",
  kept: "Kept",
  no_additions: "No additions at this review",
  screened_out: "Fails a screen",
  excluded: "Excluded",
  missing_value: "Lacks a value",
  official: "Official",
  not_in_parent: "Not in the parent",
  not_optimal: "Not needed for lowest risk",
};

const SECURITIES = new Map(rows("securities").map((row) => [row.security_id, row]));
const withNames = (list) => list.map((row) => ({ ...SECURITIES.get(row.security_id), ...row }));

function scoreList(scores) {
  const columns = [
    ["Rank", (row) => whole(row.rank)],
    ["Security", (row) => row.name, "prose"],
    ["Id", (row) => row.security_id, "code"],
    ["Country", (row) => row.country, "code"],
    ...["quality", "value", "momentum", "volatility", "composite"].map((name) => [
      words(name),
      (row) => fixed(row[`${name}_z`]),
    ]),
    ["Outcome", (row) => tag(REASONS[row.rule], row.weight > 0 && "good"), "text"],
    ["Weight", (row) => (row.weight ? percent(row.weight) : "")],
  ];
  const textOf = (row) => [row.name, row.security_id, row.country, row.sector_name, REASONS[row.rule]].join("\n");
  return searchable(scores, columns, textOf, "Search by name, id, sector or outcome");
}

function reviewPage(id) {
  const index = indexById(id);
  const holder = holderOf(index);
  const reviews = rows("reviews", holder);
  const review = reviews.at(-1);
  if (!review) return factsheetPage(id);
  const changes = (kind) =>
    table(
      withNames(rows("changes", holder)).filter((row) => row.change === kind),
      [
        ["Security", (row) => row.name, "prose"],
        ["Why", (row) => REASONS[row.reason], "text"],
        [kind === "addition" ? "Weight" : "Was", (row) => percent(row.weight)],
      ],
    );
  const turnover = {
    type: "bar",
    name: "Turnover",
    x: reviews.map((row) => row.review_date),
    y: reviews.map((row) => row.one_way_turnover),
    marker: { color: reviews.map((row) => (row.status === "final" ? NAVY : GREY)) },
  };
  return [
    ...indexHeading(index, "review"),
    figures(
      [`${words(review.status)} review`, review.review_date, `Data to ${longDate(review.data_date)}`],
      ["Constituents", whole(review.constituent_count), `Of ${whole(review.parent_count)} in the parent`],
      ["Additions", whole(review.additions)],
      ["Deletions", whole(review.deletions)],
      ["One-way turnover", percent(review.one_way_turnover, 1)],
    ),
    grid(
      section("Additions", changes("addition")),
      section("Deletions", changes("deletion")),
      section("Turnover at each review", timeChart([turnover], [".0%", ".1%"])),
      indexById(holder).method === "min_vol"
        ? section("Limits that bind", limitsTable(holder))
        : section(
            "Capped issuers",
            table(rows("capped_issuers", holder), [
              ["Issuer", (row) => row.name, "prose"],
              ["Before the cap", (row) => percent(row.buffered_weight)],
              ["Weight", (row) => percent(row.weight)],
            ]),
          ),
      wideSection("Scores", ...scoreList(withNames(rows("scores", holder)))),
    ),
  ];
}
