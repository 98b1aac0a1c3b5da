// The reach from the start: its areas, its key and its faults, none of which touch the route.

import { element, make } from "./dom.js";
import { metricOf, parseLimits } from "./limits.js";
import { request } from "./server.js";
import { routeQuery } from "./trip.js";
import { failure } from "./words.js";

/** From dark green for the nearest band to yellow for the furthest. */
function shade(band, bands) {
  const far = band / Math.max(1, bands - 1);
  return `hsl(${165 - 115 * far} 85% ${25 + 33 * far}%)`;
}

/** Returns what shows a trip's reach, and gives the corners of what it drew. */
export function reachOn(map, layers, about) {
  const metric = metricOf(about.metric);
  const areas = L.featureGroup().addTo(map);
  let latest = {};
  element("unit").textContent = metric.name;
  element("reach").placeholder = metric.example;

  function draw(limits, features) {
    limits.forEach(({ label }, i) => {
      const colour = shade(i, limits.length);
      layers.area(features[i], colour).addTo(areas).bringToBack();
      const swatch = make("i", { className: "dot" });
      swatch.style.background = colour;
      element("reach-key").appendChild(make("li")).append(swatch, label);
    });
    const bounds = areas.getBounds();
    return bounds.isValid() ? [bounds.getSouthWest(), bounds.getNorthEast()] : [];
  }

  async function ask(turn, typed, start) {
    const note = (text) => turn === latest && (element("reach-note").textContent = text);
    areas.clearLayers();
    element("reach-key").replaceChildren();
    try {
      const limits = parseLimits(typed, metric);
      note(!limits.length ? "" : start.places.length ? "Searching…" : "Click where to start.");
      if (!limits.length || !start.places.length) return [];
      const answer = await request("reach.json", `${routeQuery(start)}&limits=${limits.map(({ cost }) => cost)}`);
      note(failure(answer.status) ?? "");
      return turn === latest && answer.status === "OK" ? draw(limits, answer.features) : [];
    } catch (error) {
      note(error.message);
      return [];
    }
  }

  return ({ places, avoid, reach }) => {
    const start = { places: places.slice(0, 1), avoid };
    const question = `${routeQuery(start)} ${reach}`;
    if (question !== latest.question) {
      latest = { question };
      latest.corners = ask(latest, reach, start);
    }
    return latest.corners;
  };
}
