import { describe, expect, test } from 'vitest';
import { sourceRecord } from '../../server/source-records.ts';
import { TestCatalog } from '../support/catalog.ts';
import { fixed, marcXml, ofType, record } from '../support/marc.ts';
import { SHELF } from '../support/shelf.ts';

const AUTHOR = '100 1# $a Ames, Jo, $d 1900-1980.';
const book = (number, ...lines) => record([`001 ${number}`, AUTHOR, ...lines].join('\n'));

async function imported(...records) {
  const catalog = await TestCatalog.open();
  expect((await catalog.import(records)).rejected).toBe(0);
  return catalog;
}

describe('mapping', () => {
  test('each field goes to its level, without closing punctuation', async () => {
    const catalog = await imported(...SHELF);
    const { works, expressions, manifestation } = catalog.group('b3');
    const said = (id) =>
      catalog.entity(id).statements.map((s) => `${s.element}: ${s.text ?? s.targetHeading}`);
    expect(said(works[0])).toEqual([
      'principal-creator: Bradbury, Ray, 1920-2012',
      'title: Fahrenheit 451',
      'language: English',
      'summary: A fireman burns books.',
      'subject: Book burning--Fiction',
    ]);
    expect(said(expressions[0]).slice(1)).toEqual([
      'language: French',
      'content: text',
      'contributor: Robillot, Henri',
      'modification: translation',
    ]);
    expect(said(manifestation).slice(1)).toEqual([
      'title: Fahrenheit 451',
      'responsibility: Ray Bradbury ; traduit par Henri Robillot',
      'place: Paris',
      'publisher: Denoël',
      'date: 1955',
      'carrier: volume',
    ]);
  });

  test('the record is in the log whole, local fields and all', async () => {
    const marc = book('1', '245 10 $a Lakes.', '949 ## $a local $9 only');
    const catalog = await imported(marc);
    const [note] = catalog.reader().recordsOf(catalog.group('1').manifestation);
    expect((await sourceRecord(catalog.catalog.store, note)).marc.fields).toEqual(marc.fields);
  });

  test('roles go on the link, control subfields nowhere, and initials keep their stop', async () => {
    const catalog = await imported(
      record('001 1\n100 1# $a Beran, T. N., $e author. $0 (X)1 $4 aut\n245 10 $a Lakes /'),
      record('001 2\n100 1# $a Beran, T. N $9 7\n245 10 $a Lakes.'),
    );
    expect(catalog.headings('work')).toEqual(['Beran, T. N. Lakes']);
    expect(catalog.headings('person')).toEqual(['Beran, T. N.']);
  });

  test('a qualifier or date is never dropped to force a match', async () => {
    const names = ['Harris, Ken', 'Harris, Ken $c (Writer on railroads)', 'Harris, Ken, $d 1950-'];
    const catalog = await imported(
      ...names.map((name) => record(`100 1# $a ${name}\n245 10 $a Rails`)),
    );
    expect(catalog.headings('person')).toHaveLength(3);
  });

  test('the same words in two schemes are two subjects', async () => {
    const catalog = await imported(
      book('1', '245 10 $a Lakes', '650 #0 $a Lakes.', '650 #7 $a Lakes $2 fast'),
    );
    expect(
      catalog
        .search('lakes', { type: ['concept'] })
        .results.map((r) => r.scheme)
        .sort(),
    ).toEqual(['FAST', 'LCSH']);
  });

  test('880s are shown and searched, linked or not', async () => {
    const catalog = await imported(
      record(`001 1
        100 1# $6 880-01 $a Natsume, Sōseki.
        245 10 $6 880-02 $a Kusamakura
        880 1# $6 100-01 $a 夏目漱石.
        880 10 $6 245-02 $a 草枕
        880 ## $6 260-00 $a 東京 : $b 岩波書店`),
    );
    expect(catalog.said(catalog.group('1').manifestation, 'publisher')).toEqual(['岩波書店']);
    expect(catalog.find('漱石 草枕')).toEqual(['Natsume, Sōseki. Kusamakura']);
    expect(catalog.find('岩波', { index: 'keywords' })).toHaveLength(1);
  });

  test('a count of characters to skip is not believed when it cuts a word', async () => {
    const titles = ['14 $a Der Berg', '12 $a Der Zug', '10 $a Der Mond'];
    const catalog = await imported(
      ...titles.map((title, i) => book(i, fixed(1950, 'ger'), `245 ${title}`)),
    );
    expect(catalog.headings('work').map((heading) => heading.split('Der ')[1])).toEqual([
      'Berg',
      'Mond',
      'Zug',
    ]);
  });

  test('an authority record is turned away with its cause, and the rest load', async () => {
    const catalog = await TestCatalog.open();
    const report = await catalog.import([record('100 1# $a Ames, Jo', ofType('z ')), SHELF[0]]);
    expect(report).toMatchObject({ read: 2, created: 1, rejected: 1 });
    expect(report.problems).toEqual([
      {
        file: 'test.mrc',
        record: 1,
        severity: 'error',
        message: expect.stringContaining('authority'),
      },
    ]);
  });

  test('a record too large for a change is rejected alone', async () => {
    const catalog = await TestCatalog.open();
    const huge = book('huge', '245 10 $a Lakes', `520 ## $a ${'word '.repeat(120_000)}`);
    const report = await catalog.import(Buffer.from(marcXml([huge, ...SHELF])));
    expect(report).toMatchObject({ created: SHELF.length, rejected: 1 });
    expect(report.problems[0].message).toContain('1 MB');
  });
});

