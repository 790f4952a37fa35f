import { expect, test } from 'vitest';
import { exported } from '../../support/exported.ts';
import { book, imported } from '../../support/imported.ts';
import { ofType, record } from '../../support/marc.ts';

const TITLE = '245 10 $a Lakes';
const SHELF = '852 ## $a XxU $b Rare $h A1';
const holdings = (...lines) => record(['001 h', '004 1', ...lines].join('\n'), ofType('y '));
const copiesOf = (catalog, number = '1') => catalog.tree(catalog.group(number).manifestation).nodes;
const saidOf = (catalog, id) =>
  catalog
    .entity(id)
    .statements.filter(({ element }) => element !== 'manifestation')
    .map(({ element, text, targetHeading }) => `${element}: ${text ?? targetHeading}`);
const everythingSaid = ({ db }) =>
  JSON.stringify(db.connection.prepare('SELECT * FROM entities').all());
const reword = (catalog, id, before, text) =>
  catalog.edit(id, (all) => all.map((one) => (one.text === before ? { ...one, text } : one)));

// Each field of a bibliographic record, the element that it fills, and the text that it gives.
const NOTES = [
  ['361 1# $o Former owner $a Quill, Ann', 'provenance', 'Former owner Quill, Ann'],
  ['500 ## $a Lacks the map. $5 XxU', 'condition', 'Lacks the map.'],
  ['500 ## $a Inscribed to Ann. $5 XxU', 'marks', 'Inscribed to Ann.'],
  ['500 ## $a Gift of Ann Quill. $5 XxU', 'provenance', 'Gift of Ann Quill.'],
  ['500 ## $a In a box. $5 XxU', 'note', 'In a box.'],
  ['501 ## $a With two letters. $5 XxU', 'note', 'With two letters.'],
  ['506 1# $a By appointment. $5 XxU', 'restrictions', 'By appointment.'],
  ['506 0# $a Open to all. $5 XxU', 'note', 'Open to all.'],
  ['540 ## $a No photocopies. $5 XxU', 'restrictions', 'No photocopies.'],
  ['541 1# $a Quill Books $h 900', 'provenance', 'Quill Books'],
  ['561 ## $a From the harbour office.', 'provenance', 'From the harbour office.'],
  ['562 ## $a Pencilled throughout.', 'marks', 'Pencilled throughout.'],
  ['563 ## $a Green cloth.', 'note', 'Binding: Green cloth.'],
  ['583 1# $a Rebound $x Cost 90', 'treatment', 'Rebound'],
  ['583 1# $a Will digitize', 'scheduled-treatment', 'Will digitize'],
  ['583 1# $a Condition reviewed', 'condition', 'Condition reviewed'],
  ['584 ## $a Read weekly. $5 XxU', 'note', 'Read weekly.'],
  ['585 ## $a Shown in Truro, 1990.', 'exhibitions', 'Shown in Truro, 1990.'],
  ['590 ## $a Kept flat. $5 XxU', 'note', 'Kept flat.'],
  ['655 #7 $a Bookplates $2 rbprov $5 XxU', 'note', 'Kind of copy: Bookplates'],
  ['843 ## $a Microfilm', 'note', 'Microfilm'],
  ['845 ## $a Not for quoting', 'restrictions', 'Not for quoting'],
];

test('a note about a copy is said of the copy alone, and an edit goes back to its field', async () => {
  const lines = NOTES.map(([line]) => line);
  const catalog = await imported(book('1', TITLE, ...lines, SHELF));
  const [{ id }, another] = copiesOf(catalog);
  expect(another).toBeUndefined();
  expect(saidOf(catalog, id).slice(2)).toEqual(NOTES.map(([, one, text]) => `${one}: ${text}`));
  expect(catalog.said(catalog.group('1').manifestation, 'note')).toEqual([]);
  expect(await exported(catalog, '1', /^[3568]/)).toEqual([...lines, SHELF]);

  await catalog.edit(id, (all) =>
    all.map((one, i) => (i > 2 ? { ...one, text: `${one.text} Seen` } : one)),
  );
  const edited = NOTES.map(([line, , text]) => {
    const ending = text.split(' ').at(-1);
    return line.replace(ending, `${ending} Seen`);
  });
  expect(await exported(catalog, '1', /^[3568]/)).toEqual([...edited, SHELF]);
});

