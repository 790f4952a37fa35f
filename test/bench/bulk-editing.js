// A bulk edit of 10,000 works, and its revert, while reading goes on.
import { readingWhile } from './changing.js';
import { figure, milliseconds, report, spread } from './figures.js';
import { askings } from './reading.js';
import { withServer } from './server.js';

const MOST_WORKS = 10_000;

async function someWorks(server) {
  const ids = new Set();
  for (let cursor = ''; cursor !== null && ids.size < MOST_WORKS;) {
    const page = await server.get('/browse', { type: 'work', limit: 200, cursor });
    for (const { id } of page.entries) ids.add(id);
    cursor = page.next;
  }
  return [...ids].slice(0, MOST_WORKS);
}

export const bulkEditing = (catalog) =>
  withServer(catalog, async (server, token) => {
    const post = (path, body) =>
      server.api(path, { method: 'POST', token, body: { summary: 'Benchmark', ...body } });
    const statements = [{ element: 'name', text: `Subject ${Date.now()}` }];
    const [target] = (await post('/entities', { type: 'concept', statements })).created;
    const entities = await someWorks(server);
    const edit = { entities, operations: [{ op: 'add', element: 'subject', target }] };
    const linked = async () => (await server.get('/search', { within: target, limit: 1 })).total;

    const previewed = await milliseconds(() => post('/bulk-edits?preview=true', edit));
    let batch, made;
    const reads = await readingWhile(server, await askings(server, catalog, 5), async () => {
      made = await milliseconds(async () => ({ batch } = await post('/bulk-edits', edit)));
    });
    if ((await linked()) < entities.length) throw new Error('The bulk edit is not all visible.');
    const back = await milliseconds(() => post(`/batches/${batch}/revert`));
    if ((await linked()) > 0) throw new Error('The revert of the bulk edit is not all visible.');
    report(
      `Bulk edit of ${entities.length.toLocaleString('en')} works`,
      `${figure(made / 1000)} s; its preview ${figure(previewed / 1000)} s; its revert ${figure(back / 1000)} s`,
      `reads meanwhile ${spread(reads)}`,
    );
  });
