// How the searches went: a row of figures for each that was tried, and the vertices that one reached.

import { element, fill } from "./dom.js";
import { count } from "./words.js";

/** Returns what shows the answers, by search, and which is the current one. */
export function searchesOn(map, layers, about) {
  const drawing = L.layerGroup().addTo(map);
  let current;

  function draw() {
    drawing.clearLayers();
    if (!element("inspect").open) return;
    const all = layers.diamonds(about.landmarks, false);
    if (current) {
      all.push(layers.dots(current.forward, "forward"), layers.dots(current.reverse, "reverse"));
      all.push(...layers.diamonds(current.active, true));
    }
    all.forEach((layer) => layer.addTo(drawing));
  }

  element("inspect").addEventListener("toggle", draw);

  return (answers, search) => {
    const rows = fill(element("work"), [...answers].map(([name, work]) =>
      [name, count(work.scanned), count(work.nodes), count(work.bytes / 1024)]));
    rows[[...answers.keys()].indexOf(search)]?.classList.add("current");
    current = answers.get(search);
    draw();
  };
}
