// words.js URL...: has osrm-text-instructions word every step of these routes, one sentence a line.
import assert from "node:assert";
import instructions from "osrm-text-instructions";

const words = instructions("v5");
// It would word a type that it does not know as a turn, and only log that.
console.log = (message) => assert.fail(message);
for (const url of process.argv.slice(2)) {
  const { code, routes } = await (await fetch(url)).json();
  assert.equal(code, "Ok", url);
  for (const { legs } of routes) {
    legs.forEach(({ steps }, legIndex) => steps.forEach((step) =>
      process.stdout.write(`${words.compile("en", step, { legIndex, legCount: legs.length })}\n`)));
  }
}
