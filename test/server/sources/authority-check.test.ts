import { expect, test } from 'vitest';
import { collocate, startServer } from '../../support/command.ts';
import { authority, book, imported } from '../../support/imported.ts';
import { marcXml } from '../../support/marc.ts';
import { standIn } from '../../support/stand-in.ts';
import { marked } from '../../support/withdrawn.ts';

const subject = (number, heading, ...lines) =>
  authority(
    number,
    '003 DLC',
    '008 200101n| anannbabn',
    `010 ## $a ${number}`,
    `150 ## $a ${heading}`,
    ...lines,
  );

const LC = {
  sh85000001: subject('sh85000001', 'Cooking'),
  sh85000002: subject('sh85000002', 'Lakes', '450 ## $a Lochs'),
  sh85000003: marked(
    'd',
    subject('sh85000003', 'Ferries', '682 ## $i See (DLC)sh85000004 and (DLC)sh85000005'),
  ),
  sh85000004: subject('sh85000004', 'Ferry boats'),
  sh85000005: subject('sh85000005', 'Ferry routes'),
};

/** The identifiers name a host that is never asked. */
const linked = (heading, number) =>
  `650 #0 $a ${heading}. $0 http://id.loc.gov/authorities/subjects/${number}`;

async function stocked(answer = () => undefined) {
  const lc = await standIn((url, response) => {
    const found = LC[/^\/authorities\/subjects\/(\w+)\.marcxml\.xml$/.exec(url.pathname)[1]];
    response.statusCode = answer(url) ?? (found ? 200 : 404);
    return found ? marcXml([found]) : '';
  });
  const catalog = await imported(
    book(
      'b',
      '245 10 $a Boats',
      linked('Cookery', 'sh85000001'),
      linked('Lakes', 'sh85000002'),
      linked('Ferries', 'sh85000003'),
      linked('Gone', 'sh85000009'),
    ),
  );
  const { data } = catalog.catalog.location;
  await collocate(data, ['source', 'add', 'lc-authorities', lc.address]);
  return { lc, catalog, data };
}

test('what LC has changed or cancelled is proposed, and a reviewer approves it all at once', async () => {
  const { catalog, data } = await stocked();
  const server = await startServer(data);
  const token = await server.tokenFor('reviewer', 'reviewer');
  const { body } = await server.request('POST', '/authority-checks', { token });
  expect(body).toMatchObject({
    checked: 4,
    proposals: 2,
    next: null,
    warnings: [{ entity: { heading: 'Gone' } }],
  });
  const subjects = () => catalog.said(catalog.group('b').works[0], 'subject');
  expect(subjects()).toEqual(['Cookery', 'Lakes', 'Ferries', 'Gone']);
  expect(catalog.find('lochs')).toEqual(['Lakes']);

  const { proposals } = await server.get('/proposals', { authority: true, batch: body.batch });
  const decision = { proposals: [...proposals.map(({ id }) => id), 'none'], decision: 'approve' };
  const answer = await server.request('POST', '/proposal-decisions', { token, body: decision });
  expect(answer.body).toMatchObject({
    decided: [{}, {}],
    refused: [{ detail: 'There is no such proposal.' }],
  });
  expect(subjects()).toEqual(['Cooking', 'Lakes', 'Ferry boats', 'Ferry routes', 'Gone']);
  expect((await server.request('POST', '/authority-checks', { token })).body.proposals).toBe(0);
});

test('the command stops when LC asks it to, keeps what it had, and says how to go on', async () => {
  let busy = true;
  const { lc, catalog, data } = await stocked(() =>
    busy && lc.asked.length > 1 ? 429 : undefined,
  );
  const first = await collocate(data, ['source', 'check', '--admin-email', 'catalog@example.org']);
  expect(first).toMatchObject({ status: 1, stdout: 'Checked 1 heading, and proposed 1 change.\n' });
  expect(lc.asked.map(({ agent }) => agent)).toEqual(
    Array(2).fill('Collocate (catalog@example.org)'),
  );
  busy = false;
  const [, cursor] = /asks for fewer requests.+--cursor (\w+)/.exec(first.stderr);
  const rest = await collocate(data, ['source', 'check', '--cursor', cursor, '--json']);
  expect(JSON.parse(rest.stdout)).toMatchObject({ checked: 3, proposals: 1 });
  expect(catalog.proposals()).toHaveLength(2);
});
