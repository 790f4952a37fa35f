import { joinDraft, someManifestations } from './editor.js';
import { each, figure, milliseconds, report, spread, times } from './figures.js';
import { withServer } from './server.js';

const AT_ONCE = 8;

/** Types a letter, waits until it is saved, and publishes. It gives the time of the last step. */
async function publisher(server, token, id) {
  const { text, saved, leave } = await joinDraft(server, token, id);
  const options = { method: 'POST', token, body: { summary: 'Benchmark' } };
  async function publish() {
    text.insert(0, 'x');
    await saved();
    return milliseconds(() => server.api(`/entities/${id}/publish`, options));
  }
  return { publish, leave };
}

async function patcher(server, token, id) {
  const { statements } = await server.api(`/entities/${id}`);
  const { id: statement, text } = statements.find(({ element }) => element === 'title');
  let serial = 0;
  function publish() {
    const change = [{ id: statement, text: `${text} ${++serial}` }];
    const options = { method: 'PATCH', token, body: { summary: 'Benchmark', change } };
    return milliseconds(() => server.api(`/entities/${id}`, options));
  }
  return { publish };
}

async function measure(way, all, requests) {
  const alone = await times(requests, (i) => all[i % all.length].publish());
  const rounds = () => Promise.all(all.map(({ publish }) => times(requests, publish)));
  const rate = (1000 * all.length * requests) / (await milliseconds(rounds));
  report(
    `Publish one edit ${way}`,
    `${spread(alone)}; ${figure(rate)} a second from ${all.length} at once`,
  );
}

export const publishing = (catalog) =>
  withServer(catalog, async (server, token) => {
    const ids = await someManifestations(server, AT_ONCE);
    const all = await each(ids, (id) => publisher(server, token, id));
    await measure('from a shared draft', all, catalog.requests);
    for (const { leave } of all) leave();
    const others = (await someManifestations(server, 2 * AT_ONCE)).slice(-AT_ONCE);
    const scripts = await each(others, (id) => patcher(server, token, id));
    await measure('by the API', scripts, catalog.requests);
  });
