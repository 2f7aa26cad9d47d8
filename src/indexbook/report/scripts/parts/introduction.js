// What an index is, in a sentence or two under its name, and its rules in full.

const stepOf = (id, title) => rows("methodology", id).find((row) => row.title === title)?.sentences ?? [];

/** The rules give a descriptor's id after its name, which an introduction can do without. */
const firstSentence = (id, title) => stepOf(id, title).slice(0, 1).map((text) => ` ${text.replaceAll(/ \(\w+\)/g, "")}`);

function introduction(index) {
  const { index_id: id, currency } = index;
  const [parent, underlying] = [indexLink(index.parent_id), indexLink(index.underlying_index_id)];
  switch (index.method) {
    case "parent":
      return ["A parent index, which holds its members at their float market value.", firstSentence(id, "Selection")];
    case "given":
      return ["It holds a given list of securities.", parent && [" It is compared with ", parent, "."]];
    case "min_vol":
      return ["It holds the mix of the members of ", parent, " that has the lowest forecast risk, within limits."];
    case "hedged":
      return [
        ["It holds ", underlying, `, and sells ${percent(index.hedge_ratio, 0)} of each foreign currency one month`],
        [` forward against ${currency}.`, parent && [" It is compared with its parent, ", parent, `, unhedged, in ${currency}.`]],
      ];
    case "derived":
      return [`It is worked out from the ${index.only_return_type} return of `, underlying, `, ${derivation(index)}.`];
    case "blend":
      return "A fixed mix, restored at each month end. Its benchmark is the same mix with each index replaced by its parent.";
    default:
      return ["It selects from ", parent, ".", firstSentence(id, "Selection"), firstSentence(id, "Weights")];
  }
}

/** Such as "in EUR, with a volatility target of 10% and less 0.5% a year". */
function derivation(index) {
  const [rules] = rows("derived", index.index_id);
  const exactly = (value) => String(Number(value.toPrecision(6))).replace("-", "−");
  const parts = present([
    rules.volatility_target != null && `with a volatility target of ${exactly(100 * rules.volatility_target)}%`,
    (rules.leverage ?? 1) !== 1 && `with a leverage of ${exactly(rules.leverage)}`,
    rules.funding === "excess" && "in excess of cash",
    rules.decrement !== 0 && `less ${exactly(100 * rules.decrement)}% a year`,
    rules.decrement_points !== 0 && `less ${exactly(rules.decrement_points)} points a year`,
  ]);
  return [`in ${index.currency}`, ...parts].join(", ");
}

function rulesSection(index) {
  const steps = rows("methodology", holderOf(index));
  const step = (row) => el("div", {}, el("dt", {}, row.title), el("dd", {}, row.sentences.map((text) => text.replace(/^- (.)/, (_, first) => first.toUpperCase())).join(" ")));
  const title = index.method === "hedged" ? `Rules of ${nameOf(holderOf(index))}` : "Rules";
  return steps.length > 0 && wideSection(title, el("dl", { class: "rules" }, steps.map(step)));
}
