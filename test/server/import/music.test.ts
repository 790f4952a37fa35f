import { expect, test } from 'vitest';
import { exported } from '../../support/exported.ts';
import { imported } from '../../support/imported.ts';
import { fixed, ofType, record } from '../../support/marc.ts';

const disc = (number, ...lines) => record([`001 ${number}`, ...lines].join('\n'), ofType('jm'));
const [ORR, ROY] = ['100 1# $a Orr, Ian.', '700 1# $a Roy, Eve.'];
const OBOE = 'Orr, Ian. Concertos, oboe, op. 7, D major';
const SONATA = 'Roy, Eve. Sonatas, piano, no. 2';

const coupling = (number, ...more) =>
  disc(
    number,
    fixed(1980, 'eng'),
    ORR,
    '245 10 $a Oboe concerto in D major, op. 7',
    '505 0# $a Oboe concerto, op. 7 / Orr -- Piano sonata no. 2 / Roy.',
    '511 0# $a Ada Bell, oboe ; Cy Day, piano (2nd work) ; Lake Orchestra (1st work).',
    '650 #0 $a Concertos (Oboe)',
    '650 #0 $a Sonatas (Piano)',
    ROY,
    '700 1# $a Bell, Ada.',
    '700 1# $a Day, Cy.',
    '710 2# $a Lake Orchestra.',
    '730 0# $a Concertos, oboe, op. 7, D major',
    '730 0# $a Sonatas, piano, no. 2',
    ...more,
  );

test('the title that matches the 245 is the work, and the other piece is held under its own composer', async () => {
  const catalog = await imported(coupling('1'));
  expect(catalog.headings('work')).toEqual([OBOE, SONATA]);
  expect(catalog.group('1').works).toEqual([catalog.id(OBOE), catalog.id(SONATA)]);
  expect(catalog.said(catalog.id(OBOE), 'creator')).toEqual([]);
  expect(catalog.said(catalog.id(OBOE), 'contains')).toEqual([]);
});

test('each piece has its own performers and forms, and no language', async () => {
  const catalog = await imported(coupling('1'));
  const { expressions, manifestation } = catalog.group('1');
  expect(expressions.map((id) => catalog.said(id, 'contributor'))).toEqual([
    ['Bell, Ada', 'Lake Orchestra'],
    ['Day, Cy'],
  ]);
  expect(catalog.headings('expression')).toEqual([
    `${OBOE}. Bell, Ada. 1980`,
    `${SONATA}. Day, Cy. 1980`,
  ]);
  expect(catalog.said(catalog.id(OBOE), 'subject')).toEqual(['Concertos (Oboe)']);
  expect(catalog.said(manifestation, 'genre')).toEqual(['Sonatas (Piano)']);
  for (const id of [...expressions, catalog.id(OBOE)])
    expect([...catalog.said(id, 'language'), ...catalog.said(id, 'sung-language')]).toEqual([]);
});

test('a piece whose composer the record does not tell is given none', async () => {
  const catalog = await imported(
    disc('1', ORR, '245 10 $a Concertos for oboe', ROY, '730 0# $a Sonatas, piano, no. 2'),
  );
  expect(catalog.headings('work')).toEqual(['Orr, Ian. Concertos for oboe']);
});

test('the performer at the head of an album did not compose its songs', async () => {
  const catalog = await imported(disc('1', ORR, '245 10 $a Standards', '730 02 $a Blue lake.'));
  expect(catalog.headings('work')).toEqual(['Blue lake', 'Orr, Ian. Standards']);
});

test('a track of a recital is given to none of its many performers', async () => {
  const catalog = await imported(
    disc(
      '1',
      '245 00 $a Recital',
      '700 12 $a Orr, Ian. $t Thaw.',
      '700 1# $a Bell, Ada. $4 prf',
      '700 1# $a Day, Cy. $4 prf',
    ),
  );
  const said = catalog.group('1').expressions.map((id) => catalog.said(id, 'contributor'));
  expect(said).toEqual([['Bell, Ada', 'Day, Cy'], []]);
});

test('a song has the language that it is sung in, and not that of its notes', async () => {
  const catalog = await imported(
    disc('1', fixed(1980, 'eng'), '041 0# $d ita $g eng', ORR, '245 10 $a Arias'),
  );
  expect(catalog.said(catalog.group('1').expressions[0], 'sung-language')).toEqual(['Italian']);
});

test('a score that is coded as a book is music', async () => {
  const catalog = await imported(record(`001 1\n${ORR}\n245 10 $a Thaw\n300 ## $a 1 score (9 p.)`));
  expect(catalog.said(catalog.group('1').expressions[0], 'content')).toEqual(['notated music']);
  expect(catalog.members(catalog.id('Orr, Ian'), 'works')).toEqual(['Orr, Ian. Thaw [composer]']);
});

test('a renamed piece goes out under its composer, and a renamed performer with the role that the credits gave', async () => {
  const catalog = await imported(coupling('1'));
  await catalog.rename(catalog.id(SONATA), { title: 'Sonatinas' });
  await catalog.rename(catalog.id('Day, Cy'), { name: 'Night, Cy' });
  expect(await exported(catalog, '1', /^7[03]0/)).toEqual(
    expect.arrayContaining([
      '700 1# $a Night, Cy, $e instrumentalist.',
      expect.stringMatching(/^700 1. \$a Roy, Eve\. \$t Sonatinas/),
    ]),
  );
});
