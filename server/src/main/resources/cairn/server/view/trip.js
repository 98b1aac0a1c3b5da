// A trip is all that the user has asked. It lives in the address, so it can be reloaded or passed on,
// and Back undoes a change.

const SEARCHES = ["border", "alt", "bidijkstra", "dijkstra"];

/** Returns the trip in the address. Its places are the start, the stops and the end; route 0 is the best. */
export function currentTrip() {
  const given = new URLSearchParams(location.hash.slice(1));
  return {
    places: ["from", "via", "to"].flatMap((name) => given.getAll(name))
      .map((place) => place.split(",").map(parseFloat))
      .filter((place) => place.length === 2 && place.every(Number.isFinite)),
    avoid: (given.get("avoid") ?? "").split(",").filter(Boolean),
    reach: given.get("reach") ?? "",
    search: SEARCHES.find((search) => search === given.get("search")) ?? SEARCHES[0],
    route: parseInt(given.get("route")) || 0,
  };
}

/** Returns the part of a query that decides which routes there are. */
export function routeQuery({ places, avoid }) {
  const name = (i) => (i === 0 ? "from" : i === places.length - 1 ? "to" : "via");
  const words = places.map((place, i) => `${name(i)}=${place.map((degrees) => degrees.toFixed(7))}`);
  if (avoid.length) words.push(`avoid=${avoid.map(encodeURIComponent)}`);
  return words.join("&");
}

function address(trip) {
  const reach = trip.reach && `reach=${trip.reach.split(",").map(encodeURIComponent)}`;
  const route = trip.route && `route=${trip.route}`;
  return `#${[routeQuery(trip), reach, `search=${trip.search}`, route].filter(Boolean).join("&")}`;
}

/** Makes some changes to the trip, as one step of the browser's history. */
export function changeTrip(changes) {
  const old = currentTrip();
  const trip = { ...old, ...changes };
  if (routeQuery(trip) !== routeQuery(old)) trip.route = 0;
  if (address(trip) !== address(old)) history.pushState({ edited: true }, "", address(trip));
}
