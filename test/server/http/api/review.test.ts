import { SaxesParser } from 'saxes';
import { beforeAll, describe, expect, test } from 'vitest';
import { BARE, CLEMENS, threeNames, TWAIN } from '../../../support/authors.ts';
import { startServer } from '../../../support/command.ts';
import { joinDraft } from '../../../support/editor.ts';
import { asking } from '../../../support/servers.ts';

const tokens = {};
let server, ids, cataloger, reviewer, maintainer;

const headingOf = async (id) => (await server.get(`/entities/${id}`)).heading;
const queue = async (more) =>
  (await server.get('/history', { review: 'unreviewed', ...more })).changes.map(({ id }) => id);

beforeAll(async () => {
  ids = await threeNames();
  server = await startServer(ids.catalog.catalog.location.data, ['--proposal-reach', '5']);
  for (const role of ['cataloger', 'reviewer', 'maintainer'])
    tokens[role] = await server.tokenFor(role, role);
  [cataloger, reviewer, maintainer] = Object.values(tokens).map((token) => asking(server, token));
});

describe('proposals', () => {
  test('a cataloger’s merge waits, and when approved is theirs, and needs no other review', async () => {
    const merge = { from: ids.clemens, into: ids.twain, summary: 'One man' };
    expect((await cataloger('POST', '/merges?preview=true', merge)).body.needsApproval).toContain(
      'A merge',
    );
    const { status, body } = await cataloger('POST', '/merges', merge);
    expect([status, await headingOf(ids.clemens)]).toEqual([202, CLEMENS]);
    expect((await cataloger('POST', '/merges', merge)).body).toEqual(body);
    expect(
      (await server.get('/proposals', { state: 'open', entity: ids.twain })).proposals,
    ).toMatchObject([
      {
        id: body.proposal,
        action: 'merge',
        authors: ['cataloger'],
        entities: [{ heading: CLEMENS }, { heading: TWAIN }],
      },
    ]);
    expect(
      (await reviewer('GET', `/proposals/${body.proposal}/preview`)).body.collisions,
    ).toHaveLength(1);

    const { change } = (await reviewer('POST', `/proposals/${body.proposal}/approve`)).body;
    expect(await headingOf(ids.clemens)).toBe(TWAIN);
    expect(await server.get(`/changes/${change}`)).toMatchObject({
      authors: ['cataloger'],
      summary: 'One man',
      proposal: body.proposal,
      review: 'accepted',
      acceptedBy: 'reviewer',
    });
    expect((await reviewer('POST', `/proposals/${body.proposal}/approve`)).body).toMatchObject({
      status: 409,
      change,
    });
    expect((await cataloger('POST', `/changes/${change}/revert`)).status).toBe(202);
    expect((await reviewer('POST', `/changes/${change}/revert`)).body).toEqual({
      change: expect.any(String),
      linkedSince: [],
    });
  });

  test('what could never be made is refused at once, and what no longer can is not approved', async () => {
    expect(
      (await cataloger('PATCH', `/entities/${ids.bare}/heading`, { dates: '1835-1910' })).status,
    ).toBe(409);
    const { proposal } = (
      await cataloger('PATCH', `/entities/${ids.bare}/heading`, { name: 'Snodgrass' })
    ).body;
    expect((await server.get(`/proposals/${proposal}`)).reason).toContain('more than 5 entities');
    const { change } = (
      await reviewer('PATCH', `/entities/${ids.clemens}/heading`, { name: 'Snodgrass' })
    ).body;
    expect((await reviewer('POST', `/proposals/${proposal}/approve`)).body.detail).toContain(
      'already has the heading',
    );
    await reviewer('POST', `/proposals/${proposal}/decline`, { summary: 'Taken' });
    expect(await server.get(`/proposals/${proposal}`)).toMatchObject({
      state: 'declined',
      outcome: { by: 'reviewer', summary: 'Taken' },
    });
    await reviewer('POST', `/changes/${change}/revert`);
  });

  test('a proposal is not approved once what it names has changed, and still shows what it asked', async () => {
    const [one, two, three] = await ids.catalog.add((b) =>
      ['One', 'Two', 'Three'].map((name) => b.person(name)),
    );
    const { proposal } = (await cataloger('POST', '/merges', { from: one, into: two })).body;
    const { change } = (await maintainer('POST', '/merges', { from: two, into: three })).body;
    expect((await reviewer('POST', `/proposals/${proposal}/approve`)).body).toMatchObject({
      status: 409,
      change,
      detail: expect.stringContaining('“Two” has been'),
    });
    expect((await server.get(`/proposals/${proposal}`)).differences[0]).toMatchObject({
      before: 'One',
      mergedInto: { heading: 'Two' },
    });
  });

  test('protection covers a heading that would change through another, and not the rest of the entity', async () => {
    const [author, work] = await ids.catalog.add((b) => [
      b.person('Ames, Jo'),
      b.add('work', { 'principal-creator': b.person('Ames, Jo'), title: 'Lakes', summary: 'Wet.' }),
    ]);
    await maintainer('PUT', `/entities/${work}/protection`);
    expect((await server.get(`/entities/${work}`)).protected).toBe(true);
    expect(
      (await cataloger('PATCH', `/entities/${author}/heading`, { dates: '1900-' })).status,
    ).toBe(202);

    const editor = await joinDraft(server, tokens.cataloger, work);
    editor.paragraph('summary').insert(0, 'Very. ');
    await editor.saved();
    expect((await cataloger('POST', `/entities/${work}/publish`)).status).toBe(200);
    editor.paragraph('title').insert(0, 'Great ');
    await editor.saved();
    const { proposal } = (await cataloger('POST', `/entities/${work}/publish`)).body;
    expect(await server.get(`/entities/${work}/editing`)).toMatchObject({ unpublished: true });
    await reviewer('POST', `/proposals/${proposal}/approve`);
    expect(await headingOf(work)).toBe('Ames, Jo. Great Lakes');
    expect(await server.get(`/entities/${work}/editing`)).toMatchObject({ unpublished: false });

    const next = await joinDraft(server, tokens.reviewer, work);
    next.paragraph('summary').insert(0, 'Truly. ');
    await next.saved();
    const { change } = (await reviewer('POST', `/entities/${work}/publish`)).body;
    expect((await server.get(`/changes/${change}`)).authors).toEqual(['reviewer']);
  });
});

