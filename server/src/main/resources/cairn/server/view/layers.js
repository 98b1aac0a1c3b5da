// What is drawn over the roads. Points come as flat lists: a latitude, a longitude, and so on.

const colour = (name) => getComputedStyle(document.body).getPropertyValue(`--${name}`);

/** Returns the makers of layers for a map. One across 180° is shown in one piece, around its middle. */
export function layersFor(map, middle) {
  const points = (flat) => Array.from({ length: flat.length / 2 }, (_, i) =>
    L.latLng(flat[2 * i], flat[2 * i + 1] + 360 * Math.round((middle - flat[2 * i + 1]) / 360)));

  /** Many dots are drawn as tiles, since a marker for each would be slow. */
  function dots(flat, side) {
    const projected = points(flat).map((point) => map.project(point, 0));
    const layer = L.gridLayer({ maxZoom: 21, zIndex: 2 });
    layer.createTile = ({ x, y, z }) => {
      const tile = Object.assign(document.createElement("canvas"), { width: 256, height: 256 });
      const pen = Object.assign(tile.getContext("2d"), { fillStyle: colour(side) });
      const size = Math.max(projected.length > 5000 ? 2 : 4, 2 * (z - 11));
      const scale = 2 ** z;
      for (const point of projected) {
        const left = point.x * scale - 256 * x - size / 2;
        const top = point.y * scale - 256 * y - size / 2;
        if (left > -size && left < 256 && top > -size && top < 256) pen.fillRect(left, top, size, size);
      }
      return tile;
    };
    return layer;
  }

  function diamonds(flat, active) {
    const size = active ? 16 : 10;
    const html = `<i class="diamond${active ? " active" : ""}"></i>`;
    const icon = L.divIcon({ className: "", iconSize: [size, size], html });
    return points(flat).map((point) =>
      L.marker(point, { icon, interactive: false, keyboard: false, zIndexOffset: active ? 1000 : 0 }));
  }

  function line(flat, chosen) {
    return L.polyline(points(flat), {
      className: chosen ? "route" : "alternative", color: colour(chosen ? "route" : "other"),
      weight: 5, interactive: !chosen, bubblingMouseEvents: false,
    });
  }

  /** Joins a pin to its road. */
  function tether(place, road) {
    return L.polyline(points([...place, ...road]), {
      className: "tether", color: "#222", weight: 2, dashArray: "2 6", interactive: false,
    });
  }

  /** Areas hide one another, and only their pane is translucent, so each has the colour of its key. */
  map.createPane("reach");

  /** Takes a GeoJSON feature. */
  function area(feature, fillColor) {
    return L.geoJSON(feature, {
      coordsToLatLng: ([longitude, latitude]) => points([latitude, longitude])[0], interactive: false, pane: "reach",
      style: { className: "reach", color: "#222", weight: 1, fillColor, fillOpacity: 1 },
    });
  }

  function pin(place, label) {
    const icon = L.divIcon({ className: "pin", iconSize: [22, 22], html: label });
    return L.marker(points(place)[0], { icon, draggable: true, zIndexOffset: 2000 });
  }

  return { points, dots, diamonds, line, tether, area, pin };
}
