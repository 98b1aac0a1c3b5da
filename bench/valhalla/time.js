// time.js EXTRACT FOLDER LAT,LON...: builds Valhalla's tiles, and prints the median milliseconds of its matrix from the
// first half of the places to the second, and the mean of each of the first ten's median for a 10-minute polygon.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { Actor } from "@valhallajs/valhallajs";

const [extract, folder, ...given] = process.argv.slice(2);
const valhalla = (...words) => execFileSync("npx", ["--no", "valhalla", ...words], { cwd: import.meta.dirname, maxBuffer: 1 << 28 });
const file = `${folder}/config.json`;
writeFileSync(file, valhalla("build_config", "--mjolnir-tile-dir", `${folder}/tiles`, "--mjolnir-tile-extract", ""));
const config = JSON.parse(readFileSync(file));
config.service_limits.auto.max_matrix_location_pairs = 1e6;
config.logging = { type: "" };
writeFileSync(file, JSON.stringify(config));
valhalla("build_tiles", "-c", file, extract);

async function millis(rounds, action) {
  const laps = [];
  for (let round = 0; round <= rounds; round++) {
    const start = performance.now();
    await action();
    laps.push(performance.now() - start);
  }
  return laps.slice(1).sort((a, b) => a - b)[rounds >> 1];
}

const actor = await Actor.fromConfigFile(file);
const places = given.map((place) => place.split(",").map(Number)).map(([lat, lon]) => ({ lat, lon }));
const half = places.length / 2;
const matrix = await millis(3, () =>
  actor.matrix({ sources: places.slice(0, half), targets: places.slice(half), costing: "auto", verbose: false }));
let isochrone = 0;
for (const place of places.slice(0, 10)) {
  isochrone += await millis(5, () =>
    actor.isochrone({ locations: [place], costing: "auto", contours: [{ time: 10 }], polygons: true })) / 10;
}
console.log(JSON.stringify({ matrix, isochrone }));
