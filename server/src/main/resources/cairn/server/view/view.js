// The page shows the trip that its address holds. Each control changes the address, and it is shown again.

import { element } from "./dom.js";
import { editorOn } from "./editor.js";
import { layersFor } from "./layers.js";
import { reachOn } from "./reach.js";
import { routesOn } from "./routes.js";
import { searchesOn } from "./searches.js";
import { request } from "./server.js";
import { changeTrip, currentTrip, routeQuery } from "./trip.js";
import { count, roadless, summary } from "./words.js";

const about = await request("map.json").catch((error) => {
  element("status").textContent = error.message;
  throw error;
});
const [south, west, north, east] = about.home;
const map = L.map("map", { attributionControl: false, maxZoom: 21 });
const frame = (points) => map.fitBounds(points, { padding: [30, 30], maxZoom: 18, animate: false });
frame([[south, west], [north, east]]);
L.tileLayer(`tiles/{z}/{x}/{y}.png${location.search}`, { maxZoom: 21 }).addTo(map);
L.control.scale({ imperial: false }).addTo(map);

const layers = layersFor(map, (west + east) / 2);
const showPins = editorOn(map, layers, (places) => change({ places }));
const showRoutes = routesOn(map, layers, (route) => change({ route }));
const showSearches = searchesOn(map, layers, about);
const showReach = reachOn(map, layers, about);
const avoidBoxes = [...element("avoid").querySelectorAll("input")];

/** The trip that is being shown; and what is known of its places, with each search's answer for them. */
let shown;
let known = {};

/** Returns the points that it drew. A route stays on show while another search looks for it. */
async function showTrip(trip) {
  const { places, search } = trip;
  const query = routeQuery(trip);
  if (query !== known.query) known = { query, answers: new Map() };
  const own = known;
  const waiting = ["Click where to start.", "Click where to end."][places.length] ?? "Searching…";
  showSearches(own.answers, search);
  if (!own.answers.size) showRoutes(waiting);
  if (!places.length) return [];

  own.pins ??= await request("pins.json", query);
  if (trip !== shown) return [];
  const fault = roadless(own.pins.snaps, about.snapMetres);
  if (!own.answers.size) showRoutes(fault || waiting, { places, snaps: own.pins.snaps });
  if (fault || places.length < 2) return own.pins.snaps.flatMap((snap) => snap?.at ?? []);

  if (!own.answers.has(search)) own.answers.set(search, await request("route.json", `${query}&search=${search}`));
  if (trip !== shown) return [];
  const answer = own.answers.get(search);
  const routes = [answer, ...answer.alternatives];
  const chosen = routes[trip.route] ?? answer;
  showRoutes(summary(chosen), { places, snaps: chosen.snaps.length ? chosen.snaps : own.pins.snaps, routes, chosen });
  showSearches(own.answers, search);
  return routes.flatMap((route) => route.line);
}

/** Returns the points of the trip, and the corners of its reach; none if it has been overtaken. */
async function show() {
  const trip = (shown = currentTrip());
  element("search").value = trip.search;
  element("inspect").open ||= trip.search !== "border";
  element("reach").value = trip.reach;
  avoidBoxes.forEach((box) => (box.checked = trip.avoid.includes(box.value)));
  showPins(trip.places);
  const [line, reach] = await Promise.all([
    showTrip(trip).catch((error) => {
      if (trip === shown) showRoutes(error.message);
      return [];
    }),
    showReach(trip),
  ]);
  return trip === shown ? { points: layers.points([...trip.places.flat(), ...line]), reach } : { points: [], reach: [] };
}

function change(changes) {
  changeTrip(changes);
  return show();
}

/** Back leaves the view alone if it holds the trip; a link zooms to it. */
async function showAddress(isLink) {
  const { points, reach } = await show();
  const all = [...points, ...reach];
  if (all.length && (isLink || !map.getBounds().contains(L.latLngBounds(all)))) frame(all);
}

element("avoid").addEventListener("change", () =>
  change({ avoid: avoidBoxes.filter((box) => box.checked).map((box) => box.value) }));
element("search").addEventListener("change", async ({ target }) => {
  await change({ search: target.value });
  element("work").scrollIntoView({ block: "nearest" });
});
element("reach").addEventListener("change", async ({ target }) => {
  const { reach } = await change({ reach: target.value.trim() });
  if (reach.length) frame(reach);
  target.closest("div").scrollIntoView({ block: "nearest" });
});
element("profile").addEventListener("change", ({ target }) =>
  location.assign(`?${new URLSearchParams({ map: target.value })}${location.hash}`));
addEventListener("popstate", ({ state }) => showAddress(!state?.edited));

document.title = `${about.name} · Cairn`;
element("name").textContent = about.name;
element("about").textContent = `${count(about.vertices)} vertices in ${count(about.bytes / 1024)} KB`;
element("credit").textContent = about.credit;
element("avoid").hidden = !about.avoids;
element("profiles").hidden = about.maps.length < 2;
element("profile").append(...about.maps.map((name) => new Option(name)));
element("profile").value = new URLSearchParams(location.search).get("map") ?? about.maps[0];
showAddress(true);
