// Copy cataloging from a second Collocate, by command and API.
import { beforeAll, expect, test } from 'vitest';
import { setText } from '../../../events/draft.ts';
import { collocate, startServer } from '../../support/command.ts';
import { book } from '../../support/imported.ts';
import { marcFile, marcXml, record } from '../../support/marc.ts';
import { joinDraft } from '../../support/editor.ts';
import { expectSound, why } from '../../support/servers.ts';

const imprint = (year) => [`260 ## $a York : $b Heron, $c ${year}.`, '300 ## $a 90 p.'];
const THEIRS = [
  record(
    [
      '001 t1',
      '003 Theirs',
      '020 ## $a 0141439513',
      '100 1# $a Ames, Jo.',
      '245 14 $a The salt road.',
      ...imprint(1999),
      '650 #0 $a Salt $x History.',
      '852 ## $b Their annex $p 777',
      '955 ## $a their note',
    ].join('\n'),
  ),
  book('t2', '020 ## $a 019254702X', '245 14 $a The salt road.', ...imprint(1950)),
];

let ours, theirs, token;
const call = (method, path, body) => ours.request(method, path, { body, token });
const found = async (q) => (await call('GET', `/sources/search?q=${q}`)).body.sources;

beforeAll(async () => {
  [ours, theirs] = await Promise.all([startServer(), startServer()]);
  await collocate(theirs.data, ['import', '-'], marcFile(THEIRS));
  await collocate(
    ours.data,
    ['import', '-'],
    marcFile([book('o1', '020 ## $a 019254702X', '245 14 $a The salt road.', ...imprint(1950))]),
  );
  token = await ours.tokenFor('c', 'cataloger');
});

test('nothing is asked until a maintainer adds a source, and a bad one is refused in words', async () => {
  expect(await found('salt')).toEqual([]);
  const add = (...args) => collocate(ours.data, ['source', 'add', ...args]);
  expect((await add('union')).stderr).toContain('needs the address');
  expect((await add('union', 'file:///etc/hosts')).stderr).toContain('must begin with http');
  expect((await add('union', `${theirs.address}/sru`)).status).toBe(0);
  expect((await collocate(ours.data, ['source', 'list'])).stdout).toBe(
    `union\t${theirs.address}/sru\n`,
  );
  expect((await call('GET', '/sources')).body.sources).toEqual([{ name: 'union' }]);
  expect((await found('ames+salt'))[0].records).toHaveLength(2);
});

test('a record becomes a draft under our author and work, and is logged whole without their copies', async () => {
  const [
    {
      records: [{ key }],
    },
  ] = await found('9780141439518');
  const { id, detail } = (await call('POST', '/drafts', { copy: key })).body;
  expect(detail).toBeUndefined();
  expect((await ours.request('GET', `/entities/${id}`)).status).toBe(404);
  expect((await call('POST', `/entities/${id}/publish`, { summary: 'Copy it' })).status).toBe(200);

  const work = await ours.idOf('Ames, Jo, 1900-1980. The salt road');
  expect((await ours.get(`/entities/${id}`)).ancestors[0].id).toBe(work);
  expect(JSON.stringify(await ours.get(`/entities/${work}`))).toContain('Salt--History');
  expect((await ours.get(`/entities/${id}/tree`)).total).toBe(0);
  const tags = ({ records: [{ marc }] }) => marc.fields.map(({ tag }) => tag);
  expect(tags((await call('GET', `/entities/${id}/records`)).body)).toEqual(
    expect.arrayContaining(['245', '852', '955']),
  );
  expect(
    JSON.stringify([await ours.get(`/entities/${id}/records`), await ours.get('/changes')]),
  ).not.toMatch(/their (note|annex)/i);

  expect((await collocate(ours.data, ['regroup'])).status).toBe(0);
  const { stdout } = await collocate(ours.data, ['export', '--format', 'mrk']);
  expect(stdout).toContain('$c1999');
  expect(stdout).not.toMatch(/=852|=955/);
  expect((await call('POST', '/drafts', { copy: key })).body).toMatchObject({
    status: 409,
    entity: { id },
  });
  await expectSound(ours.data);
});

