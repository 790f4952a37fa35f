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

export const publishing = (catalog) =>
  withServer(catalog, async (server, token) => {
    const ids = await someManifestations(server, AT_ONCE);
    const all = await each(ids, (id) => publisher(server, token, id));
    const alone = await times(catalog.requests, (i) => all[i % all.length].publish());
    const rounds = () => Promise.all(all.map(({ publish }) => times(catalog.requests, publish)));
    const rate = (1000 * all.length * catalog.requests) / (await milliseconds(rounds));
    for (const { leave } of all) leave();
    report(
      'Publish one edit',
      `${spread(alone)}; ${figure(rate)} a second from ${all.length} editors`,
    );
  });
