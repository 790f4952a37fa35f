import { describe, expect, test } from 'vitest';
import { authority, book, imported } from '../../support/imported.ts';
import { record } from '../../support/marc.ts';
import { marked } from '../../support/withdrawn.ts';

const subject = (number, heading, ...lines) =>
  authority(
    number,
    '008 200101n| anannbabn',
    `010 ## $a ${number}`,
    `150 ## $a ${heading}`,
    ...lines,
  );
const gulf = (heading = 'Mexico, Gulf of', ...lines) => subject('sh85084621', heading, ...lines);
const about = (number, heading) =>
  book(number, `245 10 $a Book ${number}`, `650 #0 $a ${heading}.`);
const subjectsOf = (catalog, number) => catalog.said(catalog.group(number).works[0], 'subject');
const summaries = (catalog) => catalog.proposals().map(({ summary }) => summary);

describe('a heading that its authority has changed', () => {
  const CHANGED = gulf('America, Gulf of', '450 ## $a Mexico, Gulf of');
  async function changed(first = [gulf()]) {
    const catalog = await imported(
      ...first,
      about('a', 'Mexico, Gulf of'),
      about('b', 'Mexico, Gulf of $x History'),
    );
    return [catalog, await catalog.import([CHANGED])];
  }

  test.each([
    ['had its record', undefined],
    ['was only in use', []],
  ])('is proposed with its reach, and renamed on approval, if it %s', async (_how, first) => {
    const [catalog, report] = await changed(first);
    expect(report.proposals).toBe(1);
    expect(catalog.proposals()).toMatchObject([
      {
        summary: '“Mexico, Gulf of” becomes “America, Gulf of”',
        authority: { reach: 3, batch: report.batch },
      },
    ]);
    expect(subjectsOf(catalog, 'a')).toEqual(['Mexico, Gulf of']);
    await catalog.approveAll();
    expect(subjectsOf(catalog, 'b')).toEqual(['America, Gulf of--History']);
    expect(catalog.said(catalog.id('America, Gulf of'), 'variant-name')).toEqual([
      'Mexico, Gulf of',
    ]);
    expect(await catalog.import([CHANGED])).toMatchObject({ batch: null, proposals: 0 });
  });

  test('once declined is kept, linked, found by both, and not asked for again until it changes again', async () => {
    const [catalog] = await changed();
    await catalog.declineAll();
    for (const again of [CHANGED, gulf('America, Gulf of', '680 ## $i A new note.')])
      expect((await catalog.import([again, about('c', 'America, Gulf of')])).proposals).toBe(0);
    expect(subjectsOf(catalog, 'c')).toEqual(['Mexico, Gulf of']);
    for (const q of ['america gulf', 'mexico gulf'])
      expect(catalog.find(q)).toContain('Mexico, Gulf of');
    expect(catalog.said(catalog.id('Mexico, Gulf of'), 'identifier').join()).toContain(
      'sh85084621',
    );
    await catalog.import([gulf('The Gulf')]);
    expect(summaries(catalog)).toEqual(['“Mexico, Gulf of” becomes “The Gulf”']);
  });

  test('has one open proposal, which lapses when its cause does', async () => {
    const [catalog] = await changed();
    const { batch } = await catalog.import([gulf('The Gulf')]);
    expect(summaries(catalog)).toEqual(['“Mexico, Gulf of” becomes “The Gulf”']);
    await catalog.revertBatch(batch);
    expect(summaries(catalog)).toEqual([]);
    expect(await catalog.import([CHANGED])).toMatchObject({ unchanged: 1, proposals: 1 });
    await catalog.import([gulf()]);
    expect(summaries(catalog)).toEqual([]);
  });

  test('is merged into the entity that has its new form', async () => {
    const catalog = await imported(
      gulf(),
      about('a', 'Mexico, Gulf of'),
      about('b', 'America, Gulf of'),
    );
    await catalog.import([CHANGED]);
    expect(catalog.proposals()).toMatchObject([{ action: 'merge' }]);
    await catalog.approveAll();
    expect(catalog.headings('concept')).toEqual(['America, Gulf of']);
  });

  test('closes a person’s dates, and so the headings of their works', async () => {
    const ames = (dates) => authority('n1', `100 1# $a Ames, Jo, $d ${dates}`);
    const catalog = await imported(
      ames('1908-'),
      record('001 a\n100 1# $a Ames, Jo, $d 1908-\n245 10 $a Boats'),
    );
    await catalog.import([ames('1908-1977')]);
    await catalog.approveAll();
    expect(catalog.headings('work')).toEqual(['Ames, Jo, 1908-1977. Boats']);
  });

  test('is not proposed while another authority file has the catalog’s form', async () => {
    const catalog = await imported(
      gulf(),
      subject('sh2', 'Mexico, Gulf of'),
      about('a', 'Mexico, Gulf of'),
    );
    expect((await catalog.import([CHANGED])).proposals).toBe(0);
  });
});

