// The report's data, and the pieces that pages are made of. Text only ever enters the page as a text node.

const DATA = JSON.parse(document.getElementById("data").textContent);

/** A query's rows as objects: those whose first column is `group`, or all of them. */
function rows(name, group) {
  const { columns, groups } = DATA.tables[name];
  return groups
    .filter(([key]) => group === undefined || key === group)
    .flatMap(([key, cells]) => cells.map((row) => Object.fromEntries([key, ...row].map((v, i) => [columns[i], v]))));
}

const distinct = (list, column) => [...new Set(list.map((row) => row[column]))];

function el(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) if (value) element.setAttribute(name, value);
  element.append(...children.flat().filter((child) => child != null && child !== false));
  return element;
}

const fixed = (value, digits = 2) =>
  value == null
    ? "–"
    : (Number(value.toFixed(digits)) + 0)
        .toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits })
        .replace("-", "−");
const whole = (value) => fixed(value, 0);
const percent = (value, digits = 2) => (value == null ? "–" : `${fixed(100 * value, digits)}%`);
const words = (code) => (code ? code[0].toUpperCase() + code.slice(1).replaceAll("_", " ") : "");
const longDate = (day) => new Date(day).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });

const address = (...parts) => `#${parts.map(encodeURIComponent).join("/")}`;
const link = (text, href, isCurrent) => el("a", { href, "aria-current": isCurrent && "page" }, text);
const tag = (text, tone) => el("span", { class: `tag ${tone ?? ""}` }, text);
const note = (text) => el("p", { class: "note" }, text);
const heading = (title, lead) => [el("h1", {}, title), el("p", { class: "lead" }, lead)];
const grid = (...sections) => el("div", { class: "grid" }, sections.flat());
const section = (title, ...content) => el("section", {}, el("h2", {}, title), ...content);
const wideSection = (title, ...content) => el("section", { class: "wide" }, el("h2", {}, title), ...content);

/** Headline numbers, each [label, value, remark]. */
function figures(...items) {
  const figure = ([label, value, remark]) =>
    el("div", {}, el("dt", {}, label), el("dd", {}, value, remark && el("small", {}, remark)));
  return el("dl", { class: "figures" }, items.map(figure));
}

/** Each column is [title, cell of a row, class]. The class defaults to a right-aligned number. */
function table(list, columns, whenEmpty = "None.") {
  if (!list.length) return note(whenEmpty);
  const head = el(
    "tr",
    {},
    columns.map(([title, , kind = "number"]) => el("th", { class: kind }, title)),
  );
  const line = (row) =>
    el(
      "tr",
      {},
      columns.map(([, cell, kind = "number"]) => el("td", { class: kind }, cell(row))),
    );
  return el("div", { class: "scroll" }, el("table", {}, el("thead", {}, head), el("tbody", {}, list.map(line))));
}

/** A table that draws only its first matches, so that it stays quick however long it is. */
function searchable(list, columns, textOf, label) {
  const most = 200;
  const input = el("input", { type: "search", placeholder: label, "aria-label": label });
  const results = el("div", {});
  const texts = list.map((row) => textOf(row).toLowerCase());
  const draw = () => {
    const wanted = input.value.trim().toLowerCase();
    const found = list.filter((_, at) => texts[at].includes(wanted));
    const more =
      found.length > most ? [note(`The first ${most} of ${whole(found.length)}. Search for the others.`)] : [];
    results.replaceChildren(table(found.slice(0, most), columns, "Nothing matches."), ...more);
  };
  input.addEventListener("input", draw);
  draw();
  return [input, results];
}

/** A list of [value, text] that goes to `addressOf(value)`. */
function chooser(label, choices, chosen, addressOf) {
  const options = choices.map(([value, text]) =>
    el("option", { value, selected: value === chosen && "selected" }, text),
  );
  const select = el("select", { "aria-label": label }, options);
  select.addEventListener("change", () => select.value && (location.hash = addressOf(select.value)));
  return select;
}
