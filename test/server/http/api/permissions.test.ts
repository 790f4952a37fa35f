// Every route that writes, and every socket, tried anonymously and as each role.
import { once } from 'node:events';
import { io } from 'socket.io-client';
import { beforeAll, describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { TestCatalog } from '../../../support/catalog.ts';
import { startServer } from '../../../support/command.ts';
import { joinDraft, knock } from '../../../support/editor.ts';
import { afterwards } from '../../../support/folders.ts';
import { edition, joinsAround } from '../../../support/joins.ts';
import { routesServed } from '../../../support/routes.ts';
import { PASSWORD, why } from '../../../support/servers.ts';

const WHO = ['anonymous', 'blocked', 'cataloger', 'reviewer', 'maintainer'];
const [tokens, stock] = [{}, []];
const editions = ['1950', '1955', '1960', '1965', '1970', '1975', '1980'];
let catalog, server;
let count = 0;

/** Does something as a maintainer who is none of those being tried. */
async function other(method, path, body, token = tokens.other) {
  const { status, body: answer } = await server.request(method, path, {
    body: { ...why, ...body },
    token,
  });
  expect(status, answer.detail).toBeLessThan(300);
  return answer;
}

const fresh = () => stock.pop();
const renamed = (token) =>
  other('PATCH', `/entities/${fresh().person}/heading`, { dates: '1900' }, token);
const proposed = async (token = tokens.proposer) =>
  (await other('POST', '/merges', { from: fresh().person, into: fresh().person }, token)).proposal;
const commented = async (token) =>
  (await other('POST', `/entities/${fresh().person}/comments`, { text: 'Why?' }, token)).change;
const own = (who) => (WHO.indexOf(who) > 1 ? tokens[who] : tokens.other);
const invited = async () => {
  const name = `account ${++count}`;
  return {
    name,
    secret: (await other('POST', '/accounts', { name, role: 'cataloger' })).link.split('#')[1],
  };
};
async function batch() {
  const { change } = await renamed();
  const { at } = await server.get(`/changes/${change}`);
  const { batch } = await other('POST', '/reverts', { author: 'other', since: at });
  return batch;
}
async function unreviewedBatch() {
  const batch = `batch-${++count}`;
  await catalog.add((b) => b.person(`Loaded ${count}`), { batch });
  return batch;
}
async function protectedName() {
  const { person } = fresh();
  await other('PUT', `/entities/${person}/protection`);
  return person;
}
async function drafted(id) {
  const editor = await joinDraft(server, tokens.other, id);
  editor.paragraph('name').insert(0, 'De ');
  await editor.saved();
  editor.leave();
  return id;
}

const DATING = { add: [{ element: 'dates', text: '1900' }] };
const noting = (length) => ({
  entities: Array.from({ length }, () => fresh().work),
  operations: [{ op: 'add', element: 'note', text: 'Seen.' }],
});
const bulkEdited = async (token) => (await other('POST', '/bulk-edits', noting(1), token)).batch;
const newPerson = () => ({
  type: 'person',
  statements: [{ element: 'name', text: `Newcomer ${++count}` }],
});
const pair = () => ({ entities: [fresh().person, fresh().person] });
async function uploaded() {
  const { id } = await other('POST', '/imports');
  const csv = { token: tokens.other, body: `Title\nVolume ${++count}\n` };
  const { body } = await server.request('POST', `/imports/${id}/files?name=a.csv`, csv);
  // Only one runs at a time.
  const running = async () =>
    (await server.request('GET', '/imports', { token: tokens.other })).body.imports.some(
      ({ progress }) => progress,
    );
  await expect.poll(running, { timeout: 20_000 }).toBe(false);
  return [id, body.files[0].id];
}

/** The address of a source that is never asked. */
const NOWHERE = 'http://127.0.0.1:9/sru';
const LIBEL = { reason: 'Libel' };
/** Each suppression replays the log, so one serves until it is lifted. */
function suppressed(path, make) {
  let id;
  return async () => {
    if (!id) await other('POST', `/${path}/${(id = await make())}/suppression`, LIBEL);
    return [id];
  };
}

const all = (status) => [status, status, status];
const [ANY, NO_CONTENT, PROPOSED] = [all(200), all(204), [202, 202, 200]];
const [REVIEWERS, APPROVED, MAINTAINERS] = [
  [403, 200, 200],
  [202, 200, 200],
  [403, 403, 200],
];

/**
 * A route, perhaps with a word on the case; what a cataloger, a reviewer and a maintainer get; and
 * how to make the values of its parameters, and its body. Anyone else gets 401.
 */
const GUARDED = [
  ['POST /entities', ANY, () => [newPerson()]],
  ['PATCH /entities/:id', ANY, () => [fresh().person, DATING]],
  ['PATCH /entities/:id protected', APPROVED, async () => [await protectedName(), DATING]],
  ['PATCH /entities/:id far-reaching', APPROVED, () => [fresh().prolific, DATING]],
  [
    'POST /edits',
    ANY,
    () => [{ create: [newPerson()], edit: [{ id: fresh().person, ...DATING }] }],
  ],
  [
    'POST /edits protected',
    APPROVED,
    async () => [{ edit: [{ id: await protectedName(), ...DATING }] }],
  ],
  ['PATCH /entities/:id/heading', ANY, () => [fresh().person, { dates: '1900' }]],
  [
    'PATCH /entities/:id/heading protected',
    APPROVED,
    async () => [await protectedName(), { dates: '1900' }],
  ],
  [
    'PATCH /entities/:id/heading far-reaching',
    APPROVED,
    () => [fresh().prolific, { dates: '1900' }],
  ],
  [
    'POST /entities/:id/degression',
    ANY,
    async () => {
      const { work } = fresh();
      const { statements } = await server.get(`/entities/${work}`);
      return [work, { direction: 'down', statement: statements.at(-1).id }];
    },
  ],
  ['DELETE /entities/:id', ANY, () => [fresh().person]],
  ['DELETE /entities/:id protected', APPROVED, async () => [await protectedName()]],
  ['POST /merges', PROPOSED, () => [{ from: fresh().person, into: fresh().person }]],
  ['POST /replacements', PROPOSED, () => [{ from: fresh().concept, into: fresh().concept }]],
  [
    'POST /entities/:id/split',
    PROPOSED,
    () => {
      const { prolific, work } = fresh();
      return [prolific, { links: [work], dates: '1900' }];
    },
  ],
  [
    'POST /entities/:id/restore',
    REVIEWERS,
    async () => {
      const { entities, position } = await server.get(`/changes/${(await renamed()).change}`);
      return [entities[0].id, { at: position - 1 }];
    },
  ],
  ['PUT /entities/:id/protection', MAINTAINERS, () => [fresh().person]],
  ['DELETE /entities/:id/protection', MAINTAINERS, async () => [await protectedName()]],

  ['POST /selections', ANY, () => [{ entities: [fresh().work], summary: undefined }]],
  ['POST /bulk-edits', ANY, () => [noting(1)]],
  ['POST /bulk-edits of many', APPROVED, () => [noting(3)]],
  [
    'POST /bulk-edits protected',
    APPROVED,
    async () => [
      { entities: [await protectedName()], operations: [{ op: 'add', ...DATING.add[0] }] },
    ],
  ],
  [
    'POST /bulk-merges',
    PROPOSED,
    () => [{ merges: [{ from: fresh().person, into: fresh().person }] }],
  ],
  [
    'POST /replacements by two',
    PROPOSED,
    () => [{ from: fresh().concept, into: fresh().concept, also: [fresh().concept] }],
  ],
  ['POST /batches/:id/stop', REVIEWERS, async () => [await bulkEdited()]],
  ['POST /batches/:id/stop own', ANY, async (who) => [await bulkEdited(own(who))]],
  ['POST /batches/:id/resume', REVIEWERS, async () => [await bulkEdited()]],
  ['POST /batches/:id/resume own', ANY, async (who) => [await bulkEdited(own(who))]],
  ['POST /bulk-reverts', REVIEWERS, async () => [{ changes: [(await renamed()).change] }]],
  [
    'POST /proposal-decisions',
    REVIEWERS,
    async () => [{ proposals: [await proposed()], decision: 'approve' }],
  ],
  ['PUT /notifications/read', NO_CONTENT, () => []],
  // A reviewer is let in, to be told that there is no source to ask.
  ['POST /authority-checks', [403, 409, 409], () => [{ summary: undefined }]],

  ['POST /drafts', ANY, () => [{ type: 'person' }]],
  ['POST /drafts/headings', ANY, () => [{ type: 'concept', text: 'Salt--History' }]],
  ['POST /sources', [403, 403, 201], () => [{ name: `source-${++count}`, url: NOWHERE }]],
  [
    'DELETE /sources/:name',
    [403, 403, 204],
    async () => [
      (await other('POST', '/sources', { name: `source-${++count}`, url: NOWHERE })).name,
    ],
  ],
  ['POST /entities/:id/draft', ANY, () => [fresh().person]],
  ['DELETE /entities/:id/draft', NO_CONTENT, () => [fresh().person]],
  ['POST /entities/:id/publish', ANY, async () => [await drafted(fresh().person)]],
  [
    'POST /entities/:id/publish protected',
    APPROVED,
    async () => [await drafted(await protectedName())],
  ],

  ['POST /changes/:id/revert', REVIEWERS, async () => [(await renamed()).change]],
  ['POST /changes/:id/revert own', ANY, async (who) => [(await renamed(own(who))).change]],
  [
    'POST /changes/:id/revert protection',
    MAINTAINERS,
    async () => [(await other('PUT', `/entities/${fresh().person}/protection`)).change],
  ],
  ['POST /batches/:id/revert', REVIEWERS, async () => [await batch()]],
  [
    'POST /reverts',
    REVIEWERS,
    async () => [
      { author: 'other', since: (await server.get(`/changes/${(await renamed()).change}`)).at },
    ],
  ],

  ['PUT /private-fields', MAINTAINERS, () => [{ tags: ['590'], columns: [] }]],
  ['POST /changes/:id/suppression', MAINTAINERS, async () => [(await renamed()).change, LIBEL]],
  ['POST /batches/:id/suppression', MAINTAINERS, async () => [await unreviewedBatch(), LIBEL]],
  ['DELETE /changes/:id/suppression', MAINTAINERS, suppressed('changes', () => commented())],
  ['DELETE /batches/:id/suppression', MAINTAINERS, suppressed('batches', unreviewedBatch)],

  ['POST /changes/:id/accept', REVIEWERS, async () => [(await renamed()).change]],
  ['POST /batches/:id/accept', REVIEWERS, async () => [await unreviewedBatch()]],
  ['POST /proposals/:id/approve', REVIEWERS, async () => [await proposed()]],
  [
    'POST /proposals/:id/approve own',
    MAINTAINERS,
    async (who) => [
      await proposed(['cataloger', 'reviewer'].includes(who) ? tokens[who] : undefined),
    ],
  ],
  ['POST /proposals/:id/decline', REVIEWERS, async () => [await proposed()]],
  [
    'POST /proposals/:id/decline own',
    ANY,
    async (who) => [await proposed(who === 'cataloger' ? tokens[who] : undefined)],
  ],
  ['POST /entities/:id/comments', ANY, () => [fresh().person, { text: 'Why?' }]],
  ['POST /changes/:id/comments', ANY, async () => [(await renamed()).change, { text: 'Why?' }]],
  ['POST /proposals/:id/comments', ANY, async () => [await proposed(), { text: 'Why?' }]],
  ['DELETE /comments/:id', REVIEWERS, async () => [await commented()]],
  ['DELETE /comments/:id own', ANY, async (who) => [await commented(own(who))]],
  ['PUT /entities/:id/watch', NO_CONTENT, () => [fresh().person]],
  ['DELETE /entities/:id/watch', NO_CONTENT, () => [fresh().person]],

  ['POST /duplicates/dismissals', REVIEWERS, () => [pair()]],
  [
    'DELETE /duplicates/dismissals/:id',
    REVIEWERS,
    async () => [(await other('POST', '/duplicates/dismissals', pair())).change],
  ],
  [
    'POST /entities/:id/confirmation',
    ANY,
    async () => {
      const { manifestation } = fresh();
      await other('POST', `/entities/${manifestation}/separation`);
      return [(await server.get(`/entities/${manifestation}`)).ancestors[0].id];
    },
  ],
  ['POST /entities/:id/separation', PROPOSED, () => [fresh().manifestation]],
  [
    'POST /entities/:id/joins/undo',
    PROPOSED,
    async () => {
      const number = editions.pop();
      const [{ kind, record }] = await joinsAround(catalog, number);
      return [catalog.group(number).manifestation, { kind, record }];
    },
  ],

  ['POST /imports', [403, 403, 201], () => []],
  ['PATCH /imports/:id', MAINTAINERS, async () => [(await uploaded())[0]]],
  ['DELETE /imports/:id', [403, 403, 204], async () => [(await uploaded())[0]]],
  // A maintainer is let in, to be told that the file has no name or that nothing is running.
  ['POST /imports/:id/files', [403, 403, 400], async () => [(await uploaded())[0]]],
  ['POST /imports/:id/stop', [403, 403, 409], async () => [(await uploaded())[0]]],
  ['POST /imports/:id/run', [403, 403, 202], async () => [(await uploaded())[0]]],
  ['POST /imports/:id/preview', [403, 403, 202], async () => [(await uploaded())[0]]],
  ['DELETE /imports/:id/files/:file', MAINTAINERS, uploaded],
  ['POST /regrouping/stop', [403, 403, 409], () => []],
  ['POST /regrouping', [403, 403, 202], async () => (await uploaded(), [])],

  ['POST /accounts', MAINTAINERS, () => [{ name: `account ${++count}`, role: 'maintainer' }]],
  [
    'PATCH /accounts/:name',
    [403, 403, 204],
    async () => [(await invited()).name, { role: 'reviewer', summary: undefined }],
  ],
  [
    'PATCH /accounts/:name own',
    [403, 403, 409],
    (who) => [who, { role: 'maintainer', summary: undefined }],
  ],
  ['POST /accounts/:name/link', MAINTAINERS, () => ['other']],
  ['POST /accounts/:name/tokens', MAINTAINERS, () => ['other']],
  ['POST /accounts/:name/tokens own', ANY, (who) => [who]],
  [
    'DELETE /accounts/:name/tokens/:id',
    [403, 403, 204],
    async () => {
      await other('POST', '/accounts/other/tokens');
      const { body } = await server.request('GET', '/accounts/other/tokens', {
        token: tokens.other,
      });
      return ['other', body.tokens.at(-1).id];
    },
  ],
  ['PUT /session/password', ANY, () => [{ current: PASSWORD, password: PASSWORD }]],
];

/** These need no account: each has a secret of its own, or changes nothing without one. */
const OPEN = [
  ['POST /session', 200, () => [{ name: 'cataloger', password: PASSWORD }]],
  ['DELETE /session', 204, () => []],
  ['POST /welcome/check', 200, async () => [await invited()]],
  ['POST /welcome', 200, async () => [{ ...(await invited()), password: PASSWORD }]],
];

/** These protocols let a question be sent as a form. They take no account, and write nothing. */
const READING_ONLY = ['POST /sru', 'POST /oai', 'POST /reconcile'];

function oneOfEach(b, name) {
  const prolific = b.person(`Author, ${name}`);
  const work = b.add('work', {
    'principal-creator': prolific,
    title: name,
    responsibility: 'by the author',
  });
  const [embodies] = ['Long', 'Short'].map((version) => b.add('expression', { work, version }));
  return {
    manifestation: b.add('manifestation', { embodies, title: name }),
    prolific,
    work,
    person: b.person(`Person, ${name}`),
    concept: b.add('concept', { name }),
  };
}

beforeAll(async () => {
  catalog = await TestCatalog.open();
  while (stock.length < 500) {
    const names = Array.from({ length: 100 }, (_, i) => `Number ${stock.length + i}`);
    stock.push(...(await catalog.add((b) => names.map((name) => oneOfEach(b, name)))));
  }
  await catalog.import(editions.map((year) => edition(year, Number(year))));
  server = await startServer(catalog.catalog.location.data, [
    '--proposal-reach',
    '2',
    '--write-limit',
    '1000',
  ]);
  tokens.other = await server.tokenFor('other', 'maintainer');
  const roles = {
    proposer: 'cataloger',
    blocked: 'maintainer',
    cataloger: 'cataloger',
    reviewer: 'reviewer',
    maintainer: 'maintainer',
  };
  for (const [name, role] of Object.entries(roles)) {
    const { link } = await other('POST', '/accounts', { name, role });
    if (name === role)
      await other('POST', '/welcome', { secret: link.split('#')[1], password: PASSWORD });
    tokens[name] = (await other('POST', `/accounts/${name}/tokens`)).token;
  }
  await other('PATCH', '/accounts/blocked', { blocked: true, summary: undefined });
});

async function attempt(route, make, who) {
  const [method, pattern] = route.split(' ');
  const values = await make(who);
  const path = pattern.replace(/:\w+/g, () => encodeURIComponent(values.shift()));
  const { position } = await server.get('/health');
  const { status } = await server.request(method, path, {
    body: { ...why, ...values[0] },
    token: tokens[who],
  });
  if (status >= 400) expect((await server.get('/health')).position).toBe(position);
  return status;
}

async function statusesOf(route, make) {
  const statuses = [];
  for (const who of WHO) statuses.push(await attempt(route, make, who));
  return statuses;
}

test('the table has every route that writes', () => {
  const listed = [...GUARDED, ...OPEN].map(([route]) => route.split(' ', 2).join(' /api'));
  const others = routesServed().filter(
    (one) => !/^(GET|HEAD|OPTIONS) /.test(one) && !READING_ONLY.includes(one),
  );
  expect(others.sort()).toEqual([...new Set(listed)].sort());
});

test.each(READING_ONLY)('%s writes nothing, even for a maintainer', async (route) => {
  const [method, path] = route.split(' ');
  const { position } = await server.get('/health');
  const { status } = await fetch(server.address + path, {
    method,
    headers: { Authorization: `Bearer ${tokens.maintainer}` },
    body: new URLSearchParams({
      verb: 'Identify',
      operation: 'explain',
      queries: '{"q":{"query":"Person"}}',
    }),
  });
  expect(status).toBe(routesServed().includes(route) ? 200 : 404);
  expect((await server.get('/health')).position).toBe(position);
});

test.each(GUARDED)('%s', async (route, statuses, make) => {
  expect(await statusesOf(route, make)).toEqual([401, 401, ...statuses]);
});

test.each(OPEN)('%s is open to all', async (route, status, make) => {
  expect(await statusesOf(route, make)).toEqual(WHO.map(() => status));
});

describe('sockets', () => {
  const bearer = (who) => (tokens[who] ? { Authorization: `Bearer ${tokens[who]}` } : {});

  test('a draft’s room lets in accounts alone, and takes the edits of each role', async () => {
    const { person } = fresh();
    const { room } = await other('POST', `/entities/${person}/draft`);
    for (const who of WHO.slice(0, 2)) expect(await knock(server, room, bearer(who))).toBe(401);
    for (const who of WHO.slice(2)) {
      const editor = await joinDraft(server, tokens[who], person, new Y.Doc());
      editor.paragraph('name').insert(0, who[0]);
      await editor.saved();
    }
    const { change } = await other('POST', `/entities/${person}/publish`);
    expect((await server.get(`/changes/${change}`)).authors).toEqual([...WHO.slice(2), 'other']);
  });

  test.each(WHO)('the live socket only tells, whatever %s sends it', async (who) => {
    const socket = io(server.address, { transports: ['websocket'], extraHeaders: bearer(who) });
    afterwards(() => socket.close());
    const heard = [];
    socket.on('changed', ({ position }) => heard.push(position));
    await once(socket, 'changed');
    socket.emit('changed', { position: -1 });
    await renamed();
    await expect.poll(() => heard.at(-1)).toBe(heard[0] + 1);
    expect(heard).not.toContain(-1);
  });
});
