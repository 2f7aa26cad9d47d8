// The pieces that pages are made of. Text only ever enters the page as a text node.

/** Nested lists are flattened, and null and false are left out, so that a part can be written as `isShown && part`. */
const present = (parts) => parts.flat(Infinity).filter((part) => part != null && part !== false);

/** An attribute whose value is a function is the listener of that event. */
function el(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value != null && value !== false) element.setAttribute(name, value);
  }
  for (const child of present(children)) element.append(child);
  return element;
}

const link = (text, href, isCurrent = false) => el("a", { href, "aria-current": isCurrent && "page" }, text);
const small = (text) => (text ? el("small", {}, text) : null);
const note = (...text) => el("p", { class: "note" }, text);
const paragraph = (...text) => el("p", { class: "prose" }, text);
const banner = (...text) => el("p", { class: "banner" }, text);

/** The tone is "good", "caution", "bad" or none. The text must say as much as the colour does. */
const tag = (text, tone) => el("span", { class: `tag ${tone || ""}` }, text);

const heading = (title, ...lead) => [el("h1", { tabindex: -1 }, title), el("p", { class: "lead" }, lead)];

/** Sections stand two abreast where there is room, and a wide one takes both places. */
const grid = (...sections) => el("div", { class: "grid" }, sections);
const section = (title, ...content) => el("section", {}, el("h2", {}, title), content);
const wideSection = (title, ...content) => el("section", { class: "wide" }, el("h2", {}, title), content);

/** Headline numbers, each [label, value, remark]. */
function figures(...items) {
  const figure = ([label, value, remark]) =>
    el("div", {}, el("dt", {}, label), el("dd", {}, el("strong", {}, value), small(remark)));
  return el("dl", { class: "figures" }, items.filter(Boolean).map(figure));
}

/** Says so where the report had no room for all of a list. */
const cutShort = (shown, total, mart) =>
  shown < total && note(`The report has room for ${whole(shown)} of ${whole(total)}. The table ${mart} has them all.`);