test('a draft of an entity that is merged away waits, and is whole when the merge is undone', async () => {
  const editor = await joinDraft(server, tokens.cataloger, ids.sawyer);
  editor.paragraph('title').insert(0, 'Young ');
  await editor.saved();
  const { change } = (await maintainer('POST', '/merges', { from: ids.sawyer, into: ids.letters }))
    .body;
  expect((await cataloger('POST', `/entities/${ids.sawyer}/publish`)).body).toMatchObject({
    status: 409,
    entity: { id: ids.letters },
  });
  expect((await cataloger('POST', `/entities/${ids.sawyer}/draft`)).body.id).toBe(ids.letters);
  await reviewer('POST', `/changes/${change}/revert`);
  await cataloger('POST', `/entities/${ids.sawyer}/publish`);
  expect(await headingOf(ids.sawyer)).toBe(`${BARE}. Young Tom Sawyer`);
});

test('a change leaves the queue when it is accepted or reverted, and comes back if the revert is reverted', async () => {
  const rename = async (title) =>
    (await cataloger('PATCH', `/entities/${ids.study}/heading`, { title })).body.change;
  const [good, bad] = [await rename('At his home'), await rename('Rubbish')];
  expect((await queue()).slice(0, 2)).toEqual([bad, good]);
  const { total } = await server.get('/history', { review: 'unreviewed', counts: true });
  await reviewer('POST', `/changes/${good}/accept`);
  const { change } = (await reviewer('POST', `/changes/${bad}/revert`)).body;
  expect(await queue()).toHaveLength(total - 2);
  expect((await reviewer('POST', `/changes/${good}/accept`)).status).toBe(409);
  expect(
    (await server.get('/history', { review: 'reverted', author: 'cataloger', limit: 1 })).changes[0]
      .id,
  ).toBe(bad);
  await reviewer('POST', `/changes/${change}/revert`);
  expect((await queue())[0]).toBe(bad);
});

test('an entity is read as it stood at a time', async () => {
  const { changes } = await server.get(`/entities/${ids.study}/history`, {
    kind: 'rename',
    author: 'cataloger',
  });
  expect((await server.get(`/entities/${ids.study}`, { asOf: changes[1].at })).heading).toBe(
    'At his home',
  );
  expect((await server.request('GET', `/entities/${ids.study}?asOf=2001-01-01`)).status).toBe(404);
  expect((await server.request('GET', '/history?since=yesterday')).body.detail).toContain(
    'since: Expected a date',
  );
});

test('threads, watchlists and the feed keep text as text, and follow a merge', async () => {
  const text = '<b>&"Not</b> \u0001his]]>';
  await cataloger('PUT', `/entities/${ids.roughingBare}/watch`);
  const { change: comment } = (
    await reviewer('POST', `/entities/${ids.roughingBare}/comments`, { text })
  ).body;
  const { change } = (
    await maintainer('POST', '/merges', {
      from: ids.roughingBare,
      into: ids.roughing,
      summary: text,
    })
  ).body;
  expect((await server.get(`/entities/${ids.roughing}/comments`)).comments).toMatchObject([
    { author: 'reviewer', text },
  ]);
  expect((await cataloger('GET', '/watchlist')).body.entities).toMatchObject([
    { id: ids.roughing },
  ]);
  expect((await cataloger('GET', '/watchlist/history')).body.changes[0].id).toBe(change);
  expect((await cataloger('GET', '/watchlist/comments')).body.total).toBe(1);
  expect((await reviewer('GET', '/watchlist/history')).body.changes).toEqual([]);
  expect((await server.get('/history')).changes.map(({ id }) => id)).not.toContain(comment);
  expect((await reviewer('POST', `/changes/${comment}/revert`)).status).toBe(400);
  await reviewer('DELETE', `/comments/${comment}`);
  expect(await server.get('/comments')).toMatchObject({ total: 0, comments: [{ text: null }] });
  await cataloger('DELETE', `/entities/${ids.roughing}/watch`);
  expect((await cataloger('GET', '/watchlist')).body.entities).toEqual([]);

  const feed = await fetch(`${server.address}/api/history.atom?entity=${ids.roughing}&kind=merge`);
  expect(feed.headers.get('content-type')).toContain('application/atom+xml');
  const [parser, said, path] = [new SaxesParser({ xmlns: true }), {}, []];
  parser.on('opentag', ({ local, uri }) =>
    path.push(uri === 'http://www.w3.org/2005/Atom' ? local : '?'),
  );
  parser.on('text', (words) => (said[path.join('/')] ??= words));
  parser.on('closetag', () => path.pop());
  parser.write(await feed.text()).close();
  expect(said).toMatchObject({
    'feed/title': `History of ${TWAIN}. Roughing it`,
    'feed/updated': said['feed/entry/updated'],
    'feed/entry/id': `${server.address}/changes/${change}`,
    'feed/entry/title': text.replace('\u0001', ''),
    'feed/entry/author/name': 'maintainer',
  });
});
