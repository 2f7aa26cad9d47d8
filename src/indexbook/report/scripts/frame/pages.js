// The router. It draws the page that the address names, and only that page exists at a time.
//
// A script in pages/ adds a page with one of:
//   addPage({ name, title, isShown, isInMenu, draw(...parts) })   at #name/parts, with a heading of its own
//   addIndexPage({ name, title, isFor(index), draw(index, ...parts) })   at #name/index_id/parts, as a tab of an index
// `draw` gives the page's elements. It reads choices with `choice`, and may call `nameTheView`.

const PAGES = [];
const addPage = (page) => page.isShown !== false && PAGES.push({ isInMenu: true, ...page });
const addIndexPage = (page) => INDEXES.length > 0 && PAGES.push({ isOfIndex: true, ...page });

/** What the window's title and a printed page call the view, where the page's title does not say enough. */
let viewName = "";
const nameTheView = (name) => (viewName = name);

/** A page in the menu is among an index's tabs too if it has `isFor`. */
const tabsOf = (index) => PAGES.filter((page) => page.isFor?.(index));

function indexView(page, index, parts) {
  if (!page.isFor(index)) throw new WrongAddress(`${index.name} has no page “${page.title}”.`);
  const content = page.draw(index, ...parts);
  const tabs = tabsOf(index).map((tab) => link(tab.title, addressOf([tab.name, index.index_id]), tab === page));
  return [
    el("p", { class: "printed view-name" }, viewName),
    heading(index.name, introduction(index)),
    el("nav", { class: "tabs", "aria-label": "This index's pages" }, tabs),
    content,
  ];
}

function currentView() {
  const [name, ...parts] = address.parts;
  try {
    const page = named(PAGES, "name", name, "page", PAGES[0]);
    if (parts.length > page.draw.length) throw new WrongAddress(`The page has no part “${parts[page.draw.length]}”.`);
    nameTheView(page.title);
    if (!page.isOfIndex) return { page, content: page.draw(...parts) };
    const index = named(INDEXES, "index_id", parts[0], "index");
    return { page, index, content: indexView(page, index, parts.slice(1)) };
  } catch (error) {
    if (!(error instanceof WrongAddress)) throw error;
    undrawn.length = 0;
    nameTheView("Page not found");
    const start = link("Go to the first page", addressOf([PAGES[0].name]));
    return { content: [heading(viewName, `This address leads nowhere in this report. ${error.message}`), paragraph(start)] };
  }
}

function menu({ page, index }) {
  const links = PAGES.filter((each) => each.isInMenu).map((each) => link(each.title, addressOf([each.name]), each === page));
  const toIndex = (id) => id && go(addressOf([index && page.isFor(indexById(id)) ? page.name : "factsheet", id]));
  const options = [["", "Choose an index"], ...INDEXES.map((each) => [each.index_id, each.name])];
  const list = select("choose-an-index", options, index?.index_id, toIndex);
  list.setAttribute("aria-label", "Go to an index");
  return present([links, INDEXES.length > 0 && list]);
}

/** What holds for every page of the release. */
function releaseBanners({ index }) {
  const isSynthetic = rows("finding_counts").some((row) => row.check === "synthetic_data");
  return [isSynthetic && banner("Synthetic demo data. Every company and figure is invented."), STARTS.size > 0 && startBanner(index)];
}

function startBanner(index) {
  const own = index && STARTS.get(holderOf(index));
  if (index && !own && index.base_date && index.method !== "derived") return false;
  const days = own ? [own] : [...new Set(STARTS.values())].sort();
  return banner(
    `This run leaves out the locked past. Reviews and holdings start on ${longDate(days[0])}${days.length > 1 ? " at the earliest" : ""}. `,
    "Earlier levels are the official ones. Annual turnover and cost over longer periods, and the signal tests, need a run without --since.",
  );
}

/** After a control was used, a choice that no longer applies is dropped. In a typed address, it is pointed out. */
function draw({ isTyped = true } = {}) {
  readAddress();
  chosenReturnType(), chosenCurrency();
  const view = currentView();
  const ignored = view.page ? choicesNotUnderstood() : [];
  if (!isTyped && ignored.length) remember(Object.fromEntries(ignored.map(([name]) => [name, null])), true);
  const quoted = listed(ignored.map(([name, value]) => `“${name}=${value}”`));
  const warning = isTyped && quoted && banner(`This page does not have ${quoted}, so that part of the address is ignored.`);

  document.title = present([viewName, view.index?.name, "Index report"]).join(" – ");
  document.querySelector("header nav").replaceChildren(...menu(view));
  document.querySelectorAll(".chart").forEach((element) => Plotly.purge(element));
  const main = document.querySelector("main");
  main.replaceChildren(...present([releaseBanners(view), warning || null, view.content]));
  TABLE_SIZES.disconnect();
  if (isPrinting) return layOutForPrint(main);
  for (const frame of main.querySelectorAll(".overflow")) watchOverflow(frame);
  drawCharts();
}

/** Draws again, and leaves the focus and every scroll position as they were. */
function redraw(options) {
  const [focused, top] = [document.activeElement.id, scrollY];
  const scrolled = [...document.querySelectorAll(".scroll")].map(({ id, scrollLeft }) => [id, scrollLeft]);
  draw(options);
  for (const [id, left] of scrolled) if (left) document.getElementById(id)?.scrollTo(left, 0);
  document.getElementById(focused)?.focus({ preventScroll: true });
  scrollTo(0, top);
}

/** For controls. A link needs only its href. */
function go(href) {
  history.pushState({ scroll: scrollY }, "", href);
  redraw({ isTyped: false });
}
