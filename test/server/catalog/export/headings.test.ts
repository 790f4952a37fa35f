import { expect, test } from 'vitest';
import { exported } from '../../../support/exported.ts';
import { book, imported } from '../../../support/imported.ts';
import { ofType, record } from '../../../support/marc.ts';

const AMES = 'Ames, Jo, 1900-1980';

test('an untouched record goes out as it came, with its work and expression in 758', async () => {
  const lines = [
    '100 1# $a AMES, Jo , $d 1900-1980 $9 77',
    '245 10 $a Lakes $h [text]',
    '758 ## $i Work manifested: $a Other $0 (Elsewhere)1',
    '650 #0 $a Lakes--Maps',
    '949 ## $x local $x twice',
  ];
  const stale = '758 ## $i Work manifested: $a Old $0 (Collocate)0000';
  const catalog = await imported(
    book('0', '245 10 $a Hills.'),
    record(['001 1', ...lines, stale].join('\n')),
  );
  const { works, expressions } = catalog.group('1');
  const heading = catalog.workOf('1');
  expect(await exported(catalog, '1', /./)).toEqual([
    '001 1',
    ...lines.slice(0, 3),
    `758 ## $i Work manifested: $a ${heading} $0 (Collocate)${works[0]}`,
    `758 ## $i Expression manifested: $a ${heading} $0 (Collocate)${expressions[0]}`,
    ...lines.slice(3),
  ]);
});

test('a generic title gains its composer once a rename has made it distinctive', async () => {
  const lines = [
    '001 1',
    '100 1# $a Ames, Jo, $d 1900-1980.',
    '245 10 $a Music for lakes.',
    '730 02 $a Concertos, $m flute. $f 1950.',
  ];
  const catalog = await imported(record(lines.join('\n'), ofType('jm')));
  expect(await exported(catalog, '1', /^7[03]0/)).toEqual([lines[3]]);
  await catalog.rename(catalog.id(`${AMES}. Concertos, flute`), { title: 'Thaw' });
  expect(await exported(catalog, '1', /^7[03]0/)).toEqual([
    '700 12 $a Ames, Jo, $d 1900-1980. $t Thaw, $m flute. $f 1950.',
  ]);
});

test('a main entry keeps its title through a rename', async () => {
  const catalog = await imported(
    record('001 1\n100 1# $a Ames, Jo, $d 1900-1980. $t Lakes\n245 10 $a Lakes.'),
  );
  await catalog.rename(catalog.id(AMES), { name: 'Orr, Jo' });
  expect(await exported(catalog, '1', /^100/)).toEqual([
    '100 1# $a Orr, Jo, $d 1900-1980. $t Lakes',
  ]);
});

test('a rename reaches every field with the name, and nothing else in them', async () => {
  const catalog = await imported(
    record(`001 1
      100 1# $6 880-01 $a Ames, Jo, $d 1900-1980, $e author. $4 aut $0 (X)1
      240 10 $a Lakes. $l French
      245 10 $a Lacs / $c Jo Ames.
      600 10 $a Ames, Jo, $d 1900-1980 $x Travel $v Maps.
      700 12 $a Ames, Jo, $d 1900-1980. $t Hills. $l French.
      700 1# $i Translation of: $a Ames, Jo, $d 1900-1980. $t Lakes.
      800 1# $a Ames, Jo, $d 1900-1980. $t Journeys ; $v 2.
      880 1# $6 100-01/(N $a Эймс, Джо, $d 1900-1980, $e author.`),
  );
  const before = await exported(catalog, '1');
  const change = await catalog.rename(catalog.id(AMES), { name: 'Ames, Joan', dates: null });
  expect(await exported(catalog, '1')).toEqual([
    '100 1# $6 880-01 $a Ames, Joan, $e author. $4 aut $0 (X)1',
    '240 10 $a Lakes. $l French',
    '245 10 $a Lacs / $c Jo Ames.',
    '600 10 $a Ames, Joan $x Travel $v Maps.',
    '700 12 $a Ames, Joan. $t Hills. $l French.',
    '700 1# $i Translation of: $a Ames, Joan. $t Lakes.',
    '800 1# $a Ames, Joan. $t Journeys ; $v 2.',
    '880 1# $6 100-01/(N $a Эймс, Джо, $e author.',
  ]);
  await catalog.revert(change.id);
  expect(await exported(catalog, '1')).toEqual(before);
});