describe('a heading that is cancelled for two', () => {
  const old = (...lines) => subject('sh85003553', 'Illegal aliens', ...lines);
  const NEW = [
    subject('sh85003545', 'Noncitizens', '450 ## $a Illegal aliens'),
    subject('sh2016000739', 'Illegal immigration', '450 ## $a Illegal aliens'),
  ];
  const NAMING =
    '682 ## $i Covered by $a Noncitizens $i (DLC)sh85003545 and $a Illegal immigration $i (DLC)sh2016000739';
  const inUse = (...more) =>
    imported(...more, about('a', 'Illegal aliens'), about('b', 'Illegal aliens $z Texas'));

  test.each([
    ['names them, and they come with it', [old()], [[marked('d', old(NAMING)), ...NEW]]],
    ['names them, and the catalog lacks them', [old()], [[marked('d', old(NAMING))]]],
    ['is split, and they have it as a variant', [old()], [[marked('s', old()), ...NEW]]],
    ['had no record, and comes after them', [], [NEW, [marked('d', old(NAMING))]]],
  ])('is replaced by both on approval, if it %s', async (_how, first, imports) => {
    const catalog = await inUse(...first);
    for (const records of imports) await catalog.import(records);
    expect(summaries(catalog)).toEqual([
      expect.stringMatching(/^“Illegal aliens” becomes “.+” and “.+”$/),
    ]);
    expect(subjectsOf(catalog, 'a')).toEqual(['Illegal aliens']);
    expect(await catalog.import(imports.at(-1))).toMatchObject({ batch: null, proposals: 0 });
    await catalog.approveAll();
    expect(subjectsOf(catalog, 'b').sort()).toEqual([
      'Illegal immigration--Texas',
      'Noncitizens--Texas',
    ]);
    expect(catalog.said(catalog.id('Noncitizens'), 'variant-name')).toEqual(['Illegal aliens']);
    expect(await catalog.import(imports.at(-1))).toMatchObject({ proposals: 0 });
  });

  test('stays if that is declined, with its number, and is found by theirs', async () => {
    const catalog = await inUse(old());
    const file = [marked('d', old(NAMING)), ...NEW];
    await catalog.import(file);
    await catalog.declineAll();
    expect(await catalog.import(file)).toMatchObject({ batch: null, proposals: 0 });
    expect(catalog.find('noncitizens')).toContain('Illegal aliens');
    expect(catalog.said(catalog.id('Illegal aliens'), 'identifier').join()).toContain('sh85003553');
  });

  test('is never replaced by only one of them', async () => {
    const catalog = await inUse(old());
    await catalog.import([
      marked('d', old('682 ## $i Covered by (DLC)sh85003545 and (DLC)sh2016000739')),
      NEW[0],
    ]);
    await catalog.approveAll();
    expect(subjectsOf(catalog, 'a')).toEqual(['Illegal aliens']);
    expect(catalog.said(catalog.id('Illegal aliens'), 'note')).toEqual([
      'Its authority has cancelled this heading in favour of “Noncitizens” and others.',
    ]);
  });
});
