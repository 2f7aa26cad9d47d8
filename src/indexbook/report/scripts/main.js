// Draws the page that the address names. Only that page exists at a time, which keeps a long history quick.

const PAGES = [
  INDEXES.length && ["overview", "Indexes", overviewPage],
  COMPARABLE.length > 1 && ["compare", "Compare", comparePage],
  RISK_PORTFOLIOS.length && ["risk", "Risk benchmarks", riskPage],
  PROPERTY_MARKETS.length && ["property", "Property", propertyPage],
  ["quality", "Data quality", qualityPage],
].filter(Boolean);

function addressParts() {
  try {
    return location.hash.slice(1).split("/").map(decodeURIComponent);
  } catch {
    return [];
  }
}

function draw() {
  const [name, id, more] = addressParts();
  const indexPage =
    indexById(id) &&
    new Map([
      ["factsheet", factsheetPage],
      ["review", reviewPage],
      ["volatility", minVolPage],
    ]).get(name);
  const [current, , page] = indexPage ? [name, "", indexPage] : (PAGES.find(([key]) => key === name) ?? PAGES[0]);
  const choices = [["", "Choose an index"], ...INDEXES.map((index) => [index.index_id, index.name])];
  const toIndex = (chosen) => address(current === "review" ? "review" : "factsheet", chosen);
  const links = PAGES.map(([key, title]) => link(title, address(key), key === current));
  document.querySelector("nav").replaceChildren(...links, INDEXES.length ? chooser("Index", choices, id, toIndex) : "");

  const isSynthetic = rows("finding_counts").some((row) => row.check === "synthetic_data");
  const banner = isSynthetic
    ? el("p", { class: "banner" }, "Synthetic demo data. Every company and figure is invented.")
    : "";
  document.querySelectorAll(".chart").forEach((element) => Plotly.purge(element));
  document.querySelector("main").replaceChildren(banner, ...page(id, more));
  undrawn.splice(0).forEach((plot) => plot());
}

document.getElementById("published").textContent =
  `Published on ${longDate(DATA.manifest.published_at)} by version ${DATA.manifest.product_version}.`;
addEventListener("hashchange", () => {
  draw();
  scrollTo(0, 0);
});
// A chart is drawn for the screen's width. With a view box, the print style can scale it to the page.
addEventListener("beforeprint", () =>
  document
    .querySelectorAll(".main-svg")
    .forEach((svg) => svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`)),
);
addEventListener("afterprint", draw);
draw();