describe('grouping', () => {
  const ORIGINAL = book('o', fixed(1950, 'eng'), '245 14 $a The long winter');
  const LONG_WINTER = 'Ames, Jo, 1900-1980. The long winter';
  const french = (number, ...lines) =>
    book(number, fixed(1960, 'fre'), '245 13 $a Un hiver sans fin', ...lines);

  test('two publishers’ editions are one work and expression, and a film is another work', async () => {
    const catalog = await imported(...SHELF);
    expect(catalog.group('b1').expressions).toEqual(catalog.group('b2').expressions);
    expect(catalog.members(catalog.group('b1').works[0], 'related')).toEqual([
      'Fahrenheit 451 (Motion picture : 1966) [moving image adaptation]',
    ]);
  });

  test.each([
    '240 10 $a Long winter. $l French',
    '246 1# $i Titre original : $a The long winter',
    '765 0# $t The long winter',
    '500 ## $a Traduction de: The long winter.',
    '500 ## $a Translation of: The long winter. London, 1950.',
    '700 1# $i Translation of: $a Ames, Jo, $d 1900-1980. $t Long winter.',
  ])('a translation joins its original by %s', async (line) => {
    const catalog = await imported(ORIGINAL, french('f', line));
    expect(catalog.headings('work')).toHaveLength(1);
    expect(catalog.find('hiver')).toEqual([expect.stringMatching(/ong winter\. French$/)]);
  });

  test('one record teaches another, in either order or in a later import', async () => {
    const records = [ORIGINAL, french('told', '765 0# $t The long winter'), french('untold')];
    const later = await imported(...records.slice(0, 2));
    await later.import(records.slice(2));
    for (const catalog of [
      await imported(...records),
      await imported(...records.toReversed()),
      later,
    ]) {
      expect(catalog.headings('work')).toEqual([LONG_WINTER]);
    }
  });

  test('two translators make two expressions', async () => {
    const by = (name) => french(name, '240 10 $a Long winter', `700 1# $a ${name}, $e translator.`);
    expect((await imported(by('Roy'), by('Petit'))).headings('expression')).toHaveLength(2);
  });

  test('“Poems” and differing subtitles do not fuse works, and the import adds the qualifier', async () => {
    const catalog = await imported(
      book('1', '245 10 $a Poems', '260 ## $b Faber, $c 1950'),
      book('2', '245 10 $a Poems', '260 ## $b Cape, $c 1970'),
      book('3', '245 10 $a Rivers : $b France', '260 ## $c 1961'),
      book('4', '245 10 $a Rivers : $b Spain', '260 ## $c 1961'),
    );
    const works = ['1', '2', '3', '4'].map((number) => catalog.group(number).works[0]);
    expect(new Set(works).size).toBe(4);
    const qualifiers = works.flatMap((id) =>
      catalog.entity(id).statements.filter((s) => s.element === 'qualifier'),
    );
    expect(qualifiers.map(({ provisional }) => provisional)).toEqual([true, true]);
  });

  test('an omnibus embodies each work, and lends none of them another’s title', async () => {
    const omnibus = book(
      'both',
      '240 10 $a Long winter',
      '245 14 $a The long winter ; $b Spring',
      '246 30 $a Spring',
      '700 12 $a Ames, Jo, $d 1900-1980. $t Spring.',
    );
    const catalog = await imported(omnibus, book('s', '240 10 $a Spring', '245 10 $a Spring'));
    expect(catalog.group('both').works).toHaveLength(2);
    expect(catalog.find('spring')).toEqual(['Ames, Jo, 1900-1980. Spring']);
  });

  test('a film does not embody the novel that it lists as its content', async () => {
    const film = record(
      '001 f\n245 00 $a Winter\n700 12 $a Ames, Jo, $d 1900-1980. $t Long winter.',
      ofType('gm'),
    );
    const catalog = await imported(ORIGINAL, film);
    expect(catalog.group('f').works).toHaveLength(1);
    expect(catalog.members(catalog.id(LONG_WINTER), 'related')).toEqual(['Winter']);
  });

  test('a record under a former name joins the renamed author', async () => {
    const catalog = await imported(ORIGINAL);
    await catalog.rename(catalog.id('Ames, Jo, 1900-1980'), { name: 'Ames, Joanna' });
    await catalog.import([book('n', '245 10 $a Spring')]);
    expect(catalog.workOf('n')).toBe('Ames, Joanna, 1900-1980. Spring');
  });
});

