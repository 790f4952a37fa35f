import { expect, test } from 'vitest';
import { created } from '../../events/state/evolve.ts';
import { appendChange } from '../../events/store/log.ts';
import { dismissedPairs, unconfirmed } from '../../projections/queries/duplicates.ts';
import { dismiss, reopen } from '../../server/writer/dismissals.ts';
import { credit } from '../support/catalog.ts';
import {
  AMES,
  built,
  expectReplayToAgree,
  pairsIn,
  queue,
  reasonsIn,
  UNTIDY,
} from '../support/duplicates.ts';
import { authority, book, imported } from '../support/imported.ts';
import { fixed } from '../support/marc.ts';

const AUTHOR = { name: 'Ames, Jo', dates: '1900-1980' };

test.each([
  [{ name: 'Ames, Jo' }, ['no-dates']],
  [{ name: 'Ames, Jo', dates: '1900-' }, ['dates-agree']],
  [{ name: 'Ames, Jo', dates: 'd. 1980' }, ['dates-agree']],
  [{ name: 'Ames, Jo', dates: 'active 1950' }, ['dates-agree']],
  [{ name: 'Jo Ames' }, ['no-dates']],
  [{ name: 'Ames, J.' }, ['fuller']],
  [{ name: 'Ames, J.', 'fuller-form': 'Jo' }, ['no-dates']],
  [{ name: 'Ames, Jo B.', dates: '1900-' }, ['fuller-dated']],
  [{ name: 'Ames, Josefa', dates: '1900-1980' }, ['fuller-dated']],
  [{ name: 'Ames, Jeanne', dates: '1900-1980' }, ['other-form']],
  [{ name: 'Reed, Jo Ames', dates: '1900-1980' }, ['other-form']],
  [{ name: 'Reed, Mary', 'variant-name': 'Ames, Jo' }, ['variant-name']],
  [{ name: 'Ames, Jo', dates: '1901-1980' }, []],
  [{ name: 'Ames, Jo', dates: '-1850' }, []],
  [{ name: 'Ames, Jo', dates: 'active 1700' }, []],
  [{ name: 'Ames, Jim' }, []],
  [{ name: 'Ames, Mary', dates: '1900-1980' }, []],
  [{ name: 'Reed, Mary', dates: '1950-', 'variant-name': 'Ames, Jo' }, []],
])('beside a dated name, %j is offered for %j', async (other, reasons) => {
  const [catalog] = await built((b) => [b.add('person', AUTHOR), b.add('person', other)]);
  expect(reasonsIn(catalog)).toEqual(reasons);
});

test.each([
  ['person', { name: 'Ames, Jo', qualifier: 'Poet' }, { name: 'Ames, Jo' }, ['addition']],
  ['person', { name: 'Ames, Jo', qualifier: 'Poet' }, { name: 'Ames, Jo', qualifier: 'Cook' }, []],
  ['corporate-body', { name: 'Lake Press, Inc.' }, { name: 'The Lake Press' }, ['addition']],
  [
    'corporate-body',
    { name: 'LP' },
    { name: 'Lake Press', 'variant-name': 'LP' },
    ['variant-name'],
  ],
  ['conference', { name: 'Lake Forum' }, { name: 'Lake Forum', number: '2nd' }, []],
  [
    'concept',
    { name: 'Lakes', identifier: 'http://example.org/1' },
    { name: 'Meres', identifier: 'https://example.org/1/' },
    ['identifier'],
  ],
])('the %s %j and %j are offered for %j', async (type, one, other, reasons) => {
  const [catalog] = await built((b) => [b.add(type, one), b.add(type, other)]);
  expect(reasonsIn(catalog)).toEqual(reasons);
});

test.each([
  ['person', ['pseudonym'], ['pseudonym']],
  ['person', ['real name'], ['pseudonym']],
  ['person', undefined, ['see-also']],
  ['corporate-body', ['successor'], ['earlier-name']],
  ['corporate-body', ['product of merger'], []],
  ['corporate-body', undefined, []],
])('a see-also link of a %s with the roles %j is offered for %j', async (type, roles, reasons) => {
  const [catalog, ids] = await built((b) => ['Ames', 'Reed'].map((name) => b.add(type, { name })));
  await catalog.say(ids[1], { element: 'see-also', target: ids[0], ...(roles && { roles }) });
  expect(reasonsIn(catalog)).toEqual(reasons);
  if (reasons[0] === 'earlier-name') expect(pairsIn(catalog)).toEqual(['Ames > Reed']);
});

