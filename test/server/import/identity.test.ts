import { describe, expect, test } from 'vitest';
import { TestCatalog } from '../../support/catalog.ts';
import { authority, book, imported } from '../../support/imported.ts';
import { record } from '../../support/marc.ts';
import { messages, revertibly } from '../../support/withdrawn.ts';

const lakes = (number, ...lines) => book(number, '245 10 $a Lakes', ...lines);
const sheet = (...rows) => Buffer.from(rows.join('\n'));

describe('a record is still itself', () => {
  test.each([
    ['with an 003 added', ['7', '040 ## $a HER'], ['7', '003 OCoLC', '040 ## $a HER $d OCLCO']],
    ['with its 003 gone', ['7', '003 OCoLC', '040 ## $a HER'], ['7', '040 ## $a HER']],
    ['with its first 003', ['7'], ['7', '003 HER']],
    ['with its 003 in capitals', ['7', '003 UkLeH'], ['7', '003 UKLEH']],
    ['with other copy laid over it', ['7', '040 ## $a HER'], ['7', '040 ## $a DLC']],
    [
      'with a new 003 and its barcode',
      ['7', '003 A', '852 ## $p 31'],
      ['7', '003 B', '852 ## $p 31'],
    ],
    ['with zeros before its number', ['417'], ['000417']],
    ['with OCLC’s prefix', ['417', '003 OCoLC'], ['ocm00000417', '003 OCoLC']],
    [
      'after OCLC has merged it',
      ['ocm00000417', '003 OCoLC'],
      ['ocn912345678', '003 OCoLC', '019 ## $a 417'],
    ],
  ])('%s', async (_how, before, after) => {
    const catalog = await imported(lakes(...before));
    const next = lakes(...after, '500 ## $a New.');
    await revertibly(catalog, [next], {}, async (report) => {
      expect(report).toMatchObject({ created: 0, updated: 1 });
      expect(catalog.said(catalog.group(after[0]).manifestation, 'note')).toEqual(['New.']);
      expect(await catalog.import([next])).toMatchObject({ batch: null, unchanged: 1 });
    });
  });

  test('with another title, if its ISBN is the same', async () => {
    const isbn = '020 ## $a 9780306406157';
    const catalog = await imported(lakes('1', isbn));
    const report = await catalog.import([record(`001 1\n${isbn}\n245 00 $a Tarns and meres`)]);
    expect(report).toMatchObject({ updated: 1, problems: [] });
  });

  test('with only its author left, and then the report asks for a check', async () => {
    const catalog = await imported(lakes('1'));
    const report = await catalog.import([book('1', '245 10 $a Hills')]);
    expect(report.updated).toBe(1);
    expect(messages(report)).toEqual([expect.stringContaining('It updates “Lakes”')]);
  });

  test('as an authority record with an 003 added', async () => {
    const ferries = (...lines) => authority('sh1', ...lines, '040 ## $a DLC', '150 ## $a Ferries');
    const catalog = await imported(ferries());
    expect(await catalog.import([ferries('003 OCoLC')])).toMatchObject({ updated: 1 });
  });

  test('with hundreds of copies, which are not doubled', async () => {
    const copies = Array.from({ length: 220 }, (_, i) => `852 ## $a Main $p ${1000 + i}`);
    const catalog = await imported(lakes('1', ...copies));
    expect(await catalog.import([lakes('1', '003 HER', ...copies)])).toMatchObject({ updated: 1 });
    expect(catalog.headings('item')).toHaveLength(220);
  });
});

describe('a record is another', () => {
  test('if it shares nothing but the number, and each then takes its own updates', async () => {
    const other = (...lines) =>
      record(['001 1', '100 1# $a Rook, Sam.', '245 10 $a Boats', ...lines].join('\n'));
    const catalog = await imported(lakes('1'));
    const report = await catalog.import([other()]);
    expect(report).toMatchObject({ created: 1, updated: 0 });
    expect(messages(report)).toEqual([expect.stringContaining('has “Lakes” under the number 1')]);
    const changed = [lakes('1', '260 ## $c 1950'), other('260 ## $c 1960')];
    expect(await catalog.import(changed)).toMatchObject({ created: 0, updated: 2, problems: [] });
    expect(catalog.headings('manifestation')).toEqual(['Boats. 1960', 'Lakes. 1950']);
  });

  test.each([
    ['another book', '1,Moby Dick,Herman Melville,200'],
    ['another book by its author', '1,Persuasion,Jane Austen,'],
    ['another author’s book of its title', '1,Emma,Kaoru Mori,200'],
  ])('if a second sheet gives the number to %s', async (_what, row) => {
    const catalog = await TestCatalog.open();
    await catalog.import(sheet('ID,Title,Author,Barcode', '1,Emma,Jane Austen,100'));
    const report = await catalog.import(sheet('ID,Title,Author,Barcode', row));
    expect(report).toMatchObject({ created: 1, updated: 0, problems: [{ record: 1 }] });
    expect(catalog.headings('work')).toHaveLength(2);
  });

  test('if two libraries have their own copies under one number', async () => {
    const catalog = await imported(lakes('1', '040 ## $a AAA', '852 ## $a Town $p 31'));
    const report = await catalog.import([lakes('1', '040 ## $a BBB', '852 ## $a College $p 77')]);
    expect(report).toMatchObject({ created: 1, problems: [] });
  });

  test('with a warning, if the source that it was imported under is forgotten', async () => {
    const catalog = await TestCatalog.open();
    await catalog.import([lakes('1')], { source: 'Town' });
    const report = await catalog.import([lakes('1', '500 ## $a New.')]);
    expect(report.created).toBe(1);
    expect(messages(report)).toEqual([expect.stringContaining('the source “Town”')]);
  });
});

test('of several months’ versions in one import the latest counts, however often it is run', async () => {
  const of = (year) => lakes('1', `005 ${year}0101000000.0`, `260 ## $c ${year}`);
  const catalog = await imported(of(2001));
  const months = [of(2001), of(2003), of(2002)];
  expect(await catalog.import(months)).toMatchObject({ created: 0, updated: 1, skipped: 1 });
  expect(await catalog.import(months)).toMatchObject({ batch: null, unchanged: 1, skipped: 2 });
  expect(catalog.headings('manifestation')).toEqual(['Lakes. 2003']);
  expect(messages(await catalog.import([of(2002)]))).toEqual([expect.stringContaining('older')]);
});

test.each(['245 10 $a Lakes', '852 ## $a Main $p 31'])(
  'a stub with only %s wipes no description',
  async (line) => {
    const catalog = await imported(lakes('1', '260 ## $c 1950', '852 ## $a Main $p 31'));
    const report = await catalog.import([record(`001 1\n${line}`)]);
    expect(report).toMatchObject({ batch: null, skipped: 1 });
    expect(messages(report)).toEqual([expect.stringContaining('would wipe the description')]);
  },
);