test('a note goes to the copy that it names, and to none if that is not known', async () => {
  const catalog = await imported(
    book(
      '1',
      TITLE,
      '500 ## $a Copy 2 is torn. $5 XxU',
      '561 ## $a From a sale.',
      '500 ## $a Formerly CIP. $5 Uk',
      `${SHELF} $t 1`,
      `${SHELF} $t 2`,
    ),
    book('2', '245 10 $a Hills', '561 ## $a From a sale. $5 XxU'),
  );
  expect(copiesOf(catalog).map(({ id }) => catalog.said(id, 'condition'))).toEqual([
    [],
    ['Copy 2 is torn.'],
  ]);
  expect(catalog.said(catalog.group('1').manifestation, 'note')).toEqual([
    'From a sale.',
    'Formerly CIP.',
  ]);

  await catalog.import([record('001 h\n004 2\n852 ## $b Rare', ofType('y '))]);
  expect(copiesOf(catalog, '2').map(({ id }) => saidOf(catalog, id))).toEqual([
    ['location: Rare', 'provenance: From a sale.'],
  ]);
});

test('nothing private becomes a statement', async () => {
  const secrets = [
    '361 0# $a Secret',
    '541 0# $a Secret',
    '561 0# $6 880-01 $a Secret',
    '583 0# $a Secret',
    '583 1# $a Rebound $x Secret',
    `${SHELF} $x Secret`,
    '866 40 $a v.1 $x Secret',
    '876 ## $p 390011 $x Secret',
  ];
  const repeated = '880 1# $6 561-01 $a Secret тайна';
  const catalog = await imported(
    book('1', TITLE, ...secrets, '952 ## $p 390012 $x Secret $g Secret'),
    holdings(...secrets, repeated),
  );
  expect(everythingSaid(catalog)).toContain('Rebound');
  expect(everythingSaid(catalog)).not.toContain('Secret');
});

const ITEM_FIELDS = {
  '852 ## $b Main $c Stacks $h 622 $i Pen $t 2 $p 390011 $q Worn $z Ask $3 v.1':
    'location: Main, Stacks | call-number: 622 Pen | copy-number: 2 | barcode: 390011 | note: Ask | condition: Worn | holdings: v.1',
  '876 ## $t 2 $p 390011 $h In house': 'copy-number: 2 | barcode: 390011 | restrictions: In house',
  '945 ## $l main $a 622 $b Pen $g 2 $i 390011 $c v.1':
    'location: main | call-number: 622 Pen | copy-number: 2 | barcode: 390011 | holdings: v.1',
  '949 ## $m MAIN $a 622 $c 2 $i 390011 $v v.1':
    'location: MAIN | call-number: 622 | copy-number: 2 | barcode: 390011 | holdings: v.1',
  '952 ## $b MAIN $o 622 $p 390011 $h v.1 $u https://example.org/':
    'location: MAIN | call-number: 622 | barcode: 390011 | holdings: v.1 | url: https://example.org/',
  '999 ## $a 622 $i 390011 $l STACKS': 'location: STACKS | call-number: 622 | barcode: 390011',
};

test.each(Object.entries(ITEM_FIELDS))('%s is a copy, and takes an edit', async (line, said) => {
  const catalog = await imported(book('1', TITLE, line));
  const [{ id }] = copiesOf(catalog);
  expect(saidOf(catalog, id).join(' | ')).toBe(said);
  await reword(catalog, id, '390011', '390099');
  expect(await exported(catalog, '1', /^[89]/)).toEqual([line.replace('390011', '390099')]);
});

test.each([
  [1, '949 ## $a 622 Pen $i 390011', '999 ## $a 622 PEN $c 1 $i 390011 $l STACKS'],
  [1, '852 ## $b Main $p 3900 11', '876 ## $p 390011', '952 ## $b Main $p 390011'],
  [1, '852 ## $b Main $h 622', '949 ## $a 622 $m MAIN $i 390011'],
  [2, '852 ## $b Main $p 390011', '876 ## $p 390012'],
  [
    2,
    '852 ## $b Main $p 390011',
    '852 ## $b Annex $p 390012',
    '876 ## $p 390012',
    '876 ## $p 390011',
  ],
  [2, '852 ## $b Annex', '949 ## $m MAIN $i 390011'],
  [2, '949 ## $m MAIN $i on order', '949 ## $m MAIN $i on order $c 2'],
])('there are %i copies in %s and %s', async (count, ...lines) => {
  const catalog = await imported(book('1', TITLE, ...lines));
  expect(copiesOf(catalog)).toHaveLength(count);
  expect(await exported(catalog, '1', /^[89]/)).toEqual(lines);
});

