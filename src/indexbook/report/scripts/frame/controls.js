// Controls. Each shows a choice that the address holds, and prints as text. Its id lets it keep the focus.

function control(label, input, chosenText) {
  const labelled = el(input.role === "group" ? "span" : "label", { for: input.id }, label);
  const printed = el("span", { class: "printed" }, chosenText);
  return el("div", { class: `control ${chosenText ? "" : "unused"}` }, labelled, input, printed);
}

const controls = (...each) => el("div", { class: "controls" }, each);

/** A list of [value, text], which calls `onChange` with the value. */
function select(id, options, chosen, onChange) {
  const option = ([value, text]) => el("option", { value, selected: value === chosen && "" }, text);
  return el("select", { id, change: (event) => onChange(event.target.value) }, options.map(option));
}

const textOfOption = (options, chosen) => options.find(([value]) => value === chosen)?.[1];

/** A list that goes to `addressFor(value)`, for a choice that is a part of the address. */
function chooser(label, options, chosen, addressFor) {
  const input = select(`choose-${label.replaceAll(" ", "-")}`, options, chosen, (value) => go(addressFor(value)));
  return control(label, input, textOfOption(options, chosen));
}

/** A list that sets the choice `name`. The page reads it with `choice`. */
const choiceList = (label, name, options, chosen) =>
  chooser(label, options, chosen, (value) => changedAddress({ [name]: value }));

/** The same as a row of buttons, for a few options. */
function choiceButtons(label, name, options, chosen) {
  const button = ([value, text]) => {
    const click = () => go(changedAddress({ [name]: value }));
    return el("button", { id: `choose-${name}-${value}`, "aria-pressed": String(value === chosen), click }, text);
  };
  const buttons = el("div", { class: "switch", role: "group", "aria-label": label }, options.map(button));
  return control(label, buttons, textOfOption(options, chosen));
}

const isDate = (text) => /^\d{4}-\d\d-\d\d$/.test(text) && isoDay(dayNumber(text) || 0) === text;

/** A date takes effect on Enter or on leaving the field, since a half-typed year is a valid date too. */
function choiceDate(label, name, chosen, min, max) {
  let isTyping = false;
  const apply = () => input.value !== (chosen ?? "") && go(changedAddress({ [name]: (chosen = input.value) }));
  const input = el("input", {
    id: `choose-${name}`,
    type: "date",
    value: chosen,
    min,
    max,
    pointerdown: () => (isTyping = false),
    keydown: (event) => (event.key === "Enter" ? apply() : (isTyping = true)),
    change: () => isTyping || apply(),
    // After the focus has moved on, so that the next control keeps it.
    blur: () => setTimeout(() => input.isConnected && apply()),
  });
  return control(label, input, chosen && longDate(chosen));
}