test('a record of an edition that we have is warned of', async () => {
  const [
    {
      records: [{ key }],
    },
  ] = await found('019254702X');
  const { id } = (await call('POST', '/drafts', { copy: key })).body;
  const [own] = (await call('GET', `/entities/${id}/draft`)).body.entities;
  expect(own.duplicates).toMatchObject([{ heading: expect.stringContaining('1950') }]);
});

test('a copied record is never put into a proposal, where its private fields would be public', async () => {
  const work = await ours.idOf('Ames, Jo, 1900-1980. The salt road');
  await ours.request('PUT', `/entities/${work}/protection`, {
    token: await ours.tokenFor('m', 'maintainer'),
    body: why,
  });
  const pasted = book(
    'p1',
    '245 14 $a The salt road.',
    ...imprint(2005),
    '650 #0 $a Roads.',
    '541 0# $a A donor',
  );
  const { id } = (await call('POST', '/drafts', { marc: marcFile([pasted]).toString('base64') }))
    .body;
  const editor = await joinDraft(ours, token, id);
  const title = [...editor.doc.getMap('statements').values()].find(
    (one) => one.get('entity') === work && one.get('element') === 'title',
  );
  setText(title, 'The pepper road');
  await editor.saved();
  expect((await call('POST', `/entities/${id}/publish`, why)).body.detail).toContain(
    'without that edit',
  );
  expect(JSON.stringify(await ours.get('/changes'))).not.toContain('A donor');
});

test('one pasted record makes a draft, and anything else is refused in words', async () => {
  const paste = async (text) =>
    (await call('POST', '/drafts', { marc: Buffer.from(text).toString('base64') })).body;
  expect(await paste('=LDR  00000nam a2200000 a 4500\n=245  00$aPepper.')).toMatchObject({
    type: 'manifestation',
  });
  expect((await paste(marcXml(THEIRS))).detail).toContain('several records');
  expect((await paste('Pepper')).detail).toContain('is not MARC');
});

test('an edition is copied with an empty copy below it', async () => {
  const [{ id: from }] = (await ours.get('/search', { q: '019254702X' })).best;
  const { id } = (await call('POST', '/drafts', { from })).body;
  const { change } = (await call('POST', `/entities/${id}/publish`, { summary: 'Copy it' })).body;
  const said = async (one) =>
    (await ours.get(`/entities/${one}`)).statements.map(({ element, text, target }) => [
      element,
      text ?? target,
    ]);
  expect(await said(id)).toEqual(await said(from));
  expect((await ours.get(`/changes/${change}`)).touched).toBe(1);
});

test('a typed subject is taken apart as on import, and uses the parts that the catalog has', async () => {
  const drafted = async (text) =>
    (await call('POST', '/drafts/headings', { type: 'concept', text })).body;
  const { entities, heading } = await drafted('Salt marshes--England--Essex--History');
  expect(heading).toBe('Salt marshes--England--Essex--History');
  expect(entities.map(({ type, heading: own }) => `${type} ${own}`)).toEqual(
    expect.arrayContaining(['concept Salt marshes', 'place England', 'place Essex']),
  );
  expect(entities.map((one) => one.heading)).not.toContain('History');
  expect(
    entities.every(({ statements }) =>
      statements.some(({ element, text }) => element === 'scheme' && text === 'LCSH'),
    ),
  ).toBe(true);
  expect(await drafted('Salt--History.')).toMatchObject({
    target: await ours.idOf('Salt--History'),
    entities: [],
  });
});

test('a source is removed', async () => {
  expect((await collocate(ours.data, ['source', 'remove', 'union'])).status).toBe(0);
  expect(await found('salt')).toEqual([]);
});