test('an edit or deletion of a copy reaches every field that carries it', async () => {
  const catalog = await imported(
    book('1', TITLE, '949 ## $a 622 Pen $i 390011', '999 ## $a 622 PEN $i 390011 $m MAIN'),
    holdings('852 ## $b Main', '876 ## $p 390011', '876 ## $p 390012'),
  );
  expect(copiesOf(catalog)).toHaveLength(2);
  const { id } = copiesOf(catalog).find(({ detail }) => detail.includes('390011'));
  await reword(catalog, id, '622 PEN', '623 PEN');
  expect(await exported(catalog, '1', /^9/)).toEqual([
    '949 ## $a 623 PEN $i 390011',
    '999 ## $a 623 PEN $i 390011 $m MAIN',
  ]);
  await catalog.ask({ action: 'delete', entity: id });
  expect(await exported(catalog, '1', /^9/)).toEqual([]);
});

const MONTHLY = '853 20 $8 1 $a v. $b no. $i (year) $j (month) $k (day)';

test.each([
  [
    'holdings: v.1:no.3 (July 1990) to v.5:no.2 (Apr. 1994)',
    MONTHLY,
    '863 40 $8 1.1 $a 1-5 $b 3-2 $i 1990-1994 $j 07-04',
  ],
  [
    'holdings: v.2:no.1 (Jan. 5, 1991) to v.2:no.4 (Feb. 2, 1991)',
    MONTHLY,
    '863 40 $8 1.1 $a 2 $b 1-4 $i 1991 $j 01-02 $k 05-02',
  ],
  ['holdings: v.7 (1996) onward', MONTHLY, '863 30 $8 1.1 $a 7- $i 1996-'],
  [
    'holdings: v.3:no.1/2 (Jan./Feb. 1992); Torn',
    MONTHLY,
    '863 41 $8 1.1 $a 3 $b 1/2 $i 1992 $j 01/02 $z Torn',
  ],
  ['note: Not published: v.6:no.1 (Spring 1995)', MONTHLY, '863 44 $8 1.1 $a 6 $b 1 $i 1995 $j 21'],
  [
    'holdings: Winter 1990 to Autumn 1992',
    '853 20 $8 1 $a (year) $b (season)',
    '863 40 $8 1.1 $a 1990-1992 $b 24-23',
  ],
  ['holdings: 2nd ed.', '854 20 $8 1 $a +ed.', '864 41 $8 1.1 $a 2'],
  ['holdings: Heft 4 = no.40', '855 20 $8 1 $a Heft $g no.', '865 41 $8 1.1 $a 4 $g 40'],
  ['holdings: v.1-5', MONTHLY, '863 42 $8 1.1 $a 1-5', '866 40 $8 1 $a v.1-5'],
])('coded holdings read as “%s”, and go out coded', async (said, ...lines) => {
  const catalog = await imported(book('1', TITLE), holdings('852 ## $b Main', ...lines));
  expect(saidOf(catalog, copiesOf(catalog)[0].id)).toEqual(['location: Main', said]);
  expect(await exported(catalog, 'h', /^8(5[3-5]|6)/, { kind: 'holdings' })).toEqual(lines);
});

test('fields that a merge makes equal go out once, and those that came equal as they came', async () => {
  const catalog = await imported(
    book(
      '1',
      TITLE,
      '650 #0 $a Volkslied $0 (X)1',
      '650 #0 $a Folk songs.',
      '650 #0 $a Volkslied $z Wales.',
      '650 #0 $a Folk songs $z Wales.',
      '651 #0 $a Fens.',
      '651 #0 $a Fens.',
      '700 1# $a Bell, A.',
      '700 1# $a Dunn, Alan.',
    ),
  );
  await catalog.merge(catalog.id('Volkslied'), catalog.id('Folk songs'));
  await catalog.merge(catalog.id('Bell, A.'), catalog.id('Dunn, Alan'));
  expect(await exported(catalog, '1', /^(6|700)/)).toEqual([
    expect.stringMatching(/^650 #0 \$a Folk songs\./),
    '650 #0 $a Folk songs $z Wales.',
    '651 #0 $a Fens.',
    '651 #0 $a Fens.',
    '700 1# $a Dunn, Alan.',
  ]);
});
