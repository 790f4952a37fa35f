import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { newId } from '../../../events/ids.ts';
import { Refusal } from '../../../events/refusal.ts';
import { digestsOf } from '../../../projections/verify/compare.ts';
import { groupsIn } from '../../../projections/queries/groups.ts';
import { revertAccount } from '../../../server/writer/reverts.ts';
import { BARE, threeNames, TWAIN } from '../../support/authors.ts';
import { credit, TestCatalog } from '../../support/catalog.ts';
import { exportText } from '../../support/exported.ts';
import { book, imported } from '../../support/imported.ts';
import { idsOf, MOVES, moves, pick, play, thenTheRest } from '../../support/moves.ts';
import { rounds } from '../../support/rounds.ts';
import { SHELF } from '../../support/shelf.ts';

const INDEXES = [
  'entities',
  'links',
  'headings',
  'heading_words',
  'entries',
  'keywords',
  'placements',
  'grouping_keys',
];

/** Every entity, index and export. Only the history may tell that anything happened. */
async function stateOf(catalog) {
  const digests = digestsOf(catalog.db);
  return {
    indexes: Object.fromEntries(INDEXES.map((table) => [table, String(digests[table])])),
    groups: [...groupsIn(catalog.db)],
    records: await exportText(catalog, 'mrk'),
    authorities: await exportText(catalog, 'mrk', { kind: 'authority' }),
    spreadsheet: await exportText(catalog, 'csv'),
  };
}

const reword = (element, text) => (all) =>
  all.map((one) => (one.element === element ? { ...one, text } : one));
const conflictsOf = (attempt) =>
  attempt.then(
    () => [],
    ({ details }) => details.conflicts,
  );

describe('for any change', () => {
  test('its revert restores every entity, index and export, and reverting that restores the change', async () => {
    const made = new Set();
    const property = fc.asyncProperty(moves(35, 45), async (sequence) => {
      const catalog = await TestCatalog.open();
      await catalog.import(SHELF);
      let before = await stateOf(catalog);
      for (const step of thenTheRest(sequence, made)) {
        if (!(await play(catalog, step))) continue;
        made.add(step[0]);
        const after = await stateOf(catalog);
        const { change } = await catalog.revert(catalog.history({ limit: 1 })[0].id);
        expect(await stateOf(catalog), step[0]).toEqual(before);
        await catalog.revert(change);
        expect(await stateOf(catalog), step[0]).toEqual(after);
        before = after;
      }
    });
    await fc.assert(property, { seed: 1836, numRuns: rounds(1, 6), endOnFailure: true });
    expect([...made].sort()).toEqual(Object.keys(MOVES).sort());
  });

  test('merges undone in any order leave the catalog as if only the edits had been made', async () => {
    const steps = moves(14, 22, ['mergeNames', 'merge', 'note', 'reword']);
    let undone = 0;
    const property = fc.asyncProperty(
      moves(12, 12, ['namesake']),
      steps,
      fc.nat(9999),
      async (setUp, sequence, shuffle) => {
        const catalog = await TestCatalog.open();
        await catalog.import(SHELF);
        for (const step of setUp) await play(catalog, step);
        const ids = idsOf(catalog);
        for (const id of ids) await catalog.say(id, { element: 'note', text: `Note on ${id}` });
        const expected = new Map(ids.map((id) => [id, catalog.reader().entity(id).statements]));
        const holderOf = (statement) =>
          ids.find((id) => expected.get(id).some((one) => one.id === statement));

        const merges = [];
        for (const [i, [move, a, b, c]] of sequence.entries()) {
          const { id, statements } = catalog.reader().entity(pick(ids, a));
          const text = `Edit ${i}`;
          if (move === 'note') {
            const note = {
              id: newId(),
              order: `z${String(i).padStart(2, '0')}`,
              element: 'note',
              text,
            };
            await catalog.edit(id, (all) => [...all, note]);
            expected.set(id, [...expected.get(id), note]);
          } else if (move === 'reword') {
            const note = pick(
              statements.filter(({ element }) => element === 'note'),
              b,
            ).id;
            const change = (all) => all.map((one) => (one.id === note ? { ...one, text } : one));
            await catalog.edit(id, change);
            expected.set(holderOf(note), change(expected.get(holderOf(note))));
          } else if (await play(catalog, [move, a, b, c % 3 ? c : c + 1])) {
            merges.push(catalog.reader().changeAt(catalog.position).id);
          }
        }
        while (merges.length > 0) {
          await catalog.revert(merges.splice(shuffle % merges.length, 1)[0]);
          undone++;
        }
        expect(idsOf(catalog)).toEqual(ids);
        for (const id of ids)
          expect(catalog.reader().entity(id).statements).toEqual(expected.get(id));
      },
    );
    await fc.assert(property, { seed: 1910, numRuns: rounds(4, 12), endOnFailure: true });
    expect(undone).toBeGreaterThan(rounds(13, 40));
  });
});

