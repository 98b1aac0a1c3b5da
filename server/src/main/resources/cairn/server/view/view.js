// Whatever comes from the map reaches the page through textContent, and so stays text.

import { layersFor } from "./layers.js";

const element = (id) => document.getElementById(id);
const count = (number) => Math.round(number).toLocaleString("en");
const length = (metres) => (metres < 1000 ? `${count(metres)} m` : `${(metres / 1000).toFixed(2)} km`);
const degrees = (latlng) => [latlng.lat, latlng.wrap().lng];
const FAILURES = {
  NO_ROUTE: "No route leads there.",
  NO_ROAD: "There is no road near.",
  LIMIT: "This search is too large to finish.",
  CANCELLED: "This search takes too long.",
};

/** Asks the server, about the map that the address names. */
async function request(path, query = "") {
  const reply = await fetch(`${path}?${query}&${location.search.slice(1)}`);
  const answer = await reply.json();
  if (!reply.ok) throw new Error(answer.message);
  return answer;
}

const about = await request("map.json");
const [south, west, north, east] = about.bounds;
const map = L.map("map", { attributionControl: false, maxZoom: 21 });
map.fitBounds([[south, west], [north, east]], { padding: [20, 20], maxZoom: 18 });
L.tileLayer(`tiles/{z}/{x}/{y}.png${location.search}`, { maxZoom: 21 }).addTo(map);
L.control.scale({ imperial: false }).addTo(map);
const drawing = L.layerGroup().addTo(map);
const areas = L.featureGroup().addTo(map);
const layers = layersFor(map, (west + east) / 2);
const avoidBoxes = [...element("avoid").querySelectorAll("input")];

/** The start, the stops and the end; each search's answer for them; and the latest question. */
let places = [];
let answers = new Map();
let asked = 0;

function fill(table, rows) {
  const body = table.tBodies[0];
  body.replaceChildren();
  for (const cells of rows) {
    const row = body.insertRow();
    for (const text of cells) row.insertCell().textContent = text;
  }
  table.hidden = rows.length === 0;
  return [...body.rows];
}

function summary(route) {
  if (route.status !== "OK") return FAILURES[route.status];
  if (route.seconds === undefined) return `${length(route.metres)}, cost ${route.cost}`;
  const whole = Math.round(route.seconds);
  const minutes = Math.floor(whole / 60);
  const time = minutes < 60 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  return `${length(route.metres)}, ${time}`;
}

function showPlaces() {
  places.forEach((place, i) => {
    const isStop = i > 0 && i < places.length - 1;
    const pin = layers.pin(place, isStop ? String(i) : i ? "B" : "A").addTo(drawing);
    pin.on("dragend", () => change(places.with(i, degrees(pin.getLatLng()))));
    if (isStop) pin.on("click", () => change(places.toSpliced(i, 1)));
  });
  element("add").hidden = places.length < 2;
}

function showRoutes(answer, chosen) {
  const routes = [answer, ...answer.alternatives];
  for (const route of routes) {
    const choose = () => show(summary(route), answer, route);
    if (route !== chosen) layers.line(route.line, false).addTo(drawing).on("click", choose);
    if (routes.length === 1) continue;
    const button = Object.assign(document.createElement("button"), { textContent: summary(route), onclick: choose });
    button.setAttribute("aria-pressed", route === chosen);
    element("routes").append(button);
  }
  layers.line(chosen.line, true).addTo(drawing);
}

/** A map that has no steps lists its roads. */
function showSteps({ steps = [], legs = [] }) {
  const rows = fill(element("steps"), steps.length
    ? steps.map((step) => [step.instruction, step.metres ? length(step.metres) : ""])
    : legs.map((leg) => [leg.name || "(unnamed)", length(leg.metres)]));
  steps.forEach((step, i) => (rows[i].onclick = () => map.setView(layers.points(step.at)[0], 18)));
}

function showSearch(answer) {
  const rows = fill(element("work"), [...answers].map(([search, work]) =>
    [search, count(work.scanned), count(work.nodes), count(work.bytes / 1024)]));
  rows[[...answers.values()].indexOf(answer)]?.classList.add("current");
  if (!element("inspect").open) return;
  const all = layers.diamonds(about.landmarks, false);
  if (answer) {
    all.push(layers.dots(answer.forward, "forward"), layers.dots(answer.reverse, "reverse"));
    all.push(...layers.diamonds(answer.active, true));
  }
  all.forEach((layer) => layer.addTo(drawing));
}

