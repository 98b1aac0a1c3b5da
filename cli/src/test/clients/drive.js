// drive.js URL...: has Ferrostar parse each route, and its simulator drive it. Prints the steps that it came to.
import assert from "node:assert";
import * as ferrostar from "@stadiamaps/ferrostar";

const config = {
  stepAdvance: { DistanceToEndOfStep: { distance: 5, minimumHorizontalAccuracy: 25 } },
  routeDeviationTracking: { StaticThreshold: { minimumHorizontalAccuracy: 25, maxAcceptableDeviation: 10 } },
  snappedLocationCourseFiltering: "Raw",
};
for (const url of process.argv.slice(2)) {
  const body = new Uint8Array(await (await fetch(url)).arrayBuffer());
  const [route] = new ferrostar.RouteAdapter(url, "auto").parseResponse(body);
  const controller = new ferrostar.NavigationController(route, config);
  let simulation = ferrostar.locationSimulationFromRoute(route, 20, "None");
  let state = controller.getInitialState(simulation.current_location);
  // It stands still for a moment at the end, as the last steps have no length.
  for (let waited = 0; state.Navigating; waited += simulation.remaining_locations.length ? 0 : 1) {
    assert.equal(state.Navigating.deviation, "NoDeviation", url);
    assert.ok(waited < 5, `stuck before ${state.Navigating.remainingSteps.length} steps of ${url}`);
    simulation = ferrostar.advanceLocationSimulation(simulation);
    state = controller.updateUserLocation(simulation.current_location, state);
  }
  assert.equal(state, "Complete");
  assert.ok(simulation.remaining_locations.length < 5, `arrived early on ${url}`);
  console.log(`arrived after ${route.steps.length} steps: ${route.steps.at(-1).instruction}`);
}
