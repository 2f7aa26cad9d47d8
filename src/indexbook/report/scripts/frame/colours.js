// The report's colours. An index is navy and what it is compared with is grey, on every page.

const NAVY = "#12304f";
const TEAL = "#0f7b8a";
const GREY = "#8e9bab";
const PALE = "#ccd4dd";
const RED = "#b2432f";
const PALETTE = [NAVY, "#c8922a", TEAL, "#6a5a9e", "#5b8f3e", "#d2709a", "#4f9fd6", "#7a5c3e", "#e07b39", "#8c1d40"];
const DASHES = ["solid", "dash", "dot", "dashdot"];
/** The most series that one chart tells apart. */
const MOST_LOOKS = 2 * PALETTE.length;

/** The look of one member of a family, such as a source of VaR. It follows from the whole family, so it is the same
 * on every chart. Past the end of the palette, dashes tell the members apart. */
function lookOf(member, family) {
  const at = family.indexOf(member);
  return { color: PALETTE[at % PALETTE.length], dash: DASHES[Math.floor(at / PALETTE.length) % DASHES.length] };
}
