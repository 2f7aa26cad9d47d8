// What an index holds at the next open, and what is announced for its holdings.

const exactly = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 6 });

/** An event's terms, in a sentence. */
function terms({ event_type: type, ratio, price, amount, currency, related_security_id: related }) {
  const money = (value) => `${currency} ${exactly(value)}`;
  const other = SECURITIES.get(related)?.name ?? related;
  const shares = ratio != null && `${exactly(ratio)} ${ratio === 1 ? "share" : "shares"}`;
  switch (type) {
    case "split":
      return `Each share becomes ${shares}.`;
    case "rights_issue":
      return `${shares} can be bought for each one held, at ${money(price)}.`;
    case "spin_off":
      return `Each share receives ${shares} of ${other}.`;
    case "merger": {
      const paid = present([ratio > 0 && `${shares} of ${other}`, amount > 0 && money(amount)]);
      return paid.length ? `Each share is exchanged for ${listed(paid)}.` : `It is taken over${other ? ` by ${other}` : ""}.`;
    }
    case "delisting":
      return `It leaves at ${price == null ? "its last close" : money(price)}.`;
    case "id_change":
      return `Its id becomes ${related}.`;
    case "tender_offer":
      return `The company offers to buy${ratio == null ? "" : ` ${percent(ratio, 1)} of`} its shares${price == null ? "" : ` at ${money(price)}`}.`;
    case "tender_offer_result":
      return ratio == null ? "The offer's result takes effect." : `${percent(ratio, 1)} of the tendered shares are bought.`;
    case "parent_deletion":
      return "It leaves the parent, and so the index, at that day's close.";
    case "exclusion":
      return "It is excluded from the index at that day's close.";
    default:
      return `Each share is paid ${money(amount)} before tax.`;
  }
}

function eventsSection(events) {
  const columns = [
    [column.security(), column.code("Date", "date"), column.text("Event", (row) => words(row.event_type))],
    column.percent("Weight", "weight"),
    events.some((row) => row.index_points != null) && column.number("Index points", "index_points", (value) => fixed(value, 4)),
    column.sentence("Terms", terms),
  ];
  return wideSection(
    "Coming events",
    table("events", withNames(events), columns, { empty: "No event is announced for any holding." }),
    events.some((row) => row.index_points != null) && note("Index points are what a dividend is worth before tax, in points of the price level."),
    cutShort(events.length, events[0]?.total, "index_coming_events"),
  );
}

function sharesTable(name, list, options) {
  const columns = [
    [column.security(), column.percent("Weight", "weight")],
    name === "changed" && column.number("Shares at the close", "closing_shares"),
    column.number("Shares at the open", "index_shares"),
    [column.number("Opening price", "price"), column.code("Currency", "currency")],
  ];
  return table(name, withNames(list), columns, options);
}

addIndexPage({
  name: "open",
  title: "Next open",
  isFor: (index) => GROUPS.get("open_holdings").has(holderOf(index)),
  draw(index) {
    const [held, events] = ["open_holdings", "coming_events"].map((name) => rows(name, holderOf(index)));
    const { date, total } = held[0];
    const changed = held.filter((row) => row.is_changed);
    const review = reviewsOf(holderOf(index)).find((row) => row.status === "pro_forma");
    const isConcerned = (finding) => events.some((row) => row.security_id === finding.security_id);
    const doubts = rows("findings", "warning").filter((row) => row.check === "open_price_in_doubt" && isConcerned(row));
    nameTheView(`The open of ${longDate(date)}`);
    return [
      doubts.map((row) => banner(row.message)),
      figures(
        ["Next open", longDate(date), `After the close of ${longDate(LAST_DATE)}`],
        ["Holdings", whole(total)],
        ["Holdings whose shares change", whole(changed.length)],
        ["Coming events", whole(events[0]?.total ?? 0)],
      ),
      review && paragraph("The next review is that of ", link(reviewName(review), addressOf(["review", index.index_id, review.review_date])), "."),
      grid(
        changed.length > 0 && wideSection("Shares that change at the open", sharesTable("changed", changed)),
        eventsSection(events),
        wideSection(
          "Holdings at the open",
          sharesTable("open", held, { search: "Name or id" }),
          note("Opening prices are the last closes, adjusted for what goes ex. A regular dividend does not lower them."),
          cutShort(held.length, total, "index_open_holdings"),
        ),
      ),
    ];
  },
});
