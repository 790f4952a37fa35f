import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { authority, book, imported, inEveryOrder } from '../../support/imported.ts';
import { fixed, ofType, record } from '../../support/marc.ts';
import { SHELF } from '../../support/shelf.ts';

const AMES = 'Ames, Jo, 1900-1980';
const lines = (...all) => all.join('\n');

describe('identifiers', () => {
  test.each([
    '758 ## $i has work: $a Lakes $1 https://example.org/work/1',
    '240 10 $a TITLE $0 (DLC)n 2001000001',
  ])('%s joins two titles', async (line) => {
    const titled = (title) => book(title, line.replace('TITLE', title), `245 10 $a ${title}`);
    for (const catalog of await inEveryOrder([titled('Lakes')], [titled('Meres')])) {
      expect(catalog.headings('work')).toHaveLength(1);
    }
  });

  test('an author’s number after a title joins no works', async () => {
    const entry = (title) => `700 12 $a Roy, Eve. $t ${title} $0 (X)1`;
    const catalog = await imported(book('1', '245 10 $a Lakes', entry('Ice'), entry('Snow')));
    expect(catalog.group('1').works).toHaveLength(3);
  });

  test('one number joins two forms of a name, but not two unlike names', async () => {
    const by = (name) => record(`100 1# $a ${name} $0 (X)1\n245 10 $a Ice`);
    const catalog = await imported(by('Roy, Eve, $d 1950-'));
    await catalog.import([by('Roy, Eve')]);
    await catalog.import([by('Orr, Ian')]);
    expect(catalog.headings('work')).toEqual(['Orr, Ian. Ice', 'Roy, Eve, 1950- Ice']);
  });
});

describe('the ids of an export', () => {
  const ids = (work, expression, title = 'Lakes') => [
    `758 ## $i Work manifested: $a ${AMES}. ${title} $0 (Collocate)${work}`,
    `758 ## $i Expression manifested: $a ${AMES}. ${title} $0 (Collocate)${expression}`,
  ];

  test('join and part works and expressions, whatever the titles', async () => {
    const catalog = await imported(
      book('1', '245 10 $a Lakes', ...ids('w1', 'e1')),
      book('2', '245 10 $a A mere', '700 1# $a Roy, Eve, $e editor.', ...ids('w1', 'e1')),
      book('3', '245 10 $a Lakes', ...ids('w1', 'e2')),
      book('4', '245 10 $a Lakes', ...ids('w2', 'e3')),
      book('5', '245 10 $a Both', ...ids('w3', 'e4', 'Hills'), ...ids('w1', 'e2')),
    );
    const [a, b, c, d, e] = ['1', '2', '3', '4', '5'].map((number) => catalog.group(number));
    expect(b.expressions).toEqual(a.expressions);
    expect(c.works).toEqual(a.works);
    expect(c.expressions).not.toEqual(a.expressions);
    expect(d.works).not.toEqual(a.works);
    expect(catalog.workOf('5')).toBe(`${AMES}. Hills`);
    expect(e.expressions.slice(1)).toEqual(c.expressions);
  });

  test('are used as they stand in their own catalog', async () => {
    const catalog = await imported(book('1', '245 10 $a Lakes'));
    const { works, expressions } = catalog.group('1');
    await catalog.import([
      book('2', '245 10 $a Meres', ...ids(works[0], expressions[0])),
      book('3', '245 10 $a Lakes', ...ids('w', 'e')),
    ]);
    expect(catalog.group('2')).toMatchObject({ works, expressions });
    expect(catalog.group('3').works).not.toEqual(works);
  });
});

describe('links between records', () => {
  const report = (number, title, ...more) =>
    record(
      lines(
        `001 ${number}`,
        `035 ## $a (OCoLC)${number}`,
        `245 00 $a ${title}`,
        `260 ## $c 195${number}`,
        ...more,
      ),
    );
  const cites = '776 08 $i Print version: $w (OCoLC)ocm001';

  test('another format is the same work, and a linked manifestation', async () => {
    for (const catalog of await inEveryOrder(
      [report('1', 'Lake survey')],
      [report('2', 'Lake survey', cites)],
    )) {
      expect(catalog.headings('work')).toHaveLength(1);
      expect(catalog.said(catalog.group('2').manifestation, 'related-manifestation')).toEqual([
        'Lake survey. 1951',
      ]);
    }
  });

  test('a link leads to the work of the record with its number', async () => {
    const supplement = report('2', 'More figures', '772 0# $t Lake survey $w (OCoLC)1');
    for (const catalog of await inEveryOrder([report('1', 'Lake survey')], [supplement])) {
      expect(catalog.members(catalog.group('1').works[0], 'related')).toEqual([
        'More figures [supplement]',
      ]);
    }
  });

  test('a volume that cites its set is not the set', async () => {
    const catalog = await imported(
      report('1', 'Lake survey'),
      report('2', 'Lake survey. $n 2', cites),
    );
    expect(catalog.workOf('2')).not.toBe(catalog.workOf('1'));
  });

  test('an edition in another language is a translation', async () => {
    const catalog = await imported(
      report('1', 'Lake survey', fixed(1951, 'eng'), '775 08 $w (OCoLC)2'),
      report('2', 'Los lagos', fixed(1952, 'spa'), '041 1# $a spa $h eng'),
    );
    expect(catalog.headings('work')).toEqual(['Lake survey']);
  });
});

