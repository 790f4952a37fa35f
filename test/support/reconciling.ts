/** Sends a batch as OpenRefine does. */
export function postQueries({ address }, queries) {
  const text = typeof queries === 'string' ? queries : JSON.stringify(queries);
  return fetch(`${address}/reconcile`, {
    method: 'POST',
    headers: { Origin: 'http://127.0.0.1:3333' },
    body: new URLSearchParams({ queries: text }),
  });
}

/** The heading that is matched, if any. */
export const matched = (candidates) => candidates.find(({ match }) => match)?.name;