test.each([
  [{ title: 'Northern lakes : a journey' }, ['subtitle']],
  [{ title: 'Northern lakes, or, A journey' }, ['subtitle']],
  [{ title: 'Les Northern lakes' }, ['article']],
  [{ title: 'Nothern lakes' }, ['typo']],
  [{ title: 'Northern lakse' }, ['typo']],
  [{ title: 'Meres', 'variant-title': 'The northern lakes' }, ['variant-title']],
  [{ title: 'Jo Ames’s Northern lakes' }, ['longer-title']],
  [{ title: 'Northern lakes 2' }, []],
  [{ title: 'Southern lakes' }, []],
  [{ title: 'A guide to the Northern lakes' }, []],
  [{ title: 'Hills ; Northern lakes', 'variant-title': 'Northern lakes' }, []],
  [{ title: 'Northern lakes', qualifier: 'Play' }, []],
])('beside “Northern lakes”, its author’s %j is offered for %j', async (other, reasons) => {
  const [catalog] = await built((b) => {
    const creator = { 'principal-creator': b.add('person', AUTHOR) };
    for (const work of [{ title: 'Northern lakes' }, other]) b.add('work', { ...creator, ...work });
    b.add('work', { 'principal-creator': b.person('Reed, Tom'), title: 'Northern lakes' });
  });
  expect(reasonsIn(catalog)).toEqual(reasons);
});

test.each([
  ['1960', ['qualifier']],
  ['Adaptation', []],
])('a work parted by the provisional qualifier %s is offered for %j', async (text, reasons) => {
  const [catalog, [, id]] = await built((b) =>
    [{}, { qualifier: text }].map((more) => b.add('work', { title: 'Lakes', ...more })),
  );
  await catalog.edit(id, (all) => all.map((s) => ({ ...s, provisional: s.text === text })));
  expect(reasonsIn(catalog)).toEqual(reasons);
});

test('a translation that names no translator is offered, and an illustrated original is not', async () => {
  const english = [fixed(1950, 'eng'), '245 10 $a Lakes.'];
  const french = [fixed(1960, 'fre'), '240 10 $a Lakes. $l French', '245 10 $a Lacs du nord.'];
  const catalog = await imported(
    book('1', ...english),
    book('2', fixed(1955, 'eng'), english[1], '700 1# $a Reed, Tom, $e illustrator.'),
    book('3', ...french),
    book('4', fixed(1965, 'fre'), ...french.slice(1), '700 1# $a Roux, Paul, $e translator.'),
  );
  const [pair, ...others] = queue(catalog).duplicates;
  expect(others).toEqual([]);
  expect(pair.reasons[0].text).toBe('They differ only in that one does not name Roux, Paul.');
  expect(pair.into).toMatchObject({ count: 1, detail: expect.stringContaining('Roux') });

  await catalog.add((b) =>
    b.add('work', { 'principal-creator': catalog.id(AMES), title: 'Lacs du nord' }),
  );
  expect(reasonsIn(catalog, { type: 'work' })).toEqual(['translation']);
});

test('a translation under a misspelt title, with no original named, is offered to its work', async () => {
  const catalog = await imported(
    book('1', fixed(1950, 'eng'), '245 10 $a Lakes.'),
    book('2', fixed(1960, 'fre'), '240 10 $a Lakes. $l French', '245 10 $a Lacs et rivières.'),
  );
  await catalog.add((b) => {
    for (const title of ['Lacs et rivière', 'Lacs et montagnes'])
      b.add('work', { 'principal-creator': catalog.id(AMES), title });
  });
  expect(pairsIn(catalog)).toEqual([`${AMES}. Lacs et rivière > ${AMES}. Lakes`]);
  expect(reasonsIn(catalog)).toEqual(['near-translation']);
});

test('the best evidenced come first, with the likelier survivor, and follow every change', async () => {
  const catalog = await imported(...UNTIDY);
  const all = pairsIn(catalog);
  expect(all).toEqual([
    `Reed, Mary, 1900-1980 > ${AMES}`,
    `Ames, Jo > ${AMES}`,
    expect.stringMatching(/nor?thern lakes > .*nor?thern lakes$/),
    expect.stringMatching(/Poems \(\d{4}\) > .*Poems$/),
  ]);
  const [, bare] = queue(catalog).duplicates;
  expect([bare.from.count, bare.into.count]).toEqual([1, 5]);
  expect(bare.reasons.map(({ text }) => text)).toEqual([
    'The names are the same, but only one has dates.',
  ]);
  const { next, total } = queue(catalog, { limit: 3 });
  expect([total, pairsIn(catalog, { cursor: next })]).toEqual([4, all.slice(3)]);
  expect(pairsIn(catalog, { type: 'creator' })).toEqual(all.slice(0, 2));

  await catalog.rename(catalog.id('Reed, Mary, 1900-1980'), { dates: '1901-1980' });
  const merge = await catalog.merge(bare.from.id, bare.into.id, { mergeWorks: true });
  expect(queue(catalog).counts).toEqual({ work: 2 });
  await expectReplayToAgree(catalog);
  await catalog.revert(merge);
  expect(pairsIn(catalog, { type: 'creator' })).toEqual(all.slice(1, 2));
  await expectReplayToAgree(catalog);
});

