// Data quality findings, restatements, and what the release was built from.

function qualityPage() {
  const findings = rows("findings");
  const counts = rows("finding_counts");
  const total = (severity) =>
    counts.filter((row) => row.severity === severity).reduce((sum, row) => sum + row.count, 0);
  const restatements = rows("restatements");
  const threshold = whole(1e4 * DATA.manifest.variables.correction_threshold);
  const gone = (row) => (row.is_removed ? "Index removed" : "Withdrawn");
  const findingColumns = [
    ["Severity", (row) => tag(words(row.severity), row.severity === "warning" && "caution"), "text"],
    ["Check", (row) => words(row.check), "code"],
    ["Weight at stake", (row) => (row.weight_at_stake == null ? "" : percent(row.weight_at_stake, 2))],
    ["Finding", (row) => row.message, "prose"],
  ];
  const isCut = findings.length < total("warning") + total("notice") + total("accepted");
  return [
    ...heading("Data quality", "What looks wrong in the input, and what has changed since the release before."),
    figures(
      ["Warnings", whole(total("warning"))],
      ["Notices", whole(total("notice"))],
      ["Accepted", whole(total("accepted"))],
      ["Indexes restated", whole(restatements.length)],
    ),
    grid(
      wideSection(
        "Restatements",
        table(
          restatements,
          [
            ["Index", (row) => indexById(row.index_id)?.name ?? row.index_id, "prose"],
            ["From", (row) => row.since, "code"],
            ["Reviews", (row) => whole(row.reviews)],
            ["Levels", (row) => whole(row.levels)],
            ["Securities with other shares", (row) => whole(row.holdings)],
            ["Largest, bp", (row) => (row.largest == null ? gone(row) : fixed(row.largest, 1))],
            [`Above ${threshold} bp`, (row) => (row.flagged ? tag(whole(row.flagged), "bad") : "0")],
            ["Most changed", (row) => row.securities ?? "", "code"],
          ],
          "No final review, index share or past level differs from the release before.",
        ),
      ),
      wideSection(
        "Findings",
        ...(findings.length
          ? searchable(findings, findingColumns, (row) => `${words(row.check)} ${row.message}`, "Search the findings")
          : [note("None.")]),
        isCut && note("Only the first of each check are here. The table data_quality_findings has them all."),
      ),
      wideSection(
        "Input files",
        table(DATA.manifest.inputs.slice(0, 200), [
          ["File", (row) => row.file, "prose"],
          ["SHA-256", (row) => row.sha256.slice(0, 16), "code"],
        ]),
      ),
    ),
  ];
}