describe('titles', () => {
  const LAKES = book('o', '245 10 $a Frozen lakes');

  test.each([
    '594 ## $a Título del original en inglés: Frozen lakes',
    '500 ## $a Název originálu: Frozen lakes',
    '500 ## $a Translation of Frozen lakes.',
    '534 ## $p Originaltitel: $t Frozen lakes',
    '240 10 $a Frozen laks\n500 ## $a Traducción de: Frozen lakes',
  ])('%s names the original', async (line) => {
    const catalog = await imported(LAKES, book('t', '245 10 $a Lagos', line));
    expect(catalog.headings('work')).toEqual([`${AMES}. Frozen lakes`]);
  });

  test('a retelling under the author’s name is a related work', async () => {
    const catalog = await imported(
      LAKES,
      book('r', '245 10 $a Frozen lakes / $c Jo Ames ; retold by Eve Roy'),
    );
    expect(catalog.members(catalog.group('o').works[0], 'related')).toEqual([
      `${AMES}. Frozen lakes (Adaptation) [adaptation]`,
    ]);
  });

  test('a collection contains the known works in its 505, and a novel’s chapters are none', async () => {
    const contents = '505 0# $a Frozen lakes -- Unknown hills.';
    const catalog = await imported(
      LAKES,
      book('c', '245 10 $a Three novels', contents),
      book('n', '245 10 $a Thaw', contents),
    );
    expect(catalog.said(catalog.group('c').works[0], 'contains')).toEqual([
      `${AMES}. Frozen lakes`,
    ]);
    expect(catalog.group('n').works).toHaveLength(1);
  });

  test('880s give a work’s title, an unlinked name, and a note when they name no field', async () => {
    const catalog = await imported(
      book(
        '1',
        '240 10 $6 880-01 $a Ozera',
        '245 10 $a Lakes',
        '880 10 $6 240-01 $a Озера',
        '880 1# $6 100-00 $a Эймс, Джо',
        '880 ## $a Москва',
      ),
    );
    expect(catalog.headings('person')).toEqual([AMES]);
    expect(catalog.find('эймс озера')).toEqual([`${AMES}. Ozera`]);
    expect(catalog.said(catalog.group('1').manifestation, 'note')).toEqual(['Москва']);
  });
});

describe('films and performances', () => {
  const film = (number, ...more) =>
    record(lines(`001 ${number}`, '245 00 $a Lakes', ...more), ofType('gm'));
  const ROY = '700 1# $a Roy, Eve, $d 1950- $e director.';

  test('a version is an expression of the film, and a director’s remake is another film', async () => {
    const catalog = await imported(
      film('1', '130 0# $a Lakes (Motion picture : 1980)', ROY),
      film('2', '250 ## $a Extended version.', '700 1# $a Roy, Eve $4 drt'),
    );
    expect(catalog.headings('work')).toHaveLength(1);
    expect(catalog.headings('expression')).toHaveLength(2);
    await catalog.import([film('3', '130 0# $a Lakes (Motion picture : 1999)', ROY)]);
    expect(catalog.headings('work')).toHaveLength(2);
  });

  test('each performer and date makes an expression of a work on an album', async () => {
    const album = (number, performer, date) =>
      record(
        lines(
          `001 ${number}`,
          `033 00 $a ${date}`,
          `100 1# $a ${performer} $4 prf`,
          `245 10 $a Album ${number}`,
          '700 12 $a Orr, Ian. $t Thaw.',
        ),
        ofType('jm'),
      );
    const catalog = await imported(
      album('1', 'Roy, Eve', '19600102'),
      album('2', 'Roy, Eve', '19600102'),
      album('3', 'Roy, Eve', '1970----'),
      album('4', 'Day, Bo', '1970----'),
    );
    const [a, b, c, d] = ['1', '2', '3', '4'].map((number) => catalog.group(number).expressions[1]);
    expect(b).toBe(a);
    expect(new Set([a, c, d]).size).toBe(3);
  });

  test.each([
    ['19600102', '1960-01-02'],
    ['196006--', '1960-06'],
    ['200306--', 'June 2003'],
  ])('a performance coded %s was given on %s', async (coded, date) => {
    const text = lines('001 1', `033 00 $a ${coded}`, '245 10 $a Album', '700 12 $a Orr. $t Thaw.');
    const catalog = await imported(record(text, ofType('jm')));
    expect(catalog.said(catalog.group('1').expressions[1], 'performance-date')).toEqual([date]);
  });
});

test('the order of an import’s records makes no difference', async () => {
  const records = [
    ...SHELF,
    authority('a', '100 1# $a Ames, Jo, $d 1900-1980', '400 1# $a Brown, Jo, $d 1900-1980'),
    authority(
      'w',
      '100 1# $a Ames, Jo, $d 1900-1980. $t Lakes',
      '400 1# $a Ames, Jo, $d 1900-1980. $t Seen',
    ),
    book('1', '245 10 $a Seen'),
    book('2', '245 10 $a Rivers : $b France', '776 08 $w 4', '003 X'),
    book('3', '245 10 $a Rivers : $b Spain'),
    record('001 4\n003 X\n100 1# $a Brown, Jo, $d 1900-1980\n245 10 $a Rivers'),
    record('001 5\n245 00 $a Pond notes\n785 00 $t Lake notes', ofType('as')),
    record('001 6\n245 00 $a Lake notes\n785 00 $t Sea notes', ofType('as')),
    record('001 h\n004 1\n852 ## $b Main', ofType('x ')),
  ];
  const outcome = async (order) => {
    const catalog = await imported(...order);
    const works = ['1', '2', '3', '4', '5', '6'].map((number) => catalog.workOf(number));
    return [
      works,
      ...['work', 'expression', 'serial-title', 'item', 'person'].map((type) =>
        catalog.headings(type),
      ),
    ];
  };
  const expected = await outcome(records);
  const orders = fc.shuffledSubarray(records, { minLength: records.length });
  for (const order of fc.sample(orders, { seed: 6, numRuns: 5 })) {
    expect(await outcome(order)).toEqual(expected);
  }
});
