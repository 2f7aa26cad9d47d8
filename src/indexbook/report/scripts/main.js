// Starts the report, and follows links, Back and printing.

// Each step of the history keeps its own scroll position. A step with none is new, and starts at the top.
history.scrollRestoration = "manual";
const keepScroll = () => isPrinting || history.replaceState({ scroll: scrollY }, "");
let scrollTimer;
addEventListener("scroll", () => {
  clearTimeout(scrollTimer);
  scrollTimer = setTimeout(keepScroll, 200);
});
addEventListener("click", keepScroll, { capture: true });

function arrive() {
  const [from, focused, top] = [address.parts.join("/"), document.activeElement.id, history.state?.scroll ?? 0];
  draw();
  const kept = from === address.parts.join("/") && document.getElementById(focused);
  (kept || document.querySelector("h1")).focus({ preventScroll: true });
  scrollTo(0, top);
}

addEventListener("popstate", arrive);
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
// Tables are laid out in another way on a phone.
matchMedia("(max-width: 760px)").addEventListener("change", () => isPrinting || redraw());

document.getElementById("published").textContent =
  `Published on ${longDate(DATA.manifest.published_at)} by version ${DATA.manifest.product_version}.`;
arrive();
