// A table's rows as a CSV file, with their ids and dates. Figures are plain numbers, so 5% is 0.05.

/** As in `indexbook export`, text that a spreadsheet would run gets a leading apostrophe. */
function csvCell(value) {
  if (typeof value !== "string") return value ?? "";
  const text = /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(value) ? `'${value}` : value;
  return `"${text.replaceAll('"', '""')}"`;
}

/** `about` has cells that hold for every row, such as the index, the day and the return type. */
function csvText(list, columns, about) {
  const whole = list.map((row) => ({ ...about, ...row }));
  const keys = [...new Set(whole.flatMap(Object.keys))];
  const ids = keys.filter((key) => key in about || /(_id|^date|_date|quarter_end|^return_type|^currency)$/.test(key));
  const others = columns.filter(({ kind, key }) => kind !== "picture" && !ids.includes(key));
  const lines = [
    [...ids, ...others.map(({ title }) => title)],
    ...whole.map((row, at) => [...ids.map((key) => row[key]), ...others.map(({ value }) => value(list[at]))]),
  ];
  return lines.map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("");
}

function downloadCsv(name, list, columns, about) {
  // The byte-order mark makes Excel read it as UTF-8.
  const href = URL.createObjectURL(new Blob(["\ufeff", csvText(list, columns, about)], { type: "text/csv" }));
  const file = [...address.parts.slice(1), name].join("_").replaceAll(/[^\p{L}\p{N}_-]+/gu, "_");
  el("a", { href, download: `${file}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
