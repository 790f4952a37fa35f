// What is true of one edition is said of that edition, and what they all bear out of their work.
import { expect, test } from 'vitest';
import { noticesOf } from '../../../rules/displays/notices.ts';
import { walk } from '../../support/catalog.ts';
import { book, imported } from '../../support/imported.ts';
import { fixed, record } from '../../support/marc.ts';

const LAKES = 'Ames, Jo, 1900-1980. Lakes';
const edition = (year, ...lines) => book(year, fixed(year, 'eng'), '245 10 $a Lakes.', ...lines);
const german = (year, title, translator) =>
  book(
    year,
    fixed(year, 'ger'),
    '240 10 $a Lakes. $l German',
    `245 10 $a ${title}`,
    `700 1# $a ${translator}, $e translator.`,
  );

test('a novel is not about compact discs, nor is it a book for learners', async () => {
  const subjects = ['Compact discs.', 'Readers (Elementary)', 'Ice $v Fiction.'];
  const catalog = await imported(edition('1950', ...subjects.map((one) => `650 #0 $a ${one}`)));
  const { works, expressions, manifestation } = catalog.group('1950');
  expect(catalog.said(works[0], 'subject')).toEqual(['Ice--Fiction']);
  expect(catalog.said(expressions[0], 'subject')).toEqual(['Readers (Elementary)']);
  expect(catalog.said(manifestation, 'genre')).toEqual(['Compact discs']);
});

test('an audiobook’s form is not its novel’s subject, in any language or as a subdivision', async () => {
  const subjects = [
    '$a äänikirjat.',
    '$a Ljudböcker',
    '$a Ice $v Fiction $x Sound recordings.',
    '$a Love stories $x Sound recordings.',
    '$a Copyright $x Microforms.',
  ];
  const title = '245 10 $a Lakes $h [sound recording].';
  const catalog = await imported(book('1', title, ...subjects.map((one) => `650 #4 ${one}`)));
  const { works, expressions, manifestation } = catalog.group('1');
  expect(catalog.said(works[0], 'subject')).toEqual(['Copyright--Microforms']);
  expect(catalog.said(expressions[0], 'subject')).toEqual([
    'Ice--Fiction--Sound recordings',
    'Love stories--Sound recordings',
  ]);
  expect(catalog.said(manifestation, 'genre')).toEqual(['äänikirjat', 'Ljudböcker']);
});

test('a work has the earliest date that is claimed for it, and a form that most of its records give', async () => {
  const comic = '655 #7 $a Graphic novels. $2 lcgft';
  const catalog = await imported(
    edition('1960', '500 ## $a First published in 1931.'),
    edition('1970', '500 ## $a Originally published: London : Pike, 1955.'),
    edition('1980', comic),
  );
  const said = (element) => catalog.said(catalog.id(LAKES), element);
  expect([said('date'), said('form'), said('genre')]).toEqual([['1931'], [], []]);
});

test('a date of first publication later than an edition is not believed', async () => {
  const catalog = await imported(
    edition('1940'),
    edition('1970', '500 ## $a First published 1955.'),
  );
  expect(catalog.said(catalog.id(LAKES), 'date')).toEqual([]);
});

test('expressions are told apart by contributor and date, and a shortened one is marked', async () => {
  const catalog = await imported(
    edition('1950'),
    edition('1960', '700 1# $a Roy, Eve, $e editor.'),
    edition('1970', '250 ## $a Abridged ed.'),
    german('1990', 'Die Seen', 'Bell, Al'),
    german('1975', 'Die Seen', 'Bell, Al'),
  );
  expect(catalog.headings('expression').map((one) => one.slice(LAKES.length))).toEqual([
    '',
    '. Abridged edition. 1970',
    '. German. Bell, Al. 1975',
    '. Roy, Eve. 1960',
  ]);
  expect(noticesOf(catalog.entity(catalog.group('1970').manifestation))).toEqual([
    'Altered from the original: abridged edition',
  ]);
});

test('a reader of German sees the work under the title that most German editions have', async () => {
  const catalog = await imported(
    edition('1950'),
    german('1960', 'Gewässer', 'Day, Cy'),
    german('1975', 'Die Seen', 'Bell, Al'),
    german('1990', 'Die Seen', 'Roy, Eve'),
  );
  const headingIn = (lang) => catalog.entity(catalog.id(LAKES), { lang }).heading;
  expect(['de', 'en', 'fr'].map(headingIn)).toEqual([
    'Ames, Jo, 1900-1980. Die Seen',
    LAKES,
    LAKES,
  ]);
});

test('a restriction on access shows in the tree, and on the page of the edition', async () => {
  const catalog = await imported(edition('1950', '506 1# $a Closed until 2050.'));
  const line = walk(catalog.tree(catalog.group('1950').expressions[0]), '');
  expect([line, catalog.entity(line.id)].map(noticesOf)).toEqual([
    ['Access: Closed until 2050.'],
    ['Access: Closed until 2050.'],
  ]);
});

test('a distributor, a printer and a review are each in their role, whichever comes first', async () => {
  const catalog = await imported(
    edition(
      '1950',
      '264 #2 $a Oslo : $b Pike',
      '264 #1 $a Bergen : $b Heron, $c 1950.',
      '264 #3 $a Voss : $b Reed',
      '856 42 $3 Review $u https://example.org/review',
    ),
  );
  const said = (element) => catalog.said(catalog.group('1950').manifestation, element);
  expect(['publisher', 'distributor', 'manufacturer', 'url', 'related-url'].map(said)).toEqual([
    ['Heron'],
    ['Oslo : Pike'],
    ['Voss : Reed'],
    [],
    ['https://example.org/review'],
  ]);
});

test('a story in a collection with an original title is no translation', async () => {
  const catalog = await imported(
    edition('1950', '246 1# $i Original title: $a Meres', '700 12 $a Orr, Ian. $t Thaw.'),
  );
  expect(catalog.said(catalog.group('1950').expressions[1], 'modification')).toEqual([]);
});

test('two people’s retellings of one length are two works', async () => {
  const retelling = (name, publisher) =>
    record(`001 ${name}
      100 1# $a ${name}, Al.
      245 14 $a The lakes of the north / $c Jo Ames ; retold by Al ${name}.
      260 ## $b ${publisher}, $c ${2000 + name.length}
      300 ## $a 48 p.
      700 1# $a Ames, Jo.`);
  const catalog = await imported(retelling('Bell', 'Pike'), retelling('Day', 'Heron'));
  expect(catalog.group('Bell').works).not.toEqual(catalog.group('Day').works);
});
