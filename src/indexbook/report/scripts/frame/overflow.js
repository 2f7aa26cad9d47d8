// A table that is wider than the screen scrolls under its first column, and says how many columns are out of sight.

const TABLE_SIZES = new ResizeObserver((entries) =>
  entries.forEach(({ target }) => target.isConnected && markOverflow(target.closest(".overflow"))),
);

function scrolling(name, element) {
  const step = (sign) => () => {
    const cut = [...element.tHead.querySelectorAll(sign > 0 ? ".beyond-right" : ".beyond-left")].at(sign > 0 ? 0 : -1);
    const [{ left, right }, box] = [cut.getBoundingClientRect(), scroller.getBoundingClientRect()];
    const start = element.tHead.rows[0].cells[0].getBoundingClientRect().right;
    // The nearest column out of sight comes to the far edge. One that is wider than the room is passed in steps.
    const room = box.right - start;
    scroller.scrollLeft += sign > 0 ? (left - start > 1 ? left - start : room) : Math.min(right - box.right, -24);
  };
  const scroll = () => markOverflow(frame);
  const scroller = el("div", { class: "scroll", id: `${name}-scroll`, role: "group", "aria-label": words(name), scroll }, element);
  const buttons = [-1, 1].map((sign) => el("button", { class: "plain", click: step(sign) }));
  const frame = el("div", { class: "overflow" }, el("div", { class: "more", hidden: "" }, buttons), scroller);
  return frame;
}

function watchOverflow(frame) {
  markOverflow(frame);
  for (const part of frame.querySelectorAll(".scroll, table")) TABLE_SIZES.observe(part);
}

function markOverflow(frame) {
  const [more, scroller] = frame.children;
  const headers = [...scroller.querySelector("thead tr").cells];
  const [start, end] = [headers[0], scroller].map((element) => element.getBoundingClientRect().right);
  const sides = headers.map((header, at) => {
    const { left, right } = header.getBoundingClientRect();
    return right > end + 1 ? "right" : at && left < start - 1 ? "left" : "";
  });
  const count = (side) => sides.filter((each) => each === side).length;
  const [left, right] = more.children;
  left.textContent = count("left") ? `← ${counted(count("left"), "more column")}` : "";
  right.textContent = count("right") ? `${counted(count("right"), "more column")} →` : "";
  more.hidden = !sides.some(Boolean);
  scroller.tabIndex = more.hidden ? -1 : 0;
  scroller.style.setProperty("--width", `${scroller.clientWidth}px`);
  // The style leaves out a figure that is cut, since a part of it would read as another figure.
  for (const row of scroller.querySelectorAll("tr:not(.below)")) {
    [...row.cells].forEach((cell, at) => {
      cell.classList.toggle("beyond-left", sides[at] === "left");
      cell.classList.toggle("beyond-right", sides[at] === "right");
    });
  }
}