describe('importing again', () => {
  const version = (imprint, ...more) => book('1', '245 10 $a Lakes', `260 ## ${imprint}`, ...more);

  test('the same file changes nothing, even with no control numbers', async () => {
    const records = [...SHELF, record('245 00 $a No number')];
    const catalog = await imported(...records);
    expect(await catalog.import(records)).toMatchObject({ batch: null, created: 0, unchanged: 8 });
  });

  test('one number from two libraries, or twice in one file, is two records', async () => {
    const catalog = await imported(version('$c 1950'));
    expect(await catalog.import([version('$c 1960')], { source: 'other' })).toMatchObject({
      created: 1,
    });
    const twice = await catalog.import([
      book('2', '245 10 $a Hills'),
      book('2', '245 10 $a Dales'),
    ]);
    expect(twice).toMatchObject({ created: 2, problems: [{ record: 2, severity: 'warning' }] });
  });

  test('a changed record updates what it supplied, and keeps what catalogers edited', async () => {
    const copy = (shelf) => `852 ## $a Main $h ${shelf} $p 31`;
    const catalog = await imported(
      version('$a Londn : $b Cape, $c 1950', '500 ## $a Old.', '500 ## $a Dull.', copy('A1')),
    );
    const { manifestation } = catalog.group('1');
    await catalog.edit(manifestation, (all) =>
      all
        .filter(({ text }) => text !== 'Dull.')
        .map((s) => (s.element === 'place' ? { ...s, text: 'London' } : s)),
    );
    const [item] = catalog.tree(manifestation).nodes;

    const report = await catalog.import([
      version('$a Londn : $b Cape, $c 1951', '500 ## $a Dull.', '500 ## $a New.', copy('B2')),
    ]);
    expect(report).toMatchObject({ created: 0, updated: 1 });
    const said = (element) => catalog.said(manifestation, element);
    expect(['place', 'publisher', 'date', 'note'].map(said)).toEqual([
      ['London'],
      ['Cape'],
      ['1951'],
      ['New.'],
    ]);
    expect(catalog.tree(manifestation).nodes).toMatchObject([{ id: item.id, label: 'Main, B2' }]);

    await catalog.revertBatch(report.batch);
    expect(['date', 'note'].map(said)).toEqual([['1950'], ['Old.']]);
  });

  test('a corrected title moves the record, and leaves no empty work behind', async () => {
    const catalog = await imported(book('1', '245 10 $a Laeks'));
    await catalog.import([book('1', '245 10 $a Lakes')]);
    expect(catalog.headings('work')).toEqual(['Ames, Jo, 1900-1980. Lakes']);
    expect(catalog.headings('expression')).toHaveLength(1);
  });

  test('a dry run counts and writes nothing', async () => {
    const catalog = await imported(version('$c 1950'));
    const report = await catalog.import([version('$c 1960'), SHELF[0]], { dryRun: true });
    expect(report).toMatchObject({ batch: null, created: 1, updated: 1 });
    expect(catalog.headings('manifestation')).toEqual(['Lakes. 1950']);
  });

  test('a batch that later work depends on is not half reverted', async () => {
    const catalog = await TestCatalog.open();
    const many = Array.from({ length: 300 }, (_, i) => book(i, `245 10 $a Book ${i}`));
    const { batch } = await catalog.import(many);
    expect(catalog.reader().batch(batch).length).toBeGreaterThan(1);
    const edit = await catalog.say(catalog.id('Ames, Jo, 1900-1980'), {
      element: 'note',
      text: 'Mine.',
    });
    await expect(catalog.revertBatch(batch)).rejects.toMatchObject({
      details: { change: edit.id },
    });
    expect(catalog.headings('work')).toHaveLength(300);
    await catalog.revert(edit.id);
    await catalog.revertBatch(batch);
    expect(await catalog.import(many)).toMatchObject({ created: 300 });
  });
});
