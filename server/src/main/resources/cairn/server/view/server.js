/** Asks the server, about the map that the address names. What it throws is fit to be shown. */
export async function request(path, query = "") {
  const reply = await fetch(`${path}?${query}&${location.search.slice(1)}`).catch(() => {
    throw new Error("The server has stopped.");
  });
  const answer = await reply.json();
  if (!reply.ok) throw new Error(answer.message);
  return answer;
}