describe('a revert that meets later work', () => {
  test('says what each statement reads now, and does as a person chooses', async () => {
    const { catalog, roughingBare: work } = await threeNames();
    const first = await catalog.edit(work, (all) =>
      reword('date', '1871')(reword('summary', 'Silver.')(all)),
    );
    const later = await catalog.edit(work, reword('summary', 'Silver mines.'));
    const [conflict, more] = await conflictsOf(catalog.revert(first.id));
    expect([conflict, more]).toMatchObject([
      {
        change: later.id,
        forcible: true,
        statement: { label: 'Summary', now: 'Silver mines.', reverted: 'Nevada.' },
      },
      undefined,
    ]);
    const { change } = await catalog.revert(first.id, { choices: { [conflict.key]: 'keep' } });
    expect([catalog.said(work, 'summary'), catalog.said(work, 'date')]).toEqual([
      ['Silver mines.'],
      ['1872'],
    ]);
    await catalog.revert(change);
    await catalog.revert(first.id, { choices: { [conflict.key]: 'revert' } });
    expect(catalog.said(work, 'summary')).toEqual(['Nevada.']);
  });

  test('what someone has already put right by hand is no conflict, and a heading is never its own variant', async () => {
    const { catalog, clemens, roughingBare: work } = await threeNames();
    const spoiling = await catalog.edit(work, (all) =>
      reword('date', '1')(reword('summary', 'x')(all)),
    );
    await catalog.edit(work, reword('summary', 'Nevada.'));
    await catalog.revert(spoiling.id);
    expect(catalog.said(work, 'date')).toEqual(['1872']);

    const wrong = await catalog.rename(clemens, { name: 'Clemens, Sam' });
    const { id } = await catalog.rename(clemens, { name: 'Clemens, Samuel' });
    expect(catalog.said(clemens, 'variant-name')).toEqual(['Clemens, Sam']);
    await expect(catalog.revert(wrong.id)).rejects.toMatchObject({
      kind: 'conflict',
      details: { change: id },
    });
  });

  test('a value that was removed meets the one that has taken its place', async () => {
    const { catalog, roughing } = await threeNames();
    const removal = await catalog.edit(roughing, (all) =>
      all.filter(({ element }) => element !== 'summary'),
    );
    const later = await catalog.say(roughing, { element: 'summary', text: 'East.' });
    const [conflict] = await conflictsOf(catalog.revert(removal.id));
    expect(conflict).toMatchObject({
      change: later.id,
      statement: { now: 'East.', reverted: 'West.' },
    });
    await expect(catalog.revert(removal.id, { keepLater: true })).rejects.toThrow(
      'nothing is left',
    );
    await catalog.revert(removal.id, { choices: { [conflict.key]: 'revert' } });
    expect(catalog.said(roughing, 'summary')).toEqual(['West.']);
  });

  test('a link cannot come back to what has been deleted, and the deletion is named', async () => {
    const catalog = await TestCatalog.open();
    const [subject, work] = await catalog.add((b) => {
      const lakes = b.add('concept', { name: 'Lakes' });
      return [lakes, b.add('work', { title: 'Water', subject: lakes })];
    });
    const removal = await catalog.edit(work, (all) => all.slice(0, 1));
    const change = await catalog.ask({ action: 'delete', entity: subject });
    expect(await conflictsOf(catalog.revert(removal.id))).toMatchObject([
      { change, entity: { heading: 'Lakes' }, cause: 'has been deleted since', forcible: false },
    ]);
  });

  test('the change that took the old heading is named, and not a later one to its holder', async () => {
    const { catalog, twain, bare } = await threeNames();
    const rename = await catalog.rename(twain, { name: 'Tvain, Mark' }, { keepVariant: false });
    const taking = await catalog.rename(bare, { dates: '1835-1910' });
    await catalog.say(bare, { element: 'note', text: 'Later.' });
    await expect(catalog.revert(rename.id)).rejects.toMatchObject({
      details: { change: taking.id },
    });
  });

  test('an import is reverted around a description that someone has worked on', async () => {
    const catalog = await TestCatalog.open();
    const { batch } = await catalog.import(SHELF);
    const { manifestation } = catalog.group('b1');
    await catalog.say(manifestation, { element: 'note', text: 'Signed.' });
    const [{ key, forcible }] = await conflictsOf(catalog.revertBatch(batch));
    const { batch: undoing } = await catalog.revertBatch(batch, { keepLater: true });
    expect([...groupsIn(catalog.db)].map(({ controlNumber }) => controlNumber)).toEqual(['b1']);
    expect(catalog.headings('person')).toEqual(['Bradbury, Ray, 1920-2012']);
    expect(catalog.headings('item')).toHaveLength(1);
    await catalog.revertBatch(undoing);
    expect(forcible).toBe(true);
    await catalog.revertBatch(batch, { choices: { [key]: 'revert' } });
    expect(idsOf(catalog)).toEqual([]);
  });

  test('an import whose author has been merged away names the merge', async () => {
    const { catalog, twain } = await threeNames();
    const { batch } = await catalog.import([book('1', '245 10 $a Lakes.')]);
    const change = await catalog.merge(catalog.id('Ames, Jo, 1900-1980'), twain);
    await expect(catalog.revertBatch(batch)).rejects.toMatchObject({ details: { change } });
  });
});

