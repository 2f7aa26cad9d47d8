// Why an index led or lagged its parent over any span of months. The tests hold it to `indexbook attribute`.

const DIMENSIONS = { security: "Security", sector: "Sector", country: "Country" };
const OFFICIAL = "Difference from official levels";
const COUNTRY_NAMES = new Map([...SECURITIES.values()].map((row) => [row.country, row.country_name]));
const AT_EACH_END = 8;

const noRoomFor = (what) => banner(`With this many indexes, the report has no room for this one's ${what}. The command indexbook attribute gives them.`);

function monthsOf(index) {
  const [series] = rows("months", index.index_id);
  return byDay(series).map((row, at, all) => ({
    ...row,
    index_id: index.index_id,
    month: row.date.slice(0, 7),
    start_date: all[at - 1]?.date ?? series.start_date,
    active: difference(row.own, row.parent),
  }));
}

/** Each month's contributions grow with the index, or the parent, since the span began, so they add up to its return. */
function linked(id, dimension, months, side) {
  const stored = new Map(rows("contributions", id).filter((row) => row.dimension === dimension).map((row) => [row.start_date + row.month_end, row]));
  const parts = new Map();
  let growth = 1;
  for (const month of months) {
    const { keys = [], amounts } = stored.get(month.start_date + month.date) ?? {};
    keys.forEach((key, at) => parts.set(key, (parts.get(key) ?? 0) + (growth * amounts[at]) / 1e8));
    growth *= 1 + month[side];
  }
  return { parts, total: growth - 1 };
}

function contributionSections(dimension, own, parents, about) {
  const nameOfKey = (key) => (key === null ? OFFICIAL : ({ security: SECURITIES.get(key)?.name, country: COUNTRY_NAMES.get(key) }[dimension] ?? key));
  const sides = (mine, theirs) => ({ own: mine, parent: theirs, active: difference(mine, theirs) });
  const list = [...new Set([...own.parts.keys(), ...(parents?.parts.keys() ?? [])])].map((key) => ({
    ...(dimension === "security" && { security_id: key }),
    name: nameOfKey(key),
    ...sides(own.parts.get(key) ?? 0, parents && (parents.parts.get(key) ?? 0)),
  }));
  const key = parents ? "active" : "own";
  list.sort((one, other) => other[key] - one[key]);
  const isLong = list.length > 2 * AT_EACH_END;
  const ends = isLong ? [...list.slice(0, AT_EACH_END), ...list.slice(-AT_EACH_END)] : list;
  const bars = ends.map((row) => ({ ...row, category: row.security_id ?? row.name, [row[key] < 0 ? "loss" : "gain"]: row[key] }));
  const columns = [
    column.security(DIMENSIONS[dimension]),
    parents && column.difference("Active", "active"),
    column.difference("Index", "own"),
    parents && column.difference("Parent", "parent"),
  ];
  const total = { name: "Total", isTotal: true, ...sides(own.total, parents?.total) };
  const title = parents ? "What added to the lead, and what took from it" : "What added to the return, and what took from it";
  return [
    section(
      title,
      barChart(title, bars, [["Added", "gain", TEAL], ["Took away", "loss", RED]], AXES.percent, { barmode: "overlay" }),
      isLong && note(`The ${AT_EACH_END} largest at each end, of ${whole(list.length)}. The table has them all.`),
    ),
    section(
      `Contributions by ${dimension}`,
      table("contributions", [...list, total], columns, { most: 12, search: dimension === "security" && "Name or id", about }),
      note(
        "Months are linked by compounding the contributions (Frongello's method, for the index and the parent separately), so each column adds up to its return.",
        dimension !== "security" && ` A security counts under its ${dimension} at the start of each month.`,
      ),
    ),
  ];
}

/** Whether the index tends to lead in calm months or in rough ones. */
function monthSections(months) {
  const external = keysOf("external_months");
  const against = choice("against", external, "");
  const levels = new Map(rows("external_months", against).map((row) => [row.month, row.level]));
  const title = against || "Parent's volatility";
  const list = months.map((row) => ({ ...row, against: against ? levels.get(row.month) : row.parent_volatility }));
  const points = list.filter((row) => row.active != null && row.against != null);
  const trace = {
    name: "",
    mode: "markers",
    x: points.map((row) => row.against),
    y: points.map((row) => row.active),
    text: points.map((row) => longMonth(row.date)),
    marker: { color: NAVY, size: 7, opacity: 0.7 },
  };
  const x = { ...(against ? AXES.level : AXES.percent), title: { text: plain(title) } };
  const y = { ...AXES.percent, title: { text: "Active return" } };
  const label = `Monthly active return against ${against || "the parent's volatility"}`;
  const columns = [
    column.code("Month", "month"),
    [column.difference("Active", "active"), column.percent("Index", "own"), column.percent("Parent", "parent")],
    { ...(against ? column.number : column.percent)(title, "against"), name: "against" },
  ];
  const options = [["", "The parent's volatility"], ...external.map((id) => [id, id])];
  return [
    months.some((row) => row.active != null) &&
      section(
        label,
        external.length > 0 && controls(choiceList("Against", "against", options, against)),
        points.length > 0 && chart(label, [trace], { x, y, height: 340, hovermode: "closest" }),
        note(
          against ? `Each point is a month, with the last level of ${against} in it.` : "Each point is a month. The volatility is that of the 90 days up to its end.",
          points.length < list.length && ` ${counted(list.length - points.length, "month has", "months have")} no such figure.`,
        ),
      ),
    section("Every month", table("months", list.toReversed(), columns, { most: 12 })),
  ];
}

addIndexPage({
  name: "attribution",
  title: "Attribution",
  isFor: hasAttribution,
  draw(index) {
    if (!rows("months", index.index_id)[0].has_room) return [noRoomFor("months")];
    const all = monthsOf(index);
    const known = all.map((row) => row.month);
    const [from, to, by] = [choice("from", known), choice("to", known, known.at(-1)), choice("by", Object.keys(DIMENSIONS))];
    const options = all.map((row) => [row.month, longMonth(row.date)]).reverse();
    const choices = controls(
      [choiceList("First month", "from", options, from), choiceList("Last month", "to", options, to)],
      choiceButtons("By", "by", Object.entries(DIMENSIONS), by),
    );
    const months = all.filter((row) => row.month >= from && row.month <= to);
    if (!months.length) return [choices, banner("The first month is after the last one, so the span is empty.")];
    const about = { index_id: index.index_id, start_date: months[0].start_date, end_date: months.at(-1).date };
    const own = linked(index.index_id, by, months, "own");
    const parents = months.every((row) => row.parent != null) ? linked(index.parent_id, by, months, "parent") : null;
    const hasRoom = rows("contributions", index.index_id).some((row) => row.dimension === by);
    nameTheView(`Attribution by ${by}, ${longMonth(months[0].date)} to ${longMonth(about.end_date)}`);
    return [
      choices,
      figures(
        ["Index's return", percent(own.total)],
        parents && ["Parent's return", percent(parents.total)],
        parents && ["Active return", signedPercent(own.total - parents.total), "The index's less the parent's"],
      ),
      note(
        `Cumulative gross returns in ${index.currency}, from the close of ${longDate(about.start_date)} to that of ${longDate(about.end_date)}.`,
        !parents && " It has no parent over the whole of this span, so there is no active return.",
      ),
      !hasRoom && noRoomFor(`contributions by ${by}`),
      grid(hasRoom && contributionSections(by, own, parents, about), monthSections(months)),
    ];
  },
});