test('dates are opened and closed with the punctuation that each needs', async () => {
  const catalog = await imported(
    book('1', '245 10 $a Lakes.', '700 1# $a Bell, Al, $d 1950- $e editor.'),
  );
  await catalog.rename(catalog.id(AMES), { dates: '1900-' });
  await catalog.rename(catalog.id('Bell, Al, 1950-'), { dates: '1950-2020' });
  expect(await exported(catalog, '1', /^[17]00/)).toEqual([
    '100 1# $a Ames, Jo, $d 1900-',
    '700 1# $a Bell, Al, $d 1950-2020, $e editor.',
  ]);
});

test('a renamed subdivision, body or class number keeps its codes and its neighbours', async () => {
  const catalog = await imported(
    book(
      '1',
      '082 04 $a 551.48 $2 23',
      '245 10 $a Lakes.',
      '650 #0 $a LAKES $z Ohio $v Maps. $0 (X)5',
      '650 #0 $a Rivers--Maps.',
      '710 1# $a Ohio. $b Lake Board, $e issuing body.',
    ),
  );
  await catalog.rename(catalog.id('Maps'), { name: 'Atlases' });
  await catalog.rename(catalog.id('551.48'), { name: '551.482' });
  await catalog.rename(catalog.id('Ohio. Lake Board'), { name: 'Water Board' });
  expect(await exported(catalog, '1', /^(082|650|710)/)).toEqual([
    '082 04 $a 551.482 $2 23',
    '650 #0 $a LAKES $z Ohio $v Atlases. $0 (X)5',
    '650 #0 $a Rivers $x Atlases.',
    '710 1# $a Ohio. $b Water Board, $e issuing body.',
  ]);
});

test('a subject moved to another scheme says so', async () => {
  const catalog = await imported(book('1', '245 10 $a Hills.', '650 #0 $a Lakes.'));
  await catalog.edit(catalog.id('Lakes'), (all) =>
    all.map((one) => (one.element === 'scheme' ? { ...one, text: 'FAST' } : one)),
  );
  expect(await exported(catalog, '1', /^6/)).toEqual(['650 #7 $a Lakes. $2 fast']);
});

test('the subfields that a rename leaves alone keep their codes', async () => {
  const catalog = await imported(
    book(
      '1',
      '240 10 $a Lakes. $k Selections',
      '245 10 $a From the lakes.',
      '600 00 $a Otto $b II, $c King, $d 1900-1950.',
      '700 1# $a Bell, Al. $t Songs. $k Selections.',
      '700 1# $a Bell, Al. $t Marches ; arr.',
    ),
  );
  await catalog.rename(catalog.group('1').works[0], { title: 'Meres' });
  await catalog.rename(catalog.id('Otto II, King, 1900-1950'), { dates: '1900-1951' });
  await catalog.rename(catalog.id('Bell, Al. Songs'), { title: 'Airs' });
  await catalog.rename(catalog.id('Bell, Al. Marches'), { title: 'Dances' });
  expect(await exported(catalog, '1', /^(240|600|700)/)).toEqual([
    '240 10 $a Meres. $k Selections',
    '600 00 $a Otto $b II, $c King, $d 1900-1951.',
    '700 1# $a Bell, Al. $t Airs. $k Selections.',
    '700 1# $a Bell, Al. $t Dances ; arr.',
  ]);
});

