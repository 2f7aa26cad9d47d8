// For print, the page is drawn again at the paper's width, so that charts and tables are laid out for it.

/** In pixels, what both A4 and US Letter have inside the margins of print.css. */
const PAPER = { width: 700, height: 940 };
let isPrinting = false;

/** Parts of a page that print on one sheet of paper. Any but the first is headed by `title`. */
const sheet = (title, ...content) => el("div", { class: "sheet" }, title && el("p", { class: "printed sheet-title" }, title), content);

/** The largest scale at which an element, laid out that much wider, is no taller than the paper. */
function scaleToFit(element, height) {
  for (let scale = 1; ; scale -= 0.02) {
    element.style.width = `${PAPER.width / scale}px`;
    const isTooWide = [...element.querySelectorAll(".scroll")].some((box) => box.scrollWidth > box.clientWidth + 1);
    if ((!isTooWide && element.offsetHeight * scale <= height) || scale < 0.4) return scale;
  }
}

function layOutForPrint(main) {
  const sheets = [...main.querySelectorAll(".sheet")];
  if (sheets.length) {
    sheets[0].prepend(...[...main.children].filter((child) => !sheets.includes(child)));
    sheets.at(-1).append(document.querySelector("footer").cloneNode(true));
  }
  const parts = sheets.length ? sheets : [main];
  const scales = parts.map((part) => scaleToFit(part, sheets.length ? PAPER.height : Infinity));
  drawCharts();
  parts.forEach((part, at) => (part.style.zoom = scales[at]));
  document.documentElement.style.setProperty("--title", `"${CSS.escape(document.title)}"`);
}

let beforePrinting;
function setPrinting(isOn) {
  if (isOn === isPrinting) return;
  if (isOn) beforePrinting = { top: scrollY, focused: document.activeElement.id };
  document.documentElement.classList.toggle("printing", (isPrinting = isOn));
  document.querySelector("main").removeAttribute("style");
  draw();
  if (isOn) return;
  document.getElementById(beforePrinting.focused)?.focus({ preventScroll: true });
  scrollTo(0, beforePrinting.top);
}
