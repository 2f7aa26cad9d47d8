// The release's manifest, and the rows of the report's queries.

async function unpack(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const DATA = await unpack(document.getElementById("data").textContent);
const GROUPS = new Map(Object.entries(DATA.tables).map(([name, { groups }]) => [name, new Map(groups)]));

/** The distinct values of a query's first column. */
const keysOf = (name) => [...GROUPS.get(name).keys()];

/** A query's rows as objects: those whose first column is `key`, or all of them. */
function rows(name, ...key) {
  const { columns } = DATA.tables[name];
  const named = (cells) => Object.fromEntries(cells.map((cell, at) => [columns[at], cell]));
  const groupOf = (first) => (GROUPS.get(name).get(first) ?? []).map((cells) => named([first, ...cells]));
  return (key.length ? key : keysOf(name)).flatMap(groupOf);
}

const distinct = (list, key) => [...new Set(list.map((row) => row[key]))];
const sum = (values) => values.reduce((total, value) => total + value, 0);
const difference = (one, other) => (one == null || other == null ? null : one - other);

/** Dates are ISO text. Long series store them as days since 1970. */
const ISO_DAYS = new Map();
function isoDay(days) {
  if (!ISO_DAYS.has(days)) ISO_DAYS.set(days, new Date(days * 864e5).toISOString().slice(0, 10));
  return ISO_DAYS.get(days);
}
const dayNumber = (date) => Date.parse(date) / 864e5;

/** A row with a list of `days` and other lists as long, as one row for each day. */
function byDay(series) {
  const lists = Object.entries(series ?? {}).filter(([, value]) => Array.isArray(value));
  return (series?.days ?? []).map((day, at) => ({
    date: isoDay(day),
    ...Object.fromEntries(lists.map(([name, values]) => [name, values[at]])),
  }));
}