describe('reverting an account', () => {
  test('undoes its changes in the period, its reverts among them, and keeps everyone else’s', async () => {
    const { catalog, twain, bare, clemens, sawyer } = await threeNames();
    const as = (name) => ({ credit: { authors: [name], summary: 'A test' } });
    const rename = (entity, parts, name) =>
      catalog.ask({ action: 'rename', entity, parts, keepVariant: false }, as(name));
    await rename(clemens, { name: 'Clemens, Sam' }, 'intruder');
    const good = await rename(sawyer, { title: 'Adventures of Tom Sawyer' }, 'cataloger');
    await expect.poll(() => new Date().toISOString() > catalog.history()[0].at).toBe(true);
    const since = new Date().toISOString();
    await rename(twain, { name: 'Wrong' }, 'intruder');
    await rename(twain, { name: 'Worse' }, 'intruder');
    await catalog.ask({ action: 'revert', change: good }, as('intruder'));
    await catalog.say(twain, { element: 'note', text: 'Kept.' });
    await catalog.ask(
      { action: 'merge', from: bare, into: twain, keepVariant: true },
      as('intruder'),
    );

    const undo = (preview) =>
      revertAccount(catalog.catalog, { author: 'Intruder', since, credit, preview });
    expect(await undo(true)).toMatchObject({ changes: 4 });
    await undo(false);
    expect(catalog.headings('person')).toEqual(['Clemens, Sam', BARE, TWAIN]);
    expect(catalog.entity(sawyer).heading).toBe(`${BARE}. Adventures of Tom Sawyer`);
    expect(catalog.said(twain, 'note')).toContain('Kept.');
    await expect(undo(false)).rejects.toThrow('already been reverted');
  });
});

describe('restoring', () => {
  test('an entity says again what it said at a revision, as a new change', async () => {
    const { catalog, twain } = await threeNames();
    const { statements } = catalog.entity(twain);
    await catalog.rename(twain, { name: 'Wrong' });
    await catalog.say(twain, { element: 'note', text: 'Wrong.' });
    await catalog.ask({ action: 'restore', entity: twain, at: 1 });
    expect(catalog.entity(twain)).toMatchObject({ statements, revision: 4, heading: TWAIN });
    await expect(catalog.ask({ action: 'restore', entity: twain, at: 1 })).rejects.toBeInstanceOf(
      Refusal,
    );
  });

  test('a deleted manifestation comes back with its record', async () => {
    const catalog = await imported(book('1', '245 10 $a Lakes.'));
    const group = catalog.group('1');
    await catalog.ask({ action: 'delete', entity: group.manifestation });
    await catalog.ask({ action: 'restore', entity: group.manifestation, at: 1 });
    expect(catalog.group('1')).toEqual(group);
  });
});
