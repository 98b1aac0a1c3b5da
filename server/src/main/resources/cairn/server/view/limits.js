// Reads the limits of a reach as people type them: "5,10", "5 min", "1 h 30 min", "500 m, 2 km".

/** For each metric: the name of a bare number's unit, and the units with their costs. A bare number has the first. */
const METRICS = {
  time: { name: "minutes", example: "5, 10, 15", units: [["min", /^m(in(ute)?s?)?$/, 60], ["s", /^s(ec(ond)?s?)?$/, 1], ["h", /^h((ou)?rs?)?$/, 3600]] },
  distance: { name: "metres", example: "500, 2 km", units: [["m", /^m(et(re|er)s?)?$/, 1], ["km", /^km$/, 1000]] },
  cost: { name: "in cost", example: "100, 200", units: [["", /^$/, 1]] },
};
const TERM = /([,;\s]*)(\d+(?:\.\d+)?|\.\d+)\s*([a-z]*)/gy;
const MOST = 20;

export const metricOf = (name) => METRICS[name] ?? METRICS.cost;

/** Returns the different limits, as costs and labels, the smallest first. Throws what the user should be told. */
export function parseLimits(typed, { units, example }) {
  const unreadable = new Error(`Give up to ${MOST} numbers over 0, such as ${example}.`);
  const text = typed.toLowerCase().replace(/[,;\s]+$/, "");
  const terms = [...text.matchAll(TERM)];
  if (terms.map(([term]) => term).join("") !== text) throw unreadable;
  const limits = [];
  terms.forEach(([, separator, number, word], i) => {
    // In "1, 2 h", both are hours.
    const named = terms.slice(i).find((term) => term[3])?.[3];
    const unit = named ? units.find(([, spelling]) => spelling.test(named)) : units[0];
    if (!unit) throw unreadable;
    const [symbol, , size] = unit;
    const last = limits.at(-1);
    const goesOn = last?.named && size < last.size && !separator.trim();
    if (goesOn) limits.pop();
    limits.push({
      cost: (goesOn ? last.cost : 0) + number * size,
      label: `${goesOn ? last.label : ""} ${Number(number)} ${symbol}`.trim(),
      size,
      named: Boolean(word),
    });
  });
  if (limits.length > MOST || limits.some(({ cost }) => cost <= 0)) throw unreadable;
  return [...new Map(limits.map((limit) => [limit.cost, limit])).values()].sort((a, b) => a.cost - b.cost);
}