function show(status, answer, chosen = answer) {
  drawing.clearLayers();
  element("routes").replaceChildren();
  element("status").textContent = status;
  element("inspect").ontoggle = () => show(status, answer, chosen);
  if (answer) showRoutes(answer, chosen);
  showSteps(chosen ?? {});
  showSearch(answer);
  showPlaces();
}

function question() {
  const names = places.map((_, i) => (i === 0 ? "from" : i === places.length - 1 ? "to" : "via"));
  const words = places.map((place, i) => `${names[i]}=${place.map((n) => n.toFixed(7))}`);
  const avoided = avoidBoxes.filter((box) => box.checked).map((box) => box.value);
  if (avoided.length) words.push(`avoid=${avoided}`);
  if (element("reach").value) words.push(`reach=${encodeURI(element("reach").value)}`);
  return [...words, `search=${element("search").value}`].join("&");
}

/** Where costs are seconds, the page takes minutes. */
async function showReach(turn, zoom) {
  areas.clearLayers();
  const limits = element("reach").value.split(/[,; ]+/).filter(Boolean).map((limit) => limit * (about.timed ? 60 : 1));
  if (!limits.length || !places.length) return;
  const answer = await request("reach.json", `${question()}&limits=${limits}`);
  if (turn !== asked) return;
  if (answer.status !== "OK") throw new Error(FAILURES[answer.status]);
  answer.features.forEach((feature) => layers.area(feature).addTo(areas));
  if (zoom) map.fitBounds(areas.getBounds(), { animate: false });
}

async function ask(zoom = false) {
  const turn = ++asked;
  history.replaceState(null, "", `#${question()}`);
  show(["Click where to start.", "Click where to end."][places.length] ?? "Searching…");
  try {
    await showReach(turn, zoom);
    if (places.length < 2) return;
    const answer = await request("route.json", question());
    if (turn !== asked) return;
    answers.set(element("search").value, answer);
    show(summary(answer), answer);
    const all = [answer, ...answer.alternatives].flatMap((route) => route.line).concat(places.flat());
    if (zoom && answer.status === "OK") map.fitBounds(layers.points(all), { padding: [30, 30], maxZoom: 18, animate: false });
  } catch (error) {
    if (turn === asked) show(error instanceof TypeError ? "The server has stopped." : error.message);
  }
}

function change(newPlaces, zoom = false) {
  places = newPlaces;
  answers = new Map();
  element("add").setAttribute("aria-pressed", false);
  ask(zoom);
}

/** The address holds the question, so it can be reloaded or passed on. */
function askFromAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  element("search").value = given.get("search") ?? "border";
  element("inspect").open ||= element("search").value !== "border";
  element("reach").value = given.get("reach") ?? "";
  avoidBoxes.forEach((box) => (box.checked = (given.get("avoid") ?? "").split(",").includes(box.value)));
  change(["from", "via", "to"].flatMap((name) => given.getAll(name))
    .map((place) => place.split(",").map(Number))
    .filter((place) => place.length === 2 && place.every(Number.isFinite)), true);
}

map.on("click", ({ latlng }) => {
  const adding = element("add").getAttribute("aria-pressed") === "true";
  change(adding ? places.toSpliced(-1, 0, degrees(latlng)) : [...(places.length === 1 ? places : []), degrees(latlng)]);
});
element("add").addEventListener("click", () => {
  element("add").setAttribute("aria-pressed", true);
  element("status").textContent = "Click where to stop. A click on a stop removes it.";
});
element("search").addEventListener("change", () => ask());
element("reach").addEventListener("change", () => ask());
element("avoid").addEventListener("change", () => change(places));
element("profile").addEventListener("change", ({ target }) => location.assign(`?${new URLSearchParams({ map: target.value })}`));
addEventListener("hashchange", askFromAddress);

document.title = `${about.name} · Cairn`;
element("name").textContent = about.name;
element("about").textContent = `${count(about.vertices)} vertices in ${count(about.bytes / 1024)} KB`;
element("credit").textContent = about.credit;
element("unit").textContent = about.timed ? "minutes" : "in cost";
element("avoid").hidden = !about.avoids;
element("profiles").hidden = about.maps.length < 2;
element("profile").append(...about.maps.map((name) => new Option(name)));
element("profile").value = new URLSearchParams(location.search).get("map") ?? about.maps[0];
askFromAddress();
