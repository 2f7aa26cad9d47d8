// What changed at one of an index's reviews.

const REASONS = {
  priority: "Top rank",
  buffer: "Kept by the buffer",
  fill: "Filled a place",
  optimized: "Chosen by the optimizer",
  lowers_risk: "Lowers risk",
  adds_risk: "Adds risk",
  held_by_limit: "Held in by a limit",
  barred_by_limit: "Kept out by a limit",
  smallest_weight: "Rounded at the smallest weight",
  not_eligible: "Not eligible",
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
  parent_deletion: "Left the parent",
  exclusion: "Excluded",
  merger: "Taken over",
  share_merger: "Turned into the acquirer's shares",
  delisting: "Delisted",
};

const SECTORS = new Map([...SECURITIES.values()].map((row) => [`sector ${row.gics_sector}`, row.sector_name]));
const limitNames = (limits) =>
  (limits?.split("|") ?? []).map((name) => SECTORS.get(name) ?? words(name.split(" ").at(-1))).join(", ");

function scoreList(scores) {
  const columns = [
    ["Rank", (row) => whole(row.rank)],
    ["Security", (row) => row.name, "prose"],
    ["Id", (row) => row.security_id, "code"],
    ["Country", (row) => row.country, "code"],
    ...(scores.some((row) => row.marginal_risk != null)
      ? [
          ["Marginal risk", (row) => fixed(row.marginal_risk)],
          ["Limits", (row) => limitNames(row.limits), "text"],
        ]
      : ["quality", "value", "momentum", "volatility", "composite"].map((name) => [
          words(name),
          (row) => fixed(row[`${name}_z`]),
        ])),
    ["Outcome", (row) => tag(REASONS[row.rule], row.weight > 0 && "good"), "text"],
    ["Weight", (row) => (row.weight ? percent(row.weight) : "")],
  ];
  const textOf = (row) => [row.name, row.security_id, row.country, row.sector_name, REASONS[row.rule]].join("\n");
  return searchable(scores, columns, textOf, "Search by name, id, sector or outcome");
}

const cutShort = (shown, total, table) =>
  shown < total && note(`${whole(shown)} of ${whole(total)} are here. The table ${table} has them all.`);

function changesSection(review, kind) {
  const found = rows("changes", review.index_id).find((row) => row.review_date === review.review_date && row.change === kind);
  const list = (found?.entries ?? []).map((entry) => {
    const [millionths, reason, ...id] = entry.split(" ");
    return { weight: millionths / 1e6, reason, security_id: id.join(" ") };
  });
  return section(
    `${words(kind)}s`,
    table(withNames(list), [
      ["Security", (row) => row.name, "prose"],
      ["Why", (row) => REASONS[row.reason], "text"],
      [{ addition: "Weight", deletion: "Was", exit: "Sold" }[kind], (row) => percent(row.weight)],
    ]),
    cutShort(list.length, review[`${kind}s`], kind === "exit" ? "review_exits" : "review_changes"),
    kind === "exit" && note("These left at the same close, just before the review."),
  );
}

function reserveSection(review) {
  const found = rows("reserves", review.index_id).find((row) => row.review_date === review.review_date);
  if (!found) return false;
  return section(
    "Reserve",
    table(withNames(found.entries.map(([rank, security_id]) => ({ rank: Number(rank), security_id }))), [
      ["Security", (row) => row.name, "prose"],
      ["Id", (row) => row.security_id, "code"],
      ["Rank", (row) => whole(row.rank)],
    ]),
    note("The best-ranked eligible members that were not selected."),
  );
}

function ruleSections(review) {
  const of = (name) => rows(name, review.index_id).filter((row) => row.review_date === review.review_date);
  const [limits, screens] = [of("review_limits"), of("screens")];
  return [
    section(
      "Limits that bind",
      indexById(review.index_id).method === "min_vol"
        ? limitsTable(review.index_id, review.review_date)
        : table(limits, [
            ["Group", (row) => row.group_name, "prose"],
            ["Level", (row) => words(row.level), "text"],
            ["Before", (row) => percent(row.weight_before)],
            ["After", (row) => percent(row.weight_after)],
          ]),
      cutShort(limits.length, limits[0]?.total, "review_limits"),
    ),
    screens.length > 0 &&
      section(
        "Screens",
        table(screens, [
          ["Screen", (row) => row.screen_id, "prose"],
          ["Members that fail", (row) => whole(row.failed)],
          ["Of them held", (row) => whole(row.held)],
        ]),
      ),
  ];
}

function reviewPage(id, day) {
  const index = indexById(id);
  const holder = holderOf(index);
  const reviews = rows("reviews", holder);
  const review = reviews.find((row) => row.review_date === day) ?? reviews.at(-1);
  if (!review) return factsheetPage(id);
  const days = reviews.map((row) => [row.review_date, `${longDate(row.review_date)}, ${words(row.kind)}`]).reverse();
  const scores = withNames(rows("scores", holder));
  const turnover = {
    type: "bar",
    name: "Turnover",
    x: reviews.map((row) => row.review_date),
    y: reviews.map((row) => row.total_turnover ?? row.one_way_turnover),
    marker: { color: reviews.map((row) => (row.status === "final" ? NAVY : GREY)) },
  };
  return [
    ...indexHeading(index, "review"),
    el("div", { class: "controls" }, chooser("Review", days, review.review_date, (chosen) => address("review", id, chosen))),
    figures(
      [`${words(review.status)} review`, review.review_date, `Data to ${longDate(review.data_date)}`],
      ["Constituents", whole(review.constituent_count), `Of ${whole(review.parent_count)} in the parent`],
      ["Additions", whole(review.additions)],
      ["Deletions", whole(review.deletions)],
      ["One-way turnover", percent(review.one_way_turnover, 1)],
      ["Exits", whole(review.exits), review.exits > 0 ? `Turnover with them: ${percent(review.total_turnover, 1)}` : ""],
    ),
    grid(
      changesSection(review, "addition"),
      changesSection(review, "deletion"),
      review.exits > 0 && changesSection(review, "exit"),
      reserveSection(review),
      ...ruleSections(review),
      reviews.length > 2 && section("Turnover at each review, with its exits", timeChart([turnover], [".0%", ".1%"])),
      review === reviews.at(-1)
        ? wideSection("Scores", ...scoreList(scores), cutShort(scores.length, review.parent_count, "factor_scores"))
        : wideSection("Scores", note("Only the latest review's are here. indexbook explain --review gives any other's.")),
    ),
  ];
}
