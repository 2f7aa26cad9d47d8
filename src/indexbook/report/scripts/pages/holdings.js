// All that an index holds on the last day.

function effectsSection(index) {
  const effects = rows("attribution", index.index_id);
  if (!effects.length) return false;
  const keys = { allocation: "Allocation", selection: "Selection", total_effect: "Total" };
  const totals = Object.keys(keys).map((key) => [key, sum(effects.map((row) => row[key]))]);
  const total = { index_id: index.index_id, category: "Total", isTotal: true, ...Object.fromEntries(totals) };
  const columns = [column.text("Sector", "category"), Object.entries(keys).map(([key, title]) => column.difference(title, key))];
  const first = longMonth(distinct(effects, "first_month").sort()[0]);
  return section(
    "Allocation and selection by sector",
    table("effects", [...effects, total], columns, { about: { date: LAST_DATE } }),
    note(
      `The monthly effects on the gross return against the parent, added up from ${first} on. They are not compounded,`,
      " so the total is not exactly the difference between the two returns.",
    ),
  );
}

addIndexPage({
  name: "holdings",
  title: "Holdings",
  isFor: (index) => holdingCount(holderOf(index)) > 0,
  draw(index) {
    const id = holderOf(index);
    const mart = index.method === "parent" ? "parent_weights" : "index_holdings";
    return grid(
      wideSection(`Holdings after the close of ${longDate(LAST_DATE)}`, holdingsTable(index), cutShort(holdingsOf(id).size, holdingCount(id), mart)),
      [groupSection(index, "sector"), groupSection(index, "country"), effectsSection(index)],
    );
  },
});
