import { join } from 'node:path';
import { expect, test } from 'vitest';
import { collocate, startServer } from '../support/command.ts';
import { filesIn } from '../support/corpus.ts';
import { contractOf, readAllAbout } from '../support/openapi.ts';

const FILES = [
  ...['austen.mrc', 'german-serials.xml', 'hebrew-marc8.mrc', 'with-holdings.mrc'].map(
    (name) => `corpus/${name}`,
  ),
  filesIn('authorities')[0],
].map((path) => join(process.env.COLLOCATE_CORPUS, path));

test('a client made from the OpenAPI document reads and edits real records', async () => {
  const server = await startServer();
  expect((await collocate(server.data, ['import', ...FILES])).status).toBe(0);
  const { clientFor } = await contractOf(server);
  const api = await clientFor(await server.tokenFor('reviewer', 'reviewer'));

  const entries = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await api.browse({ limit: 200, cursor });
    entries.push(...page.entries);
    cursor = page.next;
  }
  expect(entries.length).toBeGreaterThan(500);
  const step = Math.floor(entries.length / 40);
  for (const { id } of entries.filter((_, i) => i % step === 0)) await readAllAbout(api, id);
  for (let cursor = '0'; cursor !== null;) ({ next: cursor } = await api.listChanges({ cursor }));
  expect((await api.listDuplicates({ limit: 200 })).total).toBeGreaterThan(0);
  expect((await api.listProvisionalQualifiers()).http).toBe(200);

  const { results } = await api.search({ q: 'pride prejudice', type: 'manifestation', limit: 5 });
  for (const { id } of results) await readAllAbout(api, id);
  const { id, revision, statements } = await api.getEntity({ id: results[0].id });
  const add = [{ element: 'note', text: 'Bound in quagga <hide> & "gilt".' }];
  const { change } = await api.editEntity({ id }, { revision, add, summary: 'Note the binding' });
  const found = await api.search({ q: 'quagga', index: 'keywords' });
  expect(found.results[0].heading).toMatch(/^Austen, Jane, 1775-1817\. Pride and prejudice/);
  expect((await api.exportCatalog({ format: 'mrk', entity: id })).text).toContain(add[0].text);
  await api.revertChange({ id: change }, { summary: 'It was calf' });
  expect((await api.getEntity({ id })).statements).toEqual(statements);
});
