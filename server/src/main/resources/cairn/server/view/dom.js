// Whatever comes from the map reaches the page through textContent, and so stays text.

export const element = (id) => document.getElementById(id);

export const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** Gives a table these rows of texts, and returns them. */
export function fill(table, rows) {
  const body = table.tBodies[0];
  body.replaceChildren();
  for (const cells of rows) {
    const row = body.insertRow();
    for (const text of cells) row.insertCell().textContent = text;
  }
  table.hidden = rows.length === 0;
  return [...body.rows];
}