test('a renamed work changes the uniform title or gets one, and no transcription', async () => {
  const catalog = await imported(
    book('1', '245 10 $a Lakes.'),
    book('2', '240 10 $a Lakes. $l French', '245 10 $a Lacs.'),
    record('001 3\n245 00 $a Pond news.\n440 #0 $a Water series ; $v 3\n780 00 $t Pool news $x 1'),
  );
  await catalog.rename(catalog.id(`${AMES}. Lakes`), { title: 'The great lakes' });
  await catalog.rename(catalog.id('Pond news'), { title: 'Pond gazette' });
  await catalog.rename(catalog.id('Water series'), { title: 'Waters' });
  await catalog.rename(catalog.id('Pool news'), { title: 'Pool gazette' });
  expect(await exported(catalog, '1', /^2/)).toEqual([
    '240 14 $a The great lakes',
    '245 10 $a Lakes.',
  ]);
  expect(await exported(catalog, '2', /^2/)).toEqual([
    '240 14 $a The great lakes. $l French',
    '245 10 $a Lacs.',
  ]);
  expect(await exported(catalog, '3')).toEqual([
    '130 0# $a Pond gazette',
    '245 10 $a Pond news.',
    '490 1# $a Water series ; $v 3',
    '780 00 $t Pool gazette $x 1',
    '830 #0 $a Waters ; $v 3.',
  ]);
});

test('a record that arrives with a former heading goes out with the current one', async () => {
  const catalog = await imported(book('1', '245 10 $a Lakes.'));
  await catalog.rename(catalog.id(AMES), { name: 'Ames, Joan' });
  await catalog.import([book('2', '245 10 $a Hills.')]);
  expect(await exported(catalog, '2', /^1/)).toEqual(['100 1# $a Ames, Joan, $d 1900-1980.']);
});

test('a provisional qualifier stays out until someone confirms it', async () => {
  const catalog = await imported(record('001 1\n245 00 $a Lakes.', ofType('gm')));
  expect(catalog.workOf('1')).toBe('Lakes (Motion picture)');
  expect((await exported(catalog, '1', /./)).join()).not.toContain('Motion picture');
  await catalog.rename(catalog.group('1').works[0], { qualifier: 'Film' });
  expect(await exported(catalog, '1', /^1/)).toEqual(['130 0# $a Lakes (Film)']);
});

test('a link to another person takes none of the first one’s identifiers or 880s', async () => {
  const catalog = await imported(
    book(
      '1',
      '245 10 $a Lakes.',
      '700 1# $6 880-01 $a Bell, Al, $e editor. $0 (X)2',
      '700 1# $a Cole, Di, $e illustrator.',
      '880 1# $6 700-01/(N $a Белл, Эл',
    ),
  );
  const bell = catalog.id('Bell, Al');
  const target = await catalog.add((builder) => builder.person('Dunn, Ed'));
  await catalog.edit(catalog.group('1').expressions[0], (all) =>
    all.map((one) => (one.target === bell ? { ...one, target } : one)),
  );
  expect(await exported(catalog, '1', /^(700|880)/)).toEqual([
    '700 1# $a Dunn, Ed, $e editor.',
    '700 1# $a Cole, Di, $e illustrator.',
  ]);
});

test('a work that loses or gains its principal creator is entered accordingly', async () => {
  const catalog = await imported(book('1', '240 14 $a The lakes', '245 10 $a Lake poems.'));
  const [work] = catalog.group('1').works;
  await catalog.edit(work, (all) => all.filter(({ element }) => element !== 'principal-creator'));
  expect(await exported(catalog, '1')).toEqual(['130 4# $a The lakes', '245 10 $a Lake poems.']);
  const target = await catalog.add((builder) => builder.person('Dunn, Ed'));
  await catalog.say(work, { element: 'principal-creator', target });
  expect(await exported(catalog, '1')).toEqual([
    '100 1# $a Dunn, Ed.',
    '240 14 $a The lakes',
    '245 10 $a Lake poems.',
  ]);
});
