import { expect, test } from 'vitest';
import { book, imported } from '../../support/imported.ts';
import { record } from '../../support/marc.ts';

const withField = (line) => imported(record(`001 1\n245 00 $a Zoo\n${line}`));

test.each([
  ['$a Orr, A.E. $d 1912-2000 $q (Al Eric)', 'Orr, A.E. (Al Eric), 1912-2000'],
  ['$a Moe, P. Chr. $d 1812-1885', 'Moe, P. Chr., 1812-1885'],
  ['$a Moe, Per. $d 1812-1885', 'Moe, Per, 1812-1885'],
  ['$a Day, Bo "Pops," $d 1903-1983', 'Day, Bo "Pops", 1903-1983'],
  [
    '$a Roy, Eve $q (de Lys) Duchesse de, $d 1769-1820.',
    'Roy, Eve (de Lys), Duchesse de, 1769-1820',
  ],
  ['$a Roy, Guy de, d., $d ca. 1212.', 'Roy, Guy de, d. ca. 1212'],
  ['$a Orr, Eve. [from old catalog]', 'Orr, Eve'],
  ['$a Orr, Eve :著.', 'Orr, Eve'],
  ['$a 山田, 花子(1948-)', '山田, 花子, 1948-'],
])('the name %s is %s', async (name, heading) => {
  expect((await withField(`700 1# ${name}`)).headings('person')).toEqual([heading]);
});

test.each([
  ['711 2# $a Forum $d (1997 : $c : Taos, NM))', 'conference', ['Forum (1997 : Taos, NM)']],
  ['710 1# $a Gaul. $b , 1799-1814', 'corporate-body', ['Gaul', 'Gaul. 1799-1814']],
  [
    '700 1# $a Orr. $t Airs, $m oboe, $n op. 8, $n (1926)',
    'work',
    ['Orr. Airs, oboe, op. 8 (1926)', 'Zoo'],
  ],
  ['730 0# $a Lake airs ; arr.', 'work', ['Lake airs', 'Zoo']],
  ['730 0# $a Lake airs. [Sound recording]', 'work', ['Lake airs', 'Zoo']],
  ['730 0# $a Lake airs, (1907)', 'work', ['Lake airs (1907)', 'Zoo']],
  ['780 00 $t ℗Die℗ Seen', 'work', ['Die Seen', 'Zoo']],
  ['600 10 $a Orr, Al, 1488-1575. Tables', 'work', ['Orr, Al, 1488-1575. Tables', 'Zoo']],
  ['650 #4 $a Fables (Young $x Teenage)', 'concept', ['Fables (Young / Teenage)']],
  ['650 #4 $a Fables (Young -- Teenage)', 'concept', ['Fables (Young -- Teenage)']],
])('%s gives clean headings', async (line, type, headings) => {
  expect((await withField(line)).headings(type)).toEqual(headings);
});

test('punctuation on the wrong side of a subfield code is no part of a value', async () => {
  const catalog = await imported(
    record(
      '001 1\n245 00 $a Zoo $b : a guide\n710 2# $a Gaul $0 http://example.org/n/1, $e author',
    ),
  );
  expect(catalog.said(catalog.group('1').manifestation, 'subtitle')).toEqual(['a guide']);
  expect(catalog.said(catalog.id('Gaul'), 'identifier')).toEqual(['http://example.org/n/1']);
});

test.each([
  ['Jo Ames and Al Orr.', ['Orr, Al']],
  ['notes written by Al Orr ; Jo Ames.', []],
  ['Qiao Aimusi zhu, Al Orr yi.', []],
])('with “%s” on the title page, the other creators are %j', async (words, creators) => {
  const catalog = await imported(book('1', `245 10 $a Zoo / $c ${words}`, '700 1# $a Orr, Al'));
  const { works, expressions } = catalog.group('1');
  expect(catalog.said(works[0], 'creator')).toEqual(creators);
  expect(catalog.said(expressions[0], 'contributor')).toHaveLength(1 - creators.length);
});

test('a name and title repeated in another script are variants', async () => {
  const catalog = await imported(
    record('100 1# $a शर्मा, राम.\n100 1# $a Śarmā, Rāma.\n245 10 $a ताल\n245 10 $a Tāla'),
  );
  expect(catalog.headings('person')).toEqual(['Śarmā, Rāma']);
  expect(catalog.find('शर्मा ताल')).toEqual(['Śarmā, Rāma. Tāla']);
});

test('two people with identifiers of their own stay two, whatever their scripts', async () => {
  const catalog = await withField('100 1# $a Orr, Al $0 (X)1\n100 1# $a 山田, 花子 $0 (X)2');
  expect(catalog.headings('person')).toHaveLength(2);
});

test.each([
  ['', 'contributor'],
  [' / $c Eve Roy, based on the novel by Al Orr', 'contributor'],
  [' / $c Al Orr ; pictures by Eve Roy', 'creator'],
])('a name with no role, under the title “Zoo%s”, is a %s', async (statement, element) => {
  const catalog = await imported(record(`001 1\n245 00 $a Zoo${statement}\n700 1# $a Orr, Al`));
  const { works, expressions } = catalog.group('1');
  const links = [...works, ...expressions].flatMap((id) =>
    catalog.entity(id).statements.filter(({ targetHeading }) => targetHeading === 'Orr, Al'),
  );
  expect(links.map((link) => link.element)).toEqual([element]);
});
