// The two promises: what a release stored still opens, and what it offered is still there.
import { beforeAll, describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { createProgram } from '../../server/cli/program.ts';
import { breakingChanges } from '../support/breaking-changes.ts';
import { collocate, startServer } from '../support/command.ts';
import { joinDraft } from '../support/editor.ts';
import { linesOf, readBack } from '../support/exported.ts';
import { newFolder } from '../support/folders.ts';
import { RELEASES, releasedData, releasedJson } from '../support/released.ts';
import { releasedPath, releasedText } from '../support/released.ts';
import { expectSound, why } from '../support/servers.ts';

/** A release lists its flags, but not which are required. These have been from the first. */
const REQUIRED = { export: '--format', 'user add': '--role' };

/** Fields that a release exported wrongly, by control number. This one lost its title. */
const CORRECTIONS = {
  f11a501: {
    1903276: [
      '100 1# $a Austen, Jane, $d 1775-1817',
      '100 1# $a Austen, Jane, $d 1775-1817. $t Pride and prejudice',
    ],
  },
};

/** An expression's heading is derived by today's rules, so only its id is compared. */
const byId = (line) => line.replace(/^(758 .*Expression manifested:) .* (\$0 .*)/, '$1 $2');

function corrected(release, lines) {
  const [wrong, right] = CORRECTIONS[release]?.[lines[0].slice(4)] ?? [];
  return lines.map((line) => (line === wrong ? right : line));
}

/** Where a record made in the editor now says what a release put in the wrong field. */
const MOVED = [
  [/^022 ## \$l/, '023 0# $a'],
  [/^046 ## \$k (?!\d{4}$)/, '500 ## $a Created: '],
  [/^500 ## \$a Continues: .*\. (.*) \(\d{4}-\d{4}\)$/, '780 00 $t $1'],
];
const moved = (line) => MOVED.reduce((text, [from, to]) => text.replace(from, to), line);
/** Such a record gains codes, and its two 362s are one. Nothing else may be added or lost. */
const CODED = /^(007|785|338 .* rdacarrier$|046 .* edtf$)/;
const withoutSource = (line) => line.replace(/^(33[68] .*) \$2 \w+$/, '$1');
const numbering = (line) => line.replace(/^(362 0# \$a )(.*) \((.*)\)$/, '$1$2\n$1$3').split('\n');

function expectSameRecord(now, then) {
  if (!then.includes('003 Collocate')) return expect(now).toEqual(then);
  const kept = now.filter((line) => !CODED.test(line) || then.includes(withoutSource(line)));
  expect(kept.map(withoutSource).flatMap(numbering).sort()).toEqual(
    then.map(withoutSource).map(moved).sort(),
  );
}

/** A stream as the release wrote it, read from its backup without any of today's code. */
function storedBy(release, name) {
  const lines = releasedText(release, 'catalog.backup').trim().split('\n').map(JSON.parse);
  return lines.filter(({ stream }) => stream === name).map(({ data }) => JSON.parse(data));
}

async function restored(release) {
  const data = newFolder();
  const backup = releasedPath(release, 'catalog.backup');
  expect(await collocate(data, ['restore', backup])).toMatchObject({ status: 0 });
  return data;
}

function accountsAfter(events) {
  const accounts = new Map();
  for (const { type, name, role } of events) {
    if (type === 'account-added') accounts.set(name, { name, blocked: false, hasPassword: false });
    if (role) accounts.get(name).role = role;
    if (type === 'password-set') accounts.get(name).hasPassword = true;
    if (/^account-(un)?blocked$/.test(type)) accounts.get(name).blocked = !type.includes('-un');
  }
  return [...accounts.values()];
}

/** The text of each statement of a draft, by its id. */
const textsIn = (doc) =>
  [...doc.getMap('statements')]
    .filter(([, statement]) => statement.has('text'))
    .map(([id, statement]) => {
      const paragraphs = statement.get('text').toDelta();
      return { id, text: paragraphs.map(({ insert }) => insert.toString()).join('\n') };
    });

test('there is a release to test against', () => expect(RELEASES).not.toEqual([]));

describe.each(RELEASES)('release %s', (release) => {
  describe.each([
    ['its data folder', releasedData],
    ['its backup, restored', restored],
  ])('%s', (_name, open) => {
    const ids = releasedJson(release, 'ids');
    let data, server, token;
    const get = async (path) => (await server.request('GET', path, { token })).body;

    beforeAll(async () => {
      data = await open(release);
      server = await startServer(data);
      token = await server.tokenFor('a later maintainer', 'maintainer');
    });

    test('verifies', () => expectSound(data));

    test('exports as it did', async () => {
      const { status, stdout } = await collocate(data, ['export', '--format', 'marcxml']);
      expect(status).toBe(0);
      const then = await readBack(releasedText(release, 'export.xml.gz'));
      const now = await readBack(stdout);
      expect(now.map(({ leader }) => leader.slice(5))).toEqual(
        then.map(({ leader }) => leader.slice(5)),
      );
      for (const [at, one] of then.entries()) {
        expectSameRecord(linesOf(now[at]).map(byId), corrected(release, linesOf(one)).map(byId));
      }
    });

    test('has every change, with every event', async () => {
      const changes = [];
      for (let cursor = '0'; cursor !== null;) {
        const page = await get(`/changes?cursor=${cursor}`);
        changes.push(...page.changes);
        cursor = page.next;
      }
      expect(changes).toMatchObject(storedBy(release, 'catalog').map(({ change }) => change));
    });

    test('has a page for each entity and change that the release names', async () => {
      const changes = storedBy(release, 'catalog').map(({ change }) => change.id);
      for (const [name, id] of Object.entries(ids)) {
        const path = `/${changes.includes(id) ? 'changes' : 'entities'}/${id}`;
        expect(await get(path), name).toMatchObject({ id });
      }
    });

    test('has its accounts, each with its role and the tokens that were not revoked', async () => {
      const events = storedBy(release, 'accounts').map(({ event }) => event);
      const revoked = events.filter(({ type }) => type === 'secret-revoked');
      const inUse = ({ kind, digest }) =>
        kind === 'token' && !revoked.some((one) => one.digest === digest);
      const expected = accountsAfter(events);
      const { accounts } = await get('/accounts');
      expect(expected).not.toEqual([]);
      expect(accounts).toHaveLength(expected.length + 1);
      for (const account of expected) {
        expect(accounts.find(({ name }) => name === account.name)).toMatchObject(account);
        const { tokens } = await get(`/accounts/${encodeURIComponent(account.name)}/tokens`);
        expect(tokens).toHaveLength(
          events.filter((one) => one.name === account.name && inUse(one)).length,
        );
      }
    });

    test('has its open draft, which is published with what was typed and by whom', async () => {
      const entries = storedBy(release, `draft-${ids.draft}`);
      const typed = new Y.Doc();
      for (const { update } of entries) Y.applyUpdate(typed, Buffer.from(update, 'base64'));
      const authors = [...new Set(entries.flatMap((entry) => entry.authors))];
      expect((await get('/drafts')).drafts).toContainEqual(
        expect.objectContaining({ id: ids.draft, authors }),
      );
      const editor = await joinDraft(server, token, ids.draft);
      expect(textsIn(editor.doc)).toEqual(textsIn(typed));
      editor.leave();

      const page = `/entities/${ids.draft}`;
      const { body } = await server.request('POST', `${page}/publish`, { token, body: why });
      expect((await get(`/changes/${body.change}`)).authors).toEqual(
        expect.arrayContaining(authors),
      );
      expect((await get(page)).statements).toEqual(
        expect.arrayContaining(textsIn(typed).map((one) => expect.objectContaining(one))),
      );
      await expectSound(data);
    });
  });

  test.each(Object.entries(releasedJson(release, 'flags')))(
    'collocate %s has its flags, and none has become required',
    (name, flags) => {
      const command = name
        .split(' ')
        .reduce(
          (above, word) => above?.commands.find((one) => one.name() === word),
          createProgram('0'),
        );
      expect(command).toBeDefined();
      const help = command.createHelp();
      const options = [...help.visibleOptions(command), ...help.visibleGlobalOptions(command)];
      const offered = [...options, ...command.options];
      expect(offered.map(({ long }) => long)).toEqual(expect.arrayContaining(flags));
      const required = offered.filter((one) => one.mandatory && one.defaultValue === undefined);
      expect(required.map(({ long }) => long).filter((one) => one !== REQUIRED[name])).toEqual([]);
    },
  );

  test('its routes, parameters and fields are there, and no input has become required', async () => {
    const today = await (await startServer()).get('/openapi.json');
    expect(breakingChanges(releasedJson(release, 'openapi'), today)).toEqual([]);
  });
});
