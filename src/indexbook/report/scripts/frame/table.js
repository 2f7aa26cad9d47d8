// The one table. It pins its first column, sorts, searches, filters and downloads, and the address holds all of it.

const ALPHABET = new Intl.Collator("en", { numeric: true });
const isPhone = () => !isPrinting && matchMedia("(max-width: 760px)").matches;

/** A search for an id finds only that security. Otherwise every word must start a word of the row. */
function matching(list, search, textOf) {
  const wanted = search.trim().toLowerCase();
  if (!wanted) return list;
  const byId = list.filter((row) => row.security_id?.toLowerCase() === wanted);
  if (byId.length || SECURITIES.has(wanted.toUpperCase())) return byId;
  const escaped = (word) => word.replaceAll(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  // Chinese and Japanese have no spaces to start a word with.
  const pattern = (word) => new RegExp(`(?<![\\p{Script=Latin}\\d])${escaped(word)}`, "u");
  const patterns = wanted.split(/\s+/).map(pattern);
  return list.filter((row) => patterns.every((each) => each.test(textOf(row).toLowerCase())));
}

/** `order` is a column's name, with a minus sign to descend. Missing values go last either way. */
function sorted(list, columns, order) {
  const by = columns.find(({ name }) => name === order?.replace(/^-/, ""));
  if (!by) return list;
  const sign = order.startsWith("-") ? -1 : 1;
  const compare = (one, other) => (typeof one === "string" ? ALPHABET.compare(one, other) : one - other);
  const keyed = list.map((row) => [by.value(row), row]);
  keyed.sort(([one], [other]) => (one == null || other == null ? (one == null) - (other == null) : sign * compare(one, other)));
  return keyed.map(([, row]) => row);
}

function tableRows(list, columns, below) {
  const cell = (row, { kind, value, show }, at) =>
    el(at ? "td" : "th", { class: kind, scope: !at && "row" }, show(value(row), row));
  const sentence = (row, { value, show }) =>
    value(row) && el("tr", { class: "below" }, el("td", { colspan: columns.length }, el("p", {}, show(value(row), row))));
  const line = (row) => el("tr", { class: row.isTotal && "total" }, columns.map((each, at) => cell(row, each, at)));
  return list.map((row) => [line(row), below.map((each) => sentence(row, each) || null)]);
}

/**
 * `name` is unique on its page. Columns come from `column`, and false ones are left out. The options are:
 *   empty       what to say where there is no row
 *   search      a hint for the search field, which looks in every text column and in the security's id
 *   filters     lists to narrow by, each { name, label, value(row), text(value) }
 *   most        how many rows to show until all are asked for
 *   about       cells for every row of the download, such as { index_id, date }
 *   isSortable  false where the rows are different measures
 */
function table(name, list, wantedColumns, options = {}) {
  const { empty = "There are none.", search, filters = [], most = 25, about = {}, isSortable = true } = options;
  if (!list.length) return note(empty);
  const columns = present(wantedColumns);
  const below = columns.filter(({ kind }) => kind === "sentence" && isPhone());
  const beside = columns.filter((each) => !below.includes(each) && !(each.kind === "picture" && isPhone()));
  const sortable = beside.filter(({ kind }) => isSortable && kind !== "picture" && kind !== "sentence");
  const chosen = (what, allowed) => choice(`${name}.${what}`, allowed, null);
  const texts = columns.filter(({ kind }) => kind !== "number" && kind !== "picture");
  const textOf = (row) => [row.security_id, ...texts.map(({ value }) => value(row))].join("\n");
  const valuesOf = (filter) => [...new Set(list.map(filter.value))].filter(Boolean);

  const [head, body] = [el("tr", {}), el("tbody", {})];
  const frame = scrolling(name, el("table", {}, el("thead", {}, head), body));
  const footer = el("div", { class: "table-footer" });
  const status = el("span", { role: "status" });

  function update() {
    const order = chosen("sort", sortable.flatMap((each) => [each.name, `-${each.name}`]));
    let found = matching(list, (search && chosen("search", Boolean)) || "", textOf);
    for (const filter of filters) {
      const wanted = chosen(filter.name, valuesOf(filter));
      if (wanted) found = found.filter((row) => filter.value(row) === wanted);
    }
    found = [...sorted(found.filter((row) => !row.isTotal), sortable, order), ...found.filter((row) => row.isTotal)];
    const isLong = found.length > most + 5;
    const showsAll = Boolean(chosen("rows", ["all"])) || !isLong;
    const shown = found.filter((row, at) => showsAll || at < most || row.isTotal);
    const count = (some) => whole(some.filter((row) => !row.isTotal).length);
    head.replaceChildren(...beside.map((each) => header(each, order)));
    body.replaceChildren(...present(tableRows(shown, beside, below)));
    status.textContent = present([
      found.length < list.length && `${count(found)} of ${count(list)} rows match.`,
      !showsAll && `Showing the first ${whole(most)} of ${count(found)}.`,
    ]).join(" ");
    const action = (what, text, click) => el("button", { id: `${name}-${what}`, class: "plain", click }, text);
    const toggle = () => change("rows", showsAll ? null : "all");
    footer.querySelectorAll("button").forEach((button) => button.remove());
    if (isLong) footer.append(action("rows", showsAll ? "Show fewer" : "Show all", toggle));
    footer.append(action("csv", "Download CSV", () => downloadCsv(name, found, columns, about)));
  }

  function change(what, value, replaces) {
    const focused = document.activeElement.id;
    remember({ [`${name}.${what}`]: value }, replaces);
    update();
    markOverflow(frame);
    document.getElementById(focused)?.focus({ preventScroll: true });
    // A table that has shrunk may have left the screen.
    if (what === "rows" && !value) footer.scrollIntoView({ block: "nearest" });
  }

  /** A click sorts figures from the largest and text from A. The next reverses that, and the third undoes it. */
  function header(each, order) {
    // On paper, a button would not be repeated at the top of the next page.
    if (isPrinting || !sortable.includes(each)) return el("th", { class: each.kind, scope: "col" }, each.title);
    const turns = each.kind === "number" && each.key !== "rank" ? ["-", ""] : ["", "-"];
    const orders = turns.map((sign) => sign + each.name);
    const click = () => change("sort", orders[orders.indexOf(order) + 1] ?? null);
    const direction = orders.includes(order) && (order.startsWith("-") ? "descending" : "ascending");
    const button = el("button", { id: `${name}-sort-${each.name}`, click }, each.title);
    return el("th", { class: each.kind, scope: "col", "aria-sort": direction }, button);
  }

  function searchField() {
    const value = chosen("search", Boolean);
    // Typing is one step for Back, and not one for each letter.
    const input = ({ target }) => change("search", target.value, address.choices.has(`${name}.search`));
    return control("Search", el("input", { id: `${name}-search`, type: "search", placeholder: search, value, input }), value);
  }

  function filterList(filter) {
    const values = valuesOf(filter).map((value) => [value, (filter.text ?? words)(value)]);
    values.sort(([, one], [, other]) => ALPHABET.compare(one, other));
    const value = chosen(filter.name, valuesOf(filter));
    const input = select(`${name}-${filter.name}`, [["", "All"], ...values], value, (next) => change(filter.name, next));
    return control(filter.label, input, textOfOption(values, value));
  }

  footer.append(status);
  update();
  const tools = (search || filters.length > 0) && controls(search && searchField(), filters.map(filterList));
  return el("div", { class: "table", "data-table": name }, tools, frame, footer);
}

/** Measures down the side, each [label, value of a side, format], and a column for each [title, side]. */
function measureTable(name, measures, sides, options = {}) {
  const list = measures
    .filter(Boolean)
    .map(([label, value, format]) => ({ label, format, value: typeof value === "string" ? (side) => side[value] : value }))
    .filter((row) => sides.some(([, side]) => row.value(side) != null));
  const show = (value, row) => (value == null ? MISSING : row.format(value));
  const columns = sides.map(([title, side]) => column.number(title, (row) => row.value(side), show));
  return table(name, list, [column.text("Measure", "label"), columns], { isSortable: false, most: 99, ...options });
}
