// The indexes and securities, and what each index holds and is compared with.

const INDEXES = rows("indexes");
const INDEXES_BY_ID = new Map(INDEXES.map((index) => [index.index_id, index]));
const SECURITIES = new Map(rows("securities").map((row) => [row.security_id, row]));
const BASE_CURRENCY = DATA.base_currency;
const LAST_DATE = rows("characteristics")[0]?.date;

/** In a run with --since, the day from which each series was built. One that was built whole is not listed. */
const STARTS = new Map(Object.entries(DATA.manifest.starts ?? {}));

const indexById = (id) => INDEXES_BY_ID.get(id);
const nameOf = (id) => indexById(id)?.name ?? id;
const indexLink = (id, page = "factsheet") => (indexById(id) ? link(nameOf(id), addressOf([page, id])) : id);

/** The id of the index whose holdings and reviews it has. A hedged index has those of the index that it hedges. */
const holderOf = (index) => (index.method === "hedged" ? index.underlying_index_id : index.index_id);

/** What the marts' `parent_` figures are of, with its `role` for a label, or null where there is nothing. */
function benchmarkOf({ method, parent_id, underlying_index_id }) {
  if (method === "blend") return { role: "Benchmark", name: "Benchmark" };
  const [role, id] = method === "derived" ? ["Underlying", underlying_index_id] : ["Parent", parent_id];
  return id ? { role, id, name: nameOf(id) } : null;
}

/** The rows, with the name, country and sector of their security. */
const withNames = (list) => list.map((row) => ({ name: row.security_id, ...SECURITIES.get(row.security_id), ...row }));

/** The last day's weights by security, the largest first. */
function holdingsOf(id) {
  const [held] = rows("holdings", id);
  return new Map(held?.ids.map((security, at) => [security, held.weights[at]]));
}

const holdingCount = (id) => rows("characteristics", id)[0]?.constituent_count ?? 0;
const hasAttribution = (index) => GROUPS.get("months").has(index.index_id);
const factorName = (factor) => (factor === "volatility" ? "Low volatility" : words(factor));

column.index = (page = "factsheet") =>
  column.text("Index", (row) => nameOf(row.index_id), (_, row) => indexLink(row.index_id, page));
column.security = (title = "Security") =>
  column.text(title, "name", (name, row) => [name, " ", name !== row.security_id && small(row.security_id)]);
