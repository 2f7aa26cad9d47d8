// The kinds of column that a table has. `value` is a key of the row or a function of it. Tables sort by the value and
// download it. `show(value, row)` gives what the cell shows.

function columnOf(kind, title, value, show) {
  const key = typeof value === "string" ? value : null;
  const name = title.toLowerCase().replaceAll(/[^\p{L}\p{N}]+/gu, "_");
  return { kind, title, name, key, value: key ? (row) => row[key] : value, show };
}

const column = {
  text: (title, value, show = (text) => text ?? MISSING) => columnOf("text", title, value, show),
  /** Short text that stays on one line, such as an id or a date. */
  code: (title, value, show = (text) => text ?? MISSING) => columnOf("code", title, value, show),
  /** Whole sentences. On a phone they go under their row. */
  sentence: (title, value, show = (text) => text) => columnOf("sentence", title, value, show),
  number: (title, value, show = (number) => fixed(number)) => columnOf("number", title, value, show),
  whole: (title, value) => columnOf("number", title, value, whole),
  percent: (title, value, digits = 2) => columnOf("number", title, value, (number) => percent(number, digits)),
  difference: (title, value) => columnOf("number", title, value, (number) => signedPercent(number)),
  /** A picture of figures that other columns give. It is not sorted, downloaded or shown on a phone. */
  picture: (draw) => columnOf("picture", "", draw, (element) => element),
};