test('two entities that the log has left with one heading come first', async () => {
  const catalog = await imported(...UNTIDY);
  const { projections, store } = catalog.catalog;
  const twin = { ...catalog.reader().entity(catalog.id('Lakes')), id: 'twin' };
  const change = { id: 'old', at: new Date().toISOString(), kind: 'edit', events: [created(twin)] };
  await appendChange(store, await projections.catchUp(), { ...change, ...credit });
  await projections.catchUp();
  expect([pairsIn(catalog)[0], reasonsIn(catalog)[0]]).toEqual(['Lakes > Lakes', 'heading']);
});

test('a key that hundreds share makes no more pairs than entities', async () => {
  const [catalog] = await built((b) => {
    b.add('person', { name: 'Smith, John' });
    for (let i = 0; i < 300; i++) {
      b.add('person', { name: 'Smith, John', dates: `${1500 + i}-` });
      b.add('concept', { name: `Topic ${i}`, identifier: 'one number' });
    }
  });
  expect(queue(catalog).counts).toEqual({ subject: 299 });
  await catalog.add((b) => {
    for (let i = 0; i < 201; i++) b.add('concept', { name: `More ${i}`, identifier: 'one number' });
  });
  expect(queue(catalog).total).toBe(0);
  await expectReplayToAgree(catalog);
});

test('a dismissal follows merges and their undoing, outlasts a rebuild, and can be undone', async () => {
  const [catalog, [bare, living, dated]] = await built((b) =>
    [{}, { dates: '1900-' }, AUTHOR].map((more) => b.add('person', { name: 'Ames, Jo', ...more })),
  );
  const { change: id } = await dismiss(catalog.catalog, { entities: [living, bare], credit });
  expect(pairsIn(catalog)).not.toContain('Ames, Jo > Ames, Jo, 1900-');
  const merge = await catalog.merge(living, dated);
  expect(pairsIn(catalog)).toEqual([]);
  await expectReplayToAgree(catalog);
  await catalog.catalog.projections.rebuild();
  expect(pairsIn(catalog)).toEqual([]);
  await expect(dismiss(catalog.catalog, { entities: [bare, dated], credit })).rejects.toThrow(
    'already been dismissed',
  );

  await catalog.revert(merge);
  expect(queue(catalog).total).toBe(2);
  expect(pairsIn(catalog)).toContain(`Ames, Jo > ${AMES}`);
  await reopen(catalog.catalog, { id, credit });
  expect(queue(catalog).total).toBe(3);
  expect(dismissedPairs(catalog.reader(), { limit: 5 }).dismissals).toEqual([]);
  await expectReplayToAgree(catalog);
});

test('confirming a provisional qualifier takes it, and its pair, out of the queue', async () => {
  const catalog = await imported(...UNTIDY.slice(4));
  const waiting = () => unconfirmed(catalog.reader(), { limit: 5 }).entities;
  const [{ id, heading, qualifier }] = waiting();
  expect([heading, reasonsIn(catalog)]).toEqual([`${AMES}. Poems (${qualifier})`, ['weak-title']]);
  const change = await catalog.ask({ action: 'confirm', entity: id });
  expect([waiting(), reasonsIn(catalog), catalog.entity(id).heading]).toEqual([[], [], heading]);
  await expect(catalog.ask({ action: 'confirm', entity: id })).rejects.toThrow('no provisional');
  await catalog.revert(change);
  expect(waiting()).toHaveLength(1);
});

test('an authority that comes later shows two subjects to be one, and a pseudonym to be a person’s', async () => {
  const catalog = await imported(
    book('1', '245 10 $a Lakes.', '650 #0 $a Cookery.', '650 #0 $a Cooking.', '650 #2 $a Cookery.'),
  );
  await catalog.import([
    authority('s', '008 000101|| anannbabn', '150 ## $a Cooking', '450 ## $a Cookery'),
    authority(
      'n',
      '100 1# $a Reed, Mary',
      '500 1# $w r $i Real identity: $a Ames, Jo, $d 1900-1980',
    ),
  ]);
  expect(pairsIn(catalog, { type: 'subject' })).toEqual(['Cookery > Cooking']);
  expect(reasonsIn(catalog, { type: 'creator' })).toEqual(['pseudonym']);
});
