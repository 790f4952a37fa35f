import { describe, expect, test } from 'vitest';
import { sourceRecord } from '../../../server/catalog/source-records.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { book, imported } from '../../support/imported.ts';
import { fixed, marcXml, ofType, record } from '../../support/marc.ts';
import { SHELF } from '../../support/shelf.ts';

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
      'encoding: linguistic (words)',
      'summary: A fireman burns books.',
      'subject: Book burning--Fiction',
    ]);
    expect(said(expressions[0]).slice(1)).toEqual([
      'language: French',
      'content: text',
      'expression-responsibility: traduit par Henri Robillot',
      'contributor: Robillot, Henri',
      'modification: translation',
      'earliest-date: 1955',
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
      ...names.map((name, i) =>
        record(`100 1# $a ${name}\n245 10 $a ${['Rails', 'Sails', 'Nails'][i]}`),
      ),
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

  test('a classification record is turned away with its cause, and the rest load', async () => {
    const catalog = await TestCatalog.open();
    const report = await catalog.import([record('153 ## $a 551.48', ofType('w ')), SHELF[0]]);
    expect(report).toMatchObject({ read: 2, created: 1, rejected: 1 });
    expect(report.problems).toEqual([
      {
        file: 'test.mrc',
        record: 1,
        severity: 'error',
        message: expect.stringContaining('It is a classification'),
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
