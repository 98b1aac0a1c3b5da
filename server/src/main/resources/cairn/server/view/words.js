// What the page says of numbers, pins and routes.

const FAILURES = {
  NO_ROUTE: "No route leads there.",
  NO_ROAD: "There is no road near.",
  LIMIT: "This search is too large to finish.",
  CANCELLED: "This search takes too long.",
};
const KINDS = { toll: "a toll road", motorway: "a motorway", ferry: "a ferry", unpaved: "an unpaved road" };

/** A pin nearer than this is as good as on its road, and one further than that is likely a mistake. */
const NEAR_METRES = 20;
const FAR_METRES = 500;

export const count = (number) => Math.round(number).toLocaleString("en");

export const length = (metres) => (metres < 999.5 ? `${count(metres)} m` : `${(metres / 1000).toFixed(2)} km`);

export const failure = (status) => FAILURES[status];

/** Returns what is written on one of so many pins. */
export const pinLabel = (i, pins) => (i === 0 ? "A" : i === pins - 1 ? "B" : String(i));

const pinName = (i, pins) => (i > 0 && i < pins - 1 ? `stop ${i}` : pinLabel(i, pins));

const sentence = (text) => `${text[0].toUpperCase()}${text.slice(1)}.`;

export function summary(route) {
  if (route.status !== "OK") return failure(route.status);
  if (route.seconds === undefined) return `${length(route.metres)}, cost ${route.cost}`;
  const whole = Math.round(route.seconds);
  const minutes = Math.floor(whole / 60);
  const time = minutes < 60 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  return `${length(route.metres)}, ${time}`;
}

/** Names the pins that have no road, if there are any. */
export function roadless(snaps, radius) {
  const names = snaps.flatMap((snap, i) => (snap ? [] : pinName(i, snaps.length)));
  if (!names.length) return "";
  const [verb, pronoun] = names.length === 1 ? ["has", "it"] : ["have", "them"];
  const pins = new Intl.ListFormat("en-GB").format(names);
  return sentence(`${pins} ${verb} no road within ${radius / 1000} km. Drag ${pronoun} nearer to one`);
}

/** Returns what there is to say of the pins, and of a route if there is one. */
export function notes(snaps, route) {
  const warning = (text) => ({ text: sentence(text), warning: true });
  const moved = snaps.flatMap((snap, i) => (snap?.metres >= NEAR_METRES
    ? { text: sentence(`${pinName(i, snaps.length)} moved ${length(snap.metres)} to a road`), warning: snap.metres >= FAR_METRES }
    : []));
  const all = (route?.unavoided ?? []).map((kind) =>
    warning(`the route still takes ${KINDS[kind]}, as no other way is within reason`));
  if (route?.lastResort) all.push(warning("the route takes a last resort, such as a private road"));
  if (route?.unreached) {
    const [from, to] = [route.unreached - 1, route.unreached].map((i) => pinName(i, snaps.length));
    all.push(warning(`${to} cannot be reached from ${from}: ${route.obstacle}`));
  }
  return [...all, ...moved];
}
