// Weights that have drifted beyond a limit between reviews.

const WATCHED = INDEXES.filter((index) => rows("rules", index.index_id)[0]?.names.includes("limit_tolerance"));

function breachTable(name, list, empty, isOfOne) {
  const group = groupColumn();
  const columns = [
    { ...group, show: (text, row) => [text, " ", row.level !== "large_issuers" && small(levelName(row.level).toLowerCase())] },
    name === "open" ? column.percent("Weight now", "last_weight") : [column.code("From", "first_date"), column.code("To", "last_date")],
    column.percent("Worst weight", "worst_weight"),
    column.number("Limit", "limit", (limit, row) => `${row.side === "upper" ? "At most" : "At least"} ${percent(limit)}`),
    column.percent("With the tolerance", "tolerated_weight"),
    [name === "open" && column.code("From", "first_date"), column.code("Worst day", "worst_date")],
    !isOfOne && column.index(),
  ];
  return table(name, list, columns, { empty });
}

addPage({
  name: "breaches",
  title: "Limit breaches",
  isShown: WATCHED.length > 0,
  isFor: (index) => WATCHED.includes(index),
  draw(id) {
    const index = id && named(WATCHED, "index_id", id, "index with a limit_tolerance called");
    const indexes = index ? [index] : WATCHED;
    const list = indexes.flatMap((each) => rows("breaches", each.index_id));
    list.sort((one, other) => ALPHABET.compare(other.last_date, one.last_date));
    const total = sum(indexes.map((each) => rows("breaches", each.index_id)[0]?.total ?? 0));
    const open = list.filter((row) => row.is_open);
    const options = [["", "All that are watched"], ...WATCHED.map((each) => [each.index_id, each.name])];
    if (index) nameTheView(`Limit breaches of ${index.name}`);
    return [
      heading(
        "Limit breaches",
        "Limits are applied at a review, and weights then drift with prices. A breach is a run of days on which a closing ",
        "weight is beyond its limit by more than the index's tolerance. Only indexes that have a tolerance are watched.",
      ),
      controls(chooser("Index", options, id ?? "", (chosen) => addressOf(["breaches", chosen]))),
      figures(["Open breaches", whole(open.length), longDate(LAST_DATE)], ["Past breaches", whole(total - open.length)], !index && ["Indexes watched", whole(WATCHED.length)]),
      grid(
        wideSection("Open breaches", breachTable("open", open, "No weight is beyond its tolerance.", index)),
        wideSection(
          "Past breaches",
          breachTable("past", list.filter((row) => !row.is_open), "There have been none.", index),
          cutShort(list.length, total, "limit_breaches"),
        ),
      ),
    ];
  },
});
