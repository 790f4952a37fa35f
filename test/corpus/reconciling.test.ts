import { join } from 'node:path';
import Ajv from 'ajv';
import { beforeAll, expect, test } from 'vitest';
import { TestCatalog } from '../support/catalog.ts';
import { collocate, startServer } from '../support/command.ts';
import { read } from '../support/corpus.ts';
import { newFolder } from '../support/folders.ts';
import { idsOf } from '../support/moves.ts';
import { postQueries } from '../support/reconciling.ts';

const FILES = ['corpus/austen.mrc', 'corpus/films-and-recordings.xml', 'authorities/lc-100.mrc'];

function faultsIn(name, value) {
  const schemaOf = (one) => {
    const schema = JSON.parse(read(`schemas/reconciliation/${one}.json`));
    // These refer to other sites. The service asks for no authentication.
    delete schema.$schema;
    delete schema.properties?.authentication;
    return schema;
  };
  const ajv = new Ajv({ strict: false, schemas: [schemaOf('type')] });
  return ajv.validate(schemaOf(name), value) ? [] : ajv.errors;
}

let server, catalog;
beforeAll(async () => {
  const data = newFolder();
  await collocate(data, ['import', ...FILES.map((one) => join(process.env.COLLOCATE_CORPUS, one))]);
  server = await startServer(data);
  catalog = await TestCatalog.open(data);
});

function headingsOf(...types) {
  const reader = catalog.reader();
  return idsOf(catalog, types).map((id) => {
    const { type, statements } = reader.entity(id);
    const said = (key) => {
      const { text, target } = statements.find(({ element }) => element === key) ?? {};
      return text ?? reader.of(target)?.text;
    };
    return { id, type, heading: reader.of(id).text, said };
  });
}

/** Asks about each heading, and sorts them by whether it, another or nothing was matched. */
async function outcomes(headings, queryFor) {
  const sorted = { right: [], wrong: [], unmatched: [], unoffered: [] };
  for (let at = 0; at < headings.length; at += 100) {
    const some = headings.slice(at, at + 100);
    const queries = { ...some.map(queryFor) };
    expect(faultsIn('reconciliation-query-batch', queries)).toEqual([]);
    const answer = await (await postQueries(server, queries)).json();
    expect(faultsIn('reconciliation-result-batch', answer)).toEqual([]);
    some.forEach(({ id, heading }, i) => {
      const { result } = answer[i];
      const match = result.find((one) => one.match);
      const missed = result.some((one) => one.id === id) ? 'unmatched' : 'unoffered';
      const outcome = match ? (match.id === id ? 'right' : 'wrong') : missed;
      sorted[outcome].push(`${queries[i].query} for ${heading}`);
    });
  }
  return { ...sorted, share: sorted.right.length / headings.length };
}

const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const direct = (name) => name.split(', ').reverse().join(' ');

test('the manifest and the suggestions fit the specification’s schemas', async () => {
  const get = async (path) => (await fetch(`${server.address}/reconcile${path}`)).json();
  const manifest = await get('');
  expect(faultsIn('manifest', manifest)).toEqual([]);
  expect(faultsIn('manifest', { ...manifest, view: { url: '/' } })).not.toEqual([]);
  for (const path of ['entity?prefix=aust', 'type?prefix=p', 'property?prefix=d']) {
    const suggestions = await get(`/suggest/${path}`);
    expect(suggestions.result.length).toBeGreaterThan(0);
    expect(faultsIn('suggest-entities-response', suggestions)).toEqual([]);
  }
});

test('a real heading, typed as it stands, is never matched to another', async () => {
  const headings = headingsOf('person', 'corporate-body', 'work', 'concept').filter(
    (_one, i) => i % 2 === 0,
  );
  const { wrong, unoffered, share } = await outcomes(headings, ({ heading, type }) => ({
    query: heading,
    type,
  }));
  expect([wrong, unoffered]).toEqual([[], []]);
  expect(share).toBeGreaterThan(0.9);
});

test('real names are matched forename first, without dates, capitals or accents', async () => {
  const { wrong, unoffered, share } = await outcomes(headingsOf('person'), ({ said }) => ({
    query: plain(direct(said('name'))),
  }));
  expect([wrong, unoffered]).toEqual([[], []]);
  expect(share).toBeGreaterThan(0.8);
});

test('real titles are matched with their creators’ names', async () => {
  const works = headingsOf('work').filter(({ said }) => said('principal-creator') && said('title'));
  const { wrong, share } = await outcomes(works, ({ said }) => ({
    query: said('title'),
    type: 'work',
    properties: [{ pid: 'creator', v: said('principal-creator') }],
  }));
  expect(wrong).toEqual([]);
  expect(share).toBeGreaterThan(0.7);
});
