// How figures, dates and codes are written.

const MISSING = "–";
const NUMBER_FORMATS = [0, 1, 2, 3, 4].map(
  (digits) => new Intl.NumberFormat("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits }),
);
const LONG_DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });

/** Adding 0 turns a negative zero into a plain one. */
const fixed = (value, digits = 2) =>
  value == null ? MISSING : NUMBER_FORMATS[digits].format(Number(value.toFixed(digits)) + 0).replace("-", "−");
const whole = (value) => fixed(value, 0);
const percent = (value, digits = 2) => (value == null ? MISSING : `${fixed(100 * value, digits)}%`);
const withSign = (text) => (/^[\d.,]*[1-9]/.test(text) ? `+${text}` : text);
const signedPercent = (value, digits = 2) => withSign(percent(value, digits));

/** A large amount in millions, billions or trillions. */
function amount(value) {
  const units = { " tn": 1e12, " bn": 1e9, " m": 1e6 };
  const unit = Object.keys(units).find((name) => Math.abs(value) >= units[name]);
  return unit ? fixed(value / units[unit], 1) + unit : whole(value);
}

/** A format for figures of unknown scale, with the decimals that a typical one needs. */
function formatFor(values) {
  const sizes = values.filter(Boolean).map(Math.abs);
  const typical = sizes.sort((one, other) => one - other)[sizes.length >> 1] ?? 1;
  return typical >= 1e4 ? amount : (value) => fixed(value, typical >= 10 ? 1 : typical >= 1 ? 2 : 4);
}

const longDate = (date) => (date ? LONG_DATE.format(new Date(date)) : MISSING);
const longMonth = (date) => longDate(date).replace(/^\d+ /, "");
const words = (code) => (code ? code[0].toUpperCase() + code.slice(1).replaceAll("_", " ") : "");
const counted = (count, one, many = `${one}s`) => `${whole(count)} ${count === 1 ? one : many}`;
const listed = (names) => new Intl.ListFormat("en-GB").format(names);

/** The first few of a list that may be long. */
const someOf = (names, most = 5) =>
  listed(names.length > most + 1 ? [...names.slice(0, most), `${whole(names.length - most)} others`] : names);
