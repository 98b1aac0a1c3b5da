// What became of a trip: where its pins meet the roads, its routes, and the chosen one's steps.

import { element, fill, make } from "./dom.js";
import { length, notes, summary } from "./words.js";

/** Takes what is told of a route that the user picks. Returns what shows a status, with any snaps and routes. */
export function routesOn(map, layers, pick) {
  const drawing = L.layerGroup().addTo(map);

  function showChoices(routes, chosen) {
    element("routes").replaceChildren();
    routes.forEach((route, i) => {
      if (route !== chosen) layers.line(route.line, false).addTo(drawing).on("click", () => pick(i));
      if (routes.length === 1) return;
      const button = make("button", { textContent: summary(route), onclick: () => pick(i) });
      button.setAttribute("aria-pressed", route === chosen);
      element("routes").append(button);
    });
    if (chosen) layers.line(chosen.line, true).addTo(drawing);
  }

  /** A map that has no steps lists its roads. */
  function showSteps({ steps = [], legs = [] }) {
    const rows = fill(element("steps"), steps.length
      ? steps.map((step) => [step.instruction, step.metres ? length(step.metres) : ""])
      : legs.map((leg) => [leg.name || "(unnamed)", length(leg.metres)]));
    steps.forEach((step, i) => (rows[i].onclick = () => map.setView(layers.points(step.at)[0], 18)));
  }

  return (status, { places = [], snaps = [], routes = [], chosen } = {}) => {
    drawing.clearLayers();
    element("status").textContent = status;
    element("notes").replaceChildren(...notes(snaps, chosen).map(({ text, warning }) =>
      make("li", { textContent: text, className: warning ? "warning" : "" })));
    snaps.forEach((snap, i) => snap && layers.tether(places[i], snap.at).addTo(drawing));
    showChoices(routes, chosen);
    showSteps(chosen ?? {});
  };
}
