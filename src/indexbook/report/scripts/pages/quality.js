// Findings about the data, restatements, and what the release was built from.

const total = (status) => sum(rows("finding_counts", status).map((row) => row.count));

function findingsSection() {
  const findings = rows("findings").sort((one, other) => one.finding - other.finding);
  const names = new Map(findings.map((row) => [row.security_id, row.name]));
  const company = (id) => (names.get(id) && names.get(id) !== id ? `${names.get(id)} (${id})` : id);
  const remarks = (row) =>
    present([
      row.occurrences > 1 && !row.message.includes(whole(row.occurrences) + " cases") && `${whole(row.occurrences)} cases.`,
      row.source_file && !row.message.includes(row.source_file) && `See ${row.source_file}${row.source_line ? `, line ${row.source_line}` : ""}.`,
      row.status === "accepted" && `Accepted${row.accepted_reason ? `: ${row.accepted_reason}` : "."}`,
    ]).join(" ");
  const columns = [
    column.text("Check", (row) => words(row.check)),
    column.code("Severity", "status", (status) => tag(words(status), { warning: "caution", accepted: "good" }[status])),
    column.text("Company", (row) => row.security_id && company(row.security_id)),
    column.percent("Index weight affected", "weight_at_stake"),
    column.sentence("Finding", (row) => `${row.message} ${remarks(row)}`.trim(), (_, row) => [row.message, " ", small(remarks(row))]),
  ];
  const filters = [
    { name: "company", label: "Company", value: (row) => row.security_id, text: company },
    { name: "check", label: "Check", value: (row) => row.check },
    { name: "severity", label: "Severity", value: (row) => row.status },
  ];
  return wideSection(
    "Findings",
    table("findings", findings, columns, { search: "Name, id or words", filters, empty: "Nothing in the data looks wrong." }),
    findings.length > 1 && note("Warnings come first, the largest by index weight affected at the top."),
    cutShort(findings.length, sum(["warning", "notice", "accepted"].map(total)), "data_quality_findings"),
  );
}

function restatementsSection(list) {
  const threshold = whole(1e4 * DATA.manifest.variables.correction_threshold);
  const largest = (value, row) => (value == null ? (row.is_removed ? "Index removed" : "Withdrawn") : fixed(value, 1));
  const columns = [
    column.index(),
    column.number("Largest change, in basis points", "largest", largest),
    column.number(`Changes above ${threshold} basis points`, "flagged", (count) => (count ? tag(whole(count), "bad") : "0")),
    column.code("From", "since"),
    [column.whole("Levels changed", "levels"), column.whole("Reviews changed", "reviews"), column.whole("Securities whose shares changed", "holdings")],
    column.text("Securities most changed", "securities"),
  ];
  const empty = DATA.manifest.is_compared_with_earlier
    ? "No past level, final review or number of index shares differs from the release before."
    : "There is no earlier release of these indexes to compare with.";
  return wideSection("Restatements", table("restatements", list, columns, { empty }));
}

addPage({
  name: "quality",
  title: "Data quality",
  draw() {
    const restatements = rows("restatements");
    const hasIndexes = INDEXES.length > 0 || restatements.length > 0;
    const inputs = [column.text("File", "file"), column.code("Table", "table"), column.code("SHA-256", "sha256", (digest) => `${digest.slice(0, 16)}…`)];
    return [
      heading("Data quality", "What looks wrong in the input, and what has changed since the release before."),
      figures(
        ["Warnings", whole(total("warning")), "Likely faults"],
        ["Notices", whole(total("notice")), "For information"],
        ["Accepted", whole(total("accepted")), "Looked at, and left as they are"],
        hasIndexes && (DATA.manifest.is_compared_with_earlier ? ["Indexes restated", whole(restatements.length)] : ["Indexes restated", MISSING, "This is their first release"]),
      ),
      grid(hasIndexes && restatementsSection(restatements), findingsSection(), wideSection("Input files", table("inputs", DATA.manifest.inputs, inputs, { most: 10 }))),
    ];
  },
});
