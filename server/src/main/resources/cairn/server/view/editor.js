// Turns clicks on the map, and on its pins, into changes of the trip's places.

import { element, make } from "./dom.js";
import { currentTrip } from "./trip.js";
import { pinLabel } from "./words.js";

/** A click waits this long, in case it is the first of two that zoom. */
const DOUBLE_CLICK_MILLIS = 300;

const degrees = (latlng) => [latlng.lat, latlng.wrap().lng];

/** Takes what is told of new places. Returns what draws a trip's pins. */
export function editorOn(map, layers, setPlaces) {
  const pins = L.layerGroup().addTo(map);
  const menu = L.popup({ closeButton: false, closeOnClick: false, className: "menu" });
  let adding = false;
  let doubleClicks = 0;

  function setAdding(on) {
    adding = on;
    element("add").setAttribute("aria-pressed", on);
    element("add").textContent = on ? "Click the map, or cancel" : "Add a stop";
    menu.close();
  }

  /** Takes each choice's words, and the places that it leads to. */
  function offer(latlng, choices) {
    const buttons = make("div");
    buttons.append(...Object.entries(choices).map(([textContent, places]) =>
      make("button", { textContent, onclick: () => setPlaces(places) })));
    menu.setLatLng(latlng).setContent(buttons).openOn(map);
  }

  /** Once there is a trip, a click alone changes nothing. */
  function click(latlng) {
    const { places } = currentTrip();
    const here = degrees(latlng);
    const withStop = places.toSpliced(-1, 0, here);
    if (places.length < 2) setPlaces([...places, here]);
    else if (adding) setPlaces(withStop);
    else if (menu.isOpen()) menu.close();
    else offer(latlng, { "Start here": places.with(0, here), "Stop here": withStop, "End here": places.with(-1, here) });
  }

  map.on("click", ({ latlng }) => {
    const before = doubleClicks;
    setTimeout(() => before === doubleClicks && click(latlng), DOUBLE_CLICK_MILLIS);
  });
  map.on("dblclick", () => doubleClicks++);
  element("add").addEventListener("click", () => setAdding(!adding));
  element("clear").addEventListener("click", () => setPlaces([]));
  addEventListener("keydown", ({ key }) => key === "Escape" && setAdding(false));

  return (places) => {
    setAdding(false);
    element("actions").hidden = places.length === 0;
    element("add").hidden = places.length < 2;
    pins.clearLayers();
    places.forEach((place, i) => {
      const pin = layers.pin(place, pinLabel(i, places.length)).addTo(pins);
      pin.on("dragend", () => setPlaces(places.with(i, degrees(pin.getLatLng()))));
      pin.on("click", () => offer(pin.getLatLng(), { Remove: places.toSpliced(i, 1) }));
    });
  };
}
