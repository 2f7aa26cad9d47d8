// The address holds the whole view, as #page/part/part?choice=value. No choice is kept anywhere else.

/** These choices go along from page to page. */
const LASTING_CHOICES = ["return", "currency"];

/** A page throws this for a part of the address that names nothing. */
class WrongAddress extends Error {}

/** `understood` are the choices that the page has read and found valid. */
const address = { parts: [], choices: new URLSearchParams(), understood: new Set() };

function readAddress() {
  const [path, ...query] = location.hash.slice(1).split("?");
  address.choices = new URLSearchParams(query.join("?"));
  address.understood = new Set();
  address.parts = path.split("/").filter(Boolean);
  try {
    address.parts = address.parts.map(decodeURIComponent);
  } catch {
    // A broken escape stays as it was typed, and then names nothing.
  }
}

function addressWith(parts, choices) {
  const query = new URLSearchParams(Object.entries(choices).filter(([, value]) => value)).toString();
  return `#${parts.filter(Boolean).map(encodeURIComponent).join("/")}${query && `?${query}`}`;
}

/** The address of another view. */
function addressOf(parts, choices = {}) {
  const lasting = LASTING_CHOICES.map((name) => [name, address.choices.get(name)]);
  return addressWith(parts, { ...Object.fromEntries(lasting), ...choices });
}

/** The address of this view with some choices changed. Null takes a choice back to its default. */
const changedAddress = (changes) => addressWith(address.parts, { ...Object.fromEntries(address.choices), ...changes });

/** The choice that the address makes, if it is valid. `allowed` is a list of values, or a test. */
function choice(name, allowed, fallback = allowed[0]) {
  const value = address.choices.get(name);
  const isValid = value !== null && (Array.isArray(allowed) ? allowed.includes(value) : allowed(value));
  if (isValid) address.understood.add(name);
  return isValid ? value : fallback;
}

/** The one of `list` that a part of the address names, or `fallback` where the address has no such part. */
function named(list, key, part, what, fallback) {
  const found = part === undefined ? fallback : list.find((row) => row[key] === part);
  if (!found) throw new WrongAddress(part === undefined ? `It names no ${what}.` : `There is no ${what} “${part}”.`);
  return found;
}

const choicesNotUnderstood = () => [...address.choices].filter(([name]) => !address.understood.has(name));

/** Writes choices to the address without drawing the page. Back undoes it, unless it `replaces` the last step. */
function remember(changes, replaces = false) {
  history[replaces ? "replaceState" : "pushState"]({ scroll: scrollY }, "", changedAddress(changes));
  address.choices = new URLSearchParams(location.hash.split("?")[1]);
}
